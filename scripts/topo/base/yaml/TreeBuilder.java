package topo.base.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.Json;
import topo.base.Limits;
import topo.base.RepeatedKeys;

/** Builds a JSON tree straight from the parser's events. No tag makes an object, and each alias is a copy. */
final class TreeBuilder {
    private static final String CORE_TAG = "tag:yaml.org,2002:";
    private static final List<String> TYPED_TAGS =
            List.of(CORE_TAG + "int", CORE_TAG + "float", CORE_TAG + "bool", CORE_TAG + "null");

    private static final int VALUES_PER_LOOK = 1 << 16;

    private final Iterator<Event> events;
    private final Object name;
    private final Map<Anchor, JsonNode> anchors = new HashMap<>();
    private final Copier copier;
    private final RepeatedKeys repeated;
    private int values;

    TreeBuilder(Iterator<Event> events, Object name, Copier copier, RepeatedKeys repeated) {
        this.repeated = repeated;
        this.events = events;
        this.name = name;
        this.copier = copier;
    }

    static BadInput invalid(Object name, Optional<Mark> mark, String why) {
        String place = mark.map(at -> " at line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1))
                .orElse("");
        return new BadInput(name, "it is not valid YAML" + place + ": " + why + ".", "Mend the YAML at that place.");
    }

    /** The one document that holds something; a stray {@code ---} before or after it does no harm. */
    JsonNode document() {
        JsonNode found = Json.NODES.nullNode();
        while (events.hasNext()) {
            Event event = events.next();
            JsonNode next = event instanceof NodeEvent ? node(event, 0) : Json.NODES.nullNode();
            if (!next.isNull() && !found.isNull()) {
                throw new BadInput(name, "it holds several YAML documents.", "Give a file with one.");
            }
            found = next.isNull() ? found : next;
        }
        if (found.isNull()) {
            throw new BadInput(name, "it is empty.", "Give a file with a YAML document in it.");
        }
        return found;
    }

    private JsonNode node(Event event, int depth) {
        if (depth > Limits.NESTING) {
            throw Limits.tooDeep(name);
        }
        if (++values % VALUES_PER_LOOK == 0) {
            requireRoom();
        }
        if (event instanceof AliasEvent alias) {
            return copier.copy(anchored(alias), depth);
        }
        JsonNode node = event instanceof ScalarEvent scalar
                ? scalar(scalar)
                : event.getEventId() == Event.ID.MappingStart ? mapping(depth) : sequence(depth);
        Optional<Anchor> anchor = ((NodeEvent) event).getAnchor();
        if (anchor.isPresent()) {
            anchors.put(anchor.get(), node);
        }
        return node;
    }

    /** The parser's garbage would keep a full heap going for a minute before it gave out. */
    private void requireRoom() {
        if (heapUsed() > 0.85) {
            System.gc();
            if (heapUsed() > 0.65) {
                throw new BadInput(
                        name,
                        "its size as a tree is over the limit of "
                                + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory.",
                        "Give a smaller input, or more memory with JAVA_TOOL_OPTIONS=-Xmx4g.");
            }
        }
    }

    private static double heapUsed() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    private JsonNode anchored(AliasEvent alias) {
        JsonNode node = anchors.get(alias.getAlias());
        if (node == null) {
            throw invalid(
                    name,
                    alias.getStartMark(),
                    "the alias *" + alias.getAlias() + " has no anchor before it, or is inside its own anchor");
        }
        return node;
    }

    private static JsonNode scalar(ScalarEvent event) {
        Optional<String> tag = event.getTag();
        boolean typed = tag.isPresent() ? TYPED_TAGS.contains(tag.get()) : event.isPlain();
        return typed ? Scalars.plain(event.getValue()) : Json.NODES.textNode(event.getValue());
    }

    private ArrayNode sequence(int depth) {
        ArrayNode array = Json.array();
        for (Event item = events.next(); item.getEventId() != Event.ID.SequenceEnd; item = events.next()) {
            array.add(node(item, depth + 1));
        }
        return array;
    }

    private ObjectNode mapping(int depth) {
        ObjectNode object = Json.object();
        boolean merged = false;
        for (Event key = events.next(); key.getEventId() != Event.ID.MappingEnd; key = events.next()) {
            if (key instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().equals("<<")) {
                merge(object, node(events.next(), depth), key);
                merged = true;
            } else {
                String text = key(key, depth);
                JsonNode earlier = object.replace(text, node(events.next(), depth + 1));
                if (earlier != null && !merged) {
                    object.set(text, repeated.kept(text, earlier, object.get(text)));
                }
            }
        }
        return object;
    }

    /** A key is its text as written, so {@code 200} and {@code 1.10} stay so. */
    private String key(Event event, int depth) {
        if (event instanceof ScalarEvent scalar && scalar.getAnchor().isEmpty()) {
            return scalar.getValue();
        }
        JsonNode key = node(event, depth + 1);
        if (key.isContainerNode() && !key.isEmpty() && event.getEventId() == Event.ID.Alias) {
            throw invalid(name, event.getStartMark(), "a key is an alias of a list or mapping");
        }
        // An unquoted {{placeholder}} in an example is a mapping with a mapping for its key.
        return key.isContainerNode() ? Json.compact(key).replaceAll("[\"\\\\]|:null", "") : key.asText();
    }

    /** The mapping's own keys win wherever they stand, and among merged ones the first. */
    private void merge(ObjectNode into, JsonNode merged, Event key) {
        for (JsonNode part : merged.isArray() ? merged : List.of(merged)) {
            if (!part.isObject()) {
                throw invalid(name, key.getStartMark(), "the merge key << takes a mapping or a list of them");
            }
            part.properties().forEach(field -> into.putIfAbsent(field.getKey(), field.getValue()));
        }
    }
}
