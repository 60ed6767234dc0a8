package topo.code.model;

import topo.base.text.Prose;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/**
 * What only running the code would tell.
 *
 * @param what a noun phrase: {@code the prefix of a mounted router}
 * @param code the expression, cut short
 */
public record Unresolved(String what, String code, Place place) {
    /** For code that changes a request's URL on its way to a router. */
    public static final String REWRITTEN =
            "the paths that clients use, as routes are listed after this change of the URL";

    public static final String COLLIDED = "Routes that collide are left out until their start is given";

    private static final int CODE_LENGTH = 80;

    /** Whether what is unknown is how some paths start. */
    public static boolean isOfStart(String what) {
        return what.matches(".*(prefix|start of|mount of|is mounted).*");
    }

    static Unresolved of(String what, Node code) {
        return new Unresolved(what, Prose.cut(Prose.oneLine(code.text()), CODE_LENGTH), code.place());
    }
}
