package topo.code.javascript.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Link;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** Gives values to names, patterns and properties. */
final class Bindings {
    private final JsInterpreter flow;

    Bindings(JsInterpreter flow) {
        this.flow = flow;
    }

    void declare(Node pattern, JsValue value, JsScope scope) {
        if (pattern.is("object_pattern")) {
            Set<String> taken = new HashSet<>();
            for (JsSyntax.Part part : JsSyntax.parts(pattern)) {
                taken.add(part.key());
                JsValue picked = part.key().isEmpty() ? rest(value, taken) : pick(value, part.key());
                declare(part.target(), orDefault(picked, part.initial(), scope), scope);
            }
        } else if (pattern.is("array_pattern")) {
            List<Node> elements = pattern.children();
            for (int at = 0; at < elements.size(); at++) {
                Node element = elements.get(at);
                boolean rest = element.is("rest_pattern");
                declare(element, rest ? tail(JsArray.of(value), at) : value.get(String.valueOf(at)), scope);
            }
        } else if (pattern.is("assignment_pattern")) {
            declare(pattern.field("left"), orDefault(value, pattern.field("right"), scope), scope);
        } else if (pattern.is("rest_pattern")) {
            declare(pattern.child(0), value, scope);
        } else {
            scope.declare(
                    pattern.text(), value.equals(Symbolic.UNKNOWN) ? Symbolic.named(pattern.text(), pattern) : value);
        }
    }

    JsValue assign(Node left, JsValue value, JsScope scope) {
        Node target = JsSyntax.bare(left);
        if (target.is("member_expression", "subscript_expression")) {
            String key = JsExpressions.key(target, scope, flow);
            if (flow.evaluate(target.field("object"), scope) instanceof JsObject owner) {
                set(owner, key, value, target, scope);
            } else if (flow.isExact() && target.text().matches("(?s)\\w+\\.(properties|required)\\b.*")) {
                // A schema that a library made is no longer the same once code has changed it.
                scope.assign(target.text().split("\\.", 2)[0], Symbolic.UNKNOWN);
            }
        } else if (target.is("identifier")) {
            scope.assign(target.text(), value);
        } else {
            declare(target, value, scope);
        }
        return value;
    }

    private void set(JsObject owner, String key, JsValue value, Node target, JsScope scope) {
        boolean doubtful = flow.undecided().isInDoubt(owner, target, scope);
        if (key.equals(JsString.UNKNOWN_NAME) || (doubtful && !owner.has(key))) {
            owner.spread(Symbolic.UNKNOWN, target);
        } else if (target.textIs("module.exports") || flow.isExact()) {
            owner.put(key, doubtful ? flow.undecided().either(value, owner.get(key)) : value);
        } else {
            owner.assign(key, value);
        }
    }

    /** The default takes the place of {@code undefined}, and of a setting that is not known. */
    JsValue orDefault(JsValue value, Node initial, JsScope scope) {
        if (!initial.exists() || (value.isKnown() && !value.equals(Scalar.NOTHING))) {
            return value;
        }
        JsValue fallback = flow.evaluate(initial, scope);
        if (value.isKnown()) {
            return fallback;
        }
        return value instanceof Symbolic && (fallback instanceof JsString || fallback instanceof Handle)
                ? flow.undecided().either(value, fallback)
                : value;
    }

    static JsArray tail(List<JsValue> values, int from) {
        return new JsArray(values.subList(Math.min(from, values.size()), values.size()));
    }

    private static JsValue pick(JsValue owner, String key) {
        if (owner instanceof Link) {
            return new Link(() -> Link.follow(owner).get(key));
        }
        return key.equals("default") && owner instanceof JsObject bag
                ? bag.find(key).orElse(owner)
                : owner.get(key);
    }

    private static JsValue rest(JsValue owner, Set<String> taken) {
        if (!(owner instanceof JsObject whole)) {
            return Symbolic.UNKNOWN;
        }
        JsObject rest = new JsObject();
        whole.gaps().forEach(gap -> rest.spread(Symbolic.UNKNOWN, gap.at()));
        owner.entries().forEach((key, value) -> {
            if (!taken.contains(key)) {
                rest.put(key, value);
            }
        });
        return rest;
    }
}
