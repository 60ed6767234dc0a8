package topo.design.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Two tools that a model cannot tell apart by their descriptions. */
final class SimilarDescriptions implements Rule {
    private static final double TOO_ALIKE = 0.7;

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Tool> tools = design.tools();
        List<Set<String>> words =
                tools.stream().map(tool -> Words.of(tool.description())).toList();
        List<Finding> findings = new ArrayList<>();
        for (int later = 1; later < tools.size(); later++) {
            int earlier = 0;
            while (earlier < later && Words.overlap(words.get(earlier), words.get(later)) < TOO_ALIKE) {
                earlier++;
            }
            if (earlier < later) {
                findings.add(new Finding(
                        "similar-descriptions",
                        Severity.WARNING,
                        tools.get(earlier).name() + ", " + tools.get(later).name(),
                        "their descriptions are nearly the same.",
                        "Say in each what the other cannot do, or merge them."));
            }
        }
        return findings.stream();
    }
}
