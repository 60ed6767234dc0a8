package topo.source;

import java.nio.file.Path;
import java.util.regex.Pattern;
import topo.api.openapi.NotASpec;
import topo.base.BadInput;
import topo.base.http.Urls;
import topo.base.text.Prose;

/** Says what was given in place of a source, when it leads nowhere. */
final class NoSource {
    private static final Pattern PATH_LIKE =
            Pattern.compile("[/~].*|\\.\\.?[/\\\\].*|\\w:[/\\\\].*|\\S*[/\\\\].*|.*\\.\\w{1,8}");
    private static final Pattern HOST_FIRST = Pattern.compile(
            "(?i)(localhost(:\\d+)?|[\\w-]+(\\.[\\w-]+)*(\\.(com|org|net|io|dev|ai|app|co)|:\\d+))(/\\S*)?");
    private static final int SHOWN = 200;

    private NoSource() {}

    static BadInput refusal(String typed, Path base) {
        String text = Prose.oneLine(typed);
        String shown = Prose.cut(Urls.redacted(text), SHOWN);
        if (text.isEmpty()) {
            return new BadInput("SOURCE", "it is empty.", NotASpec.GIVE);
        }
        if (text.matches("(?i)(?!file:)[a-z][a-z0-9+.-]+://\\S*|git@\\S+")) {
            return new BadInput(
                    shown, "only http and https URLs can be fetched.", "Download or clone it, and give its path.");
        }
        if (HOST_FIRST.matcher(shown).matches()) {
            return new BadInput(
                    shown, "there is no such file or folder.", "If it is a URL, start it with https:// or http://.");
        }
        if (text.startsWith("{") || text.matches("(openapi|swagger): .*")) {
            return new BadInput(shown, "it is a document's text, not its place.", "Save it and give the file.");
        }
        if (text.contains(" ") && !PATH_LIKE.matcher(shown).matches()) {
            return new BadInput(
                    '"' + shown + '"',
                    "it reads as a description, and is no file, folder or URL. A description alone does not give the"
                            + " endpoint-level detail that tools are designed from.",
                    NotASpec.GIVE);
        }
        return new BadInput(
                shown,
                "there is no such file or folder.",
                "Check the path. A relative one starts from the current folder or from " + base.toAbsolutePath() + ".");
    }
}
