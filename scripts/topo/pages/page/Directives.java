package topo.pages.page;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the directives in the sources of MkDocs and Sphinx, whose indented content would be taken for code. */
final class Directives {
    private static final Pattern BOX = Pattern.compile("(?:!!!|\\?\\?\\?\\+?|===)(?: [\\w-]++)*+(?: \"(.*)\")? *+");
    private static final Pattern HTTP = Pattern.compile("\\.\\. http:(\\w++):: (.+)");
    private static final Pattern FIELD =
            Pattern.compile(":(param|query|form|<?json|jsonparam) (?:(\\w++) )?([^\\s:]++): *+(.*)");

    private Directives() {}

    static String plain(String source) {
        StringBuilder text = new StringBuilder();
        boolean inside = false;
        String indent = "";
        for (String line : source.lines().toList()) {
            Matcher box = BOX.matcher(line);
            Matcher http = HTTP.matcher(line);
            if (http.matches() || (box.matches() && line.strip().contains(" "))) {
                String title = http.matches()
                        ? "###### " + http.group(1).toUpperCase(Locale.ROOT) + " `" + http.group(2) + "`"
                        : box.group(1);
                text.append('\n').append(title == null ? "" : title).append("\n\n");
                inside = true;
                indent = "";
            } else if (inside && line.startsWith(" ") && !line.isBlank()) {
                indent = indent.isEmpty()
                        ? line.substring(0, line.length() - line.stripLeading().length())
                        : indent;
                text.append(field(line.startsWith(indent) ? line.substring(indent.length()) : line))
                        .append('\n');
            } else {
                inside &= line.isBlank();
                text.append(line).append('\n');
            }
        }
        return text.toString();
    }

    private static String field(String line) {
        Matcher field = FIELD.matcher(line);
        if (!field.matches()) {
            return line;
        }
        String place = field.group(1).contains("json") ? "body" : field.group(1).replace("param", "path");
        return "\nParameters:\n- `" + field.group(3) + "` (" + place
                + (field.group(2) == null ? "" : ", " + field.group(2)) + ") - " + field.group(4);
    }
}
