package topo.source;

import java.net.URI;
import java.nio.file.Path;
import java.util.function.Consumer;
import topo.api.ApiDocument;
import topo.http.Fetcher;
import topo.http.Response;
import topo.http.Urls;
import topo.source.openapi.OpenApiSource;

/** The front door: reads a spec from a file or a URL. */
public final class Sources {
    private Sources() {}

    /**
     * The text to keep as {@code input.source}: a URL without its credentials, a path relative to the root when it
     * is inside it, else an absolute one. A relative path is looked for from the current folder, then from the root.
     */
    public static String locate(String typed, Path root) {
        return Location.of(find(typed, root), root).kept(root);
    }

    /** As {@link #locate}, but a URL keeps its credentials: the text to load from, which must not be kept. */
    public static String find(String typed, Path root) {
        return Location.typed(typed, root).readable(root);
    }

    /** A relative source is resolved against the base. */
    public static ApiDocument load(String source, Path base, SourceOptions options, Consumer<String> progress) {
        boolean remote = source.matches("(?i)https?://.*");
        URI url = remote ? Urls.parse(source) : base.resolve(source).toUri();
        Fetcher fetcher = options.fetcher(url);
        Response answer = remote ? fetcher.get(url) : Response.of(base.resolve(source));
        return OpenApiSource.read(answer.text(), answer.url(), fetcher);
    }
}
