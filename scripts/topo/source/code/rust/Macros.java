package topo.source.code.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.source.code.model.Strings;
import topo.source.code.rust.Value.Items;
import topo.source.code.rust.Value.Later;
import topo.source.code.rust.Value.Text;
import topo.source.code.syntax.Node;

/**
 * The macros from which paths and lists of handlers are made. Their arguments are bare tokens, so only simple ones are
 * read.
 */
final class Macros {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{|}}|\\{(\\w*)(?::[^{}]*)?}");
    private static final int LONGEST_TEXT = 2_000;

    private final Interpreter interpreter;

    Macros(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    static Value joined(List<Value> parts) {
        return new Later(() -> text(parts.stream().map(Value::string).collect(Collectors.joining())));
    }

    Value evaluate(String name, Node tree, Frame frame) {
        return switch (name) {
            case "vec", "routes", "services" -> new Items(values(tree, frame));
            case "concat", "concatcp" -> joined(values(tree, frame));
            case "format", "formatcp" -> format(tree, frame);
            default -> Value.UNKNOWN;
        };
    }

    private List<Value> values(Node tree, Frame frame) {
        return Syntax.split(tree).stream().map(tokens -> value(tokens, frame)).toList();
    }

    private Value value(List<Node> tokens, Frame frame) {
        Node first = tokens.get(0);
        Node last = tokens.get(tokens.size() - 1);
        if (first.is("token_tree")) {
            return new Items(values(first, frame));
        }
        List<String> path = Syntax.path(tokens);
        if (path.isEmpty()) {
            return interpreter.evaluate(first, frame);
        }
        if (tokens.size() > 2 && tokens.get(tokens.size() - 2).is("!")) {
            return evaluate(Syntax.last(path), last, frame);
        }
        if (tokens.stream().anyMatch(token -> token.is("."))) {
            return Value.UNKNOWN;
        }
        Value named = interpreter.path(path, first, frame);
        List<Value> arguments = values(last, frame);
        return last.is("token_tree") ? new Later(() -> interpreter.invoke(named, arguments)) : named;
    }

    private Value format(Node tree, Frame frame) {
        List<Value> positional = new ArrayList<>();
        Map<String, Value> named = new HashMap<>();
        for (List<Node> tokens : Syntax.split(tree)) {
            if (tokens.size() > 2 && tokens.get(1).is("=")) {
                named.put(tokens.get(0).text(), value(tokens.subList(2, tokens.size()), frame));
            } else {
                named.put(String.valueOf(positional.size() - 1), value(tokens, frame));
                positional.add(named.get(String.valueOf(positional.size() - 1)));
            }
        }
        String template = positional.isEmpty() ? Strings.GAP : positional.get(0).string();
        List<Value> parts = new ArrayList<>();
        int from = 0;
        int next = 0;
        for (MatchResult placeholder : PLACEHOLDER.matcher(template).results().toList()) {
            parts.add(new Text(template.substring(from, placeholder.start())));
            from = placeholder.end();
            if (placeholder.group(1) == null) {
                parts.add(new Text(placeholder.group().substring(1)));
            } else {
                String key = placeholder.group(1).isEmpty() ? String.valueOf(next++) : placeholder.group(1);
                parts.add(named.containsKey(key) ? named.get(key) : interpreter.path(List.of(key), tree, frame));
            }
        }
        parts.add(new Text(template.substring(from)));
        return joined(parts);
    }

    private static Value text(String text) {
        return text.length() > LONGEST_TEXT ? Value.UNKNOWN : new Text(text);
    }
}
