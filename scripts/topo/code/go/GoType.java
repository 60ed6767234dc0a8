package topo.code.go;

import java.util.Map;
import topo.code.syntax.Node;

/**
 * A type as the code writes it. A literal stands for its own type.
 *
 * @param arguments what the type parameters in it stand for
 */
record GoType(Node node, Map<String, GoType> arguments) {
    static final GoType UNKNOWN = of(Node.NONE);

    static GoType of(Node node) {
        return new GoType(node, Map.of());
    }

    boolean isKnown() {
        return node.exists();
    }

    /** A type that is written inside this one. */
    GoType inner(Node part) {
        return new GoType(part, arguments);
    }

    /** Without pointers and parentheses, and with a type parameter replaced. */
    GoType bare() {
        Node bare = node;
        while (bare.is("pointer_type", "parenthesized_type", "type_elem")) {
            bare = bare.child(0);
        }
        GoType argument = bare.is("type_identifier") ? arguments.get(bare.text()) : null;
        return argument == null ? inner(bare) : argument.bare();
    }

    /** The node that names it, without type arguments. */
    Node name() {
        Node bare = bare().node();
        return bare.is("generic_type") ? bare.field("type") : bare;
    }
}
