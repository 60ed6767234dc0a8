package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.JsonSchemas;

/** Schemas of Zod, Joi, Yup, TypeBox and fluent-json-schema chains, and of JSON Schema written as a literal. */
final class Validators {
    private static final Pattern PACKAGES = Pattern.compile("zod|joi|yup|typebox|celebrate|fluent-json-schema");
    private static final Set<String> KEYWORDS = Set.of(("type format description enum const default pattern minimum"
                    + " maximum minLength maxLength minItems maxItems required")
            .split(" "));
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
            "date-time");
    private static final int MOST_PARTS = 600;
    private static final int DEEPEST = 12;

    private final JsSchemas shapes;
    private int depth;
    private int parts;

    /** A schema, and whether an object must have a property of it. */
    private record Rule(ObjectNode schema, boolean required) {}

    Validators(JsSchemas shapes) {
        this.shapes = shapes;
    }

    ObjectNode schema(JsValue value) {
        return rule(value).schema();
    }

    private Rule rule(JsValue value) {
        parts = depth == 0 ? 0 : parts + 1;
        if (depth > DEEPEST || parts > MOST_PARTS) {
            return new Rule(JsonSchemas.any(), false);
        }
        depth++;
        try {
            if (value instanceof Symbolic term) {
                return PACKAGES.matcher(term.module()).find()
                        ? chain(term)
                        : new Rule(
                                DocTypes.primitive(term.isCall() ? "" : term.name())
                                        .orElseGet(JsonSchemas::any),
                                false);
            }
            return new Rule(
                    value.getClass() == JsObject.class
                            ? literal(value)
                            : value.string().flatMap(DocTypes::primitive).orElseGet(JsonSchemas::any),
                    false);
        } finally {
            depth--;
        }
    }

    private Rule chain(Symbolic last) {
        Rule rule = new Rule(
                JsonSchemas.any(),
                last.module().contains("zod") || last.module().contains("typebox"));
        boolean inShape = false;
        for (Symbolic step : last.chain()) {
            if (step.isCall()) {
                rule = step(rule, step);
            } else if (inShape) {
                rule = new Rule(
                        JsonSchemas.copy(rule.schema().path("properties").path(step.name())), rule.required());
            }
            inShape = !step.isCall() && step.name().equals("shape");
        }
        return rule;
    }

    private Rule step(Rule rule, Symbolic step) {
        String name = step.name().toLowerCase(Locale.ROOT);
        ObjectNode schema = rule.schema();
        JsValue first = step.argument(0);
        boolean typebox = step.module().contains("typebox");
        // TypeBox takes the schema as an argument where the others call a method on it.
        ObjectNode subject = typebox && name.matches("optional|partial|pick|omit|readonly") ? schema(first) : schema;
        return switch (name) {
            case "optional", "nullish", "notrequired" -> new Rule(subject, false);
            case "required", "exist", "defined" -> new Rule(schema, true);
            case "default" -> {
                Data.json(first).ifPresent(value -> schema.set("default", value));
                yield new Rule(schema, false);
            }
            case "partial", "deeppartial" -> new Rule(ObjectSchemas.requiring(subject, false), rule.required());
            case "pick", "omit" -> {
                JsValue named = step.argument(typebox ? 1 : 0);
                Collection<String> keys =
                        named instanceof JsObject ? named.entries().keySet() : named.strings();
                yield new Rule(
                        ObjectSchemas.only(subject, key -> keys.contains(key) == name.equals("pick")), rule.required());
            }
            case "readonly" -> new Rule(subject, rule.required());
            default -> {
                ObjectNode next = structure(schema, name, step).orElseGet(() -> refined(schema, name, step));
                if (typebox && !(name.equals("object") && step.arguments().size() == 1) && !name.equals("enum")) {
                    keywords(step.argument(step.arguments().size() - 1), next);
                }
                yield new Rule(next, rule.required());
            }
        };
    }

    private Optional<ObjectNode> structure(ObjectNode schema, String name, Symbolic step) {
        JsValue first = step.argument(0);
        return Optional.ofNullable(
                switch (name) {
                    case "object", "strictobject", "looseobject", "keys", "shape", "extend", "append" ->
                        ObjectSchemas.merged(List.of(
                                JsonSchemas.object(),
                                schema,
                                first instanceof Symbolic ? schema(first) : object(first)));
                    case "merge", "and", "concat", "intersection", "intersect", "composite" ->
                        ObjectSchemas.merged(Stream.concat(
                                        Stream.of(schema),
                                        each(step.arguments()).stream().filter(part -> part.has("properties")))
                                .toList());
                    case "prop" -> {
                        Rule inner = rule(step.argument(1));
                        yield JsonSchemas.property(
                                schema, first.string().orElse("?"), inner.schema(), inner.required());
                    }
                    case "array" -> JsonSchemas.array(step.arguments().isEmpty() ? schema : schema(first));
                    case "items", "of" -> JsonSchemas.array(schema(first));
                    case "tuple" -> JsonSchemas.array(JsonSchemas.union(each(List.of(first))));
                    case "record" ->
                        JsonSchemas.map(schema(step.argument(step.arguments().size() > 1 ? 1 : 0)));
                    case "union" -> JsonSchemas.union(each(List.of(first)));
                    case "try" -> JsonSchemas.union(each(step.arguments()));
                    case "discriminatedunion" -> JsonSchemas.union(each(List.of(step.argument(1))));
                    case "or" -> first instanceof Symbolic ? JsonSchemas.union(List.of(schema, schema(first))) : schema;
                    case "enum", "nativeenum", "literal", "oneof" -> schema.setAll(ObjectSchemas.choices(first));
                    case "valid" -> schema.setAll(ObjectSchemas.choices(new JsArray(step.arguments())));
                    case "createzoddto", "lazy" -> shapes.ofValue(first);
                    case "preprocess" -> schema(step.argument(1));
                    default -> null;
                });
    }

    private static ObjectNode refined(ObjectNode schema, String name, Symbolic step) {
        JsValue first = step.argument(0);
        switch (name) {
            case "string", "number", "boolean", "bool", "bigint", "int", "integer", "null" ->
                DocTypes.primitive(name).ifPresent(schema::setAll);
            case "min", "gte", "minimum", "minlength" -> ObjectSchemas.bound(schema, true, first);
            case "max", "lte", "maximum", "maxlength" -> ObjectSchemas.bound(schema, false, first);
            case "describe", "description" -> first.string().ifPresent(text -> schema.put("description", text.strip()));
            case "openapi", "meta" ->
                first.get("description").string().ifPresent(text -> schema.put("description", text));
            default ->
                Optional.ofNullable(FORMATS.get(name)).map(JsonSchemas::string).ifPresent(schema::setAll);
        }
        return schema;
    }

    private List<ObjectNode> each(List<JsValue> values) {
        return new JsArray(values).flat().stream().map(this::schema).toList();
    }

    private ObjectNode object(JsValue fields) {
        ObjectNode object = JsonSchemas.object();
        fields.entries().forEach((name, value) -> {
            Rule rule = rule(value);
            if (!name.contains(JsString.HOLE)) {
                JsonSchemas.property(object, name, rule.schema(), rule.required());
            }
        });
        return object;
    }

    /** JSON Schema, or the shorthand that lists an object's properties. */
    private ObjectNode literal(JsValue value) {
        Map<String, JsValue> entries = value.entries();
        for (String combination : List.of("oneOf", "anyOf", "allOf")) {
            if (entries.get(combination) instanceof JsArray options) {
                return combination.equals("allOf")
                        ? ObjectSchemas.merged(each(List.of(options)))
                        : JsonSchemas.union(each(List.of(options)));
            }
        }
        if (value.get("type").strings().isEmpty()
                && !entries.containsKey("properties")
                && !entries.containsKey("enum")) {
            ObjectNode listed = object(value);
            boolean described = listed.path("properties").valueStream().anyMatch(part -> !part.isEmpty());
            return described && !entries.containsKey("$ref") ? listed : JsonSchemas.any();
        }
        ObjectNode schema = entries.containsKey("properties")
                ? object(value.get("properties")).without("required")
                : JsonSchemas.any();
        keywords(value, schema);
        return entries.containsKey("items") ? schema.set("items", schema(value.get("items"))) : schema;
    }

    private static void keywords(JsValue options, ObjectNode schema) {
        options.entries().forEach((key, value) -> {
            if (KEYWORDS.contains(key) && (!key.equals("required") || value instanceof JsArray)) {
                Data.json(value).ifPresent(json -> schema.set(key, json));
            }
        });
    }
}
