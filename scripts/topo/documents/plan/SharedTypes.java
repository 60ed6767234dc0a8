package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.schema.Alternatives;
import topo.tools.schema.ValueRules;

/** Collects the named types that the phases mention, and defines each once, with those that it mentions in turn. */
final class SharedTypes {
    /** A server passes what lies deeper on without looking at it, and on some APIs every type leads to every other. */
    private static final int RESPONSE_LEVELS = 2;

    private static final int MOST_VALUES_IN_PLACE = 300;

    private final Schemas schemas;
    private final ProseCache cells;
    private final Map<String, View> requests = new TreeMap<>();
    private final Map<String, String> responses = new TreeMap<>();
    private final IdentityHashMap<JsonNode, String> nameless = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, Alternatives> flattened = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, String> allowed = new IdentityHashMap<>();
    private final List<View> lists = new ArrayList<>();
    private final Deque<Runnable> undefined = new ArrayDeque<>();

    SharedTypes(Schemas schemas, ProseCache cells) {
        this.schemas = schemas;
        this.cells = cells;
    }

    Alternatives alternatives(Shape shape) {
        return flattened.computeIfAbsent(shape, key -> new Alternatives(shape, schemas, Direction.REQUEST));
    }

    /** The allowed values in words. A very long list stands once, among the shared types. */
    String values(Shape shape) {
        return allowed.computeIfAbsent(shape.keyword("enum"), key -> {
            List<String> values =
                    ValueRules.values(shape).stream().map(ValueRules::shown).toList();
            if (values.size() <= MOST_VALUES_IN_PLACE) {
                return "one of " + ProseCache.codes(values);
            }
            String name = shape.name().isEmpty() ? "list " + (lists.size() + 1) : shape.name();
            lists.add(new View().code("name", name).with("values", ProseCache.codes(values)));
            return "one of the " + Prose.number(values.size()) + " values under " + Markdown.cellCode(name)
                    + " in Shared Types";
        });
    }

    void noteLong(Shape shape) {
        nameless.putIfAbsent(shape.origin(), "unnamed type " + (nameless.size() + 1));
    }

    boolean wasLong(Shape shape) {
        return nameless.containsKey(shape.origin());
    }

    /** Gives the name under which it will stand. */
    String request(Shape shape) {
        String name = nameless.getOrDefault(shape.origin(), shape.name());
        View view = new View().code("name", name);
        if (requests.putIfAbsent(name, view) == null) {
            undefined.add(() -> {
                FieldRows table = new FieldRows(schemas, cells, this, false);
                table.addFields(alternatives(shape), "");
                view.with("variants", table.variants(shape));
                view.list(
                        "rows",
                        table.rows().stream()
                                .map(row -> ProseCache.row(row.field(), row.type(), row.required(), row.meaning()))
                                .toList());
            });
        }
        return name;
    }

    void response(Shape shape) {
        response(shape, 1);
    }

    private void response(Shape shape, int level) {
        if (level <= RESPONSE_LEVELS && responses.putIfAbsent(shape.name(), "") == null) {
            undefined.add(() -> responses.put(
                    shape.name(), TypeNotation.definition(shape, schemas, inner -> response(inner, level + 1))));
        }
    }

    /** Call it after every phase is made. */
    View view() {
        while (!undefined.isEmpty()) {
            undefined.pop().run();
        }
        List<String> lines = responses.entrySet().stream()
                .map(type -> Prose.oneLine("type " + type.getKey() + " = " + type.getValue()))
                .toList();
        return new View()
                .with("any_shared", !requests.isEmpty() || !lines.isEmpty() || !lists.isEmpty())
                .list("value_lists", lists)
                .list("request_types", requests.values())
                .with("response_types", lines.isEmpty() ? "" : Markdown.block("text", String.join("\n", lines)));
    }
}
