package topo.source.code.javascript.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Doc;
import topo.source.code.model.Handler;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

/** Describes a route from its stack of middleware and its last function, which takes a request. */
final class Handlers {
    private static final int MOST_WRAPPERS = 6;
    private static final Pattern REPLY = Pattern.compile("(?:res|response|reply|(?:Next)?Response)"
            + "(?:\\s*\\.(?:status|code)\\((?:2\\d\\d|[\\w.]*(?:OK|CREATED))\\))?");

    private final Shapes shapes;

    Handlers(Shapes shapes) {
        this.shapes = shapes;
    }

    /** What the call that made a value was given. */
    static List<Value> argumentsOf(Value made) {
        if (made instanceof Closure function) {
            return function.maker().map(Call::arguments).orElse(List.of());
        }
        return made instanceof Term term ? term.arguments() : List.of();
    }

    /** Whether the last layer is middleware, which hands the request to the next. */
    static boolean passesOn(List<Value> stack) {
        List<Value> layers = new Items(stack).flat();
        return !(Items.at(layers, layers.size() - 1) instanceof Closure last)
                || Syntax.formals(last.node()).size() > 2;
    }

    /** A function and those that it wraps, outermost first: {@code catchErrors(handler)} gives both. */
    static List<Value> wrapping(Value outermost) {
        List<Value> layers = new ArrayList<>(List.of(outermost));
        for (int at = 0; at < layers.size() && at < MOST_WRAPPERS; at++) {
            argumentsOf(layers.get(at)).stream()
                    .flatMap(argument -> argument.getClass() == Bag.class
                            ? Stream.of("fn", "handler").map(argument::get)
                            : Stream.of(argument))
                    .filter(inner -> inner instanceof Closure
                            || argumentsOf(inner).stream().anyMatch(Closure.class::isInstance))
                    .reduce((earlier, later) -> later)
                    .ifPresent(layers::add);
        }
        return layers;
    }

    Handler of(List<Value> stack, Call call) {
        return of(stack, call, new Inputs());
    }

    Handler of(List<Value> stack, Call call, Inputs inputs) {
        List<Value> layers = new ArrayList<>(new Items(stack).flat());
        List<Value> wrapping = wrapping(layers.isEmpty() ? Term.UNKNOWN : layers.remove(layers.size() - 1));
        layers.addAll(wrapping.subList(0, wrapping.size() - 1));
        readMiddleware(layers, inputs);
        typeArguments(call.node().field("type_arguments").children(), call.scope(), inputs);
        Handler handler = wrapping.get(wrapping.size() - 1) instanceof Closure function
                ? read(function, function.node(), inputs)
                : Handler.of("", Node.NONE);
        Doc above = Syntax.doc(call.node());
        Node method = call.node().field("function").field("property");
        Doc doc = Stream.of(Doc.above(method), above, handler.doc())
                .map(RouteDocs::of)
                .filter(each -> !each.text().isBlank())
                .findFirst()
                .orElse(handler.doc());
        return inputs.into(handler).withDoc(doc).withAuth(Middleware.auth(layers, call));
    }

    void readMiddleware(List<Value> layers, Inputs inputs) {
        layers.forEach(layer -> Middleware.read(layer, shapes, inputs));
    }

    /** Reads a function, or one branch of it. */
    Handler read(Closure function, Node code, Inputs inputs) {
        Node node = function.node();
        Scope scope = function.scope();
        List<Syntax.Formal> formals = Syntax.formals(node);
        Node declared = Syntax.typeOf(node.parent());
        typeArguments(declared.field("type_arguments").children(), scope, inputs);
        for (Syntax.Formal formal : formals) {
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
        return Handler.of(Syntax.nameOf(node), code).withDoc(Syntax.doc(Syntax.wrapped(node)));
    }

    /** Express lists path, response, body and query; Fastify names them in one type. */
    private void typeArguments(List<Node> types, Scope scope, Inputs inputs) {
        List<JsonNode> schemas = new ArrayList<>(
                types.stream().map(type -> shapes.ofType(type, scope)).toList());
        JsonNode named = schemas.isEmpty() ? Schemas.any() : schemas.get(0).path("properties");
        List<String> parts = List.of("Params", "Reply", "Body", "Querystring");
        if (parts.stream().anyMatch(named::has)) {
            schemas = new ArrayList<>(parts.stream().map(named::path).toList());
        }
        schemas.addAll(Collections.nCopies(parts.size(), Schemas.any()));
        inputs.declare(Parameter.In.PATH, schemas.get(0));
        inputs.declareResponse(schemas.get(1).equals(Schemas.object()) ? Schemas.any() : schemas.get(1));
        inputs.declareBody(schemas.get(2).equals(Schemas.object()) ? Schemas.any() : schemas.get(2));
        inputs.declare(Parameter.In.QUERY, schemas.get(3));
    }

    /** {@code res.json(...)} and the like, outside the handling of errors. */
    private void replies(Node code, Scope scope, Inputs inputs) {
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
