package topo.render.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.survey.Notes;
import topo.text.Prose;
import topo.tools.Action;
import topo.tools.ResponseFields;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;

/** One capability in full, for a designer: the plan's facts in a few lines. */
public final class Card {
    private static final int DESCRIPTION = 500;
    private static final int MEANING = 90;
    private static final int MOST_VALUES = 10;
    private static final int MOST_FIELDS = 60;
    private static final int MOST_INNER_FIELDS = 12;

    private Card() {}

    public static String of(Action action, Schemas schemas) {
        Operation operation = action.operation();
        ResponseFields fields = new ResponseFields(schemas);
        List<String> lines = new ArrayList<>();
        lines.add(action.capability().id() + " " + action.effect().label() + " " + operation.ref() + " "
                + action.summary());
        lines.add(Prose.cut(String.join(" ", Prose.sentences(operation.description())), DESCRIPTION));
        lines.add("Domain: " + action.capability().domain() + ". Notes: "
                + Notes.of(operation, action.effect(), schemas) + "."
                + (operation.place().isEmpty() ? "" : " At " + operation.place() + "."));
        action.arguments().forEach(argument -> lines.add("- " + argument(argument, schemas)));
        operation
                .result()
                .filter(reply -> !reply.mediaType().isEmpty())
                .ifPresent(reply -> lines.add(result(reply, schemas, fields)));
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

    private static String argument(Argument argument, Schemas schemas) {
        JsonNode schema = argument.input().schema();
        List<String> values = ValueRules.values(schemas.element(schema)).stream()
                .map(ValueRules::shown)
                .toList();
        List<String> inner = List.copyOf(
                schemas.allFields(schemas.element(schema), Direction.REQUEST).keySet());
        return argument.key() + " (" + argument.input().in() + (argument.isRequired() ? ", required, " : ", ")
                + Notation.outline(schemas.shape(schema), schemas)
                + (values.isEmpty() ? "" : ": " + Prose.some(values, MOST_VALUES))
                + (inner.isEmpty()
                        ? ""
                        : " of " + Prose.some(inner, argument.input().isWholeBody() ? MOST_FIELDS : MOST_INNER_FIELDS))
                + ") " + Prose.firstSentence(argument.input().description(), MEANING);
    }

    /** The fields by name, and those of the list inside an envelope. */
    private static String result(Reply reply, Schemas schemas, ResponseFields fields) {
        Shape shape = schemas.shape(reply.schema());
        Map<String, JsonNode> top = fields.fields(reply.schema());
        List<String> names = new ArrayList<>();
        top.forEach((name, field) -> {
            boolean opened =
                    top.size() <= MOST_INNER_FIELDS / 2 && !fields.fields(field).isEmpty();
            names.add(opened ? name + ".{" + Prose.some(fields.fields(field).keySet(), MOST_FIELDS) + "}" : name);
        });
        return "Returns " + Notation.outline(shape, schemas)
                + (names.isEmpty() ? " as " + reply.mediaType() : ": " + Prose.some(names, MOST_FIELDS));
    }
}
