package topo.code.java;

import java.util.Map;
import topo.base.text.Prose;
import topo.code.syntax.Node;

/**
 * A type as the code writes it.
 *
 * @param variables what the type variables in it stand for
 */
record JavaType(Node node, Map<String, JavaType> variables) {
    static final JavaType UNKNOWN = of(Node.NONE);

    static JavaType of(Node node) {
        return new JavaType(node, Map.of());
    }

    /** A type that is written inside this one. */
    JavaType inner(Node part) {
        return new JavaType(part, variables);
    }

    /** Without annotations and wildcards, and with a type variable replaced. */
    JavaType bare() {
        if (node.is("annotated_type", "wildcard")) {
            return inner(node.child(-1)).bare();
        }
        JavaType bound = node.is("type_identifier") ? variables.get(node.text()) : null;
        return bound == null ? this : bound.bare();
    }

    /** The node that names it, without type arguments. */
    Node name() {
        Node bare = bare().node();
        return bare.is("generic_type") ? bare.child(0) : bare;
    }

    String simpleName() {
        return JavaSyntax.lastName(name());
    }

    /** A type argument, counted from 0; -1 is the last. */
    JavaType argument(int position) {
        JavaType bare = bare();
        return bare.inner(bare.node().child("type_arguments").child(position));
    }

    String text() {
        return Prose.oneLine(bare().node().text());
    }
}
