package topo.tools.schema;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import com.github.curiousoddman.rgxgen.model.RgxGenCharsDefinition;
import com.github.curiousoddman.rgxgen.model.SymbolRange;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.text.BoundedText;

/** Makes a text that a pattern takes, the same on every run. */
final class PatternSamples {
    private static final Pattern RANGE = Pattern.compile("\\{(\\d{1,9}),(\\d{0,9})}");
    private static final Pattern REPEAT = Pattern.compile("(\\))?(?:[*+]|\\{(?:\\d+,)?(\\d+)})");
    private static final int SPARE_REPEATS = 6;
    private static final int LONGEST_POSSIBLE = 100_000;
    private static final int TRIES = 24;

    private PatternSamples() {}

    /** The plain text if it matches or nothing better is found; else the plainest of a few that are made. */
    static String fitting(String plain, String written, int shortest, int longest) {
        String pattern = Patterns.portable(written).orElse("");
        int spare = shortest + SPARE_REPEATS;
        try {
            Pattern compiled = Pattern.compile(pattern);
            if (matches(compiled, plain)) {
                return plain;
            }
            return made(RANGE.matcher(pattern).replaceAll(range -> narrowed(range, spare)), spare)
                    .filter(text -> text.length() >= Math.max(1, shortest) && text.length() <= longest)
                    .filter(text -> matches(compiled, text))
                    .min(Comparator.comparingLong(PatternSamples::oddCharacters)
                            .thenComparingInt(text -> Math.abs(text.length() - SPARE_REPEATS)))
                    .orElse(plain);
        } catch (RuntimeException e) {
            // Java or the generator does not know the pattern's syntax, or matching takes too long.
            return plain;
        }
    }

    private static boolean matches(Pattern pattern, String text) {
        return pattern.matcher(new BoundedText(text)).find();
    }

    private static String narrowed(MatchResult range, int spare) {
        long least = Long.parseLong(range.group(1));
        long most = range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2));
        return "{" + least + "," + Math.min(most, least + spare) + "}";
    }

    private static Stream<String> made(String pattern, int repeats) {
        if (longestPossible(pattern, repeats) > LONGEST_POSSIBLE) {
            return Stream.empty();
        }
        RgxGenProperties options = new RgxGenProperties();
        RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(options, repeats);
        RgxGenOption.DOT_MATCHES_ONLY.setInProperties(options, RgxGenCharsDefinition.of(SymbolRange.range('a', 'z')));
        RgxGen generator = RgxGen.parse(options, pattern);
        Random random = new Random(1);
        return Stream.generate(() -> generator.generate(random)).limit(TRIES);
    }

    /** The most that one character can be repeated, if every repeated group lies within the others. */
    private static double longestPossible(String pattern, int repeats) {
        double groups = 1;
        double single = 1;
        for (MatchResult repeat : REPEAT.matcher(pattern).results().toList()) {
            double count =
                    Optional.ofNullable(repeat.group(2)).map(Double::valueOf).orElse((double) repeats);
            groups *= repeat.group(1) == null ? 1 : Math.max(1, count);
            single = repeat.group(1) == null ? Math.max(single, count) : single;
        }
        return groups * single;
    }

    private static long oddCharacters(String text) {
        return text.chars()
                .filter(c -> c > 'z' || !Character.isLetterOrDigit(c))
                .count();
    }
}
