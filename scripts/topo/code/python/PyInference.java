package topo.code.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** The types that a function's body suggests where none is declared. */
final class PyInference {
    private static final Set<String> OF_STRINGS = Set.of(
            "lower upper strip lstrip rstrip split splitlines startswith endswith encode title casefold".split(" "));
    private static final Set<String> OF_DICTS = Set.of("items", "keys", "setdefault");

    private PyInference() {}

    static JsonNode fromUse(String name, Node function) {
        for (Node call : function.field("body").descendants("call")) {
            Node callee = call.field("function");
            String method = callee.field("object").textIs(name)
                    ? callee.field("attribute").text()
                    : "";
            boolean passed = call.field("arguments").child(0).textIs(name);
            if (callee.textIs(name)) {
                return JsonSchemas.opaque("Callable");
            }
            if (OF_STRINGS.contains(method) || (passed && callee.textIs("open"))) {
                return JsonSchemas.string();
            }
            if (OF_DICTS.contains(method) || method.equals("append")) {
                return method.equals("append") ? JsonSchemas.array(JsonSchemas.any()) : JsonSchemas.object();
            }
            if (passed && callee.textIs("range")) {
                return JsonSchemas.integer();
            }
        }
        return JsonSchemas.any();
    }

    static JsonNode result(Node function) {
        List<Node> exits = function.field("body")
                .descendantsOutside(node -> node.is("function_definition", "lambda"), "return_statement", "yield");
        if (exits.stream().anyMatch(exit -> exit.is("yield"))) {
            return JsonSchemas.opaque("Generator");
        }
        return exits.isEmpty()
                ? JsonSchemas.of("null")
                : JsonSchemas.union(
                        exits.stream().map(exit -> of(exit.child(0))).toList());
    }

    private static JsonNode of(Node value) {
        return switch (value.type()) {
            case "", "none" -> JsonSchemas.of("null");
            case "string", "concatenated_string" -> JsonSchemas.string();
            case "integer" -> JsonSchemas.integer();
            case "float" -> JsonSchemas.number();
            case "true", "false", "comparison_operator", "not_operator" -> JsonSchemas.bool();
            case "list", "list_comprehension", "tuple", "expression_list" -> JsonSchemas.array(JsonSchemas.any());
            case "dictionary", "dictionary_comprehension" -> {
                ObjectNode object = JsonSchemas.object();
                value.children("pair")
                        .forEach(pair -> JsonSchemas.literal(pair.field("key").text())
                                .ifPresent(key -> JsonSchemas.property(
                                        object,
                                        key.asText(),
                                        pair.field("value").is("none") ? JsonSchemas.any() : of(pair.field("value")),
                                        false)));
                yield object;
            }
            case "call" ->
                switch (value.field("function").text()) {
                    case "str", "repr", "json.dumps" -> JsonSchemas.string();
                    case "int", "len" -> JsonSchemas.integer();
                    case "float" -> JsonSchemas.number();
                    case "bool", "isinstance", "any", "all" -> JsonSchemas.bool();
                    case "list", "sorted" -> JsonSchemas.array(JsonSchemas.any());
                    case "dict" -> JsonSchemas.object();
                    default ->
                        value.field("function").field("object").is("string") ? JsonSchemas.string() : JsonSchemas.any();
                };
            default -> JsonSchemas.any();
        };
    }
}
