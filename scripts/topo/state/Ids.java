package topo.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Capability ids. Ours are {@code CAP-N}, and any other text is an id too. */
public final class Ids {
    /** Ours by their number, then the others, whose -1 is the largest without its sign. */
    public static final Comparator<String> ORDER = Comparator.<String>comparingLong(
                    id -> Integer.toUnsignedLong(number(id)))
            .thenComparing(Comparator.naturalOrder());

    private static final String PREFIX = "CAP-";
    private static final Pattern NUMBERED = Pattern.compile("CAP-(0|[1-9]\\d{0,8})");
    private static final Pattern TYPED = Pattern.compile("(?i)\\A\\h*cap[\\p{Pd}_ ]?0*(\\d{1,9})\\h*\\z");

    private Ids() {}

    public static String of(int number) {
        return PREFIX + number;
    }

    /** The N of {@code CAP-N}, else -1. */
    public static int number(String id) {
        return NUMBERED.matcher(id).matches() ? Integer.parseInt(id.substring(PREFIX.length())) : -1;
    }

    /** {@code CAP-3} for {@code cap-3}, {@code CAP3} and the like; any other text as it is. */
    public static String respelled(String typed) {
        return TYPED.matcher(typed).replaceFirst(PREFIX + "$1");
    }

    /** Sorted, with each run of three or more as {@code CAP-3..CAP-9}. */
    public static List<String> ranges(Collection<String> ids) {
        List<String> sorted = ids.stream().distinct().sorted(ORDER).toList();
        List<String> ranges = new ArrayList<>();
        int start = 0;
        while (start < sorted.size()) {
            int first = number(sorted.get(start));
            int end = start + 1;
            while (first >= 0 && end < sorted.size() && number(sorted.get(end)) == first + end - start) {
                end++;
            }
            ranges.addAll(
                    end - start < 3
                            ? sorted.subList(start, end)
                            : List.of(sorted.get(start) + ".." + sorted.get(end - 1)));
            start = end;
        }
        return ranges;
    }
}
