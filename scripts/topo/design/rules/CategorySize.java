package topo.design.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A tool of under 3 plain calls, which nears one tool per endpoint, or of over 8 actions, which is hard to call. */
final class CategorySize implements Rule {
    private static final int FEWEST = 3;
    private static final int MOST = 8;
    private static final int SMALL_API = 6;

    @Override
    public Stream<Finding> check(Toolset design) {
        boolean smallApi = design.calls().size() < SMALL_API;
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            String holds = "it holds "
                    + Prose.count(tool.actions().size(), tool.recipes().isEmpty() ? "capability" : "action") + ".";
            if (tool.actions().size() > MOST) {
                findings.add(new Finding(
                        "category-size",
                        Severity.WARNING,
                        tool.name(),
                        holds,
                        "Above " + MOST + ", look for a second task inside it."));
            } else if (tool.actions().size() < FEWEST && tool.recipes().isEmpty() && !smallApi) {
                findings.add(new Finding(
                        "category-size",
                        tool.risk() == Risk.DESTRUCTIVE ? Severity.NOTE : Severity.WARNING,
                        tool.name(),
                        holds,
                        "Below " + FEWEST + ", fold it into a neighbour, unless it must be permitted by itself."));
            }
        }
        return findings.stream();
    }
}
