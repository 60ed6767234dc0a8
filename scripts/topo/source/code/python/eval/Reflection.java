package topo.source.code.python.eval;

import java.util.List;
import java.util.Map;
import topo.source.code.python.eval.Value.External;
import topo.source.code.python.eval.Value.Imported;
import topo.source.code.python.eval.Value.Items;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.python.eval.Value.Table;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.syntax.Node;

/** The ways in which code looks through its own modules and classes, as it does to find its routers. */
final class Reflection {
    private final Program program;

    Reflection(Program program) {
        this.program = program;
    }

    /** {@code vars}, {@code dir} or {@code getmembers} of a module. */
    Value members(String function, Arguments arguments, Node at) {
        if (!(arguments.get(0) instanceof Imported module)) {
            return new Unknown(at);
        }
        Table table = new Table();
        program.index
                .file(module.path())
                .map(program.modules::complete)
                .ifPresent(scope ->
                        scope.names().forEach(name -> table.entries().put(new Text(name), scope.own(name))));
        return switch (function) {
            case "vars" -> table;
            case "dir" -> new Items(table.items());
            default ->
                new Items(table.entries().entrySet().stream()
                        .filter(entry -> passes(entry.getValue(), arguments.get(1, "predicate"), at))
                        .map(Reflection::pair)
                        .toList());
        };
    }

    Value subclasses(Klass parent) {
        return new Items(program.definitions(Klass.class).stream()
                .filter(klass -> klass.bases().positional().contains(parent))
                .toList());
    }

    /** Decided only for routers, since a library's other types may be abstract or related in ways not seen here. */
    static Value isInstance(Value value, Value type, Node at) {
        boolean ofRouters = type instanceof External && type.name().matches("APIRouter|Blueprint");
        if (!ofRouters || value instanceof Unknown || value instanceof Member) {
            return new Unknown(at);
        }
        if (value instanceof Call object) {
            return object.origins().stream().anyMatch(origin -> origin.endsWith(type.name()))
                    ? Value.of(true)
                    : new Unknown(at);
        }
        return Value.of(false);
    }

    private boolean passes(Value value, Value predicate, Node at) {
        return switch (predicate.name()) {
            case "isclass" -> value instanceof Klass;
            case "ismodule" -> value instanceof Imported;
            case "isfunction" -> value instanceof Func;
            default ->
                !(predicate instanceof Func)
                        || program.call(predicate, Arguments.of(value), at)
                                .truth()
                                .orElse(true);
        };
    }

    private static Value pair(Map.Entry<Value, Value> entry) {
        return new Items(List.of(entry.getKey(), entry.getValue()));
    }
}
