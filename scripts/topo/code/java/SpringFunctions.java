package topo.code.java;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.code.model.Handler;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/**
 * Spring's functional routes: {@code route().GET(path, handler)} and {@code route(GET(path), handler)}, also nested.
 */
final class SpringFunctions {
    private static final Set<String> VERBS = Strings.words("GET POST PUT PATCH DELETE HEAD OPTIONS");
    private static final int DEEPEST = 4;

    private final JavaProgram program;
    private final Wiring<Node> wiring;
    private @Nullable Map<Node, List<Node>> uses;

    SpringFunctions(JavaProgram program, Wiring<Node> wiring) {
        this.program = program;
        this.wiring = wiring;
    }

    void read(Node type) {
        for (Node method : JavaSyntax.members(type, "method_declaration")) {
            if (isBuilder(method)) {
                List<Node> calls = method.descendants("method_invocation").stream()
                        .filter(call -> VERBS.contains(call.field("name").text())
                                && !JavaSyntax.arguments(call).isEmpty())
                        .toList();
                for (PartialText start : calls.isEmpty() ? List.<PartialText>of() : starts(method, DEEPEST)) {
                    wiring.mount(Node.NONE, start, method.field("name"), method, List.of());
                }
                calls.forEach(call -> add(call, method));
            }
        }
    }

    private static boolean isBuilder(Node method) {
        return method.field("type").text().startsWith("RouterFunction")
                || method.field("parameters").text().contains("RouterFunctions.Builder");
    }

    /**
     * The prefixes below which other builders put a method's routes. Those of a method that is called through an
     * interface are not known.
     */
    private List<PartialText> starts(Node method, int depth) {
        Annotations annotations = program.annotations(method);
        if (annotations.find("Bean").node().exists() || depth == 0) {
            return List.of(PartialText.EMPTY);
        }
        List<PartialText> starts = uses().getOrDefault(method, List.of()).stream()
                .flatMap(use -> starts(use.ancestor("method_declaration"), depth - 1).stream()
                        .map(outer -> outer.plus(nesting(use))))
                .distinct()
                .toList();
        return starts.isEmpty()
                ? List.of(annotations.find("Override").node().exists() ? PartialText.UNKNOWN : PartialText.EMPTY)
                : starts;
    }

    /** For each method, the calls of it and references to it in builders. */
    private Map<Node, List<Node>> uses() {
        if (uses == null) {
            uses = program.classes().all().stream()
                    .flatMap(type -> JavaSyntax.members(type, "method_declaration").stream())
                    .filter(SpringFunctions::isBuilder)
                    .flatMap(method -> method.descendants("method_invocation", "method_reference").stream())
                    .collect(Collectors.groupingBy(this::function));
        }
        return uses;
    }

    /** The prefixes of the {@code nest} and {@code path} calls around some code. */
    private PartialText nesting(Node code) {
        PartialText path = PartialText.EMPTY;
        for (Node list = code.ancestor("argument_list"); list.exists(); list = list.ancestor("argument_list")) {
            if (list.parent().field("name").text().matches("path|nest|andNest")
                    && !list.child(0).contains(code)) {
                path = PartialText.join("/", List.of(prefix(list.child(0)), path));
            }
        }
        return path;
    }

    private void add(Node call, Node builder) {
        List<Node> arguments = JavaSyntax.arguments(call);
        Node first = arguments.get(0);
        boolean pathless = first.is("method_reference", "lambda_expression", "method_invocation");
        Node written = pathless || arguments.size() > 1
                ? arguments.stream()
                        .filter(argument -> argument.is("method_reference", "lambda_expression"))
                        .findFirst()
                        .orElse(Node.NONE)
                : call.ancestor("argument_list").child(-1);
        PartialText path = nesting(call)
                .plus(pathless ? PartialText.EMPTY : program.constants().text(first));
        Node code = function(written);
        Handler handler = Handler.of(
                        code.is("method_declaration")
                                ? JavaSyntax.name(JavaSyntax.owner(code)) + "." + JavaSyntax.name(code)
                                : "",
                        code)
                .withDoc(JavaSyntax.doc(code));
        wiring.route(
                builder,
                path.map(piece -> piece.replaceFirst("/$", "")),
                call.field("arguments"),
                known -> Stream.of(new Route(
                        call.field("name").text(),
                        known,
                        "Spring",
                        call.field("name").place(),
                        "",
                        handler)));
    }

    private PartialText prefix(Node predicate) {
        if (!predicate.is("method_invocation")) {
            return program.constants().text(predicate);
        }
        return Stream.concat(Stream.of(predicate), predicate.descendants("method_invocation").stream())
                .filter(call -> call.field("name").textIs("path"))
                .map(call -> program.constants().text(call.field("arguments").child(0)))
                .findFirst()
                .orElse(PartialText.EMPTY);
    }

    /**
     * The method behind {@code handler::list} or {@code handler.list()}, where the handler is a parameter, a field, a
     * class or {@code this}.
     */
    private Node function(Node written) {
        if (!written.is("method_reference", "method_invocation")) {
            return written;
        }
        boolean isCall = written.is("method_invocation");
        Node owner = isCall ? written.field("object") : written.child(0);
        Node name = isCall ? written.field("name") : written.child(-1);
        Node variable = JavaSyntax.parameters(written.ancestor("method_declaration")).stream()
                .filter(parameter -> owner.textIs(JavaSyntax.name(parameter)))
                .findFirst()
                .orElseGet(() -> program.classes().field(owner).parent());
        Node type = owner.is("this") || !owner.exists()
                ? JavaSyntax.owner(written)
                : program.classes()
                        .resolve(
                                variable.exists()
                                        ? JavaType.of(JavaSyntax.type(variable)).name()
                                        : owner);
        return JavaSyntax.members(type, "method_declaration").stream()
                .filter(method -> name.textIs(JavaSyntax.name(method)))
                .findFirst()
                .orElse(Node.NONE);
    }
}
