package topo.source.code.javascript.flow;

import java.util.List;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;

/** A {@code Map} whose keys are strings. It may be filled elsewhere too, so a key that it lacks proves nothing. */
final class Table extends Bag {
    Table() {
        open();
    }

    Value call(Call call, Flow flow) {
        String key = Text.of(call.argument(0)).text();
        return switch (call.name()) {
            case "set" -> {
                put(key, call.argument(1));
                yield this;
            }
            case "get" -> key.contains(Text.HOLE) ? Term.UNKNOWN : get(key);
            case "keys" -> Globals.keys(this);
            case "values" -> Globals.listed(this, (name, value) -> value);
            case "entries" -> Globals.pairs(this);
            case "forEach" -> {
                entries().forEach((name, value) -> flow.invoke(call.argument(0), List.of(value, Text.of(name)), call));
                yield Scalar.NOTHING;
            }
            default -> Term.UNKNOWN;
        };
    }
}
