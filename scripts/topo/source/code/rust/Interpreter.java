package topo.source.code.rust;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import topo.source.code.model.Strings;
import topo.source.code.model.Wiring;
import topo.source.code.rust.Value.Closure;
import topo.source.code.rust.Value.Foreign;
import topo.source.code.rust.Value.Items;
import topo.source.code.rust.Value.Later;
import topo.source.code.rust.Value.Router;
import topo.source.code.rust.Value.Struct;
import topo.source.code.rust.Value.Text;
import topo.source.code.syntax.Node;

/**
 * Works out expressions as far as routes need: strings, lists, functions and routers. Nothing is run, and every branch
 * is followed.
 */
final class Interpreter {
    private final Program program;
    private final Wiring wiring;
    private final Calls calls;
    private final Macros macros = new Macros(this);
    private final Map<Node, Value> constants = new HashMap<>();

    Interpreter(Program program, Wiring wiring, Calls calls) {
        this.program = program;
        this.wiring = wiring;
        this.calls = calls;
    }

    Value invoke(Value function, List<Value> arguments) {
        if (!(function.force() instanceof Closure closure)) {
            return Value.UNKNOWN;
        }
        Frame frame = closure.frame().call();
        List<Node> parameters = closure.code().field("parameters").tokens().stream()
                .filter(token -> !token.is("|", "attribute_item") && !token.isComment())
                .toList();
        for (int at = 0; at < parameters.size(); at++) {
            frame.bind(
                    parameters.get(at), at < arguments.size() ? arguments.get(at) : calls.standIn(parameters.get(at)));
        }
        frame.returned()
                .add(wiring.enter(closure.code(), () -> evaluate(closure.code().field("body"), frame))
                        .orElse(Value.UNKNOWN));
        return either(frame.returned());
    }

    Value evaluate(Node expression, Frame frame) {
        Node node = Syntax.bare(expression);
        if (!wiring.step()) {
            return Value.UNKNOWN;
        }
        return switch (node.type()) {
            case "string_literal", "raw_string_literal" -> new Text(Strings.unquote(node.text()));
            case "integer_literal" -> new Text(node.text());
            case "identifier", "self", "scoped_identifier", "generic_function" -> path(Syntax.path(node), node, frame);
            case "call_expression" -> calls.evaluate(this, node, frame);
            case "macro_invocation" ->
                macros.evaluate(Syntax.last(Syntax.path(node.field("macro"))), node.child("token_tree"), frame);
            case "closure_expression" -> new Closure(node, frame);
            case "array_expression", "tuple_expression" ->
                new Items(node.children().stream()
                        .map(item -> evaluate(item, frame))
                        .toList());
            case "struct_expression" -> struct(node, frame);
            case "field_expression" ->
                field(evaluate(node.field("value"), frame), node.field("field").text());
            case "binary_expression" -> {
                List<Value> sides = List.of(evaluate(node.field("left"), frame), evaluate(node.field("right"), frame));
                yield node.field("operator").is("+") ? Macros.joined(sides) : Value.UNKNOWN;
            }
            default -> control(node, frame);
        };
    }

    /** A variable, a function, a constant, or something of another crate. */
    Value path(List<String> path, Node at, Frame frame) {
        Optional<Value> variable = path.size() == 1 ? frame.get(path.get(0)) : Optional.empty();
        if (variable.isPresent()) {
            return variable.get();
        }
        Paths.Target target = program.paths().resolve(path, at, false);
        Node item = target.item();
        if (item.is("function_item")) {
            return new Closure(item, Frame.empty());
        }
        if (item.exists()) {
            return constants.computeIfAbsent(
                    item, key -> new Later(() -> evaluate(item.field("value"), Frame.empty())));
        }
        return target.foreign().isEmpty() ? Value.UNKNOWN : new Foreign(target.foreign());
    }

