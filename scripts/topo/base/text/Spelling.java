package topo.base.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the name that someone meant to type. */
public final class Spelling {
    private static final int SHORTEST_WITH_A_SLIP = 4;
    private static final int SHORTEST_WITH_TWO_SLIPS = 8;

    private Spelling() {}

    /**
     * The known name that differs only in case, separators, a plural or a slip of a letter or two, or of which this is
     * the start or the last words: {@code desc} for {@code description}, {@code fields} for {@code response_fields}.
     */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> isSlip(typed, name))
                .min(Comparator.comparingInt(name -> distance(letters(typed), letters(name))))
                .or(() -> known.stream().filter(name -> isPart(typed, name)).findFirst());
    }

    private static boolean isSlip(String typed, String name) {
        int length = Math.max(letters(typed).length(), letters(name).length());
        int slips = length >= SHORTEST_WITH_TWO_SLIPS ? 2 : length >= SHORTEST_WITH_A_SLIP ? 1 : 0;
        // A word added to a name, as in x_notes, makes a name of its own.
        boolean extended =
                stems(typed).size() > stems(name).size() && stems(typed).containsAll(stems(name));
        return !extended
                && Math.abs(letters(typed).length() - letters(name).length()) <= slips + 2
                && (stems(typed).equals(stems(name)) || distance(letters(typed), letters(name)) <= slips);
    }

    private static boolean isPart(String typed, String name) {
        String part = String.join("_", stems(typed));
        String whole = String.join("_", stems(name));
        return letters(typed).length() >= SHORTEST_WITH_A_SLIP
                && (whole.startsWith(part) || whole.endsWith("_" + part));
    }

    private static String letters(String name) {
        return String.join("", Names.words(name));
    }

    private static List<String> stems(String name) {
        return Names.words(name).stream().map(Names::singular).toList();
    }

    /** How many letters must be added, dropped, changed or swapped with the next. */
    private static int distance(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[one.length()][other.length()];
    }
}
