package topo.state;

import java.util.Locale;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.text.Names;

/** The server's name, which is also part of file names and of every tool's name in a client. */
public final class ServerName {
    private static final int LONGEST = 40;
    private static final int LONGEST_DERIVED = 20;
    private static final Pattern LEGAL =
            Pattern.compile("[A-Za-z0-9](?!.*\\.\\.)[A-Za-z0-9._-]{0," + (LONGEST - 1) + "}");

    private ServerName() {}

    public static String checked(String name) {
        if (!LEGAL.matcher(name).matches()) {
            throw new BadInput(
                    "server name \"" + name + "\"",
                    "it is no plain name.",
                    "Use up to " + LONGEST + " letters, digits, hyphens and underscores, such as " + from(name) + ".");
        }
        return name;
    }

    /** A name that is safe in a path: the given one if it is, else one made from it. */
    public static String safe(String name) {
        return LEGAL.matcher(name).matches() ? name : slug(Names.snake(name), LONGEST);
    }

    /** A short name from an API's title. */
    public static String from(String title) {
        String words = ("_" + Names.snake(title.toLowerCase(Locale.ROOT)))
                .replaceAll("_(the|api|apis|rest|openapi|swagger|reference|documentation|docs|v?\\d+)(?=_|$)", "");
        return slug(words.replaceFirst("^_", ""), LONGEST_DERIVED);
    }

    private static String slug(String snake, int length) {
        return snake.isEmpty() ? "api" : Names.shorten(snake, length).replace('_', '-');
    }
}
