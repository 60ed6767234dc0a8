package topo.runtime.steps;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Risk;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.base.text.Prose;
import topo.runtime.request.InputValue;
import topo.runtime.request.Request;
import topo.runtime.result.Answer;
import topo.runtime.result.AnswerBody;
import topo.runtime.result.SizeLimit;
import topo.runtime.result.Upstream;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;

/** Sends the requests of one call of a tool, within its limits, and remembers the writes among them. */
final class Sender {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);
    private static final int LONGEST_QUOTE = 600;

    /**
     * What a step got.
     *
     * @param body that of all its pages; null for a status that is allowed
     * @param more whether the list goes on beyond them
     */
    record Received(Outgoing outgoing, Answer answer, JsonNode body, Optional<Long> total, boolean more) {}

    private final ActionRunner runner;
    private final Tool tool;
    private final Action action;
    private final Responder api;
    private final long deadline;
    private final List<String> writes = new ArrayList<>();
    private int sent;

    Sender(ActionRunner runner, Tool tool, Action action, Responder api) {
        this.runner = runner;
        this.tool = tool;
        this.action = action;
        this.api = api;
        this.deadline = System.nanoTime() + runner.limits().time().toNanos();
    }

    /** Each write that the API has taken, in words. */
    List<String> writes() {
        return writes;
    }

    /** Checks a step's arguments, and makes its request. */
    Outgoing prepare(Send step, JsonNode arguments, int page) {
        Tool alone = new Tool(step.call().name(), tool.category(), List.of(step.call()), tool.inputSchema());
        return prepare(step, runner.check().stepValues(alone, step.call(), arguments), page);
    }

    Outgoing prepare(Send step, List<InputValue> values, int page) {
        Operation operation = step.call().operation();
        return new Outgoing(
                step,
                values,
                operation.isHttp() ? runner.requests().of(step.call(), values, api.base(operation)) : null,
                page);
    }

    /** Refuses now what would break the limit half way. */
    void reserve(int requests) {
        if (sent + requests > runner.limits().requests()) {
            throw new StepFailure("It would pass the limit of "
                    + runner.limits().requests() + " requests in one call. Ask for less.");
        }
    }

    /** Repeats a read until the test is true of it, with pauses that grow unless the API names one. */
    Received await(Outgoing outgoing, Predicate<Received> done) {
        Duration pause = FIRST_PAUSE;
        while (true) {
            Answer answer = exchange(outgoing);
            Optional<Duration> asked = retryAfter(answer.response());
            boolean busy = asked.isPresent()
                    && Set.of(429, 503).contains(answer.response().status());
            Received received = busy ? null : pages(outgoing, answer);
            if (received != null && done.test(received)) {
                return received;
            }
            Duration wait = asked.filter(time -> !time.isZero()).orElse(pause);
            if (wait.compareTo(left()) >= 0) {
                throw new StepFailure("What it waits for has not happened within the limit of "
                        + runner.limits().time().toSeconds() + " s, and may yet. The last reply: "
                        + (received == null
                                ? "HTTP " + answer.response().status()
                                : Json.compact(SizeLimit.fit(received.body(), LONGEST_QUOTE))));
            }
            api.pause(wait);
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
    }

    Received fetch(Outgoing outgoing) {
        return pages(outgoing, exchange(outgoing));
    }

    /** The answer to a request, if that is a success. */
    Answer succeed(Outgoing outgoing) {
        return accepted(outgoing, exchange(outgoing));
    }

    private Received pages(Outgoing first, Answer firstAnswer) {
        Send step = first.step();
        if (step.allow().contains(firstAnswer.response().status())) {
            return new Received(first, firstAnswer, Json.NODES.nullNode(), Optional.empty(), false);
        }
        ListPage start = page(first, firstAnswer);
        ListPage page = start;
        Outgoing outgoing = first;
        JsonNode body = page.body();
        long seen = page.skipped() + page.items().size();
        boolean more = page.statesMore(seen).orElse(page.isFull() || (step.pages() > 1 && page.mayBeCapped()));
        while (more && outgoing.page() + 1 < step.pages()) {
            Optional<Outgoing> following = following(outgoing, page);
            if (following.isEmpty()) {
                break;
            }
            outgoing = following.get();
            ListPage next = page(outgoing, exchange(outgoing));
            if (!next.items().isEmpty() && next.items().equals(page.items())) {
                // The API ignores the position, so only what it stated tells whether this is all.
                more = page.statesMore(seen).orElse(false);
                break;
            }
            page = next;
            body = ListPage.joined(body, page.body());
            seen += page.items().size();
            more = page.statesMore(seen)
                    .orElse(!page.items().isEmpty()
                            && page.items().size() >= start.items().size());
        }
        boolean counted = !more && start.paging().isPresent() && start.skipped() == 0;
        return new Received(
                first, firstAnswer, body, counted && start.total().isEmpty() ? Optional.of(seen) : start.total(), more);
    }

    /** A link is followed only within the origin that gave it, since the credentials go along. */
    private Optional<Outgoing> following(Outgoing last, ListPage page) {
        Request request = last.request();
        return page.nextArguments()
                .map(arguments -> prepare(last.step(), arguments, last.page() + 1))
                .or(() -> page.nextUrl()
                        .map(Urls::bare)
                        .filter(url -> Urls.origin(url)
                                .equals(Urls.origin(page.response().url())))
                        .filter(url -> request != null)
                        .map(url -> new Outgoing(
                                last.step(),
                                last.values(),
                                Objects.requireNonNull(request).redirected(307, url),
                                last.page() + 1)));
    }

    private ListPage page(Outgoing outgoing, Answer answer) {
        Call call = outgoing.step().call();
        JsonNode body = body(call, accepted(outgoing, answer));
        if (hidesFailure(call, body)) {
            throw new StepFailure("HTTP " + answer.response().status() + " from "
                    + call.operation().ref() + ", but the API says: "
                    + Json.compact(SizeLimit.fit(body, LONGEST_QUOTE)));
        }
        return new ListPage(call, runner.schemas(), Run.byKey(call, outgoing.values()), answer.response(), body);
    }

    /** Whether a reply of status 2xx says that the call failed, and none of the action's expressions looks for that. */
    boolean hidesFailure(Call call, JsonNode body) {
        List<String> marks = failureMarks(call, body);
        return !marks.isEmpty()
                && action.expressions().stream()
                        .noneMatch(expression ->
                                marks.stream().anyMatch(mark -> expression.matches("(?s).*[.{,] ?" + mark + "\\b.*")));
    }

    /** An error that the reply documents may be a field of the thing that was read, such as a job. */
    private List<String> failureMarks(Call call, JsonNode body) {
        Set<String> documented = call.operation()
                .result()
                .map(reply -> runner.schemas()
                        .allFields(runner.schemas().shape(reply.schema()), Direction.RESPONSE)
                        .keySet())
                .orElse(Set.of());
        return Stream.concat(
                        Stream.of("ok", "success").filter(key -> body.path(key).equals(Json.NODES.booleanNode(false))),
                        Stream.of("error", "errors")
                                .filter(key -> (!documented.contains(key) || body.size() == 1)
                                        && (!body.path(key).isEmpty()
                                                || (body.path(key).isTextual()
                                                        && !body.path(key)
                                                                .asText()
                                                                .isEmpty()))))
                .toList();
    }

    /** As an expression sees it: whole, and without credentials. */
    JsonNode body(Call call, Answer answer) {
        return runner.withheld()
                .of(AnswerBody.whole(call, answer, runner.withheld())
                        .orElseThrow(() -> new StepFailure(runner.results().unread(answer))));
    }

    private Answer exchange(Outgoing outgoing) {
        reserve(1);
        if (Thread.currentThread().isInterrupted() || left().isNegative()) {
            throw new StepFailure("The call was cancelled, or has reached the limit of "
                    + runner.limits().time().toSeconds() + " s.");
        }
        sent++;
        Call call = outgoing.step().call();
        try {
            // A plain action's one request has the time that the user set.
            Answer answer = api.answer(outgoing, action instanceof Call ? Optional.empty() : Optional.of(left()));
            if (call.risk() != Risk.READ
                    && Upstream.succeeded(call, answer.response().status())
                    && (action instanceof Recipe || !action.result().isEmpty())) {
                writes.add(written(outgoing, answer));
            }
            return answer;
        } catch (IOException e) {
            throw new StepFailure(runner.failures().unanswered(call, e).text());
        }
    }

    private Answer accepted(Outgoing outgoing, Answer answer) {
        if (Upstream.succeeded(outgoing.step().call(), answer.response().status())) {
            return answer;
        }
        throw new StepFailure(runner.failures()
                .refused(tool, action, outgoing.step().call(), answer.response())
                .text());
    }

    /** With the id of what it made, which the model needs to go on or to undo it. */
    private String written(Outgoing outgoing, Answer answer) {
        Call call = outgoing.step().call();
        Request request = outgoing.request();
        String target = request == null
                ? call.operation().ref()
                : request.method() + " "
                        + request.url().substring(api.base(call.operation()).length());
        JsonNode body = AnswerBody.whole(call, answer, runner.withheld()).orElse(Json.NODES.missingNode());
        String ids = Stream.of("id", "number", "key", "sha")
                .filter(key -> body.path(key).isValueNode())
                .map(key -> ", " + key + " " + Prose.cut(body.path(key).asText(), 80))
                .collect(Collectors.joining());
        return target + " (step " + outgoing.step().id() + ", HTTP "
                + answer.response().status() + ids
                + (failureMarks(call, body).isEmpty() ? "" : ", with an error in its reply") + ")";
    }

    private Duration left() {
        return Duration.ofNanos(deadline - System.nanoTime());
    }

    private static Optional<Duration> retryAfter(Response response) {
        String text = response.header("Retry-After").strip();
        try {
            return Optional.of(
                            text.matches("\\d{1,9}")
                                    ? Duration.ofSeconds(Long.parseLong(text))
                                    : Duration.between(
                                            Instant.now(),
                                            ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)))
                    .filter(time -> !time.isNegative());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
