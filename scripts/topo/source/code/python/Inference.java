package topo.source.code.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

/** The types that a function's body suggests where none is declared. */
final class Inference {
    private static final Set<String> OF_STRINGS = Set.of(
            "lower upper strip lstrip rstrip split splitlines startswith endswith encode title casefold".split(" "));
    private static final Set<String> OF_DICTS = Set.of("items", "keys", "setdefault");

    private Inference() {}

    static JsonNode fromUse(String name, Node function) {
        for (Node call : function.field("body").descendants("call")) {
            Node callee = call.field("function");
            String method = callee.field("object").textIs(name)
                    ? callee.field("attribute").text()
                    : "";
            boolean passed = call.field("arguments").child(0).textIs(name);
            if (callee.textIs(name)) {
                return Schemas.opaque("Callable");
            }
            if (OF_STRINGS.contains(method) || (passed && callee.textIs("open"))) {
                return Schemas.string();
            }
            if (OF_DICTS.contains(method) || method.equals("append")) {
                return method.equals("append") ? Schemas.array(Schemas.any()) : Schemas.object();
            }
            if (passed && callee.textIs("range")) {
                return Schemas.integer();
            }
        }
        return Schemas.any();
    }

    static JsonNode result(Node function) {
        List<Node> exits = function.field("body")
                .descendantsOutside(node -> node.is("function_definition", "lambda"), "return_statement", "yield");
        if (exits.stream().anyMatch(exit -> exit.is("yield"))) {
            return Schemas.opaque("Generator");
        }
        return exits.isEmpty()
                ? Schemas.of("null")
                : Schemas.union(exits.stream().map(exit -> of(exit.child(0))).toList());
    }

    private static JsonNode of(Node value) {
        return switch (value.type()) {
            case "", "none" -> Schemas.of("null");
            case "string", "concatenated_string" -> Schemas.string();
            case "integer" -> Schemas.integer();
            case "float" -> Schemas.number();
            case "true", "false", "comparison_operator", "not_operator" -> Schemas.bool();
            case "list", "list_comprehension", "tuple", "expression_list" -> Schemas.array(Schemas.any());
            case "dictionary", "dictionary_comprehension" -> {
                ObjectNode object = Schemas.object();
                value.children("pair")
                        .forEach(pair -> Schemas.literal(pair.field("key").text())
                                .ifPresent(key -> Schemas.property(
                                        object,
                                        key.asText(),
                                        pair.field("value").is("none") ? Schemas.any() : of(pair.field("value")),
                                        false)));
                yield object;
            }
            case "call" ->
                switch (value.field("function").text()) {
                    case "str", "repr", "json.dumps" -> Schemas.string();
                    case "int", "len" -> Schemas.integer();
                    case "float" -> Schemas.number();
                    case "bool", "isinstance", "any", "all" -> Schemas.bool();
                    case "list", "sorted" -> Schemas.array(Schemas.any());
                    case "dict" -> Schemas.object();
                    default -> value.field("function").field("object").is("string") ? Schemas.string() : Schemas.any();
                };
            default -> Schemas.any();
        };
    }
}
