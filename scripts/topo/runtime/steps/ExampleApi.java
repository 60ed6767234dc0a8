package topo.runtime.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.base.Json;
import topo.base.http.Response;
import topo.runtime.result.Answer;
import topo.state.RecipeSpec.Example;
import topo.tools.RecipeStep.Send;
import topo.tools.schema.Samples;

/** Sends nothing. It answers from a recipe's example, else with a sample of the reply, and keeps a record. */
public final class ExampleApi implements Responder {
    private static final URI NOWHERE = URI.create("https://example.invalid/");

    /** A request and the answer that it got. The body is a missing node where there is none. */
    public record RoundTrip(Outgoing outgoing, int status, Map<String, String> headers, JsonNode body) {}

    private final Example example;
    private final Schemas schemas;
    private final Function<Operation, String> base;
    private final List<RoundTrip> trips = new ArrayList<>();

    public ExampleApi(@Nullable Example example, Schemas schemas, Function<Operation, String> base) {
        this.example = example == null ? new Example(Json.object(), Map.of(), Map.of(), Map.of()) : example;
        this.schemas = schemas;
        this.base = base;
    }

    public List<RoundTrip> trips() {
        return List.copyOf(trips);
    }

    @Override
    public String base(Operation operation) {
        return base.apply(operation);
    }

    /** An example has one page, so the next is empty. */
    @Override
    public Answer answer(Outgoing outgoing, Optional<Duration> within) {
        Send step = outgoing.step();
        Optional<Reply> documented = step.call().operation().result();
        int status = example.statuses()
                .getOrDefault(
                        step.id(),
                        documented
                                .map(reply -> reply.status().replaceAll("(?i)x", "0"))
                                .filter(code -> code.matches("\\d{3}"))
                                .map(Integer::parseInt)
                                .orElse(200));
        JsonNode body = outgoing.page() == 0 ? body(step) : emptied(body(step));
        Map<String, String> headers = new LinkedHashMap<>(
                outgoing.page() == 0 ? example.headers().getOrDefault(step.id(), Map.of()) : Map.of());
        boolean text = body.isTextual() && !Body.isJson(step.call().accept());
        if (!body.isMissingNode() && headers.keySet().stream().noneMatch("Content-Type"::equalsIgnoreCase)) {
            headers.put("Content-Type", text ? "text/plain; charset=utf-8" : "application/json");
        }
        trips.add(new RoundTrip(outgoing, status, headers, body));
        String written = body.isMissingNode() ? "" : text ? body.asText() : Json.compact(body);
        return new Answer(new Response(NOWHERE, status, headers, written.getBytes(UTF_8)), Answer.End.WHOLE, "");
    }

    @Override
    public void pause(Duration time) {
        throw new StepFailure("Its until is not true of the example's reply. Give the reply that ends the wait.");
    }

    private JsonNode body(Send step) {
        JsonNode given = example.replies().get(step.id());
        if (given == null) {
            return step.call()
                    .operation()
                    .result()
                    .filter(reply -> !reply.mediaType().isEmpty())
                    .map(reply -> Samples.of(reply.schema(), reply.example(), "value", schemas, Direction.RESPONSE))
                    .orElse(Json.NODES.missingNode());
        }
        if (!step.each().isEmpty() && given.isArray() && !given.isEmpty()) {
            long earlier = trips.stream()
                    .map(RoundTrip::outgoing)
                    .filter(one -> one.step().id().equals(step.id()) && one.page() == 0)
                    .count();
            given = given.get((int) (earlier % given.size()));
        }
        return given.isNull() ? Json.NODES.missingNode() : given;
    }

    private static JsonNode emptied(JsonNode page) {
        if (!page.isObject()) {
            return page.isArray() ? Json.array() : page;
        }
        ObjectNode empty = Json.object();
        page.forEachEntry((key, value) -> {
            if (value.isContainerNode()) {
                empty.set(key, emptied(value));
            }
        });
        return empty;
    }
}
