package topo.design.rules;

import java.util.Set;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A description that tells a model no more than the tool's name does. */
final class VagueDescription implements Rule {
    private static final int FEWEST_NEW_WORDS = 3;
    private static final Set<String> VAGUE =
            Words.of("manage handle work do perform interact deal use provide allow access");

    @Override
    public Stream<Finding> check(Toolset design) {
        return design.tools().stream()
                .filter(VagueDescription::isVague)
                .map(tool -> new Finding(
                        "vague-description",
                        Severity.WARNING,
                        tool.name(),
                        "its description adds next to nothing to its name.",
                        "Say what it does and returns, and when to reach for it."));
    }

    private static boolean isVague(Tool tool) {
        Set<String> words = Words.of(tool.description());
        words.removeAll(Words.of(tool.name()));
        words.removeAll(Words.GENERIC);
        words.removeAll(VAGUE);
        // A script that is written without spaces has few words, and long ones.
        return words.size() < FEWEST_NEW_WORDS
                && words.stream().allMatch(word -> word.codePoints().noneMatch(Character::isIdeographic));
    }
}
