package topo.runtime.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.survey.Paging;
import topo.api.survey.Traits;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.text.Prose;
import topo.runtime.request.InputValue;
import topo.runtime.result.Answer.End;
import topo.tools.Call;
import topo.tools.Trimming;
import topo.tools.schema.Samples;

/** Writes a successful answer, real or sampled, as {@code {"status": 200, "data": …}}. */
public record Results(Schemas schemas, Redaction redaction) {
    private static final int LONGEST_HEADER = 4_000;
    /** Clients count an image by its pixels, not by its characters. */
    private static final int LARGEST_IMAGE = 1 << 20;

    private static final String CUT = "It was cut to " + Prose.number(SizeLimit.RESULT)
            + " characters. Ask for less, such as a smaller page: the next page would skip the rest.";

    /** What the source says that the answer looks like, within so many characters. */
    public ObjectNode sample(Call action, int room) {
        ObjectNode json = Json.object();
        Reply reply = action.operation().result().orElse(null);
        if (reply == null) {
            return json.put("note", "The source documents no response.");
        }
        if (action.operation().isHttp()) {
            String status = reply.status().replaceAll("(?i)x", "0");
            json.put("status", status.matches("\\d{3}") ? Integer.parseInt(status) : 200);
        }
        if (Traits.isBinary(reply)) {
            return json.put("media_type", reply.mediaType());
        }
        if (reply.mediaType().isEmpty()) {
            return json;
        }
        if (reply.schema().isEmpty() && reply.example().isMissingNode()) {
            return json.put("note", "The source does not describe the " + reply.mediaType() + " that comes back.");
        }
        JsonNode data = Samples.of(reply.schema(), reply.example(), "value", schemas, Direction.RESPONSE);
        return withData(json, new FieldFilter(action).keep(data, List.of()), new ArrayList<>(), room);
    }

    /** A recipe's result, after the keys that are there already. */
    public Result of(ObjectNode json, JsonNode data, List<String> notes) {
        return Result.of(withData(json, redaction.of(data), new ArrayList<>(notes), SizeLimit.RESULT));
    }

    public Result of(Call action, List<InputValue> values, Answer answer) {
        return of(action, values, answer, Json.NODES.missingNode());
    }

    /** With what the action's expression made of the body, if it has one. */
    public Result of(Call action, List<InputValue> values, Answer answer, JsonNode made) {
        Response response = answer.response();
        ObjectNode json = Json.object().put("status", response.status());
        List<String> notes = new ArrayList<>();
        copy(response, "Location", json, "location");
        if (response.status() == 202) {
            copy(response, "Retry-After", json, "retry_after");
            notes.add("The work is accepted and not done. Poll for its result.");
        }
        addHeaders(action, response, json);
        if (!answer.undecoded().isEmpty()) {
            return Result.error(unread(answer));
        }
        if (AnswerBody.isBinary(response) && made.isMissingNode()) {
            return binary(json, answer);
        }
        boolean stream = Body.isSequence(response.mediaType());
        if (stream) {
            notes.add(
                    switch (answer.end()) {
                        case WHOLE -> "The stream ended.";
                        case TIME_LIMIT -> "The stream was still open at the time limit.";
                        case SIZE_LIMIT -> "The stream was still open at the size limit.";
                    });
        } else if (answer.end() != End.WHOLE) {
            return Result.error(unread(answer));
        }
        JsonNode data = stream ? AnswerBody.events(answer) : AnswerBody.value(response);
        Paging.of(action.operation(), schemas).ifPresent(paging -> {
            NextPage pages = new NextPage(paging, action, schemas);
            Optional<JsonNode> next = pages.next(response);
            next.ifPresent(found -> json.set("next", SizeLimit.fit(redaction.of(found), LONGEST_HEADER)));
            if (next.isEmpty() && pages.mayGoOn(data, values, response)) {
                notes.add("There may be more on the next page.");
            }
        });
        JsonNode kept =
                stream || !hasPlannedShape(action, response) ? data : new FieldFilter(action).keep(data, values);
        return of(json, made.isMissingNode() ? kept : made, notes);
    }

    /** Why the body of a successful answer cannot be had. */
    public String unread(Answer answer) {
        return "HTTP " + answer.response().status()
                + (answer.undecoded().isEmpty()
                        ? ", but the answer is over the limit of " + Transport.MOST_MEGABYTES
                                + " MB. Ask for less, such as a smaller page."
                        : ": the call succeeded, but " + redaction.of(answer.undecoded())
                                + ". Do not repeat it; tell the user.");
    }

    private void addHeaders(Call action, Response response, ObjectNode json) {
        List<String> documented = Trimming.headers(action.operation());
        response.headers().keySet().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> documented.contains(name)
                        || Trimming.TOTALS.matcher(name).find())
                .filter(name -> !response.header(name).isEmpty())
                .forEach(name -> copy(response, name, json.withObjectProperty("headers"), name));
        if (json.has("headers")) {
            json.set("headers", SizeLimit.fit(json.get("headers"), SizeLimit.RESULT / 4));
        }
    }

    /** The fields are those of one reply. A 202 beside a 200 has others, and would lose them all. */
    private boolean hasPlannedShape(Call action, Response response) {
        JsonNode planned = action.operation()
                .result()
                .map(reply -> schemas.follow(reply.schema()))
                .orElse(Json.NODES.missingNode());
        return action.operation().replies().stream()
                .filter(reply -> reply.status().equals(Integer.toString(response.status())))
                .allMatch(reply -> schemas.follow(reply.schema()).equals(planned));
    }

    private static ObjectNode withData(ObjectNode json, JsonNode data, List<String> notes, int room) {
        if (!data.isMissingNode()) {
            json.set("data", data);
        }
        if (!notes.isEmpty()) {
            json.put("note", String.join(" ", notes));
        }
        if (SizeLimit.size(json) <= room) {
            return json;
        }
        notes.add(CUT);
        json.remove("next");
        json.putNull("data").put("truncated", true).put("note", String.join(" ", notes));
        return json.set("data", SizeLimit.fit(data, room - SizeLimit.size(json)));
    }

    private Result binary(ObjectNode json, Answer answer) {
        Response response = answer.response();
        byte[] bytes = response.body();
        String type = response.mediaType().matches("[\\w.+-]{1,80}/[\\w.+-]{1,120}")
                ? redaction.of(response.mediaType())
                : "application/octet-stream";
        json.put("media_type", type).put(answer.end() == End.WHOLE ? "bytes" : "bytes_over", bytes.length);
        if (bytes.length > (type.startsWith("image/") ? LARGEST_IMAGE : SizeLimit.RESULT / 4 * 3)) {
            return Result.of(json.put("truncated", true).put("note", "The bytes are over the size limit."));
        }
        if (redaction.findsIn(bytes)) {
            return Result.of(json.put("note", "The bytes are withheld, since they hold a credential."));
        }
        return new Result(
                Result.Outcome.SUCCESS,
                Json.compact(json),
                new Result.Blob(type, Base64.getEncoder().encodeToString(bytes)));
    }

    private void copy(Response response, String header, ObjectNode json, String key) {
        if (!response.header(header).isEmpty()) {
            json.put(key, Prose.cut(redaction.of(response.header(header)), LONGEST_HEADER));
        }
    }
}
