package topo.code.javascript.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** Follows a call into the project's function, or hands it to the libraries. */
final class JsCalls {
    private static final int DEEPEST = 60;
    private static final int DEEPEST_RECURSION = 8;
    private static final int MOST_OPTIONS = 16;

    private final JsInterpreter flow;
    private Map<Node, Integer> active = new HashMap<>();
    private int depth;
    private int insistedDepth;

    JsCalls(JsInterpreter flow) {
        this.flow = flow;
    }

    Closure closure(Node node, JsScope scope) {
        Closure closure = new Closure(node, scope);
        flow.uncalled().offer(node, () -> blindly(closure, Symbolic.UNKNOWN));
        return closure;
    }

    JsValue evaluate(Node node, JsScope scope) {
        Node function = JsSyntax.bare(node.field(node.is("new_expression") ? "constructor" : "function"));
        JsValue receiver = Scalar.NOTHING;
        String name = function.is("identifier", "import") ? function.text() : "";
        JsValue callee;
        if (function.is("member_expression", "subscript_expression")) {
            receiver = flow.evaluate(function.field("object"), scope);
            name = JsExpressions.key(function, scope, flow);
            if (function.field("object").is("super")) {
                Optional<JsValue> inherited =
                        receiver instanceof ProjectClass base ? base.method(name) : Optional.empty();
                callee = inherited.orElse(receiver.get(name));
                receiver = scope.get("this");
            } else {
                callee = name.equals("default") && receiver instanceof JsObject bag
                        ? bag.find(name).orElse(receiver)
                        : receiver.get(name);
            }
        } else {
            callee = function.is("import") ? Symbolic.named("import", function) : flow.evaluate(function, scope);
        }
        List<JsValue> arguments = JsExpressions.list(JsSyntax.arguments(node), scope, flow);
        JsCall call = new JsCall(callee, receiver, name, arguments, node, scope);
        if (function.is("super")) {
            flow.classes().initialize(callee, scope.get("this"), call);
            return Scalar.NOTHING;
        }
        return node.is("new_expression") && callee instanceof Closure old
                ? construct(old, call)
                : flow.undecided().lending(call, () -> dispatch(call));
    }

    JsValue dispatch(JsCall call) {
        if (call.callee() instanceof ProjectClass type) {
            return flow.classes().construct(type, call);
        }
        if (call.callee() instanceof Closure closure) {
            JsValue result = enter(closure, call.receiver(), call.arguments()).orElseGet(() -> opaque(call));
            return result instanceof Closure made && closure.node().contains(made.node()) ? made.madeBy(call) : result;
        }
        if (call.receiver() instanceof Instance instance && instance.base() instanceof Handle base) {
            return dispatch(call.redirected(call.callee(), base, call.arguments()));
        }
        return flow.library(call).orElseGet(() -> opaque(call));
    }

    /** Runs the top of a module, which is no deeper for being first needed inside a call. */
    void atTop(Runnable step) {
        int outer = depth;
        Map<Node, Integer> outerActive = active;
        int outerInsisted = insistedDepth;
        depth = 0;
        insistedDepth = 0;
        active = new HashMap<>();
        try {
            step.run();
        } finally {
            depth = outer;
            insistedDepth = outerInsisted;
            active = outerActive;
        }
    }

    JsValue insist(Supplier<JsValue> step) {
        int outer = insistedDepth;
        insistedDepth = depth + 2;
        try {
            return step.get();
        } finally {
            insistedDepth = outer;
        }
    }

    /** Follows a function as if something unknown had called it. */
    void blindly(Closure closure, JsValue self) {
        enter(closure, self, unknownArguments(closure));
    }

    /** Arguments of which only the declared types are known. */
    List<JsValue> unknownArguments(Closure closure) {
        return JsSyntax.formals(closure.node()).stream()
                .map(formal -> flow.classes()
                        .injected(formal.type(), Symbolic.named(formal.name(), formal.node()), closure.scope()))
                .toList();
    }

