package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;
import topo.state.RecipeSpec.Example;
import topo.tools.Recipe;
import topo.verify.cases.Case;
import topo.verify.generate.Rehearsal.End;

/** Finds the cases that a recipe refuses, by changing one thing at a time in an example that it accepts. */
final class GuardCases {
    private static final int MOST_TRIES = 400;
    private static final int MOST_WORDS = 6;

    /** The words with which a guard's message starts. */
    private static final Pattern RAISED = Pattern.compile("\\berror\\(\\s*\"([^\"\\\\]+)");

    private static final Pattern COMPARED = Pattern.compile("(?:[=!]=|IN\\(|with\\(|,)\\s*\"([^\"\\\\]{0,40})\"");

    private final Rehearsal rehearsal;
    private final String expressions;
    private final List<String> openings;
    private final Map<String, Case> found = new LinkedHashMap<>();

    GuardCases(Rehearsal rehearsal, Recipe recipe) {
        this.rehearsal = rehearsal;
        expressions = expressions(recipe);
        openings = matches(RAISED);
    }

    /** All of a recipe's jq, as one text. */
    static String expressions(Recipe recipe) {
        return recipe.spec().steps().stream()
                .flatMap(step -> Stream.concat(
                        Stream.of(step.value(), step.when(), step.each(), step.until()), step.with().values().stream()))
                .collect(Collectors.joining("\n", "", "\n" + recipe.result()));
    }

    /** Takes other values for each argument, and for each step a sample, which has items where the example has none. */
    List<Case> around(Example example, Map<String, List<JsonNode>> choices, Map<String, JsonNode> samples) {
        if (!expressions.contains("error") && !expressions.contains("lookup")) {
            return List.of();
        }
        List<String> words = matches(COMPARED).stream().limit(MOST_WORDS).toList();
        // A guard against a duplicate needs a name that a reply already has.
        List<JsonNode> known = example.replies().values().stream()
                .flatMap(reply -> Variations.texts(reply).stream())
                .distinct()
                .limit(MOST_WORDS)
                .<JsonNode>map(Json.NODES::textNode)
                .toList();
        choices.forEach((name, values) -> Stream.of(
                        Stream.ofNullable(example.arguments().get(name)).flatMap(value -> Variations.of(value, words)),
                        values.stream(),
                        known.stream(),
                        Stream.of(Json.NODES.missingNode()))
                .flatMap(others -> others)
                .limit(MOST_TRIES)
                .forEach(other -> attempt("`" + name + "`", Variations.withArgument(example, name, other))));
        example.replies()
                .forEach((step, body) -> Stream.concat(Stream.of(body), Stream.ofNullable(samples.get(step)))
                        .distinct()
                        .flatMap(reply -> Stream.concat(Stream.of(reply), Variations.of(reply, words)))
                        .limit(MOST_TRIES)
                        .forEach(other ->
                                attempt("the reply to `" + step + "`", Variations.withReply(example, step, other))));
        return new ArrayList<>(found.values());
    }

    /** The guards that none of these cases sets off. */
    List<String> unreached(List<Case> cases) {
        return openings.stream()
                .filter(opening ->
                        cases.stream().noneMatch(one -> one.result().asText().startsWith(opening)))
                .map(opening -> Prose.cut(opening.strip(), 60))
                .toList();
    }

    /** Keeps one case for each guard, and one for each argument or reply that makes a lookup miss. */
    private void attempt(String changed, Example example) {
        rehearsal.run("refused for " + changed, example).ifEnded(End.GUARD).forEach(one -> {
            String text = one.result().asText();
            String guard =
                    openings.stream().filter(text::startsWith).findFirst().orElse("");
            found.putIfAbsent(guard.isEmpty() ? changed : guard, one);
        });
    }

    private List<String> matches(Pattern pattern) {
        Matcher matcher = pattern.matcher(expressions);
        return matcher.results().map(match -> match.group(1)).distinct().toList();
    }
}
