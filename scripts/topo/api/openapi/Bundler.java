package topo.api.openapi;

import static topo.api.openapi.Pointers.REF;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import topo.api.openapi.ImportedParts.Import;
import topo.api.openapi.Resolver.Target;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.Json;
import topo.base.Limits;

/**
 * Makes a spec self-contained. Afterwards each reference names a component of its own kind that exists; what cannot
 * be a component, such as a path item, stands in place of its reference. Nothing is changed until all is read, so
 * that each pointer means what its author saw.
 */
final class Bundler {
    /** Holds a reference that was not followed, where no reader takes it for one. */
    static final String UNRESOLVED = "x-mcp-topo-unresolved";

    private static final Pattern DATA_FILE = Pattern.compile("(?i)[^:#]+\\.(json|ya?ml)(#.*)?");

    private final ObjectNode root;
    private final boolean swagger;
    private final Documents documents;
    private final Copier copier;
    private final Warnings warnings;
    private final Resolver resolver;
    private final ImportedParts imports;
    private final List<Runnable> edits = new ArrayList<>();
    private final Set<String> sound = new HashSet<>();
    private final Set<JsonPath> inlining = new HashSet<>();
    private final Set<String> lost = new HashSet<>();
    private final Set<String> lostPaths = new HashSet<>();

    Bundler(boolean swagger, Documents documents, Copier copier, Warnings warnings) {
        root = (ObjectNode) documents.get(documents.root()).tree();
        this.swagger = swagger;
        this.documents = documents;
        this.copier = copier;
        this.warnings = warnings;
        resolver = new Resolver(documents);
        imports = new ImportedParts(root, swagger);
    }

    /** Changes the first file's tree, and returns the references that could not be followed. */
    List<String> bundle() {
        children(root, Part.ROOT, JsonPath.top(documents.root()), 0);
        for (Import next = imports.nextUnread(); next != null; next = imports.nextUnread()) {
            Import one = next;
            one.fill(node -> visit(copier.copy(node, 3), one.part, one.target.place(), 3));
        }
        edits.forEach(Runnable::run);
        imports.settle();
        return lost.stream().sorted().toList();
    }

    /** Those of the references that were not followed which stood for paths or operations. */
    List<String> lostPaths() {
        return lostPaths.stream().sorted().toList();
    }

    /** Returns the node, or what is to stand in its place. */
    private JsonNode visit(JsonNode node, Part part, JsonPath place, int depth) {
        if (depth > Limits.NESTING) {
            throw Limits.tooDeep(Documents.name(documents.root()));
        }
        children(node, part, place, depth);
        if (!(node instanceof ObjectNode object)) {
            return node;
        }
        if (part == Part.SCHEMA && node.path("discriminator").get("mapping") instanceof ObjectNode mapping) {
            mapping(mapping, place);
        }
        String ref = Pointers.ref(node);
        if (ref.isEmpty() || isSound(ref, part, place)) {
            return node;
        }
        return switch (part) {
            case EXTENSION -> extension(object, place);
            case DATA -> data(object, place, depth);
            default -> reference(object, part, place, depth);
        };
    }

