package topo.runtime.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import topo.api.AuthScheme;
import topo.api.Operation;
import topo.api.Server;
import topo.base.http.Urls;
import topo.tools.Call;
import topo.tools.Toolset;
import topo.tools.request.Binding;
import topo.tools.request.Credentials;
import topo.tools.request.Credentials.Client;

/** Finds each call's credentials in the environment variables that the plan names. */
public final class Secrets {
    private static final String HEADER = "header";

    private final Map<String, String> environment;
    private final Credentials credentials;
    private final Map<String, Credential> schemes = new LinkedHashMap<>();
    private final Map<String, Client> clients = new LinkedHashMap<>();
    private final List<Credential> bound;
    private final List<Credential> fallback;

    public Secrets(Toolset surface, Map<String, String> environment) {
        this.environment = environment;
        this.credentials = surface.credentials();
        surface.credentials().variables().forEach((scheme, variables) -> {
            if (scheme.kind() != AuthScheme.Kind.CERTIFICATE) {
                Credential ready = credential(scheme, variables);
                Optional<Client> client = credentials.client(scheme);
                client.ifPresent(one -> clients.put(variables.get(0), one));
                schemes.put(
                        scheme.id(),
                        client.filter(one -> !ready.isSet()
                                        && !value(one.id()).isEmpty()
                                        && !value(one.secret()).isEmpty())
                                .map(one -> ready.with(
                                        "", grant(scheme, one, surface.api().servers())))
                                .orElse(ready));
            }
        });
        bound = surface.calls().stream().flatMap(this::bound).distinct().toList();
        fallback = credentials.variables().isEmpty() && bound.isEmpty()
                ? List.of(plain(
                        HEADER,
                        "Authorization",
                        "Bearer ",
                        surface.credentials().fallback()))
                : List.of();
    }

    /** Those of the first way in whose variables are set. If there is none, those of the first way, unset. */
    public List<Credential> of(Call action) {
        List<List<Credential>> ways = ways(action.operation());
        List<Credential> chosen = new ArrayList<>(ways.stream()
                .filter(way -> !way.isEmpty() && way.stream().allMatch(Credential::isSet))
                .findFirst()
                .orElse(ways.isEmpty() || ways.contains(List.of()) ? List.of() : ways.get(0)));
        Stream.concat(bound(action), fallback.stream().filter(Credential::isSet))
                .filter(one -> chosen.stream()
                        .noneMatch(other ->
                                other.in().equals(one.in()) && other.name().equalsIgnoreCase(one.name())))
                .forEachOrdered(chosen::add);
        return chosen;
    }

    /** The variables that can let a call in, each marked if it is not set. */
    public List<String> variables(Call action) {
        List<List<Credential>> ways = ways(action.operation());
        return Stream.of(ways.stream().flatMap(List::stream), bound(action), fallback.stream())
                .flatMap(some -> some.flatMap(credential -> credential.variables().stream()))
                .flatMap(variable -> Stream.concat(
                        Stream.of(variable),
                        Stream.ofNullable(clients.get(variable))
                                .flatMap(client -> Stream.of(client.id(), client.secret()))))
                .distinct()
                .map(variable -> variable + (value(variable).isEmpty() ? " (not set)" : ""))
                .toList();
    }

    /** Each text that no result may hold, with what stands for it. */
    public Map<String, String> hidden() {
        Map<String, String> hidden = new LinkedHashMap<>();
        for (Credential credential : Stream.of(schemes.values(), bound, fallback)
                .flatMap(Collection::stream)
                .toList()) {
            for (String variable : credential.variables()) {
                hidden.put(value(variable), placeholder(variable));
            }
            // What follows the scheme's word, be that in the variable or put there by us.
            hidden.putIfAbsent(
                    credential.secret().replaceFirst("^[A-Za-z]+ ", ""),
                    credential.shown().replaceFirst("^[A-Za-z]+ ", ""));
        }
        clients.values().forEach(client -> hidden.put(value(client.secret()), placeholder(client.secret())));
        schemes.values().stream()
                .filter(one -> one.grant() != null)
                .forEach(one -> hidden.put(Objects.requireNonNull(one.grant()).login(), "(the OAuth client's login)"));
        hidden.remove("");
        return hidden;
    }

    /** The same for a recipe's steps, which must still see a user's name if that has a password beside it. */
    public Map<String, String> hiddenFromExpressions() {
        Map<String, String> hidden = hidden();
        schemes.values().stream()
                .map(Credential::variables)
                .filter(pair -> pair.size() == 2
                        && !value(pair.get(1)).isEmpty()
                        && !value(pair.get(0)).equals(value(pair.get(1))))
                .forEach(pair -> hidden.remove(value(pair.get(0))));
        return hidden;
    }

    /** An operation that does not say takes any declared scheme. */
    private List<List<Credential>> ways(Operation operation) {
        if (credentials.ways(operation).isEmpty()) {
            return Stream.concat(schemes.values().stream().map(List::of), Stream.of(List.<Credential>of()))
                    .toList();
        }
        return credentials.ways(operation).stream()
                .map(way -> way.stream()
                        .flatMap(grant ->
                                Stream.ofNullable(schemes.get(grant.scheme())).map(one -> scoped(one, grant.scopes())))
                        .toList())
                .toList();
    }

    /** A token URL on the API's own host moves with the base URL. */
    private ClientGrant grant(AuthScheme scheme, Client client, List<Server> servers) {
        String stated = servers.stream()
                .flatMap(server -> BaseUrl.of(server.url()).stream())
                .map(base -> Urls.origin(URI.create(base.url())))
                .filter(origin -> scheme.tokenUrl().startsWith(origin + "/"))
                .map(origin -> scheme.tokenUrl().substring(origin.length()))
                .findFirst()
                .orElse(scheme.tokenUrl());
        String url = value(client.tokenUrl()).isEmpty() ? stated : value(client.tokenUrl());
        return new ClientGrant(url, value(client.id()), value(client.secret()), List.of(), credentials.prefix(scheme));
    }

    private static Credential scoped(Credential credential, List<String> scopes) {
        ClientGrant any = credential.grant();
        return any == null
                ? credential
                : credential.with("", new ClientGrant(any.tokenUrl(), any.id(), any.secret(), scopes, any.prefix()));
    }

    private Stream<Credential> bound(Call action) {
        return action.bindings().stream()
                .flatMap(binding -> binding instanceof Binding.Secret secret
                        ? Stream.of(plain(secret.input().in(), secret.input().label(), "", secret.variable()))
                        : Stream.empty());
    }

    private Credential credential(AuthScheme scheme, List<String> variables) {
        if (scheme.kind() != AuthScheme.Kind.BASIC) {

            return plain(scheme.in(), scheme.name(), credentials.prefix(scheme), variables.get(0));
        }
        // Many APIs take a key as one half, and nothing as the other.
        String pair = value(variables.get(0)) + ":" + value(variables.get(1));
        return new Credential(
                HEADER,
                scheme.name(),
                variables,
                "Basic base64(" + placeholder(variables.get(0)) + ":" + placeholder(variables.get(1)) + ")",
                pair.equals(":") ? "" : "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }

    private Credential plain(String in, String name, String prefix, String variable) {
        String value = value(variable);
        return new Credential(
                in, name, List.of(variable), prefix + placeholder(variable), value.isEmpty() ? "" : prefix + value);
    }

    private String value(String variable) {
        return environment.getOrDefault(variable, "").strip();
    }

    private static String placeholder(String variable) {
        return "${" + variable + "}";
    }
}
