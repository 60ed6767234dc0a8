package topo.source.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Expansion;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

/** The front door to schemas: of a written type, of a value that describes data, and of an expression. */
public final class Shapes {
    private final Flow flow;
    private final Expansion expansion = new Expansion();
    private final Map<Value, ObjectNode> byName = new HashMap<>();
    private final Decorators decorators;
    private final Types types = new Types(this);
    private final ClassShapes classes = new ClassShapes(this);
    private final Validators validators = new Validators(this);

    public Shapes(Flow flow) {
        this.flow = flow;
        this.decorators = new Decorators(flow);
    }

    public Decorators decorators() {
        return decorators;
    }

    public Flow flow() {
        return flow;
    }

    /** A TypeScript type; nothing is known of {@link Node#NONE}. */
    public ObjectNode ofType(Node type, Scope scope) {
        Value named = type.is("type_identifier") ? scope.type(type.text()) : Term.UNKNOWN;
        if (!named.isKnown()) {
            return types.schema(type, scope);
        }
        return Schemas.copy(byName.computeIfAbsent(named, any -> types.schema(type, scope)));
    }

    /** A type inside another, where how far it is opened depends on what is around it. */
    ObjectNode ofInnerType(Node type, Scope scope) {
        return types.schema(type, scope);
    }

    /** A type as JSDoc writes it. */
    public ObjectNode ofDocType(String type, Scope scope) {
        return DocTypes.schema(type, name -> types.named(name, List.of(), scope));
    }

    /** A validator, a JSON Schema literal, a class, {@code [Class]} or a constructor such as {@code String}. */
    public ObjectNode ofValue(Value value) {
        if (value instanceof ProjectClass type) {
            return expansion.of(type, type.name(), () -> classes.schema(type, type.scope()));
        }
        if (value instanceof Items) {
            return Schemas.array(value.get("0") instanceof Items ? Schemas.any() : ofValue(value.get("0")));
        }
        if (value instanceof Closure lazy
                && lazy.node().is("arrow_function")
                && Syntax.formals(lazy.node()).size() < 2) {
            Value inner = flow.evaluate(lazy.node().field("body"), lazy.scope());
            return inner instanceof Closure ? Schemas.any() : expansion.of(lazy.node(), "", () -> ofValue(inner));
        }
        return value instanceof Term term && term.module().startsWith("@nestjs")
                ? classes.mapped(term)
                : validators.schema(value);
    }

    /** The type that an expression plainly has: that of a literal, a cast or an operator. */
    public ObjectNode ofExpression(Node expression, Scope scope) {
        return Inference.of(expression, type -> ofType(type, scope));
    }

    /** What a function returns, by its declared type or else by its return statements. */
    public ObjectNode ofResult(Node function, Scope scope) {
        Node declared = function.field("return_type");
        if (declared.exists()) {
            return declared.is("type_annotation") ? ofType(declared.child(0), scope) : Schemas.bool();
        }
        List<Node> results = Inference.results(function);
        return results.isEmpty()
                ? Schemas.any()
                : Schemas.union(results.stream()
                        .map(result -> ofExpression(result, scope))
                        .toList());
    }

    Expansion expansion() {
        return expansion;
    }

    ClassShapes classes() {
        return classes;
    }
}
