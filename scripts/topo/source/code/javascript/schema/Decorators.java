package topo.source.code.javascript.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.syntax.Node;

/** The decorators of a declaration as the packages' own, also where the project wraps or combines them. */
public final class Decorators {
    private static final int DEEPEST = 5;

    private final Flow flow;
    private final Map<List<Object>, Applied> known = new HashMap<>();

    /**
     * What stands on one declaration.
     *
     * @param written each decorator as the code has it, without the {@code @}
     */
    public record Applied(List<Term> terms, List<Node> written) {
        public List<Term> named(String... names) {
            return terms.stream()
                    .filter(term -> List.of(names).contains(term.name()))
                    .toList();
        }

        public boolean has(String... names) {
            return !named(names).isEmpty();
        }

        /** The first argument of the first decorator of a name, or {@code undefined}. */
        public Value argument(String... names) {
            return named(names).stream()
                    .findFirst()
                    .map(term -> term.argument(0))
                    .orElse(Scalar.NOTHING);
        }
    }

    Decorators(Flow flow) {
        this.flow = flow;
    }

    public Applied of(ProjectClass type) {
        return of(type.node(), type.scope());
    }

    public Applied of(Node declaration, Scope scope) {
        return known.computeIfAbsent(List.of(declaration, scope), key -> {
            List<Node> written = Syntax.decorators(declaration).stream()
                    .map(node -> node.child(0))
                    .toList();
            List<Term> terms = new ArrayList<>();
            written.forEach(node -> open(flow.insist(() -> flow.evaluate(node, scope)), node, scope, terms, 0));
            return new Applied(terms, written);
        });
    }

    private void open(Value decorator, Node at, Scope scope, List<Term> into, int depth) {
        if (decorator instanceof Term term && term.name().equals("applyDecorators") && depth < DEEPEST) {
            new Items(term.arguments()).flat().forEach(inner -> open(inner, at, scope, into, depth + 1));
        } else if (decorator instanceof Term term) {
            into.add(term);
        } else if (decorator instanceof Closure) {
            List<Value> target = List.of(Term.UNKNOWN, Term.UNKNOWN, Term.UNKNOWN);
            Call call = new Call(decorator, Scalar.NOTHING, "", target, at, scope);
            for (Term made : flow.watch(() -> flow.insist(() -> flow.invoke(decorator, target, call)))) {
                if (made.name().isEmpty()) {
                    open(made.parent(), at, scope, into, depth + 1);
                }
            }
        }
    }
}
