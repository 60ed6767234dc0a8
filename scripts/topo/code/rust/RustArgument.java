package topo.code.rust;

import java.util.List;
import java.util.Locale;
import topo.code.model.AuthNames;
import topo.code.syntax.Node;

/** An argument of a call, as it is written and as what it is known to be. */
record RustArgument(Node code, RustValue value) {
    static final RustArgument NONE = new RustArgument(Node.NONE, RustValue.UNKNOWN);

    /** The auth hints of a middleware. */
    List<String> guards() {
        String text = code.text()
                .replaceAll(
                        "(?:\\w+::)*from_fn(?:_with_state)?\\(\\s*(?:[\\w.]+(?:\\(\\))?,\\s*)?([\\w:]+),?\\s*\\)",
                        "$1");
        return AuthNames.hints(text.toLowerCase(Locale.ROOT).contains("cors") ? List.of() : List.of(text));
    }
}
