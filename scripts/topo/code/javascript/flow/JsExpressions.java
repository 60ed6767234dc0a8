package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** Evaluates expressions. */
final class JsExpressions {
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,9}");

    private final JsInterpreter flow;
    private final JsOperators operators;

    JsExpressions(JsInterpreter flow) {
        this.flow = flow;
        this.operators = new JsOperators(flow);
    }

    JsValue evaluate(Node expression, JsScope scope) {
        flow.budget().spend(1);
        Node node = JsSyntax.bare(expression);
        return switch (node.type()) {
            case "identifier", "shorthand_property_identifier", "this", "super" -> scope.get(node.text());
            case "string" -> JsString.of(JsSyntax.string(node));
            case "template_string" -> template(node, scope);
            case "true", "false" -> Scalar.of(node.is("true"));
            case "number" -> number(node.text());
            case "null", "undefined", "" -> Scalar.NOTHING;
            case "regex" ->
                new Regex(node.field("pattern").text(), node.field("flags").text());
            case "array" -> new JsArray(list(node.children(), scope, flow));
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
                JsArray.at(list(node.children(), scope, flow), node.children().size() - 1);
            default -> operators.evaluate(node, scope);
        };
    }

    /** Arguments or elements, with spreads opened. */
    static List<JsValue> list(List<Node> nodes, JsScope scope, JsInterpreter flow) {
        List<JsValue> values = new ArrayList<>();
        for (Node node : nodes) {
            if (node.is("spread_element")) {
                List<JsValue> spread = JsArray.of(flow.evaluate(node.child(0), scope));
                flow.budget().spend(spread.size());
                values.addAll(spread);
            } else {
                values.add(flow.evaluate(node, scope));
            }
        }
        return values;
    }

    /** The property that {@code a.b} or {@code a[b]} names. */
    static String key(Node access, JsScope scope, JsInterpreter flow) {
        return access.is("member_expression")
                ? access.field("property").text()
                : JsString.name(flow.evaluate(access.field("index"), scope));
    }

    private JsValue property(Node node, JsScope scope) {
        JsValue owner = evaluate(node.field("object"), scope);
        String key = key(node, scope, flow);
        if (owner instanceof Symbolic term && term.module().equals("path") && key.equals("sep")) {
            return JsString.of("/");
        }
        if (owner instanceof JsString url
                && url.text().start().startsWith("/")
                && (key.equals("pathname") || key.equals("href"))) {
            return url;
        }
        return member(owner, key, node);
    }

    JsValue member(JsValue owner, String key, Node at) {
        if (key.equals(JsString.UNKNOWN_NAME)) {
            return Symbolic.UNKNOWN;
        }
        if (!(owner instanceof JsObject bag)) {
            return owner.get(key);
        }
        Optional<JsValue> known = bag.find(key);
        if (known.isEmpty()) {
            // What is imported as a default may have been exported as the whole module.
            JsValue absent = key.equals("default") ? owner : owner.get(key);
            return absent.equals(Symbolic.UNKNOWN) ? Symbolic.named(key, at) : absent;
        }
        return known.get() instanceof Closure getter
                        && getter.node().child("get").exists()
                ? flow.calls().dispatch(new JsCall(getter, owner, key, List.of(), at, getter.scope()))
                : known.get();
    }

    private static JsValue number(String written) {
        return SMALL_NUMBER.matcher(written).matches()
                ? Scalar.of(Integer.parseInt(written))
                : JsonSchemas.literal(written).map(Data::of).orElse(Symbolic.UNKNOWN);
    }

    private JsString template(Node node, JsScope scope) {
        JsString text = JsString.of("");
        for (Node part : node.children()) {
            text = text.plus(
                    part.is("template_substitution")
                            ? evaluate(part.child(0), scope)
                            : JsString.of(JsSyntax.string(part)));
        }
        return text;
    }

    private JsObject object(Node node, JsScope scope) {
        JsObject object = new JsObject();
        for (Node member : node.children()) {
            Node name = member.is("pair") ? member.field("key") : member.field("name");
            String key = name.is("computed_property_name")
                    ? JsString.name(evaluate(name.child(0), scope))
                    : JsSyntax.key(name);
            switch (member.type()) {
                case "pair" -> object.put(key, evaluate(member.field("value"), scope));
                case "method_definition" -> object.put(key, flow.calls().closure(member, scope));
                case "spread_element" -> object.spread(evaluate(member.child(0), scope), member);
                default -> object.put(member.text(), evaluate(member, scope));
            }
        }
        return flow.made(node, object);
    }
}
