package topo.code.servers.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import topo.base.Json;
import topo.code.servers.value.Functions.Parameter;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Literal;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** Works out what an expression stands for, through constants, imports and plain helper functions. Nothing is run. */
public final class Evaluator {
    /** No list or text grows beyond this, however often it is doubled. */
    static final int LONGEST = 200_000;

    private static final int DEPTH = 200;
    private static final int STEPS = 300_000;

    private final Lookup lookup;
    private final Literals literals = new Literals(this);
    private final Builtins builtins = new Builtins(this);
    private final Map<Node, Integer> active = new HashMap<>();
    private int depth;
    private int steps;

    public Evaluator(Project project) {
        lookup = new Lookup(project, this);
    }

    public Value of(Node node, Scope scope) {
        return node.exists() ? guarded(node, () -> evaluate(node, scope)) : Value.ABSENT;
    }

    /** As {@link #of}, but if a variable is declared with the expression, with all that is later done to it. */
    public Value finished(Node node, Scope scope) {
        Node holder = node.parent().is("unary_expression") ? node.parent().parent() : node.parent();
        Node name = holder.parent().is("short_var_declaration", "var_spec")
                        && !holder.child(1).exists()
                ? holder.parent().descendants("identifier").get(0)
                : Node.NONE;
        return lookup.declaration(name.text(), name)
                .map(variable -> lookup.value(variable, Node.NONE, scope))
                .orElseGet(() -> of(node, scope));
    }

    /** What a name means at a place. */
    public Value name(String name, Node at) {
        return guarded(at, () -> lookup.name(name, at, Scope.EMPTY));
    }

    /** A call's or an annotation's arguments, whatever is called. */
    public Call arguments(Node call, Scope scope) {
        Node list = call.field("arguments");
        Value positional = list(list.is("generator_expression") ? List.of(list) : list.children(), scope);
        Value named = literals.object(list, scope);
        return new Call(Value.ABSENT, "", positional.items(), named.fields(), named.open() || positional.open(), call);
    }

    /** What a function of the project returns. */
    public Value invoke(Value function, List<Value> arguments) {
        return invoke(function, new Items(arguments, false), function.at());
    }

    Value list(List<Node> elements, Scope scope) {
        return literals.list(elements, scope);
    }

    /** Ends recursion and runaway work in the source with an unknown value. A helper may be nested in itself. */
    Value guarded(Node at, Supplier<Value> work) {
        steps = depth == 0 ? 0 : steps + 1;
        if (depth >= DEPTH || steps > STEPS || active.getOrDefault(at, 0) > 1) {
            return new Unknown(at);
        }
        depth++;
        active.merge(at, 1, Integer::sum);
        try {
            return work.get();
        } finally {
            depth--;
            active.merge(at, -1, Integer::sum);
        }
    }

    /** The scope inside a function for one call of it. */
    Scope bind(Code function, Value arguments) {
        Scope scope = function.scope();
        int position = 0;
        for (Parameter parameter : Functions.parameters(function.at())) {
            String name = parameter.pattern().text();
            if (position == 0 && (name.equals("self") || name.equals("cls"))) {
                continue;
            }
            Value given = arguments.fields().getOrDefault(name, arguments.item(position));
            if (parameter.rest()) {
                given = name.startsWith("**")
                        ? new Fields(arguments.fields(), arguments.open())
                        : new Items(arguments.items().stream().skip(position).toList(), arguments.open());
            } else if (!given.exists()) {
                given = arguments.open() ? new Unknown(arguments.at()) : of(parameter.fallback(), scope);
            }
            scope = scope.with(parameter.pattern(), given);
            position++;
        }
        return scope;
    }

