package topo.runtime.steps;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.jq.Jq;
import topo.base.jq.JqError;
import topo.base.jq.JqSource;
import topo.base.text.Prose;
import topo.runtime.request.BadCall;
import topo.runtime.request.InputValue;
import topo.runtime.result.Answer;
import topo.runtime.result.AnswerBody;
import topo.runtime.result.Result;
import topo.runtime.result.SizeLimit;
import topo.runtime.steps.Sender.Received;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.RecipeStep;
import topo.tools.RecipeStep.Compute;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;
import topo.tools.request.Binding.Argument;

/** One call of an action: its steps in order, the variables that they fill, and what to say if one fails. */
final class Run {
    static final String IN = "in";
    static final String ITEM = "item";
    static final String REPLY = "reply";

    private static final int LONGEST_ITEM = 60;

    private final ActionRunner runner;
    private final Action action;
    private final List<InputValue> values;
    private final Sender sender;
    private final Map<String, JsonNode> variables = new HashMap<>();
    private final ObjectNode replies = Json.object();
    private final List<String> cutShort = new ArrayList<>();
    private boolean incomplete;
    private int status = 200;
    private @Nullable Received last;
    private String place = "";
    private String progress = "";

    Run(ActionRunner runner, Tool tool, Action action, List<InputValue> values, Responder api) {
        this.runner = runner;
        this.action = action;
        this.values = values;
        this.sender = new Sender(runner, tool, action, api);
        variables.put(IN, byKey(action, values));
        variables.put(REPLY, Json.object());
        variables.put(Jq.INPUT, Json.NODES.nullNode());
    }

    /** The values under the names that expressions and settings use. */
    static ObjectNode byKey(Action action, List<InputValue> values) {
        Map<String, String> keys = action.arguments().stream()
                .collect(Collectors.toMap(Argument::name, Argument::key, (one, other) -> one));
        ObjectNode json = Json.object();
        values.forEach(value -> json.set(keys.getOrDefault(value.argument(), value.argument()), value.json()));
        return json;
    }

    Result result() {
        try {
            return action instanceof Call call ? ofOneStep(call) : ofSteps();
        } catch (JqError e) {
            return e.isRaised()
                    ? new Result(
                            Result.Outcome.GUARD,
                            failed(String.valueOf(e.getMessage())).text(),
                            null)
                    : failed(place + "Its expression failed: " + e.getMessage() + ". The fault is the design's.");
        } catch (BadCall e) {
            return failed((action instanceof Call ? "Nothing was sent.\n" : place + "Its request was not sent.\n")
                    + e.getMessage());
        } catch (StepFailure e) {
            return failed(place + e.getMessage());
        } catch (RuntimeException | StackOverflowError e) {
            // Such as a header that Java's client refuses.
            return failed(place + "The preview could not finish this call: " + e);
        }
    }

    /** The one reply is the result, with all that its headers tell. */
    private Result ofOneStep(Call call) {
        Answer answer = sender.succeed(sender.prepare(call.sends().get(0), values, 0));
        JsonNode body = call.result().isEmpty() ? Json.NODES.missingNode() : sender.body(call, answer);
        if (body.isMissingNode() || sender.hidesFailure(call, body)) {
            return runner.results().of(call, values, answer);
        }
        ListPage page = new ListPage(call, runner.schemas(), byKey(call, values), answer.response(), body);
        note(
                Call.STEP,
                answer.response(),
                page.total(),
                page.statesMore(page.skipped() + page.items().size()).orElse(page.isFull()));
        variables.put(Jq.INPUT, body);
        return runner.results().of(call, values, answer, evaluate(call.result()));
    }

    private Result ofSteps() {
        for (RecipeStep step : action.steps()) {
            place = "Step `" + step.id() + "` failed. ";
            last = null;
            JsonNode output = !step.when().isEmpty() && !isTrue(step.when())
                    ? Json.NODES.nullNode()
                    : step instanceof Compute compute ? evaluate(compute.value()) : send((Send) step);
            variables.put(step.id(), output);
            variables.put(Jq.INPUT, output);
        }
        place = "The result failed, after every step was done. ";
        if (action.result().isEmpty() && last != null && last.body().has(AnswerBody.BYTES)) {
            return runner.results()
                    .of(last.outgoing().step().call(), last.outgoing().values(), last.answer());
        }
        ObjectNode json = Json.object().put("status", status);
        return runner.results()
                .of(
                        incomplete ? json.put("incomplete", true) : json,
                        action.result().isEmpty()
                                ? Objects.requireNonNull(variables.get(Jq.INPUT))
                                : evaluate(action.result()),
                        cutShort);
    }

