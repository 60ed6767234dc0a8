package topo.verify.trial;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;
import topo.base.text.Spelling;
import topo.runtime.result.Result;
import topo.runtime.server.Preview;
import topo.runtime.server.SendPolicy;
import topo.tools.ProseOnly;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.measure.Tokens;
import topo.verify.trial.TrialLog.Entry;

/** Shows a model what a client would show it, and books each token of that to a task. */
public record Trial(Toolset design, SendPolicy policy, TrialLog log, String task, Consumer<String> warn) {
    static final String OUTDATED =
            "The design has changed since this trial began. For figures of the present one, run try_design reset and"
                    + " do the tasks again.";

    /** What a command prints, in both forms. */
    public record Shown(JsonNode json, String text, boolean isError) {}

    /** All that a client shows before a tool is loaded. */
    public Shown list() {
        String instructions = log.baseline() ? "" : design.instructions();
        String text = (instructions + "\n\nTools: " + String.join(", ", names())).strip();
        book(List.of(), false, new Cost(0, 0, Tokens.of(text), 0, 0));
        String sends = (policy.described() + " " + ProseOnly.caution(design)).strip();
        ObjectNode json = Json.object().put("instructions", instructions).put("sends", sends);
        return new Shown(json.set("tools", Json.array(names())), text + "\n\n" + sends, false);
    }

    public Shown load(List<String> names) {
        List<Tool> tools = names.stream().distinct().map(this::tool).toList();
        book(tools, false, new Cost(0, 0, tools.stream().mapToInt(Tokens::of).sum(), 0, 0));
        ObjectNode json = Json.object();
        json.putArray("tools").addAll(tools.stream().map(Tool::definition).toList());
        return new Shown(json, tools.stream().map(Tokens::shown).collect(Collectors.joining("\n")), false);
    }

    public Shown call(String name, JsonNode arguments) {
        Tool tool = tool(name);
        if (!arguments.isObject()) {
            throw new BadInput("the call's JSON", "it is no object.", "Give the arguments by name: {\"id\": 7}.");
        }
        Result result = new Preview(design, policy).call(tool, arguments);
        book(
                List.of(tool),
                policy.upstream() != null
                        && tool.calls().stream()
                                .anyMatch(call -> call.operation().isHttp()),
                new Cost(1, result.isError() ? 1 : 0, 0, Tokens.of(Json.compact(arguments)), Tokens.of(result.text())));
        ObjectNode json = Json.object().put("isError", result.isError()).put("text", result.text());
        Result.Blob blob = result.blob();
        if (blob != null) {
            json.putObject("blob").put("media_type", blob.mediaType()).put("base64", blob.base64());
        }
        return new Shown(json, result.text(), result.isError());
    }

    private List<String> names() {
        return design.tools().stream().map(Tool::name).toList();
    }

    private Tool tool(String name) {
        return design.tools().stream()
                .filter(tool -> tool.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        name,
                        "there is no such tool.",
                        Spelling.nearest(name, names())
                                .map(near -> "Did you mean " + near + "?")
                                .orElse("The tools are: " + Prose.some(names(), 30) + ".")));
    }

    /** A write may have been made by now, so a log that cannot be kept must not hide the result. */
    private void book(List<Tool> tools, boolean live, Cost cost) {
        String version = log.version(design.state());
        try {
            log.read().stream()
                    .flatMap(Optional::stream)
                    .reduce((earlier, later) -> later)
                    .filter(last -> !last.design().equals(version))
                    .ifPresent(last -> warn.accept(OUTDATED));
            log.add(new Entry(
                    Prose.oneLine(task), tools.stream().map(Tool::name).toList(), live, version, cost));
        } catch (BadInput e) {
            warn.accept("this is missing from the report. " + e.getMessage());
        }
    }
}