    /** The scope of each turn of a loop. What cannot be gone through gives one turn, with an unknown item. */
    List<Scope> turns(Node head, Scope scope) {
        Node pattern = Functions.loopPattern(head);
        Value all = of(head.field(head.is("enhanced_for_statement") ? "value" : "right"), scope);
        boolean keyed = head.is("range_clause") && pattern.child(1).exists();
        if (all instanceof Fields) {
            all = Builtins.ofObject(all, keyed ? "entries" : "keys", head);
            keyed = false;
        }
        List<Scope> turns = new ArrayList<>();
        for (Value item : all instanceof Items ? all.items() : List.of(new Unknown(head))) {
            turns.add(scope.with(pattern, keyed ? new Items(List.of(new Unknown(head), item), false) : item));
        }
        return turns;
    }

    Value callee(Node call, Scope scope) {
        if (!call.is("method_invocation")) {
            return of(call.field("function"), scope);
        }
        String name = Functions.calledName(call);
        return call.field("object").exists()
                ? lookup.member(of(call.field("object"), scope), name, call)
                : lookup.name(name, call, scope);
    }

    private Value evaluate(Node node, Scope scope) {
        return switch (node.type()) {
            case "string", "template_string", "concatenated_string", "string_literal" -> literals.string(node, scope);
            case "interpreted_string_literal", "raw_string_literal" -> literals.string(node, scope);
            case "number", "integer", "float", "int_literal", "float_literal", "decimal_integer_literal" ->
                Literals.number(node);
            case "true", "false" -> new Literal(Json.NODES.booleanNode(node.is("true")));
            case "null", "none", "nil", "null_literal" -> new Literal(Json.NODES.nullNode());
            case "undefined" -> Value.ABSENT;
            case "array", "list", "tuple", "set", "array_initializer" -> list(node.children(), scope);
            case "expression_list" -> node.child(1).exists() ? list(node.children(), scope) : of(node.child(0), scope);
            case "object", "dictionary" -> literals.object(node, scope);
            case "composite_literal" -> literals.composite(node.field("body"), scope);
            case "literal_value" -> literals.composite(node, scope);
            case "parenthesized_expression", "as_expression", "satisfies_expression", "non_null_expression" ->
                of(node.child(0), scope);
            case "await_expression", "await", "literal_element", "type", "computed_property_name" ->
                of(node.child(0), scope);
            case "type_conversion_expression", "cast_expression", "type_assertion" -> of(node.child(-1), scope);
            case "unary_expression", "unary_operator" ->
                node.child("&", "*").exists() ? of(node.child(0), scope) : Literals.number(node);
            case "this" -> new Code(node.ancestor("class_declaration", "class"), scope);
            case "identifier", "type_identifier", "package_identifier", "shorthand_property_identifier" ->
                node.textIs("self") && node.ancestor("class_definition").exists()
                        ? new Code(node.ancestor("class_definition"), scope)
                        : lookup.name(node.text(), node, scope);
            case "member_expression", "attribute", "selector_expression", "field_access" -> member(node, scope);
            case "qualified_type", "scoped_type_identifier" -> member(node, scope);
            case "subscript", "subscript_expression", "index_expression", "generic_type" -> indexed(node, scope);
            case "binary_expression", "binary_operator", "boolean_operator", "union_type" -> binary(node, scope);
            case "ternary_expression" -> either(of(node.child(1), scope), of(node.child(2), scope), node);
            case "conditional_expression" -> either(of(node.child(0), scope), of(node.child(2), scope), node);
            case "list_comprehension", "generator_expression" -> comprehension(node, scope);
            case "call_expression", "call", "method_invocation" -> call(node, scope);
            case "new_expression", "object_creation_expression" ->
                node.child("class_body").exists()
                        ? new Unknown(node)
                        : applied(of(node.child(0), scope), arguments(node, scope), node);
            case "annotation" -> arguments(node, scope);
            default -> Functions.isFunction(node) ? new Code(node, scope) : new Unknown(node);
        };
    }

    private Value member(Node node, Scope scope) {
        Value found = lookup.member(of(Functions.owner(node), scope), Functions.lastName(node), node);
        boolean mayBeMethod = node.is("selector_expression") && (!found.exists() || found instanceof Unknown);
        return mayBeMethod ? lookup.goMethod(Functions.lastName(node)).orElse(found) : found;
    }

