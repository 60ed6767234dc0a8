package topo.design.rules;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.api.survey.Paging;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.jq.JqSource;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.Toolset;

/** A step that reads one page of a list in which a later step looks a name up, or that it works through. */
final class FirstPageOnly implements Rule {
    @Override
    public Stream<Finding> check(Toolset design) {
        return design.tools().stream()
                .flatMap(tool -> tool.recipes().stream()
                        .flatMap(recipe -> recipe.sends().stream()
                                .filter(step -> step.pages() == 0
                                        && step.call().risk() == Risk.READ
                                        && isNeededWhole(step, recipe)
                                        && Paging.of(
                                                        step.call().operation(),
                                                        design.api().schemas())
                                                .isPresent())
                                .map(step -> new Finding(
                                        "first-page-only",
                                        Severity.WARNING,
                                        tool.placeOf(recipe),
                                        "step " + step.id()
                                                + " reads only the first page of a list that is needed whole.",
                                        "Give it pages, if only 1."))));
    }

    private static boolean isNeededWhole(Send list, Recipe recipe) {
        Pattern looked = Pattern.compile("lookup\\([^;]*\\$" + Pattern.quote(list.id()) + "\\b");
        return recipe.sends().stream()
                        .anyMatch(step ->
                                new JqSource(step.each()).freeVariables().contains(list.id()))
                || recipe.expressions().stream()
                        .anyMatch(expression -> looked.matcher(expression).find());
    }
}
