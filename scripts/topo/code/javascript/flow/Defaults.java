package topo.code.javascript.flow;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.code.javascript.value.JsSyntax;
import topo.code.syntax.Node;

/** What a setting is when the program is deployed as it comes: in production, with no variable set. */
final class Defaults {
    private static final Pattern OFF = Pattern.compile("(?i)(?:.*\\.)?(?:is_?|__)?(?:dev|development|test|local|debug)"
            + "(?:_?(?:mode|env)|__)?(?:\\(\\))?|process\\.env\\.\\w+");
    private static final Pattern ON =
            Pattern.compile("(?i)(?:.*\\.)?(?:is_?|__)?prod(?:uction)?(?:_?(?:mode|env)|__)?(?:\\(\\))?");
    private static final Pattern STAGE =
            Pattern.compile("(?i).*['\"`.](?:(prod(?:uction)?)|dev|development|test)['\"`]?");

    private static final Pattern PATH = Pattern.compile("(?:[^=]=|return)\\s*['\"`]/");

    private Defaults() {}

    /** How a condition on the stage or on a variable of the environment comes out. */
    static Optional<Boolean> truth(Node condition) {
        Node node = JsSyntax.bare(condition);
        Node operator = node.field("operator");
        if (operator.is("!")) {
            return truth(node.field("argument")).map(truth -> !truth);
        }
        if (operator.is("===", "==", "!==", "!=")) {
            Matcher stage = STAGE.matcher(node.field("right").text());
            return stage.matches()
                    ? Optional.of((stage.group(1) != null) == operator.is("===", "=="))
                    : Optional.empty();
        }
        boolean on = ON.matcher(node.text()).matches();
        return !operator.exists() && (on || OFF.matcher(node.text()).matches()) ? Optional.of(on) : Optional.empty();
    }

    /** Whether a statement does no more than pick a path. */
    static boolean choosesPath(Node statement) {
        return PATH.matcher(statement.text()).find()
                && statement.descendants("call_expression").stream().allMatch(statement.field("condition")::contains);
    }
}
