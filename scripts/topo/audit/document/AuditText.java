package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import topo.base.Json;
import topo.base.text.Prose;

/** What {@code render_tool_spec} prints: enough to choose which code to read, without opening the spec. */
public final class AuditText {
    private static final int LISTED = 12;
    /** A reviewer can only choose what is named. */
    private static final int CHOICES = 300;

    private static final int RATIONALE_LENGTH = 110;
    private static final int DESCRIPTION_LENGTH = 70;

    private AuditText() {}

    public static ObjectNode json(ToolSpec spec, SpecFiles files) {
        JsonNode tree = spec.tree();
        ObjectNode json = Json.object()
                .put("spec", files.spec().toString())
                .put("summary", files.summary().toString());
        json.put("kind", tree.path("kind").asText()).put("ok", spec.ok());
        json.set(
                "modules",
                Json.array(files.modules().stream().map(Path::toString).toList()));
        json.set(
                "backups",
                Json.array(files.backups().stream().map(Path::toString).toList()));
        List.of("tools", "also_suitable", "future_candidates", "excluded")
                .forEach(key -> json.set(key, Json.array(names(tree.path(key)))));
        if (tree.has("gap_analysis")) {
            json.set("gap_analysis", tree.get("gap_analysis"));
        }
        json.set("complete", tree.at("/summary/complete"));
        json.set("unread", tree.at("/summary/unread"));
        json.set("unchecked", tree.at("/summary/unchecked"));
        json.set("checklist", tree.get("checklist"));
        return json.set("warnings", tree.at("/summary/risks"));
    }

    public static String of(ToolSpec spec, SpecFiles files) {
        JsonNode tree = spec.tree();
        List<String> lines = new ArrayList<>();
        lines.add("Wrote " + files.spec() + " and " + files.summary().getFileName()
                + (files.modules().isEmpty()
                        ? "."
                        : ", with " + Prose.count(files.modules().size(), "module") + " in mcp-tool-spec/."));
        files.backups()
                .forEach(backup -> lines.add("A file that this script had not written is kept as " + backup + "."));
        lines.add(Prose.count(tree.at("/summary/candidates").asInt(), "candidate") + ": "
                + tree.path("tools").size() + " recommended, "
                + tree.path("also_suitable").size() + " also suitable, "
                + tree.path("future_candidates").size() + " future, "
                + tree.path("excluded").size() + " excluded.");
        List<String> unchecked = Json.texts(tree.at("/summary/unchecked"));
        if (!unchecked.isEmpty()) {
            lines.add("DRAFT Not yet checked against the code: " + Prose.some(unchecked, LISTED / 2)
                    + ". Read them with --review NAMES, then correct each with \"recommend\": true or false.");
        }
        unread(tree.at("/summary/unread"), lines);
        if (tree.has("readiness")) {
            lines.add("READINESS " + tree.at("/readiness/verdict").asText());
            tree.at("/readiness/gaps")
                    .forEach(gap -> lines.add(" " + text(gap, "criterion") + " (" + text(gap, "candidates") + "): "
                            + text(gap, "recommendation")));
        }
        checklist(tree.path("checklist"), lines);
        gap(tree.path("gap_analysis"), lines);
        Json.texts(tree.at("/summary/risks")).forEach(risk -> lines.add("Note: " + risk));
        tools(tree.path("tools"), lines);
        others("Also suitable", tree.path("also_suitable"), lines);
        others("Future (score 2)", tree.path("future_candidates"), lines);
        others("Excluded (score 1)", tree.path("excluded"), lines);
        return lines.stream()
                .map(line -> (line.startsWith(" ") ? " " : "") + Prose.oneLine(line))
                .collect(Collectors.joining("\n"));
    }

    private static void unread(JsonNode unread, List<String> lines) {
        if (!unread.isEmpty()) {
            lines.add("The result is not complete. Read these, and give what they state with fetch_spec --amend FILE:");
        }
        for (JsonNode one : unread) {
            lines.add(" " + text(one, "reason") + " " + Prose.some(Json.texts(one.path("files")), 3 * LISTED));
        }
    }

