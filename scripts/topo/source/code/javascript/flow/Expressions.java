package topo.source.code.javascript.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Data;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Regex;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

/** Evaluates expressions. */
final class Expressions {
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern SETTINGS = Pattern.compile("(?i)conf|settings|env");

    private final Flow flow;
    private final Operators operators;

    Expressions(Flow flow) {
        this.flow = flow;
        this.operators = new Operators(flow);
    }

    Value evaluate(Node expression, Scope scope) {
        flow.budget().spend(1);
        Node node = Syntax.bare(expression);
        return switch (node.type()) {
            case "identifier", "shorthand_property_identifier", "this", "super" -> scope.get(node.text());
            case "string" -> Text.of(Syntax.string(node));
            case "template_string" -> template(node, scope);
            case "true", "false" -> Scalar.of(node.is("true"));
            case "number" -> number(node.text());
            case "null", "undefined", "" -> Scalar.NOTHING;
            case "regex" ->
                new Regex(node.field("pattern").text(), node.field("flags").text());
            case "array" -> new Items(list(node.children(), scope, flow));
            case "object" -> object(node, scope);
            case "member_expression", "subscript_expression" -> property(node, scope);
            case "meta_property" -> scope.get("import.meta");
            case "call_expression", "new_expression" -> flow.calls().evaluate(node, scope);
            case "arrow_function", "function_expression", "generator_function" ->
                flow.calls().closure(node, scope);
            case "class" -> flow.classes().define(node, scope);
            case "assignment_expression" ->
                flow.bindings().assign(node.field("left"), evaluate(node.field("right"), scope), scope);
            case "sequence_expression" ->
                Items.at(list(node.children(), scope, flow), node.children().size() - 1);
            default -> operators.evaluate(node, scope);
        };
    }

    /** Arguments or elements, with spreads opened. */
    static List<Value> list(List<Node> nodes, Scope scope, Flow flow) {
        List<Value> values = new ArrayList<>();
        for (Node node : nodes) {
            if (node.is("spread_element")) {
                List<Value> spread = Items.of(flow.evaluate(node.child(0), scope));
                flow.budget().spend(spread.size());
                values.addAll(spread);
            } else {
                values.add(flow.evaluate(node, scope));
            }
        }
        return values;
    }

    /** The property that {@code a.b} or {@code a[b]} names. */
    static String key(Node access, Scope scope, Flow flow) {
        return access.is("member_expression")
                ? access.field("property").text()
                : Text.of(flow.evaluate(access.field("index"), scope)).text();
    }

    private Value property(Node node, Scope scope) {
        Value owner = evaluate(node.field("object"), scope);
        String key = key(node, scope, flow);
        if (owner instanceof Term term && term.module().equals("path") && key.equals("sep")) {
            return Text.of("/");
        }
        if (owner instanceof Text url && url.text().startsWith("/") && (key.equals("pathname") || key.equals("href"))) {
            return url;
        }
        Value value = member(owner, key, node);
        return value instanceof Term
                ? flow.defaults()
                        .named(key)
                        .filter(any ->
                                SETTINGS.matcher(node.field("object").text()).find() && !Operators.hasFallback(node))
                        .orElse(value)
                : value;
    }

    Value member(Value owner, String key, Node at) {
        if (key.contains(Text.HOLE)) {
            return Term.UNKNOWN;
        }
        if (!(owner instanceof Bag bag)) {
            return owner.get(key);
        }
        Optional<Value> known = bag.find(key);
        if (known.isEmpty()) {
            // What is imported as a default may have been exported as the whole module.
            Value absent = key.equals("default") ? owner : owner.get(key);
            return absent.equals(Term.UNKNOWN) ? Term.named(key, at) : absent;
        }
        return known.get() instanceof Closure getter
                        && getter.node().child("get").exists()
                ? flow.calls().dispatch(new Call(getter, owner, key, List.of(), at, getter.scope()))
                : known.get();
    }

    private static Value number(String written) {
        return SMALL_NUMBER.matcher(written).matches()
                ? Scalar.of(Integer.parseInt(written))
                : Schemas.literal(written).map(Data::of).orElse(Term.UNKNOWN);
    }

    private Text template(Node node, Scope scope) {
        Text text = Text.of("");
        for (Node part : node.children()) {
            text = text.plus(
                    part.is("template_substitution") ? evaluate(part.child(0), scope) : Text.of(Syntax.string(part)));
        }
        return text;
    }

    private Bag object(Node node, Scope scope) {
        Bag object = new Bag();
        for (Node member : node.children()) {
            Node name = member.is("pair") ? member.field("key") : member.field("name");
            String key = name.is("computed_property_name")
                    ? Text.of(evaluate(name.child(0), scope)).text()
                    : Syntax.key(name);
            switch (member.type()) {
                case "pair" -> object.put(key, evaluate(member.field("value"), scope));
                case "method_definition" -> object.put(key, flow.calls().closure(member, scope));
                case "spread_element" -> object.putAll(evaluate(member.child(0), scope));
                default -> object.put(member.text(), evaluate(member, scope));
            }
        }
        return object;
    }
}