    @SuppressWarnings("ReferenceEquality")
    private void children(JsonNode node, Part part, JsonPath place, int depth) {
        if (node instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                JsonNode child = field.getValue();
                String key = field.getKey();
                JsonNode other =
                        child.isContainerNode() ? visit(child, part.field(key), place.child(key), depth + 1) : child;
                if (other != child) {
                    edits.add(() -> object.set(key, other));
                }
            }
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                int index = i;
                JsonNode child = array.get(i);
                JsonNode other = child.isContainerNode()
                        ? visit(child, part.item(), place.child(Integer.toString(i)), depth + 1)
                        : child;
                if (other != child) {
                    edits.add(() -> array.set(index, other));
                }
            }
        }
    }

    /** The usual case, which must be quick: a reference in the first file to one of its own components. */
    private boolean isSound(String ref, Part part, JsonPath place) {
        if (!ref.startsWith("#/") || !isComponent(ref.substring(1), part) || !isInRoot(place)) {
            return false;
        }
        if (!sound.contains(ref)
                && Pointers.follow(root, Pointers.at(root, ref)).isObject()) {
            sound.add(ref);
        }
        return sound.contains(ref);
    }

    private boolean isComponent(String pointer, Part part) {
        String section = part.section(swagger);
        return !section.isEmpty()
                && pointer.startsWith(section)
                && pointer.startsWith("/", section.length())
                && (part == Part.SCHEMA || pointer.lastIndexOf('/') == section.length());
    }

    private boolean isInRoot(JsonPath place) {
        return place.file().equals(documents.root());
    }

    private JsonNode reference(ObjectNode holder, Part part, JsonPath place, int depth) {
        Optional<Target> found = resolve(Pointers.ref(holder), place);
        if (found.isEmpty()) {
            return unresolved(holder, part);
        }
        Target target = found.get();
        if ((part == Part.RESPONSE || part == Part.BODY) && isBareSchema(target)) {
            warnings.add(describe(place), "a schema stands where a body or response must; it is taken as its content.");
            ObjectNode wrapper = Json.object().put("description", "");
            ObjectNode media = swagger ? wrapper : wrapper.putObject("content").putObject("application/json");
            point(media.putObject("schema"), REF, Part.SCHEMA, target);
            return wrapper;
        }
        if (part.section(swagger).isEmpty()
                || target.node().isArray()
                || target.node().isBoolean()) {
            return inline(holder, part, place, target, depth);
        }
        if (!target.node().isObject()) {
            lose(Pointers.ref(holder), place, "what stands there is not an object.");
            return unresolved(holder, part);
        }
        point(holder, REF, part, target);
        return holder;
    }

    private boolean isBareSchema(Target target) {
        return isComponent(target.place().pointer(), Part.SCHEMA)
                && !target.node().has("content")
                && !target.node().has("schema");
    }

    private void point(ObjectNode holder, String key, Part part, Target target) {
        String pointer = target.place().pointer();
        if (isInRoot(target.place()) && isComponent(pointer, part)) {
            edits.add(() -> holder.put(key, "#" + pointer));
        } else {
            imports.use(part, target, holder, key);
        }
    }

    /** Keys beside the reference win over those that it brings. */
    private JsonNode inline(ObjectNode holder, Part part, JsonPath place, Target target, int depth) {
        if (!inlining.add(target.place())) {
            lose(Pointers.ref(holder), place, "it is inside what it refers to.");
            return unresolved(holder, part);
        }
        JsonNode copy = visit(copier.copy(target.node(), depth), part, target.place(), depth + 1);
        inlining.remove(target.place());
        imports.inlined(copy, target.place());
        if (copy instanceof ObjectNode object) {
            edits.add(() -> object.setAll(holder.<ObjectNode>without(REF)));
        }
        return copy;
    }

    /** A discriminator's values are references too, unless they are plain names. */
    private void mapping(ObjectNode mapping, JsonPath place) {
        for (Map.Entry<String, JsonNode> entry : mapping.properties()) {
            String ref = entry.getValue().asText("");
            boolean refers = ref.contains("/") || DATA_FILE.matcher(ref).matches();
            if (refers && !isSound(ref, Part.SCHEMA, place)) {
                attempt(ref, place, why -> warnings.add(describe(place), "a discriminator maps to no schema: " + why))
                        .ifPresent(target -> point(mapping, entry.getKey(), Part.SCHEMA, target));
            }
        }
    }

    /** An example may hold a {@code $ref} of the API's own, so only one that names a file of the spec is followed. */
    private JsonNode data(ObjectNode holder, JsonPath place, int depth) {
        String ref = Pointers.ref(holder);
        Optional<Target> found =
                holder.size() == 1 && DATA_FILE.matcher(ref).matches() ? resolve(ref, place) : Optional.empty();
        return found.map(target -> inline(holder, Part.DATA, place, target, depth))
                .orElse(holder);
    }

    /** Nothing reads what extensions refer to, often hundreds of samples, so their files are not opened. */
    private JsonNode extension(ObjectNode holder, JsonPath place) {
        String ref = Pointers.ref(holder);
        boolean kept = isInRoot(place) && !Pointers.at(root, ref).isMissingNode();
        return kept ? holder : unresolved(holder, Part.EXTENSION);
    }

    private Optional<Target> resolve(String ref, JsonPath place) {
        return attempt(ref, place, why -> lose(ref, place, why));
    }

    private Optional<Target> attempt(String ref, JsonPath place, Consumer<String> failure) {
        try {
            return Optional.of(resolver.resolve(place, ref));
        } catch (BadInput e) {
            if (TextFormat.isLimit(e)) {
                throw e;
            }
            failure.accept(Warnings.quoted(e.problem()) + (e.remedy().isEmpty() ? "" : " " + e.remedy()));
            return Optional.empty();
        }
    }

    private void lose(String ref, JsonPath place, String why) {
        lost.add(shown(ref));
        warnings.add(describe(place), "the reference " + shown(ref) + " is left unresolved: " + why);
    }

    /** What stands for a part that is not known: any value for a schema, any content for a body. */
    private JsonNode unresolved(ObjectNode holder, Part part) {
        String ref = shown(Pointers.ref(holder));
        if (part == Part.PATHS || part == Part.PATH_ITEM || part == Part.OPERATIONS || part == Part.OPERATION) {
            lostPaths.add(ref);
        }
        edits.add(() -> {
            holder.remove(REF);
            switch (part) {
                case SCHEMA, RESPONSE, BODY -> {
                    holder.put(UNRESOLVED, ref);
                    holder.putIfAbsent("description", Json.NODES.textNode("Not known: " + ref + " was not found."));
                }
                case PARAMETER, OPERATION, PATH_ITEM, EXTENSION -> holder.put(UNRESOLVED, ref);
                default -> {}
            }
            if (part == Part.BODY && !holder.has("content")) {
                holder.putObject("content").putObject("*/*").putObject("schema");
            }
        });
        return holder;
    }

    /** Without a login or a query, which may hold a key. */
    private static String shown(String ref) {
        return Warnings.quoted(ref.replaceFirst("^(\\w+://)[^/#]*@", "$1").replaceFirst("^([^#?]*)\\?[^#]*", "$1"));
    }

    private String describe(JsonPath place) {
        String keys =
                String.join(".", place.keys().stream().map(Warnings::quoted).toList());
        return isInRoot(place) ? keys : (documents.shortName(place.file()) + " " + keys).strip();
    }
}
