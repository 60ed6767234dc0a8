package topo.design.rules;

import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A name that is over 64 characters once a client has put the server's name before it. */
final class LongName implements Rule {

    @Override
    public Stream<Finding> check(Toolset design) {
        String prefix = Toolset.clientPrefix(design.state().serverName());
        return design.tools().stream()
                .filter(tool -> prefix.length() + tool.name().length() > Tool.LONGEST_NAME)
                .map(tool -> new Finding(
                        "long-name",
                        Severity.ERROR,
                        tool.name(),
                        "with " + prefix + " it has "
                                + (prefix.length() + tool.name().length()) + " characters, and some clients fail above "
                                + Tool.LONGEST_NAME + ".",
                        "Shorten it, or the server's name."));
    }
}
