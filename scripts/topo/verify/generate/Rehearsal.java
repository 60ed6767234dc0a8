package topo.verify.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Risk;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.base.http.Response;
import topo.runtime.request.BadCall;
import topo.runtime.request.CallCheck;
import topo.runtime.request.Payload;
import topo.runtime.request.Request;
import topo.runtime.result.Answer;
import topo.runtime.result.Result;
import topo.runtime.result.Upstream;
import topo.runtime.steps.ActionRunner;
import topo.runtime.steps.ExampleApi;
import topo.runtime.steps.Outgoing;
import topo.runtime.steps.Responder;
import topo.state.RecipeSpec.Example;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;
import topo.tools.request.ArgumentNames;
import topo.tools.request.Binding;
import topo.verify.cases.Case;
import topo.verify.cases.CaseFile;
import topo.verify.cases.PlannedRequest;
import topo.verify.cases.PlannedRequest.CannedReply;
import topo.verify.cases.PlannedRequest.Pages;
import topo.verify.cases.WireRequest;

/** Runs one action on made-up replies, and writes down what happened as a case. */
record Rehearsal(ActionRunner runner, Tool tool, Action action) {
    static final String BASE = "https://example.invalid";

    private static final String FAILURE = "A made-up failure of the API";

    /** How a run ended. */
    enum End {
        SUCCESS,
        /** The arguments were refused. */
        REFUSAL,
        /** An expression raised an error, as the designer meant it to. */
        GUARD,
        API_FAILURE,
        /** The made-up replies do not suit the design, so the run says nothing about a server. */
        MISFIT
    }

    /** One run, with each request that it made. */
    record Take(End end, Case asCase, List<Outgoing> sent) {
        Stream<Case> ifEnded(End... wanted) {
            return List.of(wanted).contains(end) ? Stream.of(asCase) : Stream.empty();
        }

        Stream<Case> ifSound() {
            return end == End.MISFIT ? Stream.empty() : Stream.of(asCase);
        }
    }

    Take run(String name, Example example) {
        return run(name, example, Map.of());
    }

    /** The API fails the request of this number. A write gets a status that tempts a client to repeat it. */
    Stream<Case> failing(String name, Example example, int request, Send step) {
        return Stream.of(step.call().risk() == Risk.READ ? 404 : 500, 409, 400)
                .filter(status -> !step.allow().contains(status))
                .limit(1)
                .map(status -> new CannedReply(status, Map.of(), Json.object().put("message", FAILURE)))
                .flatMap(reply -> run(name, example, Map.of(request, reply)).ifEnded(End.API_FAILURE))
                .map(one -> step.call().operation().method().equals("HEAD") ? one : one.mentioning(FAILURE));
    }

    /** The requests of these numbers get other replies than the example's. */
    Take run(String name, Example example, Map<Integer, CannedReply> others) {
        ObjectNode call = Json.object();
        if (tool.dispatches()) {
            call.put(ArgumentNames.ACTION, action.name());
        }
        example.arguments().forEachEntry(call::set);
        Recorder api = new Recorder(new ExampleApi(example, runner.schemas(), operation -> BASE), others);
        Result result;
        End end;
        try {
            Action chosen = CallCheck.action(tool, call);
            result = runner.run(tool, chosen, runner.check().values(tool, chosen, call), api);
            end = end(result, api);
        } catch (BadCall e) {
            result = Result.error(String.valueOf(e.getMessage()));
            end = End.REFUSAL;
        }
        // A server may see sooner than the runtime that it must refuse, and save itself some reads.
        boolean refused = result.isError();
        List<PlannedRequest> requests = api.planned.stream()
                .map(one -> refused && !one.write() && one.reply().status() < 400 ? one.asOptional() : one)
                .toList();
        Result.Blob blob = result.blob();
        Case made = new Case(
                tool.name(),
                action.name(),
                action.risk() == Risk.READ,
                name,
                call,
                requests,
                refused ? Json.NODES.textNode(result.text()) : expected(result),
                blob == null ? List.of() : List.of(blob.base64()),
                false);
        return new Take(end, made, api.sent);
    }

