package topo.tools.measure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.Compiler;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding.Argument;

/**
 * A design beside one tool for each of the same endpoints.
 *
 * @param repeated the arguments that one tool per endpoint states more than once, the most repeated first
 */
public record Comparison(List<Row> rows, List<Repeat> repeated) {
    /** Above so many tools, a model chooses worse among them. */
    public static final int CHOICE_WORSENS = 30;

    /** Below this saving, in percent, tokens are no argument for the design. */
    private static final int WORTH_SAYING = 15;

    /** One designed tool and the tools that it replaces. */
    public record Row(Tool tool, int tokens, List<String> replaces, int replacedTokens) {}

    /** How many tools state an argument, on each side. */
    public record Repeat(String argument, int perEndpoint, int designed) {}

    public static Comparison of(Toolset design, Compiler compiler) {
        List<Tool> plain = compiler.onePerEndpoint(
                        design.calls().stream().map(Call::capability).toList())
                .tools();
        Map<String, Tool> unclaimed = new HashMap<>();
        plain.forEach(single -> unclaimed.put(single.category().capabilities().get(0), single));
        Set<String> held = design.tools().stream()
                .flatMap(tool -> tool.category().capabilities().stream())
                .collect(Collectors.toSet());
        List<Row> rows = new ArrayList<>();
        for (Tool tool : design.tools()) {
            // A capability counts for the tool that holds it, else for the first whose recipe calls it.
            List<Tool> replaced = Stream.concat(
                            tool.category().capabilities().stream(),
                            tool.calls().stream()
                                    .map(call -> call.capability().id())
                                    .filter(id -> !held.contains(id)))
                    .flatMap(id -> Stream.ofNullable(unclaimed.remove(id)))
                    .toList();
            rows.add(new Row(
                    tool,
                    Tokens.of(tool),
                    replaced.stream().map(Tool::name).toList(),
                    replaced.stream().mapToInt(Tokens::of).sum()));
        }
        Map<String, Integer> designed = statements(design.tools());
        List<Repeat> repeated = statements(plain).entrySet().stream()
                .filter(count -> count.getValue() > 1)
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(count -> new Repeat(count.getKey(), count.getValue(), designed.getOrDefault(count.getKey(), 0)))
                .toList();
        return new Comparison(rows, repeated);
    }

    public int tokens() {
        return rows.stream().mapToInt(Row::tokens).sum();
    }

    public int endpointTokens() {
        return rows.stream().mapToInt(Row::replacedTokens).sum();
    }

    public List<String> endpointTools() {
        return rows.stream().flatMap(row -> row.replaces().stream()).toList();
    }

    /** In percent; below zero when the design costs more. */
    public int saving() {
        return (int) Math.round(100 - 100.0 * tokens() / Math.max(1, endpointTokens()));
    }

    public boolean savesLittle() {
        return saving() < WORTH_SAYING;
    }

    /** The saving in words: {@code 44% fewer}. */
    public String change() {
        return saving() < 0 ? -saving() + "% more" : saving() + "% fewer";
    }

    public String summary() {
        return "One tool per endpoint: " + Prose.count(endpointTools().size(), "tool") + ", "
                + Prose.number(endpointTokens()) + " tokens. This design: " + Prose.count(rows.size(), "tool") + ", "
                + Prose.number(tokens()) + " tokens (" + change() + "; " + Tokens.TOKENIZER + ")."
                + (savesLittle()
                        ? " Grouping saves little or nothing in tokens here, so it must earn its place by making the"
                                + " choice of tool easier."
                        : "");
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("tokenizer", Tokens.TOKENIZER)
                .put("saving_percent", saving())
                .put("saves_little", savesLittle())
                .put("summary", summary());
        json.putObject("one_to_one").put("tokens", endpointTokens()).set("tools", Json.array(endpointTools()));
        json.putObject("design")
                .put("tokens", tokens())
                .set(
                        "tools",
                        Json.array(rows.stream().map(row -> row.tool().name()).toList()));
        ArrayNode replacements = json.putArray("replacements");
        rows.forEach(row -> replacements
                .addObject()
                .put("tool", row.tool().name())
                .put("tokens", row.tokens())
                .put("replaced_tokens", row.replacedTokens())
                .set("replaces", Json.array(row.replaces())));
        ArrayNode repeats = json.putArray("repeated_arguments");
        repeated.forEach(repeat -> repeats.addObject()
                .put("argument", repeat.argument())
                .put("one_to_one", repeat.perEndpoint())
                .put("design", repeat.designed()));
        return json;
    }

    private static Map<String, Integer> statements(List<Tool> tools) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Tool tool : tools) {
            // By the name that it has without the designer's settings, so that a renaming is no saving.
            tool.actions().stream()
                    .flatMap(action -> action.arguments().stream())
                    .map(Argument::key)
                    .distinct()
                    .forEach(name -> counts.merge(name, 1, Integer::sum));
        }
        return counts;
    }
}
