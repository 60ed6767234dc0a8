package topo.code.python.eval;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Doc;
import topo.code.model.PartialText;
import topo.code.python.eval.PyValue.Constant;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;

/** String literals, and the operations that paths are built with. */
final class PyStrings {
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\([\\\\'\"nt\\n])");
    private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{(\\w*)}");
    private static final Pattern PERCENT = Pattern.compile("%%|%(?:\\((\\w+)\\))?[sd]");

    private PyStrings() {}

    static Doc doc(Node definition) {
        Node first = definition.field("body").child(0).child(0);
        if (!first.is("string") || !first.parent().is("expression_statement")) {
            return Doc.NONE;
        }
        // FastAPI and click both end the public part of a docstring at a form feed.
        String text =
                first.child("string_content").text().split("\\\\f\\s", -1)[0].replace("\\b\n", "\n");
        return Doc.parse("\"\"\"" + text + "\"\"\"");
    }

    /** The text between the quotes or interpolations of a literal. */
    static String content(Node part) {
        String prefix = part.parent().child("string_start").text().toLowerCase(Locale.ROOT);
        String text = prefix.contains("f") ? part.text().replace("{{", "{").replace("}}", "}") : part.text();
        return prefix.contains("r") || text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text).replaceAll(escape -> switch (escape.group(1)) {
                    case "n" -> "\n";
                    case "t" -> "\t";
                    case "\n" -> "";
                    default -> Matcher.quoteReplacement(escape.group(1));
                });
    }

    /** What {@code str()} gives. */
    static Optional<String> shown(PyValue value) {
        return value instanceof Constant constant && constant.value().isNumber()
                ? Optional.of(constant.value().asText())
                : value.text();
    }

    static PyValue join(String separator, List<PyValue> parts, Node at) {
        PartialText joined =
                PartialText.join(separator, parts.stream().map(PyValue::outline).toList());
        return joined.isWhole() ? new Text(joined.start()) : new Unknown(at, joined);
    }

    static PyValue percent(String template, PyValue values, Node at) {
        Map<String, PyValue> named = new HashMap<>();
        if (values instanceof Table table) {
            table.entries().forEach((key, value) -> named.put(key.text().orElse(""), value));
        }
        return fill(
                template,
                PERCENT,
                new PyArguments(values instanceof Items ? values.items() : List.of(values), named),
                at);
    }

    static PyValue method(String text, String name, PyArguments arguments, Node at) {
        if (name.equals("format")) {
            return fill(text, BRACES, arguments, at);
        }
        if (name.equals("join")) {
            return arguments.get(0) instanceof Items parts ? join(text, parts.items(), at) : new Unknown(at);
        }
        if (name.matches("r?split") && arguments.get(0) instanceof Text separator) {
            int most = arguments.get(1, "maxsplit").json().map(JsonNode::asInt).orElse(-1);
            return new Items(split(text, separator.value(), most, name.equals("rsplit")));
        }
        if (!arguments.positional().stream().allMatch(Text.class::isInstance)) {
            return new Unknown(at);
        }
        String first = arguments.get(0).text().orElse(" ");
        return switch (name) {
            case "lower" -> new Text(text.toLowerCase(Locale.ROOT));
            case "upper" -> new Text(text.toUpperCase(Locale.ROOT));
            case "strip", "lstrip", "rstrip" -> new Text(strip(text, first, name));
            case "removeprefix" -> new Text(text.startsWith(first) ? text.substring(first.length()) : text);
            case "removesuffix" ->
                new Text(text.endsWith(first) ? text.substring(0, text.length() - first.length()) : text);
            case "startswith" -> PyValue.of(text.startsWith(first));
            case "endswith" -> PyValue.of(text.endsWith(first));
            case "replace" -> join(arguments.get(1).text().orElse(""), split(text, first), at);
            case "split" -> new Items(split(text, first));
            case "partition", "rpartition" -> partition(text, first, name.equals("rpartition"));
            default -> new Unknown(at);
        };
    }

    /** {@code urljoin} of two paths. */
    static PyValue urlJoin(PyValue base, PyValue path, Node at) {
        if (!(base instanceof Text first && path instanceof Text last)
                || first.value().contains("://")) {
            return new Unknown(at);
        }
        return last.value().startsWith("/")
                ? last
                : last.value().isEmpty()
                        ? first
                        : new Text(first.value().substring(0, first.value().lastIndexOf('/') + 1) + last.value());
    }

    private static PyValue partition(String text, String separator, boolean fromEnd) {
        List<PyValue> halves = split(text, separator, 1, fromEnd);
        Text none = new Text("");
        if (halves.size() == 2) {
            return PyValue.list(halves.get(0), new Text(separator), halves.get(1));
        }
        return fromEnd ? PyValue.list(none, none, new Text(text)) : PyValue.list(new Text(text), none, none);
    }

    private static List<PyValue> split(String text, String separator, int most, boolean fromEnd) {
        List<PyValue> parts = new ArrayList<>(split(text, separator));
        if (most >= 0 && most < parts.size()) {
            List<PyValue> rest = fromEnd ? parts.subList(0, parts.size() - most) : parts.subList(most, parts.size());
            Text whole = new Text(String.join(separator, new Items(rest).texts()));
            rest.clear();
            rest.add(whole);
        }
        return parts;
    }

    private static List<PyValue> split(String text, String separator) {
        return Stream.of(text.split(Pattern.quote(separator), -1))
                .<PyValue>map(Text::new)
                .toList();
    }

    private static String strip(String text, String characters, String method) {
        int start = 0;
        int end = text.length();
        while (!method.equals("rstrip") && start < end && characters.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (!method.equals("lstrip") && start < end && characters.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    private static PyValue fill(String template, Pattern hole, PyArguments arguments, Node at) {
        AtomicInteger next = new AtomicInteger();
        PartialText filled = PartialText.of(template).replace(hole, match -> {
            String key = match.group(1) == null ? "" : match.group(1);
            if (List.of("{{", "}}", "%%").contains(match.group())) {
                return PartialText.of(match.group().substring(1));
            }
            String position = key.isEmpty() ? String.valueOf(next.getAndIncrement()) : key;
            return (position.matches("\\d{1,3}") ? arguments.get(Integer.parseInt(position)) : arguments.get(key))
                    .outline();
        });
        return filled.isWhole() ? new Text(filled.start()) : new Unknown(at, filled);
    }
}
