package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.api.Body;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Markdown;
import topo.tools.request.Input;

/** Says where an input goes in the request and, where that is not plain, how it is written there. */
final class WireForm {
    private static final Map<String, String> DELIMITERS =
            Map.of("spaceDelimited", "%20", "pipeDelimited", "|", "tabDelimited", "%09");

    private WireForm() {}

    static String of(Input input, Schemas schemas, @Nullable Body body) {
        Shape shape = schemas.shape(input.schema());
        if (input.in().equals(Input.FILE_NAME)) {
            return "the `filename` of the part " + Markdown.cellCode(input.label()) + ", by default the part's name";
        }
        Parameter parameter = input.parameter();
        String place = input.isWholeBody()
                ? "the whole body"
                : Markdown.text(input.in()) + " " + Markdown.cellCode(input.label());
        String form = parameter != null
                ? parameter(parameter, shape)
                : body == null ? "" : field(input, shape, schemas.element(input.schema()), body);
        return form.isEmpty() ? place : place + ", " + form;
    }

    private static String parameter(Parameter parameter, Shape shape) {
        if (!parameter.mediaType().isEmpty()) {
            return "written as " + Markdown.cellCode(parameter.mediaType())
                    + (parameter.encoding().isEmpty()
                            ? ""
                            : " with the OpenAPI encoding " + Markdown.cellCode(Json.compact(parameter.encoding())));
        }
        if (parameter.keepsSlashes()) {
            return "with its slashes kept";
        }
        if (parameter.in().equals("argument") || parameter.in().equals("option")) {
            return "";
        }
        String form = styled(parameter.name(), parameter.style(), parameter.explode(), shape);
        return ProseCache.joined(form, parameter.allowReserved() ? "with reserved characters left as they are" : "");
    }

    private static String field(Input input, Shape shape, Shape item, Body body) {
        JsonNode encoding = body.encoding().path(input.label());
        String type = encoding.path("contentType").asText("");
        boolean fields = Body.isForm(body.mediaType()) || Body.isMultipart(body.mediaType());
        boolean binary = item.isBinary();
        if (Body.isSequence(body.mediaType()) && shape.isArray()) {
            return sequence(body.mediaType());
        }
        if (Body.isMultipart(body.mediaType()) && item.isFile() && !binary) {
            return "as a file part of "
                    + Markdown.cellCode(item.keyword("contentMediaType").asText());
        }
        if (binary && (fields || (input.isWholeBody() && shape.isBinary()))) {
            return ProseCache.joined(
                    "decoded from base64",
                    Body.isMultipart(body.mediaType()) ? "into a file part" : "",
                    type.isEmpty() ? "" : "of " + Markdown.cellCode(type));
        }
        if (input.isWholeBody()) {
            return fields && shape.types().contains("object")
                    ? "an object in a field as JSON, unless its `encoding` has a style"
                    : "";
        }
        return fields ? formField(input, shape, body) : "";
    }

    private static String sequence(String mediaType) {
        return mediaType.contains("event-stream")
                ? "an event for each item"
                : "a line of JSON for each item" + (mediaType.contains("json-seq") ? ", after the byte 0x1E" : "");
    }

    private static String formField(Input input, Shape shape, Body body) {
        JsonNode encoding = body.encoding().path(input.label());
        String type = encoding.path("contentType").asText("");
        if (Body.isForm(body.mediaType())
                && Body.isJsonField(encoding, shape.types().contains("object"))) {
            return "written as JSON";
        }
        if (Body.isForm(body.mediaType()) || Body.isStyled(encoding)) {
            String style = encoding.path("style").asText("form");
            String form = styled(input.label(), style, encoding.path("explode").asBoolean(style.equals("form")), shape);
            return form.isEmpty() || Body.isForm(body.mediaType()) ? form : form + ", a part for each pair, unescaped";
        }
        return !type.isEmpty()
                ? "as a part of " + Markdown.cellCode(type)
                : shape.isArray() ? "a part for each item" : shape.types().contains("object") ? "as a JSON part" : "";
    }

    /** An example of the style, with the list a, b or the object k: v, m: w. */
    private static String styled(String name, String style, boolean explode, Shape shape) {
        boolean object =
                shape.types().contains("object") || (!shape.variants().isEmpty() && style.equals("deepObject"));
        boolean prefixed = style.equals("label") || style.equals("matrix");
        if (!object && !shape.isArray() && !prefixed) {
            return "";
        }
        String joined = object ? "k,v,m,w" : shape.isArray() ? "a,b" : "a";
        String exploded = object ? "k=v,m=w" : joined;
        String named = object ? exploded : name + "=" + joined.replace(",", "," + name + "=");
        String example = switch (style) {
            case "simple" -> explode ? exploded : joined;
            case "label" -> "." + (explode ? exploded.replace(',', '.') : joined);
            case "matrix" -> ";" + (explode ? named.replace(',', ';') : name + "=" + joined);
            case "deepObject" -> object ? name + "[k]=v&" + name + "[m][n]=w" : name + "[0]=a&" + name + "[1]=b";
            default ->
                explode
                        ? named.replace(',', '&')
                        : name + "=" + joined.replace(",", DELIMITERS.getOrDefault(style, ","));
        };
        return Markdown.text(style) + " style as in " + Markdown.cellCode(example);
    }
}
