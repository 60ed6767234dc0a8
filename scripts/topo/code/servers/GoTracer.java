package topo.code.servers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.go.GoProgram;
import topo.code.go.GoSyntax;
import topo.code.servers.Value.Call;
import topo.code.servers.Value.Code;
import topo.code.servers.Value.Derived;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Unknown;
import topo.code.syntax.Node;

/** The expressions and statements of Go. */
final class GoTracer extends Tracer {
    /** These give their argument back, as far as a schema is concerned. */
    private static final Pattern WRAPPERS = Pattern.compile("string|RawMessage|new|Bool|(To)?(Bool)?Ptr|To");

    private static final String RESULTS = "return";

    private final GoProgram program;

    GoTracer(GoProgram program) {
        super(program.callsByName());
        this.program = program;
    }

    @Override
    Node target(Node call) {
        return program.types().function(GoSyntax.callee(call));
    }

    /** A method's receiver comes first. */
    @Override
    List<Node> parameterNames(Node function) {
        return Stream.of("receiver", "parameters")
                .flatMap(list -> GoSyntax.slots(function.field(list)).stream())
                .toList();
    }

    @Override
    Value evaluate(Node node, Frame frame) {
        return switch (node.type()) {
            case "parenthesized_expression", "literal_element", "variadic_argument" -> of(node.child(0), frame);
            case "unary_expression" -> node.child("&", "*").exists() ? of(node.child(0), frame) : common(node, frame);
            case "type_conversion_expression", "type_assertion_expression" -> {
                // The grammar takes a call with a type argument and one value for a conversion.
                Node generic = node.field("type");
                yield generic.is("generic_type") && node.is("type_conversion_expression")
                        ? derived(
                                        GoSyntax.lastName(generic.field("type")),
                                        generic.field("type_arguments").child(0),
                                        node)
                                .orElse(new Unknown(node))
                        : of(node.field("operand"), frame);
            }
            case "composite_literal" -> composite(node.field("body"), frame);
            case "literal_value" -> composite(node, frame);
            case "identifier", "selector_expression" -> named(node, frame);
            case "index_expression" -> member(of(node.field("operand"), frame), of(node.field("index"), frame), node);
            case "call_expression" -> call(node, frame);
            case "expression_list" -> {
                List<Value> all = each(node.children(), frame);
                yield all.size() == 1
                        ? all.get(0)
                        : all.get(0).exists()
                                ? new Call(Value.ABSENT, RESULTS, all, new HashMap<>(), node)
                                : Value.ABSENT;
            }
            case "var_spec", "const_spec" -> bind(node, GoSyntax.names(node), node.field("value"), frame);
            case "short_var_declaration", "assignment_statement" ->
                bind(node, node.field("left").children(), node.field("right"), frame);
            case "for_statement" -> {
                Node range = node.child("range_clause");
                if (!range.exists()) {
                    yield common(node, frame);
                }
                loop(
                        of(range.field("right"), frame),
                        frame,
                        range.field("left").child(0),
                        range.field("left").child(1),
                        node.field("body"));
                yield Value.ABSENT;
            }
            default -> common(node, frame);
        };
    }

    private Value named(Node name, Frame frame) {
        Node declaration = program.types().declaration(name);
        if (declaration.parent().is("function_declaration", "method_declaration")) {
            return new Code(declaration.parent(), root());
        }
        return name.is("identifier") || declaration.parent().is("var_spec", "const_spec")
                ? variable(name, frame, () -> GoSyntax.initializer(declaration))
                : member(of(name.field("operand"), frame), Value.of(GoSyntax.lastName(name)), name);
    }

    private static Value member(Value owner, Value key, Node at) {
        return owner instanceof Fields && key.isText()
                ? owner.fields().getOrDefault(key.text(), owner.get(Value.MORE))
                : new Unknown(at);
    }

