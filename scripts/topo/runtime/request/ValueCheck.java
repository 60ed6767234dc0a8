package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import topo.api.Schemas;
import topo.base.Json;
import topo.base.text.Prose;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.Detail;
import topo.tools.schema.SchemaWriter;
import topo.tools.schema.ValueRules;

/** Checks one argument against its own full schema, of which the tool may show only a part. */
final class ValueCheck {
    private static final int MOST_FAULTS = 8;
    private static final int LONGEST_FAULT = 600;

    private final SchemaWriter writer;
    private final IdentityHashMap<Argument, Schema> compiled = new IdentityHashMap<>();
    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemaRegistryConfig(SchemaRegistryConfig.builder()
                    .locale(Locale.ENGLISH)
                    .formatAssertionsEnabled(true)
                    .build()));

    ValueCheck(Schemas schemas) {
        writer = new SchemaWriter(schemas);
    }

    List<String> faults(Argument argument, JsonNode value) {
        return compiled.computeIfAbsent(argument, key -> registry.getSchema(schema(key))).validate(value).stream()
                .map(error -> fault(argument, error))
                .distinct()
                .limit(MOST_FAULTS)
                .toList();
    }

    /** JSON Schema takes 7.0 for an integer, and few APIs do. */
    JsonNode normal(Argument argument, JsonNode value) {
        List<String> types = Json.texts(schema(argument).path("type"));
        boolean whole = value.isBigDecimal() && value.canConvertToExactIntegral() && value.canConvertToLong();
        return whole && types.contains("integer") && !types.contains("number")
                ? Json.NODES.numberNode(value.longValue())
                : value;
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

    private JsonNode schema(Argument argument) {
        return writer.write(argument.input().schemas(), Detail.EXACT);
    }

    private static String fault(Argument argument, Error error) {
        String message = error.getMessage().replaceFirst("^does not match the \\S+ pattern (?=must be)", "");
        return Prose.stopped(
                Prose.cut("`" + argument.name() + error.getInstanceLocation() + "`: " + message, LONGEST_FAULT));
    }
}
