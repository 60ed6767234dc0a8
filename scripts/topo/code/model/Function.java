package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/**
 * A function or a method.
 *
 * @param name {@code parse}; for a method {@code Client.send}
 * @param call how code outside names it: {@code pkg.text.parse}, {@code stringr::str_sub}, {@code pkg/sub#parse}
 * @param parameters without the receiver and what a runtime injects, such as a Go context; the scanner adds
 *     descriptions from the docs
 * @param returnType as the code writes it, or ""
 * @param returns JSON Schema of the result; empty when unknown, of type {@code null} for none. With a schema and no
 *     return type, it counts as inferred
 * @param code the whole declaration, from which the scanner reads effects
 */
public record Function(
        String name,
        String call,
        Visibility visibility,
        List<CodeParameter> parameters,
        String returnType,
        JsonNode returns,
        Doc doc,
        Place place,
        Node code) {
    public Function {
        parameters = doc.describe(parameters);
    }

    /** Who can call a function. */
    public enum Visibility {
        /** Exported, and offered to the package's users: reached from its entry point, not in an internal folder. */
        PUBLIC_API,
        /** Exported by the language's rule, but only for the project's own use. */
        EXPORTED,
        /** Not exported. Listed nowhere, unless an audit finds too few other candidates. */
        INTERNAL
    }

    public boolean exported() {
        return visibility != Visibility.INTERNAL;
    }

    /** Its file and name, as in {@code src/a.py:parse}. */
    public String reference() {
        return place.file() + ":" + name;
    }
}
