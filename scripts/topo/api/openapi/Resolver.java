package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.base.BadInput;
import topo.base.http.Urls;

/** Finds what a reference names, starting from the file that holds it. */
final class Resolver {
    private static final List<String> ANCHORS = List.of("$anchor", "$dynamicAnchor");

    /** A value and where it stands. */
    record Target(JsonPath place, JsonNode node) {
        Target child(String key) {
            return new Target(place.child(key), Pointers.step(node, key));
        }

        boolean exists() {
            return !node.isMissingNode();
        }
    }

    private final Documents documents;
    private final Map<URI, Map<String, Target>> named = new HashMap<>();
    private final List<JsonPath> passed = new ArrayList<>();

    Resolver(Documents documents) {
        this.documents = documents;
    }

    /** The value in the end, past any that only refer on. Throws {@link BadInput} with the reason if there is none. */
    Target resolve(JsonPath from, String ref) {
        passed.clear();
        Target found = find(from, ref);
        Target end = found;
        while (!Pointers.ref(end.node()).isEmpty()) {
            boolean onlyRefers = end.place().equals(found.place()) && end.node().size() == 1;
            end = find(end.place(), Pointers.ref(end.node()));
            found = onlyRefers ? end : found;
        }
        return found;
    }

    private Target find(JsonPath from, String ref) {
        passed.add(from);
        if (passed.size() > Pointers.HOPS) {
            throw endless(ref);
        }
        int hash = ref.indexOf('#');
        String address = (hash < 0 ? ref : ref.substring(0, hash)).strip();
        String fragment = hash < 0 ? "" : ref.substring(hash + 1);
        Optional<Target> found = address.isEmpty()
                ? within(top(from.file()), fragment).or(() -> nearby(from, fragment))
                : within(start(from, address), fragment);
        return found.orElseThrow(() -> new BadInput(ref, "nothing stands there.", ""));
    }

    /** A circle is one fault of a spec; a chain that long is past a limit. */
    private BadInput endless(String ref) {
        return passed.stream().distinct().count() < Pointers.HOPS
                ? new BadInput(ref, "it leads only to other references, in a circle.", "")
                : new BadInput(
                        Documents.name(documents.root()),
                        "the chain through " + Warnings.quoted(ref) + " is over the limit of " + Pointers.HOPS
                                + " references in a row.",
                        "Refer to the end of the chain directly.");
    }

    /** A schema's {@code $id} comes before a file of that address; so does a bare name, as old Swagger wrote it. */
    private Target start(JsonPath from, String address) {
        Target top = top(from.file());
        URI base = base(from);
        Optional<String> id = Urls.resolve(base, address).map(URI::toString);
        return id.map(names(top)::get)
                .or(() -> id.map(names(top(documents.root()))::get))
                .or(() -> schemaNamed(top, address)
                        .filter(schema -> !schema.node().has(Pointers.REF)))
                .orElseGet(() -> {
                    // Files whose ids are web addresses are meant to be found side by side all the same.
                    boolean moved = Documents.isLocal(base) && Documents.isLocal(from.file());
                    return top(documents.address(from.file(), moved ? id.orElse(address) : address));
                });
    }

    /** The address that references start from at a place: its file's, changed by each enclosing {@code $id}. */
    private URI base(JsonPath place) {
        JsonNode node = documents.get(place.file()).tree();
        URI base = withId(documents.get(place.file()).base(), node);
        for (String key : place.keys()) {
            node = Pointers.step(node, key);
            base = withId(base, node);
        }
        return base;
    }

    private static URI withId(URI base, JsonNode node) {
        JsonNode id = node.has("$self") ? node.path("$self") : node.path("$id");
        return id.isTextual() && !id.asText().startsWith("#")
                ? Urls.resolve(base, id.asText()).map(Urls::bare).orElse(base)
                : base;
    }

    private Optional<Target> within(Target start, String fragment) {
        if (!fragment.isEmpty() && !fragment.startsWith("/")) {
            return Optional.ofNullable(names(top(start.place().file())).get("#" + fragment))
                    .or(() -> within(start, "/" + fragment));
        }
        Optional<Target> found = descend(start, Pointers.keys(fragment, true));
        return found.isPresent() || !fragment.contains("%") ? found : descend(start, Pointers.keys(fragment, false));
    }

    /** A pointer may pass through a reference, as in a spec whose {@code components} are in another file. */
    private Optional<Target> descend(Target start, List<String> keys) {
        Target target = start;
        for (String key : keys) {
            while (!target.child(key).exists() && !Pointers.ref(target.node()).isEmpty()) {
                target = find(target.place(), Pointers.ref(target.node()));
            }
            target = target.child(key);
        }
        return Optional.of(target).filter(Target::exists);
    }

    /**
     * What a pointer that names nothing is meant to: a part of an enclosing schema that was pasted in whole, a part
     * of the first file, or a schema by the other version's pointer or with a slash in its name left unescaped.
     */
    private Optional<Target> nearby(JsonPath from, String fragment) {
        List<String> keys = Pointers.keys(fragment, true);
        if (!fragment.startsWith("/") || keys.size() < 2) {
            return Optional.empty();
        }
        Optional<Target> nearest = Optional.empty();
        Target enclosing = top(from.file());
        for (String key : from.keys()) {
            enclosing = enclosing.child(key);
            if (enclosing.node().path(keys.get(0)).has(keys.get(1))) {
                nearest = descend(enclosing, keys);
            }
        }
        Target first = top(documents.root());
        String name = ("/" + String.join("/", keys)).replaceFirst("^/(definitions|\\$defs|components/schemas)/", "");
        return nearest.or(() -> descend(first, keys)).or(() -> schemaNamed(first, name));
    }

    private static Optional<Target> schemaNamed(Target top, String name) {
        return Optional.of(top.child("definitions").child(name))
                .filter(Target::exists)
                .or(() -> Optional.of(top.child("components").child("schemas").child(name)))
                .filter(Target::exists);
    }

    private Target top(URI file) {
        return new Target(JsonPath.top(file), documents.get(file).tree());
    }

    /** What a file declares a name for: by its {@code $id}, or by {@code #} and its anchor. */
    private Map<String, Target> names(Target top) {
        return named.computeIfAbsent(top.place().file(), file -> {
            Map<String, Target> names = new HashMap<>();
            Deque<Target> open = new ArrayDeque<>(List.of(top));
            while (!open.isEmpty()) {
                Target next = open.pop();
                for (String keyword : ANCHORS) {
                    if (next.node().path(keyword).isTextual()) {
                        names.putIfAbsent("#" + next.node().path(keyword).asText(), next);
                    }
                }
                if (next.node().path("$id").isTextual()
                        || next.node().path("$self").isTextual()) {
                    names.putIfAbsent(base(next.place()).toString(), next);
                }
                pushChildren(next, open);
            }
            return names;
        });
    }

    private static void pushChildren(Target parent, Deque<Target> open) {
        JsonNode node = parent.node();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (field.getValue().isContainerNode()) {
                open.push(parent.child(field.getKey()));
            }
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            if (node.get(i).isContainerNode()) {
                open.push(new Target(parent.place().child(Integer.toString(i)), node.get(i)));
            }
        }
    }
}
