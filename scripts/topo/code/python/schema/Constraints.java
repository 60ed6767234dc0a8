package topo.code.python.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Items;

/** The keyword arguments by which Pydantic, FastAPI, click and serializers describe and limit a value. */
public final class Constraints {
    private static final List<List<String>> KEYWORDS = Stream.of(("ge=minimum le=maximum gt=exclusiveMinimum"
                            + " lt=exclusiveMaximum min_value=minimum max_value=maximum min=minimum max=maximum"
                            + " multiple_of=multipleOf min_length=minLength max_length=maxLength")
                    .split(" "))
            .map(pair -> List.of(pair.split("=")))
            .toList();

    private Constraints() {}

    public static ObjectNode apply(JsonNode schema, PyArguments arguments) {
        ObjectNode limited = JsonSchemas.copy(schema);
        String type = schema.path("type").asText();
        for (List<String> pair : KEYWORDS) {
            String keyword = type.equals("array") ? pair.get(1).replace("Length", "Items") : pair.get(1);
            boolean fits = type.matches(pair.get(1).endsWith("Length") ? "string|array" : "integer|number");
            arguments
                    .get(pair.get(0))
                    .json()
                    .filter(value -> fits && value.isNumber())
                    .ifPresent(value -> limited.set(keyword, value));
        }
        if (type.equals("string")) {
            arguments
                    .get("pattern")
                    .or(arguments.get("regex"))
                    .text()
                    .ifPresent(pattern -> limited.put("pattern", pattern));
        }
        return limited;
    }

    public static String description(PyArguments arguments) {
        return Stream.of("description", "help_text", "help")
                .flatMap(keyword -> arguments.get(keyword).text().stream())
                .map(Prose::oneLine)
                .findFirst()
                .orElse("");
    }

    /** The values that a list of choices allows, or the other schema where they are not all known. */
    public static ObjectNode choices(List<PyValue> choices, JsonNode otherwise) {
        List<JsonNode> values = choices.stream()
                .map(choice -> choice instanceof Items pair && !pair.items().isEmpty()
                        ? pair.items().get(0)
                        : choice)
                .flatMap(choice -> choice.json().stream())
                .distinct()
                .toList();
        if (values.isEmpty()
                || values.size()
                        < choices.stream().filter(PyValue::given).distinct().count()) {
            return JsonSchemas.copy(otherwise);
        }
        boolean alike = values.stream().map(JsonSchemas::ofValue).distinct().count() == 1;
        return (alike ? JsonSchemas.ofValue(values.get(0)) : JsonSchemas.any())
                .set("enum", Json.array().addAll(values));
    }
}
