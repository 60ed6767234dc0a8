package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Discriminator;
import topo.api.Parameter;
import topo.api.Risk;
import topo.api.Shape;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.runtime.request.Request;
import topo.state.RecipeSpec.Example;
import topo.tools.Call;
import topo.tools.Trimming;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;
import topo.verify.cases.Case;
import topo.verify.cases.CaseFile;
import topo.verify.cases.PlannedRequest;
import topo.verify.cases.PlannedRequest.CannedReply;
import topo.verify.generate.Rehearsal.End;
import topo.verify.generate.Rehearsal.Take;

/**
 * Cases for the plan's finer rules, made from an example that an action accepts. A server keeps such a rule in code
 * that all its tools share, so a design gets one case for each, from the first action that it applies to.
 */
record StrictCases(Rehearsal rehearsal, Call call, Example example) {
    static final List<Function<StrictCases, Stream<Case>>> RULES = List.of(
            one -> one.changed(
                    "with a number in quotes", End.SUCCESS, one.given(JsonNode::isNumber), StrictCases::quoted),
            one -> one.changed(
                    "with a boolean in quotes", End.SUCCESS, one.given(JsonNode::isBoolean), StrictCases::quoted),
            one -> one.set("with null for an optional parameter", End.SUCCESS, StrictCases::isOptionalQuery, "null"),
            one -> one.set("with an empty optional parameter", End.SUCCESS, StrictCases::isOptionalQuery, "\"\""),
            one -> one.set("with a 64-bit id as digits", End.SUCCESS, one::isLong, "\"9007199254740993\""),
            one -> one.set("with an id that may be rounded", End.REFUSAL, one::isLong, "9007199254740992"),
            one -> one.set("with null to remove a field", End.SUCCESS, one::isInMergePatch, "null"),
            one -> one.set("with .. in the path", End.REFUSAL, argument -> one.isPathText(argument, false), "\"..\""),
            one -> one.set(
                    "with .. among kept slashes",
                    End.REFUSAL,
                    argument -> one.isPathText(argument, true),
                    "\"a/../b\""),
            one -> one.set("with a value that is not listed", End.REFUSAL, one::isListed, "\"no-such-value\""),
            StrictCases::variantLacksField,
            StrictCases::failureInASuccess,
            StrictCases::selected,
            one -> one.headed("with a total in a header", one.pages().map(paging -> "x-total-count"), "57"),
            one -> one.headed("with a cursor in a header", one.pages().map(Paging::nextHeader), "3"),
            one -> one.headed("with a documented header", Trimming.headers(one.call.operation()).stream(), "7"),
            one -> one.pages()
                    .filter(paging -> paging.link() && !paging.position().isEmpty())
                    .flatMap(paging -> one.headed(
                            "with a link to the next page",
                            Stream.of("link"),
                            "<?" + paging.position() + "=9>; rel=\"next\"")),
            StrictCases::redirectedWrite,
            StrictCases::deflated);

    private Stream<Case> set(String name, End end, Predicate<Argument> applies, String json) {
        return changed(name, end, applies, value -> Json.parse(json, name));
    }

    private Stream<Case> changed(
            String name, End end, Predicate<Argument> applies, Function<JsonNode, JsonNode> change) {
        return call.arguments().stream()
                .filter(applies)
                .map(argument -> Variations.withArgument(
                        example,
                        argument.name(),
                        change.apply(example.arguments().path(argument.name()))))
                .flatMap(other -> rehearsal.run(name, other).ifEnded(end));
    }

    private Stream<Case> variantLacksField() {
        Body body = call.operation().body();
        boolean varies = body != null
                && Discriminator.of(shape(body.schema()), rehearsal.runner().schemas())
                        .isPresent();
        return changed(
                "without a field that its variant needs",
                End.REFUSAL,
                argument ->
                        varies && !argument.isRequired() && example.arguments().has(argument.name()),
                value -> Json.NODES.missingNode());
    }

