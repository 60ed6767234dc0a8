package topo.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import topo.api.survey.Search;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;

/** Writes what a definition says of an argument: what it means, and which actions take it and need it. */
final class ArgumentText {
    private static final int SENTENCE = 140;
    private static final int TWO_SENTENCES = 200;
    private static final int TERSE = 60;
    private static final int MOST_MEANINGS = 3;
    private static final double SAME_MEANING = 0.5;
    /** A second sentence earns its place by telling the value's form. */
    private static final Pattern FORM =
            Pattern.compile("(?i)\\b(format|separated|example:|e\\.g\\.|one of|ISO 8601|required (when|if|unless))");

    /** A first sentence like these does not say what the value is. */
    private static final Pattern PREAMBLE =
            Pattern.compile("(?i)required\\b|optional\\b|note\\b|warning\\b|this (parameter|field) is|can be\\b|if ");

    private final Map<String, String> sentences = new HashMap<>();

    /** One action's use of an argument. */
    record Use(String action, Argument argument) {}

    /** One sentence, or one for each group of actions where they mean different things by the name. */
    String meaning(List<Use> uses, boolean terse) {
        Map<String, List<String>> meanings = new LinkedHashMap<>();
        boolean designed =
                uses.stream().anyMatch(use -> !use.argument().description().isEmpty());
        // What a filter of this name means is not what an undescribed path variable does.
        boolean elsewhere = uses.stream()
                .map(use -> use.argument().input())
                .anyMatch(input ->
                        !input.in().equals("path") && !input.description().isEmpty());
        for (Use use : uses) {
            String own = use.argument().description();
            String text = own.isEmpty()
                    ? sentences.computeIfAbsent(use.argument().input().description(), ArgumentText::useful)
                    : Prose.stopped(Prose.oneLine(own));
            if (text.isEmpty() && elsewhere && use.argument().input().in().equals("path")) {
                meanings.computeIfAbsent("Says which one.", key -> new ArrayList<>())
                        .add(use.action());
            }
            String like = meanings.keySet().stream()
                    .filter(known -> known.equals(text) || (!designed && alike(known, text)))
                    .findFirst()
                    .orElse(text);
            if (!text.isEmpty()) {
                meanings.computeIfAbsent(like, key -> new ArrayList<>()).add(use.action());
            }
        }
        if (meanings.isEmpty()) {
            return uses.get(0).argument().input().isWholeBody() ? "The request body." : "";
        }
        String first = meanings.keySet().iterator().next();
        if (terse && !designed) {
            return Prose.cut(first, TERSE);
        }
        List<String> parts = new ArrayList<>(List.of(first));
        meanings.entrySet().stream()
                .skip(1)
                .limit(designed ? meanings.size() : MOST_MEANINGS - 1)
                .forEach(other -> parts.add("In " + String.join(", ", other.getValue()) + ": " + other.getKey()));
        return String.join(" ", parts);
    }

    /** For an argument of which nothing else can be said. */
    static String named(Argument argument) {
        String name = argument.input().label();
        return Prose.stopped(Names.words(name).isEmpty() ? "The value of " + Prose.oneLine(name) : Names.title(name));
    }

    /** Nothing when all actions treat it alike, since the schema's {@code required} then says it. */
    static String usage(List<Use> uses, List<String> actions) {
        List<String> needed = uses.stream()
                .filter(use -> use.argument().isRequired())
                .map(Use::action)
                .toList();
        List<String> optional = uses.stream()
                .map(Use::action)
                .filter(action -> !needed.contains(action))
                .toList();
        if (needed.size() == actions.size() || optional.size() == actions.size()) {
            return "";
        }
        if (needed.isEmpty()) {
            return "Optional for " + listed(optional, actions) + ".";
        }
        String rest = optional.isEmpty()
                ? ""
                : uses.size() == actions.size() ? "; else optional" : "; optional for " + String.join(", ", optional);
        return "Needed by " + listed(needed, actions) + rest + ".";
    }

    /** Each action's own allowed values, where the joined schema takes more than it does. */
    static String narrower(Map<String, JsonNode> valuesByAction, JsonNode joined) {
        Map<String, List<String>> actionsByValues = new LinkedHashMap<>();
        valuesByAction.forEach((action, values) -> {
            List<String> own = values.valueStream()
                    .filter(value -> !value.isNull())
                    .map(ValueRules::shown)
                    .toList();
            long all = joined.valueStream().filter(value -> !value.isNull()).count();
            if (!own.isEmpty() && own.size() != all) {
                actionsByValues
                        .computeIfAbsent(String.join("|", own), key -> new ArrayList<>())
                        .add(action);
            }
        });
        List<String> parts = new ArrayList<>();
        actionsByValues.forEach((values, actions) -> parts.add(String.join(", ", actions) + ": " + values));
        return parts.isEmpty() ? "" : "Values for " + String.join("; ", parts) + ".";
    }

    /** Each action's default, where they differ, since the schema can hold only one. */
    static String defaults(Map<String, JsonNode> byAction) {
        Map<String, List<String>> actionsByValue = new LinkedHashMap<>();
        byAction.forEach((action, value) -> {
            if (!value.isMissingNode() && !value.isNull()) {
                actionsByValue
                        .computeIfAbsent(ValueRules.shown(value), key -> new ArrayList<>())
                        .add(action);
            }
        });
        List<String> parts = new ArrayList<>();
        actionsByValue.forEach((value, actions) -> parts.add(value + " for " + String.join(", ", actions)));
        return parts.isEmpty() ? "" : "Default: " + String.join("; ", parts) + ".";
    }

    private static String listed(List<String> some, List<String> actions) {
        List<String> others =
                actions.stream().filter(action -> !some.contains(action)).toList();
        return others.size() + 1 < some.size() ? "all but " + String.join(", ", others) : String.join(", ", some);
    }

    private static String useful(String description) {
        List<String> all = Prose.sentences(description).stream()
                .filter(sentence -> sentence.chars().anyMatch(Character::isLetter))
                .filter(sentence -> !sentence.matches("(?i)\\W*(optional|required|deprecated)\\W*"))
                .toList();
        if (all.isEmpty()) {
            return "";
        }
        String first = Prose.stopped(Prose.cut(all.get(0), SENTENCE));
        if (all.size() > 1 && PREAMBLE.matcher(first).lookingAt()) {
            return Prose.cut(first + " " + Prose.stopped(all.get(1)), TWO_SENTENCES);
        }
        return all.stream()
                .skip(1)
                .filter(sentence -> first.length() + sentence.length() < TWO_SENTENCES
                        && FORM.matcher(sentence).find())
                .findFirst()
                .map(sentence -> first + " " + Prose.stopped(sentence))
                .orElse(first);
    }

    /** Whether the shorter text says little that the longer does not. */
    private static boolean alike(String one, String other) {
        Set<String> shared = new HashSet<>(Search.terms(one));
        Set<String> others = new HashSet<>(Search.terms(other));
        int fewer = Math.min(shared.size(), others.size());
        shared.retainAll(others);
        return shared.size() > fewer * SAME_MEANING;
    }
}
