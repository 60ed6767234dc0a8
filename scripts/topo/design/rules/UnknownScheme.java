package topo.design.rules;

import java.util.List;
import java.util.stream.Stream;
import topo.api.AuthScheme;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Toolset;

/** A choice of auth that the API does not have, with which every call would go without a credential. */
final class UnknownScheme implements Rule {
    @Override
    public Stream<Finding> check(Toolset design) {
        List<String> known = design.api().auth().stream().map(AuthScheme::id).toList();
        return design.state().server().auth().stream()
                .filter(choice -> choice.header().isEmpty() && !known.contains(choice.scheme()))
                .map(choice -> new Finding(
                        "unknown-scheme",
                        Severity.ERROR,
                        "server",
                        "server.auth names " + choice.scheme() + ", which the source does not declare.",
                        (known.isEmpty() ? "It declares none" : "It declares " + String.join(", ", known))
                                + ". For a scheme of your own, add its \"header\"."));
    }
}
