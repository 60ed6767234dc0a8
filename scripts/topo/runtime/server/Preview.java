package topo.runtime.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import topo.base.Json;
import topo.runtime.request.BadCall;
import topo.runtime.request.CallCheck;
import topo.runtime.request.InputValue;
import topo.runtime.result.Result;
import topo.runtime.result.SizeLimit;
import topo.runtime.result.Upstream;
import topo.runtime.steps.ActionRunner;
import topo.runtime.steps.ExampleApi;
import topo.runtime.steps.ExpressionCheck;
import topo.runtime.steps.LiveApi;
import topo.runtime.steps.RunLimits;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Recipe;
import topo.tools.Recipe.Fault;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Answers the tool calls of one design, and decides which of them are sent. Not for several threads. */
public final class Preview {
    private static final int LONGEST_REQUEST = SizeLimit.RESULT / 2;

    private final SendPolicy policy;
    private final ActionRunner runner;
    private final IdentityHashMap<Action, List<Fault>> faults = new IdentityHashMap<>();

    public Preview(Toolset design, SendPolicy policy) {
        this(design, policy, RunLimits.USUAL);
    }

    public Preview(Toolset design, SendPolicy policy, RunLimits limits) {
        this.policy = policy;
        this.runner = ActionRunner.of(design, policy.environment(), limits);
    }

    /** Every failure is a result, never a protocol error. */
    public Result call(Tool tool, JsonNode call) {
        try {
            Action action = CallCheck.action(tool, call);
            List<Fault> found = faults.computeIfAbsent(action, ExpressionCheck::faults);
            if (!found.isEmpty()) {
                return Result.error("Nothing was sent. The design of " + action.name()
                        + " has faults, which only its designer can mend:\n"
                        + found.stream().map(Fault::toString).collect(Collectors.joining("\n")));
            }
            List<InputValue> values = runner.check().values(tool, action, call);
            Upstream upstream = policy.upstream();
            return upstream != null && isHttp(action)
                    ? runner.run(tool, action, values, new LiveApi(upstream, policy.writes()))
                    : shown(tool, action, values);
        } catch (BadCall e) {
            return Result.error("Nothing was sent.\n" + e.getMessage());
        } catch (RuntimeException | StackOverflowError e) {
            // The message may quote what was to be sent.
            return Result.error("The preview could not finish this call: "
                    + runner.redaction().of(e.toString()));
        }
    }

    /** What would be sent, and what would come back if the API answered as the example or the source says. */
    private Result shown(Tool tool, Action action, List<InputValue> values) {
        ExampleApi api = runner.exampleApi(action, policy.environment());
        Result result = runner.run(tool, action, values, api);
        List<ObjectNode> requests =
                api.trips().stream().map(trip -> trip.outgoing().shown()).toList();
        boolean hasExample = action instanceof Recipe recipe && recipe.spec().example() != null;
        String origin = " made from the " + (hasExample ? "design's example" : "source") + ", and is not real data.";
        String nothing = isHttp(action) ? "Nothing was sent." : "Nothing was run.";
        boolean reshapes = action instanceof Recipe || !action.result().isEmpty();
        if (result.isError() && (reshapes || requests.isEmpty())) {
            return requests.isEmpty()
                    ? result
                    : Result.error(result.text() + "\n" + nothing + " Each reply is" + origin);
        }
        JsonNode whole = action instanceof Recipe ? Json.array().addAll(requests) : requests.get(0);
        JsonNode fitted = SizeLimit.fit(whole, LONGEST_REQUEST);
        ObjectNode json = Json.object().put("sent", false).put("note", nothing + " sample_response is" + origin);
        json.set(action instanceof Recipe ? "requests" : isHttp(action) ? "request" : "call", fitted);
        if (!fitted.equals(whole)) {
            json.put("truncated", true);
        }
        json.putNull("sample_response");
        int room = SizeLimit.RESULT - Json.compact(json).length();
        return Result.of(json.set(
                "sample_response",
                reshapes
                        ? SizeLimit.fit(Json.parse(result.text(), "the result"), room)
                        : runner.results().sample((Call) action, room)));
    }

    private static boolean isHttp(Action action) {
        return action.calls().stream().allMatch(call -> call.operation().isHttp());
    }
}
