package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.text.Prose;
import topo.tools.ResponseFields;
import topo.tools.schema.ValueRules;

/**
 * A reply's fields for someone who writes expressions over them, grouped by type:
 * {@code Order[]: id note (string); total (number); buyer (User)}. A named type is spelled out once, on its own line.
 */
final class ReplyOutline {
    private static final int MOST_FIELDS = 80;
    private static final int MOST_INNER_FIELDS = 8;
    private static final int MOST_INNER_FIELDS_IN_FULL = 24;
    private static final int MOST_OPENED = 40;
    private static final int MOST_VALUES = 12;
    private static final int MOST_TYPES = 16;
    private static final int LARGEST_ENVELOPE = 6;
    private static final int DEEPEST = 2;

    private final Schemas schemas;
    private final ResponseFields fields;
    private final boolean full;
    private final Set<String> spelledWhole = new HashSet<>();
    private final Set<String> spelled = new HashSet<>();
    private final Deque<Nested> waiting = new ArrayDeque<>();

    /** An object within the reply. What an envelope holds is at depth 0, like the reply itself. */
    private record Nested(String name, JsonNode schema, int depth) {}

    ReplyOutline(Schemas schemas, boolean full) {
        this.schemas = schemas;
        this.fields = new ResponseFields(schemas);
        this.full = full;
    }

    /** Of a write's reply, little more than an id is used, so in short it goes without the objects within. */
    List<String> lines(Reply reply, boolean isRead) {
        String opening = "Returns " + TypeNotation.outline(schemas.shape(reply.schema()), schemas);
        Map<String, JsonNode> top = fields.fields(reply.schema());
        if (top.isEmpty()) {
            return List.of(opening + " as " + reply.mediaType());
        }
        String name = schemas.element(reply.schema()).name();
        boolean envelope =
                top.size() <= LARGEST_ENVELOPE && !schemas.shape(reply.schema()).isArray();
        boolean deep = isRead || full;
        int inner = deep ? 1 : DEEPEST + 1;
        boolean known = spelledWhole.contains(name);
        String listed = listed(new Nested(name, reply.schema(), 0), envelope ? (deep ? 0 : 1) : inner);
        boolean repeats = name.isEmpty() ? !spelledWhole.add(listed) : known;
        List<String> lines = new ArrayList<>(List.of(opening + (repeats ? ", as above" : ": " + listed)));
        while (!waiting.isEmpty() && lines.size() <= MOST_TYPES) {
            Nested type = waiting.remove();
            if (!(type.depth() == 0 ? spelledWhole : spelled).contains(type.name())) {
                lines.add(type.name() + ": " + listed(type, deep ? type.depth() + 1 : DEEPEST + 1));
            }
        }
        waiting.clear();
        return lines;
    }

    private String listed(Nested object, int innerDepth) {
        Map<String, JsonNode> all = fields.fields(object.schema());
        int most = object.depth() == 0 ? MOST_FIELDS : full ? MOST_INNER_FIELDS_IN_FULL : MOST_INNER_FIELDS;
        List<String> shown = fields.best(all.keySet(), all.size() <= most + most / 2 ? all.size() : most);
        if (!object.name().isEmpty()) {
            spelled.add(object.name());
            if (object.depth() == 0 || shown.size() == all.size()) {
                spelledWhole.add(object.name());
            }
        }
        Map<String, List<String>> byType = new LinkedHashMap<>();
        all.forEach((name, schema) -> {
            if (shown.contains(name)) {
                int depth = full || shown.indexOf(name) < MOST_OPENED ? innerDepth : DEEPEST + 1;
                byType.computeIfAbsent(type(schema, depth), key -> new ArrayList<>())
                        .add(name.contains(" ") ? '"' + name + '"' : name);
            }
        });
        List<String> groups = new ArrayList<>();
        byType.forEach((type, names) -> groups.add(String.join(" ", names) + " (" + type + ")"));
        return String.join("; ", groups)
                + (shown.size() < all.size() ? "; " + Prose.number(all.size() - shown.size()) + " more" : "");
    }

    private String type(JsonNode schema, int depth) {
        Shape element = schemas.element(schema);
        String list = schemas.shape(schema).isArray() ? "[]" : "";
        int size = fields.fields(schema).size();
        if (size == 0) {
            List<String> values =
                    ValueRules.values(element).stream().map(ValueRules::shown).toList();
            return values.isEmpty() || values.size() > MOST_VALUES
                    ? CapabilityDetails.type(schema, schemas)
                    : String.join("|", values) + list;
        }
        boolean wanted = depth < DEEPEST || (depth == DEEPEST && (full || size <= LARGEST_ENVELOPE));
        if (element.name().isEmpty()) {
            return (wanted ? "{" + listed(new Nested("", schema, depth), depth + 1) + "}" : "object") + list;
        }
        if (wanted) {
            waiting.add(new Nested(element.name(), schema, depth));
        }
        return element.name() + list;
    }
}
