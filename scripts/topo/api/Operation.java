package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be called: an endpoint, a function or a command. A text that the source lacks is empty.
 *
 * @param ref how the state file names it: {@code METHOD /path}, or {@code file:name}
 * @param method the HTTP method in capitals, else empty
 * @param path the path as the source spells it, less the query that its parameters stand for;
 *     for a function or a command, what to call
 * @param security the ways to be let in, each the schemes that are needed together; an empty way needs none
 * @param servers its own base URLs, where they differ from the API's
 * @param place where it stands in the code or on the page
 * @param statedEffect the effect type, where the source knows it
 */
public record Operation(
        String ref,
        Kind kind,
        String method,
        String path,
        String id,
        String summary,
        String description,
        List<String> tags,
        boolean deprecated,
        List<Parameter> parameters,
        @Nullable Body body,
        List<Reply> replies,
        List<List<Grant>> security,
        List<Server> servers,
        String docsUrl,
        String place,
        List<String> notes,
        String statedEffect) {

    /** How it is called. */
    public enum Kind {
        HTTP,
        FUNCTION,
        COMMAND
    }

    /** An auth scheme, and the scopes that it must carry. */
    public record Grant(String scheme, List<String> scopes) {}

    public boolean isHttp() {
        return kind == Kind.HTTP;
    }

    /** The one value that a required header has by default or allows. */
    public Optional<String> fixedHeader(String name, Schemas schemas) {
        return parameters.stream()
                .filter(one -> one.required()
                        && one.in().equals("header")
                        && one.name().equalsIgnoreCase(name))
                .map(one -> schemas.shape(one.schema()))
                .map(shape -> shape.keyword("enum").size() == 1
                        ? shape.keyword("enum").path(0)
                        : shape.keyword("default"))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst();
    }

    /** The replies that mean success. With no 2xx, that is a redirect or else the default reply. */
    public List<Reply> successes() {
        List<Reply> successes = new ArrayList<>(replies);
        successes.removeIf(reply -> !reply.isSuccess());
        return successes.isEmpty()
                ? replies.stream()
                        .filter(reply -> reply.status().matches("30[^4]|default"))
                        .limit(1)
                        .toList()
                : successes;
    }

    public List<Reply> failures() {
        List<Reply> successes = successes();
        return replies.stream()
                .filter(reply ->
                        successes.stream().noneMatch(success -> success.status().equals(reply.status())))
                .toList();
    }

    /** The success that carries the result. */
    public Optional<Reply> result() {
        List<Reply> successes = successes();
        for (Reply reply : successes) {
            if (!reply.mediaType().isEmpty()) {
                return Optional.of(reply);
            }
        }
        return successes.stream().findFirst();
    }
}
