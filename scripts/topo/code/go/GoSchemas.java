package topo.code.go;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.Expansion;
import topo.code.model.JsonSchemas;
import topo.code.model.PartialText;
import topo.code.model.PropertyRule;
import topo.code.model.Strings;
import topo.code.model.TypeTable;
import topo.code.syntax.Node;

/** JSON Schema of Go types, as encoding/json writes them. */
final class GoSchemas {
    private static final TypeTable WELL_KNOWN = new TypeTable("""
        string: string NullString Decimal ObjectID
        boolean: bool true false NullBool
        integer: u?int\\d* byte rune uintptr int_literal Duration NullInt\\d+
        number: float32 float64 float_literal NullFloat64
        date-time: Time NullTime
        uuid: UUID NullUUID
        uri: URL
        binary: FileHeader
        """);
    private static final Pattern OPAQUE =
            Pattern.compile("(?:io|io/fs|os|net|net/http|bufio|sync|context|reflect|database/sql|gorm.io/gorm)\\.\\w+");

    private final GoPackages packages;
    private final Scopes scopes;
    private final StaticTypes types;
    private final PropertyRule rule;
    private final Expansion expansion = new Expansion();
    private final Map<String, Map<String, List<Node>>> constantsByFolder = new HashMap<>();

    GoSchemas(GoPackages packages, Scopes scopes, StaticTypes types, PropertyRule rule) {
        this.rule = rule;
        this.packages = packages;
        this.scopes = scopes;
        this.types = types;
    }

    ObjectNode of(GoType written) {
        GoType type = written.bare();
        Node node = type.node();
        return switch (node.type()) {
            case "slice_type", "array_type" ->
                node.field("element").textIs("byte")
                        ? JsonSchemas.string("byte")
                        : JsonSchemas.array(of(types.element(type)));
            case "map_type" -> JsonSchemas.map(of(types.element(type)));
            case "struct_type" -> struct(type, JsonSchemas.object());
            case "composite_literal" -> expansion.of(node, "map", () -> entries(node));
            case "function_type", "channel_type" -> JsonSchemas.opaque(Prose.oneLine(node.text()));
            case "interface_type" -> node.children().isEmpty() ? JsonSchemas.any() : JsonSchemas.opaque("interface");
            case "interpreted_string_literal", "raw_string_literal" -> JsonSchemas.string();
            case "int_literal", "float_literal", "true", "false" -> wellKnown(node.type());
            default -> types.named(type).exists() ? named(type) : foreign(type);
        };
    }

    /** Whether a validator's tag on a field demands a value. */
    static boolean isRequired(Node field) {
        return GoSyntax.tag(field, "binding").contains("required")
                || GoSyntax.tag(field, "validate").contains("required");
    }

    /** The rule of a web framework, which leaves it to a validator to demand a field. */
    static void validated(ObjectNode owner, String name, JsonNode schema, Node field) {
        if (!name.isEmpty()) {
            JsonSchemas.property(owner, name, schema, isRequired(field));
        }
    }

    private ObjectNode named(GoType type) {
        Node name = types.named(type);
        Supplier<ObjectNode> build = () -> {
            GoType definition = types.definition(type);
            if (definition.node().is("struct_type")) {
                boolean closed = !types.fields(definition).isEmpty()
                        && types.fields(definition).stream()
                                .flatMap(field -> StaticTypes.fieldNames(field).stream())
                                .noneMatch(field -> GoSyntax.isExported(field.text()) || field.is("type_identifier"));
                return closed ? JsonSchemas.opaque(name.text()) : struct(definition, JsonSchemas.object(name.text()));
            }
            ObjectNode schema = of(definition);
            if (schema.has(JsonSchemas.OPAQUE)) {
                return JsonSchemas.opaque(name.text());
            }
            return schema.equals(JsonSchemas.string()) ? JsonSchemas.enumeration(constants(name)) : schema;
        };
        return type.node().is("generic_type")
                ? expansion.of(name, name.text(), build)
                : expansion.shared(name, name.text(), build);
    }

    private ObjectNode struct(GoType struct, ObjectNode schema) {
        for (Node field : types.fields(struct)) {
            List<String> json = GoSyntax.tag(field, "json");
            String renamed = json.isEmpty() ? "" : json.get(0);
            boolean embedded = !field.field("name").exists() && renamed.isEmpty();
            List<Node> names = StaticTypes.fieldNames(field).stream()
                    .filter(name -> GoSyntax.isExported(name.text()))
                    .toList();
            if (renamed.equals("-") || (names.isEmpty() && !embedded)) {
                continue;
            }
            ObjectNode value =
                    json.indexOf("string") > 0 ? JsonSchemas.string() : of(struct.inner(field.field("type")));
            if (embedded && !value.has("type")) {
                rule.add(schema, "", value, field);
            } else if (embedded) {
                List<String> required = Json.texts(value.path("required"));
                value.path("properties")
                        .properties()
                        .forEach(entry -> JsonSchemas.property(
                                schema, entry.getKey(), entry.getValue(), required.contains(entry.getKey())));
            } else {
                JsonNode described = JsonSchemas.described(
                        value, Prose.oneLine(Comments.doc(field).text()));
                names.forEach(name -> rule.add(schema, Strings.first(renamed, name.text()), described, field));
            }
        }
        return schema;
    }

    private ObjectNode entries(Node literal) {
        ObjectNode schema = JsonSchemas.object();
        for (Node entry : literal.field("body").children("keyed_element")) {
            String key = scopes.text(entry.field("key"));
            if (!key.isEmpty()) {
                JsonSchemas.property(schema, key, of(types.of(entry.field("value"))), false);
            }
        }
        return schema;
    }

    private ObjectNode foreign(GoType type) {
        String name = GoSyntax.lastName(type.name());
        ObjectNode schema = wellKnown(name);
        String qualified = types.qualified(type);
        if (!schema.isEmpty() || qualified.isEmpty() || name.equals("RawMessage")) {
            return schema;
        }
        return OPAQUE.matcher(qualified).matches()
                ? JsonSchemas.opaque(type.name().text())
                : JsonSchemas.any().put("title", type.name().text());
    }

    static ObjectNode wellKnown(String name) {
        return WELL_KNOWN.named(name).orElseGet(JsonSchemas::any);
    }

    /** The values of the constants that a string type's package declares of it. */
    private List<String> constants(Node typeName) {
        Map<String, List<Node>> byType = constantsByFolder.computeIfAbsent(
                typeName.file().folder(),
                folder -> packages.siblings(typeName.file()).stream()
                        .flatMap(file -> file.root().children("const_declaration").stream())
                        .flatMap(declaration -> declaration.children().stream())
                        .collect(
                                Collectors.groupingBy(spec -> spec.field("type").text())));
        List<PartialText> values = byType.getOrDefault(typeName.text(), List.of()).stream()
                .map(spec -> scopes.constant(spec.field("value").child(0)))
                .toList();
        return values.size() > 1 && values.stream().allMatch(PartialText::isWhole)
                ? values.stream().map(PartialText::start).toList()
                : List.of();
    }
}
