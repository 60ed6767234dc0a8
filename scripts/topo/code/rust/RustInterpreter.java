package topo.code.rust;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import topo.code.model.PartialText;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.rust.RustValue.Closure;
import topo.code.rust.RustValue.Foreign;
import topo.code.rust.RustValue.Items;
import topo.code.rust.RustValue.Later;
import topo.code.rust.RustValue.Router;
import topo.code.rust.RustValue.Struct;
import topo.code.rust.RustValue.Text;
import topo.code.syntax.Node;

/**
 * Works out expressions as far as routes need: strings, lists, functions and routers. Nothing is run, and every branch
 * is followed.
 */
final class RustInterpreter {
    private final RustProgram program;
    private final Wiring<Router> wiring;
    private final RustCalls calls;
    private final Macros macros = new Macros(this);
    private final Map<Node, RustValue> constants = new HashMap<>();

    RustInterpreter(RustProgram program, Wiring<Router> wiring, RustCalls calls) {
        this.program = program;
        this.wiring = wiring;
        this.calls = calls;
    }

    RustValue invoke(RustValue function, List<RustValue> arguments) {
        if (!(function.force() instanceof Closure closure)) {
            return RustValue.UNKNOWN;
        }
        RustFrame frame = closure.frame().call();
        List<Node> parameters = closure.code().field("parameters").tokens().stream()
                .filter(token -> !token.is("|", "attribute_item") && !token.isComment())
                .toList();
        for (int at = 0; at < parameters.size(); at++) {
            frame.bind(
                    parameters.get(at), at < arguments.size() ? arguments.get(at) : calls.standIn(parameters.get(at)));
        }
        frame.returned()
                .add(wiring.enter(closure.code(), () -> evaluate(closure.code().field("body"), frame))
                        .orElse(RustValue.UNKNOWN));
        return either(frame.returned());
    }

    RustValue evaluate(Node expression, RustFrame frame) {
        Node node = RustSyntax.bare(expression);
        if (!wiring.step()) {
            return RustValue.UNKNOWN;
        }
        return switch (node.type()) {
            case "string_literal", "raw_string_literal" -> new Text(Strings.unquote(node.text()));
            case "integer_literal" -> new Text(node.text());
            case "identifier", "self", "scoped_identifier", "generic_function" ->
                path(RustSyntax.path(node), node, frame);
            case "call_expression" -> calls.evaluate(this, node, frame);
            case "macro_invocation" ->
                macros.evaluate(RustSyntax.last(RustSyntax.path(node.field("macro"))), node.child("token_tree"), frame);
            case "closure_expression" -> new Closure(node, frame);
            case "array_expression", "tuple_expression" ->
                new Items(node.children().stream()
                        .map(item -> evaluate(item, frame))
                        .toList());
            case "struct_expression" -> struct(node, frame);
            case "field_expression" ->
                field(evaluate(node.field("value"), frame), node.field("field").text());
            case "binary_expression" -> {
                List<RustValue> sides =
                        List.of(evaluate(node.field("left"), frame), evaluate(node.field("right"), frame));
                yield node.field("operator").is("+") ? Macros.joined(sides) : RustValue.UNKNOWN;
            }
            default -> control(node, frame);
        };
    }

    /** A variable, a function, a constant, or something of another crate. */
    RustValue path(List<String> path, Node at, RustFrame frame) {
        Optional<RustValue> variable = path.size() == 1 ? frame.get(path.get(0)) : Optional.empty();
        if (variable.isPresent()) {
            return variable.get();
        }
        Paths.Target target = program.paths().resolve(path, at, false);
        Node item = target.item();
        if (item.is("function_item")) {
            return new Closure(item, RustFrame.empty());
        }
        if (item.exists()) {
            return constants.computeIfAbsent(
                    item, key -> new Later(() -> evaluate(item.field("value"), RustFrame.empty())));
        }
        return target.foreign().isEmpty() ? RustValue.UNKNOWN : new Foreign(target.foreign());
    }

