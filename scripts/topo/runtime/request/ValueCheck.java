package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import topo.api.Conversions;
import topo.api.Schemas;
import topo.base.Json;
import topo.base.text.Prose;
import topo.runtime.request.ValueReader.Nulls;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.Detail;
import topo.tools.schema.SchemaWriter;
import topo.tools.schema.ValueRules;

/** Checks one argument against its own full schema, of which the tool may show only a part. */
final class ValueCheck {
    private static final int MOST_FAULTS = 8;
    private static final int LONGEST_FAULT = 600;

    private final Schemas schemas;
    private final SchemaWriter writer;
    private final Map<String, Schema> validators = new HashMap<>();
    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemaRegistryConfig(SchemaRegistryConfig.builder()
                    .locale(Locale.ENGLISH)
                    .formatAssertionsEnabled(false)
                    .build()));

    ValueCheck(Schemas schemas) {
        this.schemas = schemas;
        writer = new SchemaWriter(schemas);
    }

    /** The value to send, or a missing node if it is left out. Its faults are added to the list. */
    JsonNode read(Argument argument, JsonNode given, Nulls nulls, boolean exact, List<String> faults) {
        List<String> own = new ArrayList<>();
        JsonNode value = new ValueReader(schemas, writer, nulls, own)
                .read(argument.input().schemas(), given, argument.name(), exact);
        if (!value.isMissingNode() && !value.isNull()) {
            validator(argument, value).validate(nulls == Nulls.SENT ? withoutRemovals(value) : value).stream()
                    .filter(error -> nulls != Nulls.SENT || !"required".equals(error.getKeyword()))
                    .forEach(error -> own.add(fault(argument, error)));
        }
        own.stream()
                .distinct()
                .limit(MOST_FAULTS)
                .map(fault -> Prose.cut(fault, LONGEST_FAULT))
                .forEach(faults::add);
        return value;
    }

    /** Whether a value says nothing: it is empty, or the argument's default. Without one, false and 0 are that. */
    boolean isIdle(Argument argument, JsonNode given) {
        JsonNode schema = schema(argument);
        JsonNode usual = argument.fallback().isMissingNode()
                ? schemas.shape(argument.input().schema()).keyword("default")
                : argument.fallback();
        JsonNode value = Conversions.to(Set.copyOf(Json.texts(schema.path("type"))), given);
        if (value.isContainerNode()) {
            return value.equals(usual)
                    || value.valueStream().allMatch(inner -> inner.isNull() || "".equals(inner.textValue()));
        }
        String text = value.asText();
        boolean stated = !usual.isMissingNode() && !usual.isNull();
        return text.isEmpty() || (stated ? text.equals(usual.asText()) : !value.isTextual() && text.matches("false|0"));
    }

    /** A merge patch is a part of an object, and its nulls are no values. */
    private static JsonNode withoutRemovals(JsonNode patch) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode rest = Json.object().setAll(Json.map(patch, ValueCheck::withoutRemovals));
        return rest.removeIf(JsonNode::isNull);
    }

    /** Such as {@code an integer} or {@code one of: open, closed}. */
    String allowed(Argument argument) {
        JsonNode schema = schema(argument);
        List<String> values =
                schema.path("enum").valueStream().map(ValueRules::shown).toList();
        if (!values.isEmpty()) {
            return "one of: " + Prose.some(values, ValueRules.MOST_LISTED);
        }
        String types = String.join(" or ", Json.texts(schema.path("type")));
        return types.isEmpty() ? "a value" : (types.matches("[aio].*") ? "an " : "a ") + types;
    }

    /** A validator is costly to build and to keep, so it is shared, and knows only the fields that the value has. */
    private Schema validator(Argument argument, JsonNode value) {
        JsonNode schema = pruned(schema(argument), List.of(value));
        return validators.computeIfAbsent(Json.compact(schema), text -> registry.getSchema(schema));
    }

    private static JsonNode pruned(JsonNode schema, List<JsonNode> values) {
        ObjectNode rest = Json.object();
        schema.forEachEntry((key, rule) -> rest.set(
                key,
                switch (key) {
                    case "properties" -> prunedFields(rule, values);
                    case "anyOf" -> Json.array().addAll(Json.list(rule, choice -> pruned(choice, values)));
                    case "items", "additionalProperties" ->
                        pruned(
                                rule,
                                values.stream().flatMap(JsonNode::valueStream).toList());
                    default -> rule;
                }));
        return rest;
    }

    private static JsonNode prunedFields(JsonNode fields, List<JsonNode> values) {
        ObjectNode given = Json.object();
        fields.forEachEntry((name, field) -> {
            List<JsonNode> inner = values.stream()
                    .filter(value -> value.has(name))
                    .map(value -> value.get(name))
                    .toList();
            if (!inner.isEmpty()) {
                given.set(name, pruned(field, inner));
            }
        });
        return given;
    }

    private JsonNode schema(Argument argument) {
        return writer.write(argument.input().schemas(), Detail.EXACT);
    }

    private static String fault(Argument argument, Error error) {
        return Prose.stopped("`" + argument.name() + error.getInstanceLocation() + "`: " + error.getMessage());
    }
}
