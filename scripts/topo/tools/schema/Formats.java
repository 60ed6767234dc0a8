package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Shape;

/** The formats of texts that are told to a model. APIs bend them, so a format refuses only what is plainly wrong. */
public final class Formats {
    private static final String DAY = "\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])";
    private static final String LOOSE_DAY = "\\d{4}([-/]?(0?[1-9]|1[0-2]))([-/]?(0?[1-9]|[12]\\d|3[01]))";
    private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)";
    private static final String LOOSE_TIME = "([01]?\\d|2[0-4]):?[0-5]\\d([\\d:.,]*)( ?[A-Za-z+-].*)?";
    private static final String MOMENT = LOOSE_DAY + "([Tt ]" + LOOSE_TIME + "|Z|[+-]\\d\\d:\\d\\d)?";

    private static final Map<String, Format> KNOWN = Map.of(
            "date-time", new Format("2026-01-15T09:30:00Z", DAY + "T" + TIME, MOMENT),
            "date", new Format("2026-01-15", DAY, MOMENT),
            "time", new Format("09:30:00Z", TIME, LOOSE_TIME),
            "email", new Format("user@example.com", "[^@\\s]+@[^@\\s]+", ".+@[^@\\s]+"),
            "uri", new Format("https://example.com/", "[a-zA-Z][\\w+.-]*:\\S*", "[a-zA-Z][\\w+.-]*:.+|(?=.*[/.])\\S+"),
            "uuid",
                    new Format(
                            "3f2b8c1e-5a47-4d09-9b6e-7c1d2e3f4a5b",
                            "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}",
                            "(urn:uuid:|\\{)?\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}}?"));

    /** The patterns of what the standard allows, and of what is not plainly wrong. */
    private record Format(String sample, Predicate<String> standard, Predicate<String> loose) {
        Format(String sample, String standard, String loose) {
            this(
                    sample,
                    Pattern.compile(standard).asMatchPredicate(),
                    Pattern.compile(loose).asMatchPredicate());
        }
    }

    private Formats() {}

    /** What is wrong with a text. Nothing is, where the source's own example has quite another form. */
    public static Optional<String> fault(Shape shape, String text) {
        return of(shape)
                .filter(format -> !format.loose.test(text) && examples(shape).allMatch(format.loose))
                .map(format ->
                        "must be in the format " + shape.keyword("format").asText() + ", such as "
                                + examples(shape).findFirst().orElse(format.sample));
    }

    static boolean isKnown(Shape shape) {
        return of(shape).isPresent();
    }

    /** The source's own example, if the standard would refuse it. */
    static Optional<String> oddExample(Shape shape) {
        return of(shape)
                .flatMap(format ->
                        examples(shape).filter(format.standard.negate()).findFirst());
    }

    static Optional<String> sample(Shape shape) {
        return of(shape).map(Format::sample);
    }

    /** Sources often give a word such as {@code string} for an example. */
    static boolean isPlaceholder(Shape shape, String example) {
        return of(shape)
                .filter(format -> !format.loose.test(example) && !example.matches("(?s).*\\d.*"))
                .isPresent();
    }

    private static Optional<Format> of(Shape shape) {
        return Optional.ofNullable(KNOWN.get(shape.keyword("format").asText("")));
    }

    private static Stream<String> examples(Shape shape) {
        return Stream.of(shape.keyword("example"), shape.keyword("examples").path(0), shape.keyword("default"))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .filter(example -> !isPlaceholder(shape, example));
    }
}
