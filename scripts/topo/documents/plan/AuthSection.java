package topo.documents.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.api.AuthScheme;
import topo.api.Operation;
import topo.base.http.Urls;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.tools.Call;
import topo.tools.Toolset;
import topo.tools.request.Credentials;

/** The schemes that the server uses. What most calls take is said once, and only a call that differs says more. */
final class AuthSection {
    private static final String ANY = "any scheme";

    private final Credentials credentials;
    private final ProseCache cells;
    private final String usual;

    AuthSection(Toolset surface, ProseCache cells) {
        this.credentials = surface.credentials();
        this.cells = cells;
        Map<String, Long> counts = surface.calls().stream()
                .map(Call::operation)
                .filter(Operation::isHttp)
                .collect(Collectors.groupingBy(this::ways, LinkedHashMap::new, Collectors.counting()));
        this.usual = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(ANY);
    }

    View view() {
        List<String> schemes = new ArrayList<>();
        credentials.variables().forEach((scheme, names) -> schemes.add(about(scheme, names)));
        String ids = ProseCache.codes(
                credentials.variables().keySet().stream().map(AuthScheme::id).toList());
        return new View()
                .list("auth", schemes)
                .with("usual_auth", usual)
                .with("auth_in_short", ids.isEmpty() ? "not stated" : ids);
    }

    /** Empty for a call that takes what is usual. */
    String of(Operation operation) {
        String ways = ways(operation);
        return ways.equals(usual) || !operation.isHttp() ? "" : "Auth: " + ways + ".";
    }

    private String ways(Operation operation) {
        List<String> ways = new ArrayList<>();
        for (List<Operation.Grant> way : credentials.ways(operation)) {
            List<String> grants = way.stream()
                    .map(grant -> Markdown.code(grant.scheme())
                            + (grant.scopes().isEmpty() ? "" : " with " + ProseCache.codes(grant.scopes())))
                    .toList();
            ways.add(grants.isEmpty() ? "none" : String.join(" and ", grants));
        }
        return ways.isEmpty() ? ANY : String.join(", or ", ways);
    }

    private String about(AuthScheme scheme, List<String> variables) {
        String flows = cells.prose(String.join(". ", scheme.flows()));
        return Markdown.code(scheme.id()) + ": "
                + ProseCache.joined(
                        sending(scheme, variables), flows, obtaining(scheme), cells.prose(scheme.description()));
    }

    private String obtaining(AuthScheme scheme) {
        return credentials
                .client(scheme)
                .map(client -> "If no token is set, POST the form `grant_type=client_credentials`, with the call's"
                        + " scopes as `scope`, to "
                        + Markdown.code(Urls.withoutSecrets(scheme.tokenUrl()))
                        + " (on the API's own host, it moves with the base URL). Send `" + client.id()
                        + "` and `" + client.secret()
                        + "` as Basic auth, or after a 400 or 401 as `client_id` and `client_secret`"
                        + " in the form. Keep the `access_token` until 30 seconds before `expires_in`"
                        + " runs out. If a kept token gets a 401, renew it and send the request once"
                        + " more.")
                .orElse("");
    }

    private String sending(AuthScheme scheme, List<String> variables) {
        String first = "`" + variables.get(0) + "`";
        String last = "`" + variables.get(variables.size() - 1) + "`";
        String prefix = credentials.prefix(scheme);
        String value = prefix + "$" + variables.get(0);
        return switch (scheme.kind()) {
            case API_KEY ->
                "send " + (prefix.isEmpty() ? first : Markdown.code(value)) + " as the " + Markdown.text(scheme.in())
                        + (scheme.in().equals("query") ? " parameter " : " ") + Markdown.code(scheme.name()) + ".";
            case TOKEN -> "send the header " + Markdown.code("Authorization: " + value) + ".";
            case BASIC -> "send HTTP Basic auth with " + first + " and " + last + ".";
            case CERTIFICATE -> "present the TLS client certificate in the files " + first + " and " + last + ".";
        };
    }
}
