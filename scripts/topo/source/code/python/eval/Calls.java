package topo.source.code.python.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.source.code.python.eval.Value.Bound;
import topo.source.code.python.eval.Value.Constant;
import topo.source.code.python.eval.Value.External;
import topo.source.code.python.eval.Value.Generic;
import topo.source.code.python.eval.Value.Items;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.python.eval.Value.Super;
import topo.source.code.python.eval.Value.Table;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.syntax.Node;

/** Follows calls into the project's own code, within limits, and records those that leave it. */
final class Calls {
    private static final int DEEPEST = 24;
    private static final int DEEPEST_PLAIN = 4;
    /** How many characters of one function are followed in all its calls, unless it wires routes or commands. */
    private static final int MOST_PLAIN = 300_000;

    private final Program program;
    private final Builtins builtins;
    private final Map<String, List<Call>> recorded = new HashMap<>();
    private final Map<Node, Integer> spent = new HashMap<>();
    private final Map<Func, Value> cached = new HashMap<>();
    private final List<Node> open = new ArrayList<>();
    private int plain;

    Calls(Program program, ModuleIndex index) {
        this.program = program;
        this.builtins = new Builtins(program, index);
    }

    List<Call> named(String name) {
        return List.copyOf(recorded.getOrDefault(name, List.of()));
    }

    boolean wasFollowed(Node function) {
        return spent.containsKey(function);
    }

    Value call(Value callee, Arguments arguments, Node at, Scope scope) {
        if (callee instanceof Func function) {
            return follow(function, arguments, at, true);
        }
        if (callee instanceof Bound bound) {
            return follow(bound.function(), arguments.after(bound.self()), at, true);
        }
        if (callee instanceof Generic generic) {
            return call(generic.base(), arguments, at, scope);
        }
        if (callee instanceof Klass klass) {
            return instantiate(klass, arguments, at, true);
        }
        if (callee instanceof Call object) {
            return callObject(object, arguments, at, scope);
        }
        Value known = builtins.call(callee, arguments, at, scope);
        return known.equals(Value.ABSENT) ? record(new Call(callee, arguments, at)) : known;
    }

    Value instantiate(Klass klass, Arguments arguments, Node at, boolean exact) {
        if (klass.isEnum()) {
            return arguments.get(0).or(new Unknown(at));
        }
        Call object = record(new Call(klass, arguments, at));
        if (klass.find("__init__") instanceof Func constructor) {
            follow(constructor, arguments.after(object), at, exact);
        } else {
            List<Klass.Field> fields = arguments.positional().isEmpty()
                    ? List.of()
                    : klass.fields().stream()
                            .filter(field -> field.annotation().exists())
                            .toList();
            for (int i = 0; i < Math.min(fields.size(), arguments.positional().size()); i++) {
                object.attributes.put(fields.get(i).name(), arguments.get(i));
            }
            object.attributes.putAll(arguments.keywords());
            if (klass.find("__post_init__") instanceof Func after) {
                follow(after, Arguments.of(object), at, exact);
            }
        }
        return object;
    }

    /** Gives the function's result. Unless the call is exact, a missing argument is any object of its type. */
    Value follow(Func function, Arguments arguments, Node at, boolean exact) {
        Node node = function.node();
        if (cached.containsKey(function)) {
            return cached.get(function);
        }
        boolean wiring = !exact || program.wiring.leadsThere(node);
        boolean tooMuch = !wiring && (plain >= DEEPEST_PLAIN || spent.getOrDefault(node, 0) > MOST_PLAIN);
        if (tooMuch || open.size() >= DEEPEST || Collections.frequency(open, node) > (wiring ? 3 : 0)) {
            return typed(node.field("return_type"), function, at);
        }
        spent.merge(node, wiring ? 0 : node.end() - node.start(), Integer::sum);
        int before = plain;
        plain = wiring ? 0 : plain + 1;
        open.add(node);
        try {
            Value result = program.statements.afresh(() -> result(function, frame(function, arguments, exact), at));
            if (arguments.positional().isEmpty()
                    && function.decorator("cache", "lru_cache").isPresent()) {
                cached.put(function, result);
            }
            return result;
        } finally {
            open.remove(open.size() - 1);
            plain = before;
        }
    }

