package topo.code.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.code.rust.RustValue.Items;
import topo.code.rust.RustValue.Later;
import topo.code.rust.RustValue.Router;
import topo.code.syntax.Node;

/** The variables of one block, and what its function returns early. */
final class RustFrame {
    private final @Nullable RustFrame outer;
    private final Map<String, RustValue> variables = new HashMap<>();
    private final List<RustValue> returned;

    private RustFrame(@Nullable RustFrame outer, List<RustValue> returned) {
        this.outer = outer;
        this.returned = returned;
    }

    static RustFrame empty() {
        return new RustFrame(null, new ArrayList<>());
    }

    RustFrame block() {
        return new RustFrame(this, returned);
    }

    RustFrame call() {
        return new RustFrame(this, new ArrayList<>());
    }

    List<RustValue> returned() {
        return returned;
    }

    Optional<RustValue> get(String name) {
        RustValue value = variables.get(name);
        return value != null || outer == null ? Optional.ofNullable(value) : outer.get(name);
    }

    void assign(String name, RustValue value) {
        if (outer == null || variables.containsKey(name)) {
            variables.put(name, value);
        } else {
            outer.assign(name, value);
        }
    }

    /** Gives the variables of a pattern their parts of a value. A router that is split into parts stays the first. */
    void bind(Node pattern, RustValue value) {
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
                        .forEach(name -> variables.put(name.text(), RustValue.UNKNOWN));
        }
    }

    private static RustValue part(RustValue whole, int position) {
        if (whole instanceof Items items) {
            return position < items.values().size() ? items.values().get(position) : RustValue.UNKNOWN;
        }
        return position == 0 && whole instanceof Router ? whole : RustValue.UNKNOWN;
    }
}
