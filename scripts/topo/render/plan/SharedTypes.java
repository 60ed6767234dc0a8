package topo.render.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.template.View;
import topo.text.Markdown;
import topo.text.Prose;
import topo.tools.schema.Alternatives;

/** Collects the named types that the phases mention, and defines each once, with those that it mentions in turn. */
final class SharedTypes {
    /** A server passes what lies deeper on without looking at it, and on some APIs every type leads to every other. */
    private static final int RESPONSE_LEVELS = 2;

    private final Schemas schemas;
    private final Cells cells;
    private final Map<String, View> requests = new TreeMap<>();
    private final Map<String, String> responses = new TreeMap<>();
    private final Deque<Runnable> undefined = new ArrayDeque<>();

    SharedTypes(Schemas schemas, Cells cells) {
        this.schemas = schemas;
        this.cells = cells;
    }

    void request(Shape shape) {
        View view = new View().code("name", shape.name());
        if (requests.putIfAbsent(shape.name(), view) == null) {
            undefined.add(() -> {
                FieldRows table = new FieldRows(schemas, cells, this, false);
                table.addFields(new Alternatives(shape, schemas, Direction.REQUEST), "");
                view.with("variants", table.variants(shape));
                view.list(
                        "rows",
                        table.rows().stream()
                                .map(row -> Cells.row(row.field(), row.type(), row.required(), row.meaning()))
                                .toList());
            });
        }
    }

    void response(Shape shape) {
        response(shape, 1);
    }

    private void response(Shape shape, int level) {
        if (level <= RESPONSE_LEVELS && responses.putIfAbsent(shape.name(), "") == null) {
            undefined.add(() -> responses.put(
                    shape.name(), Notation.definition(shape, schemas, inner -> response(inner, level + 1))));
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
                .with("any_shared", !requests.isEmpty() || !lines.isEmpty())
                .list("request_types", requests.values())
                .with("response_types", lines.isEmpty() ? "" : Markdown.block("text", String.join("\n", lines)));
    }
}
