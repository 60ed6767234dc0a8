package topo.design.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.runtime.result.Result;
import topo.runtime.steps.ExampleRun;
import topo.runtime.steps.ExpressionCheck;
import topo.state.RecipeSpec.Example;
import topo.tools.Action;
import topo.tools.Recipe;
import topo.tools.Recipe.Fault;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A recipe or an expression that cannot run, or that fails on its own example. */
final class FaultyRecipe implements Rule {
    private static final int LONGEST_FAILURE = 600;

    @Override
    public Stream<Finding> check(Toolset design) {
        return design.tools().stream()
                .flatMap(tool -> tool.actions().stream()
                        .flatMap(action -> faults(design, tool, action).stream()
                                .map(fault -> new Finding(
                                        "recipe",
                                        Severity.ERROR,
                                        tool.placeOf(action),
                                        fault.place() + ": " + fault.problem(),
                                        fault.remedy()))));
    }

    private static List<Fault> faults(Toolset design, Tool tool, Action action) {
        List<Fault> faults = new ArrayList<>(ExpressionCheck.faults(action));
        if (!faults.isEmpty()
                || !(action instanceof Recipe recipe)
                || recipe.spec().example() == null) {
            return faults;
        }
        Example example = Objects.requireNonNull(recipe.spec().example());
        List<String> calls = recipe.sends().stream().map(Send::id).toList();
        Stream.of(example.replies(), example.statuses(), example.headers())
                .flatMap(byStep -> byStep.keySet().stream())
                .filter(step -> !calls.contains(step))
                .distinct()
                .forEach(step -> faults.add(new Fault(
                        "example",
                        "it has a reply for " + step + ", which is no step that calls.",
                        "Choose from: " + String.join(", ", calls) + ".")));
        recipe.sends().stream()
                .filter(step -> !step.each().isEmpty()
                        && !example.replies()
                                .getOrDefault(step.id(), Json.array())
                                .isArray())
                .forEach(step -> faults.add(new Fault(
                        "example",
                        "step " + step.id() + " has each, and its reply is no list.",
                        "Give a list with a reply for each item.")));
        Result result = ExampleRun.of(design, tool, recipe, example).result();
        if (faults.isEmpty() && result.isError()) {
            faults.add(new Fault(
                    "example",
                    "it ends in an error. " + Prose.stopped(Prose.cut(Prose.oneLine(result.text()), LONGEST_FAILURE)),
                    "Mend the step, or the example, which must show a call that succeeds."));
        }
        return faults;
    }
}
