package topo.design.rules;

import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Toolset;
import topo.tools.measure.Comparison;

/** More tools than a model chooses well among, or than a client takes. */
final class TooManyTools implements Rule {
    private static final int VS_CODE_REFUSES = 128;

    @Override
    public Stream<Finding> check(Toolset design) {
        int count = design.tools().size();
        boolean refused = count > VS_CODE_REFUSES;
        String why = refused
                ? "VS Code refuses more than " + VS_CODE_REFUSES
                : "a model's choice worsens above " + Comparison.CHOICE_WORSENS;
        return count <= Comparison.CHOICE_WORSENS
                ? Stream.empty()
                : Stream.of(new Finding(
                        "too-many-tools",
                        refused ? Severity.ERROR : Severity.WARNING,
                        "design",
                        "it has " + count + " tools, and " + why + ".",
                        "Narrow the scope to the consumer's tasks, or make a server for each consumer."));
    }
}
