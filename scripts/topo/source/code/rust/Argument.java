package topo.source.code.rust;

import java.util.List;
import java.util.Locale;
import topo.source.code.model.Auth;
import topo.source.code.syntax.Node;

/** An argument of a call, as it is written and as what it is known to be. */
record Argument(Node code, Value value) {
    static final Argument NONE = new Argument(Node.NONE, Value.UNKNOWN);

    /** The auth hints of a middleware. */
    List<String> guards() {
        String text = code.text()
                .replaceAll(
                        "(?:\\w+::)*from_fn(?:_with_state)?\\(\\s*(?:[\\w.]+(?:\\(\\))?,\\s*)?([\\w:]+),?\\s*\\)",
                        "$1");
        return Auth.hints(text.toLowerCase(Locale.ROOT).contains("cors") ? List.of() : List.of(text));
    }
}
