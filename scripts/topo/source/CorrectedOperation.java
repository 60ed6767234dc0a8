package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.api.ApiDocument;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Prose;

/** Writes one correction of the audit into its operation. */
final class CorrectedOperation {
    private static final String JSON = "application/json";
    private static final int SUMMARY_LENGTH = 120;

    private final Operation read;
    private final ObjectNode operation;
    private final Schemas schemas;
    private final JsonNode correction;
    private final CorrectedInputs names = new CorrectedInputs();
    /** The corrections of inputs that have not found their input yet. */
    private final Map<String, JsonNode> waiting = new LinkedHashMap<>();

    private final List<String> notes;

    private CorrectedOperation(Operation read, ObjectNode operation, Schemas schemas, JsonNode correction) {
        this.read = read;
        this.operation = operation;
        this.schemas = schemas;
        this.correction = correction;
        this.notes = new ArrayList<>(read.notes());
        correction.path("parameters").properties().forEach(one -> waiting.put(one.getKey(), one.getValue()));
    }

    /** Changes the operation, whose nodes must be its own, and returns the corrected inputs that it does not have. */
    static List<String> apply(
            Operation read, ObjectNode operation, JsonNode pathItem, Schemas schemas, JsonNode correction) {
        CorrectedOperation corrected = new CorrectedOperation(read, operation, schemas, correction);
        corrected.texts();
        if (!corrected.waiting.isEmpty()) {
            corrected.parameters(pathItem);
            corrected.body();
        }
        corrected.result();
        corrected.verdict();
        operation.set(ApiDocument.NOTES, Json.array(corrected.notes));
        return List.copyOf(corrected.waiting.keySet());
    }

    private void texts() {
        if (correction.has("name")) {
            operation.put("operationId", correction.path("name").asText());
        }
        if (correction.has("description")) {
            String description = correction.path("description").asText();
            operation.put("summary", Prose.unstopped(Prose.firstSentence(description, SUMMARY_LENGTH)));
            operation.put("description", description);
        }
        if (correction.has("effect")) {
            operation.put(ApiDocument.EFFECT, correction.path("effect").asText());
        }
    }

    private void parameters(JsonNode pathItem) {
        Map<String, ObjectNode> listed = new LinkedHashMap<>();
        for (JsonNode holder : List.of(pathItem, operation)) {
            for (JsonNode one : holder.path("parameters")) {
                if (schemas.follow(one) instanceof ObjectNode parameter) {
                    listed.put(parameter.path("in") + " " + parameter.path("name"), parameter.deepCopy());
                }
            }
        }
        ArrayNode kept = operation.putArray("parameters");
        for (ObjectNode parameter : listed.values()) {
            String written = parameter.path("name").asText();
            String in = parameter.path("in").asText();
            JsonNode change = CorrectedInputs.isServers(written, in) ? null : waiting.remove(names.name(written, in));
            if (change == null) {
                kept.add(parameter);
            } else if (stays(written, parameter.path("required").asBoolean() || in.equals("path"), change)) {
                kept.add(parameter(parameter, change));
            }
        }
    }

    private ObjectNode parameter(ObjectNode parameter, JsonNode change) {
        ObjectNode schema = input(parameter.path("name").asText(), parameter.path("schema"), change);
        if (change.has("description")) {
            parameter.set("description", schema.remove("description"));
        }
        if (change.has("required") && !parameter.path("in").asText().equals("path")) {
            parameter.set("required", change.path("required"));
        }
        return parameter.set("schema", schema);
    }

    private void body() {
        Optional<JsonNode> declared = Optional.ofNullable(read.body()).map(body -> body.schema());
        Shape shape = schemas.shape(declared.orElseGet(Json::object));
        Map<String, JsonNode> fields = new LinkedHashMap<>(shape.properties());
        List<String> required = new ArrayList<>(shape.required());
        for (String written : schemas.fields(shape, Direction.REQUEST).keySet()) {
            JsonNode change = waiting.remove(names.name(written, "body"));
            if (change != null) {
                field(written, change, fields, required);
            }
        }
        JsonNode whole =
                declared.isPresent() && shape.properties().isEmpty() ? waiting.remove(names.ofWholeBody()) : null;
        for (String name : List.copyOf(waiting.keySet())) {
            JsonNode change = correction.path("parameters").path(name);
            String in = change.path("in").asText();
            if (!in.isEmpty() || change.path("omit").asBoolean()) {
                waiting.remove(name);
            }
            if (in.equals("body")) {
                field(name, change, fields, required);
            } else if (!in.isEmpty() && !change.path("omit").asBoolean()) {
                ObjectNode added = Json.object().put("name", written(name, in)).put("in", in);
                operation.withArrayProperty("parameters").add(parameter(added, change));
            }
        }
        if (!fields.equals(shape.properties()) || !required.equals(List.copyOf(shape.required()))) {
            ObjectNode schema = Json.object().put("type", "object");
            schema.putObject("properties").setAll(fields);
            media().set("schema", required.isEmpty() ? schema : schema.set("required", Json.array(required)));
        } else if (whole != null && whole.path("omit").asBoolean()) {
            operation.remove("requestBody");
        } else if (whole != null) {
            media().set("schema", input("body", shape.origin(), whole));
            if (whole.has("required")) {
                operation.withObjectProperty("requestBody").set("required", whole.path("required"));
            }
        }
    }