    /** The value of one of several branches: all their routers together, or the text on which they agree. */
    RustValue either(List<RustValue> branches) {
        List<RustValue> known = branches.stream()
                .filter(branch -> !branch.equals(RustValue.UNKNOWN))
                .toList();
        if (known.size() < 2) {
            return known.isEmpty() ? RustValue.UNKNOWN : known.get(0);
        }
        return new Later(() -> {
            List<Router> routers = known.stream()
                    .map(RustValue::force)
                    .filter(Router.class::isInstance)
                    .map(Router.class::cast)
                    .distinct()
                    .toList();
            if (routers.size() > 1) {
                Router all = new Router(routers.get(0).framework());
                routers.forEach(router -> wiring.mount(all, PartialText.EMPTY, Node.NONE, router, List.of()));
                return all;
            }
            boolean agreed = known.stream().map(RustValue::string).distinct().count() == 1;
            return !routers.isEmpty() ? routers.get(0) : agreed ? known.get(known.size() - 1) : RustValue.UNKNOWN;
        });
    }

    private RustValue control(Node node, RustFrame frame) {
        RustFrame inner = frame.block();
        switch (node.type()) {
            case "block", "async_block", "unsafe_block", "else_clause", "let_chain", "expression_statement" -> {
                RustValue last = RustValue.UNKNOWN;
                for (Node statement : node.children()) {
                    last = evaluate(statement, node.is("block") ? inner : frame);
                }
                return node.is("expression_statement") && node.text().endsWith(";") ? RustValue.UNKNOWN : last;
            }
            case "if_expression" -> {
                evaluate(node.field("condition"), inner);
                return either(List.of(
                        evaluate(node.field("consequence"), inner), evaluate(node.field("alternative"), frame)));
            }
            case "match_expression" -> {
                RustValue subject = evaluate(node.field("value"), frame);
                return either(node.field("body").children("match_arm").stream()
                        .map(arm -> bound(arm, subject, "value", frame))
                        .toList());
            }
            case "for_expression" -> {
                List<RustValue> items = evaluate(node.field("value"), frame).force() instanceof Items known
                                && !known.values().isEmpty()
                        ? known.values()
                        : List.of(RustValue.UNKNOWN);
                items.forEach(item -> bound(node, item, "body", frame));
            }
            case "let_declaration", "let_condition" ->
                frame.bind(node.field("pattern"), evaluate(node.field("value"), frame));
            case "assignment_expression" -> assign(node.field("left"), evaluate(node.field("right"), frame), frame);
            case "return_expression" -> frame.returned().add(evaluate(node.child(0), frame));
            case "loop_expression", "while_expression" -> evaluate(node.field("body"), frame);
            default -> {}
        }
        return RustValue.UNKNOWN;
    }

    /** A part of a node, with the node's pattern bound to a value. */
    private RustValue bound(Node node, RustValue value, String part, RustFrame frame) {
        RustFrame inner = frame.block();
        inner.bind(node.field("pattern"), value);
        return evaluate(node.field(part), inner);
    }

    private void assign(Node target, RustValue value, RustFrame frame) {
        if (target.is("identifier")) {
            frame.assign(target.text(), value);
        } else if (target.is("field_expression")
                && evaluate(target.field("value"), frame).force() instanceof Struct struct) {
            struct.fields().put(target.field("field").text(), value);
        }
    }

    private RustValue struct(Node literal, RustFrame frame) {
        Map<String, RustValue> fields = new HashMap<>();
        for (Node field : literal.field("body").children("field_initializer", "shorthand_field_initializer")) {
            fields.put(
                    Strings.first(field.field("field").text(), field.child(-1).text()),
                    evaluate(field.child(-1), frame));
        }
        return new Struct(program.paths().type(literal.field("name")), fields);
    }

    private static RustValue field(RustValue owner, String name) {
        Supplier<RustValue> read = () -> {
            if (owner.force() instanceof Struct struct) {
                return struct.fields().getOrDefault(name, RustValue.UNKNOWN);
            }
            return owner.force() instanceof Items items
                            && name.matches("\\d")
                            && Integer.parseInt(name) < items.values().size()
                    ? items.values().get(Integer.parseInt(name))
                    : RustValue.UNKNOWN;
        };
        return owner instanceof Later ? new Later(read) : read.get();
    }
}
