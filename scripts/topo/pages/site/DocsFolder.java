package topo.pages.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Unread;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.pages.route.Routes;

/** The pages below a folder, and how much code stands beside them. Symbolic links are not followed. */
public final class DocsFolder {
    private static final int SHOWN = 5;
    private static final Pattern PAGE = Pattern.compile("(?i).*\\.(mdx?|markdown|rst|x?html?|apib)");
    private static final Pattern CODE =
            Pattern.compile(".*\\.([cm]?[jt]sx?|py|go|java|kt|scala|rs|[rR]|rb|php|cs|exs?|swift|dart|clj|c|cpp)");
    private static final Pattern SPEC = Pattern.compile("(?i).*(openapi|swagger)[^/]*\\.(json|ya?ml)");
    /** What builds or styles a docs site, and is no program's code. */
    private static final Pattern TOOLING = Pattern.compile("(.*/)?((_\\w++|assets|static|js|javascripts|themes?)/.*"
            + "|conf\\.py|sidebars\\.\\w++|[^/]*\\.config\\.\\w++)");

    private static final Pattern NOT_OURS = Pattern.compile("\\..*|node_modules|vendor|_build|_modules|_sources");
    private static final Pattern VERSION = Pattern.compile("(\\d{1,4})\\.(\\d{1,3}|x)");
    private static final Pattern COPIES = Pattern.compile("(i18n|versioned_docs)/");

    private final Path root;
    /** Sphinx also takes pages, and parts of them, from files with other endings. */
    private final boolean isSphinx;

    private final List<String> pages = new ArrayList<>();
    private final List<String> specs = new ArrayList<>();
    private final List<String> copies = new ArrayList<>();
    private final List<String> failed = new ArrayList<>();
    private int code;
    private int tooling;

    public DocsFolder(Path root) {
        this.root = root;
        this.isSphinx = Files.exists(root.resolve("conf.py")) || Files.exists(root.resolve("index.rst"));
        walk("");
        pages.sort(Comparator.comparing((String page) -> page.split("/").length)
                .thenComparing(page -> !Crawl.isIndex(page)));
    }

    public Path root() {
        return root;
    }

    /** Whether pages so outnumber source files that this may be docs, and not a program with its docs. */
    public boolean isMostlyPages() {
        return pages.size() > 2 * code;
    }

    public boolean hasCode() {
        return code > 0 || tooling >= pages.size();
    }

    /** Reads every page, the index first. */
    public PageSet read(Site site, Duration time, Consumer<String> progress) {
        long deadline = System.nanoTime() + time.toNanos();
        List<Routes> read = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<String> lost = new ArrayList<>(failed);
        List<Unread> unread = new ArrayList<>();
        for (int at = 0; at < pages.size() && unread.isEmpty(); at++) {
            progress.accept("Reading page " + (at + 1) + " of " + pages.size());
            try {
                read.add(site.read(site.get(root.resolve(pages.get(at)).toUri())));
            } catch (BadInput unreadable) {
                lost.add(pages.get(at));
                warnings.add(pages.get(at) + ": " + unreadable.problem());
            }
            if (System.nanoTime() > deadline && at + 1 < pages.size()) {
                unread.add(new Unread(
                        "Stopped short at the limit of " + time.toSeconds() + " s. Give a smaller folder.",
                        pages.subList(at + 1, pages.size())));
            }
        }
        if (!lost.isEmpty()) {
            unread.add(new Unread("Pages or folders could not be read.", lost));
        }
        if (!specs.isEmpty()) {
            warnings.add("The folder holds " + Prose.some(specs, SHOWN)
                    + ". A spec of this API is more exact than its pages: give that as the source.");
        }
        if (!copies.isEmpty()) {
            warnings.add("Left out as translations or other versions: " + Prose.some(copies, SHOWN) + ".");
        }
        Optional<Routes> index =
                read.stream().findFirst().filter(page -> !page.name().contains("/") && Crawl.isIndex(page.name()));
        return new PageSet(index, read, unread, warnings);
    }

    /** Takes a path from the root, which is empty or ends in a slash. */
    private void walk(String folder) {
        List<String> below = new ArrayList<>();
        List<String> originals = names(folder);
        try (Stream<Path> entries = Files.list(root.resolve(folder))) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                    file(folder + name);
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && !NOT_OURS.matcher(name).matches()) {
                    below.add(name + "/");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            failed.add(folder);
        }
        // English and the newest version go first, as the originals that the others are compared with.
        below.sort(Comparator.comparing(CrawlScope::isCopy)
                .thenComparing(name -> !name.matches("(latest|stable)/"))
                .thenComparing(name -> CrawlScope.isCopy(name) ? -version(name) : 0));
        for (String name : below) {
            boolean isEdition = name.equals("en/") || CrawlScope.isCopy(name);
            List<String> own = isEdition ? names(folder + name) : List.of();
            if (COPIES.matcher(name).matches()
                    || 2 * own.stream().filter(originals::contains).count() > own.size()) {
                copies.add(folder + name);
            } else {
                originals.addAll(own);
                walk(folder + name);
            }
        }
    }

    /** What a folder holds, less its index, which every folder may have. */
    private List<String> names(String folder) {
        String[] names = root.resolve(folder).toFile().list((in, name) -> !Crawl.isIndex(name));
        return new ArrayList<>(names == null ? List.of() : List.of(names));
    }

    /** A number that orders folders such as {@code v2.10/}. */
    private static int version(String name) {
        Matcher number = VERSION.matcher(name);
        return number.find()
                ? 1000 * Integer.parseInt(number.group(1))
                        + Integer.parseInt(number.group(2).replace("x", "999"))
                : 0;
    }

    private void file(String path) {
        if (PAGE.matcher(path).matches() || (isSphinx && path.matches(".*\\.(inc|txt)"))) {
            pages.add(path);
        } else if (SPEC.matcher(path).matches()) {
            specs.add(path);
        } else if (TOOLING.matcher(path).matches()) {
            tooling += CODE.matcher(path).matches() ? 1 : 0;
        } else if (CODE.matcher(path).matches()) {
            code++;
        }
    }
}
