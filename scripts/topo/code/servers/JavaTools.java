package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import topo.code.java.JavaProgram;
import topo.code.java.JavaSyntax;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.model.Unstated;
import topo.code.servers.Value.Call;
import topo.code.servers.Value.Fields;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Java: the official SDK's {@code Tool}, and the annotations of Spring AI, Quarkus and Micronaut. */
final class JavaTools {
    /** What a framework passes by itself. */
    private static final Pattern INJECTED =
            Pattern.compile("ToolContext|Mcp\\w*(Context|Exchange)|Mcp(Log|Meta|Connection)"
                    + "|CallToolRequest|RequestId|Progress|Sampling|Roots|Elicitation|Cancellation|RawMessage|Meta");

    private final ToolCollector catalog;
    private final List<SourceFile> files;
    private final JavaProgram program;
    private final JavaTracer tracer;

    JavaTools(Project project, ToolCollector catalog) {
        this.catalog = catalog;
        files = project.files(Language.JAVA);
        program = JavaProgram.of(files);
        tracer = new JavaTracer(program.classes(), files);
    }

    /** {@code Map} of {@code java.util.Map<K, V>}. */
    static String typeName(Node type) {
        return type.text().replaceAll("(?s)<.*", "").replaceAll("(?s).*\\.", "");
    }

    void read() {
        for (SourceFile file : files) {
            boolean usesSdk = file.text().contains("io.modelcontextprotocol");
            for (Node node :
                    file.root().descendants("method_declaration", "method_invocation", "object_creation_expression")) {
                boolean builds = node.field("name").textIs("builder")
                        && typeName(node.field("object")).equals("Tool");
                if (node.is("method_declaration")) {
                    method(node);
                } else if (usesSdk && (builds || typeName(node.field("type")).equals("Tool"))) {
                    Node site = builds ? lastOfChain(node) : node;
                    tracer.values(site, tool -> parts(tool).get("name"))
                            .forEach(tool -> catalog.define(site, parts(tool)));
                }
            }
        }
    }

    private void method(Node method) {
        Node annotation = annotation(method, "Tool|McpTool");
        if (annotation.exists() && !method.file().text().contains("dev.langchain4j.agent.tool")) {
            Value given = tracer.valueIn(annotation, tracer.root());
            Value name = given.get("name").or(Value.of(""));
            catalog.add(
                    annotation,
                    name.equals(Value.of("")) ? Value.of(JavaSyntax.name(method)) : name,
                    draft -> draft.describe(given.get("description"))
                            .hints(given.get("annotations"))
                            .input(signature(draft, method)));
        }
    }

    private ObjectNode signature(ToolBuilder draft, Node method) {
        ObjectNode schema = JsonSchemas.object();
        for (Node parameter : JavaSyntax.parameters(method)) {
            Node type = JavaSyntax.type(parameter);
            boolean injected = INJECTED.matcher(typeName(type)).matches()
                    && !program.classes().resolve(type).exists();
            if (!injected && !annotation(parameter, "McpProgressToken").exists()) {
                ObjectNode one = draft.derived(type, program.schema(type, this::field));
                field(
                        schema,
                        JavaSyntax.name(parameter),
                        parameter.is("spread_parameter") ? JsonSchemas.array(one) : one,
                        parameter);
            }
        }
        return schema;
    }

    /** Frameworks agree that a method's parameter is required unless it is marked, and disagree on a field. */
    private void field(ObjectNode owner, String name, JsonNode scanned, Node declaration) {
        Value note = tracer.valueIn(annotation(declaration, "(Mcp)?ToolParam|ToolArg|JsonProperty"), tracer.root());
        boolean optional = note.get("defaultValue").exists()
                || typeName(JavaSyntax.type(declaration)).startsWith("Optional");
        boolean agreed = declaration.parent().parent().is("method_declaration")
                && !annotation(declaration, "Nullable").exists();
        JsonNode required = note.get("required").json();
        ObjectNode schema = scanned.deepCopy();
        if (!required.isBoolean() && (note.get("required").exists() || !agreed)) {
            Unstated.REQUIRED.mark(schema);
        }
        if (!declaration.parent().is("formal_parameters")) {
            // A class's getters may give more than its fields.
            Unstated.FIELDS.mark(owner);
        }
        JsonSchemas.property(
                owner,
                Strings.first(note.get("name").text(), note.get("value").text(), name),
                schema,
                required.asBoolean(!optional));
    }

    private static Node annotation(Node declaration, String names) {
        return declaration.child("modifiers").children("annotation", "marker_annotation").stream()
                .filter(one -> typeName(one.field("name")).matches(names))
                .findFirst()
                .orElse(Node.NONE);
    }

    private static Node lastOfChain(Node call) {
        return call.fieldName().equals("object") && call.parent().is("method_invocation")
                ? lastOfChain(call.parent())
                : call;
    }

    /** The short constructor has a name, a description and a schema; the long ones have a title after the name. */
    private static Value parts(Value tool) {
        String order = tool.items().size() > 4
                ? "name title description inputSchema outputSchema annotations"
                : "name description inputSchema annotations";
        Map<String, Value> parts =
                new HashMap<>(tool.isCall("Tool") ? named(tool, "Tool", order).fields() : Map.of());
        for (Value step = tool; step instanceof Call && !step.isCall("Tool"); step = step.receiver()) {
            Value last = step.item(Math.max(0, step.items().size() - 1));
            parts.putIfAbsent(
                    step.isCall("builder") ? "name" : step.name(), step.isCall("builder") ? step.item(0) : last);
            if (step.isCall("builder") && step.items().size() > 1) {
                parts.putIfAbsent("inputSchema", last);
            }
        }
        parts.computeIfPresent("inputSchema", (key, schema) -> named(schema, "JsonSchema", "type properties required"));
        parts.computeIfPresent(
                "annotations",
                (key, hints) -> named(hints, "ToolAnnotations", "title " + String.join(" ", Unstated.HINT_NAMES)));
        return new Fields(parts);
    }

    /** The arguments of a constructor by their names, or what the methods of a builder were given. */
    private static Value named(Value call, String type, String names) {
        Map<String, Value> fields = new HashMap<>();
        List<String> keys = List.of(names.split(" "));
        for (Value step = call; step instanceof Call; step = step.receiver()) {
            for (String key : keys) {
                if (step.isCall(type, key)) {
                    fields.putIfAbsent(key, step.item(step.isCall(type) ? keys.indexOf(key) : 0));
                }
            }
        }
        return fields.isEmpty() ? call : new Fields(fields);
    }
}
