package topo.base;

import com.fasterxml.jackson.databind.JsonNode;

/** What a parser does about a key that one object has twice. */
@FunctionalInterface
public interface RepeatedKeys {
    /** Hears of a key whose earlier value is lost. */
    void lost(String key);

    /** The value that stands. */
    default JsonNode kept(String key, JsonNode earlier, JsonNode later) {
        lost(key);
        return later;
    }
}
