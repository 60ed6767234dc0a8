package topo.verify.gap;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * How a server differs from a design. Its texts hold other people's words, unescaped.
 *
 * @param matching the tools that both have, with no drift
 * @param missing the tools that only the design has
 * @param stale the tools that only the server has
 * @param renames likely renames; a renamed tool is also missing and stale, and a renamed argument is also drift
 * @param notCompared each kind of thing that a side does not state, with the tools where that mattered
 * @param unresolved the places in the server's source that could not be followed
 */
public record Gap(
        List<String> matching,
        List<String> missing,
        List<String> stale,
        List<Drift> drift,
        List<Rename> renames,
        Map<String, List<String>> notCompared,
        List<String> unresolved) {
    private static final int LISTED = 4;

    /** One difference in a tool that both sides have. */
    public record Drift(String tool, String difference) {}

    /** A name in the design and its likely name on the server: of a tool, or of an argument of the given tool. */
    public record Rename(@Nullable String tool, String from, String to) {}

    /** True when nothing is missing, stale or drifted. */
    public boolean ok() {
        return missing.isEmpty() && stale.isEmpty() && drift.isEmpty();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("ok", ok());
        json.set("matching", Json.array(matching));
        json.set("missing", Json.array(missing));
        json.set("stale", Json.array(stale));
        ArrayNode drifts = json.putArray("drift");
        drift.forEach(one -> drifts.addObject().put("tool", one.tool()).put("difference", one.difference()));
        ArrayNode pairs = json.putArray("renames");
        renames.forEach(one ->
                pairs.addObject().put("from", one.from()).put("to", one.to()).put("tool", one.tool()));
        ArrayNode skipped = json.putArray("not_compared");
        notCompared.forEach(
                (what, tools) -> skipped.addObject().put("what", what).set("tools", Json.array(tools)));
        return json.set("unresolved", Json.array(unresolved));
    }

    /** Plain text: a verdict, then a line a finding. */
    public String text() {
        List<String> lines = new ArrayList<>(List.of(verdict()));
        missing.forEach(tool -> lines.add("MISSING " + tool + renameOf(tool)));
        stale.forEach(tool -> lines.add("STALE " + tool));
        drift.forEach(one -> lines.add("DRIFT " + one.tool() + ": " + one.difference()));
        unresolved.forEach(place -> lines.add("UNRESOLVED " + place));
        notCompared.forEach(
                (what, tools) -> lines.add("Not compared: " + what + " (" + Prose.some(tools, LISTED) + ")."));
        if (!unresolved.isEmpty()) {
            lines.add("The source was read in part. For the server's own word, run it: gap_check DESIGN -- COMMAND.");
        }
        return String.join("\n", lines.stream().map(Prose::oneLine).toList());
    }

    private String verdict() {
        if (ok()) {
            return "NO GAP: the server has the design's " + Prose.count(matching.size(), "tool") + ".";
        }
        long drifted = drift.stream().map(Drift::tool).distinct().count();
        return "GAP: " + missing.size() + " missing (only in the design), " + stale.size()
                + " stale (only on the server), " + drifted + " drifted, " + matching.size() + " matching.";
    }

    private String renameOf(String tool) {
        return renames.stream()
                .filter(rename -> rename.tool() == null && rename.from().equals(tool))
                .map(rename -> ": likely renamed to " + rename.to())
                .findFirst()
                .orElse("");
    }
}
