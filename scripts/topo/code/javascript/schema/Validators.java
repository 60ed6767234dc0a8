package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.model.Unstated;
import topo.code.syntax.Node;

/** Schemas of Zod, Joi, Yup, TypeBox and fluent-json-schema chains. */
final class Validators {
    private static final Pattern PACKAGES = Pattern.compile("zod|joi|yup|typebox|celebrate|fluent-json-schema");

    private static final Map<String, String> FORMATS = Map.of(
            "email",
            "email",
            "uuid",
            "uuid",
            "guid",
            "uuid",
            "url",
            "uri",
            "uri",
            "uri",
            "datetime",
            "date-time",
            "date",
            "date",
            "time",
            "time",
            "duration",
            "duration");

    /** Methods that leave the type, the values and the fields as they are. */
    private static final Pattern NEUTRAL =
            Pattern.compile("length|[gl]t|(non)?(posi|nega)tive|finite|safe|multipleof|step|regex|trim"
                    + "|to(lower|upper)case|(starts|ends)with|includes|nonempty"
                    + "|(super)?refine|check|transform|brand|strict|strip|passthrough|loose|catchall");

    private static final int MOST_PARTS = 2_000;
    private static final int DEEPEST = 12;

    private final JsSchemas shapes;
    private final JsSchemas.Doubts doubts;
    private int depth;
    private int parts;

    /** A schema, whether an object must have a property of it, and whether null will do as well. */
    private record Rule(ObjectNode schema, boolean required, boolean nullable) {
        Rule with(ObjectNode other) {
            return new Rule(other, required, nullable);
        }

        ObjectNode whole() {
            return nullable && !schema.isEmpty() ? JsonSchemas.nullable(schema) : schema;
        }
    }

    Validators(JsSchemas shapes, JsSchemas.Doubts doubts) {
        this.shapes = shapes;
        this.doubts = doubts;
    }

    static String nameOf(JsValue unknown) {
        return Strings.first(unknown instanceof Symbolic term ? term.path() : "", "a computed value");
    }

    ObjectNode schema(JsValue value) {
        return rule(value).whole();
    }

    /** Takes an object's validator, or a plain object of validators, into which others may be spread. */
    ObjectNode object(JsValue fields) {
        return object(fields, at(fields));
    }

    private ObjectNode object(JsValue fields, Node at) {
        if (!(fields instanceof JsObject plain)) {
            ObjectNode made = fields instanceof Symbolic term && isValidator(term) ? schema(fields) : JsonSchemas.any();
            if (fields.isKnown() || (made.path("type").asText().equals("object") && !Unstated.FIELDS.isOn(made))) {
                return fields.isKnown() ? JsonSchemas.object() : made;
            }
            return doubted(at, JsonSchemas.object().put(JsonSchemas.UNKNOWN_FIELDS, nameOf(fields)), Unstated.FIELDS);
        }
        ObjectNode own = JsonSchemas.object();
        plain.entries().forEach((name, value) -> {
            if (name.equals(JsString.UNKNOWN_NAME)) {
                own.setAll(object(Symbolic.UNKNOWN));
            } else {
                Rule rule = rule(value);
                JsonSchemas.property(own, name, rule.whole(), rule.required());
            }
        });
        return ObjectSchemas.merged(Stream.concat(
                        plain.gaps().stream().map(gap -> object(gap.source(), gap.at())), Stream.of(own))
                .toList());
    }

    private Rule rule(JsValue value) {
        parts = depth == 0 ? 0 : parts + 1;
        if (depth > DEEPEST || parts > MOST_PARTS) {
            return new Rule(unknown(Node.NONE, JsonSchemas.any()), false, false);
        }
        depth++;
        try {
            if (value instanceof Symbolic term && isValidator(term)) {
                return chain(term);
            }
            String type = value instanceof Symbolic term && !term.isCall()
                    ? term.name()
                    : value.string().orElse("");
            ObjectNode schema = value.getClass() == JsObject.class
                    ? SchemaLiterals.schema(value, this)
                    : DocTypes.primitive(type).orElseGet(JsonSchemas::any);
            return new Rule(unknown(at(value), schema), false, false);
        } finally {
            depth--;
        }
    }

    private static boolean isValidator(Symbolic term) {
        return isZod(term) || PACKAGES.matcher(term.module()).find();
    }

    /** Many packages pass Zod on, under its usual names. */
    private static boolean isZod(Symbolic term) {
        return term.module().contains("zod") || term.path().matches("(z|zod)\\..*|zodToJsonSchema");
    }

