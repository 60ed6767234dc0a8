package topo.code.rust;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** A handler for some HTTP methods; none means any. */
record MethodHandler(List<String> methods, RustArgument handler, List<String> auth) {
    static final Set<String> VERBS = Strings.words("get post put patch delete head options");

    private static final Pattern NAMED =
            Pattern.compile("(?i)\\b(?:Method|MethodFilter|guard)::(get|post|put|patch|delete|head|options)\\b");

    /** The methods that a guard or a filter names. */
    static List<String> methodsIn(Node code) {
        return NAMED.matcher(code.text())
                .results()
                .map(method -> method.group(1))
                .toList();
    }

    MethodHandler guarded(List<String> more) {
        return new MethodHandler(
                methods, handler, Stream.concat(auth.stream(), more.stream()).toList());
    }
}
