package topo.source.code.javascript.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Link;
import topo.source.code.javascript.value.Value;

/** What a module exports, with all that it passes on by {@code export *}. */
final class Exports extends Bag {
    private final List<Link> included = new ArrayList<>();
    private final Map<String, Bag> owners = new HashMap<>();
    private final Set<String> searching = new HashSet<>();
    private boolean listing;

    Exports() {
        open();
    }

    void include(Link module) {
        included.add(module);
    }

    @Override
    public Optional<Value> find(String key) {
        Optional<Value> own = super.find(key);
        if (own.isPresent() || included.isEmpty() || key.equals("default") || !searching.add(key)) {
            return own;
        }
        try {
            Bag owner = owners.get(key);
            return owner == null ? search(key) : owner.find(key);
        } finally {
            searching.remove(key);
        }
    }

    @Override
    public Map<String, Value> entries() {
        Map<String, Value> all = new LinkedHashMap<>();
        if (!listing) {
            listing = true;
            included.forEach(module -> all.putAll(Link.follow(module).entries()));
            listing = false;
            all.remove("default");
            all.putAll(super.entries());
        }
        return all;
    }

    private Optional<Value> search(String key) {
        for (Link module : included) {
            if (Link.follow(module) instanceof Bag bag) {
                Optional<Value> value = bag.find(key);
                if (value.isPresent()) {
                    owners.put(key, bag);
                    return value;
                }
            }
        }
        return Optional.empty();
    }
}
