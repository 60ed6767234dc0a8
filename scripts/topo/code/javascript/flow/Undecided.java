package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** What is made of code that may not run. A scan assumes the likelier outcome, and an exact trace assumes none. */
final class Undecided {
    private static final int DEEPEST_SHARED = 3;

    private final boolean exact;
    private final List<JsValue> lent = new ArrayList<>();

    Undecided(boolean exact) {
        this.exact = exact;
    }

    boolean exact() {
        return exact;
    }

    /** Follows a call that may not happen, so that what it does to the objects that it is given is in doubt. */
    JsValue lending(JsCall call, Supplier<JsValue> follow) {
        int before = lent.size();
        List<Node> written = exact ? JsSyntax.arguments(call.node()) : List.of();
        for (int at = 0; at < written.size(); at++) {
            if (written.get(at).is("identifier", "member_expression")
                    && isInDoubt(call.argument(at), written.get(at), call.scope())) {
                lent.add(call.argument(at));
                lent.addAll(
                        call.argument(at).getClass() == JsObject.class
                                ? call.argument(at).entries().values()
                                : List.of());
            }
        }
        JsValue result = follow.get();
        lent.subList(before, lent.size()).clear();
        return result;
    }

    /** Of two arrays, either's elements may be there. Of two objects, only what they share is known. */
    JsValue either(JsValue first, JsValue second) {
        boolean optional = (first.equals(Scalar.NOTHING) && !(second instanceof JsString))
                || (second.equals(Scalar.NOTHING) && !(first instanceof JsString));
        if (!exact || first.equals(second) || optional) {
            return JsValue.either(first, second);
        }
        if (first.getClass() == JsObject.class && second.getClass() == JsObject.class) {
            return shared((JsObject) first, (JsObject) second, DEEPEST_SHARED);
        }
        return first instanceof JsArray && second instanceof JsArray
                ? doubted(ArrayMethods.joined(List.of(first, second)))
                : Symbolic.UNKNOWN;
    }

    private JsObject shared(JsObject one, JsObject other, int levels) {
        JsObject shared = new JsObject();
        one.entries().forEach((key, value) -> {
            JsValue twin = other.get(key);
            if (value instanceof JsObject inner && twin instanceof JsObject alike && !inner.equals(alike)) {
                shared.put(key, levels > 0 ? shared(inner, alike, levels - 1) : Symbolic.UNKNOWN);
            } else if (other.has(key)) {
                shared.put(key, either(value, twin));
            }
        });
        if (!one.keys().equals(other.keys())
                || !one.gaps().isEmpty()
                || !other.gaps().isEmpty()) {
            shared.spread(Symbolic.UNKNOWN, Node.NONE);
        }
        return shared;
    }

    /** Adds an unknown element to an array of strings that may hold more or less than it shows. */
    JsArray doubted(JsArray array) {
        if (exact && JsArray.of(array).stream().allMatch(JsString.class::isInstance)) {
            array.add(Symbolic.UNKNOWN);
        }
        return array;
    }

    /** Whether a change to a value, which an expression names, must not be relied on, as the code may not run. */
    boolean isInDoubt(JsValue value, Node named, JsScope scope) {
        Node variable = JsSyntax.bare(named);
        while (exact && variable.field("object").exists()) {
            variable = JsSyntax.bare(variable.field("object"));
        }
        return exact
                && (lent.contains(value) || (variable.is("identifier", "this") && scope.mayNotChange(variable.text())));
    }
}
