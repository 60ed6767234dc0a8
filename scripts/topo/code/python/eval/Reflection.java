package topo.code.python.eval;

import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;

/** The ways in which code looks through its own modules and classes, as it does to find its routers. */
final class Reflection {
    private final PyProgram program;

    Reflection(PyProgram program) {
        this.program = program;
    }

    /** {@code vars}, {@code dir} or {@code getmembers} of a module. */
    PyValue members(String function, PyArguments arguments, Node at) {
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
                        .map(entry -> PyValue.list(entry.getKey(), entry.getValue()))
                        .toList());
        };
    }

    PyValue subclasses(PyClass parent) {
        return new Items(program.definitions(PyClass.class).stream()
                .filter(klass -> klass.bases().positional().contains(parent))
                .toList());
    }

    /** Decided only for routers, since a library's other types may be abstract or related in ways not seen here. */
    static PyValue isInstance(PyValue value, PyValue type, Node at) {
        boolean ofRouters = type instanceof External && type.name().matches("APIRouter|Blueprint");
        if (!ofRouters || value instanceof Unknown || value instanceof Member) {
            return new Unknown(at);
        }
        if (value instanceof PyCall object) {
            return object.origins().stream().anyMatch(origin -> origin.endsWith(type.name()))
                    ? PyValue.of(true)
                    : new Unknown(at);
        }
        return PyValue.of(false);
    }

    private boolean passes(PyValue value, PyValue predicate, Node at) {
        return switch (predicate.name()) {
            case "isclass" -> value instanceof PyClass;
            case "ismodule" -> value instanceof Imported;
            case "isfunction" -> value instanceof PyFunction;
            default ->
                !(predicate instanceof PyFunction)
                        || program.call(predicate, PyArguments.of(value), at)
                                .truth()
                                .orElse(true);
        };
    }
}
