package topo.source.code.go;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import topo.source.code.go.Value.Closure;
import topo.source.code.go.Value.Items;
import topo.source.code.go.Value.Later;
import topo.source.code.go.Value.Router;
import topo.source.code.go.Value.Struct;
import topo.source.code.go.Value.Text;
import topo.source.code.model.Strings;
import topo.source.code.model.Wiring;
import topo.source.code.syntax.Node;

/** Works out expressions as far as routes need: strings, slices, structs, functions and routers. Nothing is run. */
final class Interpreter {
    private static final int LONGEST_TEXT = 2_000;

    private final Program program;
    private final Frameworks frameworks;
    private final Wiring wiring;
    private final Calls calls;
    private final Frame globals = new Frame(null);
    private final Slots slots;
    private final Deque<Closure> literals = new ArrayDeque<>();
    private final Set<Node> builders;

    Interpreter(Program program, Frameworks frameworks, Wiring wiring, Set<Node> builders) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
        this.builders = builders;
        this.slots = new Slots(program, frameworks, wiring);
        this.calls = new Calls(program, frameworks, wiring, builders);
    }

    Wiring wiring() {
        return wiring;
    }

    /** Follows a function that nothing is known to call, and then the builders that it only handed to a library. */
    void start(Node function) {
        literals.clear();
        start(closure(function, Value.UNKNOWN));
        while (!literals.isEmpty()) {
            Closure literal = literals.remove();
            if (!wiring.wasEntered(literal.code())) {
                start(literal);
            }
        }
    }

    Closure closure(Node function, Value receiver) {
        return new Closure(function, globals, receiver);
    }

    Value invoke(Closure function, List<Value> arguments) {
        Frame frame = new Frame(function.frame());
        Node self = function.code().field("receiver").child(0).field("name");
        frame.declare(self, function.receiver().equals(Value.UNKNOWN) ? zero(self) : function.receiver());
        List<Node> parameters = Syntax.slots(function.code().field("parameters"));
        for (int at = 0; at < parameters.size(); at++) {
            List<Value> rest = arguments.subList(Math.min(at, arguments.size()), arguments.size());
            boolean variadic = parameters.get(at).parent().is("variadic_parameter_declaration");
            frame.declare(parameters.get(at), variadic ? Items.of(rest) : rest.isEmpty() ? Value.UNKNOWN : rest.get(0));
        }
        Syntax.declaredBy(function.code().field("result")).forEach(name -> frame.declare(name, zero(name)));
        wiring.enter(
                function.code(),
                () -> new Statements(this, frame).run(function.code().field("body")));
        List<Node> results = Syntax.results(function.code());
        return frame.result().equals(Value.UNKNOWN) && !results.isEmpty()
                ? zeroOf(Type.of(results.get(0)))
                : frame.result();
    }

    Value evaluate(Node expression, Frame frame) {
        Node node = Syntax.bare(expression);
        if (!wiring.step()) {
            return Value.UNKNOWN;
        }
        return switch (node.type()) {
            case "interpreted_string_literal", "raw_string_literal" -> new Text(Strings.unquote(node.text()));
            case "int_literal" -> new Text(node.text());
            case "nil" -> Value.NIL;
            case "identifier" -> variable(program.scopes().declaration(node), frame);
            case "selector_expression" -> select(node, frame);
            case "call_expression" -> calls.evaluate(this, node, frame);
            case "composite_literal" -> composite(Type.of(node.field("type")), node.field("body"), frame);
            case "type_assertion_expression", "type_conversion_expression" -> evaluate(node.field("operand"), frame);
            case "index_expression" ->
                index(node, evaluate(node.field("operand"), frame), evaluate(node.field("index"), frame));
            case "binary_expression" ->
                node.field("operator").is("+")
                        ? concatenation(node, evaluate(node.field("left"), frame), evaluate(node.field("right"), frame))
                        : Value.UNKNOWN;
            case "func_literal" -> {
                Closure literal = new Closure(node, frame, Value.UNKNOWN);
                if (builders.contains(node)) {
                    literals.add(literal);
                }
                yield literal;
            }
            default -> Value.UNKNOWN;
        };
    }

    static Value concatenation(Node code, Value left, Value right) {
        return new Later(code, List.of(), () -> {
            String text = left.string() + right.string();
            return text.length() > LONGEST_TEXT ? Value.UNKNOWN : new Text(text);
        });
    }

    /** What a variable holds before anything is assigned, where that matters. */
    Value zero(Node name) {
        return zeroOf(Type.of(name.parent().field("type")));
    }

    private Value zeroOf(Type type) {
        return program.types().fields(type).isEmpty() ? Value.UNKNOWN : new Struct(type, new HashMap<>());
    }

    void assign(Node target, Value value, Frame frame) {
        Node declaration = program.types().declaration(target);
        boolean isField = target.is("selector_expression")
                && program.scopes().qualified(target).isEmpty();
        if (isField && evaluate(target.field("operand"), frame).force() instanceof Struct struct) {
            struct.fields().put(target.field("field").text(), value);
        } else if (!isField && declaration.exists()) {
            frame.assign(declaration, value);
        }
        slots.fill(declaration, value);
    }

    /** A field or a method of a value, also of a struct that it embeds. */
    Value member(Value owner, String name, Node declaration) {
        Node member = declaration;
        if (owner.force() instanceof Struct struct) {
            Value field = struct.fields().get(name);
            if (field != null) {
                return field;
            }
            Node own = program.types().member(struct.type(), name);
            member = own.exists() ? own : declaration;
            for (Value inner : embedded(struct)) {
                if (inner.force() instanceof Struct base
                        && member.equals(program.types().member(base.type(), name))
                        && wiring.step()) {
                    return member(base, name, member);
                }
            }
        }
        return Syntax.isFunction(member.parent()) ? closure(member.parent(), owner) : unset(member);
    }

    List<Value> embedded(Struct struct) {
        return program.types().fields(struct.type()).stream()
                .filter(field -> !field.field("name").exists())
                .map(field -> Types.fieldNames(field).get(0))
                .map(name -> struct.fields().containsKey(name.text())
                        ? struct.fields().getOrDefault(name.text(), Value.UNKNOWN)
                        : slots.read(name))
                .toList();
    }

    /**
     * A field that was not seen set, as in a struct that is injected. A handler is what the function that sets it puts
     * there.
     */
    private Value unset(Node field) {
        if (!slots.holdsHandler(field)) {
            return slots.read(field);
        }
        return new Later(field, List.of(), () -> {
            Node setter = slots.assignedElsewhere(field).ancestor("function_declaration", "method_declaration");
            if (!builders.contains(setter)) {
                return Value.UNKNOWN;
            }
            start(closure(setter, Value.UNKNOWN));
            return slots.takeHandler(field);
        });
    }

    private void start(Closure function) {
        List<Value> arguments = new ArrayList<>();
        for (Node parameter : Syntax.slots(function.code().field("parameters"))) {
            Node type = parameter.parent().field("type");
            Optional<Framework> framework = frameworks.ofType(Type.of(type));
            if (framework.isPresent() && type.text().contains("Group")) {
                wiring.unresolved(
                        "the prefix of a group from an unknown caller, whose routes are listed without it",
                        parameter.parent());
            }
            arguments.add(framework.<Value>map(Router::new).orElseGet(() -> zero(parameter)));
        }
        invoke(function, arguments);
    }

    private Value variable(Node declaration, Frame frame) {
        if (!declaration.exists()) {
            return Value.UNKNOWN;
        }
        if (declaration.parent().is("function_declaration")) {
            return closure(declaration.parent(), Value.UNKNOWN);
        }
        return frame.get(declaration).orElseGet(() -> {
            globals.declare(declaration, Value.UNKNOWN);
            Value slot = slots.read(declaration);
            Node initializer = Syntax.initializer(declaration);
            Value value = initializer.exists()
                    ? evaluate(initializer, globals)
                    : slot instanceof Router
                            ? slot
                            : new Later(
                                    declaration,
                                    List.of(),
                                    () -> evaluate(slots.assignedElsewhere(declaration), globals));
            globals.declare(declaration, value);
            return value;
        });
    }

    private Value select(Node selector, Frame frame) {
        String qualified = program.scopes().qualified(selector);
        if (qualified.startsWith("net/http.Method")) {
            return new Text(program.scopes().constant(selector));
        }
        if (qualified.equals("net/http.DefaultServeMux")) {
            return frameworks.defaultMux();
        }
        Node declaration = program.types().declaration(selector);
        if (!qualified.isEmpty()) {
            return RouterCall.isMethod(Syntax.lastName(selector)) && !declaration.exists()
                    ? new Text(Syntax.lastName(selector))
                    : variable(declaration, frame);
        }
        Value owner = evaluate(selector.field("operand"), frame);
        if (Syntax.isFunction(declaration.parent()) && owner instanceof Later) {
            return closure(declaration.parent(), owner);
        }
        String name = selector.field("field").text();
        return owner instanceof Later
                        && frameworks.ofType(program.types().of(selector)).isEmpty()
                ? new Later(selector, List.of(), () -> member(owner, name, declaration))
                : member(owner, name, declaration);
    }

    private static Value index(Node code, Value collection, Value key) {
        return new Later(code, List.of(), () -> {
            if (!(collection.force() instanceof Items items) || !(key.force() instanceof Text wanted)) {
                return Value.UNKNOWN;
            }
            int at = wanted.text().matches("\\d{1,6}")
                    ? Integer.parseInt(wanted.text())
                    : items.keys().indexOf(wanted);
            return at >= 0 && at < items.values().size() ? items.values().get(at) : Value.UNKNOWN;
        });
    }

    private Value composite(Type type, Node body, Frame frame) {
        Optional<Framework> framework = frameworks.ofType(type);
        if (framework.isPresent()) {
            return new Router(framework.get());
        }
        Type element = program.types().element(type);
        List<Node> fields = program.types().fields(type).stream()
                .flatMap(field -> Types.fieldNames(field).stream())
                .toList();
        Items items = new Items(new ArrayList<>(), new ArrayList<>());
        Struct struct = new Struct(type, new HashMap<>());
        for (Node entry : body.children()) {
            Node written = Syntax.bare(entry.is("keyed_element") ? entry.field("value") : entry);
            Value value = written.is("literal_value") ? composite(element, written, frame) : evaluate(written, frame);
            int at = items.values().size();
            items.keys().add(element.isKnown() ? evaluate(entry.field("key"), frame) : Value.UNKNOWN);
            items.values().add(value);
            String name =
                    (entry.is("keyed_element") || at >= fields.size() ? entry.field("key") : fields.get(at)).text();
            if (!element.isKnown()) {
                struct.fields().put(name, value);
                slots.fill(program.types().member(type, name), value);
            }
        }
        // A decoder cannot fill an unexported string, so it is empty until the code sets it.
        fields.stream()
                .filter(name -> !Syntax.isExported(name.text())
                        && name.parent().field("type").textIs("string"))
                .forEach(name -> struct.fields().putIfAbsent(name.text(), new Text("")));
        return element.isKnown() ? items : struct;
    }
}
