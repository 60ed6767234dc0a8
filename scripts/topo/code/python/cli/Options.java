package topo.code.python.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyValue;
import topo.code.python.schema.Constraints;

/** What click, Typer and argparse say alike of an option or argument. */
final class Options {
    private Options() {}

    /** An option by its longest flag, or else an argument. */
    static Optional<CodeParameter> named(List<PyValue> declared) {
        List<String> names = declared.stream()
                .flatMap(each -> each.text().stream())
                .map(name -> name.split("/", 2)[0].strip())
                .toList();
        return names.stream()
                .filter(name -> name.startsWith("-"))
                .max(Comparator.comparingInt(String::length))
                .map(flag -> CodeParameter.of(flag, In.OPTION))
                .or(() -> names.stream().findFirst().map(name -> CodeParameter.of(name, In.ARGUMENT)));
    }

    /** The schema of one value, by {@code type=} or else the default. Any other value on a command line is a string. */
    static ObjectNode schema(PyCall declaration) {
        PyValue type = declaration.get("type");
        if (!type.given()) {
            return declaration
                    .get("default")
                    .json()
                    .filter(JsonNode::isValueNode)
                    .map(JsonSchemas::ofValue)
                    .orElseGet(JsonSchemas::string);
        }
        ObjectNode schema = switch (type.name()) {
            case "int", "INT", "IntRange" -> JsonSchemas.integer();
            case "float", "FLOAT", "FloatRange" -> JsonSchemas.number();
            case "bool", "BOOL" -> JsonSchemas.bool();
            default -> JsonSchemas.string();
        };
        if (type instanceof PyCall call && call.name().endsWith("Range")) {
            return Constraints.apply(
                    schema, PyArguments.of().with(Map.of("min", call.get(0, "min"), "max", call.get(1, "max"))));
        }
        return type instanceof PyCall call
                ? Constraints.choices(call.get(0, "choices").items(), schema)
                : schema;
    }

    /** With the help, default and {@code required} that the call gives. */
    static CodeParameter completed(CodeParameter parameter, PyArguments arguments) {
        PyValue fallback = arguments.get("default");
        CodeParameter described = parameter.described(Constraints.description(arguments));
        CodeParameter optional = fallback.equals(PyValue.ABSENT)
                ? described
                : described.withDefault(fallback.json().orElse(null));
        return optional.required(arguments.get("required").truth().orElse(optional.required()));
    }
}
