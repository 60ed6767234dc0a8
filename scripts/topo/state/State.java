package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Json;

/**
 * A design in progress, as typed records over its JSON. Changes go into the JSON, so keys that we do not know survive
 * them. Only this package and those below it touch {@code tree}.
 */
public record State(ObjectNode tree) {
    /** The newest format that this release reads. */
    public static final int FORMAT_VERSION = 2;

    public static final String SERVER = "server";

    public static final String CAPABILITIES = "capabilities";
    public static final String CATEGORIES = "proposed_categories";
    public static final String EXCLUSIONS = "excluded_capabilities";
    public static final String ADVOCATE = "devil_advocate_output";
    private static final String VERDICTS = "trial_verdicts";
    public static final String FEEDBACK = "user_feedback";

    private static final String COMPARISON = "anti_pattern";

    /** One round of the user's review. */
    public record Feedback(String revision, String said, String changesMade) {}

    public static State empty() {
        State state = new State(Json.object().put("format_version", 1));
        state.moveTo(Status.INTAKE);
        return state;
    }

    /** A status that is not valid reads as the first. */
    public Status status() {
        return Status.named(statedStatus()).orElse(Status.INTAKE);
    }

    public void moveTo(Status status) {
        tree.put("status", status.label());
    }

    /** The status as the file has it, valid or not. */
    public String statedStatus() {
        return text("status");
    }

    String text(String key) {
        return tree.path(key).asText("").strip();
    }

    public String serverName() {
        return text("server_name");
    }

    public void setServerName(String name) {
        tree.put("server_name", name);
    }

    public void setSource(String type, String source, int endpoints) {
        object("input").put("type", type).put("source", source);
        tree.put("endpoint_count", endpoints);
    }

    /** Zero until the source has been read. */
    public int endpointCount() {
        return tree.path("endpoint_count").asInt(0);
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

    public void setTasks(List<String> tasks) {
        object("consumer").put("problems", String.join("; ", tasks)).set("tasks", Json.array(tasks));
    }

    public StoredScope scope() {
        return new StoredScope(this);
    }

    public List<Capability> capabilities() {
        return Json.list(tree.path(CAPABILITIES), Capability::of);
    }

    public Map<String, Capability> capabilitiesById() {
        Map<String, Capability> byId = new LinkedHashMap<>();
        capabilities().forEach(capability -> byId.putIfAbsent(capability.id(), capability));
        return byId;
    }

    /** Those that a category holds. */
    public List<Capability> placedCapabilities() {
        Set<String> placed = new HashSet<>();
        categories().forEach(category -> placed.addAll(category.capabilities()));
        return capabilities().stream().filter(one -> placed.contains(one.id())).toList();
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

    /** Replaces the categories with new ones, which have no settings yet. */
    public void setCategories(List<Category> categories) {
        tree.putArray(CATEGORIES)
                .addAll(categories.stream().map(Category::toJson).toList());
    }

    /** Drops the categories and all that rests on them. The intake, the scope and the feedback stay. */
    public void dropDesign() {
        tree.remove(List.of(
                CATEGORIES,
                ADVOCATE,
                VERDICTS,
                "synthesis",
                "answers",
                COMPARISON,
                "plan_path",
                DraftMark.KEY,
                TrialSummary.KEY));
    }

    public ServerSettings server() {
        return ServerSettings.of(tree.path(SERVER));
    }

    public boolean usesRecipes() {
        return categories().stream().anyMatch(category -> category.tool().usesRecipes());
    }

    /** The oldest format that holds it, so that an older release refuses only what it would misread. */
    public int formatVersion() {
        return usesRecipes() || !server().equals(ServerSettings.NONE) ? 2 : 1;
    }

    public Challenge challenge() {
        return Challenge.of(tree);
    }

    public List<TaskVerdict> trialVerdicts() {
        return Json.list(tree.path(VERDICTS), TaskVerdict::of);
    }

    public List<Feedback> feedback() {
        return Json.list(
                tree.path(FEEDBACK),
                entry -> new Feedback(
                        entry.path("revision").asText(""),
                        entry.path("feedback").asText(""),
                        entry.path("changes_made").asText("")));
    }

    /** The stored comparison with one tool per endpoint, in words. */
    public String comparison() {
        return tree.path(COMPARISON).path("comparison_summary").asText("");
    }

    /** Whether that comparison is of the design as it stands. */
    public boolean isCompared() {
        String digest = Approval.digest(this);
        return !comparison().isBlank()
                && tree.path(COMPARISON).path("design").asText(digest).equals(digest);
    }

    public void setComparison(int endpointTools, String summary) {
        object(COMPARISON)
                .put("total_1to1_tools", endpointTools)
                .put("comparison_summary", summary)
                .put("design", Approval.digest(this));
    }

    public String language() {
        return text("language");
    }

    public void setLanguage(String language) {
        tree.put("language", language);
    }

    /** How clients reach the planned server; empty until it is chosen. */
    public String transport() {
        return text("transport");
    }

    public void setTransport(String transport) {
        tree.put("transport", transport);
    }

    public String planPath() {
        return text("plan_path");
    }

    public void setPlanPath(String path) {
        tree.put("plan_path", path);
    }

    /** The plan on disk stays there, but no longer counts as this design's. */
    public void outdatePlan() {
        tree.remove("plan_path");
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
        return Json.list(tree.path(key), item -> item);
    }

    /** The list under a key, made if it is absent. */
    public ArrayNode list(String key) {
        return tree.path(key) instanceof ArrayNode list ? list : tree.putArray(key);
    }

    /** The object under a key, made if it is absent. */
    ObjectNode object(String key) {
        return tree.path(key) instanceof ObjectNode object ? object : tree.putObject(key);
    }

    public State copy() {
        return new State(tree.deepCopy());
    }
}
