package topo.code.java;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Builds up a handler from the inputs of its method, once a framework has said where each comes from. */
final class HandlerBuilder {
    private final JavaSchemas schemas;
    private Handler handler;

    HandlerBuilder(Method method, JavaSchemas schemas) {
        this.schemas = schemas;
        this.handler = method.handler(schemas);
    }

    Handler handler() {
        return handler;
    }

    /** The default is "" where there is none. */
    void parameter(Method.Input input, String name, In in, boolean required, String fallback) {
        ObjectNode declared = schemas.of(input.type(), input.annotations());
        // A class of the project is made from the parameter's text, by a converter or its own constructor.
        ObjectNode schema = declared.path("type").asText().equals("object") ? JsonSchemas.string() : declared;
        if (name.equalsIgnoreCase("Authorization") && in == In.HEADER) {
            guard("Authorization header");
        } else if (!input.type().simpleName().matches(".*Map|HttpHeaders")) {
            CodeParameter parameter = CodeParameter.of(name, in)
                    .typed(input.type().text(), schema)
                    .required(required && !input.type().simpleName().equals("Optional"))
                    .described(Strings.first(
                            input.annotations().description(),
                            handler.doc().parameter(input.name()).text()));
            add(fallback.isEmpty() ? parameter : parameter.withDefault(JavaSchemas.value(fallback, schema)));
        } else if (in == In.QUERY) {
            handler = handler.withUnknown(Handler.QUERY);
        }
    }

    void add(CodeParameter parameter) {
        handler = handler.withParameters(List.of(parameter));
    }

    void body(JsonNode schema, String mediaType) {
        handler = handler.withBody(schema.has("type") ? schema : JsonSchemas.object(), mediaType);
    }

    void formField(Method.Input input, String name, boolean required, String mediaType) {
        ObjectNode form = handler.body().has("properties") ? handler.body().deepCopy() : JsonSchemas.object();
        ObjectNode schema = schemas.of(input.type());
        JsonSchemas.property(
                form, name, schema.has(JsonSchemas.OPAQUE) ? JsonSchemas.string("binary") : schema, required);
        handler = handler.withBody(form, handler.mediaType().equals(Handler.MULTIPART) ? Handler.MULTIPART : mediaType);
    }

    /** Notes an input that is the caller, and says whether it is. */
    boolean caller(Method.Input input) {
        List<String> guards =
                input.type().simpleName().matches("Principal|Authentication|SecurityContext|Jwt|.*AuthenticationToken")
                        ? List.of(input.type().simpleName())
                        : input.annotations().guards();
        guards.forEach(this::guard);
        return !guards.isEmpty();
    }

    /** The media type that an annotation's values name; JSON unless they name only others. */
    static String mediaType(List<Node> values) {
        String named =
                values.stream().map(Node::text).collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
        if (named.contains("json")) {
            return Handler.JSON;
        }
        return Stream.of(Handler.MULTIPART, Handler.FORM, "application/octet-stream", "application/xml", "text/plain")
                .filter(type -> named.replace('_', '-').contains(type.replaceFirst(".*/(x-www-)?", "")))
                .findFirst()
                .orElse(Handler.JSON);
    }

    private void guard(String hint) {
        handler = handler.withAuth(List.of(hint));
    }
}
