package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.Library;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.model.Unstated;
import topo.code.servers.Value.Derived;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Literal;
import topo.code.servers.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** TypeScript and JavaScript: the official SDK's two servers, FastMCP, mcp-framework and MCP-Nest. */
final class TypeScriptTools implements Library {
    private static final int DEEPEST = 40;
    private static final int MOST_VALUES = 20_000;

    private final ToolCollector catalog;
    private final JsInterpreter flow;
    private final List<Registration> registrations = new ArrayList<>();
    private final Map<JsObject, Node> definitions = new LinkedHashMap<>();
    private int converted;

    private record Registration(JsCall call, Node origin) {}

    TypeScriptTools(Project project, ToolCollector catalog, Collector found) {
        this.catalog = catalog;
        flow = JsInterpreter.exact(project, found, (literal, object) -> {
            if (object.has("name")
                    && (object.has("inputSchema")
                            || (object.has("schema", "parameters") && object.has("description")))) {
                definitions.put(object, literal);
            }
        });
        flow.use(this);
    }

    void read() {
        if (flow.files().stream().noneMatch(file -> file.text().matches("(?s).*(\\.tool\\(|Tool|tools/list).*"))) {
            return;
        }
        flow.trace();
        // Tracing passes by some code, such as the handling of errors.
        Set<Node> reached = registrations.stream().map(one -> one.call().node()).collect(Collectors.toSet());
        flow.files().stream()
                .flatMap(file -> file.root().descendants("call_expression").stream())
                .filter(call -> isRegistration(call)
                        && !reached.contains(call)
                        && call.field("arguments").child(0).is("string"))
                .forEach(call -> flow.evaluate(call, flow.scope(call.file())));
        List<Boolean> whole = registrations.stream()
                .filter(one -> flow.stands(one.origin()))
                .map(Registration::call)
                .sorted(Comparator.comparing(call -> call.node().place()))
                .toList()
                .stream()
                .map(this::register)
                .toList();
        flow.allClasses().forEach(this::toolClass);
        if (whole.contains(false)) {
            new LinkedHashMap<>(definitions).forEach((object, site) -> catalog.found(site, tool(object)));
        }
    }

    /** A method of the project's own by one of these names is a helper, and is read where it calls the SDK. */
    @Override
    public Optional<JsValue> call(JsCall call) {
        if (isRegistration(call.node()) && !call.name().isEmpty()) {
            registrations.add(new Registration(call, flow.record()));
        }
        return Optional.empty();
    }

    private static boolean isRegistration(Node call) {
        Node callee = call.field("function");
        List<Node> arguments = JsSyntax.arguments(call);
        boolean several =
                arguments.size() > 1 || call.field("arguments").child(0).is("spread_element");
        return switch (callee.textIs("registerAppTool")
                ? "registerTool"
                : callee.field("property").text()) {
            case "tool", "registerTool", "registerToolTask", "registerAppTool" -> several;
            case "addTool" -> arguments.size() == 1;
            case "setRequestHandler" ->
                several && arguments.get(0).text().matches("(?s).*(ListToolsRequestSchema|tools/list).*");
            default -> false;
        };
    }

    /** Gives whether each tool that a call declares has a known name. */
    private boolean register(JsCall call) {
        if (call.name().equals("setRequestHandler")) {
            JsValue handler = call.argument(call.arguments().size() - 1);
            JsValue result = flow.insist(() -> flow.invoke(handler, List.of(Symbolic.UNKNOWN, Symbolic.UNKNOWN), call));
            JsValue tools = result instanceof JsArray ? result : result.get("tools");
            return catalog.listed(
                    call.node(),
                    (tools instanceof JsArray ? tools.flat() : List.of(tools))
                            .stream().map(this::tool).toList());
        }
        List<JsValue> given = call.argumentsFrom(call.name().equals("registerAppTool") ? 1 : 0);
        JsObject tool = new JsObject();
        tool.putAll(
                call.name().equals("tool")
                        ? positional(given)
                        : JsArray.at(given, call.name().equals("addTool") ? 0 : 1));
        if (!call.name().equals("addTool")) {
            tool.put("name", JsArray.at(given, 0));
        }
        catalog.define(call.node(), tool(tool));
        return tool.get("name").string().isPresent();
    }

