package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.audit.Candidate;
import topo.audit.score.ToolArgument;
import topo.code.Feature;
import topo.code.model.Route;

/** What the code does not tell of a tool: each point as the field of a correction that would, with a sentence. */
final class OpenPoints {
    private final Map<String, String> points = new LinkedHashMap<>();
    private final Candidate tool;

    private OpenPoints(Candidate tool) {
        this.tool = tool;
    }

    static Map<String, String> of(Candidate tool, JsonNode entry, List<Candidate> all) {
        OpenPoints open = new OpenPoints(tool);
        open.add("name", tool.name().matches("tool(?:_\\d+)?"), "Its name could not be spelled in Latin letters.");
        open.description(all);
        tool.call()
                .inputs()
                .forEach(input -> open.input(input, entry.path("parameters").path(input.name())));
        open.add(
                "returns.type",
                entry.at("/returns/type").asText().equals(SpecTypes.UNKNOWN),
                "Its result is not declared, so it could not be checked for secrets.");
        List<String> unknown = tool.feature().handler().unknown();
        open.add(
                "parameters",
                !unknown.isEmpty() && !tool.correction().has("parameters"),
                "It takes inputs that the scan could not name: " + String.join(", ", unknown) + ".");
        open.add(
                "parameters",
                tool.feature().httpMethod().matches("POST|PUT|PATCH")
                        && !tool.correction().has("parameters")
                        && tool.call().inputs().stream()
                                .allMatch(input -> input.in().equals("path")),
                "No body was found, though its method usually has one.");
        open.effects();
        return open.points;
    }

    private void description(List<Candidate> all) {
        String text = tool.call().description();
        add("description", text.isEmpty(), "It has no docs.");
        add(
                "description",
                !tool.correction().has("description")
                        && all.stream()
                                .anyMatch(other -> !other.id().equals(tool.id())
                                        && other.call().description().equals(text)),
                "Its description is shared with another call, so it may be that of their class.");
    }

    private void input(ToolArgument input, JsonNode entry) {
        String field = "parameters." + input.name();
        add(
                field + ".type",
                entry.path("type").asText().equals(SpecTypes.UNKNOWN) && !entry.has("source_type"),
                "The type of " + input.name() + " is not declared.");
        add(field + ".format", input.lacksDateFormat(), "How to write " + input.name() + " is not stated.");
        add(
                "parameters",
                input.sourceName().isEmpty() && input.isShapeless(),
                "The fields of its body are not declared.");
    }

    private void effects() {
        Feature feature = tool.feature();
        boolean seen = feature.handler().code().exists();
        add(
                "effect",
                !tool.correction().has("effect") && feature.method().equals(Route.ANY),
                "It takes every HTTP method, and may do something else for each.");
        if (!tool.correction().has("side_effects")) {
            add("side_effects", !seen, "Its code was not found, so its effect is judged by its method and name.");
            add(
                    "side_effects",
                    !tool.effect().reads() && !feature.changesState(),
                    "It seems to change something, but the scan did not find where.");
        }
    }

    private void add(String field, boolean unsure, String why) {
        if (unsure) {
            points.putIfAbsent(field, why);
        }
    }
}
