package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import topo.base.BadInput;
import topo.base.Json;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Literal;
import topo.code.syntax.Node;

/** Reads a JSON Schema that is written out: as an object, a dictionary, a Go struct, a Java map or JSON text. */
final class WrittenSchemas {
    private final ToolBuilder draft;
    private final Function<Value, ObjectNode> generated;

    /** The function reads what a library makes, such as the schema of a model. */
    WrittenSchemas(ToolBuilder draft, Function<Value, ObjectNode> generated) {
        this.draft = draft;
        this.generated = generated;
    }

    ObjectNode of(Value value) {
        if (value.isText()) {
            return parsed(value);
        }
        if (value instanceof Literal) {
            return Json.object();
        }
        return draft.nested(value, () -> value instanceof Fields ? written(value) : generated.apply(value));
    }

    private ObjectNode parsed(Value text) {
        try {
            return Json.parse(text.text(), "a schema") instanceof ObjectNode schema ? schema : draft.unknown(Node.NONE);
        } catch (BadInput e) {
            return draft.unknown(Node.NONE);
        }
    }

    private ObjectNode written(Value value) {
        ObjectNode schema = Json.object();
        Value type = value.get("type").or(value.get("types"));
        if (type.isText() || type.literals().isPresent()) {
            schema.set("type", type.isText() ? type.json() : type.literals().orElseThrow());
        } else if (type.exists()) {
            draft.unknown(type.at(), Unstated.TYPE, schema);
        }
        Value only = value.get("const");
        Value allowed = value.get("enum").or(only.exists() ? new Items(List.of(only), false) : only);
        if (allowed.exists()) {
            draft.allow(schema, allowed);
        }
        for (String key : List.of("$ref", "nullable", "description")) {
            if (value.get(key) instanceof Literal literal) {
                schema.set(key, literal.json());
            }
        }
        parts(schema, value);
        properties(schema, value.get("properties"), value.get("required"));
        return value.get("ref").isText() ? schema.put("$ref", value.get("ref").text()) : schema;
    }

    private void parts(ObjectNode schema, Value value) {
        for (String key : List.of("items", "additionalProperties", "anyOf", "oneOf", "allOf")) {
            Value part = value.get(key);
            if (part instanceof Items) {
                part.items().forEach(item -> schema.withArrayProperty(key).add(of(item)));
            } else if (part.exists() && !(part instanceof Literal)) {
                schema.set(key, key.endsWith("Of") ? Json.array().add(draft.unknown(part.at())) : of(part));
            }
        }
        for (String key : List.of("$defs", "definitions")) {
            value.get(key)
                    .fields()
                    .forEach((name, part) -> schema.withObjectProperty(key).set(name, of(part)));
        }
    }

    void properties(ObjectNode schema, Value properties, Value required) {
        if (properties.open() || (properties.exists() && !(properties instanceof Fields))) {
            draft.unknown(properties.at(), Unstated.FIELDS, schema);
        }
        boolean known = !required.exists() || required.literals().isPresent();
        for (Map.Entry<String, Value> field :
                properties instanceof Fields ? properties.fields().entrySet() : Set.<Map.Entry<String, Value>>of()) {
            ObjectNode property = of(field.getValue());
            ToolBuilder.field(
                    schema,
                    field.getKey(),
                    known ? property : draft.unknown(required.at(), Unstated.REQUIRED, property),
                    required.items().contains(Value.of(field.getKey())));
        }
    }
}
