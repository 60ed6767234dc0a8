package topo.code.rust;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.base.text.Prose;
import topo.code.syntax.Node;

/**
 * A type as the code writes it.
 *
 * @param parameters what the type parameters in it stand for
 */
record RustType(Node node, Map<String, RustType> parameters) {
    static RustType of(Node node) {
        return new RustType(node, Map.of());
    }

    /** A type that is written inside this one. */
    RustType inner(Node part) {
        return new RustType(part, parameters);
    }

    /** Without references, and with a type parameter replaced. */
    RustType bare() {
        if (node.is("reference_type")) {
            return inner(node.field("type")).bare();
        }
        RustType bound = node.is("type_identifier") ? parameters.get(node.text()) : null;
        return bound == null ? this : bound.bare();
    }

    String name() {
        return RustSyntax.last(RustSyntax.path(bare().node()));
    }

    /** A type argument, counted from 0 and without lifetimes. */
    RustType argument(int position) {
        List<Node> arguments = bare().node().field("type_arguments").children().stream()
                .filter(argument -> !argument.is("lifetime"))
                .toList();
        return bare().inner(position < arguments.size() ? arguments.get(position) : Node.NONE);
    }

    /** A part of the item that this type names, with the item's type parameters standing for this type's arguments. */
    RustType within(Node item, Node part) {
        Map<String, RustType> bound = new HashMap<>();
        List<Node> declared = item.field("type_parameters").children("type_parameter");
        for (int at = 0; at < declared.size(); at++) {
            bound.put(
                    RustSyntax.name(declared.get(at)),
                    argument(at).node().exists()
                            ? argument(at)
                            : of(declared.get(at).field("default_type")));
        }
        return new RustType(part, bound);
    }

    boolean isOptional() {
        return name().equals("Option");
    }

    String text() {
        return Prose.oneLine(node.text());
    }
}
