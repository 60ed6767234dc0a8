package topo.design.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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

    /** Findings that say the same share a line, and a hint is given once. The JSON has each tool's figures. */
    public String text() {
        List<String> lines = new ArrayList<>(List.of(comparison.summary(), findings.isEmpty() ? "No findings." : ""));
        Set<String> hinted = new HashSet<>();
        Map<List<Object>, List<Finding>> alike = findings.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.severity(), one.rule(), one.message(), one.hint()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Finding> group : alike.values()) {
            Finding first = group.get(0);
            lines.add(first.severity().label() + " " + first.rule() + " "
                    + group.stream().map(Finding::subject).collect(Collectors.joining(", ")) + ": " + first.message()
                    + (hinted.add(first.hint()) ? " " + first.hint() : ""));
        }
        return String.join(
                "\n",
                lines.stream()
                        .map(Prose::oneLine)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }
}
