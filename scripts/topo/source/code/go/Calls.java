package topo.source.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import topo.source.code.go.Value.Closure;
import topo.source.code.go.Value.Items;
import topo.source.code.go.Value.Later;
import topo.source.code.go.Value.Router;
import topo.source.code.go.Value.Struct;
import topo.source.code.model.Strings;
import topo.source.code.model.Wiring;
import topo.source.code.syntax.Node;

/** Works out a call: at once if it may touch a router, else only when its result is needed. */
final class Calls {
    private final Program program;
    private final Frameworks frameworks;
    private final Wiring wiring;
    private final Set<Node> builders;
    private final Handlers handlers;
    private final Strangers strangers;

    Calls(Program program, Frameworks frameworks, Wiring wiring, Set<Node> builders) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
        this.builders = builders;
        this.handlers = new Handlers(program);
        this.strangers = new Strangers(program, frameworks, wiring);
    }

    Value evaluate(Interpreter interpreter, Node call, Frame frame) {
        Node callee = Syntax.callee(call);
        String qualified = program.scopes().qualified(callee);
        String name = Syntax.lastName(callee);
        Optional<Framework> made = frameworks.ofConstructor(qualified);
        if (made.isPresent()) {
            return new Router(made.get());
        }
        boolean isMethod = callee.is("selector_expression") && qualified.isEmpty();
        Value owner = isMethod
                ? interpreter.evaluate(callee.field("operand"), frame)
                : Frameworks.usesDefaultMux(qualified) ? frameworks.defaultMux() : Value.UNKNOWN;
        List<Argument> arguments = arguments(interpreter, call, frame);
        List<Value> values = arguments.stream().map(Argument::value).toList();
        Value receiver = frameworks.isRouterMethod(name) ? router(interpreter, owner, name) : Value.NIL;
        if (isMethod && receiver.equals(Value.UNKNOWN)) {
            receiver = strangers.router(call, values);
        }
        if (receiver instanceof Router router) {
            return router.framework().call(new RouterCall(interpreter, handlers, call, router, arguments));
        }
        if (isMethod) {
            return method(interpreter, call, owner, values);
        }
        if (callee.textIs("new")) {
            return new Struct(Type.of(call.field("arguments").child(0)), new HashMap<>());
        }
        if (program.types().named(Type.of(callee)).exists() && values.size() == 1) {
            return values.get(0);
        }
        Value function = interpreter.evaluate(callee, frame);
        if (function.equals(Value.UNKNOWN)) {
            return new Later(call, values, () -> Library.call(Strings.first(qualified, name), values));
        }
        return apply(interpreter, call, function, values);
    }

    private List<Argument> arguments(Interpreter interpreter, Node call, Frame frame) {
        List<Argument> arguments = new ArrayList<>();
        for (Node code : Syntax.arguments(call)) {
            Value value = interpreter.evaluate(code, frame);
            if (code.is("variadic_argument") && value.force() instanceof Items items) {
                items.values().forEach(item -> arguments.add(new Argument(code, item)));
            } else {
                arguments.add(new Argument(code, value));
            }
        }
        return arguments;
    }

    /** The router whose method is meant: the value, or one that it embeds without a method of that name. */
    private Value router(Interpreter interpreter, Value owner, String method) {
        Value value = owner.force();
        if (value instanceof Struct struct
                && !Syntax.isFunction(
                        program.types().member(struct.type(), method).parent())) {
            return interpreter.embedded(struct).stream()
                    .map(Value::force)
                    .filter(Router.class::isInstance)
                    .findFirst()
                    .orElse(Value.UNKNOWN);
        }
        return value;
    }

    private Value method(Interpreter interpreter, Node call, Value owner, List<Value> values) {
        Node callee = Syntax.callee(call);
        String name = Syntax.lastName(callee);
        Node declaration = program.types().declaration(callee);
        boolean given = values.stream().anyMatch(Calls::holdsRouter);
        if (!given && !holdsRouter(owner) && !builders.contains(declaration.parent())) {
            return new Later(
                    call,
                    values,
                    () -> interpreter.member(owner, name, declaration).force() instanceof Closure method
                            ? interpreter.invoke(method, values)
                            : implementations(interpreter, call, declaration, values));
        }
        Value method = interpreter.member(owner, name, declaration).force();
        if (method instanceof Closure || !given) {
            return apply(interpreter, call, method, values);
        }
        Value result = implementations(interpreter, call, declaration, values);
        return new Later(call, values, () -> result);
    }

    /**
     * With the receiver unknown, an interface's method may be that of any type, so each builder among them is
     * followed.
     */
    private Value implementations(Interpreter interpreter, Node call, Node declaration, List<Value> values) {
        boolean given = values.stream().anyMatch(Calls::holdsRouter);
        List<Node> methods = program.packages().methodsNamed(Syntax.lastName(Syntax.callee(call)));
        if (!declaration.parent().is("method_elem") && (declaration.exists() || !given)) {
            return Value.UNKNOWN;
        }
        List<Value> results = methods.stream()
                .filter(method -> wiring.step() && (given ? builders.contains(method) : methods.size() == 1))
                .filter(method -> Syntax.slots(method.field("parameters")).size() == values.size())
                .map(method -> interpreter.invoke(interpreter.closure(method, Value.UNKNOWN), values))
                .toList();
        return results.size() == 1 ? results.get(0) : Value.UNKNOWN;
    }

    private Value apply(Interpreter interpreter, Node call, Value function, List<Value> values) {
        Later later = new Later(
                call,
                values,
                () -> function.force() instanceof Closure closure
                        ? interpreter.invoke(closure, values)
                        : Value.UNKNOWN);
        boolean now = values.stream().anyMatch(Calls::holdsRouter)
                || values.stream().anyMatch(value -> value instanceof Closure given && builders.contains(given.code()))
                || (function instanceof Closure closure
                        && (builders.contains(closure.code()) || closure.code().is("func_literal")));
        return now && holdsRouter(later.next()) ? later.next() : later;
    }

    private static boolean holdsRouter(Value value) {
        return value instanceof Router
                || (value instanceof Struct struct
                        && struct.fields().values().stream().anyMatch(Router.class::isInstance));
    }
}
