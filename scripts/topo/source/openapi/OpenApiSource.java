package topo.source.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import topo.api.ApiDocument;
import topo.http.Fetcher;
import topo.io.BadInput;

/** Reads an OpenAPI 3 spec in one file. */
public final class OpenApiSource {
    /** At the root of a spec from several local files: the others, relative to the folder of the first. */
    public static final String FILES = "x-mcp-topo-files";
    /** At the root of a stored copy: where it came from. */
    public static final String SNAPSHOT = "x-mcp-topo-snapshot";

    private OpenApiSource() {}

    /** Whether the text is JSON or YAML that declares an OpenAPI or Swagger version at its top level. */
    public static boolean looksLikeSpec(String text) {
        return Syntax.declaresSpec(text);
    }

    /** Takes the spec's text and its {@code file:} or web URL, against which references and servers resolve. */
    public static ApiDocument read(String text, URI location, Fetcher fetcher) {
        String origin = "file".equals(location.getScheme()) ? Path.of(location).toString() : location.toString();
        if (Syntax.parse(text, origin) instanceof ObjectNode spec && spec.has("openapi")) {
            return new ApiDocument("openapi", spec, origin, List.of());
        }
        throw new BadInput(origin, "it is not an OpenAPI 3 spec.", "Give one.");
    }
}
