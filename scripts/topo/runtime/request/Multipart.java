package topo.runtime.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.request.Input;

/**
 * Writes a multipart body: a part for each field, or for each item of a list.
 *
 * @param fileNames what the caller calls the files
 */
record Multipart(Schemas schemas, Body body, List<InputValue> fileNames) {
    private static final String LINE_END = "\r\n";

    Payload of(List<InputValue> fields) {
        return joined(fields.stream().flatMap(this::parts).toList());
    }

    private Stream<Part> parts(InputValue field) {
        String name = field.input().label();
        JsonNode json = field.json();
        JsonNode encoding = body.encoding().path(name);
        String type = encoding.path("contentType").asText("");
        Optional<Shape> file = field.input().schemas().stream()
                .map(schemas::element)
                .filter(Shape::isFile)
                .findFirst();
        if (Body.isStyled(encoding) && json.isContainerNode() && file.isEmpty()) {
            return Style.ofField(name, encoding, json).pairs(json).stream()
                    .map(pair -> pair.split("=", 2))
                    .map(pair -> Part.of(
                            URLDecoder.decode(pair[0], UTF_8),
                            "",
                            false,
                            Payload.text("", URLDecoder.decode(pair[1], UTF_8))));
        }
        boolean split =
                json.isArray() && (file.isPresent() || field.input().label().equals(Input.BODY) || !Body.isJson(type));
        List<JsonNode> items = split ? json.valueStream().toList() : List.of(json);
        return IntStream.range(0, items.size())
                .filter(i -> !items.get(i).isNull())
                .mapToObj(i -> file.isPresent() && items.get(i).isTextual()
                        ? file(field, items.get(i), fileName(name, i), file.get())
                        : Part.of(
                                name,
                                "",
                                !type.isEmpty() || items.get(i).isContainerNode(),
                                content(field, items.get(i), type)));
    }

    /** Its type is the one that the source asks for, or else the one that its name or its bytes tell. */
    private Part file(InputValue field, JsonNode item, String fileName, Shape shape) {
        String name = field.input().label();
        String declared = body.encoding()
                .path(name)
                .path("contentType")
                .asText(shape.keyword("contentMediaType").asText(""));
        String told = URLConnection.guessContentTypeFromName(fileName);
        boolean free = declared.isEmpty() || declared.contains("*") || declared.equals("application/octet-stream");
        String type = told != null && (free || declared.contains(told)) ? told : declared;
        return Part.of(
                name,
                fileName,
                true,
                shape.isBinary() ? Payload.binary(type, field.decoded(item)) : Payload.text(type, item.asText()));
    }

    private String fileName(String field, int index) {
        return fileNames.stream()
                .filter(names -> names.input().label().equals(field))
                .flatMap(names -> Json.texts(names.json()).stream().skip(index).limit(1))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(field);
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
        static Part of(String name, String fileName, boolean typed, Payload content) {
            return new Part(
                    "Content-Disposition: form-data; name=" + quoted(name)
                            + (fileName.isEmpty() ? "" : "; filename=" + quoted(fileName)) + LINE_END
                            + (typed ? "Content-Type: " + content.mediaType() + LINE_END : ""),
                    content);
        }

        private static String quoted(String name) {
            return '"'
                    + name.replace("\\", "%5C")
                            .replace("\"", "%22")
                            .replace("\r", "%0D")
                            .replace("\n", "%0A")
                    + '"';
        }
    }
}
