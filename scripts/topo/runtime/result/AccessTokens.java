package topo.runtime.result;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.http.Certificates;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.base.text.Prose;
import topo.runtime.request.BadCall;
import topo.runtime.request.BaseUrl;
import topo.runtime.request.ClientGrant;
import topo.runtime.request.Request;

/** Gets the OAuth tokens that requests need, keeps each until it expires, and keeps them out of the answers. */
final class AccessTokens {
    private static final Duration MARGIN = Duration.ofSeconds(30);
    private static final long USUAL_SECONDS = 3600;
    private static final int LONGEST_MESSAGE = 500;
    private static final String STAND_IN = "(the access token)";

    private final Transport transport;
    private final BaseUrl base;
    private final List<String> otherOrigins;
    private final Map<ClientGrant, Token> known = new ConcurrentHashMap<>();

    private record Token(String value, Instant renewal) {}

    AccessTokens(Transport transport, BaseUrl base, List<URI> otherOrigins) {
        this.transport = transport;
        this.base = base;
        this.otherOrigins = otherOrigins.stream().map(Urls::origin).toList();
    }

    /** A 401 says that nothing was done, so after one with an old token the request goes again with a new one. */
    Answer exchange(Request request, long deadline) throws IOException {
        known.values().removeIf(token -> !token.renewal().isAfter(Instant.now()));
        Map<ClientGrant, String> tokens = new HashMap<>();
        boolean old = false;
        for (ClientGrant grant : request.credentials().stream()
                .flatMap(one -> Stream.ofNullable(one.grant()))
                .distinct()
                .toList()) {
            old |= known.containsKey(grant);
            tokens.put(
                    grant,
                    known.computeIfAbsent(grant, key -> obtain(key, deadline)).value());
        }
        Answer answer = transport.exchange(request.withTokens(tokens), deadline);
        if (answer.response().status() == 401) {
            known.keySet().removeAll(tokens.keySet());
            if (old) {
                return exchange(request, deadline);
            }
        }
        return tokens.isEmpty() ? answer : without(tokens.values(), answer);
    }

    private Token obtain(ClientGrant grant, long deadline) {
        URI url = Urls.resolve(URI.create(base.url() + "/"), grant.tokenUrl())
                .filter(found -> Urls.isWeb(found) && found.getHost() != null)
                .orElseThrow(() ->
                        new BadCall("The OAuth token URL is malformed. Ask the user to set the variable that the plan"
                                + " names for it."));
        if (!base.sharesOrigin(url) && !otherOrigins.contains(Urls.origin(url))) {
            throw new BadCall(
                    "The OAuth token URL is on another origin than --base-url, and would get the client's secret."
                            + " If the user trusts it, they can start the preview with --allow-origin "
                            + Urls.origin(url));
        }
        Response response = ask(grant.request(url, false), deadline);
        if (response.status() == 400 || response.status() == 401) {
            response = ask(grant.request(url, true), deadline);
        }
        JsonNode reply = AnswerBody.value(response);
        if (!response.ok() || reply.path("access_token").asText("").isEmpty()) {
            String said = reply.path("error").asText("") + " "
                    + reply.path("error_description").asText("");
            throw new BadCall("No OAuth token came from " + Urls.shown(url) + ": HTTP " + response.status() + " "
                    + Prose.cut(
                            Prose.oneLine(new Redaction(Map.of(grant.secret(), "(the client's secret)")).of(said)),
                            LONGEST_MESSAGE)
                    + "\nAsk the user to check the client's id and secret; do not retry.");
        }
        long seconds = Math.min(Math.max(0, reply.path("expires_in").asLong(USUAL_SECONDS)), Integer.MAX_VALUE);
        return new Token(
                reply.path("access_token").asText(),
                Instant.now().plusSeconds(seconds).minus(MARGIN));
    }

    private Response ask(Request request, long deadline) {
        try {
            return transport.exchange(request, deadline).response();
        } catch (IOException e) {
            throw new BadCall("The OAuth token URL " + Urls.shown(URI.create(request.url())) + " gave no answer. "
                    + (Certificates.isDistrust(e) ? Certificates.ADVICE : "Ask the user to check it") + ".");
        }
    }

    private static Answer without(Collection<String> tokens, Answer answer) {
        Redaction redaction =
                new Redaction(tokens.stream().distinct().collect(Collectors.toMap(token -> token, token -> STAND_IN)));
        Response response = answer.response();
        Map<String, String> headers = new HashMap<>(response.headers());
        headers.replaceAll((name, value) -> redaction.of(value));
        byte[] body = redaction.of(new String(response.body(), ISO_8859_1)).getBytes(ISO_8859_1);
        return new Answer(
                new Response(response.url(), response.status(), headers, body), answer.end(), answer.undecoded());
    }
}
