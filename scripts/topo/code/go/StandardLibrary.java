package topo.code.go;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Text;
import topo.code.model.Strings;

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
                yield new Text(VERB.matcher(first.string())
                        .replaceAll(verb -> Matcher.quoteReplacement(
                                next.hasNext() ? next.next().string() : Strings.GAP)));
            }
            case "path.Join", "path/filepath.Join", "net/url.JoinPath" ->
                new Text(join(arguments, "/").replaceAll("/+", "/"));
            case "strings.Join" ->
                first.force() instanceof Items items ? new Text(join(items.values(), join(rest, ""))) : GoValue.UNKNOWN;
            case "strings.Split", "strings.SplitSeq" ->
                Items.of(Stream.of(first.string().split(Pattern.quote(join(rest, "")), -1))
                        .<GoValue>map(Text::new)
                        .toList());
            case "strings.TrimSpace" -> new Text(first.string().strip());
            case "strings.ToUpper" -> new Text(first.string().toUpperCase(Locale.ROOT));
            case "strings.ToLower" -> new Text(first.string().toLowerCase(Locale.ROOT));
            case "strings.TrimSuffix", "strings.TrimRight" ->
                new Text(first.string().replaceFirst(Pattern.quote(join(rest, "")) + "$", ""));
            case "strings.TrimPrefix", "strings.TrimLeft" ->
                new Text(first.string().replaceFirst("^" + Pattern.quote(join(rest, "")), ""));
            default -> GoValue.UNKNOWN;
        };
    }

    /** The answer of one of the tests in the package strings, if both strings are known. */
    static Optional<Boolean> test(String name, List<GoValue> arguments) {
        if (arguments.size() != 2 || !Strings.isWhole(join(arguments, ""))) {
            return Optional.empty();
        }
        String text = arguments.get(0).string();
        String part = arguments.get(1).string();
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

    private static String join(List<GoValue> parts, String separator) {
        return parts.stream().map(GoValue::string).collect(Collectors.joining(separator));
    }
}
