package topo.source.code.javascript;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import topo.source.code.javascript.schema.Fields;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Data;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;

/** Reads commander's notation for arguments and options: {@code <file>}, {@code [rest...]}, {@code -p, --port <n>}. */
final class CommanderInputs {
    private static final Pattern PLACEHOLDER = Pattern.compile("([<\\[])([^<>\\[\\]]+?)(\\.{3})?[>\\]]");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w<\\[-])--?\\w[\\w.-]*");

    private CommanderInputs() {}

    /** What one of the calls that add arguments or options adds. */
    static List<Parameter> of(Call call) {
        boolean option = call.name().toLowerCase(Locale.ROOT).endsWith("option");
        List<Term> steps = call.argument(0) instanceof Term built
                ? built.chain().stream().filter(Term::isCall).toList()
                : List.of();
        List<Value> given = steps.isEmpty() ? call.arguments() : steps.get(0).arguments();
        String usage = Items.at(given, 0).string().orElse("");
        List<Parameter> all = new ArrayList<>();
        for (Parameter plain : option ? option(usage) : arguments(usage)) {
            Parameter parameter = plain.described(Items.at(given, 1).string().orElse(""))
                    .required(plain.required() || call.name().equals("requiredOption"));
            Value third = Items.at(given, 2);
            parameter =
                    withDefault(parsed(parameter, third), Data.json(third).isPresent() ? third : Items.at(given, 3));
            for (Term step : steps) {
                parameter = switch (step.name()) {
                    case "choices" ->
                        step.argument(0).isKnown() ? parameter.typed("", Fields.choices(step.argument(0))) : parameter;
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

    static List<Parameter> arguments(String usage) {
        return PLACEHOLDER
                .matcher(usage)
                .results()
                .map(match -> Parameter.of(match.group(2), Parameter.In.ARGUMENT)
                        .typed("", match.group(3) == null ? Schemas.string() : Schemas.array(Schemas.string()))
                        .required(match.group(1).equals("<")))
                .toList();
    }

    private static List<Parameter> option(String flags) {
        JsonNode schema =
                arguments(flags).stream().findFirst().map(Parameter::schema).orElse(Schemas.bool());
        return FLAG
                .matcher(flags)
                .results()
                .map(match -> match.group())
                .max(Comparator.comparingInt(String::length))
                .map(name -> Parameter.of(name, Parameter.In.OPTION).typed("", schema))
                .stream()
                .toList();
    }

    private static Parameter withDefault(Parameter parameter, Value value) {
        return Data.json(value)
                .map(json -> (json.isNumber() && parameter.schema().equals(Schemas.string())
                                ? parameter.inferredAs(Schemas.ofValue(json))
                                : parameter)
                        .withDefault(json))
                .orElse(parameter);
    }

    private static Parameter parsed(Parameter parameter, Value parser) {
        String code = parser instanceof Closure function
                ? function.node().text()
                : parser instanceof Term term ? term.name() : "";
        if (code.contains("parseInt")) {
            return parameter.inferredAs(Schemas.integer());
        }
        return code.contains("parseFloat") || code.contains("Number")
                ? parameter.inferredAs(Schemas.number())
                : parameter;
    }
}
