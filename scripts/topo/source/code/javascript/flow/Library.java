package topo.source.code.javascript.flow;

import java.util.Optional;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Value;

/** Knows what the calls of one package mean. */
@FunctionalInterface
public interface Library {
    /** Sees each call that is not of the project's own code, and gives its result if the call is this package's. */
    Optional<Value> call(Call call);
}
