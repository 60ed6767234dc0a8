package topo.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.api.Operation;
import topo.api.survey.Profile;
import topo.api.survey.Survey;

/**
 * Finds the operation that a {@code source_ref} means. One typed by hand may name its variables otherwise, carry the
 * server's base path, or point at a handler as {@code file:name}; it counts if just one operation fits.
 */
public final class References {
    private static final Pattern ENDPOINT = Pattern.compile("\\s*`?([A-Za-z]+)\\s+(?:https?://[^/\\s]+)?(/[^\\s`]*).*");

    private final Survey survey;
    private final Map<String, Profile> exact = new HashMap<>();
    private Map<String, List<Profile>> loose = Map.of();

    public References(Survey survey) {
        this.survey = survey;
        survey.profiles().forEach(profile -> exact.put(profile.ref(), profile));
    }

    public Optional<Profile> find(String ref) {
        if (exact.containsKey(ref)) {
            return Optional.of(exact.get(ref));
        }
        Matcher endpoint = ENDPOINT.matcher(ref);
        List<Profile> fits = endpoint.matches() ? endpoints(endpoint.group(1), endpoint.group(2)) : handlers(ref);
        return fits.size() == 1 ? Optional.of(fits.get(0)) : Optional.empty();
    }

    private List<Profile> endpoints(String method, String path) {
        if (loose.isEmpty()) {
            loose = survey.profiles().stream()
                    .collect(Collectors.groupingBy(
                            p -> key(p.operation().method(), p.operation().path())));
        }
        Set<String> bases = survey.api().servers().stream()
                .map(server -> server.url().replaceFirst("^\\w+://[^/]*", ""))
                .collect(Collectors.toSet());
        String bare = bases.stream()
                .filter(base -> path.startsWith(base + "/"))
                .findFirst()
                .map(base -> path.substring(base.length()))
                .orElse(path);
        return loose.getOrDefault(key(method, path), loose.getOrDefault(key(method, bare), List.of()));
    }

    private List<Profile> handlers(String ref) {
        int colon = ref.lastIndexOf(':');
        String file = ref.substring(0, Math.max(colon, 0));
        String name = ref.substring(colon + 1).replace("()", "").strip();
        return survey.profiles().stream()
                .filter(profile -> isIn(profile.operation(), file) && isNamed(profile.operation(), name))
                .toList();
    }

    private static boolean isIn(Operation operation, String file) {
        String own = operation.place().replaceFirst(":\\d+$", "");
        return file.isEmpty() || (!own.isEmpty() && (own.endsWith(file) || file.endsWith(own)));
    }

    private static boolean isNamed(Operation operation, String name) {
        return !name.isEmpty()
                && (operation.place().endsWith(":" + name)
                        || ("." + operation.id()).endsWith("." + name)
                        || (!operation.isHttp() && ("." + operation.path()).endsWith("." + name)));
    }

    private static String key(String method, String path) {
        String anonymous = Survey.anonymous(path).replaceAll("/(:\\w+|<[^>]*>)", "/{}");
        return method.toUpperCase(Locale.ROOT) + " " + anonymous.replaceFirst("/?(\\?.*)?$", "");
    }
}
