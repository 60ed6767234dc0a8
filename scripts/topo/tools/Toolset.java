package topo.tools;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import topo.api.Api;
import topo.base.Json;
import topo.state.State;
import topo.tools.request.Credentials;

/** A design, compiled: all that the plan, the review and the preview are made from. */
public record Toolset(State state, Api api, Credentials credentials, List<Tool> tools) {

    public List<Action> actions() {
        return tools.stream().flatMap(tool -> tool.actions().stream()).toList();
    }

    /** The tasks that the tools serve, in the consumer's order. */
    public List<String> servedTasks() {
        List<String> served =
                tools.stream().flatMap(tool -> tool.category().tasks().stream()).toList();
        return Stream.concat(state.tasks().stream().filter(served::contains), served.stream())
                .distinct()
                .toList();
    }

    /** The result of {@code tools/list}. */
    public ObjectNode toolsJson() {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("tools");
        tools.forEach(tool -> list.add(tool.definition()));
        return json;
    }

    public ObjectNode bindingsJson() {
        ObjectNode json = Json.object().put("format_version", 1);
        ArrayNode list = json.putArray("bindings");
        tools.forEach(tool -> tool.actions().forEach(action -> list.add(action.toJson(tool))));
        return json;
    }

    /** What a client puts before each tool's name. */
    public static String clientPrefix(String serverName) {
        return "mcp__" + serverName + "__";
    }
}
