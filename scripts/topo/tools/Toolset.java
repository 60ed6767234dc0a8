package topo.tools;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Api;
import topo.base.Json;
import topo.base.text.Prose;
import topo.state.State;
import topo.tools.request.Credentials;

/** A design, compiled: all that the plan, the review and the preview are made from. */
public record Toolset(State state, Api api, Credentials credentials, List<Tool> tools) {

    /** Claude Code cuts a server's instructions here. */
    private static final int LONGEST_INSTRUCTIONS = 2_048;

    public List<Action> actions() {
        return tools.stream().flatMap(tool -> tool.actions().stream()).toList();
    }

    /** Each capability that a tool can call, once. */
    public List<Call> calls() {
        return Tool.callsOf(actions());
    }

    /** With the tools' names, this is all that a client shows a model at first. */
    public String instructions() {
        if (!state.server().instructions().isEmpty()) {
            return state.server().instructions();
        }
        String opening = "Tools for "
                + (api.title().isBlank() ? state.serverName() : Prose.cut(Prose.oneLine(api.title()), 100));
        String text = tools.stream().map(this::purpose).collect(Collectors.joining("\n- ", opening + ":\n- ", ""));
        return text.length() <= LONGEST_INSTRUCTIONS
                ? text
                : Prose.cut(
                        opening + ". They cover: "
                                + Prose.oneLine(String.join(
                                        "; ",
                                        servedTasks().isEmpty()
                                                ? calls().stream()
                                                        .map(call -> call.capability()
                                                                .domain())
                                                        .distinct()
                                                        .toList()
                                                : servedTasks()))
                                + ".",
                        LONGEST_INSTRUCTIONS - 1);
    }

    /** Its tasks, unless they would not tell it from another tool. */
    private String purpose(Tool tool) {
        List<String> tasks = tool.category().tasks();
        return tool.name() + ": "
                + (tasks.isEmpty()
                                || tools.stream()
                                                .filter(other ->
                                                        other.category().tasks().equals(tasks))
                                                .count()
                                        > 1
                        ? Prose.firstSentence(tool.description(), 120)
                        : Prose.oneLine(String.join("; ", tasks)));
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

    /** What a client puts before each tool's name. */
    public static String clientPrefix(String serverName) {
        return "mcp__" + serverName + "__";
    }
}
