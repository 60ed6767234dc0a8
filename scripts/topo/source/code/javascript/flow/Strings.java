package topo.source.code.javascript.flow;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Regex;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;

/** The methods of strings that paths are made with. */
final class Strings implements Library {
    private final Flow flow;

    Strings(Flow flow) {
        this.flow = flow;
    }

    @Override
    public Optional<Value> call(Call call) {
        if (call.receiver() instanceof Regex regex && call.name().equals("test")) {
            return call.argument(0)
                    .string()
                    .flatMap(text -> Bounded.match(regex, text, matcher -> Scalar.of(matcher.find())));
        }
        if (!(call.receiver() instanceof Text receiver)) {
            return Optional.empty();
        }
        String text = receiver.text();
        Value result = switch (call.name()) {
            case "toLowerCase", "toLocaleLowerCase" -> Text.of(text.toLowerCase(Locale.ROOT));
            case "toUpperCase", "toLocaleUpperCase" -> Text.of(text.toUpperCase(Locale.ROOT));
            case "trim", "toString" -> Text.of(text.strip());
            case "concat" ->
                Text.of(text
                        + call.arguments().stream()
                                .map(part -> Text.of(part).text())
                                .collect(Collectors.joining()));
            case "replace", "replaceAll" -> replace(text, call);
            case "match" ->
                receiver.isKnown() && call.argument(0) instanceof Regex regex
                        ? Bounded.match(
                                        regex,
                                        text,
                                        matcher -> matcher.find() ? new Items(groups(matcher)) : Scalar.NOTHING)
                                .orElse(Term.UNKNOWN)
                        : Term.UNKNOWN;
            default -> receiver.isKnown() ? inspect(text, call) : Term.UNKNOWN;
        };
        return Optional.of(receiver.fallback() && result instanceof Text made ? made.asDefault() : result);
    }

    /** An argument of {@code slice} as an offset from the start; -1 if it is not known. */
    static int offset(Value argument, int absent, int length) {
        if (!(argument instanceof Scalar number)) {
            return -1;
        }
        int at = number.isNothing() ? absent : number.json().asInt();
        return at < 0 ? Math.max(0, length + at) : Math.min(at, length);
    }

    private static Value inspect(String text, Call call) {
        if (call.name().equals("split") && call.argument(0) instanceof Regex regex) {
            return Bounded.match(
                            regex,
                            text,
                            matcher -> new Items(
                                    Stream.of(matcher.replaceAll(Text.HOLE).split(Text.HOLE, -1))
                                            .map(Text::of)
                                            .toList()))
                    .orElse(Term.UNKNOWN);
        }
        if (call.name().equals("charAt")) {
            int at = offset(call.argument(0), 0, text.length());
            return at < 0 ? Text.UNKNOWN : Text.of(text.substring(at, Math.min(at + 1, text.length())));
        }
        if (call.name().equals("slice") || call.name().equals("substring")) {
            int from = offset(call.argument(0), 0, text.length());
            int to = offset(call.argument(1), text.length(), text.length());
            return from < 0 || to < 0 ? Text.UNKNOWN : Text.of(text.substring(from, Math.max(from, to)));
        }
        return call.argument(0)
                .string()
                .map(part -> switch (call.name()) {
                    case "startsWith" -> Scalar.of(text.startsWith(part));
                    case "endsWith" -> Scalar.of(text.endsWith(part));
                    case "includes" -> Scalar.of(text.contains(part));
                    case "indexOf" -> Scalar.of(text.indexOf(part));
                    case "lastIndexOf" -> Scalar.of(text.lastIndexOf(part));
                    case "split" ->
                        new Items(Stream.of(text.split(Pattern.quote(part), -1))
                                .map(Text::of)
                                .toList());
                    default -> Term.UNKNOWN;
                })
                .orElse(Term.UNKNOWN);
    }

    static Optional<Text> decoded(String text) {
        try {
            return Optional.of(Text.of(URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static List<Value> groups(MatchResult match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(match::group)
                .<Value>map(group -> group == null ? Scalar.NOTHING : Text.of(group))
                .toList();
    }

    private Value replace(String text, Call call) {
        Regex regex = call.argument(0) instanceof Regex given
                ? given
                : call.argument(0)
                        .string()
                        .map(part -> new Regex(Pattern.quote(part), ""))
                        .orElse(null);
        Value with = call.argument(1);
        if (regex == null) {
            return Text.UNKNOWN;
        }
        Function<MatchResult, String> replacement = match -> with instanceof Closure
                ? Matcher.quoteReplacement(
                        Text.of(flow.invoke(with, groups(match), call)).text())
                : Text.of(with).text();
        boolean all = regex.flags().contains("g") || call.name().equals("replaceAll");
        return Bounded.match(
                        regex,
                        text,
                        matcher -> Text.of(all ? matcher.replaceAll(replacement) : matcher.replaceFirst(replacement)))
                .orElse(Text.UNKNOWN);
    }
}
