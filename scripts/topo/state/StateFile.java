package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;

/** A state file on disk. In memory a state always has its capabilities whole, wherever they are stored. */
public record StateFile(Path path) {
    public static final String NAME = ".mcp-topo-state.json";
    public static final String MEND = "Run design_state reset --recover for the last good copy, or mend the file.";

    private static final String CAPABILITIES_NAME = ".mcp-topo-capabilities.json";
    private static final String POINTER = "capabilities_file";
    private static final int MOST_INLINE = 100;
    private static final List<String> SHORT_FORM = List.of("id", "capability", "domain", "effect_type");

    public static StateFile in(Path root) {
        return new StateFile(root.resolve(NAME));
    }

    public boolean exists() {
        return Files.exists(path);
    }

    /** What the last write stored, in one file. */
    public StateFile goodCopy() {
        return new StateFile(path.resolveSibling(".mcp-topo").resolve("state.good.json"));
    }

    public State read() {
        if (!exists()) {
            throw new BadInput(
                    path,
                    "there is no design here yet.",
                    "Start one with /mcp-topo or draft_design SOURCE, or give the project's root with --dir.");
        }
        if (!(parse(path) instanceof ObjectNode tree)) {
            throw new BadInput(path, "it holds no JSON object.", MEND);
        }
        if (tree.path("format_version").asInt(0) > State.FORMAT_VERSION) {
            throw new BadInput(path, "a newer mcp-topo wrote it.", "Update mcp-topo to open it.");
        }
        State state = new State(tree);
        if (!state.text(POINTER).isEmpty()) {
            addDetails(state, details(state.text(POINTER)));
        }
        return state;
    }

    /** Call it under the {@link StateLock}. Killed at any point, it leaves the old state or the new one. */
    public void write(State state) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        ObjectNode whole = state.tree().put("format_version", state.formatVersion());
        whole.put("started", whole.path("started").asText(now)).put("last_updated", now);
        boolean wasApart = whole.remove(POINTER) != null;
        List<JsonNode> capabilities = state.items(State.CAPABILITIES);
        Path apart = path.resolveSibling(CAPABILITIES_NAME);
        TextFiles.write(goodCopy().path(), Json.compact(whole));
        // First a state that needs no second file, so that the two are never out of step.
        TextFiles.write(path, Json.pretty(whole));
        if (capabilities.size() > MOST_INLINE) {
            split(whole, capabilities, apart);
        } else if (wasApart) {
            apart.toFile().delete();
        }
    }

    private void split(ObjectNode whole, List<JsonNode> capabilities, Path apart) {
        try {
            TextFiles.write(apart, Json.pretty(whole.path(State.CAPABILITIES)));
            TextFiles.write(path, Json.pretty(shortened(whole, capabilities)));
        } catch (BadInput noRoom) {
            // The change is stored whole in one file, so a refusal would be untrue. The next write splits it.
        }
    }

    /** Writes a state into one file, whatever its size, and changes nothing in it. */
    public void writeWhole(State state) {
        TextFiles.write(path, Json.pretty(state.tree().deepCopy().without(POINTER)));
    }

    private static ObjectNode shortened(ObjectNode whole, List<JsonNode> capabilities) {
        ObjectNode shortened = Json.object().setAll(whole);
        ArrayNode entries = shortened.putArray(State.CAPABILITIES);
        for (JsonNode capability : capabilities) {
            ObjectNode entry = entries.addObject();
            SHORT_FORM.stream().filter(capability::has).forEach(key -> entry.set(key, capability.get(key)));
        }
        return shortened.put(POINTER, CAPABILITIES_NAME);
    }

    private JsonNode details(String name) {
        Path file = path.toAbsolutePath().resolveSibling(name).normalize();
        if (!Files.isRegularFile(file)) {
            throw new BadInput(path, "its capabilities_file " + name + " is missing.", MEND);
        }
        JsonNode details = parse(file);
        JsonNode list = details.isObject() ? details.path(State.CAPABILITIES) : details;
        if (!list.isArray()) {
            throw new BadInput(file, "it holds no list of capabilities.", MEND);
        }
        return list;
    }

    /** The state file's own entries say which capabilities there are, and their fields win. */
    private static void addDetails(State state, JsonNode details) {
        if (state.items(State.CAPABILITIES).isEmpty()) {
            state.tree().set(State.CAPABILITIES, details);
            return;
        }
        Map<String, ObjectNode> byId = new LinkedHashMap<>();
        for (JsonNode detail : details) {
            if (detail instanceof ObjectNode object) {
                byId.put(object.path("id").asText(""), object);
            }
        }
        ArrayNode entries = state.list(State.CAPABILITIES);
        for (int i = 0; i < entries.size(); i++) {
            ObjectNode detail = byId.remove(entries.get(i).path("id").asText(""));
            if (detail != null && entries.get(i) instanceof ObjectNode entry) {
                entries.set(i, detail.<ObjectNode>setAll(entry));
            }
        }
    }

    private static JsonNode parse(Path file) {
        String text = TextFiles.read(file);
        try {
            return Json.parseUnique(text, file);
        } catch (BadInput e) {
            throw new BadInput(
                    file, e.problem(), e.remedy() + " Or run design_state reset --recover for the last good copy.");
        }
    }
}