    private Stream<Case> failureInASuccess() {
        return example.replies().get(Call.STEP) instanceof ObjectNode reply
                        && !call.responseFields().isEmpty()
                ? rehearsal
                        .run(
                                "with `ok: false` in a success",
                                Variations.withReply(
                                        example, Call.STEP, reply.deepCopy().put("ok", false)))
                        .ifEnded(End.SUCCESS)
                : Stream.empty();
    }

    private Stream<Case> selected() {
        ArgumentSamples samples = new ArgumentSamples(rehearsal.runner().schemas());
        return Trimming.selectors(call).stream()
                .filter(selector -> !call.responseFields().isEmpty())
                .map(selector -> Variations.withArgument(
                        example, selector.name(), samples.choices(selector, 0).get(0)))
                .flatMap(other -> rehearsal
                        .run("with fields that the caller selects", other)
                        .ifEnded(End.SUCCESS));
    }

    private Stream<Case> headed(String name, Stream<String> headers, String value) {
        return headers.filter(header -> !header.isEmpty() && hasJsonReply())
                .map(header -> Variations.withHeaders(example, Call.STEP, Map.of(header, value)))
                .flatMap(other -> rehearsal.run(name, other).ifEnded(End.SUCCESS));
    }

    /** Redirects and compression lie below the steps, so these two change only what the stand-in answers. */
    private Stream<Case> redirectedWrite() {
        if (call.risk() == Risk.READ || call.operation().body() == null || !hasJsonReply()) {
            return Stream.empty();
        }
        Take take = rehearsal.run("with a write that is redirected by 307", example);
        return take.ifEnded(End.SUCCESS).map(one -> {
            Request first = Objects.requireNonNull(take.sent().get(0).request());
            URI url = first.urlToSend();
            String target = "/moved" + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
            PlannedRequest asked = one.requests().get(0);
            return one.withRequests(List.of(
                    asked.answered(new CannedReply(
                            307, Map.of("location", CaseFile.BASE_URL + target), Json.NODES.missingNode())),
                    new PlannedRequest(
                            Rehearsal.wire(first.redirected(307, URI.create(Rehearsal.BASE + target)), call),
                            true,
                            false,
                            asked.reply(),
                            null)));
        });
    }

    private Stream<Case> deflated() {
        return Stream.of(example)
                .filter(same -> hasJsonReply())
                .flatMap(same ->
                        rehearsal.run("with a reply that is compressed", same).ifEnded(End.SUCCESS))
                .map(one -> {
                    CannedReply plain = one.requests().get(0).reply();
                    Map<String, String> headers = new TreeMap<>(plain.headers());
                    headers.put("content-encoding", "deflate");
                    return one.withRequests(List.of(
                            one.requests().get(0).answered(new CannedReply(plain.status(), headers, plain.body()))));
                });
    }

    private boolean hasJsonReply() {
        return example.replies().getOrDefault(Call.STEP, Json.NODES.nullNode()).isContainerNode();
    }

    private Stream<Paging> pages() {
        return Paging.of(call.operation(), rehearsal.runner().schemas()).stream();
    }

    private Predicate<Argument> given(Predicate<JsonNode> kind) {
        return argument -> kind.test(example.arguments().path(argument.name()));
    }

    private static JsonNode quoted(JsonNode value) {
        return Json.NODES.textNode(value.asText());
    }

    private static boolean isOptionalQuery(Argument argument) {
        return argument.input().in().equals("query") && !argument.isRequired();
    }

    private boolean isLong(Argument argument) {
        return shape(argument.input().schema()).keyword("format").asText().equals("int64");
    }

    private boolean isListed(Argument argument) {
        return !ValueRules.values(shape(argument.input().schema())).isEmpty();
    }

    private boolean isInMergePatch(Argument argument) {
        Body body = call.operation().body();
        return body != null && body.isMergePatch() && argument.input().carriesNull();
    }

    private boolean isPathText(Argument argument, boolean withSlashes) {
        Parameter parameter = argument.input().parameter();
        return parameter != null
                && parameter.in().equals("path")
                && parameter.keepsSlashes() == withSlashes
                && example.arguments().path(argument.name()).asText().endsWith("a/b");
    }

    private Shape shape(JsonNode schema) {
        return rehearsal.runner().schemas().shape(schema);
    }
}
