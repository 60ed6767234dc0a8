package topo.code.rust;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.RoutePaths;
import topo.code.syntax.Node;

/** Reads a handler from its extractors, which axum and actix-web name alike, and from what it replies. */
final class RustHandlers {
    private static final Pattern EXTRACTOR = Pattern.compile(
            "(?:[A-Z]\\w*)?(Path|Query|Json|Form|Header)(?:Body|Params?|Extractor)?|Multipart|Bytes|Payload|String");
    private static final Pattern CALLER =
            Pattern.compile("\\b(?:Claims|Identity|Session|\\w*(?:Logged|Admin)\\w*|\\w*User(?:View)?)\\b");
    private static final int DEEPEST = 4;

    private final RustProgram program;

    RustHandlers(RustProgram program) {
        this.program = program;
    }

    /** The path tells the names of a tuple's parts. */
    Handler read(Node function, String path) {
        Handler handler = Handler.of(RustFunctions.name(function), function)
                .withDoc(RustSyntax.doc(function))
                .withResponse(response(function))
                .withAuth(AuthNames.hints(Attribute.of(function).stream()
                        .filter(attribute -> AuthNames.isHint(attribute.name()))
                        .map(attribute -> attribute.node().text())
                        .toList()));
        for (Node parameter : function.field("parameters").children("parameter")) {
            handler = extract(handler, parameter, path);
        }
        return handler;
    }

    private Handler extract(Handler handler, Node parameter, String path) {
        RustType type = RustType.of(parameter.field("type"));
        while (type.name().matches("Option|Result|Valid|Validated|WithRejection|Garde")) {
            type = type.argument(0);
        }
        // A type that derives FromRequest names the extractor through which it is read.
        Optional<String> via =
                Attribute.options(program.paths().type(type.node()), "from_request").get("via").options().stream()
                        .map(Attribute::name)
                        .findFirst();
        String kind = via.orElse(type.name());
        Matcher extractor = EXTRACTOR.matcher(kind);
        if (!extractor.matches()) {
            boolean asksCaller = !type.name().matches("State|Data")
                    && (AuthNames.isHint(type.text())
                            || CALLER.matcher(type.text()).find());
            return asksCaller ? handler.withAuth(List.of(parameter.field("type").text())) : handler;
        }
        RustType inner = via.isPresent() && !type.argument(0).node().exists() ? type : type.argument(0);
        ObjectNode schema = program.schemas().of(inner);
        JsonNode body = schema.isEmpty() || schema.has(JsonSchemas.OPAQUE) ? JsonSchemas.object() : schema;
        return switch (extractor.group(1) == null ? kind : extractor.group(1)) {
            case "Path" ->
                handler.withParameters(
                        schema.has("properties")
                                ? CodeParameter.ofProperties(schema, In.PATH)
                                : positions(inner, parameter, path));
            case "Query" -> handler.withParameters(CodeParameter.ofProperties(schema, In.QUERY));
            case "Json" -> handler.withBody(body);
            case "Form" -> handler.withBody(body, kind.contains("Multipart") ? Handler.MULTIPART : Handler.FORM);
            case "Multipart" -> handler.withBody(body, Handler.MULTIPART);
            case "String" -> handler.withBody(JsonSchemas.string(), "text/plain");
            case "Header" ->
                AuthNames.isHint(inner.text())
                        ? handler.withAuth(List.of(inner.text()))
                        : handler.withParameters(
                                inner.name().isEmpty()
                                        ? List.of()
                                        : List.of(CodeParameter.of(
                                                        RustSchemas.styled(inner.name(), "kebab-case"), In.HEADER)
                                                .typed(inner.text(), JsonSchemas.string())));
            default -> handler.withBody(JsonSchemas.string("binary"), "application/octet-stream");
        };
    }

    /**
     * The last parts of a tuple are the variables of the route's own path; earlier ones, from a prefix, go by their
     * bindings.
     */
    private List<CodeParameter> positions(RustType type, Node parameter, String path) {
        List<RustType> parts = type.node().is("tuple_type")
                ? type.node().children().stream().map(type::inner).toList()
                : List.of(type);
        List<String> variables = RoutePaths.variables(path);
        List<Node> bindings = Stream.concat(
                        Stream.of(parameter.field("pattern")), parameter.field("pattern").descendants().stream())
                .filter(node -> node.is("identifier")
                        && Character.isLowerCase(node.text().charAt(0)))
                .toList();
        List<CodeParameter> parameters = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            int own = at - parts.size() + variables.size();
            String name = own >= 0
                    ? variables.get(own)
                    : bindings.size() == parts.size() ? bindings.get(at).text() : "";
            ObjectNode schema = program.schemas().of(parts.get(at));
            parameters.add(CodeParameter.of(name, In.PATH)
                    .typed(
                            parts.get(at).text(),
                            schema.path("type").asText().matches("integer|number|boolean|string")
                                    ? schema
                                    : JsonSchemas.string()));
        }
        return parameters;
    }

    /** The type inside a declared Json, else that of the last value that the code turns into JSON. */
    private JsonNode response(Node function) {
        Node result = function.field("return_type");
        Stream<Node> declared = Stream.concat(Stream.of(result), result.descendants("generic_type").stream())
                .filter(type -> RustType.of(type).name().endsWith("Json")
                        || RustType.of(type).name().matches("Json\\w*Result"))
                .map(type -> RustType.of(type).argument(0).node());
        List<Node> sent = new ArrayList<>();
        for (Node call : function.field("body").descendants("call_expression")) {
            boolean failure = RustSyntax.callee(call)
                    .field("value")
                    .text()
                    .matches("(?s)HttpResponse::(?!Ok|Created|Accepted|build).*");
            if ((RustSyntax.method(call).equals("json")
                            || RustSyntax.last(RustSyntax.path(RustSyntax.callee(call)))
                                    .equals("Json"))
                    && !failure) {
                sent.add(0, typeOf(call.field("arguments").child(0), DEEPEST));
            }
        }
        return Stream.of(declared, sent.stream(), documented(function))
                .flatMap(types -> types)
                .map(type -> program.schemas().of(RustType.of(type)))
                .filter(schema -> !schema.isEmpty()
                        && !schema.has(JsonSchemas.OPAQUE)
                        && !schema.path("title").asText().contains("Error"))
                .findFirst()
                .orElseGet(JsonSchemas::any);
    }

    /** The plain type that utoipa's attribute gives as the body of a success. */
    private static Stream<Node> documented(Node function) {
        return Attribute.options(function, "path").get("responses").options().stream()
                .map(response -> new Attribute.Options(response.options()))
                .filter(response -> response.get("status").code().matches("2\\d\\d|.*(OK|CREATED|ACCEPTED)"))
                .map(response -> response.get("body").rest())
                .filter(tokens -> tokens.size() == 2)
                .map(tokens -> tokens.get(1));
    }

    private Node typeOf(Node expression, int depth) {
        Node node = RustSyntax.bare(expression);
        if (node.is("identifier") && depth > 0) {
            Node binding = RustSyntax.binding(node);
            return binding.field("type").exists() ? binding.field("type") : typeOf(binding.field("value"), depth - 1);
        }
        if (RustSyntax.method(node).matches("map_err|unwrap|expect|context|ok_or|ok_or_else|clone")) {
            return typeOf(RustSyntax.callee(node).field("value"), depth);
        }
        return node.is("struct_expression")
                ? node.field("name")
                : program.paths().value(RustSyntax.callee(node)).item().field("return_type");
    }
}
