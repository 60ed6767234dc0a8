package topo.design.rules;

import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.design.coverage.Coverage;
import topo.tools.Toolset;

/** A capability that is in no tool, or in two. */
final class UncleanCoverage implements Rule {
    private static final int IDS_SHOWN = 10;

    @Override
    public Stream<Finding> check(Toolset design) {
        return new Coverage(design.state())
                .problems(IDS_SHOWN).stream()
                        .map(problem -> new Finding(
                                "coverage", Severity.ERROR, "design", problem, "coverage_check lists them all."));
    }
}
