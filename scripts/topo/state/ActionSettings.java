package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import topo.base.Json;

/**
 * What the designer says of one capability's action. A text that is not set is empty.
 *
 * @param arguments by the name that each has before any renaming
 * @param errors what to tell the model, by status
 * @param accept the media type to ask for, in place of the documented one
 * @param hidden whether only recipes call it, so that it has no action of its own
 * @param result an expression over the reply, in place of the response fields
 */
public record ActionSettings(
        String name,
        String description,
        Map<String, ArgumentSettings> arguments,
        List<String> responseFields,
        Map<String, String> errors,
        String accept,
        boolean hidden,
        String result) {
    public static final ActionSettings NONE = of(Json.object());

    static ActionSettings of(JsonNode node) {
        return new ActionSettings(
                node.path("name").asText(""),
                node.path("description").asText(""),
                Json.map(node.path("arguments"), ArgumentSettings::of),
                Json.texts(node.path("response_fields")),
                Json.map(node.path("errors"), JsonNode::asText),
                node.path("accept").asText(""),
                node.path("hidden").asBoolean(false),
                node.path("result").asText("").strip());
    }

    /** What still holds where a recipe calls the capability. */
    public ActionSettings withinRecipe() {
        return new ActionSettings(
                name, "", ArgumentSettings.corrections(arguments), List.of("*"), errors, accept, hidden, "");
    }
}
