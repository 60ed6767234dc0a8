package topo.source;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.openapi.Boundary;
import topo.base.http.Urls;

/** What the text given as a source points to. */
sealed interface Location {
    Pattern WEB = Pattern.compile("(?is)\\s*https?://.*");

    /** A web address, with any credentials that were typed. */
    record Web(URI url) implements Location {}

    /** A file or folder that exists, by its absolute path. */
    record Local(Path path) implements Location {}

    /** Nothing that can be read: a wrong path, or no path at all. */
    record Nowhere(String text) implements Location {}

    /** What a user typed in the current folder. */
    static Location typed(String text, Path root) {
        Location here = of(text, Path.of(""));
        return here instanceof Nowhere ? of(text, root) : here;
    }

    static Location of(String text, Path base) {
        if (WEB.matcher(text).matches()) {
            return new Web(Urls.parse(text.strip()));
        }
        return path(text, base).filter(Files::exists).<Location>map(Local::new).orElseGet(() -> new Nowhere(text));
    }

    /** The text that leads here from the root. Within its repository it is relative, to hold in a clone. */
    default String readable(Path root) {
        if (this instanceof Local local) {
            Path home = root.toAbsolutePath().normalize();
            if (!local.path().startsWith(Boundary.repository(home).orElse(home))) {
                return local.path().toString();
            }
            String inside = home.relativize(local.path()).toString();
            return inside.isEmpty() ? "." : inside.replace(home.getFileSystem().getSeparator(), "/");
        }
        return this instanceof Web web ? web.url().toString() : ((Nowhere) this).text();
    }

    /** The same without credentials. */
    default String kept(Path root) {
        if (this instanceof Web web) {
            return Urls.shown(web.url());
        }
        return this instanceof Nowhere nowhere ? Urls.redacted(nowhere.text()) : readable(root);
    }

    /** A model quotes its arguments, so no shell has expanded a leading {@code ~}. */
    private static Optional<Path> path(String text, Path base) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        String plain = text.startsWith("file:/")
                ? Urls.resolve(URI.create("file:/"), text).map(URI::getPath).orElse(text)
                : text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
        try {
            return Optional.of(base.resolve(plain).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
