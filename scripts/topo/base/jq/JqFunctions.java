package topo.base.jq;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.thisptr.jackson.jq.Function;
import net.thisptr.jackson.jq.Scope;
import net.thisptr.jackson.jq.exception.JsonQueryException;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;

/** The functions that jackson-jq lacks or gets wrong, and that cannot be written in jq. */
final class JqFunctions {
    /** Gives what its argument gives. A {@code try} in that argument cannot catch what fails further on. */
    static final String APART = "_apart";

    private static final Map<String, String> DIRECTIVES = Map.ofEntries(
            Map.entry("%Y", "uuuu"),
            Map.entry("%y", "uu"),
            Map.entry("%m", "MM"),
            Map.entry("%d", "dd"),
            Map.entry("%e", "ppd"),
            Map.entry("%j", "DDD"),
            Map.entry("%H", "HH"),
            Map.entry("%I", "hh"),
            Map.entry("%p", "a"),
            Map.entry("%M", "mm"),
            Map.entry("%S", "ss"),
            Map.entry("%a", "EEE"),
            Map.entry("%A", "EEEE"),
            Map.entry("%b", "MMM"),
            Map.entry("%B", "MMMM"),
            Map.entry("%F", "uuuu-MM-dd"),
            Map.entry("%T", "HH:mm:ss"),
            Map.entry("%z", "xx"),
            Map.entry("%Z", "'UTC'"),
            Map.entry("%%", "'%'"));
    private static final Pattern PIECE = Pattern.compile("%.?|[^%]+");

    private JqFunctions() {}

    static void addTo(Scope scope, LargeIntegers integers) {
        scope.addFunction(
                APART,
                1,
                apart((caller, arguments, in, path, output, version) ->
                        arguments.get(0).apply(caller, in, path, output, false)));
        scope.getLocalFunctions().forEach((name, function) -> {
            if (name.matches("(@.*|tostring|tojson)/0")) {
                scope.addFunction(name, apart(function));
            }
        });
        add(scope, "tonumber/0", (in, none) -> in.isNumber() ? in : integers.within(number(text(in))));
        add(
                scope,
                "@base64d/0",
                (in, none) -> Json.NODES.textNode(
                        new String(Base64.getDecoder().decode(in.asText().replaceAll("[\\r\\n]", "")), UTF_8)));
        add(
                scope,
                "@urid/0",
                (in, none) -> Json.NODES.textNode(URLDecoder.decode(in.asText().replace("+", "%2B"), UTF_8)));
        add(scope, "fromjson/0", (in, none) -> integers.within(Json.parse(text(in), "the text")));
        add(scope, "gmtime/0", (in, none) -> brokenDown(time(in)));
        add(scope, "mktime/0", (in, none) -> Json.NODES.numberNode(time(in).toEpochSecond(ZoneOffset.UTC)));
        add(
                scope,
                "strftime/1",
                (in, format) -> Json.NODES.textNode(
                        format(format).toFormatter(Locale.US).format(time(in).atOffset(ZoneOffset.UTC))));
        add(
                scope,
                "strptime/1",
                (in, format) -> brokenDown(LocalDateTime.parse(
                        text(in),
                        format(format)
                                .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
                                .toFormatter(Locale.US))));
    }

    /** In jackson-jq the rest of a pipe runs inside each part, which may take a later error for its own. */
    private static Function apart(Function function) {
        return (caller, arguments, in, path, output, version) -> {
            List<JsonQueryException> later = new ArrayList<>();
            try {
                function.apply(
                        caller,
                        arguments,
                        in,
                        path,
                        (value, place) -> {
                            try {
                                output.emit(value, place);
                            } catch (JsonQueryException e) {
                                later.add(e);
                                throw new UncheckedIOException(e);
                            }
                        },
                        version);
            } catch (UncheckedIOException e) {
                if (later.isEmpty()) {
                    throw e;
                }
                throw later.get(0);
            }
        };
    }

    /** The body takes the input, and the argument if the function has one. */
    private static void add(Scope scope, String name, BinaryOperator<JsonNode> body) {
        scope.addFunction(name, (caller, arguments, in, path, output, version) -> {
            List<JsonNode> given = new ArrayList<>(arguments.isEmpty() ? List.of(in) : List.of());
            if (!arguments.isEmpty()) {
                arguments.get(0).apply(caller, in, given::add);
            }
            for (JsonNode argument : given) {
                JsonNode value;
                try {
                    value = body.apply(in, argument);
                } catch (IllegalArgumentException | DateTimeException | BadInput e) {
                    throw new JsonQueryException(
                            "%s cannot take %s: %s", name, Prose.cut(Json.compact(in), 60), e.getMessage());
                }
                output.emit(value, null);
            }
        });
    }

    private static String text(JsonNode in) {
        if (!in.isTextual()) {
            throw new IllegalArgumentException("it is no string");
        }
        return in.asText();
    }

    private static JsonNode number(String text) {
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new IllegalArgumentException("it is no number");
        }
        return text.matches("[-+]?\\d+")
                ? Json.parse(new BigInteger(text).toString(), "a number")
                : Json.NODES.numberNode(Double.parseDouble(text));
    }

    /** From seconds since 1970, or from jq's list of year, month from zero, day, hour, minute and second. */
    private static LocalDateTime time(JsonNode in) {
        if (in.isNumber()) {
            return LocalDateTime.ofEpochSecond((long) Math.floor(in.asDouble()), 0, ZoneOffset.UTC);
        }
        if (!in.isArray() || in.size() < 6) {
            throw new IllegalArgumentException("it is neither seconds nor a time from gmtime");
        }
        return LocalDateTime.of(in.get(0).asInt(), 1, 1, 0, 0)
                .plusMonths(in.get(1).asLong())
                .plusDays(in.get(2).asLong() - 1)
                .plusHours(in.get(3).asLong())
                .plusMinutes(in.get(4).asLong())
                .plusSeconds(in.get(5).asLong());
    }

    private static JsonNode brokenDown(LocalDateTime time) {
        return Json.array()
                .add(time.getYear())
                .add(time.getMonthValue() - 1)
                .add(time.getDayOfMonth())
                .add(time.getHour())
                .add(time.getMinute())
                .add(time.getSecond())
                .add(time.getDayOfWeek().getValue() % 7)
                .add(time.getDayOfYear() - 1);
    }

    private static DateTimeFormatterBuilder format(JsonNode format) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        PIECE.matcher(text(format)).results().map(MatchResult::group).forEach(piece -> {
            if (!piece.startsWith("%")) {
                builder.appendLiteral(piece);
            } else if (DIRECTIVES.containsKey(piece)) {
                builder.appendPattern(DIRECTIVES.get(piece));
            } else {
                throw new IllegalArgumentException(piece + " is not supported");
            }
        });
        return builder;
    }
}
