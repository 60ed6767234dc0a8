package topo.documents.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import topo.base.template.View;
import topo.base.text.Prose;
import topo.tools.Recipe;
import topo.tools.RecipeStep;
import topo.tools.RecipeStep.Compute;
import topo.tools.RecipeStep.Send;

/** A recipe in outline: the order of its calls, lookups and guards, which tells what a failure leaves behind. */
final class RecipeView {
    private RecipeView() {}

    static View of(Recipe recipe, UnaryOperator<String> text, UnaryOperator<String> code) {
        List<String> arguments = recipe.arguments().stream()
                .map(argument -> argument.name() + (argument.isRequired() ? "" : "?"))
                .toList();
        List<View> steps = new ArrayList<>();
        for (RecipeStep step : recipe.steps()) {
            View view = new View().with("marks", String.join(", ", marks(step)));
            if (step instanceof Send send) {
                steps.add(view.with("id", text.apply(send.call().capability().id()))
                        .with("label", text.apply(Prose.unstopped(send.call().summary())))
                        .with("ref", code.apply(send.call().operation().ref()))
                        .with("tone", send.call().risk().label()));
            } else if (step instanceof Compute compute && mayRefuse(compute.value())) {
                String kind = compute.value().contains("error(") ? "Guard" : "Lookup";
                steps.add(view.with("id", "")
                        .with("label", text.apply(step.id().equalsIgnoreCase(kind) ? kind : kind + ": " + step.id()))
                        .with("ref", "")
                        .with("tone", "check"));
            }
        }
        return new View()
                .with("action", recipe.name())
                .with("summary", text.apply(Prose.stopped(recipe.advice())))
                .with("risk", recipe.risk().label())
                .with("arguments", text.apply(String.join(", ", arguments)))
                .with("step_count", Prose.count(recipe.sends().size(), "call"))
                .list("steps", steps);
    }

    private static boolean mayRefuse(String expression) {
        return expression.contains("error(") || expression.contains("lookup(");
    }

    private static List<String> marks(RecipeStep step) {
        List<String> marks = new ArrayList<>(List.of(step.when().isEmpty() ? "" : "if needed"));
        if (step instanceof Send send) {
            marks.add(send.with().values().stream().anyMatch(RecipeView::mayRefuse) ? "checked first" : "");
            marks.add(send.each().isEmpty() ? "" : "for each item");
            marks.add(send.pages() == 0 ? "" : "up to " + Prose.count(send.pages(), "page"));
            marks.add(send.until().isEmpty() ? "" : "until ready");
        }
        marks.removeIf(String::isEmpty);
        return marks;
    }
}
