package topo.code.python.eval;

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
import topo.code.python.eval.PyValue.Bound;
import topo.code.python.eval.PyValue.Constant;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Generic;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.Super;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;

/** Follows calls into the project's own code, within limits, and records those that leave it. */
final class PyCalls {
    private static final int DEEPEST = 24;
    private static final int DEEPEST_PLAIN = 4;
    /** How many characters of one function are followed in all its calls, unless it wires routes or commands. */
    private static final int MOST_PLAIN = 300_000;

    private final PyProgram program;
    private final PyBuiltins builtins;
    private final Map<String, List<PyCall>> recorded = new HashMap<>();
    private final Map<Node, Integer> spent = new HashMap<>();
    private final Map<PyFunction, PyValue> cached = new HashMap<>();
    private final List<Node> open = new ArrayList<>();
    private int plain;

    PyCalls(PyProgram program, ModuleIndex index) {
        this.program = program;
        this.builtins = new PyBuiltins(program, index);
    }

    List<PyCall> named(String name) {
        return List.copyOf(recorded.getOrDefault(name, List.of()));
    }

    boolean wasFollowed(Node function) {
        return spent.containsKey(function);
    }

    PyValue call(PyValue callee, PyArguments arguments, Node at, PyScope scope) {
        if (program.isExact() && callee.comesFrom(PyBuiltins.ENVIRONMENT)) {
            return new Unknown(at);
        }
        if (callee instanceof PyFunction function) {
            return follow(function, arguments, at, true);
        }
        if (callee instanceof Bound override && program.isExact() && program.wiring.isOverride(override)) {
            return record(new PyCall(new Member(override.self(), override.name()), arguments, at));
        }
        if (callee instanceof Bound bound) {
            return follow(bound.function(), arguments.after(bound.self()), at, true);
        }
        if (callee instanceof Generic generic) {
            return call(generic.base(), arguments, at, scope);
        }
        if (callee instanceof PyClass klass) {
            return instantiate(klass, arguments, at, true);
        }
        if (callee instanceof PyCall object) {
            return callObject(object, arguments, at, scope);
        }
        PyValue known = builtins.call(callee, arguments, at, scope);
        return known.equals(PyValue.ABSENT) ? record(new PyCall(callee, arguments, at)) : known;
    }

    PyValue instantiate(PyClass klass, PyArguments arguments, Node at, boolean exact) {
        if (klass.isEnum()) {
            return arguments.get(0).or(new Unknown(at));
        }
        PyCall object = record(new PyCall(klass, arguments, at));
        if (klass.find("__init__") instanceof PyFunction constructor) {
            follow(constructor, arguments.after(object), at, exact);
        } else {
            List<PyClass.Field> fields = arguments.positional().isEmpty()
                    ? List.of()
                    : klass.fields().stream()
                            .filter(field -> field.annotation().exists())
                            .toList();
            for (int i = 0; i < Math.min(fields.size(), arguments.positional().size()); i++) {
                object.attributes.put(fields.get(i).name(), arguments.get(i));
            }
            object.attributes.putAll(arguments.keywords());
            if (klass.find("__post_init__") instanceof PyFunction after) {
                follow(after, PyArguments.of(object), at, exact);
            }
        }
        return object;
    }

    /** Gives the function's result. Unless the call is exact, a missing argument is any object of its type. */
    PyValue follow(PyFunction function, PyArguments arguments, Node at, boolean exact) {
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
            PyValue result = program.statements.afresh(() -> result(function, frame(function, arguments, exact), at));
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

    private PyValue result(PyFunction function, PyScope frame, Node at) {
        Node body = function.node().field("body");
        if (function.node().is("lambda")) {
            return program.value(body, frame);
        }
        program.statements.run(body, frame);
        if (!frame.yielded.isEmpty()) {
            return new Items(frame.yielded);
        }
        PyValue result = frame.results.stream()
                .reduce((a, b) -> program.either(a, b, at))
                .orElse(new Unknown(at));
        boolean vague = result instanceof Unknown
                || result instanceof Member
                || (result instanceof PyCall call && call.callee() instanceof Member);
        return vague
                        && typed(function.node().field("return_type"), function, at) instanceof PyCall object
                        && object.callee() instanceof PyClass
                        && !program.wiring.leadsThere(function.node())
                ? object
                : result;
    }

    private PyScope frame(PyFunction function, PyArguments arguments, boolean exact) {
        PyScope frame = new PyScope(function.node(), function.scope());
        frame.exact = exact;
        if (function.scope().context instanceof PyClass owner) {
            frame.context = new Super(owner, arguments.get(0));
        }
        Deque<PyValue> positional = new ArrayDeque<>(arguments.positional());
        Map<String, PyValue> keywords = new LinkedHashMap<>(arguments.keywords());
        for (PyFunction.Param parameter : function.parameters()) {
            PyValue value;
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
            if (value.equals(PyValue.ABSENT) || value instanceof Unknown) {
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
    private PyValue typed(Node annotation, PyFunction function, Node at) {
        PyValue type = program.value(annotation, function.scope());
        boolean isClass = type instanceof PyClass
                || (type instanceof External && type.name().matches("(?!Any$)[A-Z].*"));
        return isClass ? new PyCall(type, PyArguments.of(), at) : new Unknown(at);
    }

    private PyValue callObject(PyCall object, PyArguments arguments, Node at, PyScope scope) {
        if (object.origins().contains("functools.partial")) {
            PyArguments fixed = object.arguments().withoutFirst();
            List<PyValue> all = Stream.concat(fixed.positional().stream(), arguments.positional().stream())
                    .toList();
            return call(
                    object.arguments().get(0),
                    new PyArguments(all, fixed.keywords()).with(arguments.keywords()),
                    at,
                    scope);
        }
        if (object.comesFrom(PyBuiltins.ENVIRONMENT)) {
            PyValue fallback = arguments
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
        PyValue target = arguments.get(0);
        object.decorate(target);
        return target instanceof Text || target instanceof Constant ? new Unknown(at) : target;
    }

    private PyCall record(PyCall call) {
        Set<String> names = new HashSet<>(Set.of(call.name()));
        call.origins().forEach(origin -> names.add(origin.substring(origin.lastIndexOf('.') + 1)));
        names.forEach(
                name -> recorded.computeIfAbsent(name, key -> new ArrayList<>()).add(call));
        return call;
    }
}
