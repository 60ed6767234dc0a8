package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.api.Api;
import topo.api.ApiDocument;
import topo.api.Operation;
import topo.api.openapi.Boundary;
import topo.api.reader.ApiReader;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.text.Prose;
import topo.base.yaml.Yaml;

/** Brings an audit into a design: its spec stands for its codebase, and its corrections are the last amendments. */
public final class Handover {
    /** At the root of a corrected document: the {@code count} of corrected operations, and a {@code checksum}. */
    static final String CORRECTIONS = "x-mcp-topo-corrections";

    private static final String SPEC = "mcp-tool-spec.yml";
    private static final Set<String> AUDIT_FILES = Set.of(SPEC, "mcp-tool-spec.md", CorrectionsFile.NAME);
    /** The checksum of an operation that an amendment added. */
    private static final String NO_CODE = "0";

    private static final int LISTED = 5;

    private Handover() {}

    /** The audited folder for a file of an audit, and any other path as it is. */
    static Path codebase(Path path) {
        Path spec = path.resolveSibling(SPEC);
        if (!AUDIT_FILES.contains(String.valueOf(path.getFileName())) || !Files.isRegularFile(spec)) {
            return path;
        }
        JsonNode named = Yaml.parse(TextFiles.read(spec), spec).at("/summary/path");
        Path home = spec.resolveSibling("").normalize();
        try {
            // A file may come from anyone, so it leads nowhere outside its own folder or repository.
            Path folder = home.resolve(named.asText()).normalize();
            if (named.isTextual()
                    && folder.startsWith(Boundary.repository(home).orElse(home))
                    && Files.isDirectory(folder)) {
                return folder;
            }
        } catch (InvalidPathException noFolder) {
            // It is refused below.
        }
        throw new BadInput(
                path,
                "it is the audit of " + (named.isTextual() ? Prose.oneLine(named.asText()) : "a codebase")
                        + ", and a design is made from the code, which is not in the audit's folder or repository.",
                "Give the codebase's folder as the source, with --dir " + home
                        + ". The audit's corrections then carry over.");
    }

    /** The document with the corrections of its codebase, and with a warning of those that fit nothing. */
    public static ApiDocument applyTo(ApiDocument document, Path root) {
        return corrections(document, root)
                .map(found -> corrected(document, found))
                .orElseGet(() -> document.kind().equals("codebase")
                        ? warned(document, CorrectionsFile.stranded(root))
                        : document);
    }

    private static ApiDocument warned(ApiDocument document, Optional<String> warning) {
        return new ApiDocument(
                document.kind(),
                document.openapi(),
                document.origin(),
                Stream.concat(warning.stream(), document.warnings().stream()).toList());
    }

    /** Whether a document was made with the corrections as they are now. */
    static boolean isCurrent(ApiDocument document, Path root) {
        return document.openapi()
                .path(CORRECTIONS)
                .path("checksum")
                .asText("")
                .equals(corrections(document, root).map(Handover::checksum).orElse(""));
    }

    private static Optional<CorrectionsFile> corrections(ApiDocument document, Path root) {
        return document.kind().equals("codebase")
                ? CorrectionsFile.find(
                        root, root.resolve(document.origin()).toAbsolutePath().normalize())
                : Optional.empty();
    }

    private static ApiDocument corrected(ApiDocument document, CorrectionsFile corrections) {
        ObjectNode openapi = document.openapi().deepCopy();
        Api api = ApiReader.read(document.openapi());
        List<String> unused = Json.keys(corrections.entries());
        List<String> amended = new ArrayList<>();
        Map<String, String> checksums = new HashMap<>();
        for (Operation read : api.operations()) {
            JsonNode item = read.isHttp() ? openapi.path("paths").path(read.path()) : Json.object();
            JsonNode node = read.isHttp()
                    ? item.path(read.method().toLowerCase(Locale.ROOT))
                    : openapi.path(ApiDocument.CALLS).path(read.ref());
            String id = node.path(ApiDocument.ID).asText(read.ref());
            if (node instanceof ObjectNode operation && corrections.of(id).isObject()) {
                checksums.put(id, operation.path(ApiDocument.CODE).asText(NO_CODE));
                unused.remove(id);
                CorrectedOperation.apply(read, operation, item, api.schemas(), corrections.of(id))
                        .forEach(input -> unused.add(input + " of " + id));
                if (operation.path(ApiDocument.AMENDED).asText().equals(Amendment.CHANGED)) {
                    amended.add(id);
                }
            }
        }
        List<String> warnings = new ArrayList<>();
        corrections.outdated(checksums).ifPresent(warnings::add);
        if (!unused.isEmpty()) {
            warnings.add(corrections.file() + " corrects what the API does not have: " + Prose.some(unused, LISTED)
                    + ". If that has moved, run render_tool_spec again. A helper of the project's own can be"
                    + " added with --amend.");
        }
        if (!amended.isEmpty()) {
            warnings.add("Both an amendment and the audit change " + Prose.some(amended, LISTED)
                    + ". Where they differ, " + corrections.file() + " wins.");
        }
        warnings.addAll(document.warnings());
        openapi.putObject(CORRECTIONS).put("count", checksums.size()).put("checksum", checksum(corrections));
        return new ApiDocument(document.kind(), openapi, document.origin(), warnings);
    }

    private static String checksum(CorrectionsFile corrections) {
        return Checksums.of(Json.compact(corrections.entries()));
    }
}
