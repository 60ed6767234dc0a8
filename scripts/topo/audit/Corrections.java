package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import topo.audit.score.ToolArgument;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.MergePatch;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.source.CorrectionsFile;

/**
 * A reviewer's corrections of one codebase, by candidate id. They are kept beside the spec and laid over each new
 * scan; one whose function has moved to another file follows it.
 */
public final class Corrections {
    public static final String FILE = CorrectionsFile.NAME;

    private static final int LISTED = 5;

    private final CorrectionsFile file;
    private final ObjectNode entries;
    private final Map<String, Feature> features = new LinkedHashMap<>();
    private boolean changed;

    private Corrections(CorrectionsFile file, List<Feature> scanned) {
        this.file = file;
        this.entries = file.entries();
        scanned.forEach(feature -> features.put(feature.id(), feature));
    }

    /** Reads those of a codebase, which is named by its path from the root. */
    public static Corrections load(Path root, String codebase, List<Feature> scanned) {
        Corrections corrections = new Corrections(CorrectionsFile.in(root, codebase), scanned);
        corrections.followMoves();
        List<String> faults = new ArrayList<>();
        // A parameter that has gone from the code is no fault of the file.
        Json.keys(corrections.entries)
                .forEach(id -> faults.addAll(CorrectionRules.faults(
                        id, corrections.of(id), Json.keys(corrections.of(id).path("parameters")))));
        corrections.refuse(corrections.file.file(), faults, "Mend the file, or remove it to start again.");
        return corrections;
    }

    /** The correction of a candidate, or a missing node. */
    public JsonNode of(String id) {
        return file.of(id);
    }

    /** Names by id, with the corrected ones in their place. One whose name a correction takes is left without. */
    Map<String, String> names(Map<String, String> given) {
        Map<String, String> corrected = new HashMap<>();
        features.keySet().stream()
                .filter(id -> entries.path(id).has("name"))
                .forEach(id -> corrected.put(id, entries.path(id).path("name").asText()));
        Map<String, String> names = new HashMap<>(given);
        names.values().removeIf(corrected::containsValue);
        names.putAll(corrected);
        return names;
    }

    /** Merges a JSON merge patch whose keys are ids or tool names. Nothing is stored before {@link #save}. */
    public void apply(JsonNode patch, Map<String, String> idsByName) {
        List<String> faults = new ArrayList<>();
        if (!patch.isObject()) {
            faults.add("give an object with a tool's name or id as each key.");
        }
        Map<String, String> ids = new HashMap<>(idsByName);
        patch.properties()
                .forEach(entry -> ids.putIfAbsent(
                        entry.getValue().path("name").asText(entry.getKey()),
                        ids.getOrDefault(entry.getKey(), entry.getKey())));
        for (Map.Entry<String, JsonNode> entry : patch.properties()) {
            String id = idsByName.getOrDefault(entry.getKey(), entry.getKey());
            Feature feature = features.get(id);
            if (entry.getValue().isNull() && (feature != null || entries.has(id))) {
                entries.remove(id);
            } else if (feature == null) {
                faults.add(entry.getKey() + ": no candidate has this name or id."
                        + Audit.alike(entry.getKey(), idsByName.keySet()));
            } else {
                faults.addAll(merge(entry.getKey(), feature, entry.getValue(), ids));
            }
        }
        refuse("the corrections", faults, "Nothing was stored. Mend these and send the whole patch again.");
        changed = true;
    }

    /** Stores a patch, and the new ids of functions that have moved, under which a design looks for them. */
    public void save() {
        if (changed) {
            file.save();
        }
    }

    /** Corrections that are kept but may no longer be right. */
    public List<String> doubts() {
        List<String> gone = Json.keys(entries).stream()
                .filter(id -> !features.containsKey(id))
                .toList();
        List<String> doubts = new ArrayList<>();
        if (entries.isEmpty()) {
            CorrectionsFile.stranded(file.file().resolveSibling("")).ifPresent(doubts::add);
        }
        if (!gone.isEmpty()) {
            doubts.add("Corrections are kept for what this scan did not find: " + Prose.some(gone, LISTED)
                    + ". Correct an id with null to drop it.");
        }
        file.outdated(features.values().stream()
                        .filter(feature -> entries.has(feature.id()))
                        .collect(Collectors.toMap(Feature::id, Feature::checksum)))
                .ifPresent(doubts::add);
        return doubts;
    }

    private List<String> merge(String key, Feature feature, JsonNode change, Map<String, String> ids) {
        List<String> parameters = new ArrayList<>(
                ToolArgument.of(feature).stream().map(ToolArgument::name).toList());
        Json.keys(of(feature.id()).path("parameters")).stream()
                .filter(name -> !parameters.contains(name))
                .forEach(parameters::add);
        JsonNode merged = MergePatch.apply(of(feature.id()), change);
        List<String> faults = CorrectionRules.faults(key, merged, parameters);
        if (merged instanceof ObjectNode correction && faults.isEmpty()) {
            if (change.hasNonNull("depends_on")) {
                ArrayNode needed = correction.putArray("depends_on");
                for (String other : Json.texts(change.path("depends_on"))) {
                    needed.add(ids.getOrDefault(other, other));
                    if (!features.containsKey(ids.getOrDefault(other, other))) {
                        faults.add(key + " > depends_on: no candidate is called " + other + ".");
                    }
                }
            }
            entries.set(feature.id(), correction.put(CorrectionsFile.CODE, feature.checksum()));
        }
        return faults;
    }

    /** A function that is gone from its file has moved if one other has its name and its code. */
    private void followMoves() {
        for (String id : Json.keys(entries)) {
            String name = id.substring(id.indexOf(':') + 1);
            List<Feature> alike = features.containsKey(id)
                    ? List.of()
                    : features.values().stream()
                            .filter(feature -> feature.name().equals(name) && !entries.has(feature.id()))
                            .filter(feature -> feature.checksum()
                                    .equals(entries.path(id)
                                            .path(CorrectionsFile.CODE)
                                            .asText()))
                            .toList();
            if (alike.size() == 1) {
                move(id, alike.get(0).id());
            }
        }
    }

    private void move(String from, String to) {
        changed = true;
        entries.set(to, entries.remove(from));
        for (JsonNode entry : entries) {
            int at = Json.texts(entry.path("depends_on")).indexOf(from);
            if (at >= 0 && entry.path("depends_on") instanceof ArrayNode needed) {
                needed.set(at, to);
            }
        }
    }

    private void refuse(Object input, List<String> faults, String remedy) {
        Map<String, String> named = new HashMap<>();
        for (String id : Json.keys(entries)) {
            Optional.ofNullable(entries.path(id).path("name").textValue())
                    .map(name -> named.put(name, id))
                    .ifPresent(other -> faults.add(id + " > name: " + other + " has this name already."));
        }
        if (!faults.isEmpty()) {
            throw new BadInput(
                    input, Prose.count(faults.size(), "fault") + ":\n  " + String.join("\n  ", faults), remedy);
        }
    }
}
