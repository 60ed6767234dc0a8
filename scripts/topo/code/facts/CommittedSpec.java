package topo.code.facts;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.openapi.Operations;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.text.Prose;
import topo.base.yaml.Yaml;
import topo.code.files.Omission;
import topo.code.files.SourceTree;
import topo.code.model.Route;
import topo.code.model.RoutePaths;

/**
 * An OpenAPI file in the scanned folder. It is offered and compared with the code, and no route is taken from it.
 *
 * @param notInCode its operations for which the scan found no route
 * @param exceedsCode it describes this code, and more of it is missing than a stale spec would explain
 */
public record CommittedSpec(String path, int operations, List<String> notInCode, boolean exceedsCode) {
    private static final int MOST = 5;
    private static final int HEAD = 2_048;
    private static final double STALE_SHARE = 0.1;

    private static final Pattern DATA_FILE = Pattern.compile("(?i).*\\.(?:json|ya?ml)");
    private static final Pattern LIKELY_NAME = Pattern.compile("(?i).*(?:openapi|swagger|spec|api)[^/]*");
    private static final Pattern VERSION =
            Pattern.compile("(?m)(?:^|[\"'])(?:openapi|swagger)[\"']?\\s*:\\s*[\"']?[23]\\.\\d");

    public static List<CommittedSpec> in(SourceTree tree, Collection<Route> routes) {
        Set<String> found = routes.stream()
                .map(route -> route.method() + " " + RoutePaths.shape(route.path()))
                .collect(Collectors.toSet());
        Stream<String> inDocs = tree.omitted().entrySet().stream()
                .filter(entry ->
                        entry.getValue() == Omission.EXAMPLES && entry.getKey().matches("(?:.*/)?docs?/"))
                .flatMap(entry -> tree.filesBelow(entry.getKey()).stream());
        return Stream.concat(tree.others().stream(), inDocs)
                .filter(path -> DATA_FILE.matcher(path).matches())
                .sorted()
                .flatMap(path -> read(tree.root(), path).map(spec -> compare(path, spec, found)).stream())
                .filter(spec -> spec.operations() > 0)
                .limit(MOST)
                .toList();
    }

    /** The offer, as a sentence. */
    public String offer() {
        String overlap = notInCode.isEmpty()
                ? "all found in the code too"
                : notInCode.size() + " of them not found in the code (" + Prose.some(notInCode, 3) + ")";
        return path + " is an OpenAPI file of " + Prose.count(operations, "operation") + ", " + overlap
                + ". Nothing here comes from it; if it is current, it is the richer source for /mcp-topo.";
    }

    private static CommittedSpec compare(String path, JsonNode spec, Set<String> found) {
        String base = spec.has("basePath")
                ? spec.path("basePath").asText()
                : spec.at("/servers/0/url").asText().replaceFirst("^[^/]*//[^/]*", "");
        int operations = Operations.of(spec).size();
        List<String> missing = Operations.of(spec).stream()
                .filter(one -> Stream.of(one.path(), RoutePaths.join(base, one.path()))
                        .map(RoutePaths::shape)
                        .noneMatch(shape ->
                                found.contains(one.method() + " " + shape) || found.contains(Route.ANY + " " + shape)))
                .map(Operations.Entry::sourceRef)
                .toList();
        // A spec may leave a prefix to its server's URL. One that shares no path with the code is another API's.
        long lacking = missing.stream()
                .filter(one -> found.stream().noneMatch(route -> endsAlike(route, one)))
                .count();
        boolean own = lacking < operations
                || missing.stream().anyMatch(one -> found.stream().anyMatch(route -> endsAlike(one, route)));
        return new CommittedSpec(path, operations, missing, own && lacking > operations * STALE_SHARE);
    }

    /** Whether two of {@code GET /path} have one method, and the first's path ends with the other's. */
    private static boolean endsAlike(String longer, String shorter) {
        int space = shorter.indexOf(' ') + 1;
        return longer.regionMatches(0, shorter, 0, space)
                && RoutePaths.shape(longer).endsWith(RoutePaths.shape(shorter.substring(space)));
    }

    /** A file whose name does not tell must open with its version; generators that sort keys put it last. */
    private static Optional<JsonNode> read(Path root, String path) {
        Path file = root.resolve(path);
        try (InputStream in = Files.newInputStream(file)) {
            if (!LIKELY_NAME.matcher(path).matches()
                    && !VERSION.matcher(TextFiles.decode(in.readNBytes(HEAD))).find()) {
                return Optional.empty();
            }
            String text = TextFiles.read(file);
            if (!VERSION.matcher(text).find()) {
                return Optional.empty();
            }
            return Optional.of(text.stripLeading().startsWith("{") ? Json.parse(text, path) : Yaml.parse(text, path));
        } catch (IOException | BadInput unreadable) {
            return Optional.empty();
        }
    }
}
