package topo.code.python.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;

/** Follows statements in order. Where a condition is not known, it follows every branch. */
final class PyStatements {
    private static final Pattern CONFIGURABLE = Pattern.compile("(?i:setting|config|env|enable|debug)|[A-Z_]{4}");

    private final PyProgram program;
    private int untaken;
    private int undecided;

    PyStatements(PyProgram program) {
        this.program = program;
    }

    /** Gives whether the code after the statement is reached. */
    boolean run(Node node, PyScope scope) {
        switch (node.type()) {
            case "block", "ERROR" -> {
                return node.children().stream().allMatch(statement -> run(statement, scope));
            }
            case "if_statement" -> {
                return branches(node, scope);
            }
            case "return_statement", "raise_statement", "continue_statement", "break_statement" -> {
                if (node.is("return_statement") && untaken == 0) {
                    scope.results.add(value(node.child(0), scope).or(PyValue.NONE));
                }
                return false;
            }
            case "try_statement" -> {
                return attempt(node, scope);
            }
            case "with_statement" -> {
                node.child("with_clause").children().forEach(item -> enter(item.field("value"), scope));
                return run(node.field("body"), scope);
            }
            case "global_statement" -> node.children().forEach(name -> scope.globals.add(name.text()));
            case "expression_statement" -> expression(node.child(0), scope);
            case "import_statement", "import_from_statement" -> program.modules.bind(node, scope);
            case "function_definition", "class_definition" -> define(node, List.of(), scope);
            case "decorated_definition" -> define(node.field("definition"), node.children("decorator"), scope);
            case "for_statement" -> loop(node, scope, () -> run(node.field("body"), scope));
            case "while_statement" -> aside(program.isExact() ? node.field("body") : Node.NONE, scope);
            case "match_statement" ->
                node.field("body").children().forEach(each -> aside(each.field("consequence"), scope));
            case "type_alias_statement" -> {
                Node name = node.field("left").child(0);
                scope.set((name.is("identifier") ? name : name.child(0)).text(), value(node.field("right"), scope));
            }
            default -> {}
        }
        return true;
    }

    PyValue assignment(Node node, PyScope scope) {
        boolean named = node.is("named_expression");
        Node right = node.field(named ? "value" : "right");
        PyValue value = value(right, scope);
        if (right.exists()) {
            assign(node.field(named ? "name" : "left"), value, scope);
        }
        return value;
    }

    /** Once for each item, or once with an unknown item. */
    void loop(Node header, PyScope scope, Runnable body) {
        PyValue source = value(header.field("right"), scope);
        boolean known = PyOperators.isIterable(source) || source.name().matches("(get_)?urls");
        for (PyValue item : known ? PyOperators.spread(source) : List.of(new Unknown(header.field("right")))) {
            if (!program.step()) {
                return;
            }
            assign(header.field("left"), item, scope);
            body.run();
        }
    }

    /** Whether a change to a dict or a list must not be relied on, as the code that is being followed may not run. */
    boolean isInDoubt() {
        return program.isExact() && untaken + undecided > 0;
    }

    /** Runs a step that belongs to no branch, such as a call or another module's statement. */
    <T> T afresh(Supplier<T> step) {
        int before = untaken;
        int undecidedBefore = undecided;
        untaken = 0;
        undecided = 0;
        try {
            return step.get();
        } finally {
            untaken = before;
            undecided = undecidedBefore;
        }
    }

    private void expression(Node node, PyScope scope) {
        if (node.is("augmented_assignment")) {
            PyValue left = value(node.field("left"), scope);
            PyValue right = value(node.field("right"), scope);
            String operator = node.field("operator").type().replace("=", "");
            if (left instanceof Items items && operator.equals("+")) {
                items.add(PyOperators.spread(right));
                assign(node.field("left"), left, scope);
            } else {
                assign(node.field("left"), PyOperators.binary(left, operator, right, node), scope);
            }
        } else if (node.is("yield")) {
            PyValue given = value(node.child(0), scope);
            scope.yielded.addAll(node.child("from").exists() ? PyOperators.spread(given) : List.of(given));
        } else if (!node.is("string")) {
            value(node, scope);
        }
    }

    private void enter(Node item, PyScope scope) {
        if (item.is("as_pattern")) {
            assign(item.field("alias").child(0), value(item.child(0), scope), scope);
        }
    }

    private void assign(Node target, PyValue value, PyScope scope) {
        if (target.is("identifier")) {
            scope.set(target.text(), value);
            if (untaken == 0 && scope.globals.contains(target.text())) {
                scope.fillGlobal(target.text(), value);
            }
        } else if (target.is("attribute") && untaken == 0) {
            program.attributes.set(
                    value(target.field("object"), scope),
                    target.field("attribute").text(),
                    value);
        } else if (target.is("subscript") && isInDoubt()) {
            program.doubted(value(target.field("value"), scope), target);
        } else if (target.is("subscript") && value(target.field("value"), scope) instanceof Table table) {
            table.entries()
                    .merge(value(target.field("subscript"), scope), value, (old, now) -> untaken == 0 ? now : old);
        } else if (target.is("pattern_list", "tuple_pattern", "list_pattern")) {
            List<Node> parts = target.children();
            List<PyValue> items = value.items();
            for (int at = 0; at < parts.size(); at++) {
                assign(parts.get(at), items.size() == parts.size() ? items.get(at) : new Unknown(target), scope);
            }
        }
    }

