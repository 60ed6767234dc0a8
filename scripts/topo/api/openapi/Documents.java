package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.Json;
import topo.base.Limits;
import topo.base.http.Fetcher;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.base.text.Prose;

/** The files of one spec, each read once, within the rules of trust and the limits on all of them together. */
final class Documents {
    private static final int LOCAL_FILES = 20_000;
    private static final int WEB_FILES = 3_000;
    private static final Duration FETCHING = Duration.ofMinutes(5);
    private static final Pattern PROSE = Pattern.compile("(?i).*\\.(md|markdown|txt|html?)");

    /** A file's tree, and where it was in the end, which its own references start from. */
    record Document(JsonNode tree, URI base) {}

    private final URI root;
    private final Fetcher fetcher;
    private final Copier copier;
    private final Warnings warnings;
    private final Map<URI, Document> read = new HashMap<>();
    private final Map<URI, BadInput> failed = new HashMap<>();
    private final List<String> localParts = new ArrayList<>();
    private final Instant deadline = Instant.now().plus(FETCHING);
    private long bytes;
    private int fetched;

    Documents(URI root, JsonNode spec, Fetcher fetcher, Copier copier, Warnings warnings) {
        this.warnings = warnings;
        this.root = root;
        this.fetcher = fetcher;
        this.copier = copier;
        read.put(root, new Document(spec, root));
    }

    /** A file as a message names it. */
    static String name(URI file) {
        return isLocal(file) ? Path.of(file).toString() : Urls.shown(file);
    }

    static boolean isLocal(URI url) {
        return "file".equals(url.getScheme());
    }

    URI root() {
        return root;
    }

    /** The local files asked for beside the first, relative to its folder. */
    List<String> localParts() {
        return localParts;
    }

    /** A file's name as the spec's author knows it. */
    String shortName(URI file) {
        return isLocal(file) && isLocal(root)
                ? Path.of(root)
                        .resolveSibling("")
                        .relativize(Path.of(file))
                        .toString()
                        .replace('\\', '/')
                : Urls.shown(file);
    }

    /** The file that an address in another file stands for. Throws if that file may not name it. */
    URI address(URI from, String written) {
        URI url = Urls.resolve(get(from).base(), written.replace('\\', '/'))
                .orElseThrow(() -> new BadInput(written, "it is not a well-formed address.", ""));
        if (Urls.isWeb(url)) {
            return url;
        }
        if (!isLocal(from)) {
            throw fetcher.refusal(url);
        }
        return localPath(url)
                .orElseThrow(() -> new BadInput(written, "it is neither a local file nor an http or https URL.", ""))
                .toUri();
    }

    Document get(URI file) {
        Document known = read.get(file);
        if (known != null) {
            return known;
        }
        if (failed.containsKey(file)) {
            throw failed.get(file);
        }
        try {
            Document document = parse(isLocal(file) ? open(file) : fetch(file));
            read.put(file, document);
            return document;
        } catch (BadInput e) {
            failed.put(file, e);
            throw e;
        }
    }

    private static Optional<Path> localPath(URI url) {
        try {
            return isLocal(url) && url.getRawAuthority() == null
                    ? Optional.of(Path.of(url).normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Response open(URI file) {
        if (localParts.size() >= LOCAL_FILES) {
            throw tooMany(Prose.count(LOCAL_FILES, "file"));
        }
        new Boundary(Path.of(root)).check(Path.of(file));
        localParts.add(shortName(file));
        return Response.of(Path.of(file));
    }

    private Response fetch(URI url) {
        if (!fetcher.allows(url)) {
            throw fetcher.refusal(url);
        }
        if (++fetched > WEB_FILES || Instant.now().isAfter(deadline)) {
            throw tooMany(Prose.count(WEB_FILES, "file") + " or " + FETCHING.toMinutes() + " minutes on the web");
        }
        return fetcher.get(url);
    }

    private Document parse(Response answer) {
        bytes += answer.body().length;
        if (bytes > Limits.INPUT_BYTES) {
            throw Limits.tooLarge(name(root));
        }
        copier.allow(answer.body().length);
        String text = answer.text();
        boolean prose = PROSE.matcher(answer.url().getPath()).matches() && !TextFormat.isJson(text);
        return new Document(
                prose ? Json.NODES.textNode(text) : TextFormat.parse(text, name(answer.url()), copier, warnings),
                answer.url());
    }

    private BadInput tooMany(String limit) {
        return new BadInput(
                name(root), "its references are over the limit of " + limit + ".", "Bundle it into fewer files.");
    }
}
