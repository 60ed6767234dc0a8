package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import topo.code.syntax.Node;

/**
 * What the code behind a route takes and gives, wherever it is mounted. Start from {@link #of}.
 *
 * @param name {@code createUser} or {@code UserController.create}; "" for an anonymous function
 * @param code the function, from which the scanner reads effects; {@link Node#NONE} if it was not found
 * @param parameters the scanner adds path variables that are missing here, and descriptions from the docs
 * @param body JSON Schema; empty ({@link JsonSchemas#any()}) for no body, {@link JsonSchemas#object()} for one of
 *     unknown shape
 * @param response JSON Schema of a successful reply; empty when unknown
 * @param auth the guards, middleware or decorators that ask for a user, as the code names them (see {@link AuthNames})
 * @param unknown the inputs that it takes and the analyzer could not name: {@code the paging parameters}
 */
public record Handler(
        String name,
        Node code,
        Doc doc,
        List<CodeParameter> parameters,
        JsonNode body,
        String mediaType,
        JsonNode response,
        List<String> auth,
        List<String> unknown) {
    public static final String JSON = "application/json";
    public static final String FORM = "application/x-www-form-urlencoded";
    public static final String MULTIPART = "multipart/form-data";

    /** The usual entry of {@link #unknown}. */
    public static final String QUERY = "query parameters";

    public static Handler of(String name, Node code) {
        return new Handler(
                name, code, Doc.NONE, List.of(), JsonSchemas.any(), JSON, JsonSchemas.any(), List.of(), List.of());
    }

    public Handler withDoc(Doc text) {
        return new Handler(name, code, text, parameters, body, mediaType, response, auth, unknown);
    }

    /** Adds to those it has. Of two with one name and place, the scanner keeps the first. */
    public Handler withParameters(List<CodeParameter> more) {
        return withOnly(Stream.concat(parameters.stream(), more.stream()).toList());
    }

    /** Replaces its parameters. */
    public Handler withOnly(List<CodeParameter> all) {
        return new Handler(name, code, doc, all, body, mediaType, response, auth, unknown);
    }

    public Handler withBody(JsonNode schema) {
        return withBody(schema, JSON);
    }

    public Handler withBody(JsonNode schema, String sentAs) {
        return new Handler(name, code, doc, parameters, schema, sentAs, response, auth, unknown);
    }

    public Handler withResponse(JsonNode schema) {
        return new Handler(name, code, doc, parameters, body, mediaType, schema, auth, unknown);
    }

    /** Adds to the hints it has. */
    public Handler withAuth(List<String> more) {
        List<String> all = Stream.concat(auth.stream(), more.stream().map(AuthNames::shortened))
                .distinct()
                .toList();
        return new Handler(name, code, doc, parameters, body, mediaType, response, all, unknown);
    }

    public Handler named(String other) {
        return new Handler(other, code, doc, parameters, body, mediaType, response, auth, unknown);
    }

    /** Adds to the inputs that it is known to lack. */
    public Handler withUnknown(String inputs) {
        List<String> all =
                Stream.concat(unknown.stream(), Stream.of(inputs)).distinct().toList();
        return new Handler(name, code, doc, parameters, body, mediaType, response, auth, all);
    }
}
