package topo.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.code.go.GoValue.Closure;
import topo.code.go.GoValue.Later;
import topo.code.go.GoValue.Router;
import topo.code.go.GoValue.Struct;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.syntax.Node;

/** Finds the function or the router behind a handler, through the middleware that is wrapped around it. */
final class GoHandlers {
    private static final int DEEPEST = 6;

    /** A router behind a handler, the prefix that is stripped on the way to it, and the wrappers on that way. */
    record Mounted(Router router, PartialText stripped, List<String> wrappers) {}

    private final GoProgram program;
    private final Map<Node, Handler> read = new HashMap<>();

    GoHandlers(GoProgram program) {
        this.program = program;
    }

    /** The function that serves requests; nothing if it is not the project's. */
    static Node function(GoValue handler) {
        return function(handler, DEEPEST);
    }

    /** A handler of several methods reads a body only in those that have one. */
    static Handler forMethod(Handler handler, String method) {
        return method.equals("GET") || method.equals("HEAD") ? handler.withBody(JsonSchemas.any()) : handler;
    }

    Optional<Mounted> router(GoInterpreter interpreter, GoValue handler) {
        return router(interpreter, handler, DEEPEST);
    }

    Handler read(Node function, Node written) {
        return function.exists()
                ? read.computeIfAbsent(function, key -> new HandlerReader(program, function).read())
                : Handler.of(GoSyntax.lastName(written), Node.NONE);
    }

    /** The methods that a handler compares the request's with; else {@link Route#ANY}. */
    List<String> methods(Node function) {
        List<Node> labels = new ArrayList<>();
        boolean othersToo = false;
        for (Node selector : function.descendants("selector_expression")) {
            Node user = selector.parent();
            if (selector.field("field").textIs("Method")
                    && program.types()
                            .qualified(program.types().of(selector.field("operand")))
                            .equals("net/http.Request")) {
                user.children("expression_case")
                        .forEach(option -> labels.addAll(option.field("value").children()));
                labels.add(user.field("right"));
                othersToo |= user.field("operator").is("==") && !function.text().contains("MethodNotAllowed");
            }
        }
        Stream<String> tested = labels.stream()
                .map(program.scopes()::text)
                .filter(method -> GoRouterCall.isMethod(method) && !method.equals("OPTIONS"));
        List<String> methods = Stream.concat(tested, othersToo ? Stream.of("GET") : Stream.empty())
                .distinct()
                .toList();
        return methods.isEmpty() ? List.of(Route.ANY) : methods;
    }

    private static Node function(GoValue handler, int depth) {
        if (handler instanceof Closure closure) {
            boolean isMiddleware = closure.code().field("result").text().contains("Handler");
            return isMiddleware ? Node.NONE : closure.code();
        }
        if (depth == 0 || !(handler instanceof Later later)) {
            return Node.NONE;
        }
        return later.arguments().stream()
                .filter(argument -> argument instanceof Closure
                        || (argument instanceof Later call && call.code().is("call_expression")))
                .map(argument -> function(argument, depth - 1))
                .filter(Node::exists)
                .findFirst()
                .orElseGet(() -> function(later.next(), depth - 1));
    }

    private Optional<Mounted> router(GoInterpreter interpreter, GoValue handler, int depth) {
        if (handler instanceof Router router) {
            return Optional.of(new Mounted(router, PartialText.EMPTY, List.of()));
        }
        if (depth == 0) {
            return Optional.empty();
        }
        if (handler instanceof Struct struct) {
            return delegates(interpreter, struct)
                    .flatMap(inner -> router(interpreter, inner, depth - 1).stream())
                    .findFirst();
        }
        if (!(handler instanceof Later later)) {
            return Optional.empty();
        }
        String wrapper = later.code().field("function").text();
        PartialText stripped =
                wrapper.endsWith("StripPrefix") && !later.arguments().isEmpty()
                        ? later.arguments().get(0).string()
                        : PartialText.EMPTY;
        return router(interpreter, later.next(), depth - 1)
                .or(() -> later.arguments().stream()
                        .flatMap(argument -> router(interpreter, argument, depth - 1).stream())
                        .findFirst()
                        .map(inner -> new Mounted(
                                inner.router(),
                                stripped.plus(inner.stripped()),
                                Stream.concat(Stream.of(wrapper), inner.wrappers().stream())
                                        .toList())));
    }

    /** The fields to which a struct hands its requests. */
    private Stream<GoValue> delegates(GoInterpreter interpreter, Struct struct) {
        Node serve = program.types().member(struct.type(), "ServeHTTP").parent();
        if (!GoSyntax.isFunction(serve)) {
            return program.types().fields(struct.type()).stream()
                    .filter(field -> !field.field("name").exists())
                    .map(field -> interpreter.member(
                            struct, StaticTypes.fieldNames(field).get(0).text(), Node.NONE));
        }
        return serve.descendants("selector_expression").stream()
                .filter(selector -> selector.field("field").textIs("ServeHTTP"))
                .map(selector -> interpreter.member(struct, GoSyntax.lastName(selector.field("operand")), Node.NONE));
    }
}
