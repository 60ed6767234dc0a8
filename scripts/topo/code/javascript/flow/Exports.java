package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsValue;

/** What a module exports, with all that it passes on by {@code export *}. */
final class Exports extends JsObject {
    private final List<Supplier<JsValue>> included = new ArrayList<>();
    private final Map<String, JsObject> owners = new HashMap<>();
    private final Set<String> searching = new HashSet<>();
    private final Set<JsObject> deeper = new LinkedHashSet<>();
    private int indexed;
    private boolean listing;

    Exports() {
        open();
    }

    void include(Supplier<JsValue> module) {
        included.add(module);
    }

    @Override
    public Optional<JsValue> find(String key) {
        Optional<JsValue> own = super.find(key);
        if (own.isPresent() || included.isEmpty() || key.equals("default") || !searching.add(key)) {
            return own;
        }
        try {
            JsObject owner = owners.get(key);
            return owner == null ? search(key) : owner.find(key);
        } finally {
            searching.remove(key);
        }
    }

    @Override
    public Map<String, JsValue> entries() {
        Map<String, JsValue> all = new LinkedHashMap<>();
        if (!listing) {
            listing = true;
            included.forEach(module -> all.putAll(module.get().entries()));
            listing = false;
            all.remove("default");
            all.putAll(super.entries());
        }
        return all;
    }

    /** Loads no more of the included modules than it must, and looks through each just once. */
    private Optional<JsValue> search(String key) {
        while (!owners.containsKey(key) && indexed < included.size()) {
            int at = indexed;
            JsValue module = included.get(at).get();
            // Loading it may have asked for another name, and so have come further.
            indexed = Math.max(indexed, at + 1);
            if (module instanceof JsObject bag) {
                bag.keys().forEach(name -> owners.putIfAbsent(name, bag));
                if (!(bag instanceof Exports inner) || !inner.included.isEmpty()) {
                    deeper.add(bag);
                }
            }
        }
        return Stream.concat(Stream.ofNullable(owners.get(key)), List.copyOf(deeper).stream())
                .map(bag -> bag.find(key))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }
}
