package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.api.survey.CapabilityNotes;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;

/** Capabilities for a designer: the plan's facts in a few lines. What an earlier card has said is not repeated. */
public final class CapabilityDetails {
    private static final int MOST_VALUES = 10;
    private static final int MOST_FIELDS = 60;
    private static final int MOST_INNER_FIELDS = 12;
    private static final int LARGEST_ENVELOPE = 6;

    private final Schemas schemas;
    private final ResponseFields fields;
    private final boolean full;
    private final Set<String> said = new HashSet<>();

    /** A full card has whole descriptions, and the fields within fields. */
    public CapabilityDetails(Schemas schemas, boolean full) {
        this.schemas = schemas;
        this.fields = new ResponseFields(schemas);
        this.full = full;
    }

    public String of(Call action) {
        Operation operation = action.operation();
        List<String> lines = new ArrayList<>();
        lines.add(action.capability().id() + " " + action.effect().label() + " " + operation.ref() + " "
                + action.summary());
        lines.add(Prose.cut(
                String.join(
                        " ",
                        Prose.sentences(operation.description()).stream()
                                .filter(said::add)
                                .toList()),
                full ? 2_500 : 300));
        lines.add("Notes: " + CapabilityNotes.of(operation, action.effect(), schemas)
                + (operation.place().isEmpty() ? "" : "; at " + operation.place()));
        List<String> known = new ArrayList<>();
        for (Argument argument : action.arguments()) {
            JsonNode schema = argument.input().schema();
            String line = "- "
                    + value(
                            argument.key(),
                            argument.input().in() + (argument.isRequired() ? ", required" : ""),
                            schema,
                            argument.input().description());
            if (said.add(line)) {
                lines.add(line);
                lines.addAll(full ? innerLines(argument.key(), schema) : List.of());
            } else {
                known.add(argument.key());
            }
        }
        lines.add(known.isEmpty() ? "" : "- as above: " + String.join(", ", known));
        operation.result().filter(reply -> !reply.mediaType().isEmpty()).ifPresent(reply -> lines.add(result(reply)));
        if (!operation.failures().isEmpty()) {
            lines.add("Fails with: "
                    + String.join(
                            ", ",
                            operation.failures().stream().map(Reply::status).toList()));
        }
        return String.join(
                "\n",
                lines.stream()
                        .map(Prose::oneLine)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }

    private List<String> innerLines(String name, JsonNode schema) {
        Shape shape = schemas.element(schema);
        return schemas.allFields(shape, Direction.REQUEST).entrySet().stream()
                .limit(MOST_FIELDS)
                .map(field -> "- "
                        + value(
                                name + "." + field.getKey(),
                                shape.required().contains(field.getKey()) ? "required" : "optional",
                                field.getValue(),
                                schemas.shape(field.getValue()).description()))
                .toList();
    }

    private String value(String name, String place, JsonNode schema, String description) {
        List<String> values = ValueRules.values(schemas.element(schema)).stream()
                .map(ValueRules::shown)
                .toList();
        Set<String> inner =
                schemas.allFields(schemas.element(schema), Direction.REQUEST).keySet();
        return name + " (" + place + ", " + TypeNotation.outline(schemas.shape(schema), schemas)
                + (values.isEmpty() ? "" : ": " + Prose.some(values, MOST_VALUES))
                + (inner.isEmpty()
                        ? ""
                        : " of " + Prose.some(inner, name.equals("body") ? MOST_FIELDS : MOST_INNER_FIELDS))
                + ") " + (full ? Prose.cut(Prose.plain(description), 240) : Prose.firstSentence(description, 80));
    }

    private String result(Reply reply) {
        Map<String, JsonNode> top = fields.fields(reply.schema());
        List<String> names = new ArrayList<>();
        top.forEach((name, field) -> {
            Set<String> inner = fields.fields(field).keySet();
            boolean envelope = top.size() <= LARGEST_ENVELOPE;
            names.add(
                    inner.isEmpty() || !(full || envelope)
                            ? name
                            : name + ".{" + Prose.some(inner, envelope ? MOST_FIELDS : MOST_INNER_FIELDS) + "}");
        });
        String listed = Prose.some(names, full ? names.size() : MOST_FIELDS);
        return "Returns " + TypeNotation.outline(schemas.shape(reply.schema()), schemas)
                + (names.isEmpty() ? " as " + reply.mediaType() : said.add(listed) ? ": " + listed : ", as above");
    }
}