    /** Runs a module's statement, which does not count as part of the calls that led to it. */
    void outsideCalls(Runnable step) {
        int before = plain;
        plain = 0;
        try {
            step.run();
        } finally {
            plain = before;
        }
    }

    private Value result(Func function, Scope frame, Node at) {
        Node body = function.node().field("body");
        if (function.node().is("lambda")) {
            return program.value(body, frame);
        }
        program.statements.run(body, frame);
        if (!frame.yielded.isEmpty()) {
            return new Items(frame.yielded);
        }
        Value result = frame.results.stream()
                .reduce((a, b) -> Operators.either(a, b, at))
                .orElse(new Unknown(at));
        boolean vague = result instanceof Unknown
                || result instanceof Member
                || (result instanceof Call call && call.callee() instanceof Member);
        return vague
                        && typed(function.node().field("return_type"), function, at) instanceof Call object
                        && object.callee() instanceof Klass
                        && !program.wiring.leadsThere(function.node())
                ? object
                : result;
    }

    private Scope frame(Func function, Arguments arguments, boolean exact) {
        Scope frame = new Scope(function.node(), function.scope());
        frame.exact = exact;
        if (function.scope().context instanceof Klass owner) {
            frame.context = new Super(owner, arguments.get(0));
        }
        Deque<Value> positional = new ArrayDeque<>(arguments.positional());
        Map<String, Value> keywords = new LinkedHashMap<>(arguments.keywords());
        for (Func.Param parameter : function.parameters()) {
            Value value;
            if (parameter.stars().equals("*")) {
                value = new Items(positional);
                positional.clear();
            } else if (parameter.stars().equals("**")) {
                Table rest = new Table();
                keywords.forEach((key, each) -> rest.entries().put(new Text(key), each));
                value = rest;
            } else if (keywords.containsKey(parameter.name())) {
                value = keywords.remove(parameter.name());
            } else if (!positional.isEmpty()) {
                value = positional.removeFirst();
            } else {
                value = program.value(parameter.fallback(), function.scope());
            }
            if (value.equals(Value.ABSENT) || value instanceof Unknown) {
                Node at = parameter.annotation().exists()
                        ? parameter.annotation().parent()
                        : function.node().field("parameters");
                value = typed(parameter.annotation(), function, at);
            }
            frame.set(parameter.name(), value);
        }
        return frame;
    }

    /** Some object of an annotation's class. */
    private Value typed(Node annotation, Func function, Node at) {
        Value type = program.value(annotation, function.scope());
        boolean isClass = type instanceof Klass
                || (type instanceof External && type.name().matches("(?!Any$)[A-Z].*"));
        return isClass ? new Call(type, Arguments.of(), at) : new Unknown(at);
    }

    private Value callObject(Call object, Arguments arguments, Node at, Scope scope) {
        if (object.origins().contains("functools.partial")) {
            Arguments fixed = object.arguments().withoutFirst();
            List<Value> all = Stream.concat(fixed.positional().stream(), arguments.positional().stream())
                    .toList();
            return call(
                    object.arguments().get(0),
                    new Arguments(all, fixed.keywords()).with(arguments.keywords()),
                    at,
                    scope);
        }
        if (object.comesFrom(Builtins.ENVIRONMENT)) {
            Value fallback = arguments
                    .keywords()
                    .getOrDefault(
                            "default", arguments.get(arguments.positional().size() > 2 ? 2 : 1));
            return fallback instanceof External ? new Unknown(at) : fallback.or(new Unknown(at));
        }
        if (program.attributes.defined(object, "__call__", at) instanceof Bound method) {
            return call(method, arguments, at, scope);
        }
        if (arguments.positional().size() != 1) {
            return new Unknown(at);
        }
        Value target = arguments.get(0);
        object.decorate(target);
        return target instanceof Text || target instanceof Constant ? new Unknown(at) : target;
    }

    private Call record(Call call) {
        Set<String> names = new HashSet<>(Set.of(call.name()));
        call.origins().forEach(origin -> names.add(origin.substring(origin.lastIndexOf('.') + 1)));
        names.forEach(
                name -> recorded.computeIfAbsent(name, key -> new ArrayList<>()).add(call));
        return call;
    }
}
