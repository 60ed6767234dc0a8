package topo.code.javascript;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.base.text.Prose;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.model.CodeParameter;
import topo.code.model.Doc;
import topo.code.model.Function;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** A function's parameters and result, from its types, else from JSDoc, else from its defaults and its code. */
final class JsSignatures {
    private static final Map<String, String> METHODS_OF = Map.of(
            "string", "toLowerCase|toUpperCase|trim|split|startsWith|endsWith|replace|replaceAll|charAt|padStart|match",
            "array", "map|filter|forEach|reduce|join|push|some|every|flatMap",
            "number", "toFixed|toPrecision");

    private final JsSchemas shapes;

    JsSignatures(JsSchemas shapes) {
        this.shapes = shapes;
    }

    Function of(String name, String call, Function.Visibility visibility, Closure function, Node declaration) {
        Node node = function.node();
        Node commented = JsSyntax.commented(declaration);
        Doc doc = Doc.above(commented);
        String comment = commented.comments().stream().map(Node::text).collect(Collectors.joining());
        List<CodeParameter> parameters = new ArrayList<>();
        List<String> documented = doc.parameters().keySet().stream()
                .filter(key -> !key.contains("."))
                .toList();
        for (JsSyntax.Formal formal : JsSyntax.formals(node)) {
            int at = parameters.size();
            String unnamed = at < documented.size() ? documented.get(at) : at == 0 ? "options" : "options" + (at + 1);
            String own = formal.name().isEmpty() ? unnamed : formal.name();
            CodeParameter parameter = parameter(own, formal, function, doc);
            boolean bracketed = comment.contains(" [" + own + "]")
                    || comment.contains(" [" + own + "=")
                    || parameter.type().endsWith("=");
            parameters.add(parameter.required(!formal.isOptional() && !bracketed));
        }
        String written = node.field("return_type").child(0).text();
        boolean fromDoc = written.isEmpty() && !doc.returns().type().isEmpty();
        return new Function(
                name,
                call,
                doc.has("internal") || doc.has("private") ? Function.Visibility.INTERNAL : visibility,
                parameters,
                fromDoc ? doc.returns().type() : Prose.oneLine(written),
                fromDoc
                        ? shapes.ofDocType(doc.returns().type(), function.scope())
                        : shapes.ofResult(node, function.scope()),
                doc,
                (declaration.field("name").exists() ? declaration.field("name") : declaration).place(),
                node);
    }

    private CodeParameter parameter(String name, JsSyntax.Formal formal, Closure function, Doc doc) {
        CodeParameter parameter = CodeParameter.of(name, CodeParameter.In.ARGUMENT);
        String documented = doc.parameter(name).type();
        if (formal.type().exists()) {
            parameter = parameter.typed(
                    Prose.oneLine(formal.type().text()), shapes.ofType(formal.type(), function.scope()));
        } else if (!documented.isEmpty()) {
            parameter = parameter.typed(
                    documented,
                    withFields(shapes.ofDocType(documented, function.scope()), name, doc, function.scope()));
        } else if (formal.pattern().is("object_pattern")) {
            parameter = parameter.inferredAs(destructured(formal.pattern(), function.scope()));
        } else if (formal.isRest() || formal.pattern().is("array_pattern")) {
            parameter = parameter.inferredAs(JsonSchemas.array(JsonSchemas.any()));
        }
        if (formal.initial().exists()) {
            parameter = parameter.withDefault(
                    JsonSchemas.literal(formal.initial().text()).orElse(null));
        }
        return parameter.schema().isEmpty() && parameter.type().isEmpty()
                ? parameter.inferredAs(fromUse(name, function.node()))
                : parameter;
    }

    /** JSDoc lists an object's fields as {@code options.limit}. */
    private ObjectNode withFields(ObjectNode schema, String name, Doc doc, JsScope scope) {
        doc.parameters().forEach((key, entry) -> {
            if (key.startsWith(name + ".") && key.indexOf('.', name.length() + 1) < 0) {
                JsonSchemas.property(
                        schema,
                        key.substring(name.length() + 1),
                        JsonSchemas.described(shapes.ofDocType(entry.type(), scope), entry.text()),
                        false);
            }
        });
        return schema;
    }

    private ObjectNode destructured(Node pattern, JsScope scope) {
        ObjectNode object = JsonSchemas.object();
        JsSyntax.parts(pattern).stream()
                .filter(part -> !part.key().isEmpty())
                .forEach(part ->
                        JsonSchemas.property(object, part.key(), shapes.ofExpression(part.initial(), scope), false));
        return object;
    }

    private static ObjectNode fromUse(String name, Node function) {
        for (Node call : function.descendants("call_expression")) {
            Node callee = call.field("function");
            if (callee.textIs(name)) {
                return JsonSchemas.opaque("function");
            }
            if (callee.field("object").textIs(name)) {
                for (Map.Entry<String, String> type : METHODS_OF.entrySet()) {
                    if (callee.field("property").text().matches(type.getValue())) {
                        return type.getKey().equals("array")
                                ? JsonSchemas.array(JsonSchemas.any())
                                : JsonSchemas.of(type.getKey());
                    }
                }
            }
        }
        return JsonSchemas.any();
    }
}
