package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import topo.api.Conversions;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.schema.Alternatives;
import topo.tools.schema.Formats;
import topo.tools.schema.SchemaWriter;
import topo.tools.schema.ValueRules;

/**
 * Reads one argument as its caller meant it, at every depth: a value in quotes as its type, and null as "left out"
 * unless the API takes it. It also finds the faults that a JSON Schema cannot.
 */
final class ValueReader {
    private static final BigDecimal FIRST_INEXACT = BigDecimal.valueOf(1L << 53);
    private static final int DIGITS_OF_A_DOUBLE = 17;

    private final Schemas schemas;
    private final SchemaWriter writer;
    private final Nulls nulls;
    private final List<String> faults;

    /** What becomes of a null inside the value. */
    enum Nulls {
        /** It is left out, and so is an empty text: the value is a parameter. */
        NEVER_SENT,
        SENT_IF_ALLOWED,
        /** It removes its field: the value is part of a merge patch. */
        SENT
    }

    ValueReader(Schemas schemas, SchemaWriter writer, Nulls nulls, List<String> faults) {
        this.schemas = schemas;
        this.writer = writer;
        this.nulls = nulls;
        this.faults = faults;
    }

    /**
     * A missing node for what is left out.
     *
     * @param exact whether its numbers are known not to have passed through a double
     */
    JsonNode read(List<JsonNode> choices, JsonNode given, String place, boolean exact) {
        List<Alternatives> flats = choices.stream()
                .filter(JsonNode::isObject)
                .map(writer::alternatives)
                .toList();
        List<Shape> others = flats.stream()
                .flatMap(flat -> flat.others().stream())
                .map(ValueRules::typed)
                .toList();
        Set<String> types = types(flats, others);
        if (isLeftOut(given, types.isEmpty() || flats.stream().anyMatch(Alternatives::isNullable), others)) {
            return Json.NODES.missingNode();
        }
        if (!exact && !types.isEmpty() && looksRounded(given, types)) {
            faults.add("`" + place + "`: " + given.asText()
                    + " may have been rounded on its way here. Give its exact digits as a string.");
        }
        JsonNode value = Conversions.to(types, given);
        boolean exactInside = exact || given.isTextual();
        if (value.isTextual()) {
            checkFormat(others, types, value.asText(), place);
        } else if (value.isArray()) {
            return items(others, value, place, exactInside);
        } else if (value.isObject()) {
            return fields(choices, flats, value, place, exactInside);
        }
        return value;
    }

    private boolean isLeftOut(JsonNode given, boolean nullable, List<Shape> others) {
        return switch (nulls) {
            case NEVER_SENT ->
                given.isNull()
                        || ("".equals(given.textValue())
                                && others.stream()
                                        .noneMatch(shape ->
                                                ValueRules.values(shape).contains(given)));
            case SENT_IF_ALLOWED -> given.isNull() && !nullable;
            case SENT -> false;
        };
    }

    /** None means any. Where values are listed, their types count. */
    private static Set<String> types(List<Alternatives> flats, List<Shape> others) {
        Set<String> types =
                new HashSet<>(flats.stream().anyMatch(Alternatives::hasObject) ? Set.of("object") : Set.of());
        for (Shape other : others) {
            List<JsonNode> values = other.isArray() ? List.of() : ValueRules.values(other);
            if (values.isEmpty() && other.types().isEmpty()) {
                return Set.of();
            }
            types.addAll(
                    values.isEmpty()
                            ? other.types()
                            : values.stream().map(ValueRules::typeOf).toList());
        }
        return types;
    }

    /** A merge patch replaces a list whole, so inside one a null removes nothing. */
    private JsonNode items(List<Shape> others, JsonNode list, String place, boolean exact) {
        ValueReader reader =
                nulls == Nulls.SENT ? new ValueReader(schemas, writer, Nulls.SENT_IF_ALLOWED, faults) : this;
        List<JsonNode> choices = others.stream()
                .filter(shape ->
                        shape.isArray() && !shape.keyword("prefixItems").isArray())
                .map(Shape::items)
                .toList();
        ArrayNode items = Json.array();
        for (int i = 0; i < list.size(); i++) {
            JsonNode item = reader.read(choices, list.get(i), place + "/" + i, exact);
            if (!item.isMissingNode()) {
                items.add(item);
            }
        }
        return items;
    }

    /** An object of which every field is left out is left out itself. */
    private JsonNode fields(
            List<JsonNode> choices, List<Alternatives> flats, JsonNode object, String place, boolean exact) {
        List<JsonNode> rest = choices.stream()
                .map(choice -> schemas.shape(choice).keyword("additionalProperties"))
                .toList();
        ObjectNode fields = Json.object();
        object.forEachEntry((name, given) -> {
            List<JsonNode> own = flats.stream()
                    .flatMap(flat -> flat.fields().getOrDefault(name, List.of()).stream())
                    .toList();
            JsonNode field = read(own.isEmpty() ? rest : own, given, place + "/" + name, exact);
            if (!field.isMissingNode()) {
                fields.set(name, field);
            }
        });
        if (fields.isEmpty() && !object.isEmpty()) {
            return Json.NODES.missingNode();
        }
        if (choices.size() == 1 && nulls != Nulls.SENT) {
            Variants.unmet(schemas.shape(choices.get(0)), fields, name -> place + "/" + name, schemas)
                    .ifPresent(faults::add);
        }
        return fields;
    }

    private void checkFormat(List<Shape> others, Set<String> types, String text, String place) {
        List<Optional<String>> verdicts = others.stream()
                .filter(shape -> types.contains("string") && ValueRules.fits(Json.NODES.textNode(text), shape.types()))
                .filter(shape -> ValueRules.values(shape).isEmpty()
                        || ValueRules.values(shape).contains(Json.NODES.textNode(text)))
                .map(shape ->
                        ValueRules.values(shape).isEmpty() ? Formats.fault(shape, text) : Optional.<String>empty())
                .toList();
        if (!verdicts.isEmpty() && verdicts.stream().allMatch(Optional::isPresent)) {
            faults.add("`" + place + "`: " + verdicts.get(0).orElseThrow() + ".");
        }
    }

    /** Whether it is beyond 2^53, and written as a double would be: exactly, or in the fewest digits. */
    private static boolean looksRounded(JsonNode given, Set<String> types) {
        if (!given.isNumber()
                || (types.contains("number") && !given.isIntegralNumber())
                || given.decimalValue().abs().compareTo(FIRST_INEXACT) < 0) {
            return false;
        }
        double nearest = given.doubleValue();
        if (Double.isInfinite(nearest)) {
            return false;
        }
        BigDecimal exact = new BigDecimal(nearest);
        BigDecimal shortest = IntStream.rangeClosed(1, DIGITS_OF_A_DOUBLE)
                .mapToObj(digits -> exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)))
                .filter(rounded -> rounded.doubleValue() == nearest)
                .findFirst()
                .orElse(exact);
        return given.decimalValue().compareTo(exact) == 0
                || given.decimalValue().compareTo(shortest) == 0;
    }
}