    private void define(Node node, List<Node> written, PyScope scope) {
        List<Decorator> decorators = written.stream()
                .map(each -> new Decorator(each.child(0), value(each.child(0), scope)))
                .toList();
        PyValue defined;
        if (node.is("class_definition")) {
            PyScope body = new PyScope(node, scope);
            defined = new PyClass(body, program.expressions.arguments(node.field("superclasses"), scope), decorators);
            body.context = defined;
            run(node.field("body"), body);
        } else {
            defined = new PyFunction(node, scope, decorators);
        }
        program.define(node, defined);
        for (int at = decorators.size() - 1; at >= 0; at--) {
            Decorator decorator = decorators.get(at);
            if (decorator.name().equals("wraps") && decorator.arguments().get(0) instanceof PyFunction wrapped) {
                defined = wrapped;
            } else if (decorator.name().equals("setter")) {
                return;
            } else {
                program.calls.call(decorator.value(), PyArguments.of(defined), decorator.code(), scope);
            }
        }
        scope.set(node.field("name").text(), defined);
    }

    private boolean attempt(Node node, PyScope scope) {
        boolean goesOn =
                run(node.field("body"), scope) && run(node.child("else_clause").field("body"), scope);
        node.children("except_clause").forEach(handler -> aside(handler.child("block"), scope));
        return run(node.child("finally_clause").child("block"), scope) && goesOn;
    }

    /** Follows an {@code if} or {@code elif} and the clauses after it. */
    private boolean branches(Node clause, PyScope scope) {
        if (!clause.is("if_statement", "elif_clause")) {
            return run(clause.field("body"), scope);
        }
        Node condition = clause.field("condition");
        Node then = clause.field("consequence");
        Node rest = clause.is("if_statement") ? clause.field("alternative") : clause.next();
        // What only a type checker sees still says what the annotations mean.
        boolean forTypes = condition.text().matches("(\\w+\\.)?TYPE_CHECKING") && !rest.exists();
        Optional<Boolean> truth = forTypes || condition.text().contains("__main__")
                ? Optional.of(true)
                : value(condition, scope).truth();
        if (truth.isEmpty()) {
            return both(clause, () -> run(then, scope), () -> branches(rest, scope), scope);
        }
        // A setting that is off by default can be turned on, so what it guards is part of the API.
        boolean configurable = !condition.is("true", "false", "integer")
                && !condition.text().contains("hasattr(")
                && !condition.text().contains("isinstance(")
                && maySwitch(condition, scope);
        if (configurable) {
            Stream<Node> skipped = truth.get() ? siblings(rest).map(other -> other.child("block")) : Stream.of(then);
            skipped.filter(program.wiring::isIn).forEach(block -> aside(block, scope));
        }
        boolean goesOn = truth.get() ? run(then, scope) : branches(rest, scope);
        if (!goesOn && configurable && clause.is("if_statement") && program.wiring.leadsThere(scope.node())) {
            siblings(clause.next()).forEach(after -> aside(after, scope));
        }
        return goesOn;
    }

    private boolean maySwitch(Node condition, PyScope scope) {
        return !scope.exact
                || program.isExact()
                || CONFIGURABLE.matcher(condition.text()).find();
    }

    private static Stream<Node> siblings(Node first) {
        return Stream.iterate(first, Node::exists, Node::next);
    }

    private boolean both(Node at, Supplier<Boolean> first, Supplier<Boolean> second, PyScope scope) {
        List<Map<String, Supplier<PyValue>>> reached = new ArrayList<>();
        for (Supplier<Boolean> branch : List.of(first, second)) {
            boolean[] goesOn = {false};
            undecided++;
            Map<String, Supplier<PyValue>> bound = scope.tentatively(() -> goesOn[0] = branch.get());
            undecided--;
            if (goesOn[0]) {
                reached.add(bound);
            }
        }
        Set<String> names = new LinkedHashSet<>();
        reached.forEach(bound -> names.addAll(bound.keySet()));
        for (String name : names) {
            List<Supplier<PyValue>> options = reached.stream()
                    .filter(bound -> bound.containsKey(name))
                    .map(bound -> bound.get(name))
                    .toList();
            if (options.size() == 1 && (reached.size() == 1 || !scope.has(name))) {
                scope.defer(name, options.get(0));
            } else {
                PyValue other =
                        options.size() == 1 ? scope.own(name) : options.get(1).get();
                scope.set(name, program.either(options.get(0).get(), other, at.field("condition")));
            }
        }
        return !reached.isEmpty();
    }

    /** Follows code that is not taken by default: its calls count, and only the names that it alone binds. */
    private void aside(Node block, PyScope scope) {
        untaken++;
        try {
            scope.tentatively(() -> run(block, scope)).forEach((name, value) -> {
                if (!scope.has(name) || isLonger(value.get(), scope.own(name))) {
                    scope.defer(name, value);
                }
            });
        } finally {
            untaken--;
        }
    }

    private static boolean isLonger(PyValue list, PyValue than) {
        return list instanceof Items && than instanceof Items && new HashSet<>(list.items()).containsAll(than.items());
    }

    private PyValue value(Node node, PyScope scope) {
        return program.expressions.of(node, scope);
    }
}
