package topo.code.go;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import topo.code.go.GoValue.Closure;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Later;
import topo.code.go.GoValue.Router;
import topo.code.go.GoValue.Struct;
import topo.code.go.GoValue.Text;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.syntax.Node;

/** Works out expressions as far as routes need: strings, slices, structs, functions and routers. Nothing is run. */
final class GoInterpreter {

    private final GoProgram program;
    private final GoFrameworks frameworks;
    private final Wiring<Router> wiring;
    private final GoCalls calls;
    private final GoFrame globals = new GoFrame(null);
    private final SharedVariables slots;
    private final Deque<Closure> literals = new ArrayDeque<>();
    private final Set<Node> builders;

    GoInterpreter(GoProgram program, GoFrameworks frameworks, Wiring<Router> wiring, Set<Node> builders) {
        this.program = program;
        this.frameworks = frameworks;
        this.wiring = wiring;
        this.builders = builders;
        this.slots = new SharedVariables(program, frameworks, wiring);
        this.calls = new GoCalls(program, frameworks, wiring, builders);
    }

    Wiring<Router> wiring() {
        return wiring;
    }

    /** Follows a function that nothing is known to call, and then the builders that it only handed to a library. */
    void start(Node function) {
        literals.clear();
        start(closure(function, GoValue.UNKNOWN));
        while (!literals.isEmpty()) {
            Closure literal = literals.remove();
            if (!wiring.wasEntered(literal.code())) {
                start(literal);
            }
        }
    }

    Closure closure(Node function, GoValue receiver) {
        return new Closure(function, globals, receiver);
    }

    GoValue invoke(Closure function, List<GoValue> arguments) {
        GoFrame frame = new GoFrame(function.frame());
        Node self = function.code().field("receiver").child(0).field("name");
        frame.declare(self, function.receiver().equals(GoValue.UNKNOWN) ? zero(self) : function.receiver());
        List<Node> parameters = GoSyntax.slots(function.code().field("parameters"));
        for (int at = 0; at < parameters.size(); at++) {
            List<GoValue> rest = arguments.subList(Math.min(at, arguments.size()), arguments.size());
            boolean variadic = parameters.get(at).parent().is("variadic_parameter_declaration");
            frame.declare(
                    parameters.get(at), variadic ? Items.of(rest) : rest.isEmpty() ? GoValue.UNKNOWN : rest.get(0));
        }
        GoSyntax.declaredBy(function.code().field("result")).forEach(name -> frame.declare(name, zero(name)));
        wiring.enter(
                function.code(),
                () -> new GoStatements(this, frame).run(function.code().field("body")));
        List<Node> results = GoSyntax.results(function.code());
        return frame.result().equals(GoValue.UNKNOWN) && !results.isEmpty()
                ? zeroOf(GoType.of(results.get(0)))
                : frame.result();
    }

    GoValue evaluate(Node expression, GoFrame frame) {
        Node node = GoSyntax.bare(expression);
        if (!wiring.step()) {
            return GoValue.UNKNOWN;
        }
        return switch (node.type()) {
            case "interpreted_string_literal", "raw_string_literal" -> new Text(Strings.unquote(node.text()));
            case "int_literal" -> new Text(node.text());
            case "nil" -> GoValue.NIL;
            case "identifier" -> variable(program.scopes().declaration(node), frame);
            case "selector_expression" -> select(node, frame);
            case "call_expression" -> calls.evaluate(this, node, frame);
            case "composite_literal" -> composite(GoType.of(node.field("type")), node.field("body"), frame);
            case "type_assertion_expression", "type_conversion_expression" -> evaluate(node.field("operand"), frame);
            case "index_expression" ->
                index(node, evaluate(node.field("operand"), frame), evaluate(node.field("index"), frame));
            case "binary_expression" ->
                node.field("operator").is("+")
                        ? concatenation(node, evaluate(node.field("left"), frame), evaluate(node.field("right"), frame))
                        : GoValue.UNKNOWN;
            case "func_literal" -> {
                Closure literal = new Closure(node, frame, GoValue.UNKNOWN);
                if (builders.contains(node)) {
                    literals.add(literal);
                }
                yield literal;
            }
            default -> GoValue.UNKNOWN;
        };
    }

    static GoValue concatenation(Node code, GoValue left, GoValue right) {
        return new Later(code, List.of(), () -> new Text(left.string().plus(right.string())));
    }

    /** What a variable holds before anything is assigned, where that matters. */
    GoValue zero(Node name) {
        return zeroOf(GoType.of(name.parent().field("type")));
    }

    private GoValue zeroOf(GoType type) {
        return program.types().fields(type).isEmpty() ? GoValue.UNKNOWN : new Struct(type, new HashMap<>());
    }

