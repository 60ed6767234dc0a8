package topo.source.code.java;

import java.util.Map;
import topo.source.code.syntax.Node;
import topo.text.Prose;

/**
 * A type as the code writes it.
 *
 * @param variables what the type variables in it stand for
 */
record Type(Node node, Map<String, Type> variables) {
    static final Type UNKNOWN = of(Node.NONE);

    static Type of(Node node) {
        return new Type(node, Map.of());
    }

    /** A type that is written inside this one. */
    Type inner(Node part) {
        return new Type(part, variables);
    }

    /** Without annotations and wildcards, and with a type variable replaced. */
    Type bare() {
        if (node.is("annotated_type", "wildcard")) {
            return inner(node.child(-1)).bare();
        }
        Type bound = node.is("type_identifier") ? variables.get(node.text()) : null;
        return bound == null ? this : bound.bare();
    }

    /** The node that names it, without type arguments. */
    Node name() {
        Node bare = bare().node();
        return bare.is("generic_type") ? bare.child(0) : bare;
    }

    String simpleName() {
        return Syntax.lastName(name());
    }

    /** A type argument, counted from 0; -1 is the last. */
    Type argument(int position) {
        Type bare = bare();
        return bare.inner(bare.node().child("type_arguments").child(position));
    }

    String text() {
        return Prose.oneLine(bare().node().text());
    }
}
