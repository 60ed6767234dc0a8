package topo.base;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the markers that Git leaves in a file that it could not merge. */
public final class MergeConflict {
    private static final Pattern MARKER = Pattern.compile("(?m)^(<{7}|>{7})( |$)");

    private MergeConflict() {}

    /** Throws if the text has a marker. Ask only of a text that did not parse, since a description may quote one. */
    public static void refuse(String text, Object name) {
        Matcher marker = MARKER.matcher(text);
        if (marker.find()) {
            long line =
                    text.chars().limit(marker.start()).filter(c -> c == '\n').count() + 1;
            throw new BadInput(
                    name,
                    "it has Git's conflict markers at line " + line + ", from a merge that is not finished.",
                    "Resolve the conflict, or take one side with git checkout --ours or --theirs.");
        }
    }
}
