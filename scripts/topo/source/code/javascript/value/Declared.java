package topo.source.code.javascript.value;

import topo.source.code.syntax.Node;

/** An interface, a type alias or a written type, with the scope in which its names are looked up. */
public record Declared(Node node, Scope scope) implements Value {
    private static final String KEY = "type ";

    /** A type and a constant may share a name, so scopes and exports keep types under keys of their own. */
    public static String key(String name) {
        return KEY + name;
    }

    static boolean isKey(String key) {
        return key.startsWith(KEY);
    }
}
