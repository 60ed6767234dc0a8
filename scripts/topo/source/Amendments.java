package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.api.openapi.TextFormat;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.Json;
import topo.base.MergePatch;
import topo.base.TextFiles;
import topo.base.text.Prose;

/**
 * What a model has added to or mended in one source. The amendments are kept in a file to commit, and laid over each
 * new reading in the order in which they were given. docs/amendments.md describes them.
 */
public final class Amendments {
    public static final String FILE = ".mcp-topo/amendments.json";
    /** How a warning starts that tells of an amendment which the source has outgrown. */
    public static final String MISFIT = "An amendment no longer fits: ";

    private static final int FORMAT_VERSION = 1;
    private static final int SHOWN = 5;
    private static final String SOURCES = "sources";

    private final Path file;
    private final ObjectNode stored;
    private final String source;
    private final List<Amendment> list = new ArrayList<>();

    private Amendments(Path file, ObjectNode stored, String source) {
        this.file = file;
        this.stored = stored;
        this.source = source;
    }

    /** Those of a source, which is a URL or a path from the root. */
    public static Amendments of(Path root, String source) {
        Path file = root.resolve(FILE);
        JsonNode read = Files.exists(file)
                ? Json.parse(TextFiles.read(file), file)
                : Json.object().put("format_version", FORMAT_VERSION).set(SOURCES, Json.object());
        if (!(read instanceof ObjectNode stored)
                || read.path("format_version").asInt() != FORMAT_VERSION
                || !read.path(SOURCES).isObject()
                || !read.path(SOURCES).valueStream().allMatch(JsonNode::isArray)) {
            throw damaged(file, List.of("It is not an amendments file of format_version " + FORMAT_VERSION + "."));
        }
        Amendments amendments =
                new Amendments(file, stored, Location.of(source, root).kept(root));
        for (JsonNode entry : stored.path(SOURCES).path(amendments.source)) {
            List<String> faults = AmendmentRules.ofText(entry.path("amendment"));
            if (!faults.isEmpty()) {
                throw damaged(file, faults);
            }
            ObjectNode against = entry.get("against") instanceof ObjectNode sums ? sums : Json.object();
            amendments.list.add(new Amendment((ObjectNode) entry.path("amendment"), against));
        }
        return amendments;
    }

    /** Reads an amendment in JSON or YAML, and refuses one that could fit no source. */
    public static ObjectNode parse(String text, String name) {
        List<String> repeated = new ArrayList<>();
        Copier copier = new Copier(name, "Write the shared parts as components.");
        JsonNode tree = TextFormat.parse(text, name, copier, repeated::add);
        List<String> faults = new ArrayList<>(AmendmentRules.ofText(tree));
        repeated.forEach(key -> faults.add(key + ": the key is repeated, and the first would be lost. Join the two."));
        refuse(name, faults);
        UrlSecrets.remove((ObjectNode) tree);
        return (ObjectNode) tree;
    }

    public boolean isEmpty() {
        return list.isEmpty();
    }

    /** The document with every amendment, and with a warning for each that no longer fits. */
    public ApiDocument applyTo(ApiDocument read) {
        List<String> warnings = new ArrayList<>();
        ApiDocument amended = isEmpty() ? read : copy(read);
        amended.openapi().remove(ApiDocument.AMENDMENTS);
        if (isEmpty()) {
            List<String> others = Json.keys(stored.path(SOURCES));
            others.remove(source);
            if (!others.isEmpty()) {
                warnings.add(FILE + " amends " + Prose.some(others, SHOWN) + " and not this source. If that has moved,"
                        + " rename it there.");
            }
        } else {
            List<String> misfits = new ArrayList<>();
            list.forEach(amendment -> misfits.addAll(amendment.applyTo(amended, Set.of())));
            misfits.addAll(broken(read, amended));
            misfits.forEach(misfit -> warnings.add(MISFIT + misfit + " Amend that again, or see " + FILE + "."));
            describe(read, amended.openapi(), misfits);
        }
        warnings.addAll(isEmpty() ? read.warnings() : Answers.openWarnings(read, amended));
        return new ApiDocument(read.kind(), amended.openapi(), read.origin(), warnings);
    }

    /**
     * Adds an amendment after the others, if it fits the document as they leave it. The parts and files that it names
     * count as looked at, so the earlier ones fit there again. Nothing is stored before {@link #save}.
     */
    public void add(ObjectNode text, Object name, ApiDocument read) {
        Amendment added = new Amendment(text.deepCopy(), Json.object());
        List<String> replaced = replacePrefixes(added.text());
        ApiDocument before = copy(read);
        List<String> faults = new ArrayList<>();
        for (Amendment earlier : list) {
            earlier.applyTo(before, Set.of()).stream()
                    .filter(misfit -> replaced.stream().anyMatch(misfit::startsWith))
                    .forEach(faults::add);
        }
        if (text.has(Amendment.READ)) {
            added.text().set(Amendment.READ, Json.array(files(added.covered(), before, faults)));
        }
        Set<String> named = new HashSet<>(added.covered());
        named.addAll(names(List.of(added)));

        ApiDocument after = copy(before);
        faults.addAll(added.applyTo(after, named));
        Prefixes.apply(added.text().path(Amendment.PREFIX), before.openapi());
        faults.addAll(AmendmentRules.ofResult(added.patch(), before.openapi(), after.openapi(), names(list)));
        faults.addAll(broken(before, after));
        refuse(name, faults);

        ApiDocument again = copy(read);
        list.forEach(earlier -> earlier.applyTo(again, named));
        if (isEmpty() || !list.get(list.size() - 1).says(added)) {
            list.add(added);
        }
        list.removeIf(amendment -> amendment.text().isEmpty());
    }

