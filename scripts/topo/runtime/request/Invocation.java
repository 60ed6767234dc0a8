package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.api.Operation;
import topo.base.Json;

/** Shows the call of a function or a command. Scanned code is never run. */
public final class Invocation {
    private Invocation() {}

    public static ObjectNode of(Operation operation, List<InputValue> values) {
        if (operation.kind() == Operation.Kind.COMMAND) {
            return Json.object().set("command", Json.array(words(operation, values)));
        }
        ObjectNode call = Json.object().put("function", operation.path());
        ObjectNode arguments = call.putObject("arguments");
        values.forEach(value -> arguments.set(value.input().label(), value.json()));
        return call;
    }

    private static List<String> words(Operation operation, List<InputValue> values) {
        List<String> words = new ArrayList<>(List.of(operation.path().split(" ")));
        List<String> operands = new ArrayList<>();
        for (InputValue value : values) {
            for (JsonNode item : value.json().isArray() ? value.json() : List.of(value.json())) {
                if (value.isIn("option")) {
                    words.addAll(option(value.input().label(), item));
                } else {
                    operands.add(InputValue.text(item));
                }
            }
        }
        if (operands.stream().anyMatch(operand -> operand.startsWith("-"))) {
            words.add("--");
        }
        words.addAll(operands);
        return words;
    }

    private static List<String> option(String name, JsonNode value) {
        String flag = name.startsWith("-") ? name : (name.length() == 1 ? "-" : "--") + name;
        if (value.isBoolean()) {
            return value.asBoolean() ? List.of(flag) : List.of();
        }
        String text = InputValue.text(value);
        return text.startsWith("-") ? List.of(flag + (flag.length() > 2 ? "=" : "") + text) : List.of(flag, text);
    }
}