    /** The function's result, unless it is not worth following or is already being followed too deep. */
    Optional<JsValue> enter(Closure closure, JsValue self, List<JsValue> arguments) {
        Node node = closure.node();
        boolean handed = isHanded(node, arguments);
        if (depth >= DEEPEST
                || recursesTooFar(node, handed, arguments)
                || (depth > 0 && flow.budget().isSpent())
                || flow.budget().isOverdrawn()
                || !(handed
                        || depth == 0
                        || depth < insistedDepth
                        || flow.budget().allows(node))) {
            return Optional.empty();
        }
        flow.uncalled().enter(node);
        Budget.Mark start = flow.budget().mark();
        depth++;
        active.merge(node, 1, Integer::sum);
        try {
            JsScope scope = bind(closure, closure.self().orElse(self), arguments);
            Node body = node.field("body");
            JsValue result =
                    body.is("statement_block") ? flow.statements().runAlone(body, scope) : flow.evaluate(body, scope);
            if (describesRoute(result instanceof JsArray ? result.get("0") : result)) {
                flow.budget().reward();
            }
            return Optional.of(result);
        } finally {
            depth--;
            active.merge(node, -1, Integer::sum);
            if (flow.budget().settle(node, start)) {
                flow.uncalled().supersede(node);
            }
        }
    }

    /** Whether a function is given a router or the like, also in an object that it takes apart. */
    private static boolean isHanded(Node function, List<JsValue> arguments) {
        boolean unpacks = function.field("parameters").child(0).text().startsWith("{");
        return arguments.stream()
                .flatMap(value -> unpacks ? opened(value) : Stream.of(value))
                .anyMatch(Handle.class::isInstance);
    }

    /** Only a function that walks known data is followed into itself. */
    private boolean recursesTooFar(Node function, boolean handed, List<JsValue> arguments) {
        int running = active.getOrDefault(function, 0);
        return running >= DEEPEST_RECURSION
                || (running > 0
                        && !handed
                        && arguments.stream()
                                .flatMap(JsCalls::opened)
                                .noneMatch(value -> value instanceof JsArray || value instanceof JsString));
    }

    /** An argument, or what it holds if it is an object of options. */
    private static Stream<JsValue> opened(JsValue argument) {
        return argument instanceof JsObject options
                        && options.getClass() == JsObject.class
                        && options.keys().size() <= MOST_OPTIONS
                ? options.entries().values().stream()
                : Stream.of(argument);
    }

    /** A row of a table of routes, which a loop will register later. */
    static boolean describesRoute(JsValue value) {
        return value instanceof JsObject row && row.has("path", "url") && row.has("method", "handler", "router");
    }

    private JsScope bind(Closure closure, JsValue self, List<JsValue> arguments) {
        JsScope scope = closure.scope().inner();
        if (!closure.node().is("arrow_function")) {
            scope.declare("this", self.equals(Scalar.NOTHING) ? Symbolic.UNKNOWN : self);
            scope.declare("arguments", new JsArray(arguments));
        }
        List<JsSyntax.Formal> formals = JsSyntax.formals(closure.node());
        for (int at = 0; at < formals.size(); at++) {
            JsSyntax.Formal formal = formals.get(at);
            JsValue given = formal.isRest() ? Bindings.tail(arguments, at) : JsArray.at(arguments, at);
            if (given instanceof Symbolic term
                    && term.module().isEmpty()
                    && !term.isCall()
                    && formal.type().exists()) {
                given = Symbolic.named(formal.name(), formal.node());
            }
            JsValue value = flow.bindings().orDefault(given, formal.initial(), scope);
            flow.bindings().declare(formal.pattern(), value, scope);
            if (self instanceof Instance instance
                    && formal.node().child("accessibility_modifier", "readonly").exists()) {
                instance.put(formal.name(), value);
            }
        }
        return scope;
    }

    /** {@code new} on a plain function, whose methods are on its prototype. */
    private JsValue construct(Closure function, JsCall call) {
        JsObject self = new JsObject();
        self.open();
        self.putAll(function.get("prototype"));
        return enter(function, self, call.arguments())
                .filter(JsObject.class::isInstance)
                .orElse(self);
    }

    private static Symbolic opaque(JsCall call) {
        Symbolic callee = call.callee() instanceof Symbolic term && !term.equals(Symbolic.UNKNOWN)
                ? term
                : Symbolic.named(call.name(), call.node());
        return callee.called(call.arguments(), call.node());
    }
}
