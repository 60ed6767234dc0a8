package topo.design.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.survey.Paging;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding.Argument;

/** A tool whose actions share so few arguments that calling it is harder than choosing between two tools. */
final class LooseSchema implements Rule {
    private static final int FEWEST_ARGUMENTS = 6;
    private static final double LEAST_SHARED = 0.15;

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            List<Set<String>> sets = tool.actions().stream()
                    .map(action -> action.arguments().stream()
                            .map(Argument::name)
                            .filter(name -> !Paging.steers(name))
                            .collect(Collectors.toSet()))
                    .toList();
            Set<String> all = new HashSet<>();
            Set<String> shared = sets.stream()
                    .flatMap(Set::stream)
                    .filter(name -> !all.add(name))
                    .collect(Collectors.toSet());
            if (tool.dispatches()
                    && all.size() >= FEWEST_ARGUMENTS
                    && shared.size() < LEAST_SHARED * all.size()
                    && !hasCommon(sets, shared)) {
                findings.add(new Finding(
                        "loose-schema",
                        Severity.WARNING,
                        tool.name(),
                        (shared.isEmpty() ? "none" : "only " + shared.size()) + " of its " + all.size()
                                + " arguments serve more than one action.",
                        "Split it where the arguments part, give one name to arguments that mean the same, or"
                                + " omit those that no task needs."));
            }
        }
        return findings.stream();
    }

    /** Actions that nearly all take one argument, such as an order's id, are about one thing. */
    private static boolean hasCommon(List<Set<String>> sets, Set<String> shared) {
        return shared.stream()
                .anyMatch(
                        name -> sets.stream().filter(set -> set.contains(name)).count() * 4 >= sets.size() * 3L);
    }
}
