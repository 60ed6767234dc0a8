package topo.tools.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import topo.api.AuthScheme;
import topo.api.Operation;
import topo.api.Operation.Grant;
import topo.base.text.Names;
import topo.state.ServerSettings.AuthChoice;

/** Names the environment variables that hold credentials. */
public final class Credentials {
    private static final int LONGEST = 100;

    private final String prefix;
    private final Map<String, AuthChoice> chosen = new LinkedHashMap<>();
    private final Map<AuthScheme, List<String>> variables = new LinkedHashMap<>();

    /** Where the designer has chosen schemes, only those are used. */
    public Credentials(String serverName, List<AuthScheme> declared, List<AuthChoice> choices) {
        choices.forEach(choice -> chosen.put(choice.scheme(), choice));
        List<AuthScheme> schemes = choices.isEmpty()
                ? declared
                : chosen.values().stream()
                        .flatMap(choice -> scheme(choice, declared).stream())
                        .toList();
        String name = Names.snake(serverName);
        prefix = name.isEmpty() || Character.isDigit(name.charAt(0)) ? "api_" + name : name;
        for (AuthScheme scheme : schemes) {
            boolean alone = schemes.stream()
                            .filter(other -> other.kind() == scheme.kind())
                            .count()
                    == 1;
            List<String> parts = switch (scheme.kind()) {
                case API_KEY -> List.of(alone ? "api_key" : "");
                case TOKEN -> List.of(alone ? "token" : "");
                case BASIC -> List.of("username", "password");
                case CERTIFICATE -> List.of("cert_file", "key_file");
            };
            String env = Optional.ofNullable(chosen.get(scheme.id()))
                    .map(AuthChoice::env)
                    .orElse("");
            variables.put(
                    scheme,
                    !env.isEmpty()
                            ? parts.stream()
                                    .map(part -> parts.size() == 1 ? env : env + "_" + part.toUpperCase(Locale.ROOT))
                                    .toList()
                            : parts.stream()
                                    .map(part -> variable((alone ? "" : scheme.id()) + " " + part))
                                    .map(variable -> Names.distinct(variable, LONGEST, this::isTaken))
                                    .toList());
        }
    }

    /** Each scheme with its variables: one, or the user name and the password, or the certificate and its key. */
    public Map<AuthScheme, List<String>> variables() {
        return variables;
    }

    /** For a scheme with OAuth's client credentials: the variables that can stand in for a ready token. */
    public Optional<Client> client(AuthScheme scheme) {
        if (scheme.tokenUrl().isEmpty()) {
            return Optional.empty();
        }
        String start =
                variables.getOrDefault(scheme, List.of(fallback())).get(0).replaceFirst("_TOKEN$", "");
        return Optional.of(new Client(start + "_CLIENT_ID", start + "_CLIENT_SECRET", start + "_TOKEN_URL"));
    }

    /** The variables of an OAuth client's id and secret, and the one that replaces its token URL. */
    public record Client(String id, String secret, String tokenUrl) {}

    /** What is sent before a scheme's credential, such as {@code "Bearer "}. */
    public String prefix(AuthScheme scheme) {
        return Optional.ofNullable(chosen.get(scheme.id()))
                .map(AuthChoice::prefix)
                .orElse(scheme.prefix().isEmpty() ? "" : scheme.prefix() + " ");
    }

    /** An operation's ways to be let in, without those that the designer left out. None means any scheme. */
    public List<List<Grant>> ways(Operation operation) {
        List<List<Grant>> ways = operation.security().stream()
                .filter(way -> chosen.isEmpty() || way.stream().allMatch(grant -> chosen.containsKey(grant.scheme())))
                .toList();
        boolean undeclared =
                chosen.values().stream().anyMatch(choice -> !choice.header().isEmpty());
        return undeclared && ways.stream().allMatch(List::isEmpty) ? List.of() : ways;
    }

    private static Optional<AuthScheme> scheme(AuthChoice choice, List<AuthScheme> declared) {
        return choice.header().isEmpty()
                ? declared.stream()
                        .filter(scheme -> scheme.id().equals(choice.scheme()))
                        .findFirst()
                : Optional.of(
                        new AuthScheme(choice.scheme(), AuthScheme.Kind.API_KEY, "header", choice.header(), "", ""));
    }

    /** The variable of this server for a setting, such as {@code SHOP_BASE_URL}. */
    public String variable(String setting) {
        String name = Names.snake(setting).replaceFirst("^x_", "");
        return Names.snake(prefix + " " + (name.startsWith(prefix + "_") ? name.substring(prefix.length()) : name))
                .toUpperCase(Locale.ROOT);
    }

    /** Where the source states no auth, the variable of a bearer token that is sent if it is set. */
    public String fallback() {
        return variable("token");
    }

    private boolean isTaken(String variable) {
        return variables.values().stream().anyMatch(known -> known.contains(variable));
    }
}
