package topo.code.javascript.value;

import topo.code.syntax.Node;

/** An interface, a type alias or a written type, with the scope in which its names are looked up. */
public record Declared(Node node, JsScope scope) implements JsValue {
    private static final String KEY = "type ";

    /** A type and a constant may share a name, so scopes and exports keep types under keys of their own. */
    public static String key(String name) {
        return KEY + name;
    }

    static boolean isKey(String key) {
        return key.startsWith(KEY);
    }
}
