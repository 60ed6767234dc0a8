package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import topo.api.openapi.Resolver.Target;

/** The parts that references bring in from elsewhere. Each becomes one named component, however often it is used. */
final class ImportedParts {
    private static final Set<String> SAYS_NOTHING =
            Set.of("schema", "items", "properties", "content", "allOf", "oneOf", "anyOf", "additionalProperties");

    /** One part, with each object and key that refers to it. */
    static final class Import {
        final Part part;
        final Target target;
        private final List<Map.Entry<ObjectNode, String>> uses = new ArrayList<>();
        private JsonNode content;
        private String ref = "";

        private Import(Part part, Target target) {
            this.part = part;
            this.target = target;
            content = target.node();
        }

        void fill(UnaryOperator<JsonNode> bundled) {
            content = bundled.apply(target.node());
        }
    }

    private record Key(Part part, JsonPath place) {}

    private final ObjectNode root;
    private final boolean swagger;
    private final Map<Key, Import> imports = new LinkedHashMap<>();
    private final Deque<Import> unread = new ArrayDeque<>();
    private final IdentityHashMap<JsonNode, Import> byUse = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, JsonPath> inlinedFrom = new IdentityHashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    ImportedParts(ObjectNode root, boolean swagger) {
        this.root = root;
        this.swagger = swagger;
    }

    /** Notes that the holder's key is to refer to the target. */
    void use(Part part, Target target, ObjectNode holder, String key) {
        Import used = imports.computeIfAbsent(new Key(part, target.place()), first -> {
            unread.add(new Import(part, target));
            return unread.getLast();
        });
        used.uses.add(Map.entry(holder, key));
        byUse.put(holder, used);
    }

    /** Notes where a copy came from: a whole section of components may, and then has their names already. */
    void inlined(JsonNode copy, JsonPath from) {
        inlinedFrom.putIfAbsent(copy, from);
    }

    @Nullable
    Import nextUnread() {
        return unread.poll();
    }

    /** Puts each part in its section and points its uses there. */
    void settle() {
        if (imports.isEmpty()) {
            return;
        }
        for (Part part : Part.values()) {
            if (!part.section(swagger).isEmpty() && root.at(part.section(swagger)) instanceof ObjectNode section) {
                keepOwnNames(part, section);
            }
        }
        for (Import one : imports.values()) {
            if (one.ref.isEmpty()) {
                ObjectNode section = section(one.part);
                String name = freeName(one, section);
                section.set(name, one.content);
                one.ref = ref(one.part, name);
            }
            one.uses.forEach(use -> use.getKey().put(use.getValue(), one.ref));
        }
    }

    /** A part that the spec lists among its components takes the place and the name of that entry. */
    private void keepOwnNames(Part part, ObjectNode section) {
        JsonPath source = source(part, section);
        for (Map.Entry<String, JsonNode> entry : section.properties()) {
            Import twin = source == null ? null : imports.get(new Key(part, source.child(entry.getKey())));
            if (twin != null) {
                twin.ref = ref(part, entry.getKey());
            }
            Import listed = byUse.get(entry.getValue());
            if (listed != null && listed.ref.isEmpty() && entry.getValue().size() == 1) {
                listed.ref = ref(part, entry.getKey());
                entry.setValue(listed.content);
            }
        }
    }

    private @Nullable JsonPath source(Part part, ObjectNode section) {
        JsonPath components = inlinedFrom.get(root.path("components"));
        if (inlinedFrom.containsKey(section) || components == null) {
            return inlinedFrom.get(section);
        }
        return components.child(Pointers.keys(part.section(swagger), false).get(swagger ? 0 : 1));
    }

    private ObjectNode section(Part part) {
        ObjectNode section = root;
        for (String key : Pointers.keys(part.section(swagger), false)) {
            section = section.get(key) instanceof ObjectNode inner ? inner : section.putObject(key);
        }
        return section;
    }

    private String freeName(Import one, ObjectNode section) {
        String wanted = name(one).replaceAll("[^\\p{L}\\p{N}._-]+", "_").replaceAll("^_|_$", "");
        String stem = wanted.isEmpty() ? "unnamed" : wanted;
        String name = stem;
        while (section.has(name)) {
            name = stem + "_" + (lastNumbers.merge(one.part + stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** The last key that says something, else the file's name. */
    private static String name(Import one) {
        if (one.part == Part.PARAMETER && one.target.place().key().matches("\\d+")) {
            return one.content.path("name").asText("");
        }
        List<String> keys = one.target.place().keys();
        for (int i = keys.size() - 1; i >= 0; i--) {
            String key = keys.get(i);
            if (!SAYS_NOTHING.contains(key) && !key.matches("\\d{1,2}|\\w+/.*")) {
                return key;
            }
        }
        String path = Objects.toString(one.target.place().file().getPath(), "");
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "");
    }

    private String ref(Part part, String name) {
        return "#" + part.section(swagger) + "/" + Pointers.escape(name);
    }
}
