package topo.code.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.TextFiles;
import topo.base.text.Prose;
import topo.code.syntax.Language;
import topo.code.syntax.Parser;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The files below a folder, sorted into source, other files and what is left out. Links are not followed. */
public final class SourceTree {
    private static final int CHARACTERS_PER_NUL = 50;
    private static final int LARGEST_MEGABYTES = 8;
    private static final int DEEPEST_LEFT_OUT = 8;

    private final Path root;
    private final Map<String, Language> sources = new TreeMap<>();
    private final List<String> others = new ArrayList<>();
    private final Map<String, Omission> omitted = new ConcurrentSkipListMap<>();
    private final Map<String, String> faults = new ConcurrentSkipListMap<>();

    private SourceTree(Path root) {
        this.root = root;
    }

    public static SourceTree of(Path folder) {
        if (!Files.isDirectory(folder)) {
            String problem = Files.exists(folder) ? "it is a file, not a folder." : "there is no such folder.";
            throw new BadInput(folder, problem, "Give the root folder of the project's source.");
        }
        try {
            SourceTree tree = new SourceTree(folder.toRealPath());
            tree.walk(tree.root, GitIgnore.above(tree.root));
            Collections.sort(tree.others);
            return tree;
        } catch (IOException e) {
            throw new BadInput(folder, "it cannot be read: " + TextFiles.reason(e) + ".", "Check its permissions.");
        }
    }

    public Path root() {
        return root;
    }

    /** The language of each source file, by its path. */
    public Map<String, Language> sources() {
        return Collections.unmodifiableMap(sources);
    }

    public List<String> others() {
        return Collections.unmodifiableList(others);
    }

    /** The source files and the folders, which end in a slash, that are left out. {@link #parse} adds to them. */
    public Map<String, Omission> omitted() {
        return Collections.unmodifiableMap(omitted);
    }

    /** What kept a file from being read or parsed whole, by its path. {@link #parse} adds to them. */
    public Map<String, String> faults() {
        return Collections.unmodifiableMap(faults);
    }

    /** The files that are left out as a generator's work. The output of a build is not among them. */
    public List<String> generated() {
        return omitted.entrySet().stream()
                .filter(one -> one.getValue() == Omission.GENERATED)
                .map(Map.Entry::getKey)
                .flatMap(path -> path.matches(".*generated.*/")
                        ? filesBelow(path).stream()
                        : Stream.of(path).filter(sources::containsKey))
                .toList();
    }

    /** A project with those of the generated files that are wanted, by their paths and texts. */
    public Project withGenerated(Project project, Set<Language> languages, BiPredicate<String, String> wanted) {
        List<SourceFile> files = new ArrayList<>(project.files());
        Parser parser = new Parser();
        for (String path : generated()) {
            Optional<Language> language = Language.ofFile(path)
                    .filter(languages::contains)
                    .filter(any -> Omission.ofFile(path).isEmpty());
            String text = language.isPresent() ? text(path) : "";
            if (language.isPresent() && text.length() <= LARGEST_MEGABYTES << 20 && wanted.test(path, text)) {
                files.add(parser.parse(path, language.get(), text.replace('\0', '\uFFFD')));
            }
        }
        return new Project(root, files, others);
    }

