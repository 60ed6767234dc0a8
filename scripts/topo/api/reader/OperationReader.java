package topo.api.reader;

import static topo.api.reader.ApiReader.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.api.ApiDocument;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Operation.Grant;
import topo.api.Operation.Kind;
import topo.api.Parameter;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.openapi.Operations;
import topo.base.Json;

/** Reads one endpoint, function or command. */
record OperationReader(Schemas schemas, JsonNode defaultSecurity, Slashes slashes) {

    Operation endpoint(Operations.Entry entry) {
        return read(entry.sourceRef(), Kind.HTTP, entry.method(), entry.path(), entry.pathItem(), entry.operation());
    }

    /** Its reference is {@code function NAME} or {@code command WORDS}. */
    Operation call(String ref, JsonNode call) {
        Kind kind = ref.startsWith("command ") ? Kind.COMMAND : Kind.FUNCTION;
        return read(ref, kind, "", ref.replaceFirst("^(command|function) ", ""), Json.object(), call);
    }

    private Operation read(String ref, Kind kind, String method, String path, JsonNode item, JsonNode operation) {
        JsonNode security =
                operation.has("security") || kind != Kind.HTTP ? operation.path("security") : defaultSecurity;
        PathQuery query = new PathQuery(path, parameters(path, item, operation), item.has(ApiDocument.OVERLOAD));
        return new Operation(
                ref,
                kind,
                method,
                kind == Kind.HTTP ? query.path() : path,
                text(operation, "operationId"),
                text(operation, "summary"),
                operation.has("description") ? text(operation, "description") : text(item, "description"),
                Json.texts(operation.path("tags")),
                operation.path("deprecated").asBoolean(false),
                query.parameters(),
                body(method, schemas.follow(operation.path("requestBody"))),
                replies(operation.path("responses")),
                security(security),
                ApiReader.servers((operation.path("servers").isEmpty() ? item : operation).path("servers")),
                text(operation.path("externalDocs"), "url"),
                text(operation, ApiDocument.SOURCE),
                Json.texts(operation.path(ApiDocument.NOTES)),
                text(operation, ApiDocument.EFFECT));
    }

    /** Those of the path item and of the operation, which wins. */
    private List<Parameter> parameters(String path, JsonNode item, JsonNode operation) {
        Map<String, Parameter> byPlace = new LinkedHashMap<>();
        for (JsonNode holder : List.of(item, operation)) {
            for (JsonNode listed : holder.path("parameters")) {
                Parameter parameter = parameter(listed);
                if (parameter.in().equals("path")) {
                    parameter = parameter.withSlashes(slashes.keptBy(parameter, schemas.follow(listed), path));
                }
                if (!parameter.name().isEmpty()) {
                    byPlace.put(parameter.in() + " " + parameter.name(), parameter);
                }
            }
        }
        return List.copyOf(byPlace.values());
    }

    private Parameter parameter(JsonNode listed) {
        JsonNode parameter = schemas.follow(listed);
        String in = parameter.path("in").asText("query").toLowerCase(Locale.ROOT);
        String style = parameter.path("style").asText(in.equals("path") || in.equals("header") ? "simple" : "form");
        String mediaType = MediaTypes.best(parameter.path("content"));
        JsonNode holder = mediaType.isEmpty()
                ? parameter
                : schemas.follow(parameter.path("content").path(mediaType));
        return new Parameter(
                text(parameter, "name"),
                in,
                in.equals("path") || parameter.path("required").asBoolean(false),
                text(listed.has("description") ? listed : parameter, "description"),
                holder.path("schema"),
                style,
                parameter.path("explode").asBoolean(style.equals("form") || style.equals("deepObject")),
                parameter.path("allowReserved").asBoolean(false),
                false,
                mediaType,
                holder.path("encoding"),
                parameter.path("deprecated").asBoolean(false),
                MediaTypes.example(holder, schemas));
    }

    private @Nullable Body body(String method, JsonNode body) {
        if (body.path("content").isEmpty()) {
            return null;
        }
        String mediaType = MediaTypes.best(body.path("content"));
        JsonNode media = schemas.follow(body.path("content").path(mediaType));
        // Most specs that leave the flag out mean a body that is needed, unless the method usually has none.
        boolean required = body.path("required").asBoolean(!method.matches("DELETE|GET|HEAD|OPTIONS"));
        if (!required && schemas.shape(media.path("schema")).isEmptyObject()) {
            return null;
        }
        List<String> others = Json.keys(body.path("content"));
        others.remove(mediaType);
        return new Body(
                required,
                text(body, "description"),
                mediaType.isEmpty() ? "application/json" : mediaType,
                media.has("itemSchema")
                        ? Schemas.with(media.path("schema"), "items", media.get("itemSchema"))
                                .put("type", "array")
                        : media.path("schema"),
                media.has("itemEncoding")
                        ? Json.object().set("body", media.get("itemEncoding"))
                        : media.path("encoding"),
                MediaTypes.example(media, schemas),
                others);
    }

    private List<Reply> replies(JsonNode responses) {
        List<Reply> replies = new ArrayList<>();
        for (Map.Entry<String, JsonNode> listed : responses.properties()) {
            if (listed.getKey().startsWith("x-")) {
                continue;
            }
            JsonNode response = schemas.follow(listed.getValue());
            String mediaType = MediaTypes.best(response.path("content"));
            JsonNode media = schemas.follow(response.path("content").path(mediaType));
            replies.add(new Reply(
                    listed.getKey(),
                    text(response, "description"),
                    mediaType,
                    media.has("itemSchema") ? media.path("itemSchema") : media.path("schema"),
                    MediaTypes.example(media, schemas),
                    Json.keys(response.path("headers"))));
        }
        return replies;
    }

    private static List<List<Grant>> security(JsonNode ways) {
        List<List<Grant>> security = new ArrayList<>();
        for (JsonNode way : ways) {
            List<Grant> grants = new ArrayList<>();
            way.properties().forEach(grant -> grants.add(new Grant(grant.getKey(), Json.texts(grant.getValue()))));
            security.add(grants);
        }
        if (ways.isArray() && ways.isEmpty()) {
            security.add(List.of());
        }
        return security;
    }
}
