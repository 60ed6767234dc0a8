package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Names;
import topo.code.go.GoProgram;
import topo.code.go.GoSyntax;
import topo.code.model.JsonSchemas;
import topo.code.model.Unstated;
import topo.code.servers.Value.Call;
import topo.code.servers.Value.Code;
import topo.code.servers.Value.Derived;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Go: the official SDK, mark3labs/mcp-go and metoro-io/mcp-golang. */
final class GoTools {
    private static final Pattern ARGUMENT = Pattern.compile("With(String|Number|Integer|Boolean|Array|Object|Any)");
    private static final Pattern HINT = Pattern.compile("With(\\w+Hint)Annotation");

    private final ToolCollector catalog;
    private final GoProgram program;
    private final GoTracer tracer;

    GoTools(Project project, ToolCollector catalog) {
        this.catalog = catalog;
        program = GoProgram.of(project);
        tracer = new GoTracer(program);
    }

    /** A definition counts wherever it stands; registrations go first, as only they show the handler's input. */
    void read() {
        Stream.of("AddTool", "RegisterTool")
                .flatMap(name -> program.calls(name).stream())
                .filter(call -> GoSyntax.arguments(call).size() == 3)
                .forEach(this::registration);
        Set<String> typed = Set.copyOf(catalog.tools()
                .valueStream()
                .map(tool -> tool.path("name").asText())
                .toList());
        for (SourceFile file : program.files()) {
            for (Node node : file.root().descendants("call_expression", "composite_literal", "literal_value")) {
                for (Value tool : isDefinition(node) ? tracer.values(node, GoTools::name) : List.<Value>of()) {
                    if (!typed.contains(name(tool).text())) {
                        add(node, tool, Value.ABSENT);
                    }
                }
            }
        }
    }

    /** The schema that the libraries make of a type. */
    static ObjectNode schema(GoProgram program, ToolBuilder draft, Node type) {
        return draft.derived(type, program.schema(type, GoTools::field));
    }

    private void registration(Node call) {
        boolean official = GoSyntax.lastName(GoSyntax.callee(call)).equals("AddTool");
        UnaryOperator<Value> name = given -> official ? name(given.item(1)) : given.item(0);
        for (Value given : tracer.target(call).exists() ? List.<Value>of() : tracer.values(call, name)) {
            if (official && name.apply(given).isText()) {
                add(call, given.item(1), given.item(2));
            } else if (!official && call.file().text().contains("mcp-golang")) {
                catalog.add(
                        call,
                        given.item(0),
                        draft -> draft.describe(given.item(1)).input(input(draft, given.item(2))));
            }
        }
    }

    private boolean isDefinition(Node node) {
        if (node.is("call_expression")) {
            return isOfLibrary(GoSyntax.callee(node), "NewTool|NewToolWithRawSchema");
        }
        // In a slice of tools, the elements do not repeat the type.
        Node type = node.is("literal_value")
                ? node.parent().parent().parent().field("type").field("element")
                : node.field("type");
        boolean isEmpty = (node.is("literal_value") ? node : node.field("body"))
                .children()
                .isEmpty();
        return !isEmpty && isOfLibrary(type.is("pointer_type") ? type.child(0) : type, "Tool");
    }

    private boolean isOfLibrary(Node name, String names) {
        return GoSyntax.lastName(name).matches(names)
                && name.child(0).text().matches("(?i)\\w*(mcp|sdk)\\w*")
                && !program.types().declaration(name).exists();
    }

    private static Value name(Value tool) {
        return tool.name().startsWith("NewTool") ? tool.item(0) : tool.get("name");
    }

    private void add(Node site, Value tool, Value handler) {
        catalog.add(site, name(tool), draft -> {
            WrittenSchemas written = new WrittenSchemas(draft);
            Value input = tool.get("rawInputSchema").or(tool.get("inputSchema"));
            if (tool instanceof Call && !tool.fields().isEmpty()) {
                draft.input(draft.unknown(
                        tool.fields().getOrDefault(Value.MORE, tool).at()));
            } else if (tool.isCall("NewTool")) {
                draft.input(options(draft, JsonSchemas.object(), tool));
            } else if (tool.isCall("NewToolWithRawSchema")) {
                draft.describe(tool.item(1)).input(written.of(tool.item(2)));
            } else {
                draft.describe(tool.get("description")).hints(tool.get("annotations"));
                draft.input(input.exists() ? written.of(input) : input(draft, handler));
            }
        });
    }

