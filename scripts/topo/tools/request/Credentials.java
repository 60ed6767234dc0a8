package topo.tools.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.AuthScheme;
import topo.api.Operation;
import topo.api.Operation.Grant;
import topo.base.text.Names;
import topo.state.ServerSettings.AuthChoice;

/** Names the environment variables that hold credentials, and knows the inputs that are credentials. */
public final class Credentials {
    private static final int LONGEST = 100;
    private static final Pattern SECRET_NAME = Pattern.compile("authorization|proxy_authorization|(\\w+_)?(api_?key|"
            + "(api|access|auth|oauth|private|bearer)_?token|(api|app|client|consumer)_?secret|subscription_key)");
    private static final Pattern SECRET_PROSE = Pattern.compile(
            "(?i)(your |the |an? )?(api key|api token|auth\\w* (key|token)|access token)\\b.*", Pattern.DOTALL);
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?i)x-amz-(date|algorithm|credential|signature|signedheaders|content-sha256|security-token)");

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
                : Optional.of(new AuthScheme(
                        choice.scheme(), AuthScheme.Kind.API_KEY, "header", choice.header(), "", "", List.of()));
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

    /** The variable that fills an input, if the input is a credential, declared as one or not. */
    Optional<String> variableFor(Input input) {
        String name = Names.snake(input.label());
        boolean named = SECRET_NAME.matcher(name).matches() && !name.matches(".*(page|next|id)_.*");
        for (Map.Entry<AuthScheme, List<String>> known : variables.entrySet()) {
            AuthScheme scheme = known.getKey();
            boolean same = scheme.name().equalsIgnoreCase(input.label())
                    && (named || scheme.in().equals(input.in()));
            if (same && scheme.kind() == AuthScheme.Kind.API_KEY && !input.in().equals("path")) {
                return Optional.of(known.getValue().get(0));
            }
        }
        boolean described = (name.equals("key") || name.equals("token"))
                && SECRET_PROSE.matcher(input.description()).matches();
        boolean carried = List.of("header", "query", "cookie").contains(input.in());
        return carried && (named || described) ? Optional.of(variable(input.label())) : Optional.empty();
    }

    /** Whether it is the {@code Authorization} header that a declared scheme fills. */
    boolean isSchemeHeader(Input input) {
        return input.in().equals("header")
                && input.label().equalsIgnoreCase("authorization")
                && variables.keySet().stream()
                        .anyMatch(scheme -> !prefix(scheme).isEmpty());
    }

    /** Whether AWS request signing works it out. */
    static boolean isSignature(Input input) {
        return input.in().equals("header") && SIGNATURE.matcher(input.label()).matches();
    }

    private boolean isTaken(String variable) {
        return variables.values().stream().anyMatch(known -> known.contains(variable));
    }
}
