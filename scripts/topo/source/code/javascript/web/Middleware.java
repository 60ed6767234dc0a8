package topo.source.code.javascript.web;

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
import topo.source.code.javascript.schema.Fields;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Auth;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;
import topo.text.Names;
import topo.text.Prose;

/** What the layers before a handler tell: who may call it, and what it must be sent. */
final class Middleware {
    private static final Pattern NO_GUARD = Pattern.compile("(?i)initialize|limit|csrf|cors|error|\\.session\\(\\)");
    private static final Pattern GUARD = Pattern.compile("(?i)(?:require|ensure|check|verify|is|must_?be|validated?)"
            + "\\w*?(?:admin|user|login|logged|session|access|scope|privilege)s?(?:In)?\\b|authed");
    private static final Map<String, Parameter.In> PLACES = Map.of(
            "query", Parameter.In.QUERY,
            "params", Parameter.In.PATH,
            "param", Parameter.In.PATH,
            "headers", Parameter.In.HEADER,
            "header", Parameter.In.HEADER);

    private Middleware() {}

    /** The layers that ask for a user, as the code names them. */
    static List<String> auth(List<Value> layers, Call call) {
        List<Node> written = Syntax.arguments(call.node());
        List<String> hints = new ArrayList<>();
        for (Value layer : new Items(layers).flat()) {
            int at =
                    written.size() == call.arguments().size() ? call.arguments().indexOf(layer) : -1;
            boolean named = at >= 0 && written.get(at).is("member_expression", "call_expression", "identifier");
            Node code = named ? written.get(at) : Node.NONE;
            // In catchErrors(auth.jwt), the guard is the function that is wrapped.
            Node inner = Handlers.wrapping(layer).size() > 1 && !call.name().isEmpty()
                    ? code.field("arguments").child(0)
                    : Node.NONE;
            Stream.of(code.text(), label(layer), Syntax.isFunction(inner) ? "" : inner.text())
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
        return (Auth.isHint(name) || GUARD.matcher(name).find())
                && !NO_GUARD.matcher(code).find()
                && !name.matches("(?i).*(?:rout(?:er|es)|validat(?:or|ion)\\b.*|controller\\..*)");
    }

    private static String label(Value layer) {
        if (layer instanceof Closure function) {
            return function.maker().map(call -> call.node().text()).orElseGet(() -> Syntax.nameOf(function.node()));
        }
        return layer instanceof Term term ? (term.isCall() ? term.node().text() : term.path()) : "";
    }

    /** Reads {@code validate({body, query})}, {@code validateBody(schema)}, express-validator's chains and multer. */
    static void read(Value layer, Shapes shapes, Inputs inputs) {
        if (layer instanceof Term term && term.module().startsWith("express-validator")) {
            chain(term, inputs);
        } else if (layer instanceof Term term && term.module().equals("multer")) {
            term.argument(0).string().ifPresent(inputs::upload);
        } else {
            List<Value> arguments = Handlers.argumentsOf(layer);
            String name =
                    label(layer).replaceFirst("(?s)\\(.*", "") + " " + String.join(" ", new Items(arguments).strings());
            Optional<Parameter.In> named = Names.words(name).stream()
                    .flatMap(word -> Stream.ofNullable(PLACES.get(word)))
                    .findFirst();
            for (Value argument : new Items(arguments).flat()) {
                if (argument instanceof Term term && term.module().startsWith("express-validator")) {
                    chain(term, inputs);
                } else if (!(argument instanceof Closure)
                        && (!(argument instanceof ProjectClass)
                                || name.toLowerCase(Locale.ROOT).contains("valid"))) {
                    schema(shapes.ofValue(argument), named, inputs);
                }
            }
        }
    }

    private static void schema(ObjectNode schema, Optional<Parameter.In> named, Inputs inputs) {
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
                default -> inputs.declare(PLACES.getOrDefault(key, Parameter.In.QUERY), part);
            }
        });
        if (plain && parts.isEmpty()) {
            named.ifPresentOrElse(in -> inputs.declare(in, schema), () -> inputs.declareBody(schema));
        }
    }

    private static void chain(Term last, Inputs inputs) {
        List<Term> steps = last.chain().stream().filter(Term::isCall).toList();
        ObjectNode schema = Schemas.any();
        for (Term step : steps) {
            schema = switch (step.name()) {
                case "isInt", "toInt" -> Schemas.integer();
                case "isFloat", "isNumeric" -> Schemas.number();
                case "isBoolean", "toBoolean" -> Schemas.bool();
                case "isString", "trim", "isLength" -> schema.isEmpty() ? Schemas.string() : schema;
                case "isEmail" -> Schemas.string("email");
                case "isUUID" -> Schemas.string("uuid");
                case "isArray" -> Schemas.array(Schemas.any());
                case "isIn" -> Fields.choices(step.argument(0));
                default -> schema;
            };
        }
        boolean required = steps.stream().noneMatch(step -> step.name().equals("optional"));
        for (String name :
                steps.isEmpty() ? List.<String>of() : steps.get(0).argument(0).strings()) {
            ObjectNode object = Schemas.property(Schemas.object(), name, schema, required);
            if (!name.contains(".")) {
                Optional.ofNullable(PLACES.get(steps.get(0).name()))
                        .ifPresentOrElse(in -> inputs.declare(in, object), () -> inputs.declareBody(object));
            }
        }
    }
}
