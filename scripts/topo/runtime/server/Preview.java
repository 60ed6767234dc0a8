package topo.runtime.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import topo.api.Operation;
import topo.api.Risk;
import topo.base.Json;
import topo.runtime.request.BadCall;
import topo.runtime.request.CallCheck;
import topo.runtime.request.InputValue;
import topo.runtime.request.Invocation;
import topo.runtime.request.Request;
import topo.runtime.request.Requests;
import topo.runtime.request.Secrets;
import topo.runtime.result.Answer;
import topo.runtime.result.FailureText;
import topo.runtime.result.Redaction;
import topo.runtime.result.Result;
import topo.runtime.result.Results;
import topo.runtime.result.SizeLimit;
import topo.runtime.result.Upstream;
import topo.tools.Call;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Answers the tool calls of one design, and decides which of them are sent. Not for several threads. */
public final class Preview {
    private static final int LONGEST_REQUEST = SizeLimit.RESULT / 2;
    private static final String SAMPLE = " sample_response is made from the source, and is not real data.";

    private final SendPolicy reach;
    private final CallCheck arguments;
    private final Requests requests;
    private final Redaction redaction;
    private final Results results;
    private final FailureText failures;

    public Preview(Toolset surface, SendPolicy reach) {
        Secrets secrets = new Secrets(surface, reach.environment());
        this.reach = reach;
        this.arguments = new CallCheck(surface.api().schemas());
        this.requests = new Requests(surface, secrets);
        this.redaction = new Redaction(secrets.hidden());
        this.results = new Results(surface.api().schemas(), redaction);
        this.failures = new FailureText(secrets, redaction);
    }

    /** Every failure is a result, never a protocol error. */
    public Result call(Tool tool, JsonNode call) {
        try {
            Call action = CallCheck.action(tool, call).calls().get(0);
            return answer(tool, action, arguments.values(tool, action, call));
        } catch (BadCall e) {
            return Result.error("Nothing was sent.\n" + e.getMessage());
        } catch (RuntimeException | StackOverflowError e) {
            // Such as a header that Java's client refuses. The message may quote what was to be sent.
            return Result.error("The preview could not finish this call: " + redaction.of(e.toString()));
        }
    }

    private Result answer(Tool tool, Call action, List<InputValue> values) {
        Operation operation = action.operation();
        Upstream upstream = reach.upstream();
        if (!operation.isHttp()) {
            return shown(action, "Nothing was run.", "call", Invocation.of(operation, values));
        }
        if (upstream == null) {
            Request request = requests.of(action, values, requests.plannedBase(operation, reach.environment()));
            return shown(action, "Nothing was sent.", "request", request.shown());
        }
        Request request = requests.of(action, values, upstream.base().url());
        boolean reads = action.risk() == Risk.READ;
        if (!reads && !reach.writes()) {
            return Result.error("Nothing was sent: this is a write, and the preview runs without --allow-writes. Only"
                    + " the user can change that. The request would be:\n"
                    + Json.compact(SizeLimit.fit(request.shown(), LONGEST_REQUEST)));
        }

        try {
            Answer answer = upstream.send(request, action);
            return Upstream.succeeded(action, answer.response().status())
                    ? results.of(action, values, answer)
                    : failures.refused(tool, action, answer.response());
        } catch (IOException e) {
            return failures.unanswered(action, e);
        }
    }

    private Result shown(Call action, String note, String key, ObjectNode call) {
        ObjectNode json = Json.object().put("sent", false).put("note", note + SAMPLE);
        JsonNode fitted = SizeLimit.fit(call, LONGEST_REQUEST);
        json.set(key, fitted);
        if (!fitted.equals(call)) {
            json.put("truncated", true);
        }
        json.putNull("sample_response");
        int room = SizeLimit.RESULT - Json.compact(json).length();
        return Result.of(json.set("sample_response", results.sample(action, room)));
    }
}
