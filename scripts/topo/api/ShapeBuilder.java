package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import topo.base.Json;

/** Merges one schema with what it refers to and its {@code allOf} parts, into a {@link Shape}. */
@SuppressWarnings("ReferenceEquality") // A schema is known by its node: equal trees elsewhere are other schemas.
final class ShapeBuilder {
    private static final Set<String> JSON_TYPES =
            Set.of("string", "number", "integer", "boolean", "array", "object", "null");
    private static final Map<String, String> TYPE_SPELLINGS = Map.of(
            "file",
            "string",
            "int",
            "integer",
            "long",
            "integer",
            "float",
            "number",
            "double",
            "number",
            "bool",
            "boolean",
            "date",
            "string",
            "datetime",
            "string");
    private static final Set<String> STRUCTURE =
            Set.of("$ref", "allOf", "oneOf", "anyOf", "properties", "required", "type");
    private static final Set<String> LOWER_BOUNDS = Set.of("minimum", "exclusiveMinimum", "minLength", "minItems");
    private static final Set<String> UPPER_BOUNDS = Set.of("maximum", "exclusiveMaximum", "maxLength", "maxItems");

    private static final Set<String> NUMBER_OR_FLAG = Set.of("number", "boolean");
    private static final Set<String> OTHER_LIMITS = Set.of("multipleOf", "minProperties", "maxProperties");

    private final Schemas schemas;
    private final JsonNode schema;
    private final Set<String> types = new LinkedHashSet<>();
    private final Map<String, JsonNode> keywords = new HashMap<>();
    private final Map<String, JsonNode> properties = new LinkedHashMap<>();
    private final Set<String> required = new LinkedHashSet<>();
    private final List<JsonNode> variants = new ArrayList<>();
    private String name = "";
    private JsonNode origin;

    ShapeBuilder(Schemas schemas, JsonNode schema) {
        this.schemas = schemas;
        this.schema = schema;
        this.origin = schema;
    }

    Shape build() {
        List<Shape> parts = new ArrayList<>();
        if (schema.path("$ref").isTextual()) {
            parts.add(referenced(schema.path("$ref").asText()));
        }
        schema.path("allOf").forEach(part -> parts.add(schemas.shape(part)));
        List<JsonNode> choices = choices();
        if (choices.size() == 1) {
            parts.add(schemas.shape(choices.remove(0)));
        }
        List<Shape> solid = parts.stream().filter(ShapeBuilder::hasStructure).toList();
        boolean alias = solid.size() == 1 && !schema.has("properties") && !schema.has("required");
        if (alias && choices.isEmpty()) {
            name = solid.get(0).name();
            origin = solid.get(0).origin();
        }
        parts.forEach(part -> inherit(part, alias));
        variants.addAll(choices);
        addOwnKeywords();
        addOwnProperties();
        addSubtypes();
        settleContent();
        settleTypes();
        settleDefault();
        return new Shape(name, origin, types, keywords, properties, required, variants);
    }

    private Shape referenced(String ref) {
        Shape to = schemas.shape(schemas.target(ref));
        String named = Schemas.nameIn(ref).isEmpty() ? to.name() : Schemas.nameIn(ref);
        return new Shape(named, to.origin(), to.types(), to.keywords(), to.properties(), to.required(), to.variants());
    }

    private static boolean hasStructure(Shape shape) {
        return !shape.types().isEmpty()
                || !shape.variants().isEmpty()
                || !shape.required().isEmpty();
    }

    /** The alternatives, where one that only allows null becomes the nullability of the rest. */
    private List<JsonNode> choices() {
        List<JsonNode> choices = new ArrayList<>();
        for (String key : List.of("oneOf", "anyOf")) {
            for (JsonNode choice : schema.path(key)) {
                // OpenAPI 3.0 has no null type, and generators write this object in its place.
                boolean standIn = choice.size() == 2
                        && choice.path("nullable").asBoolean(false)
                        && choice.path("type").asText("").equals("object")
                        && schema.path(key).size() == 2
                        && schema.path(key).path(0).has("$ref");
                if (standIn || choice.path("type").asText("").equals("null")) {
                    keywords.put("nullable", Json.NODES.booleanNode(true));
                } else {
                    choices.add(choice);
                }
            }
        }
        return choices;
    }

    private void inherit(Shape part, boolean alias) {
        narrowTypes(part.types());
        part.keywords().forEach((key, value) -> {
            if (alias || !key.equals("discriminator")) {
                addKeyword(key, value);
            }
        });
        part.properties().forEach((key, value) -> properties.merge(key, value, schemas::both));
        required.addAll(part.required());
        // One that extends a base is among that base's variants, not a choice between them.
        boolean extendsBase = (!alias
                        && part.keywords().containsKey("discriminator")
                        && !part.properties().isEmpty())
                || part.variants().stream().anyMatch(variant -> schemas.follow(variant) == schema);
        if (extendsBase) {
            name = "";
            origin = schema;
            keywords.remove("discriminator");
        } else {
            part.variants().stream()
                    .filter(variant -> variants.stream().noneMatch(known -> known == variant))
                    .toList()
                    .forEach(variants::add);
        }
    }

    private void addOwnKeywords() {
        Set<String> own = new LinkedHashSet<>();
        for (String type : Json.texts(schema.path("type"))) {
            String word = type.toLowerCase(Locale.ROOT);
            own.add(TYPE_SPELLINGS.getOrDefault(word, word));
            if (word.equals("file")) {
                keywords.put("format", Json.NODES.textNode("binary"));
            }
        }
        own.retainAll(JSON_TYPES);
        // A type beside a reference can narrow it, but not make it something else.
        if (!schema.has("$ref") || types.isEmpty() || !Collections.disjoint(types, own)) {
            narrowTypes(own);
        }
        for (Map.Entry<String, JsonNode> field : schema.properties()) {
            if (!STRUCTURE.contains(field.getKey())) {
                addKeyword(field.getKey(), own(field.getKey()));
            }
        }
        if (schema.has("const")) {
            keywords.put("enum", Json.array().add(schema.get("const")));
        }
        makeExclusive("minimum", "exclusiveMinimum");
        makeExclusive("maximum", "exclusiveMaximum");
    }

