package topo.source.code.javascript.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Handle;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Link;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.syntax.Node;

/** Gives values to names, patterns and properties. */
final class Bindings {
    private final Flow flow;

    Bindings(Flow flow) {
        this.flow = flow;
    }

    void declare(Node pattern, Value value, Scope scope) {
        if (pattern.is("object_pattern")) {
            Set<String> taken = new HashSet<>();
            for (Syntax.Part part : Syntax.parts(pattern)) {
                taken.add(part.key());
                Value picked = part.key().isEmpty() ? rest(value, taken) : pick(value, part.key());
                declare(part.target(), orDefault(picked, part.initial(), scope), scope);
            }
        } else if (pattern.is("array_pattern")) {
            List<Node> elements = pattern.children();
            for (int at = 0; at < elements.size(); at++) {
                Node element = elements.get(at);
                boolean rest = element.is("rest_pattern");
                declare(element, rest ? tail(Items.of(value), at) : value.get(String.valueOf(at)), scope);
            }
        } else if (pattern.is("assignment_pattern")) {
            declare(pattern.field("left"), orDefault(value, pattern.field("right"), scope), scope);
        } else if (pattern.is("rest_pattern")) {
            declare(pattern.child(0), value, scope);
        } else {
            scope.declare(pattern.text(), value.equals(Term.UNKNOWN) ? Term.named(pattern.text(), pattern) : value);
        }
    }

    Value assign(Node left, Value value, Scope scope) {
        Node target = Syntax.bare(left);
        if (target.is("member_expression", "subscript_expression")) {
            String key = Expressions.key(target, scope, flow);
            if (flow.evaluate(target.field("object"), scope) instanceof Bag owner) {
                if (key.contains(Text.HOLE)) {
                    owner.open();
                } else if (target.textIs("module.exports")) {
                    owner.put(key, value);
                } else {
                    owner.assign(key, value);
                }
            }
        } else if (target.is("identifier")) {
            scope.assign(target.text(), value);
        } else {
            declare(target, value, scope);
        }
        return value;
    }

    /** The default takes the place of {@code undefined}, and of a setting that is not known. */
    Value orDefault(Value value, Node initial, Scope scope) {
        if (!initial.exists() || (value.isKnown() && !value.equals(Scalar.NOTHING))) {
            return value;
        }
        Value fallback = flow.evaluate(initial, scope);
        if (value.isKnown()) {
            return fallback;
        }
        return value instanceof Term && (fallback instanceof Text || fallback instanceof Handle)
                ? Value.either(value, fallback)
                : value;
    }

    static Items tail(List<Value> values, int from) {
        return new Items(values.subList(Math.min(from, values.size()), values.size()));
    }

    private static Value pick(Value owner, String key) {
        if (owner instanceof Link) {
            return new Link(() -> Link.follow(owner).get(key));
        }
        return key.equals("default") && owner instanceof Bag bag ? bag.find(key).orElse(owner) : owner.get(key);
    }

    private static Value rest(Value owner, Set<String> taken) {
        if (!(owner instanceof Bag)) {
            return Term.UNKNOWN;
        }
        Bag rest = new Bag();
        owner.entries().forEach((key, value) -> {
            if (!taken.contains(key)) {
                rest.put(key, value);
            }
        });
        return rest;
    }
}
