package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.base.Json;

/**
 * The field whose value says which variant an object is.
 *
 * @param variants each variant's schema, by that value
 * @param stated whether the source states the values. Otherwise they are the names of the schemas, as OpenAPI has
 *     it, which generated specs often get wrong
 */
public record Discriminator(String field, Map<String, JsonNode> variants, boolean stated) {
    private static final List<String> VALUE_KEYS = List.of("x-ms-discriminator-value", "x-discriminator-value");

    public static Optional<Discriminator> of(Shape shape, Schemas schemas) {
        JsonNode declared = shape.keyword("discriminator");
        String field = declared.isTextual()
                ? declared.asText()
                : declared.path("propertyName").asText("");
        if (field.isEmpty() || shape.variants().isEmpty()) {
            return Optional.empty();
        }
        Map<String, JsonNode> variants = new LinkedHashMap<>();
        Set<JsonNode> mapped = Collections.newSetFromMap(new IdentityHashMap<>());
        declared.path("mapping").forEachEntry((value, target) -> {
            JsonNode variant = Json.object().put("$ref", Schemas.refTo(target.asText()));
            variants.put(value, variant);
            mapped.add(schemas.follow(variant));
        });
        boolean stated = !variants.isEmpty();
        boolean whole = true;
        for (JsonNode variant : shape.variants()) {
            if (!mapped.contains(schemas.follow(variant))) {
                Shape own = schemas.shape(variant);
                List<String> values = statedBy(own, field, schemas);
                stated |= !values.isEmpty();
                whole &= own.variants().isEmpty()
                        && (!values.isEmpty()
                                || !own.name().isEmpty()
                                || own.properties().isEmpty());
                (values.isEmpty() && !own.name().isEmpty() ? List.of(own.name()) : values)
                        .forEach(value -> variants.putIfAbsent(value, variant));
            }
        }
        if (shape.origin().hasNonNull(VALUE_KEYS.get(0))) {
            variants.putIfAbsent(shape.origin().get(VALUE_KEYS.get(0)).asText(), Json.object());
        }
        return variants.isEmpty() ? Optional.empty() : Optional.of(new Discriminator(field, variants, stated && whole));
    }

    /** The variant that an object says it is. */
    public Optional<JsonNode> variantOf(JsonNode object) {
        String value = object.path(field).asText("");
        return Optional.ofNullable(variants.get(value))
                .or(() -> variants.entrySet().stream()
                        .filter(variant -> !stated && variant.getKey().equalsIgnoreCase(value))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** A variant gives its value in an extension, or as the only one that its field allows. */
    private static List<String> statedBy(Shape variant, String field, Schemas schemas) {
        for (String key : VALUE_KEYS) {
            if (variant.origin().hasNonNull(key)) {
                return List.of(variant.origin().get(key).asText());
            }
        }
        JsonNode own = variant.properties().getOrDefault(field, Json.NODES.missingNode());
        List<String> allowed = Json.texts(schemas.shape(own).keyword("enum"));
        return allowed.size() == 1 ? allowed : List.of();
    }
}
