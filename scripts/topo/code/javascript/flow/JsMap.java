package topo.code.javascript.flow;

import java.util.List;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;

/** A {@code Map} whose keys are strings. It may be filled elsewhere too, so a key that it lacks proves nothing. */
final class JsMap extends JsObject {
    JsMap() {
        open();
    }

    JsValue call(JsCall call, JsInterpreter flow) {
        String key = JsString.name(call.argument(0));
        return switch (call.name()) {
            case "set" -> {
                put(key, call.argument(1));
                yield this;
            }
            case "get" -> key.equals(JsString.UNKNOWN_NAME) ? Symbolic.UNKNOWN : get(key);
            case "keys" -> Globals.keys(this);
            case "values" -> Globals.listed(this, (name, value) -> value);
            case "entries" -> Globals.pairs(this);
            case "forEach" -> {
                entries()
                        .forEach((name, value) ->
                                flow.invoke(call.argument(0), List.of(value, JsString.of(name)), call));
                yield Scalar.NOTHING;
            }
            default -> Symbolic.UNKNOWN;
        };
    }
}