    /** A limit counts although it is in quotes. */
    private JsonNode own(String key) {
        boolean limit = LOWER_BOUNDS.contains(key) || UPPER_BOUNDS.contains(key) || OTHER_LIMITS.contains(key);
        return limit ? Conversions.to(NUMBER_OR_FLAG, schema.path(key)) : schema.path(key);
    }

    private void addOwnProperties() {
        for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
            properties.merge(field.getKey(), field.getValue(), schemas::both);
            if (field.getValue().path("required").booleanValue()) {
                required.add(field.getKey());
            }
        }
        if (schema.path("required").isArray()) {
            required.addAll(Json.texts(schema.path("required")));
        }
    }

    /** A discriminator without {@code oneOf} stands for the schemas that it maps to, or that extend this one. */
    private void addSubtypes() {
        if (!variants.isEmpty() || !schema.has("discriminator")) {
            return;
        }
        Set<String> refs = new LinkedHashSet<>();
        for (JsonNode mapped : schema.path("discriminator").path("mapping")) {
            refs.add(Schemas.refTo(mapped.asText()));
        }
        schemas.heirs(schema).forEach(heir -> refs.add(heir.path("$ref").asText()));
        for (String ref : refs) {
            if (schemas.target(ref).isObject() && schemas.target(ref) != schema) {
                variants.add(Json.object().put("$ref", ref));
            }
        }
        if (!variants.isEmpty()) {
            // The base by itself stays a valid value.
            variants.add(Json.object().put("type", "object"));
        }
    }

    /** OpenAPI 3.1 says with these keywords what earlier versions say with a format. */
    private void settleContent() {
        String content = schema.path("contentMediaType").asText("");
        if (schema.path("contentEncoding").asText("").equalsIgnoreCase("base64")) {
            keywords.putIfAbsent("format", Json.NODES.textNode("byte"));
        } else if (Body.isBytes(content) && !schema.has("contentEncoding") && properties.isEmpty()) {
            keywords.put("format", Json.NODES.textNode("binary"));
        }
    }

    private void settleDefault() {
        JsonNode allowed = keywords.getOrDefault("enum", Json.NODES.missingNode());
        keywords.computeIfPresent(
                "default",
                (key, value) -> allowed.valueStream().anyMatch(value::equals) ? value : Conversions.to(types, value));
    }

    private void settleTypes() {
        if (types.isEmpty() && !properties.isEmpty()) {
            types.add("object");
        } else if (types.isEmpty() && keywords.containsKey("items")) {
            types.add("array");
        }
        if (!types.contains("object") && !properties.isEmpty()) {
            placeStrayFields();
        }
        JsonNode no = Json.NODES.booleanNode(false);
        if (keywords.getOrDefault("x-nullable", no).asBoolean(false)) {
            keywords.put("nullable", Json.NODES.booleanNode(true));
        }
        if (!types.isEmpty() && keywords.getOrDefault("nullable", no).asBoolean(false)) {
            types.add("null");
        }
    }

    /**
     * Only an object can have fields. On a list, they are its items' if those have none. Otherwise the source says
     * two things, and both stand.
     */
    private void placeStrayFields() {
        JsonNode items = keywords.getOrDefault("items", Json.object());
        Shape item = schemas.shape(items);
        if (types.contains("array")
                && item.properties().isEmpty()
                && item.variants().isEmpty()
                && Set.of("object").containsAll(item.types())) {
            ObjectNode described = Json.object().set("required", Json.array(required));
            described.putObject("properties").setAll(properties);
            keywords.put("items", described);
            properties.clear();
            required.clear();
        } else {
            types.add("object");
        }
    }

    private void narrowTypes(Set<String> more) {
        Set<String> shared = new LinkedHashSet<>(types);
        shared.retainAll(more);
        if (!more.isEmpty()) {
            types.clear();
            types.addAll(shared.isEmpty() ? more : shared);
        }
    }

    private void addKeyword(String key, JsonNode value) {
        JsonNode old = keywords.getOrDefault(key, value);
        JsonNode merged = value;
        if (old.isNumber() && value.isNumber()) {
            int order = old.decimalValue().compareTo(value.decimalValue());
            boolean tighter = (order > 0 && LOWER_BOUNDS.contains(key)) || (order < 0 && UPPER_BOUNDS.contains(key));
            merged = tighter ? old : value;
        } else if (key.equals("items") && old.isObject() && value.isObject()) {
            merged = schemas.both(old, value);
        } else if (key.equals("enum") && old != value) {
            merged = common(old, value);
        }
        keywords.put(key, merged);
    }

    /** OpenAPI 3.0 marks a bound as exclusive with a flag beside it. */
    private void makeExclusive(String bound, String exclusive) {
        if (own(exclusive).isBoolean()) {
            keywords.remove(exclusive);
            if (own(exclusive).booleanValue() && own(bound).isNumber()) {
                keywords.remove(bound);
                keywords.put(exclusive, own(bound));
            }
        }
    }

    private static JsonNode common(JsonNode earlier, JsonNode later) {
        Set<JsonNode> allowed = new LinkedHashSet<>();
        earlier.forEach(allowed::add);
        ArrayNode common = Json.array();
        later.valueStream().filter(allowed::contains).forEach(common::add);
        return common.isEmpty() ? later : common;
    }
}
