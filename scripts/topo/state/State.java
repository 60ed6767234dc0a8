package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.base.Json;

/** A typed view of the state's tree. Changes go into the tree, so keys that we do not know survive them. */
public record State(ObjectNode tree) {
    public static final int FORMAT_VERSION = 1;

    public static final String CAPABILITIES = "capabilities";
    public static final String CATEGORIES = "proposed_categories";
    public static final String EXCLUSIONS = "excluded_capabilities";
    public static final String ADVOCATE = "devil_advocate_output";
    public static final String SYNTHESIS = "synthesis";
    public static final String ANSWERS = "answers";
    public static final String COMPARISON = "anti_pattern";
    public static final String FEEDBACK = "user_feedback";
    public static final String PLAN_PATH = "plan_path";
    public static final String DRAFT = "draft";

    public static State empty() {
        State state = new State(Json.object().put("format_version", FORMAT_VERSION));
        state.moveTo(Status.INTAKE);
        return state;
    }

    /** A status that is not valid reads as the first. */
    public Status status() {
        return Status.named(text("status")).orElse(Status.INTAKE);
    }

    public void moveTo(Status status) {
        tree.put("status", status.label());
    }

    public String text(String key) {
        return tree.path(key).asText("").strip();
    }

    public String serverName() {
        return text("server_name");
    }

    public String source() {
        return tree.path("input").path("source").asText("");
    }

    public String consumer() {
        return String.join("; ", Json.texts(tree.path("consumer").path("who"))).strip();
    }

    public String problems() {
        return String.join("; ", Json.texts(tree.path("consumer").path("problems")))
                .strip();
    }

    /** The consumer's tasks, where the intake listed them one by one. */
    public List<String> tasks() {
        return Json.texts(tree.path("consumer").path("tasks"));
    }

    public List<String> selectedDomains() {
        return Json.texts(tree.path("domains").path("selected"));
    }

    public List<Capability> capabilities() {
        return items(CAPABILITIES).stream().map(Capability::of).toList();
    }

    public Map<String, Capability> capabilitiesById() {
        Map<String, Capability> byId = new LinkedHashMap<>();
        capabilities().forEach(capability -> byId.putIfAbsent(capability.id(), capability));
        return byId;
    }

    /** What these capabilities do; for an id that is none, the id. */
    public List<String> phrasesOf(List<String> ids) {
        Map<String, Capability> byId = capabilitiesById();
        return ids.stream()
                .map(id -> byId.containsKey(id) ? byId.get(id).phrase() : id)
                .toList();
    }

    public List<Category> categories() {
        return items(CATEGORIES).stream().map(Category::of).toList();
    }

    public List<Exclusion> exclusions() {
        return items(EXCLUSIONS).stream().map(Exclusion::of).toList();
    }

    /** The excluded ids under each reason. */
    public Map<String, List<String>> exclusionsByReason() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        exclusions()
                .forEach(exclusion -> byReason.computeIfAbsent(exclusion.reason(), key -> new ArrayList<>())
                        .add(exclusion.id()));
        return byReason;
    }

    /** The items of a top-level list; none if it is absent or no list. */
    public List<JsonNode> items(String key) {
        List<JsonNode> items = new ArrayList<>();
        if (tree.path(key).isArray()) {
            tree.path(key).forEach(items::add);
        }
        return items;
    }

    /** The list under a key, made if it is absent. */
    public ArrayNode list(String key) {
        return tree.path(key) instanceof ArrayNode list ? list : tree.putArray(key);
    }

    /** The object under a key, made if it is absent. */
    public ObjectNode object(String key) {
        return tree.path(key) instanceof ObjectNode object ? object : tree.putObject(key);
    }

    public State copy() {
        return new State(tree.deepCopy());
    }
}
