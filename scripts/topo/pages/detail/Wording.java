package topo.pages.detail;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.detail.Field.Need;

/** Reads what the words about a field say of it: whether it is required, its default and its values. */
final class Wording {
    private static final String MARK = "(?i)(?:^\\W{0,3}|[(\\[,] ?|[.;] )(?:%s)(?:[)\\].,:;]| [-–—]|$)";
    private static final Pattern REQUIRED =
            Pattern.compile(MARK.formatted("required|mandatory") + "|\\b(?:field|parameter) is required\\.|必填|必选");
    private static final Pattern OPTIONAL =
            Pattern.compile(MARK.formatted("optional|not required") + "|^\\W{0,3}(?:an )?optional|可选|选填|非必");
    private static final Pattern YES =
            Pattern.compile("(?:yes|y|true|s[íi]m?|oui|ja|да|예|required|mandatory|req|x|1|[*✓✔✅☑√是]\\W?|必.+)[.*]?");
    private static final Pattern DEFAULT = Pattern.compile("(?i)\\bdefaults?(?: value)?(?: is| to| ?[:=])? ?"
            + "(?:`([^`]++)`|\"([^\"]++)\"|'([^']++)'|(-?\\d++(?:\\.\\d++)?|true|false)(?![\\w-]| [a-z]))"
            + "|\\bdefault ?[:=] ?([\\w-]++)(?:[.;,)]|$)");
    private static final String VALUE = "(?:`[^`]{1,40}`|\"[^\"]{1,40}\"|'[^']{1,40}')(?: \\(default\\))?";
    private static final Pattern CHOICES =
            Pattern.compile("(?i)(?:\\bone of|\\beither|\\b(?:possible|allowed|available|valid|accepted|supported)"
                    + " (?:values|options)(?:"
                    + " are)?|\\b(?:options|values|enum):|\\bmust"
                    + " be):?"
                    + " ?[(\\[]?"
                    + "(" + VALUE + "(?:(?: ?[,|/] ?(?:or |and )?| or | and )" + VALUE
                    + "){1,60}+)(?=[)\\];]|\\.(?!\\.)|$)");
    private static final Pattern QUOTED = Pattern.compile("`[\"']?([^`]+?)[\"']?`|\"([^\"]++)\"|'([^']++)'");

    private Wording() {}

    static Need need(String words) {
        String text = words.replace("`", "").replace('\n', ' ');
        return OPTIONAL.matcher(text).find()
                ? Need.OPTIONAL
                : REQUIRED.matcher(text).find() ? Need.REQUIRED : Need.UNSTATED;
    }

    /** Whether a cell of a column such as "Required" says yes without a condition. */
    static boolean isYes(String cell) {
        return YES.matcher(cell.toLowerCase(Locale.ROOT)).matches();
    }

    static String fallback(String description) {
        Matcher found = DEFAULT.matcher(description);
        return found.find() ? firstGroup(found) : "";
    }

    /** Only a list that is said to be complete counts, since a wrong one would refuse a good value. */
    static List<String> choices(String description) {
        Matcher found = CHOICES.matcher(description);
        return found.find() ? quoted(found.group(1)) : List.of();
    }

    /** The values of a cell that holds nothing else. */
    static List<String> listed(String cell) {
        String bare = cell.replaceAll("[`\"'\\[\\]]", "").strip();
        List<String> values = List.of(bare.split(" ?[,|\\n] ?(?:or )?| or "));
        return values.size() > 1 && values.stream().allMatch(value -> value.matches("\\w[\\w:/+-]*+"))
                ? values.stream().distinct().toList()
                : List.of();
    }

    private static List<String> quoted(String text) {
        Matcher each = QUOTED.matcher(text);
        return each.results().map(Wording::firstGroup).distinct().toList();
    }

    private static String firstGroup(MatchResult found) {
        int group = 1;
        while (found.group(group) == null) {
            group++;
        }
        return found.group(group);
    }
}
