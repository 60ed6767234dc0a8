package topo.design.rules;

import java.util.List;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.tools.ProseOnly;
import topo.tools.Toolset;

/** A note that asks for behaviour. The preview, the trial and the cases cannot run it, so it is a promise unchecked. */
final class UnrunNote implements Rule {
    private static final int LONGEST_QUOTE = 70;

    @Override
    public Stream<Finding> check(Toolset design) {
        return Stream.concat(
                design.tools().stream()
                        .flatMap(tool -> finding(tool.name(), tool.settings().notes())),
                finding("server", design.state().server().notes()));
    }

    private static Stream<Finding> finding(String subject, List<String> notes) {
        List<String> quotes = ProseOnly.among(notes).stream()
                .map(note -> "\"" + Prose.cut(Prose.oneLine(note), LONGEST_QUOTE) + "\"")
                .toList();
        return quotes.isEmpty()
                ? Stream.empty()
                : Stream.of(new Finding(
                        "unrun-note",
                        Severity.WARNING,
                        subject,
                        "nothing runs what its notes ask for: " + String.join(", ", quotes) + ".",
                        "Write it as a recipe, or as an action's result."));
    }
}
