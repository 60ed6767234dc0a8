package topo.verify.gap;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import topo.base.Json;
import topo.verify.compare.Differences;
import topo.verify.compare.RenameDetector;
import topo.verify.gap.Gap.Drift;
import topo.verify.gap.Gap.Rename;

/** The front door: compares a design's tools with a server's. */
public final class GapCheck {
    private GapCheck() {}

    /**
     * Compares with the server that a text names: a saved {@code tools/list}, a source folder or a command line, each
     * relative to the base. The tools are MCP definitions, or the entries of a tool spec's {@code tools} list.
     */
    public static Gap against(JsonNode tools, String existing, Path base) {
        return compare(DesignedTools.of(tools, "the design"), ServedTools.named(existing, base));
    }

    /** Missing and drifted tools come in the design's order, and stale ones in the server's. */
    public static Gap compare(DesignedTools design, ServedTools server) {
        List<Drift> drift = new ArrayList<>();
        Map<String, JsonNode> designed = design.tools();
        Map<String, JsonNode> served = new LinkedHashMap<>();
        for (JsonNode tool : server.tools()) {
            String name = tool.path("name").asText();
            if (served.putIfAbsent(name, tool) != null && designed.containsKey(name)) {
                drift.add(new Drift(name, "the server lists it more than once"));
            }
        }
        List<String> missing = onlyIn(designed, served);
        List<String> stale = onlyIn(served, designed);
        List<Rename> renames = new ArrayList<>();
        RenameDetector.renames(missing, name -> tool(designed, name), stale, name -> tool(served, name))
                .forEach((from, to) -> renames.add(new Rename(null, from, to)));
        List<String> matching = new ArrayList<>();
        Map<String, List<String>> notCompared = new TreeMap<>();
        designed.forEach((name, tool) -> {
            if (served.containsKey(name)) {
                Differences found = new Differences(tool, tool(served, name));
                found.sentences().forEach(sentence -> drift.add(new Drift(name, sentence)));
                found.renamed().forEach((from, to) -> renames.add(new Rename(name, from, to)));
                found.skipped()
                        .forEach(what -> notCompared
                                .computeIfAbsent(what, key -> new ArrayList<>())
                                .add(name));
                matching.add(name);
            }
        });
        drift.forEach(one -> matching.remove(one.tool()));
        return new Gap(matching, missing, stale, drift, renames, notCompared, server.unresolved());
    }

    private static List<String> onlyIn(Map<String, JsonNode> these, Map<String, JsonNode> those) {
        return these.keySet().stream().filter(name -> !those.containsKey(name)).toList();
    }

    private static JsonNode tool(Map<String, JsonNode> tools, String name) {
        return tools.getOrDefault(name, Json.object());
    }
}
