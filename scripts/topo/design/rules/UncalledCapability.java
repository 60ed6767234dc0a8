package topo.design.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.state.Category;
import topo.tools.Compiler;
import topo.tools.Toolset;

/** A hidden capability that no recipe calls: coverage counts it as placed, though no tool can reach it. */
final class UncalledCapability implements Rule {
    @Override
    public Stream<Finding> check(Toolset design) {
        List<Category> categories = design.state().categories();
        Set<String> called = categories.stream()
                .flatMap(category -> category.tool().recipes().values().stream())
                .flatMap(recipe -> recipe.calls().stream())
                .collect(Collectors.toSet());
        return categories.stream()
                .flatMap(category -> category.capabilities().stream()
                        .filter(id -> category.tool().action(id).hidden() && !called.contains(id))
                        .map(id -> new Finding(
                                "uncalled",
                                Severity.ERROR,
                                Compiler.toolName(category.name()),
                                id + " is hidden, and no recipe calls it.",
                                "Call it in a recipe, take hidden out, or exclude it.")));
    }
}
