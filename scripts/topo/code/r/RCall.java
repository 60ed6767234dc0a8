package topo.code.r;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.code.syntax.Node;

/**
 * A call, with what a pipe passes it as its first argument.
 *
 * @param name without its package; for {@code pr$handle(...)} the method
 * @param receiver the object before {@code $}, if any
 */
record RCall(String name, Node receiver, List<Node> positional, Map<String, Node> named) {
    static RCall of(Node call) {
        Node callee = call.field("function");
        List<Node> positional = new ArrayList<>();
        Map<String, Node> named = new LinkedHashMap<>();
        if (call.fieldName().equals("right") && isPipe(call.parent())) {
            positional.add(call.parent().field("left"));
        }
        for (Node argument : call.field("arguments").children()) {
            if (argument.is("default_argument")) {
                named.put(bare(argument.field("name")), argument.field("value"));
            } else {
                positional.add(argument);
            }
        }
        String name = bare(callee.is("dollar", "namespace_get") ? callee.child(-1) : callee);
        return new RCall(name, callee.is("dollar") ? callee.child(0) : Node.NONE, positional, named);
    }

    static boolean isPipe(Node node) {
        return node.is("pipe") || (node.is("binary") && node.field("operator").textIs("%>%"));
    }

    /** A name or string without its quotes or backticks. */
    static String bare(Node node) {
        String text = node.text();
        return text.length() > 1 && "`\"'".indexOf(text.charAt(0)) >= 0 ? text.substring(1, text.length() - 1) : text;
    }

    /** The argument for one of the function's formals, matched as R does: by name, then by position. */
    Node argument(String formal, String... formals) {
        List<String> unnamed =
                Stream.of(formals).filter(each -> !named.containsKey(each)).toList();
        int position = unnamed.indexOf(formal);
        return position >= 0 && position < positional.size()
                ? positional.get(position)
                : named.getOrDefault(formal, Node.NONE);
    }
}
