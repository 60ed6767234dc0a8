package topo.source.code.python.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Scope;
import topo.source.code.python.eval.Value;
import topo.source.code.python.eval.Value.Generic;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.syntax.Node;

/**
 * A type without its wrapping.
 *
 * @param type absent where nothing is annotated
 * @param extras what {@code Annotated} adds to it
 */
public record Annotation(Value type, List<Value> extras, Scope scope) {
    private static final int DEEPEST = 8;
    private static final Set<String> WRAPPERS = Set.of(
            "Annotated",
            "Optional",
            "Required",
            "NotRequired",
            "ReadOnly",
            "Final",
            "Mapped",
            "Awaitable",
            "SerializeAsAny");

    public static Annotation of(Program program, Node written, Scope scope) {
        return of(program, program.value(written, scope), scope);
    }

    public static Annotation of(Program program, Value written, Scope scope) {
        Value type = written;
        List<Value> extras = new ArrayList<>();
        for (int depth = 0; depth < DEEPEST; depth++) {
            if (type instanceof Text quoted) {
                type = program.value(quoted.value(), scope);
            } else if (type instanceof Call call && call.name().matches("NewType|TypeAliasType")) {
                type = call.arguments().get(1);
            } else if (type instanceof Generic generic && wraps(generic)) {
                List<Value> given =
                        generic.arguments().stream().filter(Value::given).toList();
                extras.addAll(0, given.subList(1, given.size()));
                type = given.get(0);
            }
        }
        return new Annotation(type, extras, scope);
    }

    /** The last call by one of the names, in the default value or the annotation: {@code Query(...)}. */
    public Optional<Call> marker(Value fallback, Set<String> names) {
        return Stream.concat(extras.stream(), Stream.of(fallback))
                .filter(each -> each instanceof Call && names.contains(each.name()))
                .map(Call.class::cast)
                .reduce((first, last) -> last);
    }

    private static boolean wraps(Generic generic) {
        long given = generic.arguments().stream().filter(Value::given).count();
        return (given > 0 && WRAPPERS.contains(generic.name()))
                || (given == 1 && generic.name().equals("Union"));
    }
}
