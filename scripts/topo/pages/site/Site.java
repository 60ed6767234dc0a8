package topo.pages.site;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import topo.base.BadInput;
import topo.base.http.Fetcher;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.pages.page.WebPage;
import topo.pages.route.Routes;

/**
 * What a page may lead to: the origins that the fetcher allows and, for a saved page, the files of its folder.
 *
 * @param start the page that was given, or a folder, whose address ends in a slash
 */
public record Site(URI start, Fetcher fetcher) {
    public boolean isSaved() {
        return isFile(start);
    }

    public boolean isFolder() {
        return isSaved() && start.getPath().endsWith("/");
    }

    /** The source as a message shows it. */
    public String origin() {
        return isSaved() ? Path.of(start).toString() : shown(start);
    }

    /** An address as a result names it: for a file, the path from the source's folder. */
    public String name(URI url) {
        return isFile(url) ? shown(start.resolve(".").relativize(url)) : shown(url);
    }

    public Routes read(Response answer) {
        return Routes.of(WebPage.parse(answer.url(), name(answer.url()), answer.text()));
    }

    /** An address as a message shows it. */
    public static String shown(URI url) {
        return (isFile(url) || !url.isAbsolute()) && url.getPath() != null ? url.getPath() : Urls.shown(url);
    }

    /** Throws {@link BadInput} where the address is out of bounds or gives no document. */
    Response get(URI url) {
        if (!isSaved() || !isFile(url)) {
            return fetcher.get(url);
        }
        return Response.of(savedFile(url)
                .orElseThrow(() -> new BadInput(
                        shown(url),
                        "it is not a file in the folder of the saved page.",
                        "Give that file itself, or the page's URL.")));
    }

    /** Empty where {@link #get} would throw. */
    Optional<Response> find(URI url) {
        try {
            return Optional.of(get(url));
        } catch (BadInput absent) {
            return Optional.empty();
        }
    }

    boolean isHome(URI url) {
        return isSaved() ? savedFile(url).isPresent() : Urls.origin(url).equals(Urls.origin(start));
    }

    private Optional<Path> savedFile(URI url) {
        if (!isFile(url) || url.getPath() == null || url.getAuthority() != null) {
            return Optional.empty();
        }
        try {
            Path folder = Path.of(start.resolve(".")).toRealPath();
            Path file = Path.of(URI.create("file://" + url.getRawPath()));
            return Files.isRegularFile(file) && file.toRealPath().startsWith(folder)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static boolean isFile(URI url) {
        return "file".equals(url.getScheme());
    }
}
