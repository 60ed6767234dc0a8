package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.api.Direction;
import topo.base.Json;
import topo.state.RecipeSpec.Example;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.schema.Samples;
import topo.verify.cases.Case;
import topo.verify.cases.CaseFile;
import topo.verify.cases.PlannedRequest;
import topo.verify.generate.Rehearsal.End;
import topo.verify.generate.Rehearsal.Take;

/** The cases of a recipe: its examples, and what can be made of them. */
final class RecipeCases {
    private static final int MOST_GUESSES = 40;

    private final Rehearsal rehearsal;
    private final Recipe recipe;
    private final Map<String, List<JsonNode>> choices = new LinkedHashMap<>();
    private final Map<String, JsonNode> replies = new LinkedHashMap<>();

    RecipeCases(Rehearsal rehearsal, Recipe recipe) {
        this.rehearsal = rehearsal;
        this.recipe = recipe;
        recipe.sends().forEach(step -> sample(step).ifPresent(reply -> replies.put(step.id(), reply)));
        ArgumentSamples samples = new ArgumentSamples(rehearsal.runner().schemas());
        recipe.arguments().forEach(argument -> choices.put(argument.name(), samples.choices(argument, choices.size())));
    }

    /** Tells of each guard that no case sets off. */
    List<Case> all(Consumer<String> notCovered) {
        Example stated = recipe.spec().example();
        Example example = stated == null ? guessed() : withSampledReplies(stated);
        Take main = rehearsal.run(stated == null ? "on samples" : "as in its example", example);
        List<Case> cases = new ArrayList<>(main.ifSound().toList());
        List<Example> further = recipe.spec().examples();
        IntStream.range(0, further.size())
                .forEach(i -> rehearsal
                        .run("as in its further example " + (i + 1), further.get(i))
                        .ifSound()
                        .forEach(cases::add));
        Example fullest = example;
        for (String name : choices.keySet()) {
            if (!fullest.arguments().has(name)) {
                fullest = accepted(fullest, name).orElse(fullest);
            }
        }
        Take full = rehearsal.run("with every argument", fullest);
        Take padded = rehearsal.run("with every argument, and more in the replies", Variations.padded(fullest));
        boolean trims = padded.end() == End.SUCCESS
                && !Json.compact(padded.asCase().result()).contains(CaseFile.UNPLANNED);
        (trims ? padded : full).ifEnded(End.SUCCESS).forEach(cases::add);
        ObjectNode least = example.arguments().<ObjectNode>deepCopy().retain(recipe.required());
        rehearsal
                .run("with only what it needs", Variations.withArguments(example, least))
                .ifSound()
                .forEach(cases::add);
        for (String name : choices.keySet()) {
            if (cases.stream().noneMatch(one -> one.arguments().has(name))) {
                accepted(Variations.withArguments(example, least), name)
                        .ifPresent(alone -> cases.add(
                                rehearsal.run("with `" + name + "`", alone).asCase()));
            }
        }
        GuardCases guards = new GuardCases(rehearsal, recipe);
        if (full.end() == End.SUCCESS) {
            cases.addAll(guards.around(fullest, choices, replies));
            new RepeatCases(rehearsal, fullest, full).all().forEach(cases::add);
        }
        cases.addAll(failures(fullest, full));
        guards.unreached(cases)
                .forEach(guard ->
                        notCovered.accept("no case sets off its guard \"" + guard + "\". Add one to its `examples`."));
        return cases.stream().map(one -> withReadsOf(full, one)).toList();
    }

