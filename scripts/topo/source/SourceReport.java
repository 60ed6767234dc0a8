package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * What {@code fetch_spec} says of a source that it has read.
 *
 * @param file where the document was written
 */
public record SourceReport(ApiDocument document, Path file, List<String> warnings) {
    private static final int WARNINGS_SHOWN = 15;
    private static final int FILES_SHOWN = 40;

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("kind", document.kind())
                .put("spec", file.toString())
                .put("endpoint_count", Operations.count(document.openapi()))
                .put("title", title())
                .put("origin", document.origin());
        json.set("warnings", Json.array(warnings));
        json.put("complete", document.unread().isEmpty()).set("unread", Unread.json(document.unread()));
        if (document.openapi().get(ApiDocument.AMENDMENTS) instanceof ObjectNode counts) {
            json.set("amended", counts.deepCopy().without("checksum"));
        }
        if (document.openapi().has(Handover.CORRECTIONS)) {
            json.put("corrected", corrected());
        }
        return json;
    }

    public String text() {
        List<String> lines = new ArrayList<>();
        lines.add(
                "Read " + document.origin() + " (" + document.kind() + "): " + (title().isEmpty() ? "" : title() + ", ")
                        + Prose.count(Operations.count(document.openapi()), "endpoint") + ".");
        JsonNode amended = document.openapi().path(ApiDocument.AMENDMENTS);
        if (amended.isObject()) {
            lines.add("Amended by " + Amendments.FILE + ": "
                    + amended.path("added").asInt() + " added, "
                    + amended.path("changed").asInt() + " changed, "
                    + amended.path("removed").asInt() + " removed.");
        }
        if (corrected() > 0) {
            lines.add("The audit's corrections of " + Prose.count(corrected(), "endpoint") + " are applied.");
        }
        lines.add("Wrote " + file + ".");
        List<Unread> unread = document.unread();
        if (!unread.isEmpty()) {
            lines.add("The result is not complete. Read these, and give what they state with --amend FILE:");
        }
        for (Unread one : unread) {
            lines.add("- " + Prose.oneLine(one.reason()));
            addSome(one.files(), FILES_SHOWN, "    ", lines);
        }
        List<String> others = new ArrayList<>(warnings);
        others.removeAll(unread.stream().map(Unread::reason).toList());
        if (!others.isEmpty()) {
            lines.add(Prose.count(others.size(), "warning") + ":");
            addSome(others, WARNINGS_SHOWN, "- ", lines);
        }
        return String.join("\n", lines);
    }

    private static void addSome(List<String> items, int most, String start, List<String> lines) {
        items.stream().limit(most).forEach(item -> lines.add(start + Prose.oneLine(item)));
        if (items.size() > most) {
            lines.add("[" + (items.size() - most) + " more. Add --json for all.]");
        }
    }

    private int corrected() {
        return document.openapi().path(Handover.CORRECTIONS).path("count").asInt();
    }

    private String title() {
        return Prose.cut(
                Prose.oneLine(document.openapi().path("info").path("title").asText("")), 100);
    }
}
