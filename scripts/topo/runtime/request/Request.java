package topo.runtime.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * One HTTP request. Its credentials are kept apart until it is sent, so that showing it cannot reveal them.
 *
 * @param url with its query, but without the credentials that go there
 */
public record Request(
        String method,
        String url,
        Map<String, String> headers,
        List<Credential> credentials,
        @Nullable Payload body) {

    /** As a result shows it, with each credential as its variable. */
    public ObjectNode shown() {
        ObjectNode json = Json.object().put("method", method).put("url", url(credentials, Credential::shown));
        ObjectNode shownHeaders = json.putObject("headers");
        headers(credentials, Credential::shown).forEach(shownHeaders::put);
        return body == null ? json : json.set("body", body.shown());
    }

    public URI urlToSend() {
        return URI.create(url(set(), credential -> Percent.encoded(credential.secret())));
    }

    public Map<String, String> headersToSend() {
        return headers(set(), credential -> {
            if (!Requests.fitsHeader(credential.secret())) {
                throw new BadCall(String.join(" or ", credential.variables())
                        + " holds a character that a header cannot carry. Ask the user to correct it.");
            }
            return credential.secret();
        });
    }

    /** The request that a redirect asks for. Only 307 and 308 keep a method that has a body. */
    public Request redirected(int status, URI location) {
        boolean same = status >= 307 || method.equals("HEAD");
        Map<String, String> kept = new LinkedHashMap<>(headers);
        if (!same) {
            kept.remove("Content-Type");
        }
        String query = "&" + location.getRawQuery();
        List<Credential> missing = credentials.stream()
                .filter(one -> !one.in().equals("query") || !query.contains("&" + Percent.encoded(one.name()) + "="))
                .toList();
        return new Request(same ? method : "GET", location.toString(), kept, missing, same ? body : null);
    }

    /** With the tokens that its credentials stand for. */
    public Request withTokens(Map<ClientGrant, String> tokens) {
        List<Credential> filled = credentials.stream()
                .map(one -> one.grant() == null ? one : one.with(one.grant().prefix() + tokens.get(one.grant()), null))
                .toList();
        return new Request(method, url, headers, filled, body);
    }

    static String withQuery(String url, List<String> pairs) {
        String mark = !url.contains("?") ? "?" : url.endsWith("?") ? "" : "&";
        return pairs.isEmpty() ? url : url + mark + String.join("&", pairs);
    }

    private List<Credential> set() {
        return credentials.stream().filter(Credential::isSet).toList();
    }

    private String url(List<Credential> used, Function<Credential, String> value) {
        List<String> pairs = new ArrayList<>();
        for (Credential credential : used) {
            if (credential.in().equals("query")) {
                pairs.add(Percent.encoded(credential.name()) + "=" + value.apply(credential));
            }
        }
        return withQuery(url, pairs);
    }

    private Map<String, String> headers(List<Credential> used, Function<Credential, String> value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        for (Credential credential : used) {
            if (credential.in().equals("cookie")) {
                all.merge("Cookie", credential.name() + "=" + value.apply(credential), (a, b) -> a + "; " + b);
            } else if (credential.in().equals("header")) {
                all.keySet().removeIf(credential.name()::equalsIgnoreCase);
                all.put(credential.name(), value.apply(credential));
            }
        }
        return all;
    }
}
