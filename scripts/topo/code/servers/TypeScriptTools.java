package topo.code.servers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** TypeScript and JavaScript: the official SDK's two servers, FastMCP, mcp-framework and MCP-Nest. */
final class TypeScriptTools {
    private final ToolCollector catalog;
    private final Evaluator values;
    private final ListHandlers listings;
    private boolean lost;

    TypeScriptTools(ToolCollector catalog) {
        this.catalog = catalog;
        values = catalog.values;
        listings = new ListHandlers(catalog, (draft, value) -> new Zod(draft).input(value));
    }

    void read(List<SourceFile> files) {
        for (SourceFile file : files) {
            Functions.calls(file).forEach(this::call);
            file.root().descendants("class_declaration").forEach(this::toolClass);
        }
        if (lost || listings.isUnfollowed()) {
            listings.search(files.stream()
                    .flatMap(file -> file.root().descendants("object").stream())
                    .filter(TypeScriptTools::isDefinition)
                    .toList());
        }
    }

    private void call(Node call) {
        List<Node> arguments = Functions.arguments(call);
        String name = Functions.calledName(call);
        boolean isMethod = Functions.receiver(call).exists();
        if (name.equals("setRequestHandler") && arguments.size() > 1) {
            if (arguments.get(0).text().matches("(?s).*(ListToolsRequestSchema|tools/list).*")) {
                listings.handler(call, values.of(arguments.get(arguments.size() - 1), Scope.EMPTY));
            }
        } else if (((name.equals("addTool") && isMethod) || isNestTool(call)) && arguments.size() == 1) {
            Function<Scope, Value> tool = scope -> values.of(arguments.get(0), scope);
            for (Scope scope : catalog.scopes(call, at -> tool.apply(at).get("name"))) {
                lost |= !tool.apply(scope).get("name").isText();
                listings.add(call, tool.apply(scope));
            }
        } else if (isRegistration(call, name, arguments.size())) {
            int skipped = name.equals("registerAppTool") ? 1 : 0;
            for (Scope scope :
                    catalog.scopes(call, at -> values.arguments(call, at).item(skipped))) {
                List<Value> given = values.arguments(call, scope).items();
                register(call, new Items(given.subList(Math.min(skipped, given.size()), given.size()), false));
            }
        }
    }

    private boolean isNestTool(Node call) {
        return call.parent().is("decorator")
                && Functions.calledName(call).equals("Tool")
                && values.of(call, Scope.EMPTY).receiver().name().contains("mcp");
    }

    /** A method of the project's own by one of these names is a helper, and is read where it calls the SDK. */
    private boolean isRegistration(Node call, String name, int arguments) {
        boolean named = name.matches("tool|registerTool|registerToolTask")
                && Functions.receiver(call).exists();
        return (named || name.equals("registerAppTool"))
                && arguments > 1
                && !(values.of(call.field("function"), Scope.EMPTY) instanceof Code);
    }

    private void register(Node call, Value given) {
        lost |= !given.item(0).isText();
        catalog.add(call, given.item(0), draft -> {
            if (Functions.calledName(call).equals("tool")) {
                positional(
                        draft,
                        given.items().subList(1, Math.max(1, given.items().size() - 1)));
            } else {
                Value config = given.item(1);
                draft.describe(config.get("description")).hints(config.get("annotations"));
                draft.input(new Zod(draft).input(config.get("inputSchema")));
            }
        });
    }

    /** Between the name and the handler stand a description, a shape and annotations, each of them optional. */
    private static void positional(ToolBuilder draft, List<Value> middle) {
        Value shape = Value.ABSENT;
        for (Value part : middle) {
            boolean isHints =
                    part.get("title").isText() || Unstated.HINT_NAMES.stream().anyMatch(part.fields()::containsKey);
            if (part.isText()) {
                draft.describe(part);
            } else if (isHints) {
                draft.hints(part);
            } else if (!(shape instanceof Fields)) {
                shape = part;
            }
        }
        draft.input(new Zod(draft).input(shape));
    }

    private void toolClass(Node type) {
        if (type.child("class_heritage").text().matches("(?s)extends\\s+MCPTool\\b.*")) {
            Map<String, Value> fields = new HashMap<>();
            for (Node field : type.field("body").children("public_field_definition", "field_definition")) {
                Node name = field.child("property_identifier");
                fields.put(name.text(), values.of(field.field("value"), Scope.EMPTY));
            }
            listings.add(type, new Fields(fields, false));
        }
    }

    private static boolean isDefinition(Node object) {
        List<String> keys = object.children().stream()
                .map(entry ->
                        (entry.is("pair") ? entry.field("key") : entry).text().replaceAll("[\"']", ""))
                .toList();
        boolean hasInput = keys.contains("schema") || keys.contains("parameters");
        return keys.contains("name") && (keys.contains("inputSchema") || (hasInput && keys.contains("description")));
    }
}
