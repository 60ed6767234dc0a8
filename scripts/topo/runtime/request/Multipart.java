package topo.runtime.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.util.List;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Schemas;
import topo.base.Json;

/** Writes a multipart body: a part for each field, or for each item of a list. */
record Multipart(Schemas schemas, Body body) {
    private static final String LINE_END = "\r\n";

    Payload of(List<InputValue> fields) {
        return joined(fields.stream().flatMap(this::parts).toList());
    }

    private Stream<Part> parts(InputValue field) {
        String name = field.input().label();
        JsonNode json = field.json();
        JsonNode encoding = body.encoding().path(name);
        String type = encoding.path("contentType").asText("");
        boolean files = field.input().schemas().stream()
                .anyMatch(schema -> schemas.element(schema).isBinary());
        if (Body.isStyled(encoding) && json.isContainerNode() && !files) {
            return Style.ofField(name, encoding).pairs(json).stream()
                    .map(pair -> pair.split("=", 2))
                    .map(pair -> Part.of(
                            URLDecoder.decode(pair[0], UTF_8),
                            false,
                            false,
                            Payload.text("", URLDecoder.decode(pair[1], UTF_8))));
        }
        boolean split = json.isArray() && (files || !Body.isJson(type));
        return (split ? json.valueStream() : Stream.of(json))
                .filter(item -> !item.isNull())
                .map(item -> files && item.isTextual()
                        ? Part.of(name, true, true, Payload.binary(type, field.decoded(item)))
                        : Part.of(name, false, !type.isEmpty() || item.isContainerNode(), content(field, item, type)));
    }

    private Payload content(InputValue field, JsonNode item, String type) {
        if (item.isContainerNode() && Xml.isXml(type)) {
            JsonNode schema = field.input().schema();
            JsonNode own = field.json().isArray() ? schemas.shape(schema).items() : schema;
            return Payload.text(
                    type, new Xml(schemas).document(item, own, field.input().label()));
        }
        return item.isContainerNode() || Body.isJson(type)
                ? Payload.json(type, item)
                : Payload.text(type, InputValue.text(item));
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
            shown.append(opening)
                    .append(InputValue.text(part.content().shown()))
                    .append(LINE_END);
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

    private record Part(String headers, Payload content) {
        static Part of(String name, boolean file, boolean typed, Payload content) {
            String quoted = '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
            return new Part(
                    "Content-Disposition: form-data; name=" + quoted + (file ? "; filename=" + quoted : "") + LINE_END
                            + (typed ? "Content-Type: " + content.mediaType() + LINE_END : ""),
                    content);
        }
    }
}
