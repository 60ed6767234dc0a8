package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import topo.audit.Audit;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;
import topo.base.yaml.Yaml;

/**
 * Checks a finished spec. An item is {@code pass}; {@code review} where the code does not tell and a reader must;
 * {@code fail} where the spec contradicts itself; or {@code not_applicable}.
 */
final class Checklist {
    static final String FAIL = "fail";
    static final String REVIEW = "review";

    private static final int LISTED = 5;

    private final ArrayNode items = Json.array();
    private final Audit audit;
    private final JsonNode spec;

    private Checklist(Audit audit, JsonNode spec) {
        this.audit = audit;
        this.spec = spec;
    }

    static ArrayNode of(Audit audit, JsonNode spec) {
        Checklist list = new Checklist(audit, spec);
        List<String> unread = new ArrayList<>(audit.scan().tree().faults().keySet());
        audit.source()
                .unread()
                .forEach(one -> unread.addAll(one.files().isEmpty() ? List.of(one.reason()) : one.files()));
        list.add("files_scanned", "Every source file was read whole", REVIEW, unread);
        list.add(
                "signatures",
                "Each tool has a name, a description and a return type",
                REVIEW,
                list.doubting("description|returns\\.type"));
        list.add(
                "scores",
                "Each candidate has a score and a rationale",
                FAIL,
                names(
                        Stream.of("tools", "also_suitable", "future_candidates", "excluded")
                                .flatMap(key -> spec.path(key).valueStream()),
                        one -> !one.path("suitability_score").isInt()
                                || one.path("rationale").asText().isBlank()));
        list.add(
                "parameter_types",
                "Each parameter has a type, and none is missing",
                REVIEW,
                list.doubting("parameters.*"));
        list.add("side_effects", "Each tool's side effects are stated", REVIEW, list.doubting("effect|side_effects"));
        list.add("valid_yaml", "The YAML reads back as what was written", FAIL, list.misread());
        Set<String> seen = new HashSet<>();
        list.add(
                "tool_names",
                "Tool names are snake_case and unique",
                FAIL,
                names(
                        spec.path("tools").valueStream(),
                        tool -> !Audit.isToolName(tool.path("name").asText())
                                || !seen.add(tool.path("name").asText())));
        list.add(
                "coherent", "Each dependency is a recommended tool, and none is circular", FAIL, list.incoherent(seen));
        list.items
                .addObject()
                .put("id", "gap_analysis")
                .put("check", "An existing server that was given is compared")
                .put("status", spec.has("gap_analysis") ? "pass" : "not_applicable");
        list.add(
                "refactoring_steps",
                "Each future candidate has refactoring steps",
                REVIEW,
                names(
                        spec.path("future_candidates").valueStream(),
                        one -> one.path("refactoring").isEmpty()));
        return list.items;
    }

    private void add(String id, String check, String otherwise, List<String> subjects) {
        ObjectNode item = items.addObject()
                .put("id", id)
                .put("check", check)
                .put("status", subjects.isEmpty() ? "pass" : otherwise);
        if (!subjects.isEmpty()) {
            item.put("except", Prose.some(subjects.stream().distinct().toList(), LISTED));
        }
    }

    private List<String> doubting(String field) {
        return names(
                spec.path("tools").valueStream(),
                tool -> Json.texts(tool.path("needs_review")).stream().anyMatch(doubt -> doubt.matches(field)));
    }

    /** The tools are the part that holds other people's keys and values. */
    private List<String> misread() {
        try {
            JsonNode read = Yaml.parse(Yaml.print(spec.path("tools")), "the spec");
            return read.equals(Checklist::compare, spec.path("tools")) ? List.of() : List.of("tools");
        } catch (BadInput e) {
            return List.of(e.problem());
        }
    }

    private static int compare(JsonNode one, JsonNode other) {
        return one.isNumber() && other.isNumber()
                ? one.decimalValue().compareTo(other.decimalValue())
                : one.equals(other) ? 0 : 1;
    }

    private List<String> incoherent(Set<String> tools) {
        return audit.tools().stream()
                .flatMap(tool -> audit.dependencies().of(tool.name()).stream())
                .filter(edge ->
                        !tools.contains(edge.needs()) || audit.dependencies().reaches(edge.needs(), edge.tool()))
                .map(edge -> edge.tool() + " needs " + edge.needs()
                        + (tools.contains(edge.needs()) ? " (circular)" : " (not recommended)"))
                .toList();
    }

    private static List<String> names(Stream<JsonNode> entries, Predicate<JsonNode> test) {
        return entries.filter(test).map(entry -> entry.path("name").asText()).toList();
    }
}