    /** Each step fails once, a loop at its second item. Each status that a step allows is given once too. */
    private List<Case> failures(Example example, Take run) {
        List<Case> cases = new ArrayList<>();
        for (Send step : recipe.sends()) {
            List<Integer> requests = IntStream.range(0, run.sent().size())
                    .filter(i -> run.sent().get(i).step().id().equals(step.id())
                            && run.sent().get(i).page() == 0)
                    .boxed()
                    .toList();
            if (!requests.isEmpty()) {
                int failing = requests.get(Math.min(1, requests.size() - 1));
                rehearsal
                        .failing("when `" + step.id() + "` fails", example, failing, step)
                        .forEach(cases::add);
                step.allow()
                        .forEach(status -> rehearsal
                                .run(
                                        "when `" + step.id() + "` gets " + status,
                                        Variations.withStatus(example, step.id(), status))
                                .ifSound()
                                .forEach(cases::add));
            }
        }
        return cases;
    }

    /** A server may have started the reads of later steps by the time that it finds it must stop. */
    private static Case withReadsOf(Take success, Case one) {
        if (!one.isError()) {
            return one;
        }
        List<PlannedRequest> requests = new ArrayList<>(one.requests());
        int place =
                (int) requests.stream().takeWhile(request -> !request.write()).count();
        requests.addAll(
                place,
                success.asCase().requests().stream()
                        .takeWhile(read -> !read.write())
                        .filter(read -> requests.stream()
                                .noneMatch(known -> known.request().equals(read.request())))
                        .map(PlannedRequest::asOptional)
                        .toList());
        return one.withRequests(requests);
    }

    /** The example with a value for this argument that the recipe accepts. A lookup accepts what a reply holds. */
    private Optional<Example> accepted(Example example, String name) {
        List<JsonNode> own = choices.getOrDefault(name, List.of());
        Stream<JsonNode> known = example.replies().values().stream()
                .flatMap(reply -> Variations.texts(reply).stream())
                .distinct()
                .limit(MOST_GUESSES)
                .map(text -> own.get(0).isArray() ? Json.array().add(text) : Json.NODES.textNode(text));
        return Stream.concat(own.stream(), known)
                .map(value -> Variations.withArgument(example, name, value))
                .filter(one -> rehearsal.run("", one).end() == End.SUCCESS)
                .findFirst();
    }

    private Example guessed() {
        ObjectNode arguments = Json.object();
        recipe.required()
                .forEach(name -> arguments.set(
                        name, choices.getOrDefault(name, List.of()).get(0)));
        Example example = withSampledReplies(new Example(arguments, Map.of(), Map.of(), Map.of()));
        return recipe.required().stream()
                .flatMap(name -> accepted(example, name).stream())
                .findFirst()
                .orElse(example);
    }

    /** A reply that is written out can be varied. */
    private Example withSampledReplies(Example example) {
        Map<String, JsonNode> all = new LinkedHashMap<>(replies);
        all.putAll(example.replies());
        return new Example(example.arguments(), all, example.statuses(), example.headers());
    }

    private Optional<JsonNode> sample(Send step) {
        return step.call()
                .operation()
                .result()
                .filter(reply -> !reply.mediaType().isEmpty())
                .map(reply -> Samples.of(
                        reply.schema(),
                        reply.example(),
                        "value",
                        rehearsal.runner().schemas(),
                        Direction.RESPONSE))
                .map(reply -> pruned(reply, step.id(), GuardCases.expressions(recipe)))
                .map(reply -> step.each().isEmpty() ? reply : Json.array().add(reply));
    }

    /** With one item a list, and the fields that the recipe names. Its texts differ from those of other steps. */
    private static JsonNode pruned(JsonNode value, String step, String expressions) {
        if (value.isArray()) {
            return value.isEmpty() ? value : Json.array().add(pruned(value.get(0), step, expressions));
        }
        if (!value.isObject()) {
            return value.isTextual() ? Json.NODES.textNode(value.asText().replace("sample-", step + "-")) : value;
        }
        ObjectNode kept = Json.object();
        value.forEachEntry((key, field) -> {
            if (kept.isEmpty() || expressions.contains(key)) {
                kept.set(key, pruned(field, step, expressions));
            }
        });
        return kept;
    }
}
