package topo.source.code.r;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.io.Json;
import topo.source.code.model.Doc;
import topo.source.code.model.Parameter;
import topo.source.code.model.Parameter.In;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

/** The parameters and result of an R function. R declares no types, so defaults and prose suggest them. */
final class Formals {
    private static final List<Map.Entry<Pattern, JsonNode>> PROSE = List.of(
            row("(an? )?(function|formula|environment|connection)\\b", Schemas.opaque("function")),
            row("(an? )?(data[ .]?(frame|table)|tibble)", Schemas.array(Schemas.object())),
            row(
                    "(an? |input )?(character vector|vector of strings)|input vector\\. either a character",
                    Schemas.array(Schemas.string())),
            row("(an? )?integer vector", Schemas.array(Schemas.integer())),
            row("(an? )?(numeric|double) vector", Schemas.array(Schemas.number())),
            row("(an? )?logical vector", Schemas.array(Schemas.bool())),
            row("(an? )?(single )?(logical|boolean|flag)\\b|(if )?`?(true|false)\\b", Schemas.bool()),
            row(
                    "(an? )?(single |positive )?(integer|whole number)\\b|(maximum |minimum )?number of",
                    Schemas.integer()),
            row("(an? )?(single )?(numeric|number|double)\\b", Schemas.number()),
            row("(an? |the )?(single )?(character|string|path|name)\\b", Schemas.string()),
            row("(an? )?named list", Schemas.object()),
            row("(an? )?list\\b", Schemas.array(Schemas.any())));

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

    static List<Parameter> of(Node function, Doc doc, In in) {
        List<Parameter> parameters = new ArrayList<>();
        for (Node formal : function.child("formal_parameters").children("identifier", "default_parameter")) {
            String name = RCall.bare(formal.is("identifier") ? formal : formal.field("name"));
            Doc.Entry entry = doc.parameter(name);
            Parameter parameter = Parameter.of(name, in).described(entry.text());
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
            case "int", "integer" -> Schemas.integer();
            case "dbl", "double", "numeric", "number", "float" -> Schemas.number();
            case "bool", "boolean", "logical", "lgl" -> Schemas.bool();
            case "file", "binary" -> Schemas.string("binary");
            case "list", "object", "df" -> Schemas.object();
            default -> Schemas.string();
        };
        return type.startsWith("[") ? Schemas.array(one) : one;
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
        ObjectNode object = Schemas.object();
        RCall.of(value)
                .named()
                .forEach((name, each) -> Schemas.property(
                        object,
                        name,
                        Schemas.literal(each.text()).map(Schemas::ofValue).orElseGet(Schemas::any),
                        false));
        return object;
    }

    private static Parameter withDefault(Parameter parameter, Node value, Node function) {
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
                                .inferredAs(Schemas.enumeration(choices))
                                .withDefault(Json.NODES.textNode(choices.get(0)))
                        : parameter.withDefault(Json.array(choices));
            }
        }
        Optional<JsonNode> literal = value.is("brace_list") ? Optional.empty() : Schemas.literal(value.text());
        // Without an L, a whole number is a double.
        boolean real = literal.filter(JsonNode::isNumber).isPresent()
                && !value.text().endsWith("L")
                && parameter.schema().isEmpty();
        return (real ? parameter.inferredAs(Schemas.number()) : parameter).withDefault(literal.orElse(null));
    }

    private static JsonNode fromProse(String text) {
        return PROSE.stream()
                .filter(row -> row.getKey().matcher(text).lookingAt())
                .<JsonNode>map(row -> row.getValue().deepCopy())
                .findFirst()
                .orElseGet(Schemas::any);
    }

    private static Map.Entry<Pattern, JsonNode> row(String start, JsonNode schema) {
        return Map.entry(Pattern.compile(start, Pattern.CASE_INSENSITIVE), schema);
    }
}
