package topo.design.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.state.State;
import topo.tools.Toolset;

/** A task of the consumer that no tool claims. */
final class UnservedTask implements Rule {
    private static final double SAME_TASK = 0.6;

    @Override
    public Stream<Finding> check(Toolset design) {
        State state = design.state();
        // Where the tasks are not listed, the problems are read as a list, and a tool's description counts too.
        boolean listed = !state.tasks().isEmpty();
        List<String> tasks = listed ? state.tasks() : List.of(state.problems().split("[;,\\n]|\\.(\\s|$)", -1));
        List<Set<String>> claims = design.tools().stream()
                .flatMap(tool -> listed
                        ? tool.category().tasks().stream()
                        : Stream.of(String.join(" ", tool.category().tasks()) + " " + tool.name() + " "
                                + tool.description()))
                .map(Words::of)
                .toList();
        return tasks.stream()
                .filter(task -> !Words.of(task).isEmpty())
                .filter(task -> claims.stream()
                        .noneMatch(
                                claim -> Words.covered(Words.of(task), claim) >= (listed ? SAME_TASK : SAME_TASK / 2)))
                .map(task -> new Finding(
                        "unserved-task",
                        Severity.WARNING,
                        task.strip(),
                        "no tool serves this task.",
                        "Name it in the consumer_tasks of the tool that does, add a tool, or tell the user"
                                + " that the API cannot do it."));
    }
}
