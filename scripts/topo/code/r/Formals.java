package topo.code.r;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Doc;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** The parameters and result of an R function. R declares no types, so defaults and prose suggest them. */
final class Formals {
    private static final List<Map.Entry<Pattern, JsonNode>> PROSE = List.of(
            row("(an? )?(function|formula|environment|connection)\\b", JsonSchemas.opaque("function")),
            row("(an? )?(data[ .]?(frame|table)|tibble)", JsonSchemas.array(JsonSchemas.object())),
            row(
                    "(an? |input )?(character vector|vector of strings)|input vector\\. either a character",
                    JsonSchemas.array(JsonSchemas.string())),
            row("(an? )?integer vector", JsonSchemas.array(JsonSchemas.integer())),
            row("(an? )?(numeric|double) vector", JsonSchemas.array(JsonSchemas.number())),
            row("(an? )?logical vector", JsonSchemas.array(JsonSchemas.bool())),
            row("(an? )?(single )?(logical|boolean|flag)\\b|(if )?`?(true|false)\\b", JsonSchemas.bool()),
            row(
                    "(an? )?(single |positive )?(integer|whole number)\\b|(maximum |minimum )?number of",
                    JsonSchemas.integer()),
            row("(an? )?(single )?(numeric|number|double)\\b", JsonSchemas.number()),
            row("(an? |the )?(single )?(character|string|path|name)\\b", JsonSchemas.string()),
            row("(an? )?named list", JsonSchemas.object()),
            row("(an? )?list\\b", JsonSchemas.array(JsonSchemas.any())));

    private Formals() {}

    /** The comments above a node that start with {@code #'} or {@code #*}; blank lines may lie between them. */
    static Doc doc(Node statement) {
        String text = statement.file().text();
        Deque<String> lines = new ArrayDeque<>();
        for (int end = text.lastIndexOf('\n', statement.start() - 1); end > 0; ) {
            int start = text.lastIndexOf('\n', end - 1);
            String line = text.substring(start + 1, end).strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                break;
            }
            if (line.startsWith("#'") || line.startsWith("#*")) {
                lines.addFirst(line);
            }
            end = start;
        }
        return Doc.parse(String.join("\n", lines));
    }

    static List<CodeParameter> of(Node function, Doc doc, In in) {
        List<CodeParameter> parameters = new ArrayList<>();
        for (Node formal : function.child("formal_parameters").children("identifier", "default_parameter")) {
            String name = RCall.bare(formal.is("identifier") ? formal : formal.field("name"));
            Doc.Entry entry = doc.parameter(name);
            CodeParameter parameter = CodeParameter.of(name, in).described(entry.text());
            parameter = entry.type().isEmpty()
                    ? parameter
                    : parameter
                            .typed(entry.type(), declared(entry.type()))
                            .required(entry.type().endsWith("*") || parameter.required());
            parameter = formal.is("identifier") ? parameter : withDefault(parameter, formal.field("value"), function);
            parameters.add(parameter.schema().isEmpty() ? parameter.inferredAs(fromProse(entry.text())) : parameter);
        }
        return parameters;
    }

    /** One of plumber's types, such as {@code int} or {@code [chr]*}. */
    static JsonNode declared(String type) {
        JsonNode one = switch (type.replaceAll("\\W", "")) {
            case "int", "integer" -> JsonSchemas.integer();
            case "dbl", "double", "numeric", "number", "float" -> JsonSchemas.number();
            case "bool", "boolean", "logical", "lgl" -> JsonSchemas.bool();
            case "file", "binary" -> JsonSchemas.string("binary");
            case "list", "object", "df" -> JsonSchemas.object();
            default -> JsonSchemas.string();
        };
        return type.startsWith("[") ? JsonSchemas.array(one) : one;
    }

    static JsonNode result(Node function, Doc doc) {
        Node last = function.child(-1).is("brace_list") ? function.child(-1).child(-1) : function.child(-1);
        Node value = last.field("function").textIs("return")
                ? last.field("arguments").child(0)
                : last;
        if (!value.is("call")
                || !RCall.of(value).name().equals("list")
                || RCall.of(value).named().isEmpty()) {
            return fromProse(doc.returns().text());
        }
        ObjectNode object = JsonSchemas.object();
        RCall.of(value)
                .named()
                .forEach((name, each) -> JsonSchemas.property(
                        object,
                        name,
                        JsonSchemas.literal(each.text())
                                .map(JsonSchemas::ofValue)
                                .orElseGet(JsonSchemas::any),
                        false));
        return object;
    }

    private static CodeParameter withDefault(CodeParameter parameter, Node value, Node function) {
        if (value.is("call") && RCall.of(value).name().equals("c")) {
            List<Node> items = RCall.of(value).positional();
            if (!items.isEmpty() && items.stream().allMatch(item -> item.is("string"))) {
                List<String> choices = items.stream().map(RCall::bare).toList();
                boolean one = Pattern.compile(
                                "(match\\.arg|arg_match0?)\\(\\s*" + Pattern.quote(parameter.name()) + "\\s*\\)")
                        .matcher(function.text())
                        .find();
                return one
                        ? parameter
                                .inferredAs(JsonSchemas.enumeration(choices))
                                .withDefault(Json.NODES.textNode(choices.get(0)))
                        : parameter.withDefault(Json.array(choices));
            }
        }
        Optional<JsonNode> literal = value.is("brace_list") ? Optional.empty() : JsonSchemas.literal(value.text());
        // Without an L, a whole number is a double.
        boolean real = literal.filter(JsonNode::isNumber).isPresent()
                && !value.text().endsWith("L")
                && parameter.schema().isEmpty();
        return (real ? parameter.inferredAs(JsonSchemas.number()) : parameter).withDefault(literal.orElse(null));
    }

    private static JsonNode fromProse(String text) {
        return PROSE.stream()
                .filter(row -> row.getKey().matcher(text).lookingAt())
                .<JsonNode>map(row -> row.getValue().deepCopy())
                .findFirst()
                .orElseGet(JsonSchemas::any);
    }

    private static Map.Entry<Pattern, JsonNode> row(String start, JsonNode schema) {
        return Map.entry(Pattern.compile(start, Pattern.CASE_INSENSITIVE), schema);
    }
}
