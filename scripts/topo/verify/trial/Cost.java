package topo.verify.trial;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * What some use of the tools took. The last three are in tokens.
 *
 * @param errors how many of the calls gave an error
 * @param definitions the instructions, the tools' names and the definitions that were loaded
 */
public record Cost(int calls, int errors, long definitions, long arguments, long results) {
    static final Cost NONE = new Cost(0, 0, 0, 0, 0);

    static Cost of(JsonNode json) {
        return new Cost(
                json.path("calls").asInt(),
                json.path("errors").asInt(),
                json.at("/tokens/definitions").asLong(),
                json.at("/tokens/arguments").asLong(),
                json.at("/tokens/results").asLong());
    }

    public long tokens() {
        return definitions + arguments + results;
    }

    Cost plus(Cost other) {
        return new Cost(
                calls + other.calls,
                errors + other.errors,
                definitions + other.definitions,
                arguments + other.arguments,
                results + other.results);
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("calls", calls).put("errors", errors);
        json.putObject("tokens")
                .put("definitions", definitions)
                .put("arguments", arguments)
                .put("results", results);
        return json;
    }

    String text() {
        return Prose.count(calls, "call") + ", " + Prose.count(errors, "error") + ", " + Prose.number(tokens())
                + " tokens (definitions " + Prose.number(definitions) + ", arguments " + Prose.number(arguments)
                + ", results " + Prose.number(results) + ")";
    }
}
