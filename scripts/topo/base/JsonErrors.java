package topo.base;

import com.fasterxml.jackson.core.JsonLocation;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a text is not JSON, in the words of whoever typed it where the slip is a usual one. */
final class JsonErrors {
    private static final int AROUND = 200;
    private static final Pattern REPEATED = Pattern.compile("(?s)Duplicate field '(.*)'");

    /** A slip, known by a pattern over the text before the fault, a NUL at the fault, and the text after it. */
    private record Slip(String pattern, String cause, String remedy) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("\0(```|~~~)|`\0`|`\\w*\0", "it has a Markdown code fence", "Remove the fence's lines."),
            new Slip("\0(/[/*]|#)|/\0[/*]", "it has a comment", "Remove the comment."),
            new Slip(",\\s*\0[}\\]]", "a trailing comma comes before this bracket", "Remove the comma."),
            new Slip(
                    "\\\\\0[^\"\\\\/bfnrtu]",
                    "a backslash in a text starts no escape",
                    "Write a backslash that is meant as \\\\."),
            new Slip("\0[“”‘’]", "it has a curly quote", "Write keys and texts in straight double quotes."),
            new Slip("\0[\\h\\p{Cf}&&[^ \\t]]", "it has a no-break or invisible space", "Write a plain space."),
            new Slip("[{\\[,:]\\s*\0'", "it has single quotes in place of double quotes", "Write double quotes."),
            new Slip("[{,]\\s*\0[\\w$-]+\\s*:", "a key lacks its double quotes", "Put the key in double quotes."));

    private JsonErrors() {}

    /** Takes the parser's own words, for a fault that is none of the usual ones. */
    static BadInput of(String text, Object name, JsonLocation place, String parserWords) {
        MergeConflict.refuse(text, name);
        Matcher repeated = REPEATED.matcher(parserWords);
        if (repeated.matches()) {
            return new BadInput(
                    name,
                    "the key \"" + repeated.group(1) + "\" is repeated at line " + place.getLineNr()
                            + ", so one of its values would be lost.",
                    "Write the key once, with all that belongs under it.");
        }
        String invalid = "it is not valid JSON at line " + place.getLineNr() + ", column " + place.getColumnNr() + ": ";
        if (parserWords.startsWith("Unexpected end-of-input")) {
            return new BadInput(
                    name,
                    invalid + "it ends before a bracket or a quote is closed.",
                    "Mend the JSON, or give the whole if it was cut off.");
        }
        int at = (int) Math.max(0, Math.min(text.length(), place.getCharOffset()));
        String around = text.substring(Math.max(0, at - AROUND), at)
                + '\0'
                + text.substring(at, Math.min(text.length(), at + AROUND));
        return SLIPS.stream()
                .filter(slip -> Pattern.compile(slip.pattern()).matcher(around).find())
                .findFirst()
                .map(slip -> new BadInput(name, invalid + slip.cause() + ".", slip.remedy()))
                .orElseGet(() -> new BadInput(
                        name,
                        invalid + parserWords.replaceFirst("(?s) \\((start marker|for \\w+ st).*|: enable `.*", "")
                                + ".",
                        "Mend the JSON at that place."));
    }
}
