package topo.source.code.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.source.code.rust.Value.Items;
import topo.source.code.rust.Value.Later;
import topo.source.code.rust.Value.Router;
import topo.source.code.syntax.Node;

/** The variables of one block, and what its function returns early. */
final class Frame {
    private final @Nullable Frame outer;
    private final Map<String, Value> variables = new HashMap<>();
    private final List<Value> returned;

    private Frame(@Nullable Frame outer, List<Value> returned) {
        this.outer = outer;
        this.returned = returned;
    }

    static Frame empty() {
        return new Frame(null, new ArrayList<>());
    }

    Frame block() {
        return new Frame(this, returned);
    }

    Frame call() {
        return new Frame(this, new ArrayList<>());
    }

    List<Value> returned() {
        return returned;
    }

    Optional<Value> get(String name) {
        Value value = variables.get(name);
        return value != null || outer == null ? Optional.ofNullable(value) : outer.get(name);
    }

    void assign(String name, Value value) {
        if (outer == null || variables.containsKey(name)) {
            variables.put(name, value);
        } else {
            outer.assign(name, value);
        }
    }

    /** Gives the variables of a pattern their parts of a value. A router that is split into parts stays the first. */
    void bind(Node pattern, Value value) {
        switch (pattern.type()) {
            case "identifier", "self" -> variables.put(pattern.text(), value);
            case "parameter" -> bind(pattern.field("pattern"), value);
            case "self_parameter", "mut_pattern", "ref_pattern", "reference_pattern", "tuple_struct_pattern" ->
                bind(pattern.child(-1), value);
            case "match_pattern" -> bind(pattern.child(0), value);
            case "tuple_pattern" -> {
                List<Node> parts = pattern.tokens();
                for (int at = 0; at < parts.size(); at++) {
                    int position = at;
                    bind(parts.get(at), new Later(() -> part(value.force(), position)));
                }
            }
            default ->
                pattern.descendants("identifier", "shorthand_field_identifier")
                        .forEach(name -> variables.put(name.text(), Value.UNKNOWN));
        }
    }

    private static Value part(Value whole, int position) {
        if (whole instanceof Items items) {
            return position < items.values().size() ? items.values().get(position) : Value.UNKNOWN;
        }
        return position == 0 && whole instanceof Router ? whole : Value.UNKNOWN;
    }
}
