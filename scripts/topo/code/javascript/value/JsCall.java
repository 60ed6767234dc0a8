package topo.code.javascript.value;

import java.util.List;
import topo.code.syntax.Node;

/**
 * A call or a {@code new}, with its parts evaluated.
 *
 * @param receiver what stands before the dot, or {@code undefined}
 * @param name the method or the function as it is called here; {@link JsString#UNKNOWN_NAME} for an unknown one
 */
public record JsCall(JsValue callee, JsValue receiver, String name, List<JsValue> arguments, Node node, JsScope scope) {
    public JsValue argument(int index) {
        return JsArray.at(arguments, index);
    }

    public List<JsValue> argumentsFrom(int index) {
        return arguments.subList(Math.min(index, arguments.size()), arguments.size());
    }

    /** The package that the callee comes from, or "". */
    public String module() {
        return callee instanceof Symbolic term ? term.module() : "";
    }

    /** The callee's dotted name inside its package, whatever it was imported as. */
    public String path() {
        return callee instanceof Symbolic term ? term.path() : name;
    }

    /** The same place calling something else. */
    public JsCall redirected(JsValue function, JsValue self, List<JsValue> with) {
        return new JsCall(function, self, name, with, node, scope);
    }
}