    private JsonNode send(Send step) {
        if (step.each().isEmpty()) {
            last = receive(sender.prepare(step, arguments(step), 0));
            return last.body();
        }
        JsonNode items = evaluate(step.each());
        if (!items.isArray() && !items.isNull()) {
            throw new StepFailure("Its each gives no list, but " + Prose.cut(Json.compact(items), LONGEST_ITEM) + ".");
        }
        if (items.size() > Send.MOST_ITEMS) {
            throw new StepFailure("It has " + items.size() + " items, and the limit is " + Send.MOST_ITEMS
                    + ". None was tried. Ask for fewer.");
        }
        sender.reserve(items.size());
        // A bad value for any item stops them all, before the first is sent.
        List<Outgoing> prepared = new ArrayList<>();
        for (JsonNode item : items) {
            progress = "That was for " + named(item) + ". No item was tried.";
            variables.put(ITEM, item);
            prepared.add(sender.prepare(step, arguments(step), 0));
        }
        ArrayNode outputs = Json.array();
        List<String> names = Json.list(items, Run::named);
        for (int i = 0; i < names.size(); i++) {
            progress = "Done: " + listed(names.subList(0, i)) + "\nFailed: " + names.get(i) + "\nNot tried: "
                    + listed(names.subList(i + 1, names.size()));
            variables.put(ITEM, items.get(i));
            outputs.add(receive(prepared.get(i)).body());
        }
        progress = "";
        return outputs;
    }

    private ObjectNode arguments(Send step) {
        ObjectNode arguments =
                Objects.requireNonNull(variables.get(IN)).<ObjectNode>deepCopy().retain(step.pass());
        step.with().forEach((key, expression) -> {
            JsonNode value = evaluate(expression);
            if (!value.isNull()) {
                arguments.set(key, value);
            }
        });
        return arguments;
    }

    private Received receive(Outgoing outgoing) {
        Send step = outgoing.step();
        Received received = step.until().isEmpty()
                ? sender.fetch(outgoing)
                : sender.await(outgoing, reply -> {
                    note(step.id(), reply.answer().response(), reply.total(), reply.more());
                    variables.put(Jq.INPUT, reply.body());
                    return isTrue(step.until());
                });
        Response response = received.answer().response();
        note(step.id(), response, received.total(), received.more());
        status = step.allow().contains(response.status()) ? status : response.status();
        if (received.more() && (step.pages() > 0 || !isPagedByHand(step))) {
            incomplete |= step.pages() > 0;
            String note = "Step `" + step.id() + "` read only " + Prose.count(Math.max(1, step.pages()), "page")
                    + ", and its list may go on.";
            if (!cutShort.contains(note)) {
                cutShort.add(note);
            }
        }
        return received;
    }

    /** Whether the result tells of further pages, the model steers the paging, or only the first few are wanted. */
    private boolean isPagedByHand(Send step) {
        return new JqSource(action.result()).fieldsOf(REPLY).contains(step.id())
                || step.given().stream()
                        .filter(Paging::steers)
                        .anyMatch(key -> !step.with().getOrDefault(key, "").matches("[2-9]\\d|\\d{3,}"));
    }

    /** Fills {@code $reply.ID}. A cookie may be a credential. */
    private void note(String id, Response response, Optional<Long> total, boolean more) {
        ObjectNode reply = replies.putObject(id)
                .put("status", response.status())
                .put("total", total.orElse(null))
                .put("more", more);
        ObjectNode headers = reply.putObject("headers");
        response.headers()
                .forEach((name, value) -> headers.put(
                        name.toLowerCase(Locale.ROOT), runner.withheld().of(value)));
        headers.remove("set-cookie");
        variables.put(REPLY, replies.deepCopy());
    }

    private boolean isTrue(String expression) {
        JsonNode value = evaluate(expression);
        return !value.isNull() && !value.equals(Json.NODES.booleanNode(false));
    }

    private JsonNode evaluate(String expression) {
        return Jq.evaluate(expression, variables, runner.limits().expression());
    }

    private Result failed(String why) {
        List<String> lines = new ArrayList<>(
                List.of(Prose.cut(why, SizeLimit.RESULT / 2 + 1_000), progress, String.join(" ", cutShort)));
        if (!sender.writes().isEmpty()) {
            lines.add((why.startsWith(place) ? "" : place)
                    + "These writes were made, and are not undone. Check before you repeat one:");
            sender.writes().forEach(write -> lines.add("- " + write));
        }
        lines.removeIf(String::isEmpty);
        return Result.error(runner.redaction().of(String.join("\n", lines)));
    }

    /** An item as the model would know it: by the fields that identify it, if it has any. */
    private static String named(JsonNode item) {
        ObjectNode handles = Json.object();
        item.forEachEntry((key, value) -> {
            if (value.isValueNode() && key.matches("id|number|name|key|path|login")) {
                handles.set(key, value);
            }
        });
        return Prose.cut(Json.compact(handles.isEmpty() ? item : handles), LONGEST_ITEM);
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
