package topo.code.javascript.flow;

import java.util.List;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** What is made of code that may not run. A scan assumes the likelier outcome, and an exact trace assumes none. */
record Undecided(boolean exact) {
    private static final int DEEPEST_SHARED = 3;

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

    /** Whether a change to what an expression names must not be relied on, as the code may not run. */
    boolean isInDoubt(Node changed, JsScope scope) {
        Node variable = JsSyntax.bare(changed);
        return exact
                && (variable.field("object").exists()
                        ? isInDoubt(variable.field("object"), scope)
                        : scope.mayNotChange(variable.text()));
    }
}
