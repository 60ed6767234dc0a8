package topo.code.servers.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.base.BadInput;
import topo.base.Json;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Literal;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;

/** Texts, numbers, lists and objects as they are written. */
final class Literals {
    private static final Pattern QUOTED = Pattern.compile("(?s)[a-zA-Z]{0,2}(\"\"\"|'''|[\"'`])(.*)\\1");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))", Pattern.DOTALL);

    private final Evaluator evaluator;

    Literals(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static String unquoted(Node string) {
        Matcher quoted = QUOTED.matcher(string.text());
        String inner = quoted.matches() ? quoted.group(2) : "";
        return string.is("raw_string_literal") || string.text().startsWith("r") ? inner : unescaped(inner);
    }

    static Value number(Node node) {
        try {
            return new Literal(Json.parse(node.text().replaceAll("[_\\s]|[LlFfDd]$", ""), "a number"));
        } catch (BadInput e) {
            return new Unknown(node);
        }
    }

    Value string(Node node, Scope scope) {
        if (node.is("concatenated_string")) {
            return joined(evaluator.list(node.children(), scope).items(), node);
        }
        if (!node.child("template_substitution", "interpolation").exists()) {
            return Value.of(unquoted(node));
        }
        List<Value> parts = new ArrayList<>();
        for (Node part : node.children()) {
            if (part.is("template_substitution", "interpolation")) {
                parts.add(evaluator.of(part.child(0), scope));
            } else if (!part.is("string_start", "string_end")) {
                parts.add(Value.of(unescaped(part.text())));
            }
        }
        return joined(parts, node);
    }

    static Value joined(List<Value> parts, Node at) {
        if (!parts.stream().allMatch(Literal.class::isInstance)) {
            return new Unknown(at);
        }
        String text = parts.stream().map(part -> part.json().asText()).collect(Collectors.joining());
        return text.length() > Evaluator.LONGEST ? new Unknown(at) : Value.of(text);
    }

    /** The elements of a list, or a call's positional arguments, with what is spread into them. */
    Value list(List<Node> elements, Scope scope) {
        List<Value> items = new ArrayList<>();
        boolean open = false;
        for (Node element : elements) {
            if (element.is("spread_element", "list_splat", "variadic_argument")) {
                Value spread = Changes.joined(Value.ABSENT, evaluator.of(element.child(0), scope), true);
                items.addAll(spread instanceof Items ? spread.items() : List.of(spread));
                open |= spread.open() || spread instanceof Unknown;
            } else if (!element.is("keyword_argument", "dictionary_splat")) {
                items.add(evaluator.of(element, scope));
            }
        }
        return new Items(items, open);
    }

    /** The entries of an object, or a call's named arguments. */
    Value object(Node node, Scope scope) {
        Map<String, Value> fields = new LinkedHashMap<>();
        Node doubt = Node.NONE;
        for (Node entry : node.children()) {
            if (entry.is("dictionary_splat") || (entry.is("spread_element") && node.is("object"))) {
                Value spread = Builtins.shape(evaluator.of(entry.child(0), scope));
                fields.putAll(spread instanceof Fields ? spread.fields() : Map.of());
                doubt = (spread instanceof Fields ? spread.open() : spread.exists()) ? entry : doubt;
            } else if (entry.is("shorthand_property_identifier")) {
                fields.put(entry.text(), evaluator.of(entry, scope));
            } else if (entry.is("method_definition")) {
                fields.put(entry.field("name").text(), new Code(entry, scope));
            } else if (entry.is("pair", "keyword_argument", "keyed_element", "element_value_pair")) {
                Value key = key(entry, scope);
                doubt = key instanceof Literal ? doubt : entry;
                if (key instanceof Literal) {
                    fields.put(key.json().asText(), evaluator.of(entry.child(-1), scope));
                }
            }
        }
        return new Fields(fields, doubt.exists(), doubt);
    }

    /** Go writes structs, maps and slices alike. */
    Value composite(Node body, Scope scope) {
        boolean isList = body.children().isEmpty()
                ? body.parent().field("type").is("slice_type")
                : !body.child("keyed_element").exists();
        return isList ? list(body.children(), scope) : object(body, scope);
    }

    private Value key(Node entry, Scope scope) {
        Node key = entry.is("keyed_element") ? entry.child(0).child(0) : entry.child(0);
        boolean computed = entry.parent().is("dictionary")
                || (entry.is("keyed_element")
                        && entry.parent().parent().field("type").is("map_type"));
        return !computed && key.type().endsWith("identifier") ? Value.of(key.text()) : evaluator.of(key, scope);
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String letter = escape.group(2);
            return Matcher.quoteReplacement(
                    letter == null
                            ? Character.toString(Integer.parseInt(escape.group(1), 16))
                            : letter.replace("\n", "")
                                    .replace('n', '\n')
                                    .replace('t', '\t')
                                    .replace('r', '\r'));
        });
    }
}
