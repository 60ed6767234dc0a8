package topo.code.effects;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Route;
import topo.code.syntax.Node;

/** One handler may serve several HTTP methods, and ask which it has: {@code if request.method == "POST"}. */
public final class MethodBranches {
    private static final Pattern VERB =
            Pattern.compile("\\b(?:Method)?(?:GET|POST|PUT|PATCH|DELETE)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern TEST =
            Pattern.compile("(?is)[(\\s]*[\\w.()]+\\.method(?:\\(\\))?\\s*([=!]==?|in|not in)(.*)");

    private MethodBranches() {}

    /** The statements and blocks of a handler that a request with this method never runs. */
    public static Set<Node> skipped(Node code, String method) {
        Set<Node> skipped = new HashSet<>();
        for (Node test : method.equals(Route.ANY)
                ? Set.<Node>of()
                : code.descendants("if_statement", "elif_clause", "switch_case", "expression_case")) {
            Node then = test.field("consequence");
            int holds = then.exists() ? holds(test.field("condition").text(), method) : 0;
            if (holds < 0 || (!then.exists() && isOtherCase(test, method))) {
                skipped.add(then.exists() ? then : test);
            } else if (holds > 0) {
                skipped.addAll(test.fields("alternative"));
                if (test.is("elif_clause") || leaves(then)) {
                    Stream.iterate(test.next(), Node::exists, Node::next).forEach(skipped::add);
                }
            }
        }
        return skipped;
    }

    private static boolean leaves(Node code) {
        return code.is("block", "statement_block", "statement_list")
                ? leaves(code.child(-1))
                : code.is("return_statement", "raise_statement", "throw_statement");
    }

    /** 1 if the condition holds for the method, -1 if it does not, and 0 if more decides. */
    private static int holds(String condition, String method) {
        boolean either = condition.matches("(?s).*(?:\\|\\||\\sor\\s).*");
        IntSummaryStatistics terms = Stream.of(condition.split(either ? "\\|\\||\\sor\\s" : "&&|\\sand\\s"))
                .mapToInt(term -> {
                    if (term.endsWith(".validate_on_submit()") && !term.contains("not ")) {
                        return names(method, "GET") ? -1 : 0;
                    }
                    Matcher test = TEST.matcher(term);
                    boolean plain = test.matches()
                            && VERB.matcher(test.group(2)).find()
                            && !term.matches("(?s).*(?:&&|\\sand\\s).*");
                    return !plain
                            ? 0
                            : names(test.group(2), method) == test.group(1).matches("=+|in") ? 1 : -1;
                })
                .summaryStatistics();
        return either ? terms.getMax() : terms.getMin();
    }

    /** An empty case falls through to the next one. */
    private static boolean isOtherCase(Node label, String method) {
        Node before = label.previous();
        return label.ancestor("switch_statement", "expression_switch_statement")
                        .field("value")
                        .text()
                        .matches("(?i).*\\bmethod\\)?")
                && !names(label.field("value").text(), method)
                && !(before.is("switch_case") && !before.field("body").exists() && !isOtherCase(before, method));
    }

    private static boolean names(String code, String method) {
        return code.toUpperCase(Locale.ROOT).contains(method.toUpperCase(Locale.ROOT));
    }
}
