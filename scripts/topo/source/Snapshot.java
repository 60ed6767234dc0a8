package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import topo.api.ApiDocument;
import topo.api.openapi.OpenApiSource;
import topo.base.Background;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;

/**
 * The copy of the API that a design works from, so that later calls neither fetch nor validate. It is an OpenAPI
 * file with one more extension, which says where it came from. A source is given as {@link Sources#find} or {@link
 * Sources#locate} returns it.
 */
public final class Snapshot {
    public static final String FILE = ".mcp-topo/api.json";

    private static final int WARNINGS_SHOWN = 5;
    private static final String PREVIOUS = ".mcp-topo/api.previous.json";
    private static final String STATE = ".mcp-topo-state.json";
    private static final List<String> CONTENT =
            List.of("servers", "security", "paths", "components", ApiDocument.CALLS);

    private Snapshot() {}

    /** The stored copy if it is of this source and a fresh one is not asked for; else the source. Writes nothing. */
    public static ApiDocument load(
            String source, Path root, SourceOptions options, Consumer<String> progress, boolean fresh) {
        Optional<ApiDocument> stored = fresh ? Optional.empty() : stored(root);
        return stored.filter(copy -> isOf(copy, source, root))
                .filter(copy -> copy.warnings().stream().noneMatch(options::answers))
                .map(copy -> withChanges(copy, root))
                .orElseGet(() -> Sources.load(source, root, options, progress));
    }

    /** Stores what was read from the source. What {@link #load} took from the store is not written again. */
    public static void save(Path root, String source, ApiDocument document) {
        prepare(root, source, document).run();
    }

    /** Makes the copy's text while the caller works on. Nothing is written until the result is run. */
    public static Runnable prepare(Path root, String source, ApiDocument document) {
        if (isOf(document, source, root) && Files.exists(root.resolve(FILE))) {
            return () -> {};
        }
        Background<byte[]> text = new Background<>(() -> Json.prettyBytes(copy(root, source, document)));
        return () -> TextFiles.write(root.resolve(FILE), text.await());
    }

    private static ObjectNode copy(Path root, String source, ApiDocument document) {
        ObjectNode copy = Json.object();
        copy.set("openapi", document.openapi().get("openapi"));
        copy.set(OpenApiSource.SNAPSHOT, describe(Location.of(source, root), root, document));
        document.openapi().properties().forEach(field -> copy.putIfAbsent(field.getKey(), field.getValue()));
        return copy;
    }

    /**
     * Writes a newly read source to a file, taken from the root, and returns that. If the file is the store, a design
     * in progress keeps the copy that it was made from, to compare with.
     */
    public static Path export(Path root, String source, ApiDocument document, Path out) {
        Path file = root.resolve(out).normalize();
        if (file.equals(root.resolve(FILE))) {
            if (Files.exists(root.resolve(STATE))
                    && Files.isRegularFile(file)
                    && !Files.exists(root.resolve(PREVIOUS))) {
                TextFiles.write(root.resolve(PREVIOUS), TextFiles.read(file));
            }
            save(root, source, document);
        } else if (files(document, root).stream().anyMatch(read -> isSameFile(read, file))) {
            throw new BadInput("--out " + out, "it is the source, which would be lost.", "Give another file.");
        } else {
            Json.save(file, document.openapi());
        }
        return file;
    }

    /** Whatever is stored, of any source. A damaged copy counts as none. */
    public static Optional<ApiDocument> stored(Path root) {
        return read(root.resolve(FILE));
    }

    /** The copy that {@link #export} put aside. */
    public static Optional<ApiDocument> previous(Path root) {
        return read(root.resolve(PREVIOUS));
    }

    /** Whether the store has other amendments than the copy that the design in progress was made from. */
    public static boolean isNewlyAmended(Path root) {
        Function<ApiDocument, JsonNode> amendments = copy -> copy.openapi().path(ApiDocument.AMENDMENTS);
        return previous(root)
                .filter(old -> !stored(root).map(amendments).equals(Optional.of(amendments.apply(old))))
                .isPresent();
    }

    public static void dropPrevious(Path root) {
        try {
            Files.deleteIfExists(root.resolve(PREVIOUS));
        } catch (IOException e) {
            throw new BadInput(PREVIOUS, "it cannot be removed: " + TextFiles.reason(e) + ".", "Remove it yourself.");
        }
    }

    /** The warnings to show with a document. Of those stored before, only what still asks for something to be done. */
    public static List<String> news(ApiDocument document, Path root) {
        boolean known = !source(document).isEmpty()
                || (!document.warnings().isEmpty()
                        && stored(root)
                                .filter(copy -> copy.warnings().containsAll(document.warnings()))
                                .isPresent());
        return !known
                ? document.firstWarnings()
                : Stream.concat(
                                document.incomplete().stream(),
                                document.warnings().stream()
                                        .filter(warning ->
                                                warning.contains(" --") || warning.startsWith(Amendments.MISFIT)))
                        .limit(WARNINGS_SHOWN)
                        .toList();
    }