    /** Go writes structs, maps and slices alike. */
    private Value composite(Node body, Frame frame) {
        Node type = body.parent().field("type");
        if (body.children().isEmpty()
                ? type.is("slice_type")
                : !body.child("keyed_element").exists()) {
            return new Items(each(body.children(), frame));
        }
        Value fields = new Fields(new LinkedHashMap<>());
        for (Node entry : body.children("keyed_element")) {
            Node key = GoSyntax.bare(entry.field("key"));
            changes.put(
                    fields,
                    key.is("identifier") && !type.is("map_type") ? Value.of(key.text()) : of(key, frame),
                    of(entry.field("value"), frame),
                    entry);
        }
        return fields;
    }

    private Value bind(Node statement, List<Node> targets, Node right, Frame frame) {
        Value given = of(right, frame);
        for (int at = 0; at < targets.size(); at++) {
            Node target = GoSyntax.bare(targets.get(at));
            Value value =
                    given.isCall(RESULTS) ? given.item(at) : at == 0 || !right.exists() ? given : new Unknown(target);
            value = statement.field("operator").is("+=") ? new Unknown(statement) : value;
            if (!statement.is("assignment_statement")) {
                frame.variables().put(target.text(), value);
            } else if (target.is("identifier")) {
                changes.assign(target, value, frame);
            } else {
                change(target, value, frame);
            }
        }
        return Value.ABSENT;
    }

    /** A library's object stays what it is when a setting of it changes, but not when its schema does. */
    private void change(Node target, Value value, Frame frame) {
        Node statement = target.ancestor("assignment_statement");
        Value owner = of(target.field("operand"), frame);
        if (owner instanceof Fields) {
            changes.put(
                    owner,
                    target.is("index_expression")
                            ? of(target.field("index"), frame)
                            : Value.of(GoSyntax.lastName(target)),
                    value,
                    statement);
        } else if (target.text().matches("(?is).*\\.(properties|required|\\w*schema).*")) {
            Node variable = target.descendants("identifier").get(0);
            Value made = of(variable, frame);
            if (made instanceof Derived) {
                changes.assign(variable, new Unknown(statement), frame);
            } else if (made instanceof Call) {
                changes.put(made, Value.ABSENT, value, statement);
            }
        }
    }

    private Value call(Node call, Frame frame) {
        Node callee = GoSyntax.callee(call);
        String name = GoSyntax.lastName(callee);
        Value given = new Items(each(GoSyntax.arguments(call), frame));
        Optional<Code> function =
                callee(call).or(() -> Optional.ofNullable(of(callee, frame) instanceof Code held ? held : null));
        if (function.isPresent()) {
            given.items()
                    .addAll(
                            0,
                            function.get().at().is("method_declaration")
                                    ? List.of(of(callee.field("operand"), frame))
                                    : List.of());
            return invoke(function.get(), given.items());
        }
        Node type = call.field("type_arguments").exists()
                ? call.field("type_arguments").child(0)
                : call.field("function").field("index");
        if (derived(name, type, call).isPresent()) {
            return derived(name, type, call).orElseThrow();
        }
        boolean converts = WRAPPERS.matcher(name).matches()
                || program.types().declaration(callee).parent().is("type_spec");
        return switch (converts && given.items().size() == 1 ? "" : callee.text()) {
            case "" -> given.item(0);
            case "make" ->
                call.field("arguments").child(0).is("map_type")
                        ? new Fields(new LinkedHashMap<>())
                        : new Items(new ArrayList<>());
            case "append" ->
                new Items(new ArrayList<>(Stream.concat(
                                items(given.item(0)).stream(),
                                given.items().stream().skip(1))
                        .toList()));
            case "fmt.Sprintf" -> Value.formatted(given.items(), call);
            case "maps.Copy" -> {
                changes.putAll(given.item(0), given.item(1), call);
                yield Value.ABSENT;
            }
            default -> new Call(Value.ABSENT, name, given.items(), new HashMap<>(), call);
        };
    }

    private Optional<Value> derived(String function, Node type, Node call) {
        return function.matches("For|WithInputSchema") && type.exists()
                ? Optional.of(new Derived(call, draft -> GoTools.schema(program, draft, type)))
                : Optional.empty();
    }
}
