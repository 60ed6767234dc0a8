package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import topo.api.Effect;
import topo.audit.score.Criterion;
import topo.base.Json;

/** The shape of one candidate's correction. Every fault is reported at once, with what is allowed. */
final class CorrectionRules {
    private static final int LONGEST_TEXT = 1_024;
    private static final List<String> TYPES =
            List.of("string", "number", "integer", "boolean", "object", "array", "null");
    private static final Rule TEXT = leaf("a text of 1 to " + LONGEST_TEXT + " characters", CorrectionRules::isText);
    private static final Rule TEXTS = leaf(
            "a list of texts", value -> value.isArray() && value.valueStream().allMatch(CorrectionRules::isText));
    private static final Rule FLAG = leaf("true or false", JsonNode::isBoolean);
    private static final Rule SCORE =
            leaf("a whole number from 1 to 5", value -> value.isInt() && value.asInt() >= 1 && value.asInt() <= 5);
    private static final Rule TYPE = leaf(
            "one of " + String.join(", ", TYPES) + ", or several with \" | \" between them",
            value -> value.isTextual()
                    && TYPES.containsAll(List.of(value.asText().split(" \\| ", -1))));

    private static final Rule FORMAT = leaf(
            "a format's name, such as date, date-time, uuid or integer",
            value -> value.isTextual() && value.asText().matches("[a-z][\\w-]{0,39}"));
    private static final Rule VALUES = leaf(
            "a list of the texts or numbers that it can be",
            value -> value.isArray()
                    && !value.isEmpty()
                    && value.valueStream().allMatch(one -> one.isValueNode() && !one.isNull()));

    /** Adds a fault for each thing wrong with the value at a path. */
    private interface Rule {
        void check(String path, JsonNode value, List<String> faults);
    }

    private CorrectionRules() {}

    /** The faults of a whole correction, for a candidate with these parameters. */
    static List<String> faults(String key, JsonNode correction, List<String> parameters) {
        Map<String, Rule> fields = new LinkedHashMap<>();
        fields.put("score", SCORE);
        fields.put("reason", TEXT);
        fields.put(
                "criteria",
                each(
                        Stream.of(Criterion.values()).map(Criterion::id).toList(),
                        needing(object(Map.of("score", SCORE, "evidence", TEXT)), "score", "evidence")));
        fields.put("recommend", FLAG);
        fields.put(
                "name",
                leaf(
                        "snake_case within " + ToolNames.LONGEST + " characters",
                        value -> value.isTextual() && Audit.isToolName(value.asText())));
        fields.put("description", TEXT);
        fields.put("category", TEXT);
        fields.put("parameters", parameters(parameters));
        fields.put("returns", value(Map.of()));
        fields.put("effect", oneOf(Stream.of(Effect.values()).map(Effect::label).toList()));
        fields.put("estimated_latency", oneOf(List.of("fast", "medium", "slow")));
        List.of("side_effects", "depends_on", "wrappers", "refactoring").forEach(name -> fields.put(name, TEXTS));
        List<String> faults = new ArrayList<>();
        Rule whole = object(fields);
        (correction.has("score") ? needing(whole, "reason") : whole).check(key, correction, faults);
        return faults;
    }

    /** A name that the scan did not find must say where it goes, which a mere misspelling does not. */
    private static Rule parameters(List<String> known) {
        Rule place = oneOf(List.of("body", "query", "header", "cookie", "argument", "option"));
        Rule anything = (path, value, faults) -> {};
        Rule found = value(Map.of("required", FLAG, "default", anything, "in", place, "omit", FLAG));
        Rule added = needing(found, "type", "description", "required");
        Rule unknown = leaf(
                "one of its parameters (" + String.join(", ", known)
                        + "), or add a new one with \"in\" and a name of letters, digits and _",
                value -> false);
        return (path, value, faults) -> {
            leaf("an object with a parameter's name as each key", JsonNode::isObject)
                    .check(path, value, faults);
            for (String name : Json.keys(value)) {
                boolean adds = value.path(name).has("in") && name.matches("\\w{1,64}");
                (known.contains(name) ? found : adds ? added : unknown)
                        .check(path + " > " + name, value.path(name), faults);
            }
        };
    }

    /** What can be said of any value, and more. */
    private static Rule value(Map<String, Rule> more) {
        Map<String, Rule> fields = new LinkedHashMap<>(more);
        fields.putAll(Map.of("type", TYPE, "description", TEXT, "format", FORMAT, "enum", VALUES));
        fields.put("items", (path, items, faults) -> value(Map.of()).check(path, items, faults));
        return (path, value, faults) -> {
            object(fields).check(path, value, faults);
            String type = value.path("type").asText();
            if (value.has("items") && !type.matches("|array")) {
                faults.add(path + " > items: only the type array has items.");
            }
            if (value.path("enum").valueStream().anyMatch(one -> !type.isEmpty() && !fits(one, type))) {
                faults.add(path + " > enum: give values of the type " + type + "; those of a list go in its items.");
            }
        };
    }

    private static boolean fits(JsonNode value, String type) {
        return type.contains(value.isTextual() ? "string" : value.isNumber() ? "number" : "boolean")
                || (value.isIntegralNumber() && type.contains("integer"));
    }

    private static Rule leaf(String allowed, Predicate<JsonNode> test) {
        return (path, value, faults) -> {
            if (!test.test(value)) {
                faults.add(path + ": give " + allowed + ".");
            }
        };
    }

    private static Rule oneOf(List<String> words) {
        return leaf("one of " + String.join(", ", words), value -> words.contains(value.asText()));
    }

    private static Rule each(List<String> keys, Rule rule) {
        Map<String, Rule> fields = new LinkedHashMap<>();
        keys.forEach(key -> fields.put(key, rule));
        return object(fields);
    }

    private static Rule object(Map<String, Rule> fields) {
        String allowed = fields.isEmpty()
                ? "none"
                : String.join(", ", fields.keySet().stream().sorted().toList());
        Rule unknown = (path, value, faults) -> faults.add(path + ": there is no such key. Allowed: " + allowed + ".");
        return (path, value, faults) -> {
            leaf("an object; its keys can be " + allowed, JsonNode::isObject).check(path, value, faults);
            Json.keys(value)
                    .forEach(key ->
                            fields.getOrDefault(key, unknown).check(path + " > " + key, value.path(key), faults));
        };
    }

    private static Rule needing(Rule rule, String... keys) {
        return (path, value, faults) -> {
            rule.check(path, value, faults);
            Stream.of(keys)
                    .filter(key -> value.isObject() && !value.has(key))
                    .forEach(key -> faults.add(path + ": add \"" + key + "\"."));
        };
    }

    private static boolean isText(JsonNode value) {
        return value.isTextual() && !value.asText().isBlank() && value.asText().length() <= LONGEST_TEXT;
    }
}
