package topo.design.rules;

import java.util.List;
import java.util.stream.Stream;
import topo.api.AuthScheme;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.tools.Toolset;

/** A choice of auth that the API does not have, or that leaves out what some calls need. */
final class UnknownScheme implements Rule {
    private static final int IDS_SHOWN = 10;

    @Override
    public Stream<Finding> check(Toolset design) {
        List<String> known = design.api().auth().stream().map(AuthScheme::id).toList();
        Stream<Finding> unknown = design.state().server().auth().stream()
                .filter(choice -> choice.header().isEmpty() && !known.contains(choice.scheme()))
                .map(choice -> new Finding(
                        "unknown-scheme",
                        Severity.ERROR,
                        "server",
                        "server.auth names " + choice.scheme() + ", which the source does not declare.",
                        (known.isEmpty() ? "It declares none" : "It declares " + String.join(", ", known))
                                + ". For a scheme of your own, add its \"header\"."));
        List<String> locked = design.calls().stream()
                .filter(call -> !call.operation().security().isEmpty()
                        && !call.operation().security().contains(List.of())
                        && design.credentials().ways(call.operation()).isEmpty())
                .map(call -> call.capability().id())
                .toList();
        return locked.isEmpty()
                ? unknown
                : Stream.concat(
                        unknown,
                        Stream.of(new Finding(
                                "missing-scheme",
                                Severity.WARNING,
                                "server",
                                "server.auth leaves out every scheme that " + Prose.some(locked, IDS_SHOWN)
                                        + " can use.",
                                "Add one of theirs: list_capabilities --show names them.")));
    }
}
