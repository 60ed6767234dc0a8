package topo.api;

/** Which way a value travels. It decides whether read-only or write-only fields are left out. */
public enum Direction {
    REQUEST,
    RESPONSE;

    boolean carries(Shape field) {
        return !field.keyword(this == REQUEST ? "readOnly" : "writeOnly").asBoolean(false);
    }
}
