package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Prose;
import topo.tools.request.Input;

/** Writes a call's body in the operation's media type. */
record Bodies(Schemas schemas, Body body) {

    /** A body that is not required is left out when nothing of it is given. */
    Optional<Payload> of(List<InputValue> values) {
        List<InputValue> given =
                values.stream().filter(one -> one.isIn(Input.BODY)).toList();
        if (given.isEmpty() && !body.required()) {
            return Optional.empty();
        }
        boolean whole = given.size() == 1 && given.get(0).input().isWholeBody();
        List<InputValue> names =
                values.stream().filter(one -> one.isIn(Input.FILE_NAME)).toList();
        if (Body.isMultipart(body.mediaType())) {
            return Optional.of(new Multipart(schemas, body, names).of(whole ? parts(given.get(0)) : given));
        }
        return Optional.of(whole ? whole(given.get(0)) : record(given));
    }

    /** The source may name no part. */
    private List<InputValue> parts(InputValue whole) {
        JsonNode schema = whole.input().schema();
        String name = schemas.shape(schema).isBinary() ? Input.FILE : Input.BODY;
        return whole.json().isObject() ? fields(whole) : List.of(field(name, schema, whole.argument(), whole.json()));
    }

    private Payload whole(InputValue value) {
        JsonNode json = value.json();
        String type = body.mediaType();
        boolean binary =
                json.isTextual() && schemas.shape(value.input().schema()).isBinary();
        if (json.isObject()) {
            return record(fields(value));
        }

        if (binary) {
            return Payload.binary(type, value.decoded(json));
        }
        if (json.isArray() && Body.isSequence(type)) {
            return Payload.text(type, json.valueStream().map(this::item).collect(Collectors.joining()));
        }
        return json.isArray() || Body.isJson(type) ? document(json) : Payload.text(type, InputValue.text(json));
    }

    /** One of a run of items: a line of JSON, a record of RFC 7464, or a server-sent event. */
    private String item(JsonNode item) {
        if (!body.mediaType().contains("event-stream")) {
            return (body.mediaType().contains("json-seq") ? "\u001E" : "") + Json.compact(item) + "\n";
        }
        StringBuilder event = new StringBuilder();
        (item.has("data") || item.has("event") ? item : Json.object().<JsonNode>set("data", item))
                .forEachEntry(
                        (key, field) -> Arrays.stream(InputValue.text(field).split("\r\n|[\r\n]", -1))
                                .forEach(line -> event.append(Prose.oneLine(key) + ": " + line + "\n")));
        return event + "\n";
    }

    private List<InputValue> fields(InputValue whole) {
        Map<String, JsonNode> known = schemas.allFields(schemas.shape(body.schema()), Direction.REQUEST);
        return Json.keys(whole.json()).stream()
                .map(name -> field(
                        name,
                        body.field(name, known.getOrDefault(name, Json.NODES.missingNode()), schemas),
                        whole.argument() + "/" + name,
                        whole.json().get(name)))
                .toList();
    }

    private static InputValue field(String name, JsonNode schema, String argument, JsonNode json) {
        return new InputValue(new Input(Input.BODY, name, Input.Need.NEVER, "", List.of(schema), null), argument, json);
    }

    private Payload record(List<InputValue> fields) {
        if (Body.isForm(body.mediaType())) {
            return Payload.text(
                    body.mediaType(),
                    fields.stream().flatMap(field -> pairs(field).stream()).collect(Collectors.joining("&")));
        }

        ObjectNode object = Json.object();
        fields.forEach(field -> object.set(field.input().label(), field.json()));
        return document(object);
    }

    private List<String> pairs(InputValue field) {
        String name = field.input().label();
        Shape shape = schemas.shape(field.input().schema());
        return shape.isBinary()
                ? List.of(Percent.encoded(name) + "=" + Percent.encoded(field.decoded(field.json())))
                : Style.ofField(name, body.encoding().path(name), field.json()).pairs(field.json());
    }

    /** Any other type that has fields gets JSON, which is also YAML. */
    private Payload document(JsonNode json) {
        return Xml.isXml(body.mediaType())
                ? Payload.text(body.mediaType(), new Xml(schemas).document(json, body.schema(), "request"))
                : Payload.json(body.mediaType(), json);
    }
}