    void assign(Node target, GoValue value, GoFrame frame) {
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
    GoValue member(GoValue owner, String name, Node declaration) {
        Node member = declaration;
        if (owner.force() instanceof Struct struct) {
            GoValue field = struct.fields().get(name);
            if (field != null) {
                return field;
            }
            Node own = program.types().member(struct.type(), name);
            member = own.exists() ? own : declaration;
            for (GoValue inner : embedded(struct)) {
                if (inner.force() instanceof Struct base
                        && member.equals(program.types().member(base.type(), name))
                        && wiring.step()) {
                    return member(base, name, member);
                }
            }
        }
        return GoSyntax.isFunction(member.parent()) ? closure(member.parent(), owner) : unset(member);
    }

    List<GoValue> embedded(Struct struct) {
        return program.types().fields(struct.type()).stream()
                .filter(field -> !field.field("name").exists())
                .map(field -> StaticTypes.fieldNames(field).get(0))
                .map(name -> struct.fields().containsKey(name.text())
                        ? struct.fields().getOrDefault(name.text(), GoValue.UNKNOWN)
                        : slots.read(name))
                .toList();
    }

    /**
     * A field that was not seen set, as in a struct that is injected. A handler is what the function that sets it puts
     * there.
     */
    private GoValue unset(Node field) {
        if (!slots.holdsHandler(field)) {
            return slots.read(field);
        }
        return new Later(field, List.of(), () -> {
            Node setter = slots.assignedElsewhere(field).ancestor("function_declaration", "method_declaration");
            if (!builders.contains(setter)) {
                return GoValue.UNKNOWN;
            }
            start(closure(setter, GoValue.UNKNOWN));
            return slots.takeHandler(field);
        });
    }

    private void start(Closure function) {
        List<GoValue> arguments = new ArrayList<>();
        for (Node parameter : GoSyntax.slots(function.code().field("parameters"))) {
            Node type = parameter.parent().field("type");
            Optional<GoFramework> framework = frameworks.ofType(GoType.of(type));
            if (framework.isPresent() && type.text().contains("Group")) {
                wiring.unresolved(
                        "the prefix of a group from an unknown caller, whose routes are listed without it",
                        parameter.parent());
            }
            arguments.add(framework.<GoValue>map(Router::new).orElseGet(() -> zero(parameter)));
        }
        invoke(function, arguments);
    }

    private GoValue variable(Node declaration, GoFrame frame) {
        if (!declaration.exists()) {
            return GoValue.UNKNOWN;
        }
        if (declaration.parent().is("function_declaration")) {
            return closure(declaration.parent(), GoValue.UNKNOWN);
        }
        return frame.get(declaration).orElseGet(() -> {
            globals.declare(declaration, GoValue.UNKNOWN);
            GoValue slot = slots.read(declaration);
            Node initializer = GoSyntax.initializer(declaration);
            GoValue value = initializer.exists()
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

    private GoValue select(Node selector, GoFrame frame) {
        String qualified = program.scopes().qualified(selector);
        if (qualified.startsWith("net/http.Method")) {
            return new Text(program.scopes().constant(selector));
        }
        if (qualified.equals("net/http.DefaultServeMux")) {
            return frameworks.defaultMux();
        }
        Node declaration = program.types().declaration(selector);
        if (!qualified.isEmpty()) {
            return GoRouterCall.isMethod(GoSyntax.lastName(selector)) && !declaration.exists()
                    ? new Text(GoSyntax.lastName(selector))
                    : variable(declaration, frame);
        }
        GoValue owner = evaluate(selector.field("operand"), frame);
        if (GoSyntax.isFunction(declaration.parent()) && owner instanceof Later) {
            return closure(declaration.parent(), owner);
        }
        String name = selector.field("field").text();
        return owner instanceof Later
                        && frameworks.ofType(program.types().of(selector)).isEmpty()
                ? new Later(selector, List.of(), () -> member(owner, name, declaration))
                : member(owner, name, declaration);
    }

    private static GoValue index(Node code, GoValue collection, GoValue key) {
        return new Later(code, List.of(), () -> {
            if (!(collection.force() instanceof Items items) || !(key.force() instanceof Text wanted)) {
                return GoValue.UNKNOWN;
            }
            String position = wanted.text().whole().orElse("");
            int at = position.matches("\\d{1,6}")
                    ? Integer.parseInt(position)
                    : items.keys().indexOf(wanted);
            return at >= 0 && at < items.values().size() ? items.values().get(at) : GoValue.UNKNOWN;
        });
    }

    private GoValue composite(GoType type, Node body, GoFrame frame) {
        Optional<GoFramework> framework = frameworks.ofType(type);
        if (framework.isPresent()) {
            return new Router(framework.get());
        }
        GoType element = program.types().element(type);
        List<Node> fields = program.types().fields(type).stream()
                .flatMap(field -> StaticTypes.fieldNames(field).stream())
                .toList();
        Items items = new Items(new ArrayList<>(), new ArrayList<>());
        Struct struct = new Struct(type, new HashMap<>());
        for (Node entry : body.children()) {
            Node written = GoSyntax.bare(entry.is("keyed_element") ? entry.field("value") : entry);
            GoValue value = written.is("literal_value") ? composite(element, written, frame) : evaluate(written, frame);
            int at = items.values().size();
            items.keys().add(element.isKnown() ? evaluate(entry.field("key"), frame) : GoValue.UNKNOWN);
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
                .filter(name -> !GoSyntax.isExported(name.text())
                        && name.parent().field("type").textIs("string"))
                .forEach(name -> struct.fields().putIfAbsent(name.text(), new Text("")));
        return element.isKnown() ? items : struct;
    }
}
