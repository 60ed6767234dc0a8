package topo.code.python.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.effects.MethodBranches;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.Decorator;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Bound;
import topo.code.syntax.Node;

/** What the body and decorators of a Flask or Django view tell of its request. */
final class Views {
    static final List<String> VERBS = List.of("get", "post", "put", "patch", "delete");
    private static final Pattern SOURCE = Pattern.compile("(?:\\w+\\.)?request\\.(\\w+)(?:\\([^()]*\\))?");
    private static final Pattern REFUSAL =
            Pattern.compile("(?:abort\\(|status=|status_code=)405\\b|HTTP_405|(?:Method|Response)NotAllowed"
                    + "|METHOD_NOT_ALLOWED|_method_not_allowed");
    private static final Pattern CONVERTER = Pattern.compile("<(int|float|uuid)(?:\\([^)]*\\))?:(\\w+)>");
    private static final Map<String, In> PLACES =
            table(Map.of(In.QUERY, "args GET query_params", In.HEADER, "headers", In.COOKIE, "cookies COOKIES"));
    private static final Map<String, String> BODIES = table(
            Map.of(Handler.JSON, "json get_json data", Handler.FORM, "form POST", Handler.MULTIPART, "files FILES"));

    private Views() {}

    /** Each of the names of a row, with what the row is for. */
    private static <T> Map<String, T> table(Map<T, String> rows) {
        Map<String, T> table = new HashMap<>();
        rows.forEach((value, names) -> List.of(names.split(" ")).forEach(name -> table.put(name, value)));
        return Map.copyOf(table);
    }

    /** The function behind an endpoint, also through a wrapper such as {@code login_required(view)}. */
    static Optional<PyFunction> function(PyValue endpoint) {
        if (endpoint instanceof PyCall wrapper && !(wrapper.callee() instanceof PyClass)) {
            return function(wrapper.arguments().get(0));
        }
        return Optional.ofNullable(
                endpoint instanceof Bound bound
                        ? bound.function()
                        : endpoint instanceof PyFunction function ? function : null);
    }

    static List<String> auth(List<Decorator> decorators) {
        return decorators.stream()
                .filter(each -> !each.code().text().contains("AllowAny"))
                .filter(each -> AuthNames.isHint(
                        each.name().equals("method_decorator") ? each.code().text() : each.name()))
                .map(each -> Prose.cut(Prose.oneLine(each.code().text()), 60))
                .toList();
    }

    /** The path variables whose converter gives a type: {@code <int:id>}. */
    static List<CodeParameter> converted(String rule) {
        return CONVERTER
                .matcher(rule)
                .results()
                .map(match -> CodeParameter.of(match.group(2), In.PATH)
                        .typed(
                                match.group(1),
                                switch (match.group(1)) {
                                    case "int" -> JsonSchemas.integer();
                                    case "float" -> JsonSchemas.number();
                                    default -> JsonSchemas.string("uuid");
                                }))
                .toList();
    }

    /** The properties of an object as parameters. */
    static List<CodeParameter> parameters(JsonNode object, In in) {
        List<String> required = Json.texts(object.path("required"));
        return object.path("properties").properties().stream()
                .map(each -> CodeParameter.of(each.getKey(), in)
                        .typed("", each.getValue())
                        .required(required.contains(each.getKey()))
                        .described(each.getValue().path("description").asText()))
                .toList();
    }

    /** Whether a method exists only to answer that it is not allowed. */
    static boolean refuses(PyValue method) {
        return function(method)
                .map(function -> function.node().field("body").children().stream()
                        .filter(statement -> !statement.child(0).is("string"))
                        .findFirst()
                        .filter(first -> first.is("expression_statement", "raise_statement", "return_statement")
                                && REFUSAL.matcher(first.text()).find())
                        .isPresent())
                .orElse(false);
    }

    static boolean hasBody(String method) {
        return method.regionMatches(true, 0, "P", 0, 1);
    }

    /** A handler with the keys that the function reads from the request. */
    static Handler handler(PyFunction function, String method) {
        Handler handler = Handler.of(function.fullName(), function.node())
                .withDoc(function.doc())
                .withAuth(auth(function.decorators()));
        Map<String, String> aliases = new HashMap<>();
        ObjectNode body = JsonSchemas.object();
        String mediaType = "";
        Set<Node> skipped = MethodBranches.skipped(function.node(), method);
        for (Node node : function.node()
                .field("body")
                .descendantsOutside(skipped::contains, "assignment", "call", "subscript", "attribute")) {
            if (node.is("assignment")) {
                Node right = node.field("right");
                aliases.put(node.field("left").text(), source(right.is("boolean_operator") ? right.child(0) : right));
                continue;
            }
            String sentAs = BODIES.getOrDefault(source(node), "");
            mediaType = sentAs.isEmpty() || mediaType.equals(Handler.MULTIPART) ? mediaType : sentAs;
            Node owner = node.is("call") ? node.field("function").field("object") : node.field("value");
            String source = owner.is("identifier") ? aliases.getOrDefault(owner.text(), "") : source(owner);
            for (CodeParameter key :
                    source.isEmpty() ? List.<CodeParameter>of() : key(node, PLACES.getOrDefault(source, In.QUERY))) {
                if (PLACES.containsKey(source)) {
                    handler = handler.withParameters(List.of(key));
                } else if (BODIES.containsKey(source)) {
                    JsonSchemas.property(
                            body,
                            key.name(),
                            source.equalsIgnoreCase("files") ? JsonSchemas.string("binary") : JsonSchemas.any(),
                            key.required());
                }
            }
        }
        return hasBody(method) && !mediaType.isEmpty() ? handler.withBody(body, mediaType) : handler;
    }

    /** {@code args} for {@code request.args}. */
    private static String source(Node node) {
        if (node.end() - node.start() > 80) {
            return "";
        }
        Matcher source = SOURCE.matcher(node.text());
        return source.matches() ? source.group(1) : "";
    }

    /** What {@code x["key"]} or {@code x.get("key", default)} reads. */
    private static List<CodeParameter> key(Node node, In in) {
        String method = node.field("function").field("attribute").text();
        Node arguments = node.field("arguments");
        Optional<JsonNode> name =
                JsonSchemas.literal((node.is("call") ? arguments.child(0) : node.field("subscript")).text());
        if (name.isEmpty()
                || !name.get().isTextual()
                || !method.matches("|get|getlist")
                || node.fieldName().equals("left")) {
            return List.of();
        }
        CodeParameter key = CodeParameter.of(name.get().asText(), in).required(node.is("subscript"));
        Optional<JsonNode> fallback =
                JsonSchemas.literal(arguments.child(1).text().replaceFirst("^default\\s*=", ""));
        String cast = node.parent().parent().field("function").text() + " "
                + arguments.child(-1).text();
        key = fallback.isPresent() ? key.withDefault(fallback.get()) : key.inferredAs(JsonSchemas.string());
        if (cast.matches("(?s)(int|float) .*|.* type=(int|float)")) {
            key = key.inferredAs(
                    cast.startsWith("int ") || cast.endsWith("=int") ? JsonSchemas.integer() : JsonSchemas.number());
        }
        return List.of(method.equals("getlist") ? key.inferredAs(JsonSchemas.array(JsonSchemas.string())) : key);
    }
}
