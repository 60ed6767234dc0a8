package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.Json;
import topo.state.RecipeSpec.Example;
import topo.tools.Call;
import topo.tools.Examples;
import topo.tools.Trimming;
import topo.tools.request.Binding.Argument;
import topo.verify.cases.Case;
import topo.verify.generate.Rehearsal.End;
import topo.verify.generate.Rehearsal.Take;

/** The cases of an action that is one call. */
final class CallCases {
    private final Rehearsal rehearsal;
    private final Call call;
    private final ReplySamples replies;
    private final Example reply;
    private final ObjectNode usual;
    private final Map<String, List<JsonNode>> choices = new LinkedHashMap<>();

    CallCases(Rehearsal rehearsal, Call call) {
        this.rehearsal = rehearsal;
        this.call = call;
        replies = new ReplySamples(rehearsal.runner().schemas());
        Example sample = replies.of(call, false);
        reply = call.result().isEmpty() ? sample : Variations.padded(sample);
        usual = Examples.call(rehearsal.tool(), call, rehearsal.runner().schemas());
        ArgumentSamples samples = new ArgumentSamples(rehearsal.runner().schemas());
        call.arguments().forEach(argument -> choices.put(argument.name(), samples.choices(argument, choices.size())));
    }

    /** As few as give each argument a value. A selector has its own, since it turns the trimming off. */
    List<Case> withEveryArgument() {
        List<String> selectors = call.responseFields().isEmpty()
                ? List.of()
                : Trimming.selectors(call).stream().map(Argument::name).toList();
        List<String> open = new ArrayList<>(choices.keySet());
        open.removeAll(selectors);
        List<Case> cases = new ArrayList<>();
        fitted(open.isEmpty() ? "as it is" : "with every argument", usual, open, reply)
                .ifPresent(cases::add);
        for (String name : choices.keySet()) {
            if (cases.stream().noneMatch(one -> one.arguments().has(name))) {
                // The usual call may be of another variant than this argument.
                Stream.of(usual, usual.deepCopy().retain(call.required()))
                        .flatMap(start -> fitted(
                                "with `" + name + "`",
                                start,
                                List.of(name),
                                selectors.contains(name) ? replies.of(call, true) : reply)
                                .stream())
                        .filter(one -> one.arguments().has(name))
                        .findFirst()
                        .ifPresent(cases::add);
            }
        }
        return cases;
    }

    Optional<Case> withLeast() {
        return fitted("with only what it needs", usual, List.of(), reply);
    }

    Stream<Case> failure(Case success) {
        return rehearsal.failing(
                "when the API fails",
                example(success.arguments()),
                0,
                call.sends().get(0));
    }

    Example example(JsonNode arguments) {
        return Variations.withArguments(reply, arguments);
    }

    /**
     * Gives these arguments and the needed ones a value each. A refusal names the arguments at fault, so each of those
     * gets its next choice, and is left out after its last.
     */
    private Optional<Case> fitted(String name, ObjectNode needed, List<String> given, Example answers) {
        Map<String, Deque<JsonNode>> left = new LinkedHashMap<>();
        choices.forEach((argument, values) -> {
            if (given.contains(argument) || needed.has(argument)) {
                Deque<JsonNode> queue = new ArrayDeque<>(values);
                Optional.ofNullable(needed.get(argument)).ifPresent(queue::add);
                left.put(argument, queue);
            }
        });
        while (true) {
            ObjectNode arguments = Json.object();
            left.forEach((argument, values) -> arguments.set(argument, values.element()));
            Take take = rehearsal.run(name, Variations.withArguments(answers, arguments));
            String fault = take.end() == End.REFUSAL ? take.asCase().result().asText() : "";
            List<String> blamed = left.keySet().stream()
                    .filter(argument -> fault.contains("`" + argument + "`") || fault.contains("`" + argument + "/"))
                    .toList();
            if (blamed.isEmpty()) {
                return (take.end() == End.SUCCESS
                                ? take
                                : rehearsal.run(name, Variations.withArguments(answers, needed)))
                        .ifEnded(End.SUCCESS, End.GUARD)
                        .findFirst();
            }
            blamed.forEach(argument -> left.computeIfPresent(argument, (key, values) -> {
                values.remove();
                return values.isEmpty() ? null : values;
            }));
        }
    }
}
