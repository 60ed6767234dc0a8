package topo.live.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import topo.api.Body;
import topo.api.Schemas;
import topo.io.Json;

/** Writes a multipart body: a part for each field, or for each item of a list. */
record Multipart(Schemas schemas, Body body) {
    private static final String LINE_END = "\r\n";

    Payload of(List<Value> fields) {
        List<Part> parts = new ArrayList<>();
        for (Value field : fields) {
            String type = body.encoding()
                    .path(field.input().label())
                    .path("contentType")
                    .asText("");
            boolean file = field.input().schemas().stream()
                    .anyMatch(schema -> schemas.element(schema).isBinary());
            boolean split = field.json().isArray() && (file || !Body.isJson(type));
            for (JsonNode item : split ? field.json() : List.of(field.json())) {
                if (!item.isNull()) {
                    parts.add(part(field, item, type, file && item.isTextual()));
                }
            }
        }
        return joined(parts);
    }

    private Part part(Value field, JsonNode item, String type, boolean file) {
        String name = field.input().label();
        Payload content;
        if (file) {
            content = Payload.binary(type, field.decoded(item));
        } else if (item.isContainerNode() && Xml.isXml(type)) {
            JsonNode schema = field.input().schema();
            JsonNode own = field.json().isArray() ? schemas.shape(schema).items() : schema;
            content = Payload.text(type, new Xml(schemas).document(item, own, name));
        } else if (item.isContainerNode() || Body.isJson(type)) {
            content = Payload.json(type, item);
        } else {
            content = Payload.text(type, Value.text(item));
        }
        String quoted = '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
        boolean typed = file || !type.isEmpty() || item.isContainerNode();
        return new Part(
                "Content-Disposition: form-data; name=" + quoted + (file ? "; filename=" + quoted : "") + LINE_END
                        + (typed ? "Content-Type: " + content.mediaType() + LINE_END : ""),
                content);
    }

    private Payload joined(List<Part> parts) {
        String boundary = boundary(parts);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringBuilder shown = new StringBuilder();
        for (Part part : parts) {
            String opening = "--" + boundary + LINE_END + part.headers() + LINE_END;
            bytes.writeBytes(opening.getBytes(UTF_8));
            bytes.writeBytes(part.content().bytes());
            bytes.writeBytes(LINE_END.getBytes(UTF_8));
            shown.append(opening).append(Value.text(part.content().shown())).append(LINE_END);
        }
        String closing = "--" + boundary + "--" + LINE_END;
        bytes.writeBytes(closing.getBytes(UTF_8));
        String type = body.mediaType().replaceFirst("(?s);.*", "").replace("*", "form-data");
        return new Payload(type + "; boundary=" + boundary, bytes.toByteArray(), Json.NODES.textNode(shown + closing));
    }

    /** The first that no part holds, so that the same call gives the same bytes. */
    private static String boundary(List<Part> parts) {
        StringBuilder all = new StringBuilder();
        parts.forEach(part ->
                all.append(part.headers()).append(new String(part.content().bytes(), ISO_8859_1)));
        int number = 0;
        while (all.indexOf("mcp-topo-" + number + "-part") >= 0) {
            number++;
        }
        return "mcp-topo-" + number + "-part";
    }

    private record Part(String headers, Payload content) {}
}
