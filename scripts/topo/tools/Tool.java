package topo.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import topo.api.Risk;
import topo.api.survey.Search;
import topo.api.survey.Traits;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.state.Category;
import topo.state.ToolSettings;

/** One category, compiled. */
public record Tool(String name, Category category, List<Action> actions, ObjectNode inputSchema) {
    public static final int LONGEST_NAME = 64;
    public static final int LONGEST_DESCRIPTION = 1024;

    public ToolSettings settings() {
        return category.tool();
    }

    /** Each capability that it can call, once. */
    public List<Call> calls() {
        return callsOf(actions);
    }

    /** Its actions that are one call each. */
    public List<Call> plainActions() {
        return actions.stream()
                .filter(Call.class::isInstance)
                .map(Call.class::cast)
                .toList();
    }

    public List<Recipe> recipes() {
        return actions.stream()
                .filter(Recipe.class::isInstance)
                .map(Recipe.class::cast)
                .toList();
    }

    /** A capability that is both an action and a step stands as the action, with its settings. */
    static List<Call> callsOf(List<Action> actions) {
        Map<String, Call> byId = new LinkedHashMap<>();
        actions.forEach(action -> action.calls()
                .forEach(call -> byId.merge(
                        call.capability().id(), call, (known, other) -> action instanceof Call ? other : known)));
        return List.copyOf(byId.values());
    }

    /** How a finding names one of its actions. */
    public String placeOf(Action action) {
        return name + "." + action.name();
    }

    /** Whether it has an {@code action} argument. */
    public boolean dispatches() {
        return actions.size() > 1;
    }

    public String title() {
        String title = Prose.oneLine(settings().title());
        return title.isEmpty() ? Names.title(name) : title;
    }

    public String description() {
        String written = Prose.oneLine(Objects.requireNonNullElse(settings().description(), category.description()));
        // With no action argument, there is no other place for what a lone recipe says of itself.
        String advice = dispatches()
                ? ""
                : recipes().stream()
                        .map(recipe -> Prose.oneLine(recipe.advice()))
                        .findFirst()
                        .orElse("");
        List<String> unsaid = new ArrayList<>(Search.terms(advice));
        unsaid.removeAll(Search.terms(written));
        if (unsaid.size() * 2 > Search.terms(advice).size()) {
            written = (Prose.stopped(written) + " " + advice).strip();
        }
        return Prose.cut(written.isEmpty() ? title() + "." : written, LONGEST_DESCRIPTION);
    }

    /** That of its most harmful action. The designer can raise a write to destructive. */
    public Risk risk() {
        Risk risk = actions.stream()
                .map(Action::risk)
                .max(Comparator.naturalOrder())
                .orElse(Risk.READ);
        return risk == Risk.WRITE && settings().destructive() ? Risk.DESTRUCTIVE : risk;
    }

    /** Its entry in {@code tools/list}. */
    public ObjectNode definition() {
        ObjectNode definition =
                Json.object().put("name", name).put("title", title()).put("description", description());
        definition.set("inputSchema", inputSchema);
        definition
                .putObject("annotations")
                .put("title", title())
                .put("readOnlyHint", risk() == Risk.READ)
                .put(
                        "destructiveHint",
                        risk() == Risk.DESTRUCTIVE
                                || calls().stream().anyMatch(a -> Traits.overwrites(a.operation(), a.effect())))
                .put("idempotentHint", calls().stream().allMatch(a -> Traits.isIdempotent(a.operation(), a.effect())))
                .put("openWorldHint", calls().stream().anyMatch(Tool::reachesOut));
        return definition;
    }

    /** The response fields in words, a line for the actions that share them. */
    public String returns() {
        Map<List<String>, List<String>> alike = new LinkedHashMap<>();
        plainActions().stream()
                .filter(action -> action.result().isEmpty())
                .forEach(action -> alike.computeIfAbsent(action.responseFields(), key -> new ArrayList<>())
                        .add(action.name()));
        List<String> lines = new ArrayList<>();
        alike.forEach((fields, names) -> lines.add(Prose.oneLine("Returned by " + String.join(", ", names) + ": "
                + (fields.isEmpty() ? "the whole reply" : String.join(", ", fields)))));
        return String.join("\n", lines);
    }

    private static boolean reachesOut(Call action) {
        return action.operation().isHttp()
                || action.operation().notes().stream().anyMatch(note -> note.matches("(?is).*(network|process).*"));
    }
}
