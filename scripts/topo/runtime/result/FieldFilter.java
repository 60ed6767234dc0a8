package topo.runtime.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import topo.base.Json;
import topo.runtime.request.InputValue;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Trimming;

/** Keeps the design's response fields. A dotted name passes through lists, and a key may itself hold dots. */
record FieldFilter(Call call) {
    private static final List<String> VERDICTS = List.of("ok", "success");
    private static final List<String> ERRORS = List.of("error", "errors", "errcode");
    private static final List<String> ENVELOPES = List.of("data", "result", "results", "items", "payload", "response");

    /** A reply comes whole where the caller chose its fields, it reports a failure, or nothing would be left. */
    JsonNode keep(JsonNode reply, List<InputValue> values) {
        List<String> paths = call.responseFields();
        boolean whole = paths.isEmpty()
                || selects(values)
                || VERDICTS.stream()
                        .anyMatch(key ->
                                reply.path(key).isBoolean() && !reply.path(key).booleanValue())
                || (call.fieldsGuessed() && isUnexpected(reply, paths))
                || isHollow(keep(reply, paths, key -> false, key -> false));
        if (whole) {
            return reply;
        }
        Predicate<String> inList = call.fieldsGuessed() ? Trimming.FAULTS.asPredicate() : key -> false;
        return keep(reply, paths, call.fieldsGuessed() ? inList.or(Trimming.PAGING.asPredicate()) : inList, inList);
    }

    /** The design's own default for a selector goes with the fields that the designer chose. */
    private boolean selects(List<InputValue> values) {
        return Trimming.selectors(call).stream()
                .anyMatch(selector -> values.stream()
                        .anyMatch(value -> value.argument().equals(selector.name())
                                && (call.fieldsGuessed() || !value.json().equals(selector.fallback()))));
    }

    private static boolean isUnexpected(JsonNode reply, List<String> paths) {
        return ERRORS.stream()
                        .map(reply::path)
                        .anyMatch(error -> !error.isEmpty() || !error.asText("").matches("|0|false"))
                || ENVELOPES.stream()
                        .anyMatch(key -> !reply.path(key).isEmpty()
                                && paths.stream().noneMatch(path -> (path + ".").startsWith(key + ".")));
    }

    /** Whether it is nothing but objects without values. A list that is empty is an answer. */
    private static boolean isHollow(JsonNode value) {
        return (value.isObject() || (value.isArray() && !value.isEmpty()))
                && value.valueStream().allMatch(FieldFilter::isHollow);
    }

    private static JsonNode keep(
            JsonNode value, List<String> paths, Predicate<String> always, Predicate<String> inList) {
        if (value.isArray()) {
            return Json.array()
                    .addAll(value.valueStream()
                            .map(item -> keep(item, paths, inList, inList))
                            .toList());
        }
        if (!value.isObject()) {
            return value;
        }
        ObjectNode kept = Json.object();
        value.forEachEntry((key, field) -> {
            List<String> inner = ResponseFields.below(key, paths);
            if (paths.contains(key) || (inner.isEmpty() && always.test(key))) {
                kept.set(key, field);
            } else if (!inner.isEmpty() || field.isObject()) {
                JsonNode part = keep(field, inner, always, inList);
                if (!inner.isEmpty() || !part.isEmpty()) {
                    kept.set(key, part);
                }
            }
        });
        return kept;
    }
}
