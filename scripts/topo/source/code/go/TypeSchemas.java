package topo.source.code.go;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.io.Json;
import topo.source.code.model.Expansion;
import topo.source.code.model.Schemas;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;
import topo.text.Prose;

/** JSON Schema of Go types, as encoding/json writes them. */
final class TypeSchemas {
    private static final Pattern INTEGER =
            Pattern.compile("u?int\\d*|byte|rune|uintptr|int_literal|Duration|NullInt\\d+");
    private static final Pattern OPAQUE =
            Pattern.compile("(?:io|io/fs|os|net|net/http|bufio|sync|context|reflect|database/sql|gorm.io/gorm)\\.\\w+");

    private final Packages packages;
    private final Scopes scopes;
    private final Types types;
    private final Expansion expansion = new Expansion();
    private final Map<String, Map<String, List<Node>>> constantsByFolder = new HashMap<>();

    TypeSchemas(Packages packages, Scopes scopes, Types types) {
        this.packages = packages;
        this.scopes = scopes;
        this.types = types;
    }

    ObjectNode of(Type written) {
        Type type = written.bare();
        Node node = type.node();
        return switch (node.type()) {
            case "slice_type", "array_type" ->
                node.field("element").textIs("byte") ? Schemas.string("byte") : Schemas.array(of(types.element(type)));
            case "map_type" -> Schemas.map(of(types.element(type)));
            case "struct_type" -> struct(type, Schemas.object());
            case "composite_literal" -> expansion.of(node, "map", () -> entries(node));
            case "function_type", "channel_type" -> Schemas.opaque(Prose.oneLine(node.text()));
            case "interface_type" -> node.children().isEmpty() ? Schemas.any() : Schemas.opaque("interface");
            case "interpreted_string_literal", "raw_string_literal" -> Schemas.string();
            case "int_literal", "float_literal", "true", "false" -> wellKnown(node.type());
            default -> types.named(type).exists() ? named(type) : foreign(type);
        };
    }

    /** Whether a validator's tag on a field demands a value. */
    static boolean isRequired(Node field) {
        return Syntax.tag(field, "binding").contains("required")
                || Syntax.tag(field, "validate").contains("required");
    }

    private ObjectNode named(Type type) {
        Node name = types.named(type);
        Supplier<ObjectNode> build = () -> {
            Type definition = types.definition(type);
            if (definition.node().is("struct_type")) {
                boolean closed = !types.fields(definition).isEmpty()
                        && types.fields(definition).stream()
                                .flatMap(field -> Types.fieldNames(field).stream())
                                .noneMatch(field -> Syntax.isExported(field.text()) || field.is("type_identifier"));
                return closed ? Schemas.opaque(name.text()) : struct(definition, Schemas.object(name.text()));
            }
            ObjectNode schema = of(definition);
            if (schema.has(Schemas.OPAQUE)) {
                return Schemas.opaque(name.text());
            }
            return schema.equals(Schemas.string()) ? Schemas.enumeration(constants(name)) : schema;
        };
        return type.node().is("generic_type")
                ? expansion.of(name, name.text(), build)
                : expansion.shared(name, name.text(), build);
    }

    private ObjectNode struct(Type struct, ObjectNode schema) {
        for (Node field : types.fields(struct)) {
            List<String> json = Syntax.tag(field, "json");
            String renamed = json.isEmpty() ? "" : json.get(0);
            boolean embedded = !field.field("name").exists() && renamed.isEmpty();
            List<Node> names = Types.fieldNames(field).stream()
                    .filter(name -> Syntax.isExported(name.text()))
                    .toList();
            if (renamed.equals("-") || (names.isEmpty() && !embedded)) {
                continue;
            }
            ObjectNode value = json.indexOf("string") > 0 ? Schemas.string() : of(struct.inner(field.field("type")));
            if (embedded) {
                List<String> required = Json.texts(value.path("required"));
                value.path("properties")
                        .properties()
                        .forEach(entry -> Schemas.property(
                                schema, entry.getKey(), entry.getValue(), required.contains(entry.getKey())));
            } else {
                JsonNode described = Schemas.described(
                        value, Prose.oneLine(Comments.doc(field).text()));
                names.forEach(name ->
                        Schemas.property(schema, Strings.first(renamed, name.text()), described, isRequired(field)));
            }
        }
        return schema;
    }

    private ObjectNode entries(Node literal) {
        ObjectNode schema = Schemas.object();
        for (Node entry : literal.field("body").children("keyed_element")) {
            String key = scopes.constant(entry.field("key"));
            if (Strings.isWhole(key)) {
                Schemas.property(schema, key, of(types.of(entry.field("value"))), false);
            }
        }
        return schema;
    }

    private ObjectNode foreign(Type type) {
        String name = Syntax.lastName(type.name());
        ObjectNode schema = wellKnown(name);
        String qualified = types.qualified(type);
        if (!schema.isEmpty() || qualified.isEmpty() || name.equals("RawMessage")) {
            return schema;
        }
        return OPAQUE.matcher(qualified).matches()
                ? Schemas.opaque(type.name().text())
                : Schemas.any().put("title", type.name().text());
    }

    static ObjectNode wellKnown(String name) {
        return switch (name) {
            case "string", "NullString", "Decimal", "ObjectID" -> Schemas.string();
            case "bool", "true", "false", "NullBool" -> Schemas.bool();
            case "float32", "float64", "float_literal", "NullFloat64" -> Schemas.number();
            case "Time", "NullTime" -> Schemas.string("date-time");
            case "UUID", "NullUUID" -> Schemas.string("uuid");
            case "URL" -> Schemas.string("uri");
            case "FileHeader" -> Schemas.string("binary");
            default -> INTEGER.matcher(name).matches() ? Schemas.integer() : Schemas.any();
        };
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
        List<String> values = byType.getOrDefault(typeName.text(), List.of()).stream()
                .map(spec -> scopes.constant(spec.field("value").child(0)))
                .toList();
        return values.size() > 1 && values.stream().allMatch(Strings::isWhole) ? values : List.of();
    }
}