    private Rule chain(Symbolic last) {
        boolean required = isZod(last) || last.module().contains("typebox");
        Rule rule = new Rule(JsonSchemas.any(), required, false);
        for (Symbolic step : last.chain()) {
            if (step.isCall()) {
                rule = step(rule, step);
            } else if (step.parent().name().equals("shape") && !step.parent().isCall()) {
                JsonNode field = rule.schema().path("properties").path(step.name());
                rule = new Rule(
                        field.isObject() ? field.deepCopy() : unknown(Node.NONE, JsonSchemas.any()),
                        ObjectSchemas.isRequired(rule.schema(), step.name()),
                        false);
            }
        }
        return rule;
    }

    private Rule step(Rule before, Symbolic step) {
        String name = step.name().toLowerCase(Locale.ROOT);
        JsValue first = step.argument(0);
        boolean typebox = step.module().contains("typebox");
        // TypeBox always takes the schema as an argument, and Zod may, where the others call a method on it.
        boolean wraps = name.matches("optional|nullable|nullish|readonly")
                ? first instanceof Symbolic
                : typebox && name.matches("partial|required|pick|omit");
        Rule rule = wraps ? rule(first) : before;
        ObjectNode schema = rule.schema();
        JsValue mask = step.argument(wraps ? 1 : 0);
        List<String> keys =
                mask instanceof JsObject ? List.copyOf(mask.entries().keySet()) : mask.strings();
        if (name.matches("partial|pick|omit") && !mask.isKnown()) {
            return rule.with(unknown(step.node(), schema));
        }
        // For Joi and Yup, it is the object that is required, and not its fields.
        return switch (name.equals("required") && !isZod(step) && !typebox ? "defined" : name) {
            case "optional", "notrequired" -> new Rule(optional(schema), false, rule.nullable());
            case "nullish" -> new Rule(optional(schema), false, true);
            case "nullable" -> new Rule(schema, rule.required(), true);
            case "allow" ->
                new Rule(
                        schema,
                        rule.required(),
                        rule.nullable() || step.arguments().contains(Scalar.NOTHING));
            case "defined", "exist", "nonoptional" -> new Rule(schema, true, rule.nullable());
            case "default", "prefault" -> {
                Data.json(first).ifPresent(value -> schema.set("default", value));
                yield new Rule(optional(schema), false, rule.nullable());
            }
            case "catch" -> new Rule(unsaid(schema, Unstated.REQUIRED), false, rule.nullable());
            case "partial", "deeppartial", "required" ->
                rule.with(ObjectSchemas.requiring(
                        schema, key -> keys.isEmpty() || keys.contains(key), name.equals("required")));
            case "pick" -> rule.with(ObjectSchemas.picked(schema, keys));
            case "omit" -> rule.with(ObjectSchemas.only(schema, key -> !keys.contains(key)));
            case "readonly" -> rule;
            case "array" ->
                step.arguments().isEmpty()
                        ? new Rule(JsonSchemas.array(rule.whole()), rule.required() || !schema.isEmpty(), false)
                        : rule.with(withOptions(JsonSchemas.array(schema(first)), step));
            case "union" -> {
                Rule either = union(rules(List.of(first)), rule.required());
                yield either.with(withOptions(either.schema(), step));
            }
            case "try" -> union(rules(step.arguments()), rule.required());
            case "discriminatedunion" -> union(rules(List.of(step.argument(1))), rule.required());
            case "or" -> first instanceof Symbolic ? union(List.of(rule, rule(first)), rule.required()) : rule;
            default ->
                rule.with(
                        withOptions(structure(schema, name, step).orElseGet(() -> refined(schema, name, step)), step));
        };
    }

    private static Rule union(List<Rule> options, boolean required) {
        List<ObjectNode> schemas = options.stream().map(Rule::schema).toList();
        boolean nullable = options.stream().anyMatch(Rule::nullable)
                || (schemas.size() > 1 && schemas.contains(JsonSchemas.of("null")));
        return new Rule(JsonSchemas.union(schemas), required && options.stream().allMatch(Rule::required), nullable);
    }

