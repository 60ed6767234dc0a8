package topo.design.rules;

import java.util.List;
import java.util.function.Supplier;
import topo.api.survey.Survey;
import topo.base.BadInput;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.state.State;
import topo.tools.Compiler;
import topo.tools.Toolset;

/** What is found in a design's recipes and server settings. With an error among it, a tool would not work. */
public record RecipeFindings(List<Finding> all) {
    static final List<Rule> RULES = List.of(
            new FaultyRecipe(),
            new UnlikelyReply(),
            new UncalledCapability(),
            new UnknownScheme(),
            new FirstPageOnly());

    public static RecipeFindings of(Toolset design) {
        AcceptedWarnings accepted = new AcceptedWarnings(design.state().server().accepted());
        return new RecipeFindings(RULES.stream()
                .flatMap(rule -> rule.check(design))
                .map(accepted::applyTo)
                .toList());
    }

    /** The API is read only for a design that has something to check. */
    public static RecipeFindings of(State state, Supplier<Survey> api) {
        return state.formatVersion() == 1
                ? new RecipeFindings(List.of())
                : of(new Compiler(api.get(), state).compile());
    }

    public List<String> lines(Severity severity) {
        return all.stream()
                .filter(finding -> finding.severity() == severity)
                .map(finding -> Prose.oneLine(
                        finding.rule() + " " + finding.subject() + ": " + finding.message() + " " + finding.hint()))
                .toList();
    }

    public void requireNoErrors(Object design) {
        if (!lines(Severity.ERROR).isEmpty()) {
            throw new BadInput(
                    design,
                    "the design has faults:\n- " + String.join("\n- ", lines(Severity.ERROR)),
                    "Mend them with design_state set.");
        }
    }
}
