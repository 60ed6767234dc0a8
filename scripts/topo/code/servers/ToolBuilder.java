package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.base.Json;
import topo.code.model.JsonSchemas;
import topo.code.model.Unstated;
import topo.code.syntax.Node;

/** One tool's definition while it is read. It claims nothing until it is told. */
final class ToolBuilder {
    private static final int SCHEMAS = 5_000;
    private static final int DEPTH = 60;

    private final ObjectNode tool = Json.object();
    private final Node site;
    private final Set<Node> unknowns = new LinkedHashSet<>();

    private int schemas;
    private int depth;

    ToolBuilder(String name, Node site) {
        this.site = site;
        tool.put("name", name).set("inputSchema", Unstated.schema());
        Unstated.HINTS.mark(tool.putObject("annotations"));
    }

    ObjectNode tool() {
        return tool;
    }

    Set<Node> unknowns() {
        return unknowns;
    }

    ToolBuilder describe(Value description) {
        tool.put("description", description.text());
        return this;
    }

    ToolBuilder input(JsonNode schema) {
        tool.set("inputSchema", schema);
        return this;
    }

    ToolBuilder hints(Value annotations) {
        for (String name : Unstated.HINT_NAMES) {
            if (annotations.get(name).json().isBoolean()) {
                tool.withObjectProperty("annotations")
                        .set(name, annotations.get(name).json());
            }
        }
        return this;
    }

    /** Notes the place, and gives a schema that says nothing. */
    ObjectNode unknown(Node at) {
        unknowns.add(at.exists() ? at : site);
        return Unstated.schema();
    }

    /** Notes the place, and marks one aspect of a schema as not known. */
    ObjectNode unknown(Node at, Unstated aspect, ObjectNode schema) {
        unknown(at);
        return aspect.mark(schema);
    }

    /** The allowed values of a schema. */
    ObjectNode allow(ObjectNode schema, Value list) {
        return list.literals()
                .<ObjectNode>map(all -> schema.set("enum", all))
                .orElseGet(() -> unknown(
                        list.items().stream()
                                .map(Value::at)
                                .filter(Node::exists)
                                .findFirst()
                                .orElse(list.at()),
                        Unstated.VALUES,
                        schema));
    }

    /** A schema that the scanner made of a type, with a mark on each part where it gave up. */
    ObjectNode derived(Node at, ObjectNode scanned) {
        ObjectNode schema = scanned.deepCopy();
        // A named type without fields is one that was cut short, unless it is the whole.
        schema.remove(schema.has("type") ? List.of("title") : List.of());
        markGaps(at, schema);
        return schema;
    }

    private void markGaps(Node at, ObjectNode schema) {
        if (Stream.of("type", "enum", "anyOf").noneMatch(schema::has)) {
            boolean foreign = schema.has("title") || schema.has(JsonSchemas.OPAQUE);
            Unstated.of(foreign ? unknown(at) : Unstated.schema()).forEach(aspect -> aspect.mark(schema));
        } else if (schema.has(JsonSchemas.UNKNOWN_FIELDS) && (at.exists() || unknowns.isEmpty())) {
            unknown(at, Unstated.FIELDS, schema);
        } else if (schema.has(JsonSchemas.UNKNOWN_FIELDS) || (schema.has("title") && !schema.has("properties"))) {
            Unstated.FIELDS.mark(schema);
        }
        Stream.of(
                        schema.path("properties").valueStream(),
                        schema.path("anyOf").valueStream(),
                        Stream.of(schema.path("items"), schema.path("additionalProperties")))
                .flatMap(parts -> parts)
                .filter(JsonNode::isObject)
                .forEach(part -> markGaps(at, (ObjectNode) part));
    }

    /** Reads one level of a written schema, within limits that also end one that holds itself. */
    ObjectNode nested(Supplier<ObjectNode> read) {
        if (++schemas > SCHEMAS || depth >= DEPTH) {
            return unknown(Node.NONE);
        }
        depth++;
        ObjectNode schema = read.get();
        depth--;
        return schema;
    }

    /** Forgets whatever another declaration of this tool contradicts, and says whether there was any. */
    boolean keepAgreed(ToolBuilder other) {
        JsonNode own = tool.path("inputSchema");
        JsonNode twin = other.tool.path("inputSchema");
        boolean hintsDiffer = !tool.path("annotations").equals(other.tool.path("annotations"));
        if (hintsDiffer) {
            Unstated.HINTS.mark(tool.putObject("annotations"));
        }
        if (!own.equals(twin)) {
            ObjectNode agreed = Unstated.FIELDS.mark(JsonSchemas.object());
            own.path("properties").properties().forEach(field -> {
                boolean required = Json.texts(own.path("required")).contains(field.getKey());
                if (field.getValue().equals(twin.path("properties").path(field.getKey()))
                        && required == Json.texts(twin.path("required")).contains(field.getKey())) {
                    JsonSchemas.property(agreed, field.getKey(), field.getValue(), required);
                }
            });
            input(agreed);
        }
        return hintsDiffer || !own.equals(twin);
    }
}
