package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import topo.base.Json;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Code;
import topo.code.syntax.Node;

/** One tool's definition while it is read. It claims nothing until it is told. */
final class ToolBuilder {
    private static final int SCHEMAS = 5_000;
    private static final int DEPTH = 60;

    private final ObjectNode tool = Json.object();
    private final Node site;
    private final Set<Node> unknowns = new LinkedHashSet<>();
    private final Set<Node> openTypes = new HashSet<>();
    private int schemas;
    private int depth;

    ToolBuilder(String name, Node site) {
        this.site = site;
        tool.put("name", name).set("inputSchema", Unstated.schema());
        Unstated.HINTS.mark(tool.putObject("annotations"));
    }

    static ObjectNode typed(String type) {
        return Json.object().put("type", type);
    }

    static ObjectNode array(JsonNode items) {
        return typed("array").set("items", items);
    }

    static ObjectNode map(JsonNode values) {
        return typed("object").set("additionalProperties", values);
    }

    static ObjectNode anyOf(List<ObjectNode> choices) {
        return Json.object().set("anyOf", Json.array().addAll(choices));
    }

    static void field(ObjectNode owner, String name, ObjectNode schema, boolean required) {
        owner.withObjectProperty("properties").set(name, schema);
        owner.withArrayProperty("required").removeIf(other -> other.asText().equals(name));
        if (required) {
            owner.withArrayProperty("required").add(name);
        }
    }

    /** Adds the fields of another object, which win over those of the same name. */
    static ObjectNode merge(ObjectNode schema, ObjectNode more) {
        List<String> required = Json.texts(more.path("required"));
        for (String name : Json.keys(more.path("properties"))) {
            field(schema, name, (ObjectNode) more.path("properties").path(name), required.contains(name));
        }
        return Unstated.FIELDS.isOn(more) || more.has("anyOf") ? Unstated.FIELDS.mark(schema) : schema;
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
        Unstated.HINT_NAMES.forEach(name -> hint(name, annotations.get(name)));
        return this;
    }

    void hint(String name, Value value) {
        if (value.json().isBoolean()) {
            tool.withObjectProperty("annotations").set(name, value.json());
        }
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
                .orElseGet(() -> unknown(list.at(), Unstated.VALUES, schema));
    }

    /** Reads one level of a schema, within limits that also end a type that holds itself. */
    ObjectNode nested(Value source, Supplier<ObjectNode> read) {
        if (++schemas > SCHEMAS || depth >= DEPTH) {
            return unknown(Node.NONE);
        }
        if (source instanceof Code && !openTypes.add(source.at())) {
            return Unstated.schema();
        }
        depth++;
        ObjectNode schema = read.get();
        depth--;
        openTypes.remove(source.at());
        return schema;
    }

    /** Forgets whatever another declaration of this tool contradicts, and says whether there was any. */
    boolean keepAgreed(ToolBuilder other) {
        boolean differs = false;
        for (String part : List.of("inputSchema", "annotations")) {
            if (!tool.path(part).equals(other.tool.path(part))) {
                tool.set(part, Unstated.HINTS.mark(Unstated.schema()));
                differs = true;
            }
        }
        return differs;
    }
}
