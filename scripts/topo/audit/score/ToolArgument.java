package topo.audit.score;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.JsonSchemas;
import topo.source.CorrectedInputs;

/**
 * One argument of a tool: a parameter, or a field of the request's body.
 *
 * @param name legal for every client, and distinct within the tool
 * @param sourceName as the code spells it; "" for a body that is passed whole
 * @param in {@code body}, or the label of an {@link In}
 * @param schema with its description and default
 */
public record ToolArgument(
        String name, String sourceName, String in, boolean required, boolean inferred, JsonNode schema) {
    private static final String BODY = "body";
    private static final List<String> TIME_FORMATS = List.of("date", "date-time", "time", "duration");

    /** As the code has them. */
    public static List<ToolArgument> of(Feature feature) {
        List<ToolArgument> inputs = new ArrayList<>();
        CorrectedInputs names = new CorrectedInputs();
        for (CodeParameter parameter : feature.handler().parameters()) {
            String in = parameter.in().label();
            if (!CorrectedInputs.isServers(parameter.name(), in)) {
                inputs.add(of(parameter, names.name(parameter.name(), in), !feature.is(Feature.Kind.FUNCTION)));
            }
        }
        JsonNode body = feature.handler().body();
        List<String> required = Json.texts(body.path("required"));
        for (Map.Entry<String, JsonNode> field : body.path("properties").properties()) {
            String name = field.getKey();
            if (!field.getValue().path("readOnly").asBoolean()) {
                inputs.add(new ToolArgument(
                        names.name(name, BODY), name, BODY, required.contains(name), false, field.getValue()));
            }
        }
        if (!body.isEmpty() && body.path("properties").isEmpty()) {
            inputs.add(new ToolArgument(names.ofWholeBody(), "", BODY, true, false, body));
        }
        return inputs;
    }

    /** With the corrections, by name. Fields that are added take the place of a body that was passed whole. */
    static List<ToolArgument> of(Feature feature, JsonNode corrections) {
        List<ToolArgument> inputs = of(feature);
        for (String name : Json.keys(corrections)) {
            String in = corrections.path(name).path("in").asText();
            if (!in.isEmpty() && inputs.stream().noneMatch(input -> input.name.equals(name))) {
                inputs.removeIf(input -> input.sourceName.isEmpty() && in.equals(BODY));
                inputs.add(new ToolArgument(name, name, in, false, false, JsonSchemas.any()));
            }
        }
        return inputs.stream()
                .filter(input -> !corrections.path(input.name).path("omit").asBoolean())
                .map(input -> input.corrected(corrections.path(input.name)))
                .toList();
    }

    public String description() {
        return schema.path("description").asText("");
    }

    public boolean isOpaque() {
        return schema.has(JsonSchemas.OPAQUE) || schema.path("items").has(JsonSchemas.OPAQUE);
    }

    public boolean isUntyped() {
        return !isOpaque() && !schema.has("type") && !schema.has("anyOf") && !schema.has("enum");
    }

    /** An object of which neither the fields nor the type of the values is known. */
    public boolean isShapeless() {
        return schema.path("type").asText().equals("object")
                && !schema.has("properties")
                && !schema.has("additionalProperties");
    }

    public boolean isBinary() {
        return formats(schema).anyMatch("binary"::equals);
    }

    /** Whether its type is a date, a time or a duration, which JSON can carry only as text. */
    public boolean isTime() {
        return formats(schema).anyMatch(TIME_FORMATS::contains);
    }

    /** Whether it is text that its name shows to be a date, and nothing says how to write one. */
    public boolean lacksDateFormat() {
        return schema.path("type").asText().equals("string")
                && Stream.of("format", "pattern", "enum", "default").noneMatch(schema::has)
                && Names.snake(name)
                        .matches("(?:.*_)?(?:date|datetime|timestamp|since|until)|.+ed_at|date_(?:from|to|str\\w*)")
                && !description().matches("(?is).*(?:iso|rfc|yyyy|format|\\d{4}).*");
    }

    /** Those of a schema, of its alternatives and of its items. */
    private static Stream<String> formats(JsonNode schema) {
        Stream<JsonNode> inner = Stream.concat(schema.path("anyOf").valueStream(), schema.optional("items").stream());
        return Stream.concat(Stream.of(schema.path("format").asText()), inner.flatMap(ToolArgument::formats));
    }

    private ToolArgument corrected(JsonNode correction) {
        return new ToolArgument(
                name,
                sourceName,
                correction.path("in").asText(in),
                correction.path("required").asBoolean(required),
                inferred && !correction.has("type"),
                correction.isEmpty() ? schema : CorrectedInputs.schema(schema, correction));
    }

    private static ToolArgument of(CodeParameter parameter, String name, boolean overText) {
        // Whatever the code makes of it, a URL or a command line carries text.
        boolean isText = parameter.schema().isEmpty() && overText;
        ObjectNode schema =
                JsonSchemas.described(isText ? JsonSchemas.string() : parameter.schema(), parameter.description());
        if (parameter.defaultValue() != null) {
            schema.set("default", parameter.defaultValue());
        }
        boolean inferred = (isText || parameter.inferred()) && parameter.in() != In.PATH;
        return new ToolArgument(name, parameter.name(), parameter.in().label(), parameter.required(), inferred, schema);
    }
}
