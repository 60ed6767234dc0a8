package topo.design.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.tools.Toolset;
import topo.tools.measure.Comparison;
import topo.tools.measure.Tokens;

/** Definitions that cost more than was allowed, together or one alone. */
record TokenBudget(Comparison comparison, int maxTokens) implements Rule {
    private static final int HEAVY_TOOL = 2_000;
    private static final String HINT = "Omit arguments that no task needs (\"omit\": true), or exclude capabilities.";

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        if (comparison.tokens() > maxTokens) {
            findings.add(new Finding(
                    "token-budget",
                    Severity.ERROR,
                    "design",
                    "its definitions cost " + Prose.number(comparison.tokens()) + " tokens (" + Tokens.TOKENIZER
                            + "), and " + Prose.number(maxTokens) + " are allowed.",
                    HINT));
        }
        comparison.rows().stream()
                .filter(row -> row.tokens() > HEAVY_TOOL)
                .forEach(row -> findings.add(new Finding(
                        "heavy-tool",
                        Severity.WARNING,
                        row.tool().name(),
                        "it alone costs " + Prose.number(row.tokens()) + " tokens.",
                        HINT)));
        return findings.stream();
    }
}
