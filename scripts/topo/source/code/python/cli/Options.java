package topo.source.code.python.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.source.code.model.Parameter;
import topo.source.code.model.Parameter.In;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Arguments;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Value;
import topo.source.code.python.schema.Constraints;

/** What click, Typer and argparse say alike of an option or argument. */
final class Options {
    private Options() {}

    /** An option by its longest flag, or else an argument. */
    static Optional<Parameter> named(List<Value> declared) {
        List<String> names = declared.stream()
                .flatMap(each -> each.text().stream())
                .map(name -> name.split("/", 2)[0].strip())
                .toList();
        return names.stream()
                .filter(name -> name.startsWith("-"))
                .max(Comparator.comparingInt(String::length))
                .map(flag -> Parameter.of(flag, In.OPTION))
                .or(() -> names.stream().findFirst().map(name -> Parameter.of(name, In.ARGUMENT)));
    }

    /** The schema of one value, by {@code type=} or else the default. Any other value on a command line is a string. */
    static ObjectNode schema(Call declaration) {
        Value type = declaration.get("type");
        if (!type.given()) {
            return declaration
                    .get("default")
                    .json()
                    .filter(JsonNode::isValueNode)
                    .map(Schemas::ofValue)
                    .orElseGet(Schemas::string);
        }
        ObjectNode schema = switch (type.name()) {
            case "int", "INT", "IntRange" -> Schemas.integer();
            case "float", "FLOAT", "FloatRange" -> Schemas.number();
            case "bool", "BOOL" -> Schemas.bool();
            default -> Schemas.string();
        };
        if (type instanceof Call call && call.name().endsWith("Range")) {
            return Constraints.apply(
                    schema, Arguments.of().with(Map.of("min", call.get(0, "min"), "max", call.get(1, "max"))));
        }
        return type instanceof Call call
                ? Constraints.choices(call.get(0, "choices").items(), schema)
                : schema;
    }

    /** With the help, default and {@code required} that the call gives. */
    static Parameter completed(Parameter parameter, Arguments arguments) {
        Value fallback = arguments.get("default");
        Parameter described = parameter.described(Constraints.description(arguments));
        Parameter optional = fallback.equals(Value.ABSENT)
                ? described
                : described.withDefault(fallback.json().orElse(null));
        return optional.required(arguments.get("required").truth().orElse(optional.required()));
    }
}
