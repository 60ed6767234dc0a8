package topo.code.javascript.flow;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.PartialText;

/** The methods of strings that paths are made with. */
final class StringMethods implements Library {
    private final JsInterpreter flow;

    StringMethods(JsInterpreter flow) {
        this.flow = flow;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.receiver() instanceof Regex regex && call.name().equals("test")) {
            return call.argument(0)
                    .string()
                    .flatMap(text -> BoundedRegex.match(regex, text, matcher -> Scalar.of(matcher.find())));
        }
        if (call.receiver() instanceof Scalar number
                && call.name().equals("toString")
                && call.arguments().isEmpty()) {
            return Optional.of(JsString.of(number));
        }
        if (!(call.receiver() instanceof JsString receiver)) {
            return Optional.empty();
        }
        String text = receiver.text().start();
        JsValue result = switch (call.name()) {
            case "toLowerCase", "toLocaleLowerCase" -> receiver.map(piece -> piece.toLowerCase(Locale.ROOT));
            case "toUpperCase", "toLocaleUpperCase" -> receiver.map(piece -> piece.toUpperCase(Locale.ROOT));
            case "trim", "toString" -> receiver.map(String::strip);
            case "concat" -> receiver.plus(JsString.join("", call.arguments()));
            case "replace", "replaceAll" -> replace(receiver.text(), call);
            case "match" ->
                receiver.isKnown() && call.argument(0) instanceof Regex regex
                        ? BoundedRegex.match(
                                        regex,
                                        text,
                                        matcher -> matcher.find() ? new JsArray(groups(matcher)) : Scalar.NOTHING)
                                .orElse(Symbolic.UNKNOWN)
                        : Symbolic.UNKNOWN;
            default -> receiver.isKnown() ? inspect(text, call) : Symbolic.UNKNOWN;
        };
        return Optional.of(receiver.fallback() && result instanceof JsString made ? made.asDefault() : result);
    }

    /** An argument of {@code slice} as an offset from the start; -1 if it is not known. */
    static int offset(JsValue argument, int absent, int length) {
        if (!(argument instanceof Scalar number)) {
            return -1;
        }
        int at = number.isNothing() ? absent : number.json().asInt();
        return at < 0 ? Math.max(0, length + at) : Math.min(at, length);
    }

    private static JsValue inspect(String text, JsCall call) {
        if (call.name().equals("split") && call.argument(0) instanceof Regex regex) {
            return BoundedRegex.match(
                            regex,
                            text,
                            matcher -> new JsArray(between(matcher, text, true).stream()
                                    .map(JsString::of)
                                    .toList()))
                    .orElse(Symbolic.UNKNOWN);
        }
        if (call.name().equals("charAt")) {
            int at = offset(call.argument(0), 0, text.length());
            return at < 0 ? JsString.UNKNOWN : JsString.of(text.substring(at, Math.min(at + 1, text.length())));
        }
        if (call.name().equals("slice") || call.name().equals("substring")) {
            int from = offset(call.argument(0), 0, text.length());
            int to = offset(call.argument(1), text.length(), text.length());
            return from < 0 || to < 0 ? JsString.UNKNOWN : JsString.of(text.substring(from, Math.max(from, to)));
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
                        new JsArray(Stream.of(text.split(Pattern.quote(part), -1))
                                .map(JsString::of)
                                .toList());
                    default -> Symbolic.UNKNOWN;
                })
                .orElse(Symbolic.UNKNOWN);
    }

    static Optional<JsString> decoded(String text) {
        try {
            return Optional.of(JsString.of(URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static List<JsValue> groups(MatchResult match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(match::group)
                .<JsValue>map(group -> group == null ? Scalar.NOTHING : JsString.of(group))
                .toList();
    }

    /** The stretches of a text around its first match, or around all. */
    private static List<String> between(Matcher matcher, String text, boolean all) {
        List<String> stretches = new ArrayList<>();
        int from = 0;
        while ((all || stretches.isEmpty()) && matcher.find()) {
            stretches.add(text.substring(from, matcher.start()));
            from = matcher.end();
        }
        stretches.add(text.substring(from));
        return stretches;
    }

    /** A digit stands beside each gap meanwhile, so that an anchor matches only at the ends of the whole text. */
    private JsValue replace(PartialText text, JsCall call) {
        List<JsValue> parts = new ArrayList<>();
        int last = text.pieces().size() - 1;
        for (int at = 0; at <= last; at++) {
            String before = at == 0 ? "" : "0";
            String after = at == last ? "" : "0";
            JsString changed = replace(before + text.pieces().get(at) + after, call);
            if (last == 0) {
                return changed;
            }
            parts.add(changed.string()
                    .filter(piece -> piece.matches("(?s)" + before + ".*" + after))
                    .map(piece -> JsString.of(piece.substring(before.length(), piece.length() - after.length())))
                    .orElse(JsString.UNKNOWN));
            parts.add(at == last ? JsString.of("") : JsString.UNKNOWN);
        }
        return JsString.join("", parts);
    }

    private JsString replace(String text, JsCall call) {
        Regex regex = call.argument(0) instanceof Regex given
                ? given
                : call.argument(0)
                        .string()
                        .map(part -> new Regex(Pattern.quote(part), ""))
                        .orElse(null);
        if (regex == null) {
            return JsString.UNKNOWN;
        }
        JsValue with = call.argument(1);
        boolean all = regex.flags().contains("g") || call.name().equals("replaceAll");
        return JsString.of(BoundedRegex.match(regex, text, matcher -> {
                    List<JsValue> made = matcher.results()
                            .limit(all ? Long.MAX_VALUE : 1)
                            .map(match -> with instanceof Closure ? flow.invoke(with, groups(match), call) : with)
                            .toList();
                    if (!made.stream().map(JsString::of).allMatch(JsString::isKnown)) {
                        return new JsString(new PartialText(between(matcher.reset(), text, all)), false);
                    }
                    Iterator<String> next = made.stream()
                            .map(JsString::name)
                            .map(part -> with instanceof Closure ? Matcher.quoteReplacement(part) : part)
                            .iterator();
                    return JsString.of(
                            all ? matcher.replaceAll(any -> next.next()) : matcher.replaceFirst(any -> next.next()));
                })
                .orElse(JsString.UNKNOWN));
    }
}
