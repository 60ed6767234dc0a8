package topo.code.javascript.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.schema.ObjectSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Symbolic;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** What the layers before a handler tell: who may call it, and what it must be sent. */
final class Middleware {
    private static final Pattern NO_GUARD = Pattern.compile("(?i)initialize|limit|csrf|cors|error|\\.session\\(\\)");
    private static final Pattern GUARD = Pattern.compile("(?i)(?:require|ensure|check|verify|is|must_?be|validated?)"
            + "\\w*?(?:admin|user|login|logged|session|access|scope|privilege)s?(?:In)?\\b|authed");
    private static final Map<String, CodeParameter.In> PLACES = Map.of(
            "query", CodeParameter.In.QUERY,
            "params", CodeParameter.In.PATH,
            "param", CodeParameter.In.PATH,
            "headers", CodeParameter.In.HEADER,
            "header", CodeParameter.In.HEADER);

    private Middleware() {}

    /** The layers that ask for a user, as the code names them. */
    static List<String> auth(List<JsValue> layers, JsCall call) {
        List<Node> written = JsSyntax.arguments(call.node());
        List<String> hints = new ArrayList<>();
        for (JsValue layer : new JsArray(layers).flat()) {
            int at =
                    written.size() == call.arguments().size() ? call.arguments().indexOf(layer) : -1;
            boolean named = at >= 0 && written.get(at).is("member_expression", "call_expression", "identifier");
            Node code = named ? written.get(at) : Node.NONE;
            // In catchErrors(auth.jwt), the guard is the function that is wrapped.
            Node inner = JsHandlers.wrapping(layer).size() > 1 && !call.name().isEmpty()
                    ? code.field("arguments").child(0)
                    : Node.NONE;
            Stream.of(code.text(), label(layer), JsSyntax.isFunction(inner) ? "" : inner.text())
                    .map(text -> Prose.cut(Prose.oneLine(text), 60))
                    .filter(Middleware::isGuard)
                    .findFirst()
                    .ifPresent(hints::add);
        }
        return hints;
    }

    /** Only the name counts: {@code validate(auth.login)} checks a body. */
    private static boolean isGuard(String code) {
        String name = code.replaceFirst("\\(.*", "");
        return (AuthNames.isHint(name) || GUARD.matcher(name).find())
                && !NO_GUARD.matcher(code).find()
                && !name.matches("(?i).*(?:rout(?:er|es)|validat(?:or|ion)\\b.*|controller\\..*)");
    }

    private static String label(JsValue layer) {
        if (layer instanceof Closure function) {
            return function.maker().map(call -> call.node().text()).orElseGet(() -> JsSyntax.nameOf(function.node()));
        }
        return layer instanceof Symbolic term ? (term.isCall() ? term.node().text() : term.path()) : "";
    }

    /** Reads {@code validate({body, query})}, {@code validateBody(schema)}, express-validator's chains and multer. */
    static void read(JsValue layer, JsSchemas shapes, RouteInputs inputs) {
        if (layer instanceof Symbolic term && term.module().startsWith("express-validator")) {
            chain(term, inputs);
        } else if (layer instanceof Symbolic term && term.module().equals("multer")) {
            term.argument(0).string().ifPresent(inputs::upload);
        } else {
            List<JsValue> arguments = JsHandlers.argumentsOf(layer);
            String name = label(layer).replaceFirst("(?s)\\(.*", "") + " "
                    + String.join(" ", new JsArray(arguments).strings());
            Optional<CodeParameter.In> named = Names.words(name).stream()
                    .flatMap(word -> Stream.ofNullable(PLACES.get(word)))
                    .findFirst();
            for (JsValue argument : new JsArray(arguments).flat()) {
                if (argument instanceof Symbolic term && term.module().startsWith("express-validator")) {
                    chain(term, inputs);
                } else if (!(argument instanceof Closure)
                        && (!(argument instanceof ProjectClass)
                                || name.toLowerCase(Locale.ROOT).contains("valid"))) {
                    schema(shapes.ofValue(argument), named, inputs);
                }
            }
        }
    }

    private static void schema(ObjectNode schema, Optional<CodeParameter.In> named, RouteInputs inputs) {
        Map<String, JsonNode> parts = new LinkedHashMap<>();
        schema.path("properties")
                .properties()
                .forEach(part -> parts.put(part.getKey().replaceFirst("Schema$", ""), part.getValue()));
        boolean plain = !parts.isEmpty();
        parts.entrySet()
                .removeIf(part -> !part.getValue().has("properties")
                        || !(PLACES.containsKey(part.getKey()) || part.getKey().matches("body|response")));
        parts.forEach((key, part) -> {
            switch (key) {
                case "body" -> inputs.declareBody(part);
                case "response" -> inputs.declareResponse(part);
                default -> inputs.declare(PLACES.getOrDefault(key, CodeParameter.In.QUERY), part);
            }
        });
        if (plain && parts.isEmpty()) {
            named.ifPresentOrElse(in -> inputs.declare(in, schema), () -> inputs.declareBody(schema));
        }
    }

    private static void chain(Symbolic last, RouteInputs inputs) {
        List<Symbolic> steps = last.chain().stream().filter(Symbolic::isCall).toList();
        ObjectNode schema = JsonSchemas.any();
        for (Symbolic step : steps) {
            schema = switch (step.name()) {
                case "isInt", "toInt" -> JsonSchemas.integer();
                case "isFloat", "isNumeric" -> JsonSchemas.number();
                case "isBoolean", "toBoolean" -> JsonSchemas.bool();
                case "isString", "trim", "isLength" -> schema.isEmpty() ? JsonSchemas.string() : schema;
                case "isEmail" -> JsonSchemas.string("email");
                case "isUUID" -> JsonSchemas.string("uuid");
                case "isArray" -> JsonSchemas.array(JsonSchemas.any());
                case "isIn" -> ObjectSchemas.choices(step.argument(0));
                default -> schema;
            };
        }
        boolean required = steps.stream().noneMatch(step -> step.name().equals("optional"));
        for (String name :
                steps.isEmpty() ? List.<String>of() : steps.get(0).argument(0).strings()) {
            ObjectNode object = JsonSchemas.property(JsonSchemas.object(), name, schema, required);
            if (!name.contains(".")) {
                Optional.ofNullable(PLACES.get(steps.get(0).name()))
                        .ifPresentOrElse(in -> inputs.declare(in, object), () -> inputs.declareBody(object));
            }
        }
    }
}
