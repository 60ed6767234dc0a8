package topo.tools.request;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.AuthScheme;
import topo.api.Operation;
import topo.base.Json;
import topo.base.text.Names;

/**
 * Finds the inputs of one operation that carry the caller's own credentials. A key can as well be what a call acts on,
 * so where a declared scheme lets the call in, a name alone does not make a credential, except in a header
 * of a call that is not about keys: some APIs want a second one there.
 */
public record CredentialInputs(Credentials credentials, Operation operation) {
    private static final Pattern NAME = Pattern.compile("authorization|proxy_authorization|(\\w+_)?(api_?key|"
            + "(api|access|auth|oauth|private|bearer)_?token|(api|app|client|consumer)_?secret|subscription_key)");
    private static final Pattern SOME_KEY =
            Pattern.compile("(?i)(your |the |an? )?(api key|api token|auth\\w* (key|token)|access token)\\b");
    private static final Pattern OWN_KEY = Pattern.compile("(?i)^(the |an? )?(api )?o?auth\\w* ([\\w.]+ )?(key|token)"
            + "|\\byour ([\\w-]+ ){0,2}(key|token|secret)|\\b(for|to) (authenticat|authoriz)");

    /** A body may hold the key of another service, so there only these words count. */
    private static final Pattern OWN_KEY_IN_BODY = Pattern.compile("(?is)(authentication token|your api key)(\\..*)?");

    private static final Pattern ACTED_ON = Pattern.compile("(?i)(key|token|secret)s?( id)? "
            + "(to( be)?|being|(that|which) \\w+ (to )?be|you (want|wish) to) (revok|delet|remov|rotat|disabl|enabl"
            + "|deactivat|invalidat|inspect|introspect|check|test|validat|look|updat|renew|refresh|regenerat|stor)");
    private static final Pattern ABOUT_KEYS = Pattern.compile("(?i)key|token|secret|credential|session|revo[kc]");
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?i)x-amz-(date|algorithm|credential|signature|signedheaders|content-sha256|security-token)");

    /** Whether an input's name is like a credential's, although no scheme says that it is one. */
    public boolean isDoubtful(Binding binding) {
        Input input = binding.input();
        return isCarried(input)
                && own(input).isEmpty()
                && (binding instanceof Binding.Secret || (binding instanceof Binding.Argument && isNamed(input)));
    }

    /** Whether it is the {@code Authorization} header that a declared scheme fills. */
    boolean isSchemeHeader(Input input) {
        return input.in().equals("header")
                && input.label().equalsIgnoreCase("authorization")
                && schemes().anyMatch(scheme -> !credentials.prefix(scheme).isEmpty());
    }

    /** How a credential is filled; empty for any other input. What the designer says of it wins. */
    Optional<Binding> binding(Input input, Optional<Boolean> stated) {
        if (stated.isPresent() && (!stated.get() || isCarried(input))) {
            return stated.filter(secret -> secret).map(secret -> new Binding.Secret(input, variable(input)));
        }
        if (input.in().equals("header") && SIGNATURE.matcher(input.label()).matches()) {
            return Optional.of(new Binding.Signature(input));
        }
        List<AuthScheme> covering = covering();
        Optional<AuthScheme> own = own(input);
        if (own.isEmpty() && !isLikelyOwn(input, !covering.isEmpty())) {
            return Optional.empty();
        }
        boolean actedOn = ACTED_ON.matcher(input.description()).find();
        if (own.isPresent() && (!actedOn || covering.contains(own.get()))) {
            return Optional.of(new Binding.Secret(input, variable(input)));
        }
        if (actedOn) {
            return Optional.empty();
        }
        String variable = variable(input);
        // Sending the scheme's credential a second time would only put it into URLs and their logs.
        if (covering.stream().anyMatch(scheme -> variables(scheme).contains(variable))) {
            return Optional.of(new Binding.Constant(input, input.label(), Json.NODES.nullNode()));
        }
        return isCarried(input) ? Optional.of(new Binding.Secret(input, variable)) : Optional.empty();
    }

    private boolean isLikelyOwn(Input input, boolean covered) {
        String name = Names.snake(input.label());
        boolean vague = name.equals("key") || name.equals("token");
        boolean beside = input.in().equals("header")
                && !ABOUT_KEYS
                        .matcher(operation.path() + " " + operation.id() + " " + operation.summary())
                        .find();
        if (!covered || beside || name.endsWith("authorization")) {
            return isNamed(input)
                    || (vague
                            && Stream.of(SOME_KEY, OWN_KEY)
                                    .anyMatch(words ->
                                            words.matcher(input.description()).lookingAt()));
        }
        return (vague || isNamed(input))
                && !input.in().equals("path")
                && (isCarried(input)
                        ? OWN_KEY.matcher(input.description()).find()
                        : OWN_KEY_IN_BODY.matcher(input.description().strip()).matches());
    }

    /** The schemes that let this call in. One that names none takes any. */
    private List<AuthScheme> covering() {
        List<List<Operation.Grant>> ways = credentials.ways(operation);
        return schemes()
                .filter(scheme -> operation.isHttp()
                        && (ways.isEmpty()
                                || ways.stream()
                                        .flatMap(List::stream)
                                        .anyMatch(grant -> grant.scheme().equals(scheme.id()))))
                .toList();
    }

    /** The API key that goes exactly where the input does. */
    private Optional<AuthScheme> own(Input input) {
        return namesakes(input).filter(scheme -> scheme.in().equals(input.in())).findFirst();
    }

    private String variable(Input input) {
        return own(input)
                .or(() -> namesakes(input).findFirst())
                .map(scheme -> variables(scheme).get(0))
                .orElseGet(() -> credentials.variable(input.label()));
    }

    private Stream<AuthScheme> namesakes(Input input) {
        return schemes()
                .filter(scheme -> scheme.kind() == AuthScheme.Kind.API_KEY
                        && scheme.name().equalsIgnoreCase(input.label()));
    }

    private Stream<AuthScheme> schemes() {
        return credentials.variables().keySet().stream();
    }

    private List<String> variables(AuthScheme scheme) {
        return credentials.variables().getOrDefault(scheme, List.of());
    }

    private static boolean isNamed(Input input) {
        String name = Names.snake(input.label());
        return NAME.matcher(name).matches() && !name.matches(".*(page|next|id)_.*");
    }

    private static boolean isCarried(Input input) {
        return List.of("header", "query", "cookie").contains(input.in());
    }
}