    private static void checklist(JsonNode items, List<String> lines) {
        List<JsonNode> open =
                items.valueStream().filter(item -> item.has("except")).toList();
        lines.add(
                "Checklist: " + (open.isEmpty() ? "nothing is open." : open.size() + " of " + items.size() + " open."));
        open.forEach(item -> lines.add(" " + text(item, "status").toUpperCase(Locale.ROOT) + " " + text(item, "check")
                + ", except: " + text(item, "except")));
    }

    private static void gap(JsonNode gap, List<String> lines) {
        if (gap.isMissingNode()) {
            return;
        }
        lines.add("Existing server: " + gap.path("matching").size() + " matching, "
                + gap.path("missing").size() + " missing, " + gap.path("stale").size() + " stale, "
                + Prose.count(gap.path("drift").size(), "difference") + ".");
        for (String key : List.of("missing", "stale", "unresolved")) {
            if (!gap.path(key).isEmpty()) {
                lines.add(" " + key.toUpperCase(Locale.ROOT) + " " + Prose.some(Json.texts(gap.path(key)), LISTED));
            }
        }
        gap.path("renames")
                .valueStream()
                .filter(one -> !one.hasNonNull("tool"))
                .forEach(one ->
                        lines.add(" RENAMED? " + text(one, "from") + " is likely the server's " + text(one, "to")));
        gap.path("drift")
                .valueStream()
                .limit(LISTED)
                .forEach(one -> lines.add(" DRIFT " + text(one, "tool") + ": " + text(one, "difference")));
    }

    private static void tools(JsonNode tools, List<String> lines) {
        String category = "";
        for (JsonNode tool : tools) {
            if (!text(tool, "category").equals(category)) {
                lines.addAll(
                        category.isEmpty()
                                ? List.of(
                                        "",
                                        "Recommended (score, name, effect, code to read, [priority]; ? marks what the"
                                                + " code does not tell)")
                                : List.of());
                category = text(tool, "category");
                lines.add(category);
            }
            List<String> doubts = Json.texts(tool.path("needs_review"));
            lines.add(" " + text(tool, "suitability_score") + " " + text(tool, "name") + "("
                    + Prose.some(Json.keys(tool.path("parameters")), LISTED / 2) + ") "
                    + text(tool, "effect") + (text(tool, "kind").equals("route") ? " " + text(tool, "id") : "") + " "
                    + text(tool, "code") + " [" + text(tool, "priority") + "]"
                    + (text(tool, "description").isEmpty()
                            ? ""
                            : " | " + Prose.cut(text(tool, "description"), DESCRIPTION_LENGTH))
                    + (doubts.isEmpty() ? "" : " ? " + Prose.some(doubts, LISTED / 2)));
        }
    }

    private static void others(String heading, JsonNode entries, List<String> lines) {
        if (entries.isEmpty()) {
            return;
        }
        lines.addAll(List.of("", heading));
        // One line for each reason, without the evidence in brackets, which differs from one to the next.
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (JsonNode one : entries) {
            String reason = one.path("not_recommended").asText(text(one, "rationale"));
            byReason.computeIfAbsent(reason.replaceAll(" \\(.*?\\)(?=;| and |\\.$)", ""), key -> new ArrayList<>())
                    .add(text(one, "name"));
        }
        byReason.entrySet().stream()
                .limit(LISTED)
                .forEach(group -> lines.add(" "
                        + Prose.some(group.getValue(), CHOICES)
                        + ": " + Prose.cut(group.getKey(), RATIONALE_LENGTH)));
        List<String> rest =
                byReason.values().stream().skip(LISTED).flatMap(List::stream).toList();
        if (!rest.isEmpty()) {
            lines.add(" " + Prose.some(rest, CHOICES));
        }
    }

    private static List<String> names(JsonNode entries) {
        return entries.valueStream().map(entry -> text(entry, "name")).toList();
    }

    private static String text(JsonNode node, String key) {
        return node.path(key).asText();
    }
}
