package topo.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import topo.api.ApiDocument;
import topo.api.Effect;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.Feature.Kind;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Route;
import topo.code.model.SideEffect;

/** Writes a feature as an OpenAPI operation. */
final class OperationWriter {
    private static final int LISTED = 6;

    private OperationWriter() {}

    static ObjectNode of(Feature feature) {
        Handler handler = feature.handler();
        ObjectNode operation = Json.object();
        operation.putArray("tags").add(feature.module());
        String summary = feature.summary(Feature.SUMMARY);
        if (!summary.isEmpty()) {
            operation.put("summary", Prose.unstopped(summary));
        }
        if (!feature.doc().isEmpty() && !feature.doc().equals(summary)) {
            operation.put("description", feature.doc());
        }
        if (handler.doc().has("deprecated")) {
            operation.put("deprecated", true);
        }
        if (!handler.parameters().isEmpty()) {
            ArrayNode parameters = operation.putArray("parameters");
            handler.parameters().forEach(parameter -> parameters.add(parameter(parameter)));
        }
        if (!handler.body().isEmpty()) {
            ObjectNode body = operation.putObject("requestBody").put("required", true);
            body.putObject("content").putObject(handler.mediaType()).set("schema", handler.body());
        }
        operation.putObject("responses").set("200", response(feature));
        operation.put(ApiDocument.SOURCE, feature.place().toString()).put(ApiDocument.CODE, feature.checksum());
        List<String> notes = notes(feature);
        if (!notes.isEmpty()) {
            operation.set(ApiDocument.NOTES, Json.array(notes));
        }
        if (handler.unknown().contains(UnknownInputs.FIELDS)) {
            operation.putArray(ApiDocument.QUESTIONS).add("Which fields does the body take? The code declares none");
        }
        return operation.put(ApiDocument.EFFECT, feature.effect().label());
    }

    private static ObjectNode parameter(CodeParameter parameter) {
        ObjectNode json = Json.object()
                .put("name", parameter.name())
                .put("in", parameter.in().label())
                .put("required", parameter.required());
        if (!parameter.description().isBlank()) {
            json.put("description", parameter.description());
        }
        ObjectNode schema = JsonSchemas.copy(parameter.schema());
        if (parameter.defaultValue() != null && !parameter.defaultValue().isNull()) {
            schema.set("default", parameter.defaultValue());
        }
        return json.set("schema", schema);
    }

    private static ObjectNode response(Feature feature) {
        JsonNode schema = feature.handler().response();
        String said = feature.handler().doc().returns().text();
        String otherwise = feature.is(Kind.COMMAND) ? "What the command prints." : feature.returnType();
        ObjectNode response = Json.object().put("description", said.isEmpty() ? otherwise : said);
        if (!schema.isEmpty() && !schema.path("type").asText().equals("null")) {
            response.putObject("content").putObject(Handler.JSON).set("schema", schema);
        }
        return response;
    }

    private static List<String> notes(Feature feature) {
        List<String> notes = new ArrayList<>();
        if (!feature.handler().auth().isEmpty()) {
            notes.add("guarded in the code by "
                    + String.join(", ", feature.handler().auth()));
        }
        if (!feature.handler().unknown().isEmpty()) {
            notes.add("inputs partly unknown: "
                    + String.join(", ", feature.handler().unknown()));
        }
        if (feature.method().equals(Route.ANY)) {
            notes.add("takes every HTTP method");
        }
        if (feature.isMethod()) {
            notes.add(
                    "a method of " + feature.name().substring(0, feature.name().lastIndexOf('.')));
        }
        // A route's method says what it does to the application's own data.
        feature.effects().stream()
                .filter(effect -> effect.kind() != SideEffect.Kind.LOGGING)
                .filter(effect -> !feature.is(Kind.ROUTE) || isUnexpected(effect, feature))
                .forEach(effect -> notes.add(effect.phrase()));
        names(
                notes,
                "type inferred for ",
                feature,
                parameter -> parameter.inferred() && parameter.in() != CodeParameter.In.PATH);
        names(
                notes,
                "type unknown for ",
                feature,
                parameter -> parameter.schema().isEmpty());
        names(
                notes,
                "JSON cannot carry ",
                feature,
                parameter -> parameter.schema().has(JsonSchemas.OPAQUE));
        return notes;
    }

    private static boolean isUnexpected(SideEffect effect, Feature route) {
        return effect.kind() == SideEffect.Kind.AUTH_CONTEXT
                ? route.handler().auth().isEmpty()
                : effect.changesState()
                        && (effect.kind() != SideEffect.Kind.DATABASE
                                || (effect.removes() && route.effect() != Effect.DELETE)
                                || route.httpMethod().equals("GET"));
    }

    private static void names(List<String> notes, String opening, Feature feature, Predicate<CodeParameter> test) {
        List<String> names = feature.handler().parameters().stream()
                .filter(test)
                .map(CodeParameter::name)
                .toList();
        if (!names.isEmpty()) {
            notes.add(opening + Prose.some(names, LISTED));
        }
    }
}
