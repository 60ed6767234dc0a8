package topo.code.javascript.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.CodeParameter;
import topo.code.model.Doc;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** Describes a route from its stack of middleware and its last function, which takes a request. */
final class JsHandlers {
    private static final int MOST_WRAPPERS = 6;
    private static final Pattern REPLY = Pattern.compile("(?:res|response|reply|(?:Next)?Response)"
            + "(?:\\s*\\.(?:status|code)\\((?:2\\d\\d|[\\w.]*(?:OK|CREATED))\\))?");

    private final JsSchemas shapes;

    JsHandlers(JsSchemas shapes) {
        this.shapes = shapes;
    }

    /** What the call that made a value was given. */
    static List<JsValue> argumentsOf(JsValue made) {
        if (made instanceof Closure function) {
            return function.maker().map(JsCall::arguments).orElse(List.of());
        }
        return made instanceof Symbolic term ? term.arguments() : List.of();
    }

    /** Whether the last layer is middleware, which hands the request to the next. */
    static boolean passesOn(List<JsValue> stack) {
        List<JsValue> layers = new JsArray(stack).flat();
        return !(JsArray.at(layers, layers.size() - 1) instanceof Closure last)
                || JsSyntax.formals(last.node()).size() > 2;
    }

    /** A function and those that it wraps, outermost first: {@code catchErrors(handler)} gives both. */
    static List<JsValue> wrapping(JsValue outermost) {
        List<JsValue> layers = new ArrayList<>(List.of(outermost));
        for (int at = 0; at < layers.size() && at < MOST_WRAPPERS; at++) {
            argumentsOf(layers.get(at)).stream()
                    .flatMap(argument -> argument.getClass() == JsObject.class
                            ? Stream.of("fn", "handler").map(argument::get)
                            : Stream.of(argument))
                    .filter(inner -> inner instanceof Closure
                            || argumentsOf(inner).stream().anyMatch(Closure.class::isInstance))
                    .reduce((earlier, later) -> later)
                    .ifPresent(layers::add);
        }
        return layers;
    }

    Handler of(List<JsValue> stack, JsCall call) {
        return of(stack, call, new RouteInputs());
    }

    Handler of(List<JsValue> stack, JsCall call, RouteInputs inputs) {
        List<JsValue> layers = new ArrayList<>(new JsArray(stack).flat());
        List<JsValue> wrapping = wrapping(layers.isEmpty() ? Symbolic.UNKNOWN : layers.remove(layers.size() - 1));
        layers.addAll(wrapping.subList(0, wrapping.size() - 1));
        readMiddleware(layers, inputs);
        typeArguments(call.node().field("type_arguments").children(), call.scope(), inputs);
        Handler handler = wrapping.get(wrapping.size() - 1) instanceof Closure function
                ? read(function, function.node(), inputs)
                : Handler.of("", Node.NONE);
        Doc above = JsSyntax.doc(call.node());
        Node method = call.node().field("function").field("property");
        Doc doc = Stream.of(Doc.above(method), above, handler.doc())
                .map(RouteDocs::of)
                .filter(each -> !each.text().isBlank())
                .findFirst()
                .orElse(handler.doc());
        return inputs.into(handler).withDoc(doc).withAuth(Middleware.auth(layers, call));
    }

    void readMiddleware(List<JsValue> layers, RouteInputs inputs) {
        layers.forEach(layer -> Middleware.read(layer, shapes, inputs));
    }

    /** Reads a function, or one branch of it. */
    Handler read(Closure function, Node code, RouteInputs inputs) {
        Node node = function.node();
        JsScope scope = function.scope();
        List<JsSyntax.Formal> formals = JsSyntax.formals(node);
        Node declared = JsSyntax.typeOf(node.parent());
        typeArguments(declared.field("type_arguments").children(), scope, inputs);
        for (JsSyntax.Formal formal : formals) {
            String type = formal.type().field("name").text();
            List<Node> arguments = formal.type().field("type_arguments").children();
            if (type.endsWith("Response") && !arguments.isEmpty()) {
                inputs.declareResponse(shapes.ofType(arguments.get(0), scope));
            } else if (type.matches("(?:\\w+\\.)?(?:Fastify)?Request")) {
                typeArguments(arguments, scope, inputs);
            }
        }
        if (!formals.isEmpty()) {
            new RequestUses(shapes, scope, code, inputs).read(formals.get(0).pattern());
        }
        replies(code, scope, inputs);
        inputs.declareResponse(shapes.ofResult(node, scope));
        return Handler.of(JsSyntax.nameOf(node), code).withDoc(JsSyntax.doc(JsSyntax.wrapped(node)));
    }

    /** Express lists path, response, body and query; Fastify names them in one type. */
    private void typeArguments(List<Node> types, JsScope scope, RouteInputs inputs) {
        List<JsonNode> schemas = new ArrayList<>(
                types.stream().map(type -> shapes.ofType(type, scope)).toList());
        JsonNode named = schemas.isEmpty() ? JsonSchemas.any() : schemas.get(0).path("properties");
        List<String> parts = List.of("Params", "Reply", "Body", "Querystring");
        if (parts.stream().anyMatch(named::has)) {
            schemas = new ArrayList<>(parts.stream().map(named::path).toList());
        }
        schemas.addAll(Collections.nCopies(parts.size(), JsonSchemas.any()));
        inputs.declare(CodeParameter.In.PATH, schemas.get(0));
        inputs.declareResponse(schemas.get(1).equals(JsonSchemas.object()) ? JsonSchemas.any() : schemas.get(1));
        inputs.declareBody(schemas.get(2).equals(JsonSchemas.object()) ? JsonSchemas.any() : schemas.get(2));
        inputs.declare(CodeParameter.In.QUERY, schemas.get(3));
    }

    /** {@code res.json(...)} and the like, outside the handling of errors. */
    private void replies(Node code, JsScope scope, RouteInputs inputs) {
        for (Node call : code.descendantsOutside(node -> node.is("catch_clause"), "call_expression")) {
            Node callee = call.field("function");
            Node value = call.field("arguments").child(0);
            if (value.exists()
                    && (callee.field("property").textIs("json")
                            || callee.field("property").textIs("send"))) {
                String sender = callee.field("object").text();
                boolean reply = REPLY.matcher(sender).matches();
                boolean failure = call.field("arguments").child(1).text().matches("(?s).*status: *[45].*");
                if (reply && !failure) {
                    inputs.declareResponse(shapes.ofExpression(value, scope));
                }
            }
        }
    }
}
