package topo.code.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import topo.code.model.PartialText;
import topo.code.rust.RustValue.Items;
import topo.code.rust.RustValue.Later;
import topo.code.rust.RustValue.Text;
import topo.code.syntax.Node;

/**
 * The macros from which paths and lists of handlers are made. Their arguments are bare tokens, so only simple ones are
 * read.
 */
final class Macros {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{|}}|\\{(\\w*)(?::[^{}]*)?}");

    private final RustInterpreter interpreter;

    Macros(RustInterpreter interpreter) {
        this.interpreter = interpreter;
    }

    static RustValue joined(List<RustValue> parts) {
        return new Later(() -> new Text(
                PartialText.join("", parts.stream().map(RustValue::string).toList())));
    }

    RustValue evaluate(String name, Node tree, RustFrame frame) {
        return switch (name) {
            case "vec", "routes", "services" -> new Items(values(tree, frame));
            case "concat", "concatcp" -> joined(values(tree, frame));
            case "format", "formatcp" -> format(tree, frame);
            default -> RustValue.UNKNOWN;
        };
    }

    private List<RustValue> values(Node tree, RustFrame frame) {
        return RustSyntax.split(tree).stream()
                .map(tokens -> value(tokens, frame))
                .toList();
    }

    private RustValue value(List<Node> tokens, RustFrame frame) {
        Node first = tokens.get(0);
        Node last = tokens.get(tokens.size() - 1);
        if (first.is("token_tree")) {
            return new Items(values(first, frame));
        }
        List<String> path = RustSyntax.path(tokens);
        if (path.isEmpty()) {
            return interpreter.evaluate(first, frame);
        }
        if (tokens.size() > 2 && tokens.get(tokens.size() - 2).is("!")) {
            return evaluate(RustSyntax.last(path), last, frame);
        }
        if (tokens.stream().anyMatch(token -> token.is("."))) {
            return RustValue.UNKNOWN;
        }
        RustValue named = interpreter.path(path, first, frame);
        List<RustValue> arguments = values(last, frame);
        return last.is("token_tree") ? new Later(() -> interpreter.invoke(named, arguments)) : named;
    }

    private RustValue format(Node tree, RustFrame frame) {
        List<RustValue> positional = new ArrayList<>();
        Map<String, RustValue> named = new HashMap<>();
        for (List<Node> tokens : RustSyntax.split(tree)) {
            if (tokens.size() > 2 && tokens.get(1).is("=")) {
                named.put(tokens.get(0).text(), value(tokens.subList(2, tokens.size()), frame));
            } else {
                named.put(String.valueOf(positional.size() - 1), value(tokens, frame));
                positional.add(named.get(String.valueOf(positional.size() - 1)));
            }
        }
        String template = positional.isEmpty() ? "" : positional.get(0).string().start();
        AtomicInteger next = new AtomicInteger();
        return new Later(() -> new Text(PartialText.of(template).replace(PLACEHOLDER, hole -> {
            if (hole.group(1) == null) {
                return PartialText.of(hole.group().substring(1));
            }
            String key = hole.group(1).isEmpty() ? String.valueOf(next.getAndIncrement()) : hole.group(1);
            return (named.containsKey(key) ? named.get(key) : interpreter.path(List.of(key), tree, frame)).string();
        })));
    }
}
