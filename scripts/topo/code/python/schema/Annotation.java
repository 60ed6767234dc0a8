package topo.code.python.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.model.Strings;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyScope;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Generic;
import topo.code.python.eval.PyValue.Text;
import topo.code.syntax.Node;

/**
 * A type without its wrapping.
 *
 * @param type absent where nothing is annotated
 * @param extras what {@code Annotated} adds to it
 * @param nullable whether it allows None
 */
public record Annotation(PyValue type, List<PyValue> extras, PyScope scope, boolean nullable) {
    private static final int DEEPEST = 8;
    private static final Set<String> WRAPPERS =
            Strings.words("Annotated Optional Required NotRequired ReadOnly Final Mapped Awaitable SerializeAsAny");

    public static Annotation of(PyProgram program, Node written, PyScope scope) {
        return of(program, program.value(written, scope), scope);
    }

    public static Annotation of(PyProgram program, PyValue written, PyScope scope) {
        PyValue type = written;
        List<PyValue> extras = new ArrayList<>();
        boolean nullable = false;
        for (int depth = 0; depth < DEEPEST; depth++) {
            nullable |= type instanceof Generic choice
                    && (choice.name().equals("Optional")
                            || (choice.name().matches("Union|Literal")
                                    && choice.arguments().contains(PyValue.NONE)));
            if (type instanceof Text quoted) {
                type = program.value(quoted.value(), scope);
            } else if (type instanceof PyCall call && call.name().matches("NewType|TypeAliasType")) {
                type = call.arguments().get(1);
            } else if (type instanceof Generic generic && wraps(generic)) {
                List<PyValue> given =
                        generic.arguments().stream().filter(PyValue::given).toList();
                extras.addAll(0, given.subList(1, given.size()));
                type = given.get(0);
            }
        }
        return new Annotation(type, extras, scope, nullable);
    }

    /** The last call by one of the names, in the default value or the annotation: {@code Query(...)}. */
    public Optional<PyCall> marker(PyValue fallback, Set<String> names) {
        return Stream.concat(extras.stream(), Stream.of(fallback))
                .filter(each -> each instanceof PyCall && names.contains(each.name()))
                .map(PyCall.class::cast)
                .reduce((first, last) -> last);
    }

    private static boolean wraps(Generic generic) {
        long given = generic.arguments().stream().filter(PyValue::given).count();
        return (given > 0 && WRAPPERS.contains(generic.name()))
                || (given == 1 && generic.name().equals("Union"));
    }
}
