package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Fields;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Java: the official SDK's {@code Tool}, and the annotations of Spring AI, Quarkus and Micronaut. */
final class JavaTools {
    private final ToolCollector catalog;
    private final Evaluator values;

    JavaTools(ToolCollector catalog) {
        this.catalog = catalog;
        values = catalog.values;
    }

    void read(List<SourceFile> files) {
        for (SourceFile file : files) {
            boolean usesSdk = file.text().contains("io.modelcontextprotocol");
            for (Node node :
                    file.root().descendants("method_declaration", "method_invocation", "object_creation_expression")) {
                if (node.is("method_declaration")) {
                    method(node);
                } else if (usesSdk && Functions.lastName(node.field("type")).equals("Tool")) {
                    definition(node);
                } else if (usesSdk && isBuilder(node)) {
                    definition(lastOfChain(node));
                }
            }
        }
    }

    private void method(Node method) {
        Node annotation = JavaTypes.annotation(method, "Tool|McpTool");
        if (!annotation.exists() || method.file().text().contains("dev.langchain4j.agent.tool")) {
            return;
        }
        Value given = values.arguments(annotation, Scope.EMPTY);
        Value name = given.fields().getOrDefault("name", Value.of(""));
        catalog.add(
                annotation,
                name.equals(Value.of("")) ? Value.of(method.field("name").text()) : name,
                draft -> draft.describe(given.get("description"))
                        .hints(given.get("annotations"))
                        .input(new JavaTypes(values, draft).signature(method)));
    }

    private static boolean isBuilder(Node call) {
        return Functions.calledName(call).equals("builder")
                && Functions.lastName(Functions.receiver(call)).equals("Tool");
    }

    private static Node lastOfChain(Node call) {
        Node last = call;
        while (last.fieldName().equals("object") && last.parent().is("method_invocation")) {
            last = last.parent();
        }
        return last;
    }

    private void definition(Node site) {
        for (Scope scope : catalog.scopes(site, at -> parts(values.of(site, at)).get("name"))) {
            Value tool = parts(values.of(site, scope));
            catalog.add(
                    site,
                    tool.get("name"),
                    draft -> draft.describe(tool.get("description"))
                            .hints(hints(tool.get("annotations")))
                            .input(schema(draft, tool.get("inputSchema"))));
        }
    }

    /** The short constructor has a name, a description and a schema; the long ones have a title after the name. */
    private static Value parts(Value tool) {
        if (tool.isCall("Tool")) {
            boolean titled = tool.items().size() > 4;
            return titled
                    ? named(tool, List.of("name", "title", "description", "inputSchema", "outputSchema", "annotations"))
                    : named(tool, List.of("name", "description", "inputSchema", "annotations"));
        }
        Value start = tool;
        while (start.exists() && !start.isCall("builder")) {
            start = start.receiver();
        }
        Value schema = start.items().size() > 1 ? start.item(start.items().size() - 1) : Value.ABSENT;
        Map<String, Value> parts = new HashMap<>(Map.of("name", start.item(0), "inputSchema", schema));
        for (String key : List.of("name", "description", "inputSchema", "annotations")) {
            parts.put(key, tool.get(key).or(parts.getOrDefault(key, Value.ABSENT)));
        }
        return new Fields(parts, false);
    }

    private static Value hints(Value annotations) {
        List<String> keys =
                Stream.concat(Stream.of("title"), Unstated.HINT_NAMES.stream()).toList();
        return annotations.isCall("ToolAnnotations") ? named(annotations, keys) : annotations;
    }

    private static ObjectNode schema(ToolBuilder draft, Value schema) {
        Value written = schema.isCall("JsonSchema") ? named(schema, List.of("type", "properties", "required")) : schema;
        return new WrittenSchemas(draft, made -> draft.unknown(made.at())).of(written);
    }

    private static Value named(Value call, List<String> keys) {
        Map<String, Value> fields = new HashMap<>();
        keys.forEach(key -> fields.put(key, call.item(keys.indexOf(key))));
        return new Fields(fields, false);
    }
}
