package topo.api.openapi;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where a value stands: in which file, and under which keys. The top of a file has no parent. */
record JsonPath(URI file, @Nullable JsonPath parent, String key) {
    static JsonPath top(URI file) {
        return new JsonPath(file, null, "");
    }

    JsonPath child(String name) {
        return new JsonPath(file, this, name);
    }

    List<String> keys() {
        Deque<String> keys = new ArrayDeque<>();
        for (JsonPath place = this; place.parent != null; place = place.parent) {
            keys.addFirst(place.key);
        }
        return List.copyOf(keys);
    }

    String pointer() {
        return keys().stream().map(name -> "/" + Pointers.escape(name)).collect(Collectors.joining());
    }
}
