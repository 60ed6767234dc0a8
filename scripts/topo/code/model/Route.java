package topo.code.model;

import java.util.Locale;
import topo.code.syntax.Place;

/**
 * An HTTP route.
 *
 * @param method in any case; {@link #ANY} where the code takes every method, which is published as GET with a note
 * @param known the full path with {@code {name}} variables; inside a {@link Mounts}, the part below its router
 * @param framework as its makers spell it: {@code Express}
 * @param place where the route is declared
 * @param module the group that the code names (a tag, a blueprint, a controller); "" lets the scanner take it from
 *     the file
 */
public record Route(String method, KnownPath known, String framework, Place place, String module, Handler handler) {
    public static final String ANY = "ANY";

    public Route {
        method = method.toUpperCase(Locale.ROOT);
    }

    public Route(String method, String path, String framework, Place place, String module, Handler handler) {
        this(method, new KnownPath(path, false), framework, place, module, handler);
    }

    public String path() {
        return known.text();
    }

    public Route with(KnownPath other, Handler changed) {
        return new Route(method, other, framework, place, module, changed);
    }

    /** {@code GET /users/{id}}. */
    public String reference() {
        return method + " " + path();
    }
}
