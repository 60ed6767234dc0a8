package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Literal;

/** Reads Zod schemas, and the plain objects of them that the TypeScript SDK takes. */
final class Zod {
    private static final String OPTIONAL = "x-optional";
    private static final Pattern LIBRARY = Pattern.compile("z|zod(/.*)?|coerce|iso");
    private static final Pattern TEXTS =
            Pattern.compile("string|email|url|uuid|guid|cuid2?|ulid|nanoid|base64|ipv[46]|date|time|datetime|duration");

    /** Methods that change nothing that is compared. */
    private static final Pattern NEUTRAL = Pattern.compile("describe|meta|min|max|length|[gl]te?|(non)?(posi|nega)tive"
            + "|finite|safe|multipleOf|step|regex|trim|to(Lower|Upper)Case|(starts|ends)With|includes|nonempty|refine"
            + "|superRefine|check|transform|brand|readonly|strict|strip|passthrough|loose|catchall|shape|ip|openapi|"
            + TEXTS.pattern());

    private final ToolBuilder draft;

    Zod(ToolBuilder draft) {
        this.draft = draft;
    }

    /** A tool's input in any of its forms. */
    ObjectNode input(Value value) {
        boolean written = value.get("type").isText() || value.get("properties") instanceof Fields;
        if (value instanceof Fields && written) {
            return new WrittenSchemas(draft, this::of).of(value);
        }
        if (value.isCall("jsonSchema", "fromJsonSchema", "fromJSONSchema")) {
            return input(value.item(0));
        }
        return value.exists() ? of(value) : ToolBuilder.typed("object");
    }

    private ObjectNode of(Value value) {
        return draft.nested(value, () -> {
            if (value instanceof Fields) {
                return object(value);
            }
            if (value.isCall("zodToJsonSchema", "zod-to-json-schema", "toJSONSchema")) {
                return of(
                        value.item(0).exists() && !(value.item(0) instanceof Fields)
                                ? value.item(0)
                                : value.receiver());
            }
            if (!(value instanceof Call) || !value.receiver().exists()) {
                return unknown(value);
            }
            return LIBRARY.matcher(value.receiver().name()).matches()
                    ? made(value)
                    : changed(of(value.receiver()), value);
        });
    }

    private ObjectNode made(Value call) {
        Value first = call.item(0);
        return switch (call.name()) {
            case "number", "boolean", "null" -> ToolBuilder.typed(call.name());
            case "int", "int32", "bigint" -> ToolBuilder.typed("integer");
            case "object", "strictObject", "looseObject" -> of(first);
            case "array", "set" -> ToolBuilder.array(of(first));
            case "tuple" -> ToolBuilder.array(choices(first));
            case "record" -> ToolBuilder.map(of(call.item(1) instanceof Call ? call.item(1) : first));
            case "enum", "nativeEnum", "literal" -> values(first);
            case "union" -> choices(first);
            case "discriminatedUnion" -> choices(call.item(1));
            case "optional", "nullable", "nullish" -> changed(of(first), call);
            // Zod's versions disagree on whether these may be left out.
            case "any", "unknown" -> Unstated.REQUIRED.mark(Json.object());
            case "preprocess" -> Unstated.REQUIRED.mark(of(call.item(1)));
            default -> TEXTS.matcher(call.name()).matches() ? ToolBuilder.typed("string") : unknown(call);
        };
    }

    private ObjectNode changed(ObjectNode schema, Value call) {
        Value first = call.item(0);
        return switch (call.name()) {
            case "optional", "default", "prefault" ->
                Unstated.REQUIRED.unmark(schema).put(OPTIONAL, true);
            case "pipe" -> Unstated.VALUES.mark(schema);
            case "catch" -> Unstated.REQUIRED.mark(schema);
            case "nullable" -> either(schema, ToolBuilder.typed("null"));
            case "nullish" -> either(schema, ToolBuilder.typed("null").put(OPTIONAL, true));
            case "or" -> either(schema, of(first));
            case "int" -> schema.put("type", "integer");
            case "array" -> ToolBuilder.array(schema);
            case "extend", "safeExtend", "merge", "and" -> ToolBuilder.merge(schema, of(first));
            case "partial", "required", "pick", "omit" -> reshaped(schema, call);
            default -> {
                if (call.receiver().isCall("shape")
                        && schema.path("properties").path(call.name()) instanceof ObjectNode field) {
                    yield field.put(
                            OPTIONAL, !Json.texts(schema.path("required")).contains(call.name()));
                }
                yield NEUTRAL.matcher(call.name()).matches() ? schema : unknown(call);
            }
        };
    }

    private ObjectNode object(Value shape) {
        ObjectNode schema = ToolBuilder.typed("object");
        shape.fields().forEach((name, value) -> {
            ObjectNode field = of(value);
            ToolBuilder.field(schema, name, field, !field.path(OPTIONAL).asBoolean());
        });
        return shape.open() ? draft.unknown(shape.at(), Unstated.FIELDS, schema) : schema;
    }

    private ObjectNode values(Value given) {
        Value list =
                given instanceof Fields ? new Items(List.copyOf(given.fields().values()), given.open()) : given;
        ObjectNode schema =
                draft.allow(Json.object(), list instanceof Literal ? new Items(List.of(list), false) : list);
        return schema.has("enum") ? schema : Unstated.TYPE.mark(schema);
    }

    private ObjectNode choices(Value list) {
        return list instanceof Items && !list.open()
                ? list.items().stream().map(this::of).reduce(Zod::either).orElseGet(Json::object)
                : unknown(list);
    }

    private static ObjectNode either(ObjectNode one, ObjectNode other) {
        boolean optional =
                one.path(OPTIONAL).asBoolean() || other.path(OPTIONAL).asBoolean();
        return ToolBuilder.anyOf(List.of(one, other)).put(OPTIONAL, optional);
    }

    private ObjectNode reshaped(ObjectNode schema, Value call) {
        Value mask = call.item(0);
        if (mask.open() || (mask.exists() && !(mask instanceof Fields))) {
            return unknown(call);
        }
        for (String name : Json.keys(schema.path("properties"))) {
            boolean named = !mask.exists() || mask.fields().containsKey(name);
            if (call.isCall(named ? "omit" : "pick")) {
                schema.withObjectProperty("properties").remove(name);
            } else if (named && call.isCall("partial", "required")) {
                ToolBuilder.field(
                        schema, name, (ObjectNode) schema.path("properties").path(name), call.isCall("required"));
            }
        }
        return schema;
    }

    private ObjectNode unknown(Value value) {
        return Unstated.REQUIRED.mark(draft.unknown(value.at()));
    }
}
