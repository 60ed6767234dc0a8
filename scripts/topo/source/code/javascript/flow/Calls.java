package topo.source.code.javascript.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Handle;
import topo.source.code.javascript.value.Instance;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.syntax.Node;

/** Follows a call into the project's function, or hands it to the libraries. */
final class Calls {
    private static final int DEEPEST = 60;
    private static final int DEEPEST_RECURSION = 8;
    private static final int MOST_OPTIONS = 16;

    private final Flow flow;
    private Map<Node, Integer> active = new HashMap<>();
    private int depth;
    private int insistedDepth;

    Calls(Flow flow) {
        this.flow = flow;
    }

    Closure closure(Node node, Scope scope) {
        Closure closure = new Closure(node, scope);
        flow.uncalled().offer(node, () -> blindly(closure, Term.UNKNOWN));
        return closure;
    }

    Value evaluate(Node node, Scope scope) {
        Node function = Syntax.bare(node.field(node.is("new_expression") ? "constructor" : "function"));
        Value receiver = Scalar.NOTHING;
        String name = function.is("identifier", "import") ? function.text() : "";
        Value callee;
        if (function.is("member_expression", "subscript_expression")) {
            receiver = flow.evaluate(function.field("object"), scope);
            name = Expressions.key(function, scope, flow);
            if (function.field("object").is("super")) {
                Optional<Value> inherited =
                        receiver instanceof ProjectClass base ? base.method(name) : Optional.empty();
                callee = inherited.orElse(receiver.get(name));
                receiver = scope.get("this");
            } else {
                callee = name.equals("default") && receiver instanceof Bag bag
                        ? bag.find(name).orElse(receiver)
                        : receiver.get(name);
            }
        } else {
            callee = function.is("import") ? Term.named("import", function) : flow.evaluate(function, scope);
        }
        List<Value> arguments = Expressions.list(Syntax.arguments(node), scope, flow);
        Call call = new Call(callee, receiver, name, arguments, node, scope);
        if (function.is("super")) {
            flow.classes().initialize(callee, scope.get("this"), call);
            return Scalar.NOTHING;
        }
        return node.is("new_expression") && callee instanceof Closure old ? construct(old, call) : dispatch(call);
    }

    Value dispatch(Call call) {
        if (call.callee() instanceof ProjectClass type) {
            return flow.classes().construct(type, call);
        }
        if (call.callee() instanceof Closure closure) {
            Value result = enter(closure, call.receiver(), call.arguments()).orElseGet(() -> opaque(call));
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

    Value insist(Supplier<Value> step) {
        int outer = insistedDepth;
        insistedDepth = depth + 2;
        try {
            return step.get();
        } finally {
            insistedDepth = outer;
        }
    }

    /** Follows a function as if something unknown had called it. */
    void blindly(Closure closure, Value self) {
        enter(closure, self, unknownArguments(closure));
    }

    /** Arguments of which only the declared types are known. */
    List<Value> unknownArguments(Closure closure) {
        return Syntax.formals(closure.node()).stream()
                .map(formal -> flow.classes()
                        .injected(formal.type(), Term.named(formal.name(), formal.node()), closure.scope()))
                .toList();
    }

    /** The function's result, unless it is not worth following or is already being followed too deep. */
    Optional<Value> enter(Closure closure, Value self, List<Value> arguments) {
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
            Scope scope = bind(closure, closure.self().orElse(self), arguments);
            Node body = node.field("body");
            Value result =
                    body.is("statement_block") ? flow.statements().runAlone(body, scope) : flow.evaluate(body, scope);
            if (describesRoute(result instanceof Items ? result.get("0") : result)) {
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
    private static boolean isHanded(Node function, List<Value> arguments) {
        boolean unpacks = function.field("parameters").child(0).text().startsWith("{");
        return arguments.stream()
                .flatMap(value -> unpacks ? opened(value) : Stream.of(value))
                .anyMatch(Handle.class::isInstance);
    }

    /** Only a function that walks known data is followed into itself. */
    private boolean recursesTooFar(Node function, boolean handed, List<Value> arguments) {
        int running = active.getOrDefault(function, 0);
        return running >= DEEPEST_RECURSION
                || (running > 0
                        && !handed
                        && arguments.stream()
                                .flatMap(Calls::opened)
                                .noneMatch(value -> value instanceof Items || value instanceof Text));
    }

    /** An argument, or what it holds if it is an object of options. */
    private static Stream<Value> opened(Value argument) {
        return argument instanceof Bag options
                        && options.getClass() == Bag.class
                        && options.keys().size() <= MOST_OPTIONS
                ? options.entries().values().stream()
                : Stream.of(argument);
    }

    /** A row of a table of routes, which a loop will register later. */
    static boolean describesRoute(Value value) {
        return value instanceof Bag row && row.has("path", "url") && row.has("method", "handler", "router");
    }

    private Scope bind(Closure closure, Value self, List<Value> arguments) {
        Scope scope = closure.scope().inner();
        if (!closure.node().is("arrow_function")) {
            scope.declare("this", self.equals(Scalar.NOTHING) ? Term.UNKNOWN : self);
            scope.declare("arguments", new Items(arguments));
        }
        List<Syntax.Formal> formals = Syntax.formals(closure.node());
        for (int at = 0; at < formals.size(); at++) {
            Syntax.Formal formal = formals.get(at);
            Value given = formal.isRest() ? Bindings.tail(arguments, at) : Items.at(arguments, at);
            if (given instanceof Term term
                    && term.module().isEmpty()
                    && !term.isCall()
                    && formal.type().exists()) {
                given = Term.named(formal.name(), formal.node());
            }
            Value value = flow.bindings().orDefault(given, formal.initial(), scope);
            flow.bindings().declare(formal.pattern(), value, scope);
            if (self instanceof Instance instance
                    && formal.node().child("accessibility_modifier", "readonly").exists()) {
                instance.put(formal.name(), value);
            }
        }
        return scope;
    }

    /** {@code new} on a plain function, whose methods are on its prototype. */
    private Value construct(Closure function, Call call) {
        Bag self = new Bag();
        self.open();
        self.putAll(function.get("prototype"));
        return enter(function, self, call.arguments())
                .filter(Bag.class::isInstance)
                .orElse(self);
    }

    private static Term opaque(Call call) {
        Term callee = call.callee() instanceof Term term && !term.equals(Term.UNKNOWN)
                ? term
                : Term.named(call.name(), call.node());
        return callee.called(call.arguments(), call.node());
    }
}
