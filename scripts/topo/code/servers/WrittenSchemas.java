package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.BadInput;
import topo.base.Json;
import topo.code.model.JsonSchemas;
import topo.code.model.Unstated;
import topo.code.servers.Value.Derived;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Literal;
import topo.code.syntax.Node;

/** Reads a JSON Schema that is written out: as an object, a dictionary, a Go struct, a Java map or JSON text. */
final class WrittenSchemas {
    private final ToolBuilder draft;

    WrittenSchemas(ToolBuilder draft) {
        this.draft = draft;
    }

    ObjectNode of(Value value) {
        if (value.isText()) {
            return parsed(value);
        }
        if (value instanceof Derived derived) {
            return derived.schema().apply(draft);
        }
        if (value instanceof Literal) {
            return value.exists() ? Json.object() : draft.unknown(Node.NONE);
        }
        return value instanceof Fields ? draft.nested(() -> written(value)) : draft.unknown(value.at());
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
        Value allowed = value.get("enum").or(only.exists() ? new Items(List.of(only)) : only);
        if (allowed.exists()) {
            draft.allow(schema, allowed);
        }
        for (String key : List.of("$ref", "nullable", "description")) {
            if (value.get(key) instanceof Literal literal && literal.exists()) {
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
        Value more = properties instanceof Fields ? properties.get(Value.MORE) : properties;
        if (more.exists()) {
            draft.unknown(more.at(), Unstated.FIELDS, schema);
        }
        boolean known = !required.exists() || required.literals().isPresent();
        properties.fields().forEach((name, field) -> {
            if (!name.equals(Value.MORE)) {
                ObjectNode property = known ? of(field) : draft.unknown(required.at(), Unstated.REQUIRED, of(field));
                JsonSchemas.property(schema, name, property, required.items().contains(Value.of(name)));
            }
        });
    }
}
