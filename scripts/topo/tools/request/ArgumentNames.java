package topo.tools.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import topo.base.text.Names;

/** Gives the inputs of one action legal, distinct and readable argument names. */
public final class ArgumentNames {
    public static final String ACTION = "action";

    private static final int LONGEST = 64;
    private static final Pattern LEGAL = Pattern.compile("[a-zA-Z0-9_.-]{1,64}");
    private static final List<List<String>> SIGNS = List.of(
            List.of("<=", " at most "),
            List.of(">=", " at least "),
            List.of("!=", " not "),
            List.of("<", " before "),
            List.of(">", " after "),
            List.of("!", " not "));

    private ArgumentNames() {}

    /**
     * A name for each wish, in order. A legal wish is granted to the first input that has it; any other is respelled,
     * and told apart by its input's place.
     */
    public static List<String> of(List<Input> inputs, List<String> wishes) {
        Set<String> taken = new HashSet<>(Set.of(ACTION));
        List<String> names = new ArrayList<>();
        wishes.forEach(wish -> names.add(isLegal(wish) && taken.add(wish) ? wish : ""));
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty()) {
                String in = Names.snake(inputs.get(i).in());
                String plain = isLegal(wishes.get(i)) ? wishes.get(i) : respelled(wishes.get(i), in);
                String placed = inputs.get(i).isWholeBody() ? "request_" + plain : in + "_" + plain;
                names.set(i, Names.distinct(taken.contains(plain) ? placed : plain, LONGEST, taken::contains));
                taken.add(names.get(i));
            }
        }
        return names;
    }

    public static boolean isLegal(String name) {
        // A JavaScript client cannot hold the key __proto__, and an option's dashes are no part of its name.
        return LEGAL.matcher(name).matches() && !name.startsWith("-") && !name.equals("__proto__");
    }

    private static String respelled(String name, String in) {
        String spelled = name.matches("[^<>]*<[^<>]+>.*") ? name.replaceAll("[<>]", " ") : name;
        for (List<String> sign : SIGNS) {
            spelled = spelled.replace(sign.get(0), sign.get(1));
        }
        String snake = Names.snake(spelled);
        return snake.isEmpty() ? in + "_value" : snake;
    }
}