    private ObjectNode options(ToolBuilder draft, ObjectNode schema, Value tool) {
        WrittenSchemas written = new WrittenSchemas(draft);
        for (Value option : tool.items().stream().skip(1).flatMap(this::applied).toList()) {
            Matcher argument = ARGUMENT.matcher(option.name());
            Matcher hint = HINT.matcher(option.name());
            if (argument.matches() && option.item(0).isText()) {
                boolean required = option.items().stream().anyMatch(one -> one.isCall("Required"));
                JsonSchemas.property(
                        schema, option.item(0).text(), argument(draft, argument.group(1), option), required);
            } else if (hint.matches()) {
                draft.hints(new Fields(Map.of(hint.group(1), option.item(0))));
            } else if (option.isCall("WithToolAnnotation")) {
                draft.hints(option.item(0));
            } else if (option.isCall("WithDescription")) {
                draft.describe(option.item(0));
            } else if (option instanceof Derived || option.isCall("WithRawInputSchema")) {
                return written.of(option.item(0).or(option));
            } else if (!(option instanceof Call) || argument.matches()) {
                draft.unknown(option.at(), Unstated.FIELDS, schema);
            }
        }
        return schema;
    }

    /** An option of the project's own is a function that applies the library's, as in {@code WithNumber(…)(tool)}. */
    private Stream<Value> applied(Value option) {
        List<Node> inner = option.at().field("body").child(0).children().stream()
                .map(line -> line.child(0).field("function"))
                .toList();
        return option instanceof Code code && inner.stream().allMatch(call -> call.is("call_expression"))
                ? inner.stream().map(call -> tracer.valueIn(call, code.frame()))
                : Stream.of(option);
    }

    private ObjectNode argument(ToolBuilder draft, String type, Value option) {
        ObjectNode schema = type.equals("Any") ? Json.object() : JsonSchemas.of(type.toLowerCase(Locale.ROOT));
        WrittenSchemas written = new WrittenSchemas(draft);
        for (Value detail : option.items().stream().skip(1).toList()) {
            switch (detail.name()) {
                case "Enum" -> draft.allow(schema, new Items(detail.items()));
                case "Items" -> schema.set("items", written.of(detail.item(0)));
                case "Properties" -> written.properties(schema, detail.item(0), Value.ABSENT);
                case "WithStringEnumItems" ->
                    schema.set("items", draft.allow(JsonSchemas.of("string"), detail.item(0)));
                case "WithStringItems", "WithNumberItems", "WithIntegerItems", "WithBooleanItems" ->
                    schema.set(
                            "items",
                            Unstated.VALUES.mark(
                                    JsonSchemas.of(Names.words(detail.name()).get(1))));
                case "" -> draft.unknown(detail.at(), Unstated.REQUIRED, Unstated.VALUES.mark(schema));
                default -> {
                    // A description, a default or a bound is not compared.
                }
            }
        }
        return schema;
    }

    /** The type of a handler's last parameter. */
    private ObjectNode input(ToolBuilder draft, Value handler) {
        Node type = handler.at().field("parameters").child(-1).field("type");
        return handler instanceof Code && type.exists() ? schema(program, draft, type) : draft.unknown(handler.at());
    }

    /** The official SDK's tag is a description. Other libraries' is a list of settings, which may decide the need. */
    private static void field(ObjectNode owner, String name, JsonNode scanned, Node field) {
        if (name.isEmpty()) {
            owner.put(JsonSchemas.UNKNOWN_FIELDS, field.text());
            return;
        }
        ObjectNode schema =
                scanned.path("format").asText().matches("byte|uuid|uri") ? Unstated.schema() : scanned.deepCopy();
        ObjectNode valued = schema.path("items") instanceof ObjectNode items ? items : schema;
        // A named type can bring its own schema, and its constants are no part of one.
        if (!valued.has("properties")
                && !field.field("type").text().matches("[\\[\\]*]*(string|bool|u?int\\d*|float\\d+)")) {
            Unstated.VALUES.mark(valued).remove("enum");
        }
        List<String> settings = GoSyntax.tag(field, "jsonschema");
        boolean optional =
                GoSyntax.tag(field, "json").stream().skip(1).anyMatch(one -> one.matches("omitempty|omitzero"));
        boolean required = settings.contains("required");
        if (!required && !optional && settings.stream().anyMatch(one -> one.matches("(?s)\\w+=.*"))) {
            Unstated.REQUIRED.mark(schema);
        }
        for (String setting :
                settings.stream().filter(one -> one.startsWith("enum=")).toList()) {
            if (valued.path("type").asText().equals("string")) {
                Unstated.VALUES.unmark(valued).withArrayProperty("enum").add(setting.substring("enum=".length()));
            } else {
                Unstated.VALUES.mark(valued);
            }
        }
        JsonSchemas.property(owner, name, schema, required || !optional);
    }
}
