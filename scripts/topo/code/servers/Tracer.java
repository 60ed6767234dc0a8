package topo.code.servers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.servers.Value.Code;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Literal;
import topo.code.servers.Value.Unknown;
import topo.code.syntax.Node;

/**
 * Follows Go or Java code from top to bottom, to learn what an expression in it stands for. Nothing is run. Each branch
 * is taken, and what a branch changes outside itself is no longer known.
 */
abstract class Tracer {
    private static final int LEVELS_OF_CALLERS = 5;
    private static final int DEEPEST = 200;
    private static final int STEPS = 200_000;

    /** No list or text grows beyond this, however often it is doubled. */
    static final int LONGEST = 200_000;

    /** The variables of a block, and the moment at which it began. */
    record Frame(Map<String, Value> variables, @Nullable Frame outer, int since) {
        Frame home(String name) {
            return outer == null || variables.containsKey(name) ? this : outer.home(name);
        }
    }

    final Changes changes = new Changes();

    private final Map<String, List<Node>> calls;
    private final Map<Node, Value> globals = new HashMap<>();

    private final Deque<Code> closures = new ArrayDeque<>();
    private final Set<Node> open = new HashSet<>();
    private final Set<Node> starts = new HashSet<>();
    private List<Value> results = new ArrayList<>();
    private List<Value> seen = new ArrayList<>();
    private Node site = Node.NONE;

    private int depth;
    private int steps;

    Tracer(Map<String, List<Node>> callsByName) {
        this.calls = callsByName;
    }

    /** What is particular to the language. */
    abstract Value evaluate(Node node, Frame frame);

    /** The project's function that a call names, as far as the types tell. */
    abstract Node target(Node call);

    abstract List<Node> parameterNames(Node function);

    /**
     * The values of an expression: one for each turn of the loops around it and, where it takes that for all to have a
     * name, for each call of the functions around it.
     */
    final List<Value> values(Node expression, UnaryOperator<Value> name) {
        site = expression;
        starts.clear();
        List<Value> values = from(expression, name, LEVELS_OF_CALLERS);
        return values.isEmpty() ? List.of(new Unknown(expression)) : values;
    }

    private List<Value> from(Node place, UnaryOperator<Value> name, int levels) {
        Node start = place;
        while (start.parent().parent().exists()
                && !start.parent().is("class_body", "enum_body_declarations", "interface_body")) {
            start = start.parent();
        }
        List<Value> own = starts.add(start) ? run(start) : List.of();
        if (levels == 0
                || !isFunction(start)
                || own.stream().allMatch(value -> name.apply(value).isText())) {
            return own;
        }
        Node function = start;
        List<Value> outer = calls.getOrDefault(function.field("name").text(), List.of()).stream()
                .filter(call -> mayCall(call, function))
                .flatMap(call -> from(call, name, levels - 1).stream())
                .toList();
        return outer.stream().anyMatch(value -> name.apply(value).isText()) ? outer : own;
    }

    /** The type of a receiver is often not known, so a method is then taken by its name. */
    private boolean mayCall(Node call, Node function) {
        Node target = target(call);
        return target.equals(function)
                || (!target.field("body").exists()
                        && function.is("method_declaration")
                        && !function.contains(call)
                        && calls.getOrDefault(function.field("name").text(), List.of())
                                .contains(call));
    }

    private List<Value> run(Node start) {
        seen = new ArrayList<>();
        steps = STEPS;
        globals.clear();
        of(start, root());
        while (!closures.isEmpty()) {
            Code closure = closures.remove();
            if (seen.isEmpty()) {
                invoke(
                        closure,
                        parameterNames(closure.at()).stream()
                                .<Value>map(Unknown::new)
                                .toList());
            }
        }
        return seen;
    }

    /** The value of an expression in a closure that an earlier question came upon. */
    final Value valueIn(Node node, Frame frame) {
        steps = STEPS;
        site = Node.NONE;
        return of(node, frame);
    }

    final Value of(Node node, Frame frame) {
        if (!node.exists() || --steps < 0 || depth >= DEEPEST) {
            return node.exists() ? new Unknown(node) : Value.ABSENT;
        }
        depth++;
        Value value = evaluate(node, frame);
        depth--;
        if (value instanceof Items || value instanceof Fields) {
            changes.made(value);
        }
        if (node.equals(site)) {
            seen.add(value);
        }
        return value;
    }

    /** What the two grammars have in common. Of any other node, the parts are followed. */
    final Value common(Node node, Frame frame) {
        if (isFunction(node)) {
            Code code = new Code(node, frame);
            if (depth == 1 || (node.contains(site) && closures.size() < DEEPEST)) {
                closures.add(code);
            }
            return code;
        }
        switch (node.type()) {
            case "interpreted_string_literal", "raw_string_literal", "string_literal" -> {
                return Value.of(Strings.unquote(node.text()));
            }
            case "nil", "null_literal" -> {
                return Value.ABSENT;
            }
            case "binary_expression" -> {
                List<Value> sides = each(node.children(), frame);
                return node.field("operator").is("+") && sides.get(0).isText()
                        ? Value.joined(sides, node)
                        : new Unknown(node);
            }
            case "return_statement" -> results.add(of(node.child(0), frame));
            case "block", "constructor_body" -> each(node.children(), inner(frame));
            case "if_statement",
                    "for_statement",
                    "while_statement",
                    "catch_clause",
                    "switch_block",
                    "expression_switch_statement",
                    "type_switch_statement",
                    "ternary_expression" -> {
                Frame inner = inner(frame);
                node.children().forEach(part -> perhaps(part, inner));
            }
            default -> each(node.children(), frame);
        }
        return node.children().size() > 1
                ? new Unknown(node)
                : JsonSchemas.literal(node.text()).<Value>map(Literal::new).orElse(new Unknown(node));
    }

