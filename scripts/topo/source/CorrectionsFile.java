package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.text.Prose;

/**
 * The audit's corrections of one codebase, as they are stored. The audit writes them, and both skills read them.
 *
 * @param stored the whole file, which may hold other codebases too
 * @param entries this codebase's part of it, by candidate id
 */
public record CorrectionsFile(Path file, ObjectNode stored, ObjectNode entries) {
    public static final String NAME = "mcp-tool-spec.corrections.json";
    /** In an entry: a checksum of the code as it was when it was corrected. */
    public static final String CODE = "code";

    private static final String CODEBASES = "codebases";
    private static final int FORMAT_VERSION = 1;
    private static final int LISTED = 5;

    /** Those in a folder, of the codebase that is named by its path from there. It replaces any other way there. */
    public static CorrectionsFile in(Path root, String codebase) {
        Path file = root.resolve(NAME);
        ObjectNode stored = read(file);
        ObjectNode all = stored.withObjectProperty(CODEBASES);
        Json.keys(all).stream()
                .filter(key -> !all.has(codebase) && leadsTo(root, key, root.resolve(codebase)))
                .findFirst()
                .ifPresent(key -> all.set(codebase, all.remove(key)));
        if (!isObjectOrMissing(all.path(codebase))) {
            throw damaged(file);
        }
        return new CorrectionsFile(file, stored, all.withObjectProperty(codebase));
    }

    /** Those of a codebase wherever it was audited from: the root, its own folder, or one above that. */
    static Optional<CorrectionsFile> find(Path root, Path codebase) {
        return Stream.concat(Stream.of(root), Stream.iterate(codebase, folder -> folder != null, Path::getParent))
                .flatMap(folder -> Json.keys(read(folder.resolve(NAME)).path(CODEBASES)).stream()
                        .filter(key -> leadsTo(folder, key, codebase))
                        .map(key -> in(folder, key)))
                .filter(found -> !found.entries.isEmpty())
                .findFirst();
    }

    /** A warning of corrections in a folder whose codebase is not there, as after a move. */
    public static Optional<String> stranded(Path root) {
        List<String> gone = Json.keys(read(root.resolve(NAME)).path(CODEBASES)).stream()
                .filter(key -> !isFolder(root, key))
                .toList();
        return Optional.of(NAME + " corrects " + Prose.some(gone, LISTED) + ", which is not there. If that has moved,"
                        + " rename it in the file.")
                .filter(warning -> !gone.isEmpty());
    }

    /** The correction of a candidate, or a missing node. */
    public JsonNode of(String id) {
        return entries.path(id) instanceof ObjectNode entry ? entry.deepCopy().without(CODE) : entries.path(id);
    }

    /** A warning of the corrections whose code is no longer the same, given the checksums of today by id. */
    public Optional<String> outdated(Map<String, String> checksums) {
        List<String> changed = Json.keys(entries).stream()
                .filter(id -> entries.path(id).has(CODE) && checksums.containsKey(id))
                .filter(id -> !entries.path(id).path(CODE).asText().equals(checksums.get(id)))
                .toList();
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of("The code has changed since it was corrected: " + Prose.some(changed, LISTED)
                        + ". Read it again; correcting it with {} in render_tool_spec confirms it.");
    }

    public void save() {
        TextFiles.write(file, Json.pretty(stored));
    }

    private static ObjectNode read(Path file) {
        JsonNode read = Files.exists(file)
                ? Json.parse(TextFiles.read(file), file)
                : Json.object().put("format_version", FORMAT_VERSION);
        if (read instanceof ObjectNode stored
                && read.path("format_version").asInt() == FORMAT_VERSION
                && isObjectOrMissing(read.path(CODEBASES))) {
            return stored;
        }
        throw damaged(file);
    }

    /** Whether a stored path, taken from a folder, is the codebase. */
    public static boolean leadsTo(Path folder, String path, Path codebase) {
        try {
            return Files.isSameFile(folder.resolve(path), codebase);
        } catch (IOException | InvalidPathException elsewhere) {
            return false;
        }
    }

    private static boolean isFolder(Path root, String path) {
        try {
            return Files.isDirectory(root.resolve(path));
        } catch (InvalidPathException ofAnotherSystem) {
            return false;
        }
    }

    private static boolean isObjectOrMissing(JsonNode node) {
        return node.isObject() || node.isMissingNode();
    }

    private static BadInput damaged(Path file) {
        return new BadInput(
                file,
                "it is not a corrections file of format_version " + FORMAT_VERSION + ".",
                "Restore it, or remove it to start again.");
    }
}
