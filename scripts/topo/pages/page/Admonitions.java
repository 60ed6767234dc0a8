package topo.pages.page;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens the boxes and tabs of MkDocs, whose indented content would be taken for code. */
final class Admonitions {
    private static final Pattern BOX = Pattern.compile("(?:!!!|\\?\\?\\?\\+?|===)(?: [\\w-]++)*+(?: \"(.*)\")? *+");

    private Admonitions() {}

    static String plain(String source) {
        StringBuilder text = new StringBuilder();
        boolean inside = false;
        String indent = "";
        for (String line : source.lines().toList()) {
            Matcher box = BOX.matcher(line);
            if (box.matches() && line.strip().contains(" ")) {
                text.append('\n')
                        .append(box.group(1) == null ? "" : box.group(1))
                        .append("\n\n");
                inside = true;
                indent = "";
            } else if (inside && line.startsWith(" ") && !line.isBlank()) {
                indent = indent.isEmpty()
                        ? line.substring(0, line.length() - line.stripLeading().length())
                        : indent;
                text.append(line.startsWith(indent) ? line.substring(indent.length()) : line)
                        .append('\n');
            } else {
                inside &= line.isBlank();
                text.append(line).append('\n');
            }
        }
        return text.toString();
    }
}