    /** An element, or a type with its arguments. */
    private Value indexed(Node node, Scope scope) {
        Value owner = of(node.child(0), scope);
        List<Node> inside = node.is("generic_type")
                ? node.child(1).children()
                : node.children().stream().skip(1).toList();
        Value keys = list(inside, scope);
        if (owner instanceof Call && !node.is("subscript_expression")) {
            return new Call(owner.receiver(), owner.name(), keys.items(), Map.of(), keys.open(), node);
        }
        if (owner instanceof Items && !owner.open() && keys.item(0).json().isInt()) {
            return owner.item(keys.item(0).json().asInt());
        }
        if (keys.item(0).isText()) {
            return lookup.member(owner, keys.item(0).text(), node);
        }
        return owner instanceof Code ? owner : new Unknown(node);
    }

    private Value binary(Node node, Scope scope) {
        Value left = of(node.child(0), scope);
        Value right = of(node.child(1), scope);
        return switch (node.is("union_type") ? "|" : node.field("operator").text()) {
            case "+" -> {
                if (left instanceof Items || right instanceof Items) {
                    yield Changes.joined(left, right, true);
                }
                yield left.isText() ? Literals.joined(List.of(left, right), node) : new Unknown(node);
            }
            case "|" -> new Call(Value.ABSENT, "Union", List.of(left, right), Map.of(), false, node);
            case "??", "||", "or" -> left instanceof Call ? new Unknown(node) : left.or(right);
            default -> new Unknown(node);
        };
    }

    /** Of two lists, either's items may be there. */
    private static Value either(Value one, Value other, Node at) {
        return one instanceof Items && other instanceof Items ? Changes.joined(one, other, false) : new Unknown(at);
    }

    private Value comprehension(Node node, Scope scope) {
        List<Value> items = turns(Functions.loopHead(node), scope).stream()
                .map(turn -> of(node.field("body"), turn))
                .toList();
        return new Items(items, node.children().size() > 2);
    }

    private Value call(Node node, Scope scope) {
        Call arguments = arguments(node, scope);
        String name = Functions.calledName(node);
        if (node.field("function").textIs("require")) {
            return lookup.required(arguments.item(0).text(), node);
        }
        if (!Functions.receiver(node).exists() || node.field("function").is("index_expression")) {
            return applied(callee(node, scope), arguments, node);
        }
        Value owner = of(Functions.receiver(node), scope);
        boolean isData = owner instanceof Items || owner instanceof Literal || owner instanceof Fields;
        return isData && !owner.fields().containsKey(name)
                ? builtins.method(owner, name, arguments, node)
                : applied(lookup.member(owner, name, node), arguments, node);
    }

    private Value applied(Value callee, Call given, Node at) {
        if (callee instanceof Call) {
            return builtins.function(
                    new Call(callee.receiver(), callee.name(), given.items(), given.fields(), given.open(), at));
        }
        if (callee.at().is("type_spec")) {
            return given.item(0);
        }
        if (callee instanceof Code && callee.at().is("class_definition")) {
            return new Call(callee, callee.at().field("name").text(), given.items(), given.fields(), given.open(), at);
        }
        return callee instanceof Code && callee.at().is("class_declaration") ? callee : invoke(callee, given, at);
    }

    private Value invoke(Value callee, Value arguments, Node at) {
        if (!(callee instanceof Code function) || !Functions.isFunction(function.at())) {
            return new Unknown(at);
        }
        Scope scope = bind(function, arguments);
        Node body = function.at().field("body");
        if (!body.is("block", "statement_block")) {
            return of(body, scope);
        }
        return body.descendantsOutside(Functions::isFunction, "return_statement").stream()
                .map(exit -> of(exit.child(0), scope))
                .reduce((one, other) -> one.equals(other) ? one : either(one, other, at))
                .orElse(new Unknown(at));
    }
}
