package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import topo.api.Effect;
import topo.audit.Candidate;
import topo.audit.score.Criterion;
import topo.audit.score.Rating;
import topo.audit.score.SecretSigns;
import topo.audit.score.ToolArgument;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.Feature.Kind;
import topo.code.model.JsonSchemas;
import topo.code.model.SideEffect;

/** What a tool's handler has to do beyond making the call. */
final class Wrappers {
    private Wrappers() {}

    static List<String> of(Candidate tool) {
        List<String> notes = new ArrayList<>();
        inputs(tool.feature(), tool.call().inputs(), notes);
        output(tool.feature(), notes);
        guards(tool, notes);
        return tool.corrected("wrappers", notes);
    }

    private static void inputs(Feature feature, List<ToolArgument> inputs, List<String> notes) {
        add(notes, inputs, input -> input.schema().has("properties"), "Take the fields of %s as flat inputs.");
        add(
                notes,
                inputs,
                ToolArgument::isOpaque,
                "Supply %s in the handler, or leave the default: JSON cannot carry it.");
        add(notes, inputs, ToolArgument::isBinary, "Take %s as a path or as base64.");
        if (feature.is(Kind.FUNCTION)) {
            add(
                    notes,
                    inputs,
                    ToolArgument::isTime,
                    "Take %s as ISO 8601 text, and parse it into the type that the function wants.");
        }
        if (feature.touches(SideEffect.Kind.FILES) || feature.is(Kind.COMMAND)) {
            add(
                    notes,
                    inputs,
                    input -> Names.snake(input.name()).matches("(?:.*_)?(?:path|file|filename|dir|directory|folder)s?"),
                    "Keep %s inside a folder that the server is given.");
        }
        if (feature.touches(SideEffect.Kind.DATABASE)) {
            add(
                    notes,
                    inputs,
                    input -> input.name().matches("sql|statement")
                            || (input.name().equals("query") && !feature.is(Kind.ROUTE)),
                    "If %s is SQL, run it on a read-only connection.");
        }
        if (feature.isMethod()) {
            notes.add("Unless it is static, make the "
                    + feature.name().substring(0, feature.name().lastIndexOf('.')) + " that it is called on.");
        }
    }

    private static void output(Feature feature, List<String> notes) {
        JsonNode result = feature.handler().response();
        if (feature.is(Kind.COMMAND)) {
            notes.add("Run it with a list of arguments and no shell; return its output and exit code.");
        } else if (feature.is(Kind.FUNCTION)
                && (result.isEmpty() || result.has(JsonSchemas.OPAQUE) || result.has("title"))) {
            notes.add("Convert the result to JSON or text.");
        } else if (result.path("type").asText().equals("array")
                && (feature.is(Kind.ROUTE) || feature.touches(SideEffect.Kind.DATABASE))) {
            notes.add("Limit the length of the list that is returned.");
        }
    }

    private static void guards(Candidate tool, List<String> notes) {
        Rating rating = tool.rating();
        if (tool.effect() == Effect.DELETE) {
            notes.add("Mark it as destructive, so that the client asks first.");
        } else if (!ToolEntry.isIdempotent(tool)) {
            notes.add("Say in its description that a retry may act again.");
        }
        if (tool.feature().is(Kind.FUNCTION) && tool.feature().touches(SideEffect.Kind.AUTH_CONTEXT)) {
            notes.add("Supply the user that it reads from the request.");
        }
        SecretSigns.inResult(tool.call()).ifPresent(name -> notes.add("Drop " + name + " from the result."));
        SecretSigns.inputs(tool.call())
                .forEach(name -> notes.add("Leave " + name
                        + " out, or supply it in the handler: a secret must not pass through the model."));
        if (tool.latency().equals("slow")) {
            notes.add("Run it in the background with a status tool, or stop it after 30 seconds.");
        }
        if (rating.mark(Criterion.ERROR_HANDLING).score() <= Rating.FIT) {
            notes.add("Turn its failures into results with isError and a message that says what to change.");
        }
    }

    private static void add(List<String> notes, List<ToolArgument> inputs, Predicate<ToolArgument> test, String note) {
        List<String> names =
                inputs.stream().filter(test).map(ToolArgument::name).toList();
        if (!names.isEmpty()) {
            notes.add(note.replace("%s", String.join(", ", names)));
        }
    }
}
