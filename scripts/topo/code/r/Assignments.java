package topo.code.r;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** What names are assigned, and the strings that follow from that. */
final class Assignments {
    private static final int DEEPEST = 12;
    private static final String[] ASSIGNMENTS = {"left_assignment", "equals_assignment", "super_assignment"};

    private record Key(Node scope, String name) {}

    private final Map<Key, List<Node>> local = new HashMap<>();
    private final Map<String, List<Node>> global = new HashMap<>();

    Assignments(List<SourceFile> files) {
        for (SourceFile file : files) {
            for (Node assignment : file.root().descendants(ASSIGNMENTS)) {
                String name = RCall.bare(assignment.field("name"));
                local.computeIfAbsent(new Key(scope(assignment), name), key -> new ArrayList<>())
                        .add(assignment);
                if (scope(assignment).equals(file.root())) {
                    global.computeIfAbsent(name, key -> new ArrayList<>()).add(assignment);
                }
            }
        }
    }

    static boolean isFunction(Node node) {
        return node.is("function_definition", "lambda_function");
    }

    static boolean isAssignment(Node node) {
        return node.is(ASSIGNMENTS);
    }

    /** The expression that a name stands for, through any aliases; the node itself if it is no such name. */
    Node resolve(Node node) {
        Node value = node;
        for (int depth = 0; depth < DEEPEST && (value.is("identifier") || isAssignment(value)); depth++) {
            Node next = isAssignment(value) ? value.field("value") : assigned(value);
            if (!next.exists()) {
                break;
            }
            value = next;
        }
        return value;
    }

    Optional<String> text(Node node) {
        return text(node, new int[] {200});
    }

    /** The strings of a vector, or one string. Empty if any is not known. */
    List<String> texts(Node node) {
        Node value = resolve(node);
        List<Node> parts = value.is("call") && RCall.of(value).name().equals("c")
                ? RCall.of(value).positional()
                : List.of(value);
        List<String> texts = parts.stream().flatMap(part -> text(part).stream()).toList();
        return texts.size() == parts.size() ? texts : List.of();
    }

    private Optional<String> text(Node node, int[] allowance) {
        Node value = resolve(node);
        if (value.is("string") || !value.is("call") || allowance[0]-- <= 0) {
            return Optional.of(RCall.bare(value)).filter(text -> value.is("string"));
        }
        RCall call = RCall.of(value);
        if (call.name().equals("Sys.getenv")) {
            return text(call.argument("unset", "x", "unset"), allowance);
        }
        Optional<String> separator = switch (call.name()) {
            case "paste0" -> Optional.of("");
            case "paste" -> call.named().containsKey("sep") ? text(call.argument("sep"), allowance) : Optional.of(" ");
            case "file.path", "system.file", "here" -> Optional.of("/");
            default -> Optional.empty();
        };
        List<String> parts = call.positional().stream()
                .flatMap(part -> text(part, allowance).stream())
                .toList();
        if (parts.size() < call.positional().size() || parts.isEmpty()) {
            return Optional.empty();
        }
        if (call.name().equals("sprintf")) {
            return parts.stream().reduce((format, part) -> format.replaceFirst("%s", Matcher.quoteReplacement(part)));
        }
        return separator.map(between -> String.join(between, parts));
    }

    private Node assigned(Node name) {
        String text = RCall.bare(name);
        for (Node scope = scope(name); scope.exists(); scope = scope.parent().exists() ? scope(scope) : Node.NONE) {
            List<Node> all = local.getOrDefault(new Key(scope, text), List.of());
            for (int at = all.size() - 1; at >= 0; at--) {
                if (all.get(at).end() <= name.start()
                        || (!scope.equals(scope(name)) && !all.get(at).contains(name))) {
                    return all.get(at).field("value");
                }
            }
            if (scope.child("formal_parameters").children().stream()
                    .anyMatch(each -> each.textIs(text) || each.field("name").textIs(text))) {
                return Node.NONE;
            }
        }
        List<Node> elsewhere = global.getOrDefault(text, List.of());
        return elsewhere.size() == 1 && !elsewhere.get(0).contains(name)
                ? elsewhere.get(0).field("value")
                : Node.NONE;
    }

    private static Node scope(Node node) {
        return node.ancestor("function_definition", "lambda_function", "program");
    }
}
