package topo.code.javascript.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.model.Collector;
import topo.code.syntax.Node;

/**
 * The code that tracing has passed by: functions and classes that nothing was seen to use, because a framework or a
 * container does, and routes behind a switch that is off by default.
 */
final class Uncalled {
    private static final Pattern DECLARES_ROUTES = Pattern.compile(
            "\\.(?:get|post|put|patch|delete|use|route|register)\\(\\s*['\"`]/|\\((?:app|router|fastify)[,)]"
                    + "|\\.use\\(\\s*(?:require\\(|\\w*[rR]oute)");

    private static final List<String> SIGNS =
            List.of(("'/ \"/ `/ }/ rout app server express fastify nest .use( .register("
                            + " mount controller endpoint plugin prefix command program model( define( table(")
                    .split(" "));

    private final JsInterpreter flow;
    private final Deque<Node> queue = new ArrayDeque<>();
    private final Map<Node, Runnable> waiting = new HashMap<>();
    private final Set<Node> entered = new HashSet<>();
    private final Set<Node> superseded = new HashSet<>();
    private Node origin = Node.NONE;

    Uncalled(JsInterpreter flow) {
        this.flow = flow;
    }

    /** Notes how to follow a function or a class. The latest way counts. */
    void offer(Node node, Runnable step) {
        if (!entered.contains(node) && !node.file().path().endsWith("x") && waiting.put(node, step) == null) {
            queue.add(node);
        }
    }

    void skipped(Node statement, JsScope scope) {
        offer(statement, () -> {
            if (flow.isExact() || DECLARES_ROUTES.matcher(statement.text()).find()) {
                flow.statements().runAlone(statement, scope.branch());
            }
        });
    }

    void enter(Node node) {
        entered.add(node);
    }

    /** A real call has yielded something, so what following it blindly gave no longer counts. */
    void supersede(Node node) {
        if (!node.equals(origin)) {
            superseded.add(node);
        }
    }

    Node origin() {
        return origin;
    }

    boolean stands(Node from) {
        return !superseded.contains(from);
    }

    /** Runs a step whose findings belong to a function or a class, or with {@link Node#NONE} to none. */
    void within(Node from, Runnable step) {
        Node outer = origin;
        origin = from;
        try {
            step.run();
        } finally {
            origin = outer;
        }
    }

    /** Most functions have no word that a route, a command or a model is declared with. */
    private boolean mayMatter(Node node) {
        if (!JsSyntax.isFunction(node)) {
            return true;
        }
        String code = node.text().toLowerCase(Locale.ROOT);
        return (flow.isExact() && code.contains("tool")) || SIGNS.stream().anyMatch(code::contains);
    }

    void follow(Collector found) {
        while (!queue.isEmpty()) {
            Node node = queue.remove();
            Runnable step = waiting.remove(node);
            if (step != null && !entered.contains(node) && mayMatter(node)) {
                entered.add(node);
                found.guarded(node.file().path(), () -> within(node, step));
            }
        }
    }
}
