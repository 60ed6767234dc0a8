package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * What the designer says of one tool: a category's {@code tool} object. A text that is not set is empty.
 *
 * @param description replaces the category's; null if it does not
 * @param destructive marks a tool of writes as destructive
 * @param shared what holds for each action that does not say otherwise
 * @param actions by capability id
 * @param recipes by the name of their action
 */
public record ToolSettings(
        String title,
        @Nullable String description,
        String mixedRiskReason,
        boolean destructive,
        ActionSettings shared,
        Map<String, ActionSettings> actions,
        Map<String, RecipeSpec> recipes,
        List<String> sequences,
        List<String> notes) {
    public static final ToolSettings NONE = of(Json.object());

    static ToolSettings of(JsonNode node) {
        return new ToolSettings(
                node.path("title").asText(""),
                node.path("description").textValue(),
                node.path("mixed_risk_reason").asText(""),
                node.path("destructive").asBoolean(false),
                ActionSettings.of(node),
                Json.map(node.path("actions"), ActionSettings::of),
                Json.map(node.path("recipes"), RecipeSpec::of),
                Json.texts(node.path("sequences")),
                Json.texts(node.path("notes")));
    }

    /** Whether it has a recipe, or a setting that came with recipes. */
    public boolean usesRecipes() {
        return !recipes.isEmpty()
                || actions.values().stream()
                        .anyMatch(action -> action.hidden() || !action.result().isEmpty());
    }

    public ActionSettings action(String capabilityId) {
        return actions.getOrDefault(capabilityId, ActionSettings.NONE);
    }
}