    final List<Value> each(List<Node> nodes, Frame frame) {
        List<Value> values = new ArrayList<>();
        for (Node node : nodes) {
            Value value = of(node, frame);
            values.addAll(node.is("variadic_argument") ? items(value) : List.of(value));
        }
        return values.size() > LONGEST ? new ArrayList<>(List.of(new Unknown(nodes.get(0)))) : values;
    }

    /** A variable, or else what the declaration outside any function gives. Other code may fill an empty one. */
    final Value variable(Node name, Frame frame, Supplier<Node> initializer) {
        Value local = frame.home(name.text()).variables().get(name.text());
        if (local != null) {
            return local;
        }
        Node written = initializer.get();
        if (globals.putIfAbsent(written, new Unknown(written.exists() ? written : name)) == null && written.exists()) {
            Value value = of(written, root());
            boolean empty = (value instanceof Items || value instanceof Fields)
                    && value.items().isEmpty()
                    && value.fields().isEmpty();
            globals.put(written, empty ? new Unknown(written) : value);
        }
        return written.exists() ? globals.getOrDefault(written, Value.ABSENT) : new Unknown(name);
    }

    /** Follows the body of a loop for each known item, and once for those that are not known. */
    final void loop(Value source, Frame frame, Node key, Node item, Node body) {
        List<Value> keys = source.fields().keySet().stream()
                .map(name -> name.equals(Value.MORE) ? new Unknown(key) : Value.of(name))
                .toList();
        List<Value> items =
                source instanceof Fields ? List.copyOf(source.fields().values()) : items(source);
        for (int at = 0; at < items.size() && steps > 0; at++) {
            Frame turn = inner(frame);
            turn.variables().put(key.text(), at < keys.size() ? keys.get(at) : new Unknown(key));
            turn.variables().put(item.text(), items.get(at));
            if (items.get(at) instanceof Unknown) {
                perhaps(body, turn);
            } else {
                of(body, turn);
            }
        }
    }

    /** The project's function that a call leads to, if any. */
    final Optional<Code> callee(Node call) {
        return Stream.concat(
                        Stream.of(target(call)),
                        starts.stream()
                                .filter(start -> isFunction(start) && mayCall(call, start))
                                .sorted(Comparator.comparing(Node::place)))
                .filter(function -> function.field("body").exists())
                .findFirst()
                .map(function -> new Code(function, root()));
    }

    /** A function that does not lead to the expression gets a tenth of the steps, and is charged a tenth of those. */
    final Value invoke(Code function, List<Value> arguments) {
        if (!open.add(function.at())) {
            return new Unknown(function.at());
        }
        Frame frame = inner(function.frame());
        List<Node> names = parameterNames(function.at());
        for (int at = 0; at < names.size(); at++) {
            List<Value> rest = new ArrayList<>(arguments.subList(Math.min(at, arguments.size()), arguments.size()));
            boolean variadic = names.get(at)
                    .ancestor("variadic_parameter_declaration", "spread_parameter", "block")
                    .type()
                    .contains("parameter");
            frame.variables()
                    .put(
                            names.get(at).text(),
                            variadic ? new Items(rest) : rest.isEmpty() ? new Unknown(names.get(at)) : rest.get(0));
        }
        List<Value> outerResults = results;

        int outerSteps = steps;
        int allowed =
                starts.contains(function.at()) || function.at().contains(site) ? steps : Math.min(steps, STEPS / 10);
        steps = allowed;
        results = new ArrayList<>();
        Node body = function.at().field("body");
        Value last = changes.within(() -> of(body, frame));
        List<Value> given = results.stream().filter(Value::exists).toList();
        boolean cut = steps < 0;
        steps = allowed == outerSteps ? steps : outerSteps - 1 - (allowed - steps) / 10;
        results = outerResults;

        open.remove(function.at());
        if (cut) {
            arguments.forEach(argument -> changes.put(argument, Value.ABSENT, Value.ABSENT, function.at()));
        }
        boolean agree = !cut && !given.isEmpty() && given.stream().allMatch(one -> isSame(one, given.get(0)));
        return !body.is("block")
                ? last
                : agree ? given.get(0) : new Unknown(function.at().field("name"));
    }

    /** What spreading a value gives. */
    static List<Value> items(Value value) {
        return value instanceof Items || !value.exists()
                ? List.copyOf(value.items())
                : List.of(new Unknown(value.at()));
    }

    /** Once a branch may have returned an object, the code after it may not run either. */
    private void perhaps(Node branch, Frame frame) {
        int returned = results.size();
        changes.within(() -> {
            changes.branch();
            return of(branch, frame);
        });
        if (results.stream().skip(returned).anyMatch(result -> !result.fields().isEmpty())) {
            changes.branch();
        }
    }

    @SuppressWarnings("ReferenceEquality") // A container can hold itself, and is the same only as itself.
    private static boolean isSame(Value one, Value other) {
        return one == other || (one instanceof Literal && one.equals(other));
    }

    private static boolean isFunction(Node node) {
        return node.is(
                "function_declaration",
                "method_declaration",
                "func_literal",
                "lambda_expression",
                "constructor_declaration");
    }

    private Frame inner(Frame outer) {
        return new Frame(new HashMap<>(), outer, changes.now());
    }

    final Frame root() {
        return new Frame(new HashMap<>(), null, changes.now());
    }
}
