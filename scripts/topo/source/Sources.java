package topo.source;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import topo.api.ApiDocument;
import topo.api.openapi.NotASpec;
import topo.api.openapi.OpenApiSource;
import topo.base.BadInput;
import topo.base.http.Fetcher;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.pages.DocsSource;

/** The front door: tells what kind of source it is given, and has it read. */
public final class Sources {
    private Sources() {}

    /**
     * The text to keep as {@code input.source}: a URL without its credentials, a path relative to the root when it
     * is inside it or its repository, else an absolute one. A relative path is looked for from the current folder,
     * then from the root.
     */
    public static String locate(String typed, Path root) {
        return Location.of(find(typed, root), root).kept(root);
    }

    /** As {@link #locate}, but a URL keeps its credentials: the text to load from, which must not be kept. */
    public static String find(String typed, Path root) {
        Location location = Location.typed(typed, root);
        return (location instanceof Location.Local local
                        ? new Location.Local(Handover.codebase(local.path()))
                        : location)
                .readable(root);
    }

    public static boolean isRemote(String source) {
        return Location.WEB.matcher(source).matches();
    }

    /** The source with its amendments and corrections. A relative one resolves against the base, the project's root. */
    public static ApiDocument load(String source, Path base, SourceOptions options, Consumer<String> progress) {
        return Handover.applyTo(uncorrected(source, base, options, progress), base);
    }

    /** The same without an audit's corrections. */
    public static ApiDocument uncorrected(String source, Path base, SourceOptions options, Consumer<String> progress) {
        Amendments amendments = Amendments.of(base, source);
        return amendments.applyTo(unamended(source, base, options, progress, !amendments.isEmpty()));
    }

    /** What the readers find by themselves. Pages or code with no endpoint are refused, unless they are amended. */
    public static ApiDocument unamended(
            String source, Path base, SourceOptions options, Consumer<String> progress, boolean amended) {
        return UrlSecrets.removeFrom(readAt(source, base, options, progress, amended));
    }

    private static ApiDocument readAt(
            String source, Path base, SourceOptions options, Consumer<String> progress, boolean amended) {
        Location location = Location.of(source, base);
        if (location instanceof Location.Web web) {
            return fromWeb(web.url(), options, progress, amended);
        }
        if (!(location instanceof Location.Local local)) {
            throw NoSource.refusal(source, base);
        }
        if (Files.isDirectory(local.path())) {
            return FolderSource.read(local.path(), options, progress, amended);
        }
        progress.accept("Reading " + local.path());
        return read(Response.of(local.path()), options.fetcher(local.path().toUri()), options, progress, amended);
    }

    private static ApiDocument fromWeb(URI url, SourceOptions options, Consumer<String> progress, boolean amended) {
        String asked = Urls.shown(url);
        progress.accept("Fetching " + asked);
        Fetcher fetcher = options.fetcher(url);
        Response answer = fetcher.get(url);
        String reached = Urls.shown(answer.url());
        try {
            ApiDocument document = read(answer, fetcher, options, progress, amended);
            List<String> warnings = new ArrayList<>(document.warnings());
            if (!reached.equals(asked)) {
                warnings.add(0, asked + " redirects to " + reached + ", which was read.");
            }
            return new ApiDocument(document.kind(), document.openapi(), document.origin(), warnings);
        } catch (BadInput e) {
            throw reached.equals(asked)
                    ? e
                    : new BadInput(
                            asked,
                            "it redirects to " + reached + ", and there " + e.problem(),
                            "If that is a login page, send credentials with --header. " + e.remedy());
        }
    }

    private static ApiDocument read(
            Response answer, Fetcher fetcher, SourceOptions options, Consumer<String> progress, boolean amended) {
        String text = answer.text();
        String name = OpenApiSource.name(answer.url());
        if (!text.isBlank() && OpenApiSource.isMeantAsSpec(text, answer.url())) {
            return OpenApiSource.read(text, answer.url(), fetcher);
        }
        Optional<BadInput> other = NotASpec.ofText(text, name);
        if (other.isPresent()) {
            throw other.get();
        }
        return DocsSource.read(answer, fetcher, options.maxPages(), progress, amended);
    }
}
