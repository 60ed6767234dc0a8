package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Names;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Go: the official SDK, mark3labs/mcp-go and metoro-io/mcp-golang. */
final class GoTools {
    private static final Pattern ARGUMENT = Pattern.compile("With(String|Number|Integer|Boolean|Array|Object|Any)");
    private static final Pattern HINT = Pattern.compile("With(\\w+Hint)Annotation");

    private final ToolCollector catalog;
    private final Evaluator values;

    GoTools(ToolCollector catalog) {
        this.catalog = catalog;
        values = catalog.values;
    }

    /** A definition counts wherever it stands; registrations go first, as only they show the handler's input. */
    void read(List<SourceFile> files) {
        List<Node> calls =
                files.stream().flatMap(file -> Functions.calls(file).stream()).toList();
        calls.forEach(this::registration);
        Set<String> typed = new HashSet<>();
        catalog.tools().forEach(tool -> typed.add(tool.path("name").asText()));
        for (SourceFile file : files) {
            for (Node node : file.root().descendants("call_expression", "composite_literal", "literal_value")) {
                if (isDefinition(node)) {
                    catalog.scopes(node, scope -> name(values.finished(node, scope))).stream()
                            .map(scope -> values.finished(node, scope))
                            .filter(tool -> !typed.contains(name(tool).text()))
                            .forEach(tool -> add(node, tool, Value.ABSENT));
                }
            }
        }
    }

    private void registration(Node call) {
        String called = Functions.calledName(call);
        int count = Functions.arguments(call).size();
        if (count != 3
                || !called.matches("AddTool|RegisterTool")
                || !Functions.receiver(call).exists()) {
            return;
        }
        boolean official = called.equals("AddTool");
        Function<Value, Value> name = given -> official ? name(given.item(1)) : given.item(0);
        for (Scope scope : catalog.scopes(call, at -> name.apply(values.arguments(call, at)))) {
            Value given = values.arguments(call, scope);
            if (official && name.apply(given).isText()) {
                add(call, given.item(1), given.item(2));
            } else if (!official && call.file().text().contains("mcp-golang")) {
                catalog.add(
                        call,
                        given.item(0),
                        draft -> draft.describe(given.item(1)).input(new GoTypes(values, draft).input(given.item(2))));
            }
        }
    }

    private boolean isDefinition(Node node) {
        if (node.is("call_expression")) {
            return Functions.calledName(node).matches("NewTool|NewToolWithRawSchema")
                    && isOfLibrary(node.field("function"));
        }
        // In a slice of tools, the elements do not repeat the type.
        Node type = node.is("literal_value")
                ? node.parent().parent().parent().field("type").field("element")
                : node.field("type");
        type = type.is("pointer_type") ? type.child(0) : type;
        boolean isEmpty = (node.is("literal_value") ? node : node.field("body"))
                .children()
                .isEmpty();
        return !isEmpty && Functions.lastName(type).equals("Tool") && isOfLibrary(type);
    }

    private boolean isOfLibrary(Node name) {
        return values.of(name, Scope.EMPTY)
                .receiver()
                .name()
                .toLowerCase(Locale.ROOT)
                .matches(".*(mcp|sdk).*");
    }

    private static Value name(Value tool) {
        return tool.name().startsWith("NewTool") ? tool.item(0) : tool.get("name");
    }

    private void add(Node site, Value tool, Value handler) {
        catalog.add(site, name(tool), draft -> {
            GoTypes types = new GoTypes(values, draft);
            Value input = tool.get("rawInputSchema").or(tool.get("inputSchema"));
            if (tool.isCall("NewTool")) {
                draft.input(options(draft, ToolBuilder.typed("object"), tool));
            } else if (tool.isCall("NewToolWithRawSchema")) {
                draft.describe(tool.item(1)).input(types.written(tool.item(2)));
            } else {
                draft.describe(tool.get("description")).hints(tool.get("annotations"));
                draft.input(input.exists() ? types.written(input) : types.input(handler));
            }
        });
    }

    private ObjectNode options(ToolBuilder draft, ObjectNode schema, Value tool) {
        GoTypes types = new GoTypes(values, draft);
        for (Value option : tool.items().stream().skip(1).flatMap(this::applied).toList()) {
            Matcher argument = ARGUMENT.matcher(option.name());
            Matcher hint = HINT.matcher(option.name());
            if (argument.matches() && option.item(0).isText()) {
                boolean required = option.items().stream().anyMatch(one -> one.isCall("Required"));
                ToolBuilder.field(schema, option.item(0).text(), argument(draft, argument.group(1), option), required);
            } else if (hint.matches()) {
                draft.hints(new Fields(Map.of(hint.group(1), option.item(0)), false));
            } else if (option.isCall("WithToolAnnotation")) {
                draft.hints(option.item(0));
            } else if (option.isCall("WithDescription")) {
                draft.describe(option.item(0));
            } else if (option.isCall("WithInputSchema", "WithRawInputSchema")) {
                return types.written(option.item(0).or(option));
            } else if (!(option instanceof Call) || argument.matches()) {
                draft.unknown(option.at(), Unstated.FIELDS, schema);
            }
        }
        return tool.open() ? Unstated.FIELDS.mark(schema) : schema;
    }

    /** An option of the project's own is a function that applies the library's, as in {@code WithNumber(…)(tool)}. */
    private Stream<Value> applied(Value option) {
        List<Node> inner = option.at().field("body").child(0).children().stream()
                .map(line -> line.child(0).field("function"))
                .toList();
        return option instanceof Code code && inner.stream().allMatch(call -> call.is("call_expression"))
                ? inner.stream().map(call -> values.of(call, code.scope()))
                : Stream.of(option);
    }

    private ObjectNode argument(ToolBuilder draft, String type, Value option) {
        ObjectNode schema = type.equals("Any") ? Json.object() : ToolBuilder.typed(type.toLowerCase(Locale.ROOT));
        WrittenSchemas written = new WrittenSchemas(draft, made -> draft.unknown(made.at()));
        for (Value detail : option.items().stream().skip(1).toList()) {
            switch (detail.name()) {
                case "Enum" -> draft.allow(schema, new Items(detail.items(), detail.open()));
                case "Items" -> schema.set("items", written.of(detail.item(0)));
                case "Properties" -> written.properties(schema, detail.item(0), Value.ABSENT);
                case "WithStringEnumItems" ->
                    schema.set("items", draft.allow(ToolBuilder.typed("string"), detail.item(0)));
                case "WithStringItems", "WithNumberItems", "WithIntegerItems", "WithBooleanItems" ->
                    schema.set(
                            "items",
                            Unstated.VALUES.mark(
                                    ToolBuilder.typed(Names.words(detail.name()).get(1))));
                case "" -> draft.unknown(detail.at(), Unstated.REQUIRED, Unstated.VALUES.mark(schema));
                default -> {
                    // A description, a default or a bound is not compared.
                }
            }
        }
        return schema;
    }
}