    /** The request as a case holds it, without the headers that a server may choose. */
    static WireRequest wire(Request request, Call call) {
        Map<String, String> headers = new TreeMap<>(request.headersToSend());
        headers.remove("User-Agent");
        if (call.settings().accept().isEmpty()) {
            headers.remove("Accept");
        }
        if (call.bindings().stream().anyMatch(Binding.Signature.class::isInstance)) {
            headers.remove("Authorization");
        }
        Payload body = request.body();
        return WireRequest.read(
                request.method(),
                request.urlToSend().toString().substring(BASE.length()),
                headers,
                body == null ? new byte[0] : body.bytes());
    }

    /** Which of a recipe's statuses stands for them all is of no use to a model. */
    private JsonNode expected(Result result) {
        ObjectNode json = (ObjectNode) Json.parse(result.text(), "the result");
        return json.without(action instanceof Recipe ? List.of("status", "note") : List.of("note"));
    }

    private End end(Result result, Recorder api) {
        if (!result.isError()) {
            return End.SUCCESS;
        }
        int last = api.sent.size() - 1;
        if (last >= 0) {
            Send step = api.sent.get(last).step();
            int status = api.planned.get(last).reply().status();
            if (!Upstream.succeeded(step.call(), status) && !step.allow().contains(status)) {
                return End.API_FAILURE;
            }
        } else if (action instanceof Call) {
            return End.REFUSAL;
        }
        return result.outcome() == Result.Outcome.GUARD ? End.GUARD : End.MISFIT;
    }

    /** Answers from the example, and notes each request with its reply. */
    private final class Recorder implements Responder {
        private final ExampleApi example;
        private final Map<Integer, CannedReply> others;
        private final List<Outgoing> sent = new ArrayList<>();
        private final List<PlannedRequest> planned = new ArrayList<>();

        Recorder(ExampleApi example, Map<Integer, CannedReply> others) {
            this.example = example;
            this.others = others;
        }

        @Override
        public String base(Operation operation) {
            return BASE;
        }

        @Override
        public void pause(Duration time) {
            if (!others.containsKey(sent.size() - 1)) {
                example.pause(time);
            }
        }

        @Override
        public Answer answer(Outgoing outgoing, Optional<Duration> within) {
            Answer answer = example.answer(outgoing, within);
            CannedReply other = others.get(sent.size());
            Call call = outgoing.step().call();
            Request request = Objects.requireNonNull(outgoing.request());
            planned.add(new PlannedRequest(
                    wire(request, call),
                    call.risk() != Risk.READ,
                    outgoing.page() > 0 && other == null,
                    linkedHere(other == null ? canned(answer.response()) : other, request),
                    pages(outgoing).orElse(null)));
            sent.add(outgoing);
            return other == null ? answer : answerOf(other);
        }

        private Optional<Pages> pages(Outgoing first) {
            Send step = first.step();
            if (step.pages() == 0 || first.page() > 0) {
                return Optional.empty();
            }
            Answer empty = example.answer(new Outgoing(step, first.values(), first.request(), 1), Optional.empty());
            return Paging.of(step.call().operation(), runner.schemas())
                    .map(paging -> new Pages(
                            paging.position(),
                            paging.size(),
                            canned(empty.response()).body()));
        }
    }

    private static Answer answerOf(CannedReply reply) {
        Map<String, String> headers = new HashMap<>(reply.headers());
        headers.put("content-type", "application/json");
        byte[] body = Json.compact(reply.body()).getBytes(UTF_8);
        return new Answer(new Response(URI.create(BASE), reply.status(), headers, body), Answer.End.WHOLE, "");
    }

    private static CannedReply canned(Response response) {
        Map<String, String> headers = new TreeMap<>();
        response.headers().forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
        headers.remove("content-type", "application/json");
        String text = new String(response.body(), UTF_8);
        return new CannedReply(
                response.status(),
                headers,
                text.isEmpty()
                        ? Json.NODES.missingNode()
                        : Body.isJson(response.mediaType())
                                ? Json.parse(text, "the example")
                                : Json.NODES.textNode(text));
    }

    /** A server that follows a link to the next page must come back to the stand-in. */
    private static CannedReply linkedHere(CannedReply reply, Request request) {
        String here = CaseFile.BASE_URL + request.url().substring(BASE.length()).replaceFirst("\\?.*", "");
        Map<String, String> headers = new TreeMap<>(reply.headers());
        headers.computeIfPresent(
                "link", (name, link) -> link.replaceAll("<[^>?]*", "<").replace("<", "<" + here));
        return new CannedReply(reply.status(), headers, reply.body());
    }
}
