package topo.pages.detail;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.detail.Field.Need;

/** A field on one line: {@code limit (integer, optional) – How many}, in its many spellings. */
final class FieldItem {
    private static final int LONGEST = 2_000;
    private static final String WORD = "[\\p{L}_$][\\w$.\\[\\]-]*+";
    private static final Pattern NAME = Pattern.compile("`[?&:{<\"]?(" + WORD
            + ")[}>\"]?(\\??(?:(?:=|: )[^`]*+)?)`|[?&:{<\"]?(" + WORD + ")[}>\"]?(\\??(?:=\\S*+)?)");
    private static final Pattern REST =
            Pattern.compile("(?:: `?[^\\s()`]++`?(?= \\((?:required|optional|string|number|boolean)))?"
                    + "((?:\\*|\\s*+[(\\[<][^()]*?[)\\]>]++|,?\\s++`[^`]++`|,?\\s++(?i:required|optional|string"
                    + "|integer|int|number"
                    + "|boolean|bool|object|array)\\b(?:\\[])?){0,6}+)\\s*+(--|[-–—:：,]|$)?\\s*+(.*)");
    private static final Pattern LEADING = Pattern.compile(
            "(?i)\\s*+(?:[(\\[]([^()]{1,60}?)[)\\]]|(required|optional)\\b[.,:]?|`?([\\w \\[\\]<>]{3,30}?)`?(?:[.,;]|"
                    + " [-–—]|(?= ?\\()|$))[\\s.:,–—-]*+");
    private static final Pattern NOT_A_NAME =
            Pattern.compile("(?i)none|n/?a|no|notes?|warning|example|default|see|https?|e\\.g\\.");
    private static final Pattern PLACE =
            Pattern.compile("(?i)(in:? )?(path|query|body|header|form|cookie)( param\\w*)?");

    private static final Pattern TRAILING = Pattern.compile("\\((([\\w\\[\\] ]{3,24}+)(?:,[^()]*+)?)\\)\\.?$");
    private static final Pattern TYPE_AND_DEFAULT = Pattern.compile("`\\(([^:()]{3,30}+): ?([^()]*+)\\)`");

    private FieldItem() {}

    /** A bare word counts only where a list of fields is expected. */
    static Optional<Field> read(String line, boolean expected) {
        Matcher name = NAME.matcher(line);
        if (line.length() > LONGEST || !name.lookingAt()) {
            return Optional.empty();
        }
        boolean coded = name.group(1) != null;
        String word = name.group(coded ? 1 : 3);
        String suffix = name.group(coded ? 2 : 4);
        Matcher rest = REST.matcher(line.substring(name.end()));
        if (!rest.matches() || (!coded && NOT_A_NAME.matcher(word).matches()) || word.endsWith(".")) {
            return Optional.empty();
        }
        if (!(expected && coded) && !endsName(rest, !suffix.isEmpty(), expected)) {
            return Optional.empty();
        }
        String marks = (suffix.startsWith("?") ? "optional, " : "")
                + (suffix.matches("\\??(=[\\[<{]|: ).*") ? suffix.replaceAll("^\\W++|[\\]>}]$", "") + ", " : "")
                + rest.group(1);
        return Optional.of(described(word, marks, rest.group(3)));
    }

    /** Whether a dash, a colon or marks show that the first word is a name, and not the start of a sentence. */
    private static boolean endsName(Matcher rest, boolean suffixed, boolean expected) {
        boolean described = !rest.group(3).isEmpty();
        boolean setOff = rest.group(2) != null && !rest.group(2).equals(",");
        boolean marked = suffixed || !rest.group(1).isBlank();
        return expected ? setOff || marked : described ? setOff : marked;
    }

    /** Takes the marks beside a name, such as "(int, required)". More of them may open the description. */
    static Field described(String name, String marks, String words) {
        String description = words.strip();
        StringBuilder all = new StringBuilder(marks);
        for (Matcher lead = LEADING.matcher(description); lead.lookingAt(); lead = LEADING.matcher(description)) {
            String mark = lead.group(1) != null ? lead.group(1) : lead.group(2) != null ? lead.group(2) : lead.group(3);
            boolean typed = lead.group(3) == null
                    ? TypeWords.isType(mark)
                    : mark.matches("(?i)\\S+|(array|list) of \\w+")
                            && TypeWords.isType(mark)
                            && !mark.matches("(?i)url|email|text|date|file|slug|hash");
            if (!typed && Wording.need(mark) == Need.UNSTATED) {
                break;
            }
            all.append(", ").append(mark);
            description = description.substring(lead.end());
        }
        Matcher last = TRAILING.matcher(description);
        if (last.find() && TypeWords.isType(last.group(2)) && !last.group(2).matches("(?i)url|email|text|date|file")) {
            all.append(", ").append(last.group(1));
        }
        return marked(name, all.toString(), description);
    }

    private static Field marked(String name, String marks, String description) {
        Matcher pair = TYPE_AND_DEFAULT.matcher(marks);
        boolean paired = pair.find() && TypeWords.isType(pair.group(1));
        String all =
                paired ? pair.group(1) + ", " + (pair.group(2).matches("<\\w+>") ? pair.group(2) : "optional") : marks;
        String type = "";
        FieldLocation place = FieldLocation.UNSTATED;
        Need need = marks.startsWith("*") ? Need.REQUIRED : Need.UNSTATED;
        for (String written : all.split("[,;()`]|(?i)(?=\\b(?:required|optional)\\b)(?<!not )", -1)) {
            String mark = written.strip().replaceAll("^[\\[<](?=\\w)([^\\[<]*?)[\\]>]?$", "$1");
            place = PLACE.matcher(mark).matches() ? FieldLocation.named(mark) : place;
            need = need == Need.UNSTATED
                    ? Wording.need(mark.replaceFirst("^<(.*)>$", "$1").replaceFirst("(?i)^(optional) .*", "$1"))
                    : need;
            type = type.isEmpty() && TypeWords.isType(mark) ? mark : type;
        }
        String fallback = paired && pair.group(2).matches("\"?[\\w.-]++\"?(?<!nil|null)")
                ? pair.group(2).replace("\"", "")
                : Wording.fallback(all + ". " + description);
        if (type.isEmpty() && description.matches("(?i)(an? )?(json )?array of .*")) {
            type = "array";
        }
        List<String> choices = Wording.choices(description);
        return new Field(
                name,
                place,
                type,
                need == Need.UNSTATED ? Wording.need(description) : need,
                description,
                fallback,
                choices);
    }
}