    private Optional<ObjectNode> structure(ObjectNode schema, String name, Symbolic step) {
        JsValue first = step.argument(0);
        return Optional.ofNullable(
                switch (name) {
                    case "object", "strictobject", "looseobject", "keys", "shape", "extend", "safeextend", "append" ->
                        ObjectSchemas.merged(List.of(
                                JsonSchemas.object(),
                                schema.isEmpty() ? schema : object(step.parent(), schema),
                                object(first)));
                    case "merge", "and", "concat", "intersection", "intersect", "composite" ->
                        ObjectSchemas.merged(Stream.concat(
                                        Stream.of(schema.isEmpty() ? schema : object(step.parent(), schema)),
                                        new JsArray(step.arguments())
                                                .flat().stream()
                                                        .filter(Symbolic.class::isInstance)
                                                        .map(this::object))
                                .toList());
                    case "prop" -> {
                        Rule inner = rule(step.argument(1));
                        yield JsonSchemas.property(schema, first.string().orElse("?"), inner.whole(), inner.required());
                    }
                    case "items", "of", "set" -> JsonSchemas.array(schema(first));
                    case "tuple" ->
                        JsonSchemas.array(union(rules(List.of(first)), true).whole());
                    case "record" ->
                        JsonSchemas.map(schema(step.argument(1) instanceof Symbolic ? step.argument(1) : first));
                    case "enum", "nativeenum", "literal", "oneof" -> choices(schema, first, step);
                    case "valid" -> choices(schema, new JsArray(step.arguments()), step);
                    case "createzoddto", "lazy" -> shapes.ofValue(first);
                    case "zodtojsonschema", "tojsonschema", "" -> first instanceof Symbolic ? schema(first) : null;
                    // Zod's versions disagree on whether these may be left out.
                    case "preprocess" -> unsaid(schema(step.argument(1)), Unstated.REQUIRED);
                    case "any", "unknown" -> unsaid(schema, Unstated.REQUIRED);
                    case "pipe" -> unsaid(schema, Unstated.VALUES);
                    default -> null;
                });
    }

    private ObjectNode refined(ObjectNode schema, String name, Symbolic step) {
        JsValue first = step.argument(0);
        switch (name) {
            case "string", "number", "boolean", "bool", "bigint", "int", "integer", "null" ->
                DocTypes.primitive(name).ifPresent(schema::setAll);
            case "cuid", "cuid2", "ulid", "nanoid", "base64", "ip", "ipv4", "ipv6" -> schema.put("type", "string");
            case "min", "gte", "minimum", "minlength" -> ObjectSchemas.bound(schema, true, first);
            case "max", "lte", "maximum", "maxlength" -> ObjectSchemas.bound(schema, false, first);
            case "describe", "description", "openapi", "meta" ->
                first.string()
                        .or(first.get("description")::string)
                        .filter(any -> name.startsWith("d") || first instanceof JsObject)
                        .ifPresent(text -> schema.put("description", text.strip()));
            default -> {
                // On its own, date() takes a Date, which JSON writes with a time.
                boolean instant = name.equals("date")
                        && schema.isEmpty()
                        && !step.parent().name().equals("iso");
                if (FORMATS.containsKey(name)) {
                    schema.setAll(JsonSchemas.string(instant ? "date-time" : FORMATS.get(name)));
                } else if (!NEUTRAL.matcher(name).matches() && !name.equals("tojsonschema")) {
                    unknown(step.node(), schema);
                }
            }
        }
        return schema;
    }

    /** What is built on, which has more fields unless it is known to be an object. */
    private ObjectNode object(Symbolic base, ObjectNode schema) {
        return schema.has("anyOf") || Unstated.TYPE.isOn(schema)
                ? JsonSchemas.object().put(JsonSchemas.UNKNOWN_FIELDS, nameOf(base))
                : schema;
    }

    private ObjectNode choices(ObjectNode schema, JsValue values, Symbolic step) {
        ObjectNode allowed = schema.setAll(ObjectSchemas.choices(values));
        return allowed.has("enum") ? allowed : doubted(step.node(), allowed, Unstated.TYPE, Unstated.VALUES);
    }

    /** TypeBox takes JSON Schema's keywords as a last argument. */
    private static ObjectNode withOptions(ObjectNode schema, Symbolic step) {
        int last = step.arguments().size() - 1;
        if (step.module().contains("typebox") && !(last == 0 && step.name().matches("Object|Enum"))) {
            SchemaLiterals.keywords(step.argument(last), schema);
        }
        return schema;
    }

    private List<Rule> rules(List<JsValue> values) {
        return new JsArray(values).flat().stream().map(this::rule).toList();
    }

    private static ObjectNode optional(ObjectNode schema) {
        return Unstated.REQUIRED.unmark(schema);
    }

    private ObjectNode unknown(Node at, ObjectNode schema) {
        return doubted(at, schema, Unstated.TYPE, Unstated.VALUES, Unstated.FIELDS, Unstated.REQUIRED);
    }

    /** For what the code shows in full, and the library leaves open. */
    private ObjectNode unsaid(ObjectNode schema, Unstated aspect) {
        return shapes.flow().isExact() ? aspect.mark(schema) : schema;
    }

    private ObjectNode doubted(Node at, ObjectNode schema, Unstated... aspects) {
        Stream.of(aspects).forEach(aspect -> doubts.note(at, aspect, schema));
        return schema;
    }

    private static Node at(JsValue value) {
        return value instanceof Symbolic term ? term.node() : Node.NONE;
    }
}
