package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * What the designer says of the server as a whole: the state's {@code server} object.
 *
 * @param instructions MCP's server instructions; empty for those made from the tasks and tools
 * @param auth the schemes to use; none means all that the API has
 * @param arguments settings for the arguments of every tool
 * @param accepted the reason why a warning stands, by {@code rule:subject}
 */
public record ServerSettings(
        String instructions,
        List<AuthChoice> auth,
        Map<String, ArgumentSettings> arguments,
        List<String> notes,
        List<String> questions,
        Map<String, String> accepted) {
    public static final ServerSettings NONE = of(Json.object());

    /**
     * One scheme to use.
     *
     * @param env the variable that holds the credential; empty for the usual name
     * @param prefix what is sent before the credential; null for the scheme's own
     * @param header where the credential goes, for a scheme that the source does not declare; else empty
     */
    public record AuthChoice(
            String scheme, String env, @Nullable String prefix, String header) {}

    static ServerSettings of(JsonNode node) {
        return new ServerSettings(
                node.path("instructions").asText("").strip(),
                Json.list(
                        node.path("auth"),
                        one -> new AuthChoice(
                                one.path("scheme").asText(""),
                                one.path("env").asText(""),
                                one.path("prefix").textValue(),
                                one.path("header").asText(""))),
                Json.map(node.path("arguments"), ArgumentSettings::of),
                Json.texts(node.path("notes")),
                Json.texts(node.path("questions")),
                Json.map(node.path("accepted"), JsonNode::asText));
    }
}
