package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.code.model.Collector;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.model.Unstated;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Bound;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.schema.Annotation;
import topo.code.python.schema.ModelField;
import topo.code.python.schema.PySchemas;
import topo.code.servers.Value.Derived;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Literal;
import topo.code.servers.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Python: the official SDK's two servers, and FastMCP with its mounted servers. */
final class PythonTools {
    private static final Set<String> WIRING =
            Strings.words("tool mcp_tool add_tool from_function list_tools Tool Server mount import_server");
    private static final int DEEPEST = 40;
    private static final int MOST_VALUES = 20_000;

    private final ToolCollector catalog;
    private final PyProgram program;
    private final PySchemas schemas;
    private final Set<Node> declared = new HashSet<>();
    private int converted;

    PythonTools(Project project, ToolCollector catalog, Collector found) {
        this.catalog = catalog;
        program = PyProgram.exact(project, WIRING, found);
        schemas = new PySchemas(program);
    }

    void read() {
        program.calls("tool", "mcp_tool", "add_tool", "from_function").stream()
                .sorted(Comparator.comparing(call -> call.node().place()))
                .forEach(this::register);
        for (SourceFile file : program.files()) {
            file.root().descendants("decorator").stream()
                    .filter(written -> written.text().matches("(?s)@[\\w.]+\\.tool(\\(.*)?")
                            && !declared.contains(written.parent().field("definition")))
                    .forEach(written -> catalog.doubt(
                            written, ToolCollector.quoted(written) + " is in code that could not be followed"));
        }
        boolean whole = true;
        for (PyCall call : program.calls("list_tools", "Server")) {
            for (PyValue handler :
                    call.name().equals("list_tools") ? call.targets() : List.of(call.get("on_list_tools"))) {
                whole &= !handler.given() || catalog.listed(call.node(), listed(handler, call.node()));
            }
        }
        if (!whole) {
            program.calls("Tool").forEach(call -> catalog.found(call.node(), value(call, 0)));
        }
    }

    private List<Value> listed(PyValue handler, Node at) {
        PyValue result = program.call(handler, PyArguments.of(), at);
        PyValue tools = result instanceof PyCall reply ? reply.get("tools") : result;
        return (tools instanceof PyValue.Items ? tools.items() : List.of(tools))
                .stream().map(tool -> value(tool, 0)).toList();
    }

    /** A function is given first, or else the call is a decorator.  */
    private void register(PyCall call) {
        PyValue first = call.get(0, "fn");
        boolean decorates = !call.targets().isEmpty();
        List<PyValue> functions = decorates ? call.targets() : List.of(first);
        functions.forEach(function ->
                declared.add(function(function).map(PyFunction::node).orElse(Node.NONE)));
        boolean takesFunction =
                first.given() && !(first instanceof Text) && !first.name().equals("from_function");
        if (!isOfMcp(call) || !(decorates || takesFunction)) {
            return;
        }
        for (PyValue given : functions) {
            Optional<PyFunction> function = function(given);
            PyValue name = call.get(decorates ? 0 : 1, "name")
                    .or(call.get(""))
                    .or(function.<PyValue>map(own -> new Text(own.name())).orElse(PyValue.ABSENT));
            catalog.add(
                    call.node(),
                    value(prefixed(name, call.receiver(), DEEPEST), 0),
                    draft -> draft.describe(value(call.get("description"), 0))
                            .hints(value(call.get("annotations"), 0))
                            .input(function.map(own -> signature(
                                            draft, own, call.get("exclude_args").texts()))
                                    .orElseGet(() -> draft.unknown(call.node()))));
        }
    }

