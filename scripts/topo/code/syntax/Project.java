package topo.code.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.TextFiles;

/**
 * The scanned folder: its parsed source files and its manifests. Tests, vendored, generated and ignored files are not
 * in it. Every path is relative to the scanned folder and has forward slashes; the folder itself is "".
 */
public final class Project {
    /** How far above the scanned folder a manifest is looked for: enough for src/main/java/com/example/app. */
    private static final int LEVELS_UP = 6;

    private final Path root;
    private final Path top;
    private final Map<String, SourceFile> files = new TreeMap<>();
    private final Map<String, List<SourceFile>> byFolder = new HashMap<>();
    private final List<String> others;
    private final Map<String, Optional<Manifest>> manifests = new ConcurrentHashMap<>();

    /** Takes the folder's real path, its sources, and the sorted paths of its other files. */
    public Project(Path root, List<SourceFile> sources, List<String> others) {
        this.root = root;
        this.top = top(root);
        this.others = List.copyOf(others);
        sources.forEach(file -> files.put(file.path(), file));
        for (SourceFile file : files.values()) {
            byFolder.computeIfAbsent(file.folder(), folder -> new ArrayList<>()).add(file);
        }
    }

    /** The project with some files in place of those of the same path. */
    public Project with(List<SourceFile> replacements) {
        return new Project(
                root,
                Stream.concat(files.values().stream(), replacements.stream()).toList(),
                others);
    }

    /** {@code a/b} for {@code a/b/c.go}, and "" for {@code c.go}. */
    public static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** The scanned folder's own name, which is the package's name when a Python package itself is scanned. */
    public String name() {
        return root.getFileName() == null ? "project" : root.getFileName().toString();
    }

    /** The files of the languages, or all files when none is named, ordered by path. */
    public List<SourceFile> files(Language... languages) {
        List<Language> wanted = List.of(languages);
        return files.values().stream()
                .filter(file -> wanted.isEmpty() || wanted.contains(file.language()))
                .toList();
    }

    public Optional<SourceFile> file(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /** The source files directly in a folder. */
    public List<SourceFile> filesIn(String folder) {
        return List.copyOf(byFolder.getOrDefault(folder, List.of()));
    }

    /** The paths of the files that are not source, in order. {@link #manifest} reads one. */
    public List<String> otherPaths() {
        return others;
    }

    /**
     * A relative path followed from a folder, in normal form. It finds the way back in from above: when {@code src} is
     * scanned, {@code resolve("..", "src/app")} is {@code app}.
     */
    public String resolve(String folder, String relative) {
        try {
            return slashed(
                    root.relativize(root.resolve(folder).resolve(relative).normalize()));
        } catch (IllegalArgumentException e) {
            return relative;
        }
    }

    /** The way down from a folder, which may lie above the scanned one, to a path: {@code src/a.go} from {@code ..}. */
    public String relative(String folder, String path) {
        return slashed(
                root.resolve(folder).normalize().relativize(root.resolve(path).normalize()));
    }

    /** Any text file, read once. Nothing outside the repository is read, by a link or otherwise. */
    public Optional<Manifest> manifest(String path) {
        return manifests.computeIfAbsent(resolve("", path), this::read);
    }

    /** Every file of that name in the scanned folder, at any depth. */
    public List<Manifest> manifests(String name) {
        return others.stream()
                .filter(path -> path.equals(name) || path.endsWith("/" + name))
                .flatMap(path -> manifest(path).stream())
                .toList();
    }

    /** The file of that name in a folder or the nearest above it, also above the scanned folder. */
    public Optional<Manifest> nearest(String folder, String name) {
        for (Path at = root.resolve(folder).normalize(); at != null && at.startsWith(top); at = at.getParent()) {
            Optional<Manifest> found = manifest(slashed(root.relativize(at.resolve(name))));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Manifest> read(String path) {
        try {
            Path file = root.resolve(path);
            return Files.isRegularFile(file) && file.toRealPath().startsWith(top)
                    ? Optional.of(Manifest.of(path, TextFiles.read(file)))
                    : Optional.empty();
        } catch (IOException | InvalidPathException | BadInput e) {
            return Optional.empty();
        }
    }

    /** The root of the repository, or without one a few levels up. */
    private static Path top(Path root) {
        Path top = root;
        for (int up = 0; up < LEVELS_UP && top.getParent() != null && !Files.exists(top.resolve(".git")); up++) {
            top = top.getParent();
        }
        return top;
    }

    private static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }
}