    /** A prefix for a file that has one takes its place. Returns how the faults of each such prefix start. */
    private List<String> replacePrefixes(ObjectNode text) {
        List<String> replaced = new ArrayList<>();
        if (text.get(Amendment.PREFIX) instanceof ObjectNode newer) {
            for (String named : Json.keys(newer)) {
                for (Amendment earlier : list) {
                    if (earlier.text().get(Amendment.PREFIX) instanceof ObjectNode older && older.has(named)) {
                        MergePatch.apply(older, Json.object().set(named, newer.remove(named)));
                        replaced.add(Prefixes.fault(named, ""));
                    }
                }
            }
        }
        return replaced;
    }

    /** Forgets this source's amendments. Nothing is stored before {@link #save}. */
    public void drop() {
        list.clear();
    }

    public void save() {
        ObjectNode sources = stored.withObjectProperty(SOURCES);
        if (isEmpty() && sources.remove(source) == null) {
            return;
        }
        if (!isEmpty()) {
            ArrayNode entries = sources.putArray(source);
            list.forEach(one ->
                    entries.addObject().<ObjectNode>set("amendment", one.text()).set("against", one.against()));
        }
        Json.save(file, stored);
    }

    /** Whether a document was made with just these amendments. */
    boolean areIn(ApiDocument document) {
        return document.openapi()
                .path(ApiDocument.AMENDMENTS)
                .path("checksum")
                .asText("")
                .equals(checksum());
    }

    private String checksum() {
        return Checksums.of(String.join(
                "", list.stream().map(one -> Json.compact(one.text())).toList()));
    }

    /** Counts what the model has done, and has the plan ask whether it is right. */
    private void describe(ApiDocument read, ObjectNode amended, List<String> misfits) {
        List<String> marks = amended.findValuesAsText(ApiDocument.AMENDED);
        long added = marks.stream().filter(Amendment.ADDED::equals).count();
        amended.putObject(ApiDocument.AMENDMENTS)
                .put("checksum", checksum())
                .put("added", added)
                .put("changed", marks.size() - added)
                .put("removed", Math.max(0, size(read.openapi()) + added - size(amended)));
        // Operations are counted, since a plan would name some that it does not use.
        Set<String> parts = new LinkedHashSet<>();
        if (!marks.isEmpty()) {
            parts.add(Prose.count(marks.size(), "operation") + " (see their notes)");
        }
        list.stream()
                .flatMap(one -> AmendedPart.of(one.patch()).stream())
                .filter(part -> !(part.isEndpoint() || part.isCall())
                        || part.in(amended).isMissingNode())
                .forEach(part -> parts.add(part.name()));
        ArrayNode questions = amended.withArrayProperty(ApiDocument.QUESTIONS);
        if (!parts.isEmpty()) {
            questions.add("Are the amendments right? A model, and no script, wrote or changed "
                    + Prose.some(parts, SHOWN) + ". They are in " + FILE + ".");
        }
        misfits.forEach(misfit -> questions.add(MISFIT + misfit + " What is right?"));
    }

    private static int size(ObjectNode openapi) {
        return Operations.count(openapi) + openapi.path(ApiDocument.COLLIDED).size();
    }

    /** The files that an amendment covers. A folder stands for the files in it that are unread now. */
    private static Set<String> files(List<String> named, ApiDocument document, List<String> faults) {
        List<String> unread =
                document.unread().stream().flatMap(one -> one.files().stream()).toList();
        Set<String> files = new LinkedHashSet<>();
        for (String name : named) {
            List<String> held =
                    unread.stream().filter(one -> Prefixes.holds(name, one)).toList();
            if (held.isEmpty() && Amendment.checksum(document, name).isEmpty()) {
                faults.add(Amendment.READ + ": " + name + " is neither unread nor a file in the source's folder."
                        + (unread.isEmpty() ? "" : " Unread: " + Prose.some(unread, SHOWN) + "."));
            }
            files.addAll(held.isEmpty() ? List.of(name) : held);
        }
        return files;
    }

    private static Set<String> names(List<Amendment> amendments) {
        Set<String> names = new LinkedHashSet<>();
        amendments.forEach(one -> AmendedPart.of(one.patch()).forEach(part -> names.add(part.name())));
        return names;
    }

    private static List<String> broken(ApiDocument before, ApiDocument after) {
        List<String> known = AmendmentRules.dangling(before.openapi());
        return AmendmentRules.dangling(after.openapi()).stream()
                .filter(ref -> !known.contains(ref))
                .map(ref -> ref + ": a $ref leads here, and there is no such component.")
                .toList();
    }

    private static ApiDocument copy(ApiDocument document) {
        return new ApiDocument(document.kind(), document.openapi().deepCopy(), document.origin(), List.of());
    }

    private static void refuse(Object input, List<String> faults) {
        if (!faults.isEmpty()) {
            throw new BadInput(input, listed(faults), "Nothing was stored. Mend the amendment, and give it again.");
        }
    }

    private static BadInput damaged(Path file, List<String> faults) {
        return new BadInput(file, listed(faults), "Mend or restore the file, or remove it to start again.");
    }

    private static String listed(List<String> faults) {
        return Prose.count(faults.size(), "fault") + ":\n  "
                + String.join("\n  ", faults.stream().map(Prose::oneLine).toList());
    }
}
