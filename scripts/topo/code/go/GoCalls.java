package topo.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import topo.code.go.GoValue.Closure;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Later;
import topo.code.go.GoValue.Router;
import topo.code.go.GoValue.Struct;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/** Works out a call: at once if it may touch a router, else only when its result is needed. */
final class GoCalls {
    /** By custom, a name that starts with {@code With} makes an option. */
    private static final Pattern ADDS_ROUTES = Pattern.compile("^(?!With).*(?:Register|Routes|Mount|Attach|FromMux)");

    private final GoProgram program;
    private final GoFrameworks frameworks;
    private final Wiring<Router> wiring;
    private final Set<Node> builders;
    private final GoHandlers handlers;
    private final ExternalRouters strangers;

    GoCalls(GoProgram program, GoFrameworks frameworks, Wiring<Router> wiring, Set<Node> builders) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
        this.builders = builders;
        this.handlers = new GoHandlers(program);
        this.strangers = new ExternalRouters(program, frameworks, wiring);
    }

    GoValue evaluate(GoInterpreter interpreter, Node call, GoFrame frame) {
        Node callee = GoSyntax.callee(call);
        String qualified = program.scopes().qualified(callee);
        String name = GoSyntax.lastName(callee);
        Optional<GoFramework> made = frameworks.ofConstructor(qualified);
        if (made.isPresent()) {
            return new Router(made.get());
        }
        boolean isMethod = callee.is("selector_expression") && qualified.isEmpty();
        GoValue owner = isMethod
                ? interpreter.evaluate(callee.field("operand"), frame)
                : GoFrameworks.usesDefaultMux(qualified) ? frameworks.defaultMux() : GoValue.UNKNOWN;
        List<GoArgument> arguments = arguments(interpreter, call, frame);
        List<GoValue> values = arguments.stream().map(GoArgument::value).toList();
        GoValue receiver = frameworks.isRouterMethod(name) ? router(interpreter, owner, name) : GoValue.NIL;
        if (isMethod && receiver.equals(GoValue.UNKNOWN)) {
            receiver = strangers.router(call, values);
        }
        if (receiver instanceof Router router) {
            return router.framework().call(new GoRouterCall(interpreter, handlers, call, router, arguments));
        }
        if (isMethod) {
            return method(interpreter, call, owner, values);
        }
        if (callee.textIs("new")) {
            return new Struct(GoType.of(call.field("arguments").child(0)), new HashMap<>());
        }
        if (program.types().named(GoType.of(callee)).exists() && values.size() == 1) {
            return values.get(0);
        }
        GoValue function = interpreter.evaluate(callee, frame);
        if (function.equals(GoValue.UNKNOWN)) {
            if (values.stream().anyMatch(Router.class::isInstance)
                    && ADDS_ROUTES.matcher(name).find()) {
                wiring.unresolved("the routes that a library or generated code adds", call);
            }
            return new Later(call, values, () -> StandardLibrary.call(Strings.first(qualified, name), values));
        }
        return apply(interpreter, call, function, values);
    }

    private List<GoArgument> arguments(GoInterpreter interpreter, Node call, GoFrame frame) {
        List<GoArgument> arguments = new ArrayList<>();
        for (Node code : GoSyntax.arguments(call)) {
            GoValue value = interpreter.evaluate(code, frame);
            if (code.is("variadic_argument") && value.force() instanceof Items items) {
                items.values().forEach(item -> arguments.add(new GoArgument(code, item)));
            } else {
                arguments.add(new GoArgument(code, value));
            }
        }
        return arguments;
    }

    /** The router whose method is meant: the value, or one that it embeds without a method of that name. */
    private GoValue router(GoInterpreter interpreter, GoValue owner, String method) {
        GoValue value = owner.force();
        if (value instanceof Struct struct
                && !GoSyntax.isFunction(
                        program.types().member(struct.type(), method).parent())) {
            return interpreter.embedded(struct).stream()
                    .map(GoValue::force)
                    .filter(Router.class::isInstance)
                    .findFirst()
                    .orElse(GoValue.UNKNOWN);
        }
        return value;
    }

    private GoValue method(GoInterpreter interpreter, Node call, GoValue owner, List<GoValue> values) {
        Node callee = GoSyntax.callee(call);
        String name = GoSyntax.lastName(callee);
        Node declaration = program.types().declaration(callee);
        boolean given = values.stream().anyMatch(GoCalls::holdsRouter);
        if (!given && !holdsRouter(owner) && !builders.contains(declaration.parent())) {
            return new Later(
                    call,
                    values,
                    () -> interpreter.member(owner, name, declaration).force() instanceof Closure method
                            ? interpreter.invoke(method, values)
                            : implementations(interpreter, call, declaration, values));
        }
        GoValue method = interpreter.member(owner, name, declaration).force();
        if (method instanceof Closure || !given) {
            return apply(interpreter, call, method, values);
        }
        GoValue result = implementations(interpreter, call, declaration, values);
        return new Later(call, values, () -> result);
    }

    /**
     * With the receiver unknown, an interface's method may be that of any type, so each builder among them is
     * followed, but for those that the code calls on their own type.
     */
    private GoValue implementations(GoInterpreter interpreter, Node call, Node declaration, List<GoValue> values) {
        boolean given = values.stream().anyMatch(GoCalls::holdsRouter);
        List<Node> methods = program.packages().methodsNamed(GoSyntax.lastName(GoSyntax.callee(call)));
        if (!declaration.parent().is("method_elem") && (declaration.exists() || !given)) {
            return GoValue.UNKNOWN;
        }
        List<GoValue> results = methods.stream()
                .filter(method -> wiring.step() && (given ? builders.contains(method) : methods.size() == 1))
                .filter(method -> methods.size() == 1 || !isCalledDirectly(method))
                .filter(method -> GoSyntax.slots(method.field("parameters")).size() == values.size())
                .map(method -> interpreter.invoke(interpreter.closure(method, GoValue.UNKNOWN), values))
                .toList();
        return results.size() == 1 ? results.get(0) : GoValue.UNKNOWN;
    }

    private boolean isCalledDirectly(Node method) {
        return program.calls(method.field("name").text()).stream()
                .anyMatch(
                        call -> program.types().function(GoSyntax.callee(call)).equals(method));
    }

    private GoValue apply(GoInterpreter interpreter, Node call, GoValue function, List<GoValue> values) {
        Later later = new Later(
                call,
                values,
                () -> function.force() instanceof Closure closure
                        ? interpreter.invoke(closure, values)
                        : GoValue.UNKNOWN);
        boolean now = values.stream().anyMatch(GoCalls::holdsRouter)
                || values.stream().anyMatch(value -> value instanceof Closure given && builders.contains(given.code()))
                || (function instanceof Closure closure
                        && (builders.contains(closure.code()) || closure.code().is("func_literal")));
        return now && holdsRouter(later.next()) ? later.next() : later;
    }

    private static boolean holdsRouter(GoValue value) {
        return value instanceof Router
                || (value instanceof Struct struct
                        && struct.fields().values().stream().anyMatch(Router.class::isInstance));
    }
}
