package topo.code.rust;

import java.util.ArrayList;
import java.util.List;
import topo.code.model.Strings;
import topo.code.rust.RustValue.Router;
import topo.code.rust.RustValue.Text;
import topo.code.syntax.Node;

/**
 * Routes that an attribute of the project's own declares on a type, read by their shape: {@code "/a" => get(handler)},
 * a list of such calls, or {@code "/b" => any_name(OtherType)} for the table of another type.
 */
final class RouteTables {
    private final Paths paths;

    RouteTables(Paths paths) {
        this.paths = paths;
    }

    /** Adds the table of the type whose generated function is the call's argument. Says whether there is one. */
    boolean configure(Router router, RustRouterCall call) {
        Node written = call.argument(0).code();
        List<String> path = RustSyntax.path(written);
        return path.size() > 1 && add(router, type(path.subList(0, path.size() - 1), written), call);
    }

    private Node type(List<String> path, Node from) {
        return paths.resolve(path, from, true).item();
    }

    private boolean add(Router router, Node type, RustRouterCall call) {
        List<List<Node>> rows = rows(type);
        if (!rows.isEmpty()) {
            call.wiring().enter(type, () -> {
                rows.forEach(row -> row(router, row, call));
                return type;
            });
        }
        return !rows.isEmpty();
    }

    private static List<List<Node>> rows(Node type) {
        List<Node> lists = new ArrayList<>();
        for (Node above = type.previous(); above.is("attribute_item"); above = above.previous()) {
            lists.addAll(above.descendants("token_tree"));
        }
        return lists.stream()
                .flatMap(list -> RustSyntax.split(list).stream())
                .filter(row -> row.size() > 2
                        && RustSyntax.isString(row.get(0))
                        && row.get(1).textIs("=>"))
                .toList();
    }

    private void row(Router router, List<Node> row, RustRouterCall call) {
        RustArgument path =
                new RustArgument(row.get(0), new Text(Strings.unquote(row.get(0).text())));
        List<List<Node>> targets =
                row.get(2).is("token_tree") ? RustSyntax.split(row.get(2)) : List.of(row.subList(2, row.size()));
        for (List<Node> target : targets) {
            Node at = target.get(0);
            List<String> named = RustSyntax.split(target.get(target.size() - 1)).stream()
                    .map(RustSyntax::path)
                    .findFirst()
                    .orElse(List.of());
            Router below = new Router(router.framework());
            if (MethodHandler.VERBS.contains(at.text())) {
                RustArgument handler = new RustArgument(at, call.interpreter().path(named, at, RustFrame.empty()));
                call.routes(router, path, new MethodHandler(List.of(at.text()), handler, List.of()));
            } else if (call.wiring().step() && add(below, type(named, at), call)) {
                call.mount(router, path, below, at);
            } else {
                call.wiring().unresolved("the routes of a row in a table", path.code());
            }
        }
    }
}