    /** The files in a folder that was left out. */
    public List<String> filesBelow(String folder) {
        try (Stream<Path> files = Files.walk(root.resolve(folder), DEEPEST_LEFT_OUT)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> relative(root, file))
                    .filter(path -> !path.contains("/node_modules/"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** The text of a file that is not parsed. One that cannot be read is a fault, and has none. */
    public String text(String path) {
        try {
            return TextFiles.read(root.resolve(path));
        } catch (BadInput e) {
            faults.put(path, Prose.unstopped(e.problem()));
            return "";
        }
    }

    /** Reads and parses the files of some languages, on every core. */
    public Project parse(Set<Language> languages, Consumer<String> progress) {
        Parser parser = new Parser();
        List<Map.Entry<String, Language>> wanted = sources.entrySet().stream()
                .filter(source -> languages.contains(source.getValue()))
                .toList();
        AtomicInteger next = new AtomicInteger();
        // Each core takes the next file when it is free: a parallel stream of the files would split them into a few
        // fixed runs, and leave one core with the long one.
        List<SourceFile> files = IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .flatMap(core -> IntStream.generate(next::getAndIncrement).takeWhile(at -> at < wanted.size()))
                .boxed()
                .flatMap(at -> {
                    progress.accept("Parsing file " + (at + 1) + " of " + wanted.size());
                    Map.Entry<String, Language> source = wanted.get(at);
                    return read(source.getKey())
                            .map(text -> parser.parse(source.getKey(), source.getValue(), text))
                            .stream();
                })
                .toList();
        files.forEach(this::noteSyntaxError);
        return new Project(root, files, others);
    }

    /** The way from a folder to a path, with forward slashes. */
    public static String relative(Path folder, Path path) {
        return folder.relativize(path).toString().replace('\\', '/');
    }

    private Optional<String> read(String path) {
        String text = text(path);
        if (Omission.isMinified(text) || Omission.isMarkedGenerated(path, text)) {
            omitted.put(path, Omission.GENERATED);
        } else if (Omission.isGoExample(path, text)) {
            omitted.put(path, Omission.EXAMPLES);
        } else if (text.chars().filter(c -> c == 0).count() * CHARACTERS_PER_NUL > text.length()) {
            faults.put(path, "it is not text, and was not read");
        } else if (!faults.containsKey(path)) {
            // A string literal may hold a NUL, which a parser takes for the end of the file.
            return Optional.of(text.replace('\0', '\uFFFD'));
        }
        return Optional.empty();
    }

    private void noteSyntaxError(SourceFile file) {
        file.errorLine()
                .ifPresent(line -> faults.put(
                        file.path(),
                        "it does not parse at line " + line
                                + " (a syntax error, or syntax that the grammar lacks); the rest was read"));
    }

    private void walk(Path folder, GitIgnore above) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        Set<String> names = entries.stream()
                .map(entry -> String.valueOf(entry.getFileName()))
                .collect(Collectors.toSet());
        GitIgnore ignore = above.inside(folder);
        for (Path entry : entries) {
            try {
                BasicFileAttributes kind =
                        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (kind.isDirectory()) {
                    folder(entry, ignore, names);
                } else if (kind.isRegularFile()) {
                    file(entry, ignore, kind.size());
                }
            } catch (IOException e) {
                faults.put(relative(root, entry), "it cannot be read: " + TextFiles.reason(e));
            }
        }
    }

    private void folder(Path folder, GitIgnore ignore, Set<String> beside) throws IOException {
        String name = String.valueOf(folder.getFileName());
        if (name.startsWith(".") && !name.equals(".well-known")) {
            return;
        }
        String path = relative(root, folder);
        Optional<Omission> omission =
                ignore.ignores(folder, true) ? Optional.of(Omission.IGNORED) : Omission.ofFolder(folder, path, beside);
        if (omission.isPresent()) {
            omitted.put(path + "/", omission.get());
        } else {
            walk(folder, ignore);
        }
    }

    private void file(Path file, GitIgnore ignore, long size) {
        String path = relative(root, file);
        Optional<Language> language = Language.ofFile(String.valueOf(file.getFileName()));
        if (ignore.ignores(file, false)) {
            language.ifPresent(source -> omitted.put(path, Omission.IGNORED));
        } else if (language.isEmpty()) {
            others.add(path);
        } else if (Omission.ofFile(path).isPresent()) {
            omitted.put(path, Omission.ofFile(path).orElseThrow());
        } else if (size > LARGEST_MEGABYTES << 20) {
            faults.put(
                    path, "it is over the limit of " + LARGEST_MEGABYTES + " MB for a source file, and was not read");
        } else {
            sources.put(path, language.get());
        }
    }
}
