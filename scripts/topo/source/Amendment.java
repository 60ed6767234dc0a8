package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.MergePatch;

/**
 * One partial OpenAPI document to lay over what a reader found.
 *
 * @param text the amendment as it was given
 * @param against a checksum for each part that it changes and each file that it covers, as they were then; "" for a
 *     part that the source lacked
 */
record Amendment(ObjectNode text, ObjectNode against) {
    static final String PREFIX = "x-mcp-topo-prefix";
    static final String READ = "x-mcp-topo-read";
    static final String ADDED = "added";
    static final String CHANGED = "changed";

    /** What is merged. The document keeps its own version, which says how its schemas are to be read. */
    ObjectNode patch() {
        return text.deepCopy().without(List.of("openapi", PREFIX, READ, ApiDocument.QUESTIONS));
    }

    List<String> covered() {
        return Json.texts(text.path(READ));
    }

    /** Whether another amendment, given straight after this one, would only repeat it. */
    boolean says(Amendment other) {
        return patch().equals(other.patch())
                && covered().containsAll(other.covered())
                && text.path(ApiDocument.QUESTIONS).equals(other.text.path(ApiDocument.QUESTIONS))
                && other.text.path(PREFIX).isEmpty();
    }

    /**
     * Changes the document, and returns what no longer fits it.
     *
     * @param confirmed the parts and files that the user has just looked at, whose checksums are taken anew
     */
    List<String> applyTo(ApiDocument document, Set<String> confirmed) {
        ObjectNode openapi = document.openapi();
        List<String> misfits = new ArrayList<>(Prefixes.apply(text.path(PREFIX), openapi));
        ObjectNode patch = patch();
        List<Runnable> marks = new ArrayList<>();
        for (AmendedPart part : AmendedPart.of(patch)) {
            String now = part.checksum(openapi, patch);
            String then = against.path(part.name()).asText(now);
            boolean gone = now.isEmpty() && !then.isEmpty();
            if (confirmed.contains(part.name())) {
                against.put(part.name(), now);
                if (gone) {
                    part.removeFrom(text);
                }
            } else if (!now.equals(then)) {
                misfits.add(part.name() + misfit(then, now));
            }
            if (gone) {
                // Merging a change into nothing would invent an operation.
                part.removeFrom(patch);
            } else if (part.isEndpoint() || part.isCall()) {
                marks.add(() -> mark(part.in(openapi), now.isEmpty() ? ADDED : CHANGED));
                Answers.settle(part.in(patch), part.in(openapi));
            }
        }
        MergePatch.apply(openapi, patch);
        marks.forEach(Runnable::run);
        Answers.settle(patch, openapi);
        ask(openapi);
        if (openapi.get("paths") instanceof ObjectNode paths) {
            paths.removeIf(item -> item.isObject() && Json.keys(item).stream().noneMatch(Amendment::isWorthKeeping));
        }
        cover(document, confirmed);
        return misfits;
    }

    /** Says that an operation is the model's. One that an earlier amendment added stays so. */
    static void mark(JsonNode node, String how) {
        if (node instanceof ObjectNode operation) {
            operation.putIfAbsent(ApiDocument.AMENDED, Json.NODES.textNode(how));
            String note = operation.path(ApiDocument.AMENDED).asText() + " by a model, in an amendment";
            List<String> notes = Json.texts(operation.path(ApiDocument.NOTES));
            notes.remove(note);
            notes.add(note);
            operation.set(ApiDocument.NOTES, Json.array(notes));
        }
    }

    /** A checksum of a file in the source's folder; "" for a web page, or a file that is not there. */
    static String checksum(ApiDocument document, String file) {
        if (Sources.isRemote(document.origin()) || Sources.isRemote(file)) {
            return "";
        }
        Path origin = Path.of(document.origin()).toAbsolutePath();
        Path folder = Files.isDirectory(origin) ? origin : origin.resolveSibling("");
        Path found = folder.resolve(file).normalize();
        return found.startsWith(folder) ? Checksums.ofText(found) : "";
    }

    /** Its questions join the reader's, which a plain merge would lose. Null answers all so far. */
    private void ask(ObjectNode openapi) {
        if (text.path(ApiDocument.QUESTIONS).isNull()) {
            openapi.remove(ApiDocument.QUESTIONS);
            Operations.of(openapi).forEach(entry -> entry.operation().remove(ApiDocument.QUESTIONS));
        }
        Json.texts(text.path(ApiDocument.QUESTIONS))
                .forEach(question ->
                        openapi.withArrayProperty(ApiDocument.QUESTIONS).add(question));
    }

    private static String misfit(String then, String now) {
        if (now.isEmpty()) {
            return " is gone from the source, so its amendment is not applied.";
        }
        return then.isEmpty()
                ? " was added by an amendment, and the source now has it too."
                : " has changed in the source, where its amendment hides the change.";
    }

    private static boolean isWorthKeeping(String key) {
        return Operations.isMethod(key) || key.equals("additionalOperations") || key.startsWith("x-");
    }

    /** Takes the covered files off the unread list. One that has changed since is unread again. */
    private void cover(ApiDocument document, Set<String> confirmed) {
        List<String> changed = new ArrayList<>();
        for (String file : covered()) {
            String now = checksum(document, file);
            if (confirmed.contains(file)) {
                against.put(file, now);
            } else if (!against.path(file).asText(now).equals(now)) {
                changed.add(file);
            }
        }
        List<Unread> left = new ArrayList<>();
        for (Unread unread : document.unread()) {
            List<String> files = new ArrayList<>(unread.files());
            files.removeAll(covered());
            files.removeIf(file -> Answers.byPrefix(text.path(PREFIX), unread.reason(), file, document));
            if (!files.isEmpty() || unread.files().isEmpty()) {
                left.add(new Unread(unread.reason(), files));
            }
        }
        if (!changed.isEmpty()) {
            left.add(new Unread(
                    "An amendment no longer fits: files have changed or gone since it was written from them.",
                    changed));
        }
        Unread.put(document.openapi(), left);
    }
}
