package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.api.survey.Paging;
import topo.runtime.steps.Outgoing;
import topo.state.RecipeSpec.Example;
import topo.tools.RecipeStep.Send;
import topo.verify.cases.Case;
import topo.verify.cases.PlannedRequest;
import topo.verify.cases.PlannedRequest.CannedReply;
import topo.verify.generate.Rehearsal.End;
import topo.verify.generate.Rehearsal.Take;

/** Cases in which a step needs a second request, which an example cannot state: a further page, or a wait. */
record RepeatCases(Rehearsal rehearsal, Example example, Take run) {
    private static final int USUAL_PAGE = 10;
    private static final int LARGEST_PAGE = 100;
    private static final int MOST_TRIES = 40;

    Stream<Case> all() {
        return IntStream.range(0, run.sent().size()).boxed().flatMap(i -> {
            Outgoing outgoing = run.sent().get(i);
            Send step = outgoing.step();
            if (outgoing.page() > 0 || !step.each().isEmpty()) {
                return Stream.empty();
            }
            return step.until().isEmpty()
                    ? Paging.of(step.call().operation(), rehearsal.runner().schemas())
                            .filter(paging -> step.pages() > 1)
                            .stream()
                            .flatMap(paging -> secondPage(i, step, paging))
                    : waiting(i, step);
        });
    }

    private Stream<Case> waiting(int request, Send step) {
        CannedReply done = planned(request).reply();
        return Variations.of(done.body(), List.of())
                .limit(MOST_TRIES)
                .map(body -> rehearsal.run(
                        "when `" + step.id() + "` must wait",
                        example,
                        Map.of(request, new CannedReply(done.status(), Map.of(), body))))
                .filter(take -> take.sent().size() > run.sent().size() && isOf(take, request + 1, step))
                .flatMap(take -> take.ifEnded(End.SUCCESS))
                .limit(1);
    }

    /** The example's page becomes the second, behind a full one of other items that says that it goes on. */
    private Stream<Case> secondPage(int request, Send step, Paging paging) {
        JsonNode last = planned(request).reply().body();
        JsonNode first = last.deepCopy();
        Optional<ArrayNode> items = Stream.concat(Stream.of(first), first.valueStream())
                .filter(list -> list.path(0).isObject())
                .map(ArrayNode.class::cast)
                .max(Comparator.comparingInt(JsonNode::size));
        int size = size(request, step, paging);
        if (items.isEmpty() || paging.position().isEmpty() || size > LARGEST_PAGE) {
            return Stream.empty();
        }
        JsonNode model = items.get().get(0);
        items.get().removeAll();
        IntStream.range(0, size).forEach(number -> items.get().add(stranger(model, number)));
        String next = paging.style() == Paging.Style.PAGE
                ? "2"
                : paging.style() == Paging.Style.OFFSET ? Integer.toString(size) : "more";
        Map<String, String> headers = new HashMap<>();
        if (paging.link()) {
            String query = Objects.requireNonNull(run.sent().get(request).request())
                    .url()
                    .replaceFirst("[^?]*\\??", "");
            headers.put(
                    "link",
                    "<?" + (query.isEmpty() ? "" : query + "&") + paging.position() + "=" + next + ">; rel=\"next\"");
        }
        if (!paging.nextHeader().isEmpty()) {
            headers.put(paging.nextHeader(), next);
        }
        if (!paging.nextField().isEmpty() && first instanceof ObjectNode page) {
            if (paging.style() != Paging.Style.CURSOR || paging.nextField().matches("(?i).*(link|ur.|next|more)")) {
                // Whether such a field is an address, a number or a flag, only the API knows.
                return Stream.empty();
            }
            String[] path = paging.nextField().split("\\.", 2);
            (path.length == 1 ? page : page.putObject(path[0])).put(path[path.length - 1], next);
        }
        Take take = rehearsal.run(
                "when `" + step.id() + "` has two pages",
                example,
                Map.of(
                        request,
                        new CannedReply(200, headers, first),
                        request + 1,
                        new CannedReply(200, Map.of(), last)));
        // With a request for each of the other items too, the case would be too long to read.
        boolean brief = take.sent().size() <= run.sent().size() + 2;
        // Where the size is the server's choice, it may rightly take this page for a short one.
        boolean plain = !headers.isEmpty()
                || !paging.nextField().isEmpty()
                || planned(request).request().query().has(paging.size());
        return take.ifEnded(End.SUCCESS)
                .filter(one -> brief && isOf(take, request + 1, step))
                .map(one -> plain ? one : one.asStrict());
    }

    private int size(int request, Send step, Paging paging) {
        int documented = step.call().arguments().stream()
                .filter(argument -> argument.input().label().equals(paging.size()))
                .map(argument -> rehearsal
                        .runner()
                        .schemas()
                        .shape(argument.input().schema())
                        .keyword("default")
                        .asInt(USUAL_PAGE))
                .findFirst()
                .orElse(USUAL_PAGE);
        return paging.style() == Paging.Style.CURSOR && !paging.nextField().isEmpty()
                ? 1
                : planned(request).request().query().path(paging.size()).asInt(documented);
    }

    /** An item of the same form, that no lookup or filter takes for the example's. */
    private static JsonNode stranger(JsonNode model, int number) {
        ObjectNode item = model.deepCopy();
        model.forEachEntry((key, value) -> {
            if (value.isTextual()) {
                item.put(key, "other-" + number);
            } else if (value.isIntegralNumber()) {
                item.put(key, 9_000 + number);
            }
        });
        return item;
    }

    private static boolean isOf(Take take, int request, Send step) {
        return take.sent().size() > request
                && take.sent().get(request).step().id().equals(step.id());
    }

    private PlannedRequest planned(int request) {
        return run.asCase().requests().get(request);
    }
}
