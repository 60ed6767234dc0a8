package topo.design.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.text.Prose;
import topo.state.Approval;
import topo.state.State;
import topo.tools.Compiler;
import topo.tools.Toolset;
import topo.tools.measure.Comparison;

/** A design with what the rules find in it, the gravest first, and with its measured comparison. */
public record Review(Toolset design, List<Finding> findings, Comparison comparison) {
    private static final int REPEATS_SHOWN = 5;

    public static Review of(Compiler compiler, int maxTokens) {
        Toolset design = compiler.compile();
        Comparison comparison = Comparison.of(design, compiler);
        Stream<Rule> rules = Stream.of(
                new UncleanCoverage(),
                new CrudShape(),
                new EntityName(),
                new CategorySize(),
                new MixedRisk(),
                new LooseSchema(),
                new VagueDescription(),
                new SimilarDescriptions(),
                new UnknownName(),
                new UnservedTask(),
                new UnreachableId(),
                new TooManyTools(),
                new LongName(),
                new UnusedSetting(),
                new RefusedType(compiler),
                new UnrunNote(),
                new MissingLookup(),
                new StarvedResult(),
                new TokenBudget(comparison, maxTokens));
        List<Finding> found = Stream.concat(RecipeFindings.RULES.stream(), rules)
                .flatMap(rule -> rule.check(design))
                .toList();
        AcceptedWarnings accepted = new AcceptedWarnings(design.state().server().accepted());
        List<Finding> findings = Stream.concat(found.stream().map(accepted::applyTo), accepted.idle(found))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        return new Review(design, findings, comparison);
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }

    /** Stores the comparison, if the state has a synthesis and still holds the design that was measured. */
    public boolean recordIn(State state) {
        String digest = Approval.digest(design.state());
        if (state.challenge().synthesis().isEmpty() || !Approval.digest(state).equals(digest)) {
            return false;
        }
        state.setComparison(comparison.endpointTools().size(), comparison.summary());
        return true;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("findings");
        findings.forEach(finding -> list.add(finding.toJson()));
        return json.set("comparison", comparison.toJson());
    }

    /** A hint is given once. */
    public String text() {
        List<String> lines = new ArrayList<>(List.of(comparison.summary(), findings.isEmpty() ? "No findings." : ""));
        Set<String> hinted = new HashSet<>();
        findings.forEach(
                finding -> lines.add(finding.severity().label() + " " + finding.rule() + " " + finding.subject() + ": "
                        + finding.message() + (hinted.add(finding.hint()) ? " " + finding.hint() : "")));
        for (Comparison.Row row : comparison.rows()) {
            lines.add(row.tool().name() + " (" + row.tool().risk().label() + ", " + row.tokens() + " tokens) replaces "
                    + Prose.count(row.replaces().size(), "tool") + " (" + row.replacedTokens() + " tokens)");
        }
        List<String> repeats = comparison.repeated().stream()
                .map(repeat -> repeat.argument() + " " + repeat.perEndpoint() + " -> " + repeat.designed())
                .toList();
        lines.add(repeats.isEmpty() ? "" : "Times that an argument is stated: " + Prose.some(repeats, REPEATS_SHOWN));
        return String.join(
                "\n",
                lines.stream()
                        .map(Prose::oneLine)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }
}