    /** Between the name and the handler stand a description, a shape and annotations, each of them optional. */
    private static JsObject positional(List<JsValue> given) {
        JsObject tool = new JsObject();
        for (JsValue part : given.size() > 1 ? given.subList(1, given.size() - 1) : List.of(Symbolic.UNKNOWN)) {
            if (part instanceof JsString) {
                tool.put("description", part);
            } else if (part.get("title") instanceof JsString
                    || Unstated.HINT_NAMES.stream().anyMatch(part.entries()::containsKey)) {
                tool.put("annotations", part);
            } else if (!(tool.get("inputSchema") instanceof JsObject)) {
                tool.put("inputSchema", part);
            }
        }
        return tool;
    }

    private void toolClass(ProjectClass type) {
        boolean isTool = type.lineage().stream()
                .anyMatch(each ->
                        each.parent() instanceof Symbolic base && base.name().equals("MCPTool"));
        if (isTool && !type.node().is("abstract_class_declaration")) {
            catalog.define(type.node(), tool(flow.instance(type)));
        }
        for (Closure method : type.methods().values()) {
            for (Node decorator : JsSyntax.decorators(method.node())) {
                if (flow.evaluate(decorator.child(0), type.scope()) instanceof Symbolic term
                        && term.name().equals("Tool")
                        && term.module().contains("mcp")) {
                    catalog.define(term.node(), tool(term.argument(0)));
                }
            }
        }
    }

    private Value tool(JsValue tool) {
        JsValue input = Stream.of("inputSchema", "parameters", "schema")
                .flatMap(key -> Stream.ofNullable(tool.entries().get(key)))
                .findFirst()
                .orElse(tool.get("inputSchema"));
        Map<String, Value> parts = new HashMap<>();
        Stream.of("name", "description", "annotations").forEach(key -> parts.put(key, value(tool.get(key), 0)));
        parts.put("inputSchema", new Derived(Node.NONE, draft -> input(draft, input)));
        return new Fields(parts);
    }

    /** A tool's input is JSON Schema, a Zod object, or a plain object of Zod schemas. */
    private ObjectNode input(ToolBuilder draft, JsValue input) {
        if (input instanceof Symbolic term && term.name().matches("jsonSchema|from(Json|JSON)Schema")) {
            return input(draft, term.argument(0));
        }
        if (input.get("type") instanceof JsString || input.get("properties") instanceof JsObject) {
            return new WrittenSchemas(draft).of(value(input, 0));
        }
        JsSchemas schemas = new JsSchemas(flow, draft::unknown);
        return draft.derived(Node.NONE, input instanceof Symbolic ? schemas.ofValue(input) : schemas.ofFields(input));
    }

    private Value value(JsValue value, int depth) {
        converted = depth == 0 ? 0 : converted + 1;
        if (value instanceof Symbolic term) {
            return new Derived(term.node(), draft -> input(draft, term));
        }
        if (depth > DEEPEST || converted > MOST_VALUES || !value.isKnown()) {
            return new Unknown(Node.NONE);
        }
        if (value instanceof JsArray) {
            return new Items(JsArray.of(value).stream()
                    .map(item -> value(item, depth + 1))
                    .toList());
        }
        if (!(value instanceof JsObject object)) {
            return value instanceof Scalar scalar ? new Literal(scalar.json()) : Value.of(JsString.name(value));
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        object.entries()
                .forEach((key, item) ->
                        fields.put(key.equals(JsString.UNKNOWN_NAME) ? Value.MORE : key, value(item, depth + 1)));
        object.gaps().forEach(gap -> fields.put(Value.MORE, new Unknown(gap.at())));
        return new Fields(fields);
    }
}
