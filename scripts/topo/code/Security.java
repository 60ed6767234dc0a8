package topo.code;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * Turns auth hints into OpenAPI security. A guard's name seldom says how the credential is sent, so the project's
 * code is searched for that; where it does not tell either, there is a question and no scheme.
 */
final class Security {
    private static final int LISTED = 4;
    private static final Pattern OPTIONAL = Pattern.compile("(?i)optional|maybe|OrReadOnly");
    private static final List<Scheme> SCHEMES = List.of(
            new Scheme(
                    "apiKey",
                    "api_?-?key",
                    "APIKeyHeader\\(\\s*(?:name\\s*=\\s*)?[\"']([\\w-]+)|[\"']((?i:x-api-key))[\"']"),
            new Scheme(
                    "token",
                    "TokenAuthentication",
                    "\\bTokenAuthentication\\b|=== ?[\"']Token[\"']|[\"']Token [\"']|HEADER_PREFIX = [\"']Token"),
            new Scheme(
                    "bearer",
                    "jwt|bearer|oauth|oidc",
                    "OAuth2\\w*Bearer|HTTPBearer|AsBearerToken|[\"']Bearer ?[\"']|oauth2ResourceServer|addBearerAuth"),
            new Scheme("basic", "basic", "HTTPBasic\\b|\\.BasicAuth\\(|httpBasic\\(|express-basic-auth"));

    /** A way to send a credential: the hints that name it, and the code that reads it. */
    private record Scheme(String id, String hint, String code) {}

    private final Project project;
    private final ObjectNode seen = Json.object();
    private final ObjectNode used = Json.object();
    private final Set<String> hints = new LinkedHashSet<>();

    Security(Project project) {
        this.project = project;
    }

    /** The security requirement of a route with these hints. */
    Optional<ArrayNode> of(List<String> routeHints) {
        if (routeHints.isEmpty()) {
            return Optional.empty();
        }
        if (hints.isEmpty()) {
            SCHEMES.forEach(this::lookFor);
        }
        hints.addAll(routeHints);
        String text = String.join(" ", routeHints);
        List<String> named = SCHEMES.stream()
                .filter(scheme ->
                        Pattern.compile("(?i)" + scheme.hint()).matcher(text).find())
                .map(Scheme::id)
                .toList();
        List<String> ids = named.stream().filter(seen::has).toList();
        ids = ids.isEmpty() && !named.contains("basic") ? Json.keys(seen) : ids;
        ids = ids.isEmpty() ? named.stream().filter(id -> !id.equals("apiKey")).toList() : ids;
        ArrayNode requirement = Json.array();
        for (String id : ids) {
            used.set(id, seen.has(id) ? seen.get(id) : definition(id, "", "the guard " + routeHints.get(0)));
            requirement.addObject().putArray(id);
        }
        if (!ids.isEmpty() && OPTIONAL.matcher(text).find()) {
            requirement.addObject();
        }
        return ids.isEmpty() ? Optional.empty() : Optional.of(requirement);
    }

    /** The schemes of the routes asked about so far. */
    ObjectNode schemes() {
        return used;
    }

    Optional<String> question() {
        String guards = "Routes are guarded by " + Prose.some(hints, LISTED);
        return hints.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        used.isEmpty()
                                ? guards
                                        + ", and the code does not show how a caller signs in. Which header or cookie"
                                        + " carries the credential?"
                                : guards + ". The way to sign in (" + String.join(", ", Json.keys(used))
                                        + ") is inferred from the code: is it right?");
    }

    private void lookFor(Scheme scheme) {
        Pattern code = Pattern.compile(scheme.code());
        for (SourceFile file : project.files()) {
            Matcher found = code.matcher(file.text());
            boolean mayHoldAuth = file.text().contains("uth") || file.text().contains("ecurity");
            if (mayHoldAuth && found.find()) {
                String header = found.groupCount() == 0 ? "" : found.group(found.group(1) == null ? 2 : 1);
                seen.set(scheme.id(), definition(scheme.id(), header, file.path()));
                return;
            }
        }
    }

    private static ObjectNode definition(String id, String header, String from) {
        String inferred = "Inferred from " + from + ".";
        ObjectNode scheme = Json.object();
        return id.equals("apiKey")
                ? scheme.put("type", "apiKey")
                        .put("in", "header")
                        .put("name", header)
                        .put("description", inferred)
                : scheme.put("type", "http").put("scheme", id).put("description", inferred);
    }
}
