package topo.source.code.python.eval;

import topo.source.code.syntax.Node;

/** A decorator as it is written, and what that stands for. */
public record Decorator(Node code, Value value) {
    /** The name as written, without its module and arguments. */
    public String name() {
        Node named = code.is("call") ? code.field("function") : code;
        return (named.is("attribute") ? named.field("attribute") : named).text();
    }

    public Arguments arguments() {
        return value instanceof Call call ? call.arguments() : Arguments.of();
    }
}
