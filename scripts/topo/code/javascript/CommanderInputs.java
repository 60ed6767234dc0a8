package topo.code.javascript;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import topo.code.javascript.schema.ObjectSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.CodeParameter;
import topo.code.model.JsonSchemas;

/** Reads commander's notation for arguments and options: {@code <file>}, {@code [rest...]}, {@code -p, --port <n>}. */
final class CommanderInputs {
    private static final Pattern PLACEHOLDER = Pattern.compile("([<\\[])([^<>\\[\\]]+?)(\\.{3})?[>\\]]");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w<\\[-])--?\\w[\\w.-]*");

    private CommanderInputs() {}

    /** What one of the calls that add arguments or options adds. */
    static List<CodeParameter> of(JsCall call) {
        boolean option = call.name().toLowerCase(Locale.ROOT).endsWith("option");
        List<Symbolic> steps = call.argument(0) instanceof Symbolic built
                ? built.chain().stream().filter(Symbolic::isCall).toList()
                : List.of();
        List<JsValue> given = steps.isEmpty() ? call.arguments() : steps.get(0).arguments();
        String usage = JsArray.at(given, 0).string().orElse("");
        List<CodeParameter> all = new ArrayList<>();
        for (CodeParameter plain : option ? option(usage) : arguments(usage)) {
            CodeParameter parameter = plain.described(
                            JsArray.at(given, 1).string().orElse(""))
                    .required(plain.required() || call.name().equals("requiredOption"));
            JsValue third = JsArray.at(given, 2);
            parameter =
                    withDefault(parsed(parameter, third), Data.json(third).isPresent() ? third : JsArray.at(given, 3));
            for (Symbolic step : steps) {
                parameter = switch (step.name()) {
                    case "choices" ->
                        step.argument(0).isKnown()
                                ? parameter.typed("", ObjectSchemas.choices(step.argument(0)))
                                : parameter;
                    case "default" -> withDefault(parameter, step.argument(0));
                    case "argParser" -> parsed(parameter, step.argument(0));
                    case "makeOptionMandatory" -> parameter.required(true);
                    default -> parameter;
                };
            }
            all.add(parameter);
        }
        return all;
    }

    static List<CodeParameter> arguments(String usage) {
        return PLACEHOLDER
                .matcher(usage)
                .results()
                .map(match -> CodeParameter.of(match.group(2), CodeParameter.In.ARGUMENT)
                        .typed(
                                "",
                                match.group(3) == null ? JsonSchemas.string() : JsonSchemas.array(JsonSchemas.string()))
                        .required(match.group(1).equals("<")))
                .toList();
    }

    private static List<CodeParameter> option(String flags) {
        JsonNode schema =
                arguments(flags).stream().findFirst().map(CodeParameter::schema).orElse(JsonSchemas.bool());
        return FLAG
                .matcher(flags)
                .results()
                .map(match -> match.group())
                .max(Comparator.comparingInt(String::length))
                .map(name -> CodeParameter.of(name, CodeParameter.In.OPTION).typed("", schema))
                .stream()
                .toList();
    }

    private static CodeParameter withDefault(CodeParameter parameter, JsValue value) {
        return Data.json(value)
                .map(json -> (json.isNumber() && parameter.schema().equals(JsonSchemas.string())
                                ? parameter.inferredAs(JsonSchemas.ofValue(json))
                                : parameter)
                        .withDefault(json))
                .orElse(parameter);
    }

    private static CodeParameter parsed(CodeParameter parameter, JsValue parser) {
        String code = parser instanceof Closure function
                ? function.node().text()
                : parser instanceof Symbolic term ? term.name() : "";
        if (code.contains("parseInt")) {
            return parameter.inferredAs(JsonSchemas.integer());
        }
        return code.contains("parseFloat") || code.contains("Number")
                ? parameter.inferredAs(JsonSchemas.number())
                : parameter;
    }
}
