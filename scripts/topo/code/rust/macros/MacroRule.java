package topo.code.rust.macros;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One arm of a macro: the pattern that it takes, and the template that it gives. */
record MacroRule(List<Token> pattern, List<Token> template) {
    /** What a variable took: tokens, or inside a repetition what it took in each round. */
    private record Taken(List<Token> tokens, List<Taken> rounds, boolean repeats) {}

    /** {@code $( body ) separator mark}, where the mark is one of {@code * + ?}. */
    private record Repetition(List<Token> body, List<Token> separator, Token mark, int end) {
        static Repetition at(List<Token> tokens, int dollar) {
            int mark = dollar + 2;
            while (mark < tokens.size() && !tokens.get(mark).is("*", "+", "?")) {
                mark++;
            }
            return new Repetition(
                    tokens.get(dollar + 1).inside(),
                    tokens.subList(dollar + 2, mark),
                    Token.at(tokens, mark),
                    mark + 1);
        }
    }

    /** The arms between the braces of a definition. */
    static List<MacroRule> in(Token braces) {
        List<Token> groups = braces.inside().stream().filter(Token::isGroup).toList();
        List<MacroRule> rules = new ArrayList<>();
        for (int at = 0; at + 1 < groups.size(); at += 2) {
            rules.add(new MacroRule(groups.get(at).inside(), groups.get(at + 1).inside()));
        }
        return rules;
    }

    /** The filled template, if the arguments fit. Each token that is written needs a step, else it is left out. */
    Optional<List<Token>> apply(List<Token> arguments, BooleanSupplier step) {
        Map<String, Taken> taken = new HashMap<>();
        return match(pattern, arguments, 0, taken) == arguments.size()
                ? Optional.of(fill(template, taken, step))
                : Optional.empty();
    }

    /** The position after what a pattern takes from one on. */
    private static int match(List<Token> pattern, List<Token> input, int from, Map<String, Taken> taken) {
        int end = from;
        int at = 0;
        while (at < pattern.size() && end != Fragments.NO_MATCH) {
            Token wanted = pattern.get(at);
            if (wanted.is("$") && Token.at(pattern, at + 1).is("(")) {
                Repetition repetition = Repetition.at(pattern, at);
                end = matchRounds(repetition, input, end, taken);
                at = repetition.end();
            } else if (wanted.is("$")) {
                int start = end;
                end = Fragments.end(Token.at(pattern, at + 3).text(), input, start);
                List<Token> tokens = input.subList(start, Math.max(start, end));
                taken.put(Token.at(pattern, at + 1).text(), new Taken(tokens, List.of(), false));
                at += 4;
            } else {
                Token given = Token.at(input, end);
                boolean fits = given.is(wanted.text())
                        && match(wanted.inside(), given.inside(), 0, taken)
                                == given.inside().size();
                end = fits ? end + 1 : Fragments.NO_MATCH;
                at++;
            }
        }
        return end;
    }

    private static int matchRounds(Repetition repetition, List<Token> input, int from, Map<String, Taken> taken) {
        List<Map<String, Taken>> rounds = new ArrayList<>();
        int end = from;
        while (rounds.isEmpty() || !repetition.mark().is("?")) {
            Map<String, Taken> round = new HashMap<>();
            int start = rounds.isEmpty() ? end : match(repetition.separator(), input, end, round);
            int next = match(repetition.body(), input, start, round);
            if (next <= end) {
                break;
            }
            rounds.add(round);
            end = next;
        }
        for (String name : variables(repetition.body())) {
            taken.put(
                    name,
                    new Taken(
                            List.of(),
                            rounds.stream().map(round -> round.get(name)).toList(),
                            true));
        }
        return rounds.isEmpty() && repetition.mark().is("+") ? Fragments.NO_MATCH : end;
    }

    private static List<Token> fill(List<Token> template, Map<String, Taken> taken, BooleanSupplier step) {
        List<Token> filled = new ArrayList<>();
        int at = 0;
        while (at < template.size() && step.getAsBoolean()) {
            Token token = template.get(at);
            Token next = Token.at(template, at + 1);
            Taken value = token.is("$") ? taken.get(next.text()) : null;
            if (token.is("$") && next.is("(")) {
                Repetition repetition = Repetition.at(template, at);
                filled.addAll(fillRounds(repetition, taken, step));
                at = repetition.end();
            } else if (value != null) {
                filled.addAll(fill(value.tokens(), Map.of(), step));
                at += 2;
            } else {
                if (!token.is("$") || !next.is("crate")) {
                    filled.add(token.holding(fill(token.inside(), taken, step)));
                }
                at++;
            }
        }
        return filled;
    }

    private static List<Token> fillRounds(Repetition repetition, Map<String, Taken> taken, BooleanSupplier step) {
        Map<String, List<Taken>> repeated = new HashMap<>();
        for (String name : variables(repetition.body())) {
            Taken value = taken.get(name);
            if (value != null && value.repeats()) {
                repeated.put(name, value.rounds());
            }
        }
        int rounds = repeated.values().stream().mapToInt(List::size).min().orElse(0);
        List<Token> filled = new ArrayList<>();
        for (int round = 0; round < rounds && step.getAsBoolean(); round++) {
            Map<String, Taken> inRound = new HashMap<>(taken);
            for (Map.Entry<String, List<Taken>> variable : repeated.entrySet()) {
                inRound.put(variable.getKey(), variable.getValue().get(round));
            }
            filled.addAll(round == 0 ? List.of() : repetition.separator());
            filled.addAll(fill(repetition.body(), inRound, step));
        }
        return filled;
    }

    private static List<String> variables(List<Token> tokens) {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.get(at).isName() && Token.at(tokens, at - 1).is("$")) {
                names.add(tokens.get(at).text());
            }
            names.addAll(variables(tokens.get(at).inside()));
        }
        return names;
    }
}