    /** Agent libraries have functions of the same names, and an override only hands its arguments on. */
    private static boolean isOfMcp(PyCall call) {
        String written = call.node().text();
        if (call.name().equals("from_function")) {
            return written.matches("(?s)(\\w+\\.)*(Function)?Tool\\..*")
                    && call.node().file().text().contains("mcp");
        }
        if (call.callee() instanceof External imported && written.matches("(?s)\\w+(\\(.*)?")) {
            return imported.path().contains("mcp");
        }
        return !written.startsWith("super()")
                && !(call.callee() instanceof PyClass)
                && !call.receiver().name().endsWith("Agent");
    }

    private static Optional<PyFunction> function(PyValue value) {
        return value instanceof Bound method
                ? Optional.of(method.function())
                : Optional.ofNullable(value instanceof PyFunction own ? own : null);
    }

    /** Older versions of FastMCP take the prefix first. */
    private PyValue prefixed(PyValue name, PyValue server, int levels) {
        for (PyCall mount :
                levels > 0 && server instanceof PyCall ? program.calls("mount", "import_server") : List.<PyCall>of()) {
            int at = mount.arguments().get(0) instanceof Text ? 1 : 0;
            if (mount.get(at, "server").equals(server)) {
                PyValue prefix = mount.arguments().get("namespace").or(mount.get(1 - at, "prefix"));
                PyValue full = prefix.text()
                        .flatMap(start -> name.text().<PyValue>map(end -> new Text(start + "_" + end)))
                        .orElse(PyValue.ABSENT);
                return prefixed(prefix.given() ? full : name, mount.receiver(), levels - 1);
            }
        }
        return name;
    }

    private ObjectNode signature(ToolBuilder draft, PyFunction function, List<String> excluded) {
        ObjectNode schema = JsonSchemas.object();
        if (function.parameters().stream()
                .anyMatch(parameter -> !parameter.stars().isEmpty())) {
            draft.unknown(function.node().field("parameters"), Unstated.FIELDS, schema);
        }
        for (PyFunction.Param parameter : function.inputs()) {
            Annotation type = Annotation.of(program, parameter.annotation(), function.scope());
            PyValue assigned = program.value(parameter.fallback(), function.scope());
            boolean injected = type.type().name().matches("(MCP)?Context")
                    || assigned.name().matches("Depends|Current[A-Z]\\w+");
            if (!injected && !excluded.contains(parameter.name())) {
                Optional<PyCall> field = type.marker(assigned, Set.of("Field"));
                JsonSchemas.property(
                        schema,
                        field.flatMap(call -> call.get("alias").text()).orElse(parameter.name()),
                        draft.derived(parameter.annotation(), schemas.of(type)),
                        ModelField.fallback(assigned, field).equals(PyValue.ABSENT));
            }
        }
        return schema;
    }

    private Value value(PyValue value, int depth) {
        converted = depth == 0 ? 0 : converted + 1;
        Map<String, Value> fields = new LinkedHashMap<>();
        if (depth > DEEPEST || converted > MOST_VALUES) {
            return new Unknown(Node.NONE);
        } else if (value instanceof PyValue.Items) {
            return new Items(
                    value.items().stream().map(item -> value(item, depth + 1)).toList());
        } else if (value instanceof PyCall call
                && call.receiver() instanceof PyClass model
                && call.name().matches("model_json_schema|schema")) {
            return new Derived(call.node(), draft -> draft.derived(call.node(), schemas.of(model, model.body())));
        } else if (value instanceof Table table) {
            table.entries().forEach((key, item) -> fields.put(key.text().orElse(Value.MORE), value(item, depth + 1)));
        } else if (value instanceof PyCall call && call.name().matches("Tool(Annotations)?")) {
            call.arguments()
                    .keywords()
                    .forEach((key, item) -> fields.put(Strings.first(key, Value.MORE), value(item, depth + 1)));
        } else {
            Node at = value instanceof PyValue.Unknown unknown
                    ? unknown.code()
                    : value instanceof PyCall call ? call.node() : Node.NONE;
            return value.given() ? value.json().<Value>map(Literal::new).orElse(new Unknown(at)) : Value.ABSENT;
        }
        return new Fields(fields);
    }
}