    /** The source of a document from the store, as {@link Sources#locate} gives it; "" for any other document. */
    public static String source(ApiDocument document) {
        return document.openapi().path(OpenApiSource.SNAPSHOT).path("source").asText("");
    }

    /**
     * A checksum of what was read. For a local spec it is of the files and amendments, so that it stays the same when
     * a later release reads them better; else it is of the document.
     */
    public static String checksum(ApiDocument document, Path root) {
        JsonNode openapi = document.openapi();
        List<String> sums = new ArrayList<>();
        if (document.kind().equals("openapi")) {
            sums.addAll(
                    source(document).isEmpty()
                            ? files(document, root).stream()
                                    .map(Checksums::ofBytes)
                                    .toList()
                            : Json.map(openapi.path(OpenApiSource.SNAPSHOT).path("checksums"), JsonNode::asText)
                                    .values());
        }
        if (sums.isEmpty()) {
            CONTENT.forEach(key -> sums.add(Json.compact(openapi.path(key))));
        }
        return Checksums.of(
                sums + openapi.path(ApiDocument.AMENDMENTS).path("checksum").asText(""));
    }

    private static boolean isOf(ApiDocument document, String source, Path root) {
        return !source.isEmpty()
                && Location.of(source(document), root)
                        .kept(root)
                        .equals(Location.of(source, root).kept(root));
    }

    private static ObjectNode describe(Location source, Path root, ApiDocument document) {
        Location origin = Location.of(document.origin(), root);
        ObjectNode about = Json.object()
                .put("source", source.kept(root))
                .put("kind", document.kind())
                .put("origin", origin.kept(root));
        about.set("warnings", Json.array(document.warnings()));
        ObjectNode checksums = about.putObject("checksums");
        files(document, root)
                .forEach(file -> checksums.put(new Location.Local(file).kept(root), Checksums.ofBytes(file)));
        return about;
    }

    /** The local files that were read: a spec's or a page's, or those of a codebase that hold what was found. */
    private static List<Path> files(ApiDocument document, Path root) {
        if (!(Location.of(document.origin(), root) instanceof Location.Local first)) {
            return List.of();
        }
        JsonNode openapi = document.openapi();
        Path folder =
                Files.isDirectory(first.path()) ? first.path() : first.path().resolveSibling("");
        Stream<Path> parts = Json.texts(openapi.path(OpenApiSource.FILES)).stream()
                .map(part -> folder.resolve(part).normalize());
        List<JsonNode> found = document.kind().equals("openapi") ? List.of() : openapi.findParents(ApiDocument.SOURCE);
        Stream<Path> places = found.stream()
                .map(operation -> folder.resolve(Prefixes.file(operation)).normalize())
                .filter(file -> file.startsWith(folder));
        return Stream.concat(Stream.of(first.path()), Stream.concat(parts, places))
                .filter(file -> !Files.isDirectory(file))
                .distinct()
                .toList();
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private static Optional<ApiDocument> read(Path file) {
        try {
            if (Files.isRegularFile(file)
                    && Json.parse(TextFiles.read(file), file) instanceof ObjectNode copy
                    && copy.get(OpenApiSource.SNAPSHOT) instanceof ObjectNode about) {
                return Optional.of(UrlSecrets.removeFrom(new ApiDocument(
                        about.path("kind").asText("openapi"),
                        copy,
                        about.path("origin").asText(""),
                        Json.texts(about.path("warnings")))));
            }
            return Optional.empty();
        } catch (BadInput damaged) {
            return Optional.empty();
        }
    }

    private static ApiDocument withChanges(ApiDocument copy, Path root) {
        JsonNode checksums = copy.openapi().path(OpenApiSource.SNAPSHOT).path("checksums");
        List<String> warnings = new ArrayList<>(copy.warnings());
        Json.keys(checksums).stream()
                .filter(file -> !Checksums.ofBytes(root.resolve(file).normalize())
                        .equals(checksums.path(file).asText()))
                .findFirst()
                .or(() -> Optional.of(Amendments.FILE)
                        .filter(file -> !Amendments.of(root, source(copy)).areIn(copy)))
                .or(() -> Optional.of(CorrectionsFile.NAME).filter(file -> !Handover.isCurrent(copy, root)))
                .ifPresent(file -> warnings.add(
                        0,
                        file + " has changed since it was read, and the stored copy is used."
                                + " Follow the change with list_capabilities --refresh."));
        return new ApiDocument(copy.kind(), copy.openapi(), copy.origin(), warnings);
    }
}
