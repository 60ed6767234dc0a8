package topo.code.python.eval;

import topo.code.syntax.Node;

/** A decorator as it is written, and what that stands for. */
public record Decorator(Node code, PyValue value) {
    /** The name as written, without its module and arguments. */
    public String name() {
        Node named = code.is("call") ? code.field("function") : code;
        return (named.is("attribute") ? named.field("attribute") : named).text();
    }

    public PyArguments arguments() {
        return value instanceof PyCall call ? call.arguments() : PyArguments.of();
    }
}
