package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import topo.api.Unread;
import topo.audit.Audit;
import topo.audit.Candidate;
import topo.audit.score.Rating;
import topo.base.Json;
import topo.code.ScanJson;
import topo.verify.gap.Gap;

/** The whole of {@code mcp-tool-spec.yml}, before any split into modules. docs/audit.md lists its keys. */
public record ToolSpec(ObjectNode tree) {
    static final int FORMAT_VERSION = 1;

    /** The comparison gets the tools' entries, and gives a gap if there is a server to compare with. */
    public static ToolSpec of(
            Audit audit, String codebase, LocalDate date, Function<JsonNode, Optional<Gap>> comparison) {
        ArrayNode tools = Json.array()
                .addAll(audit.tools().stream()
                        .map(tool -> ToolEntry.whole(tool, audit))
                        .toList());
        ObjectNode spec = Json.object()
                .put("format_version", FORMAT_VERSION)
                .put("kind", tools.isEmpty() ? "readiness_assessment" : "tool_spec");
        spec.set("summary", summary(audit, codebase, date));
        // An application's pages say nothing of how ready its API is.
        long pages = audit.others(1, Rating.FIT - 1).stream()
                .filter(one -> audit.browser().isPage(one.feature()))
                .count();
        if (tools.isEmpty()
                || 2 * (audit.others(1, Rating.FIT - 1).size() - pages)
                        > audit.candidates().size() - pages) {
            spec.set("readiness", ServerNotes.readiness(audit));
        }
        spec.set("categories", categories(audit.tools()));
        spec.set("tools", tools);
        ArrayNode edges = spec.putArray("dependencies");
        audit.tools().stream()
                .flatMap(tool -> audit.dependencies().of(tool.name()).stream())
                .forEach(edge -> edges.addObject()
                        .put("tool", edge.tool())
                        .put("depends_on", edge.needs())
                        .put("reason", edge.reason()));
        spec.set("implementation_notes", ServerNotes.implementation(audit, tools));
        comparison.apply(tools).ifPresent(gap -> spec.set("gap_analysis", gap.toJson()));
        spec.putArray("also_suitable")
                .addAll(audit.others(Rating.FIT, 5).stream()
                        .map(one -> ToolEntry.brief(one).put("not_recommended", audit.reason(one)))
                        .toList());
        spec.putArray("future_candidates")
                .addAll(audit.others(2, 2).stream()
                        .map(one -> ToolEntry.brief(one).<ObjectNode>set("refactoring", Json.array(one.refactoring())))
                        .toList());
        spec.putArray("excluded")
                .addAll(audit.others(1, 1).stream().map(ToolEntry::brief).toList());
        spec.set("checklist", Checklist.of(audit, spec));
        audit.names().forEach(spec.putObject(SpecFiles.NAMES)::put);
        return new ToolSpec(spec);
    }

    /** False if an item of the checklist fails. One that asks for review does not. */
    public boolean ok() {
        return tree.path("checklist")
                .valueStream()
                .noneMatch(item -> item.path("status").asText().equals(Checklist.FAIL));
    }

    private static ObjectNode summary(Audit audit, String codebase, LocalDate date) {
        ObjectNode summary = ScanJson.summary(audit.scan(), audit.scan().inventory());
        summary.put("path", codebase).put("analysis_date", date.toString());
        summary.put(
                        "focus",
                        audit.focus().text().isEmpty() ? null : audit.focus().text())
                .put("max_tools", audit.maxTools());
        summary.put("candidates", audit.candidates().size())
                .put("recommended", audit.tools().size())
                .put("helpers_not_assessed", audit.notAssessed());
        summary.put("complete", audit.source().unread().isEmpty())
                .set("unread", Unread.json(audit.source().unread()));
        summary.set(
                "unchecked",
                Json.array(audit.tools().stream()
                        .filter(tool -> !tool.call().isAskedFor())
                        .map(Candidate::name)
                        .toList()));
        return summary.set("risks", Json.array(ServerNotes.risks(audit)));
    }

    private static ArrayNode categories(List<Candidate> tools) {
        Map<String, ArrayNode> names = new LinkedHashMap<>();
        tools.forEach(tool ->
                names.computeIfAbsent(tool.category(), category -> Json.array()).add(tool.name()));
        ArrayNode categories = Json.array();
        names.forEach((category, members) ->
                categories.addObject().put("name", category).set("tools", members));
        return categories;
    }
}
