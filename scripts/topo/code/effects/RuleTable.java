package topo.code.effects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.EffectRule;

/** The rules of one language for calls, or for uses, ready to match. {@link EffectRule} describes the patterns. */
final class RuleTable {
    /** A name must hold the literal to be worth the regular expression. */
    private record Row(String literal, Pattern pattern, EffectRule rule) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Optional<EffectRule>> known = new HashMap<>();

    RuleTable(List<EffectRule> rules, boolean called) {
        for (EffectRule rule : rules) {
            if (rule.called() == called) {
                rule.patterns().forEach(pattern -> rows.add(new Row(longestLiteral(pattern), regex(pattern), rule)));
            }
        }
    }

    Optional<EffectRule> match(String name) {
        return known.computeIfAbsent(name, this::firstMatch);
    }

    private Optional<EffectRule> firstMatch(String name) {
        for (Row row : rows) {
            if (name.contains(row.literal()) && row.pattern().matcher(name).matches()) {
                return Optional.of(row.rule());
            }
        }
        return Optional.empty();
    }

    private static String longestLiteral(String pattern) {
        return Stream.of(pattern.split("\\*", -1))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static Pattern regex(String pattern) {
        String body = Pattern.quote(pattern).replace("**", "\\E.{0,}\\Q").replace("*", "\\E[^.]*\\Q");
        return Pattern.compile((pattern.contains(".") ? "(?:.*\\.)?" : "") + body);
    }
}
