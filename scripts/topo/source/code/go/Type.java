package topo.source.code.go;

import java.util.Map;
import topo.source.code.syntax.Node;

/**
 * A type as the code writes it. A literal stands for its own type.
 *
 * @param arguments what the type parameters in it stand for
 */
record Type(Node node, Map<String, Type> arguments) {
    static final Type UNKNOWN = of(Node.NONE);

    static Type of(Node node) {
        return new Type(node, Map.of());
    }

    boolean isKnown() {
        return node.exists();
    }

    /** A type that is written inside this one. */
    Type inner(Node part) {
        return new Type(part, arguments);
    }

    /** Without pointers and parentheses, and with a type parameter replaced. */
    Type bare() {
        Node bare = node;
        while (bare.is("pointer_type", "parenthesized_type", "type_elem")) {
            bare = bare.child(0);
        }
        Type argument = bare.is("type_identifier") ? arguments.get(bare.text()) : null;
        return argument == null ? inner(bare) : argument.bare();
    }

    /** The node that names it, without type arguments. */
    Node name() {
        Node bare = bare().node();
        return bare.is("generic_type") ? bare.field("type") : bare;
    }
}