    /** The value of one of several branches: all their routers together, or the text on which they agree. */
    Value either(List<Value> branches) {
        List<Value> known = branches.stream()
                .filter(branch -> !branch.equals(Value.UNKNOWN))
                .toList();
        if (known.size() < 2) {
            return known.isEmpty() ? Value.UNKNOWN : known.get(0);
        }
        return new Later(() -> {
            List<Router> routers = known.stream()
                    .map(Value::force)
                    .filter(Router.class::isInstance)
                    .map(Router.class::cast)
                    .distinct()
                    .toList();
            if (routers.size() > 1) {
                Router all = new Router(routers.get(0).framework());
                routers.forEach(router -> wiring.mount(all, "", Node.NONE, router, List.of()));
                return all;
            }
            boolean agreed = known.stream().map(Value::string).distinct().count() == 1;
            return !routers.isEmpty() ? routers.get(0) : agreed ? known.get(known.size() - 1) : Value.UNKNOWN;
        });
    }

    private Value control(Node node, Frame frame) {
        Frame inner = frame.block();
        switch (node.type()) {
            case "block", "async_block", "unsafe_block", "else_clause", "let_chain", "expression_statement" -> {
                Value last = Value.UNKNOWN;
                for (Node statement : node.children()) {
                    last = evaluate(statement, node.is("block") ? inner : frame);
                }
                return node.is("expression_statement") && node.text().endsWith(";") ? Value.UNKNOWN : last;
            }
            case "if_expression" -> {
                evaluate(node.field("condition"), inner);
                return either(List.of(
                        evaluate(node.field("consequence"), inner), evaluate(node.field("alternative"), frame)));
            }
            case "match_expression" -> {
                Value subject = evaluate(node.field("value"), frame);
                return either(node.field("body").children("match_arm").stream()
                        .map(arm -> bound(arm, subject, "value", frame))
                        .toList());
            }
            case "for_expression" -> {
                List<Value> items = evaluate(node.field("value"), frame).force() instanceof Items known
                                && !known.values().isEmpty()
                        ? known.values()
                        : List.of(Value.UNKNOWN);
                items.forEach(item -> bound(node, item, "body", frame));
            }
            case "let_declaration", "let_condition" ->
                frame.bind(node.field("pattern"), evaluate(node.field("value"), frame));
            case "assignment_expression" -> assign(node.field("left"), evaluate(node.field("right"), frame), frame);
            case "return_expression" -> frame.returned().add(evaluate(node.child(0), frame));
            case "loop_expression", "while_expression" -> evaluate(node.field("body"), frame);
            default -> {}
        }
        return Value.UNKNOWN;
    }

    /** A part of a node, with the node's pattern bound to a value. */
    private Value bound(Node node, Value value, String part, Frame frame) {
        Frame inner = frame.block();
        inner.bind(node.field("pattern"), value);
        return evaluate(node.field(part), inner);
    }

    private void assign(Node target, Value value, Frame frame) {
        if (target.is("identifier")) {
            frame.assign(target.text(), value);
        } else if (target.is("field_expression")
                && evaluate(target.field("value"), frame).force() instanceof Struct struct) {
            struct.fields().put(target.field("field").text(), value);
        }
    }

    private Value struct(Node literal, Frame frame) {
        Map<String, Value> fields = new HashMap<>();
        for (Node field : literal.field("body").children("field_initializer", "shorthand_field_initializer")) {
            fields.put(
                    Strings.first(field.field("field").text(), field.child(-1).text()),
                    evaluate(field.child(-1), frame));
        }
        return new Struct(program.paths().type(literal.field("name")), fields);
    }

    private static Value field(Value owner, String name) {
        Supplier<Value> read = () -> {
            if (owner.force() instanceof Struct struct) {
                return struct.fields().getOrDefault(name, Value.UNKNOWN);
            }
            return owner.force() instanceof Items items
                            && name.matches("\\d")
                            && Integer.parseInt(name) < items.values().size()
                    ? items.values().get(Integer.parseInt(name))
                    : Value.UNKNOWN;
        };
        return owner instanceof Later ? new Later(read) : read.get();
    }
}
