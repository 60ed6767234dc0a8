package topo.runtime.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What it takes to get a token with OAuth's client credentials.
 *
 * @param tokenUrl whole, or relative to the base URL
 * @param prefix what is sent before the token
 */
public record ClientGrant(String tokenUrl, String id, String secret, List<String> scopes, String prefix) {
    /** The standard prefers the id and the secret as Basic auth, and some servers take them only in the form. */
    public Request request(URI url, boolean inForm) {
        String form = "grant_type=client_credentials"
                + (scopes.isEmpty() ? "" : "&scope=" + Percent.encoded(String.join(" ", scopes)))
                + (inForm ? "&client_id=" + Percent.encoded(id) + "&client_secret=" + Percent.encoded(secret) : "");
        Payload body = Payload.text("application/x-www-form-urlencoded", form);
        Map<String, String> headers =
                new HashMap<>(Map.of("Accept", "application/json", "Content-Type", body.mediaType()));
        if (!inForm) {
            headers.put("Authorization", "Basic " + login());
        }
        return new Request("POST", url.toString(), headers, List.of(), body);
    }

    String login() {
        return Base64.getEncoder()
                .encodeToString((Percent.encoded(id) + ":" + Percent.encoded(secret)).getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "a token from " + tokenUrl;
    }
}
