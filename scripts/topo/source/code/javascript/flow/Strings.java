package topo.source.code.javascript.flow;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Regex;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;

/** The methods of strings that paths are made with. */
final class Strings implements Library {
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

    private static Value replace(String text, Call call) {
        Regex regex = call.argument(0) instanceof Regex given
                ? given
                : call.argument(0)
                        .string()
                        .map(part -> new Regex(Pattern.quote(part), ""))
                        .orElse(null);
        if (regex == null || !(call.argument(1) instanceof Text with)) {
            return Text.UNKNOWN;
        }
        boolean all = regex.flags().contains("g") || call.name().equals("replaceAll");
        return Bounded.match(
                        regex,
                        text,
                        matcher -> Text.of(all ? matcher.replaceAll(with.text()) : matcher.replaceFirst(with.text())))
                .orElse(Text.UNKNOWN);
    }
}
