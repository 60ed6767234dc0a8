package topo.base.jq;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.thisptr.jackson.jq.BuiltinFunctionLoader;
import net.thisptr.jackson.jq.JsonQuery;
import net.thisptr.jackson.jq.Scope;
import net.thisptr.jackson.jq.Versions;
import net.thisptr.jackson.jq.exception.JsonQueryException;
import net.thisptr.jackson.jq.exception.JsonQueryUserException;
import net.thisptr.jackson.jq.internal.javacc.ExpressionParser;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.text.Prose;

/** Compiles and evaluates expressions with jackson-jq. Nothing here can end one that runs on: {@link Jq} does that. */
final class JqEngine {
    private static final int LONGEST_MESSAGE = 400;
    private static final Set<String> WITHHELD = Set.of("env/0", "debug_scope/0");
    private static final Pattern PLACE = Pattern.compile("(?s)line (\\d+), column (\\d+)");

    private final Scope functions = Scope.newEmptyScope();
    private final Map<String, JsonQuery> compiled = new HashMap<>();

    JqEngine(LargeIntegers integers) throws JsonQueryException {
        BuiltinFunctionLoader.getInstance()
                .listFunctions(Versions.JQ_1_7, functions)
                .forEach((name, function) -> {
                    if (!WITHHELD.contains(name)) {
                        functions.addFunction(name, function);
                    }
                });
        JqFunctions.addTo(functions, integers);
        // Evaluating definitions adds them to the scope, which a JsonQuery would keep them from.
        String definitions = TextFiles.resource("templates/jq/missing.jq") + Jq.lookup();
        ExpressionParser.compile(JqDialect.of(definitions + " empty"), Versions.JQ_1_7)
                .apply(functions, Json.NODES.nullNode(), value -> {});
    }

    JsonQuery compile(String expression) {
        return compiled.computeIfAbsent(expression, this::parse);
    }

    /** An expression that gives nothing gives null. */
    JsonNode evaluate(String expression, JsonNode input, Map<String, JsonNode> variables) {
        Scope scope = Scope.newChildScope(functions);
        variables.forEach((name, value) -> scope.setValue(JqDialect.variable(name), value));
        List<JsonNode> values = new ArrayList<>();
        try {
            compile(expression).apply(scope, input, value -> {
                if (!values.isEmpty()) {
                    throw new JqError(
                            "it gives several values, where one is needed. Put [ ] around them for a list", false);
                }
                values.add(value);
            });
        } catch (JsonQueryUserException e) {
            JsonNode said = e.getMessageAsJsonNode();
            throw new JqError(said.isTextual() ? said.asText() : Json.compact(said), true);
        } catch (JsonQueryException e) {
            throw new JqError(Prose.cut(String.valueOf(e.getMessage()), LONGEST_MESSAGE), false);
        }
        return values.isEmpty() ? Json.NODES.nullNode() : values.get(0);
    }

    private JsonQuery parse(String expression) {
        String source = JqDialect.of(expression);
        JsonQuery query;
        try {
            query = JsonQuery.compile(source, Versions.JQ_1_7);
        } catch (JsonQueryException e) {
            throw new JqError("it does not compile" + place(e, source), false);
        }
        for (String call : new JqSource(expression).functions()) {
            if (!functions.getLocalFunctions().containsKey(call)) {
                String name = call.substring(0, call.indexOf('/') + 1);
                List<String> alike = functions.getLocalFunctions().keySet().stream()
                        .filter(one -> one.startsWith(name))
                        .sorted()
                        .toList();
                throw new JqError(
                        "there is no function " + call
                                + (alike.isEmpty() ? "" : ", only " + String.join(" and ", alike)),
                        false);
            }
        }
        return query;
    }

    private static String place(JsonQueryException failure, String source) {
        String said = failure.getCause() == null
                ? ""
                : String.valueOf(failure.getCause().getMessage());
        Matcher place = PLACE.matcher(said);
        if (said.contains("<EOF>\" at") || said.contains("Encountered: <EOF>") || !place.find()) {
            return ": it ends too early";
        }
        String line = source.lines()
                .skip(Integer.parseInt(place.group(1)) - 1L)
                .findFirst()
                .orElse("");
        return " at `"
                + Prose.cut(
                        line.substring(Math.min(line.length(), Math.max(0, Integer.parseInt(place.group(2)) - 1))), 40)
                + "`";
    }
}
