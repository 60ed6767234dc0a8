package topo.code.go;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Text;
import topo.code.model.PartialText;

/** The functions of the standard library from which paths and tables of routes are made. */
final class StandardLibrary {
    private static final Pattern VERB = Pattern.compile("%[svd]");
    private static final int MOST_ITEMS = 5_000;

    private StandardLibrary() {}

    static GoValue call(String name, List<GoValue> arguments) {
        if (arguments.isEmpty()) {
            return GoValue.UNKNOWN;
        }
        GoValue first = arguments.get(0);
        List<GoValue> rest = arguments.subList(1, arguments.size());
        return switch (name) {
            case "string", "net/http.HandlerFunc" -> first;
            case "append" -> append(first, rest);
            case "fmt.Sprintf" -> {
                Iterator<GoValue> next = rest.iterator();
                yield new Text(first.string()
                        .replace(VERB, verb -> next.hasNext() ? next.next().string() : PartialText.UNKNOWN));
            }
            case "path.Join", "path/filepath.Join", "net/url.JoinPath" ->
                new Text(join(arguments, "/").map(piece -> piece.replaceAll("/+", "/")));
            default ->
                name.startsWith("strings.") && join(rest, "").isWhole()
                        ? ofStrings(name, first, join(rest, "").start())
                        : GoValue.UNKNOWN;
        };
    }

    /** A function of the package strings, whose second argument is known or absent. */
    private static GoValue ofStrings(String name, GoValue first, String second) {
        String quoted = Pattern.quote(second);
        return switch (name) {
            case "strings.Join" ->
                first.force() instanceof Items items ? new Text(join(items.values(), second)) : GoValue.UNKNOWN;
            case "strings.Split", "strings.SplitSeq" ->
                first.string()
                        .whole()
                        .<GoValue>map(text -> Items.of(Stream.of(text.split(quoted, -1))
                                .<GoValue>map(Text::new)
                                .toList()))
                        .orElse(GoValue.UNKNOWN);
            case "strings.TrimSpace" -> changed(first, String::strip);
            case "strings.ToUpper" -> changed(first, text -> text.toUpperCase(Locale.ROOT));
            case "strings.ToLower" -> changed(first, text -> text.toLowerCase(Locale.ROOT));
            case "strings.TrimSuffix", "strings.TrimRight" ->
                changed(first, text -> text.replaceFirst(quoted + "$", ""));
            case "strings.TrimPrefix", "strings.TrimLeft" ->
                changed(first, text -> text.replaceFirst("^" + quoted, ""));
            default -> GoValue.UNKNOWN;
        };
    }

    private static Text changed(GoValue text, UnaryOperator<String> change) {
        return new Text(text.string().map(change));
    }

    /** The answer of one of the tests in the package strings, if both strings are known. */
    static Optional<Boolean> test(String name, List<GoValue> arguments) {
        if (arguments.size() != 2 || !join(arguments, "").isWhole()) {
            return Optional.empty();
        }
        String text = arguments.get(0).string().start();
        String part = arguments.get(1).string().start();
        return Optional.ofNullable(
                switch (name) {
                    case "HasPrefix" -> text.startsWith(part);
                    case "HasSuffix" -> text.endsWith(part);
                    case "Contains" -> text.contains(part);
                    default -> null;
                });
    }

    private static GoValue append(GoValue slice, List<GoValue> more) {
        List<GoValue> all = new ArrayList<>(slice.force() instanceof Items items ? items.values() : List.of());
        all.addAll(more);
        return all.size() > MOST_ITEMS ? GoValue.UNKNOWN : Items.of(all);
    }

    private static PartialText join(List<GoValue> parts, String separator) {
        return PartialText.join(separator, parts.stream().map(GoValue::string).toList());
    }
}
