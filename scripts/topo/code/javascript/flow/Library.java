package topo.code.javascript.flow;

import java.util.Optional;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsValue;

/** Knows what the calls of one package mean. */
@FunctionalInterface
public interface Library {
    /** Sees each call that is not of the project's own code, and gives its result if the call is this package's. */
    Optional<JsValue> call(JsCall call);
}
