package topo.code.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Text that code puts together, parts of which only running it would tell.
 *
 * @param pieces the known stretches, with a gap between each two: {@code base + "/users"} is {@code ["", "/users"]}
 */
public record PartialText(List<String> pieces) {
    public static final PartialText EMPTY = of("");
    public static final PartialText UNKNOWN = new PartialText(List.of("", ""));

    /** Code can double a text in a loop, so a longer one counts as unknown. */
    private static final int LONGEST = 20_000;

    public static PartialText of(String text) {
        return new PartialText(List.of(text));
    }

    public static PartialText join(String separator, List<PartialText> parts) {
        List<String> pieces = new ArrayList<>();
        StringBuilder open = new StringBuilder();
        int length = 0;
        for (int at = 0; at < parts.size() && length <= LONGEST; at++) {
            open.append(at == 0 ? "" : separator).append(parts.get(at).start());
            for (String piece :
                    parts.get(at).pieces.subList(1, parts.get(at).pieces.size())) {
                if (pieces.isEmpty() || !open.isEmpty()) {
                    pieces.add(open.toString());
                }
                open = new StringBuilder(piece);
            }
            length += separator.length()
                    + parts.get(at).pieces.stream().mapToInt(String::length).sum();
        }
        pieces.add(open.toString());
        return length > LONGEST ? UNKNOWN : new PartialText(List.copyOf(pieces));
    }

    public PartialText plus(PartialText more) {
        return join("", List.of(this, more));
    }

    public boolean isWhole() {
        return pieces.size() == 1;
    }

    /** The text, unless it has a gap. */
    public Optional<String> whole() {
        return isWhole() ? Optional.of(start()) : Optional.empty();
    }

    /** What comes before the first gap. */
    public String start() {
        return pieces.get(0);
    }

    /** What comes after the last gap. */
    public String end() {
        return pieces.get(pieces.size() - 1);
    }

    /** With another text after the last gap. */
    public PartialText withEnd(String end) {
        return new PartialText(Stream.concat(pieces.stream().limit(pieces.size() - 1L), Stream.of(end))
                .toList());
    }

    /** Changes each known stretch by itself. */
    public PartialText map(UnaryOperator<String> change) {
        return new PartialText(pieces.stream().map(change).toList());
    }

    /** Puts a text in place of each match in the known stretches, from left to right, as a format string is filled. */
    public PartialText replace(Pattern placeholder, Function<MatchResult, PartialText> value) {
        List<PartialText> parts = new ArrayList<>();
        for (String piece : pieces) {
            int from = 0;
            for (MatchResult match : placeholder.matcher(piece).results().toList()) {
                parts.add(of(piece.substring(from, match.start())));
                parts.add(value.apply(match));
                from = match.end();
            }
            parts.addAll(List.of(of(piece.substring(from)), UNKNOWN));
        }
        return join("", parts.subList(0, parts.size() - 1));
    }
}
