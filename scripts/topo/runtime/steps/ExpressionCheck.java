package topo.runtime.steps;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import topo.base.jq.Jq;
import topo.base.jq.JqError;
import topo.base.jq.JqSource;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Recipe;
import topo.tools.Recipe.Fault;
import topo.tools.RecipeStep;
import topo.tools.RecipeStep.Compute;
import topo.tools.RecipeStep.Send;

/** Finds what is wrong with an action's expressions, without running them. */
public final class ExpressionCheck {
    private final Set<String> arguments = new LinkedHashSet<>();
    private final Set<String> variables = new LinkedHashSet<>(List.of(Run.IN, Run.REPLY));
    private final Set<String> replies = new LinkedHashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    private ExpressionCheck() {}

    /** With those that compiling it found. An action runs only if it has none. */
    public static List<Fault> faults(Action action) {
        ExpressionCheck check = new ExpressionCheck();
        action.bindings().forEach(binding -> check.arguments.add(binding.key()));
        check.arguments.remove("");
        if (action instanceof Recipe recipe) {
            check.faults.addAll(recipe.faults());
            recipe.steps()
                    .forEach(step -> check.step(
                            step,
                            recipe.spec().steps().stream()
                                    .anyMatch(spec -> spec.id().equals(step.id())
                                            && !spec.call().isEmpty())));
        } else {
            check.replies.add(Call.STEP);
        }
        check.expression("result", action.result());
        return check.faults;
    }

    private void step(RecipeStep step, boolean calls) {
        String place = "step " + step.id() + ", ";
        expression(place + "when", step.when());
        if (step instanceof Compute compute) {
            expression(place + "value", compute.value());
        } else if (step instanceof Send send) {
            expression(place + "each", send.each());
            if (!send.each().isEmpty()) {
                variables.add(Run.ITEM);
            }
            send.with().forEach((key, value) -> expression(place + "with." + key, value));
            replies.add(step.id());
            expression(place + "until", send.until());
            variables.remove(Run.ITEM);
        }
        variables.add(step.id());
        if (calls) {
            replies.add(step.id());
        }
    }

    private void expression(String place, String expression) {
        if (expression.isEmpty()) {
            return;
        }
        try {
            Jq.compile(expression);
        } catch (JqError e) {
            faults.add(new Fault(
                    place,
                    e.getMessage() + ".",
                    expression.matches("[\\w -]+")
                            ? "It is jq, so a text needs quotes of its own: \"\\\"" + expression + "\\\"\"."
                            : "Mend the jq."));
            return;
        }
        JqSource source = new JqSource(expression);
        unknown(place, "$", source.freeVariables(), variables);
        unknown(place, "$in.", source.fieldsOf(Run.IN), arguments);
        unknown(place, "$reply.", source.fieldsOf(Run.REPLY), replies);
    }

    private void unknown(String place, String prefix, Set<String> used, Set<String> known) {
        used.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(new Fault(
                        place,
                        prefix + name + " is not known here.",
                        known.isEmpty()
                                ? "Nothing of that kind is."
                                : "Known are: "
                                        + known.stream()
                                                .map(one -> prefix + one)
                                                .collect(Collectors.joining(", ")) + ".")));
    }
}
