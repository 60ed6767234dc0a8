package topo.source.code.java;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.source.code.model.Handler;
import topo.source.code.model.Route;
import topo.source.code.model.Strings;
import topo.source.code.model.Wiring;
import topo.source.code.syntax.Node;

/**
 * Spring's functional routes: {@code route().GET(path, handler)} and {@code route(GET(path), handler)}, also nested.
 */
final class SpringFunctions {
    private static final Set<String> VERBS = Strings.words("GET POST PUT PATCH DELETE HEAD OPTIONS");

    private final Program program;
    private final Wiring wiring;

    SpringFunctions(Program program, Wiring wiring) {
        this.program = program;
        this.wiring = wiring;
    }

    void read(Node type) {
        for (Node method : Syntax.members(type, "method_declaration")) {
            if (method.field("type").text().startsWith("RouterFunction")) {
                method.descendants("method_invocation").stream()
                        .filter(call -> VERBS.contains(call.field("name").text())
                                && !Syntax.arguments(call).isEmpty())
                        .forEach(this::add);
            }
        }
    }

    private void add(Node call) {
        List<Node> arguments = Syntax.arguments(call);
        Node first = arguments.get(0);
        boolean pathless = first.is("method_reference", "lambda_expression", "method_invocation");
        Node written = pathless || arguments.size() > 1
                ? arguments.stream()
                        .filter(argument -> argument.is("method_reference", "lambda_expression"))
                        .findFirst()
                        .orElse(Node.NONE)
                : call.ancestor("argument_list").child(-1);
        StringBuilder path =
                new StringBuilder(pathless ? "" : program.constants().text(first));
        for (Node list = call.ancestor("argument_list"); list.exists(); list = list.ancestor("argument_list")) {
            if (list.parent().field("name").text().matches("path|nest|andNest")
                    && !list.child(0).contains(call)) {
                path.insert(0, prefix(list.child(0)) + "/");
            }
        }
        Node code = function(written);
        Handler handler = Handler.of(
                        code.is("method_declaration") ? Syntax.name(Syntax.owner(code)) + "." + Syntax.name(code) : "",
                        code)
                .withDoc(Syntax.doc(code));
        wiring.route(
                this,
                path.toString().replaceFirst("/$", ""),
                call.field("arguments"),
                (known, routes) -> routes.accept(new Route(
                        call.field("name").text(),
                        known,
                        "Spring",
                        call.field("name").place(),
                        handler)));
    }

    private String prefix(Node predicate) {
        if (!predicate.is("method_invocation")) {
            return program.constants().text(predicate);
        }
        return Stream.concat(Stream.of(predicate), predicate.descendants("method_invocation").stream())
                .filter(call -> call.field("name").textIs("path"))
                .map(call -> program.constants().text(call.field("arguments").child(0)))
                .findFirst()
                .orElse("");
    }

    /** The method behind {@code handler::list}, where the handler is a parameter, a field, a class or {@code this}. */
    private Node function(Node written) {
        if (!written.is("method_reference")) {
            return written;
        }
        Node owner = written.child(0);
        Node variable = Syntax.parameters(written.ancestor("method_declaration")).stream()
                .filter(parameter -> owner.textIs(Syntax.name(parameter)))
                .findFirst()
                .orElseGet(() -> program.classes().field(owner).parent());
        Node type = owner.is("this")
                ? Syntax.owner(owner)
                : program.classes()
                        .resolve(
                                variable.exists()
                                        ? Type.of(Syntax.type(variable)).name()
                                        : owner);
        return Syntax.members(type, "method_declaration").stream()
                .filter(method -> written.child(-1).textIs(Syntax.name(method)))
                .findFirst()
                .orElse(Node.NONE);
    }
}
