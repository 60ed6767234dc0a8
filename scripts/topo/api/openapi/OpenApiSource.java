package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.Json;
import topo.base.http.Fetcher;
import topo.base.http.Urls;
import topo.base.text.Prose;

/** Reads a Swagger 2.0 or OpenAPI 3 spec: parses it, bundles its files, mends it, and converts it if it is old. */
public final class OpenApiSource {
    /** At the root of a spec from several local files: the others, relative to the folder of the first. */
    public static final String FILES = "x-mcp-topo-files";
    /** At the root of a stored copy: where it came from. */
    public static final String SNAPSHOT = "x-mcp-topo-snapshot";
    /** At the root of a spec that was converted: what it was written in. */
    public static final String CONVERTED = "x-mcp-topo-converted-from";

    private static final Pattern VERSION = Pattern.compile("v?([23])(\\.\\d+)?(\\.\\d+.*)?");
    private static final Pattern SPEC_NAME = Pattern.compile("(?i).*\\.(json|ya?ml)");

    private OpenApiSource() {}

    /** Whether the text is JSON or YAML that declares an OpenAPI or Swagger version at its top level. */
    public static boolean looksLikeSpec(String text) {
        return TextFormat.declaresSpec(text);
    }

    /** Whether the text is meant as a spec, sound or not, so that {@link #read} has the last word on it. */
    public static boolean isMeantAsSpec(String text, URI location) {
        boolean named = SPEC_NAME.matcher(String.valueOf(location.getPath())).matches();
        return TextFormat.isJson(text) || (named && !TextFormat.isMarkup(text)) || looksLikeSpec(text);
    }

    /** Takes the spec's text and its {@code file:} or web URL, against which references and servers resolve. */
    public static ApiDocument read(String text, URI location, Fetcher fetcher) {
        URI home = home(location);
        String origin = Documents.name(home);
        Copier copier = new Copier(origin, "Name what is repeated as a component, and refer to that with $ref.");
        copier.allow(text.length());
        Warnings warnings = new Warnings();
        JsonNode tree = parse(text, origin, copier, warnings);
        String version = version(tree, origin, warnings);
        boolean swagger = version.startsWith("2");

        ObjectNode spec = ((ObjectNode) tree).remove(List.of(SNAPSHOT, FILES));
        new RepeatedParts(origin, warnings).joinOverloads(spec);
        boolean hadPaths = !spec.path("paths").isEmpty();
        Documents documents = new Documents(home, spec, fetcher, copier, warnings);
        Bundler bundler = new Bundler(swagger, documents, copier, warnings);
        List<String> lost = bundler.bundle();
        Mender.mend(spec, warnings);
        requireOperations(spec, hadPaths && !lost.isEmpty(), origin, warnings);
        ObjectNode openapi = swagger ? Swagger.convert(spec, home, copier) : Swagger.leftovers(spec, version, copier);

        if (!openapi.path(ApiDocument.QUESTIONS).isArray()) {
            openapi.remove(ApiDocument.QUESTIONS);
        }
        Servers.resolve(openapi, URI.create(Urls.shown(home)));
        if (!lost.isEmpty()) {
            openapi.withArrayProperty(ApiDocument.QUESTIONS)
                    .add("The spec refers to " + Prose.some(lost, 5) + ", which could not be read. What stands there?");
        }
        if (!bundler.lostPaths().isEmpty()) {
            Unread.put(openapi, List.of(new Unread("References to paths could not be followed.", bundler.lostPaths())));
        }
        if (!documents.localParts().isEmpty()) {
            openapi.set(FILES, Json.array(documents.localParts()));
        }
        return new ApiDocument("openapi", openapi, origin, warnings.lines());
    }

    /** A file's path, or a URL without credentials: what a message calls it. */
    public static String name(URI location) {
        return Documents.name(location);
    }

    /** A link's references start from the file that it leads to. */
    private static URI home(URI location) {
        if (!Documents.isLocal(location)) {
            return location;
        }
        Path file = Path.of(location).normalize();
        try {
            return (Files.isSymbolicLink(file) && Files.isRegularFile(file) ? file.toRealPath() : file).toUri();
        } catch (IOException e) {
            return file.toUri();
        }
    }

    /** What a text is instead tells its owner more than where it stops being YAML. */
    private static JsonNode parse(String text, String origin, Copier copier, Warnings warnings) {
        try {
            JsonNode tree = TextFormat.parse(text, origin, copier, warnings);
            if (tree.isValueNode()) {
                throw new BadInput(origin, "it holds plain text, not an OpenAPI spec.", NotASpec.GIVE);
            }
            return tree;
        } catch (BadInput e) {
            throw TextFormat.isLimit(e) || TextFormat.isJson(text) || looksLikeSpec(text)
                    ? e
                    : NotASpec.ofText(text, origin).orElse(e);
        }
    }

    /** In three parts, as {@code 3.1.0}. It is the number that counts, not which of the two keys holds it. */
    private static String version(JsonNode tree, String origin, Warnings warnings) {
        JsonNode declared = tree.has("openapi") ? tree.path("openapi") : tree.path("swagger");
        if (!declared.isTextual() && !declared.isNumber()) {
            if (Operations.of(tree).isEmpty()) {
                throw NotASpec.ofTree(tree, origin);
            }
            boolean old = tree.has("definitions") || tree.has("host") || tree.has("basePath");
            warnings.add("openapi", "no version is given; it is read as " + (old ? "Swagger 2.0." : "OpenAPI 3.0."));
            return old ? "2.0.0" : "3.0.3";
        }
        Matcher match = VERSION.matcher(declared.asText().strip());
        if (!match.matches()) {
            throw new BadInput(
                    origin,
                    "its version, " + Warnings.quoted(declared.asText()) + ", is not one that can be read.",
                    "Give a Swagger 2.0 or OpenAPI 3.x spec.");
        }
        return match.group(1)
                + (match.group(2) == null ? ".0" : match.group(2))
                + (match.group(3) == null ? ".0" : match.group(3));
    }

    /** A spec may have no operations; but one that lost them all with its references is of no use. */
    private static void requireOperations(ObjectNode spec, boolean lost, String origin, Warnings warnings) {
        if (!Operations.of(spec).isEmpty()) {
            return;
        }
        if (lost) {
            throw new BadInput(
                    origin,
                    "it has no operation that can be read. " + warnings.lines().get(0),
                    "Give the spec together with the files that it refers to.");
        }
        warnings.add("paths", "the spec has no operations.");
    }
}