    /** A correction names an option as a tool does, and a command line wants its dashes. */
    private static String written(String name, String in) {
        return in.equals("option") ? "--" + name.replace('_', '-') : name;
    }

    private void field(String written, JsonNode change, Map<String, JsonNode> fields, List<String> required) {
        if (!stays(written, required.contains(written), change)) {
            fields.remove(written);
            required.remove(written);
            return;
        }
        fields.put(written, input(written, fields.getOrDefault(written, Json.object()), change));
        if (!change.path("required").asBoolean(true)) {
            required.remove(written);
        } else if (change.has("required") && !required.contains(written)) {
            required.add(written);
        }
    }

    /** An input that the call needs cannot go, so the designer is told who supplies it. */
    private boolean stays(String written, boolean required, JsonNode change) {
        if (!change.path("omit").asBoolean()) {
            return true;
        }
        boolean needed = change.path("required").asBoolean(required);
        if (needed) {
            notes.add("the server supplies " + written + ", says the audit");
        }
        return needed;
    }

    private ObjectNode input(String written, JsonNode schema, JsonNode change) {
        if (change.has("type")) {
            notes.replaceAll(note -> without(written, note));
            notes.remove("");
        }
        return CorrectedInputs.schema(schemas.follow(schema), change);
    }

    /** Takes an input off a note that doubts the types of several. */
    private static String without(String written, String note) {
        String opening = note.replaceFirst("^(type (?:inferred|unknown) for |JSON cannot carry )?.*", "$1");
        List<String> left =
                new ArrayList<>(List.of(note.substring(opening.length()).split(", ", -1)));
        if (opening.isEmpty() || !left.remove(written)) {
            return note;
        }
        return left.isEmpty() ? "" : opening + String.join(", ", left);
    }

    private ObjectNode media() {
        String type =
                Optional.ofNullable(read.body()).map(body -> body.mediaType()).orElse(JSON);
        return own(operation, "requestBody").withObjectProperty("content").withObjectProperty(type);
    }

    private void result() {
        if (!(correction.path("returns").deepCopy() instanceof ObjectNode change)) {
            return;
        }
        Optional<Reply> reply = read.result();
        ObjectNode response =
                own(own(operation, "responses"), reply.map(Reply::status).orElse("200"));
        if (change.has("description")) {
            response.set("description", change.remove("description"));
        }
        if (change.path("type").asText().equals("null")) {
            response.remove("content");
        } else if (!change.isEmpty()) {
            ObjectNode media = response.withObjectProperty("content")
                    .withObjectProperty(reply.map(Reply::mediaType)
                            .filter(type -> !type.isEmpty())
                            .orElse(JSON));
            media.set("schema", CorrectedInputs.schema(schemas.follow(media.path("schema")), change));
        }
    }

    /** What the reviewer concluded, for the designer to read. */
    private void verdict() {
        Json.texts(correction.path("side_effects")).forEach(effect -> notes.add(Prose.unstopped(effect)));
        List<String> said = new ArrayList<>();
        if (correction.has("recommend")) {
            said.add(correction.path("recommend").asBoolean() ? "chosen" : "left out");
        }
        if (correction.has("category")) {
            said.add("filed under " + correction.path("category").asText());
        }
        if (correction.has("score")) {
            said.add("scored " + correction.path("score").asInt() + " of 5 ("
                    + Prose.unstopped(correction.path("reason").asText()) + ")");
        }
        if (correction.has("estimated_latency")) {
            said.add("judged " + correction.path("estimated_latency").asText());
        }
        notes.add((said.isEmpty() ? "corrected" : String.join(", ", said)) + " by a model, in the audit");
    }

    /** An object that can be changed: a copy, in its place, of the one that a reference names. */
    private ObjectNode own(ObjectNode holder, String key) {
        ObjectNode copy =
                schemas.follow(holder.path(key)) instanceof ObjectNode object ? object.deepCopy() : Json.object();
        holder.set(key, copy);
        return copy;
    }
}
