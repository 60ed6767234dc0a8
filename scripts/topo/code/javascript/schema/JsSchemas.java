package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Expansion;
import topo.code.model.JsonSchemas;
import topo.code.model.Unstated;
import topo.code.syntax.Node;

/** The front door to schemas: of a written type, of a value that describes data, and of an expression. */
public final class JsSchemas {
    private final JsInterpreter flow;
    private final Expansion expansion = new Expansion();
    private final Map<JsValue, ObjectNode> byName = new HashMap<>();
    private final Decorators decorators;
    private final TypeScriptTypes types = new TypeScriptTypes(this);
    private final ClassShapes classes = new ClassShapes(this);
    private final Validators validators;

    /** Hears of each aspect of a validator's schema that the code does not show, and may mark the schema. */
    @FunctionalInterface
    public interface Doubts {
        void note(Node at, Unstated aspect, ObjectNode schema);
    }

    public JsSchemas(JsInterpreter flow) {
        this(flow, (at, aspect, schema) -> {});
    }

    public JsSchemas(JsInterpreter flow, Doubts doubts) {
        this.validators = new Validators(this, doubts);
        this.flow = flow;
        this.decorators = new Decorators(flow);
    }

    public Decorators decorators() {
        return decorators;
    }

    public JsInterpreter flow() {
        return flow;
    }

    /** A TypeScript type; nothing is known of {@link Node#NONE}. */
    public ObjectNode ofType(Node type, JsScope scope) {
        JsValue named = type.is("type_identifier") ? scope.type(type.text()) : Symbolic.UNKNOWN;
        if (!named.isKnown()) {
            return types.schema(type, scope);
        }
        return JsonSchemas.copy(byName.computeIfAbsent(named, any -> types.schema(type, scope)));
    }

    /** A type inside another, where how far it is opened depends on what is around it. */
    ObjectNode ofInnerType(Node type, JsScope scope) {
        return types.schema(type, scope);
    }

    /** A type as JSDoc writes it. */
    public ObjectNode ofDocType(String type, JsScope scope) {
        return DocTypes.schema(type, name -> types.named(name, List.of(), scope));
    }

    /** A validator, a JSON Schema literal, a class, {@code [Class]} or a constructor such as {@code String}. */
    public ObjectNode ofValue(JsValue value) {
        if (value instanceof ProjectClass type) {
            return expansion.of(type, type.name(), () -> classes.schema(type, type.scope()));
        }
        if (value instanceof JsArray) {
            return JsonSchemas.array(value.get("0") instanceof JsArray ? JsonSchemas.any() : ofValue(value.get("0")));
        }
        if (value instanceof Closure lazy
                && lazy.node().is("arrow_function")
                && JsSyntax.formals(lazy.node()).size() < 2) {
            JsValue inner = flow.evaluate(lazy.node().field("body"), lazy.scope());
            return inner instanceof Closure ? JsonSchemas.any() : expansion.of(lazy.node(), "", () -> ofValue(inner));
        }
        return value instanceof Symbolic term && term.module().startsWith("@nestjs")
                ? classes.mapped(term)
                : validators.schema(value);
    }

    /** The validator of an object, or a plain object of validators. */
    public ObjectNode ofFields(JsValue fields) {
        return validators.object(fields);
    }

    /** The type that an expression plainly has: that of a literal, a cast or an operator. */
    public ObjectNode ofExpression(Node expression, JsScope scope) {
        return JsInference.of(expression, type -> ofType(type, scope));
    }

    /** What a function returns, by its declared type or else by its return statements. */
    public ObjectNode ofResult(Node function, JsScope scope) {
        Node declared = function.field("return_type");
        if (declared.exists()) {
            return declared.is("type_annotation") ? ofType(declared.child(0), scope) : JsonSchemas.bool();
        }
        List<Node> results = JsInference.results(function);
        return results.isEmpty()
                ? JsonSchemas.any()
                : JsonSchemas.union(results.stream()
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
