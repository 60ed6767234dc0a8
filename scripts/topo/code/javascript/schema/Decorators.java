package topo.code.javascript.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** The decorators of a declaration as the packages' own, also where the project wraps or combines them. */
public final class Decorators {
    private static final int DEEPEST = 5;

    private final JsInterpreter flow;
    private final Map<Map.Entry<Node, JsScope>, Applied> known = new HashMap<>();

    /**
     * What stands on one declaration.
     *
     * @param written each decorator as the code has it, without the {@code @}
     */
    public record Applied(List<Symbolic> terms, List<Node> written) {
        public List<Symbolic> named(String... names) {
            return terms.stream()
                    .filter(term -> List.of(names).contains(term.name()))
                    .toList();
        }

        public boolean has(String... names) {
            return !named(names).isEmpty();
        }

        /** The first argument of the first decorator of a name, or {@code undefined}. */
        public JsValue argument(String... names) {
            return named(names).stream()
                    .findFirst()
                    .map(term -> term.argument(0))
                    .orElse(Scalar.NOTHING);
        }
    }

    Decorators(JsInterpreter flow) {
        this.flow = flow;
    }

    public Applied of(ProjectClass type) {
        return of(type.node(), type.scope());
    }

    public Applied of(Node declaration, JsScope scope) {
        return known.computeIfAbsent(Map.entry(declaration, scope), key -> {
            List<Node> written = JsSyntax.decorators(declaration).stream()
                    .map(node -> node.child(0))
                    .toList();
            List<Symbolic> terms = new ArrayList<>();
            written.forEach(node -> open(flow.insist(() -> flow.evaluate(node, scope)), node, scope, terms, 0));
            return new Applied(terms, written);
        });
    }

    private void open(JsValue decorator, Node at, JsScope scope, List<Symbolic> into, int depth) {
        if (decorator instanceof Symbolic term && term.name().equals("applyDecorators") && depth < DEEPEST) {
            new JsArray(term.arguments()).flat().forEach(inner -> open(inner, at, scope, into, depth + 1));
        } else if (decorator instanceof Symbolic term) {
            into.add(term);
        } else if (decorator instanceof Closure) {
            List<JsValue> target = List.of(Symbolic.UNKNOWN, Symbolic.UNKNOWN, Symbolic.UNKNOWN);
            JsCall call = new JsCall(decorator, Scalar.NOTHING, "", target, at, scope);
            for (Symbolic made : flow.watch(() -> flow.insist(() -> flow.invoke(decorator, target, call)))) {
                if (made.name().isEmpty()) {
                    open(made.parent(), at, scope, into, depth + 1);
                }
            }
        }
    }
}
