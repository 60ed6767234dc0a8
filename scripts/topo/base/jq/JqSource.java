package topo.base.jq;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names in an expression. jackson-jq finds an unknown one only when it gets there, so they are read here. */
public final class JqSource {
    private final JqTokens tokens;

    public JqSource(String expression) {
        tokens = new JqTokens(expression);
    }

    /** The variables that it reads and does not bind itself, without the {@code $}. */
    public Set<String> freeVariables() {
        Set<String> bound = tokens.find("as|def|label")
                .flatMap(at -> between(at, tokens.seek(at, 1, tokens.text(at).equals("def") ? ":" : "[|(]")))
                .collect(Collectors.toSet());
        return ordered(tokens.find("\\$.+")
                .map(tokens::text)
                .filter(name -> !bound.contains(name))
                .map(name -> name.substring(1)));
    }

    /** The fields that it reads straight from a variable: {@code title} for {@code $in.title}. */
    public Set<String> fieldsOf(String variable) {
        return ordered(tokens.find("\\$" + variable)
                .map(at -> tokens.text(at + 1))
                .filter(field -> field.matches("\\." + JqTokens.NAME))
                .map(field -> field.substring(1)));
    }

    /** The functions and formats that it calls and does not define itself, each as {@code name/arity}. */
    Set<String> functions() {
        Set<String> own = new HashSet<>();
        tokens.find("def").forEach(at -> {
            own.add(call(at + 1));
            between(at + 1, tokens.seek(at, 1, ":")).forEach(parameter -> own.add(parameter.replace("$", "") + "/0"));
        });
        return ordered(tokens.find("@?" + JqTokens.NAME)
                .filter(at -> !JqTokens.KEYWORDS.contains(tokens.text(at)))
                .map(this::call)
                .filter(call -> !own.contains(call)));
    }

    private String call(int at) {
        int arity = tokens.text(at + 1).equals("(") ? 1 : 0;
        int end = arity == 0 ? at : tokens.seek(at + 1, 1, "\\)");
        for (int next = at + 2; next < end; next++) {
            if (tokens.depth(next) == tokens.depth(at) + 1 && tokens.text(next).matches(";|def")) {
                // A definition ends in a semicolon that parts no arguments.
                arity += tokens.text(next).equals(";") ? 1 : -1;
            }
        }
        return tokens.text(at) + "/" + arity;
    }

    private Stream<String> between(int after, int before) {
        return IntStream.range(after + 1, before).mapToObj(tokens::text);
    }

    private static Set<String> ordered(Stream<String> names) {
        return names.collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
