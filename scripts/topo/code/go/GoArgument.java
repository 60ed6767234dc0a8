package topo.code.go;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import topo.code.go.GoValue.Closure;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Later;
import topo.code.model.AuthNames;
import topo.code.syntax.Node;

/** An argument of a call, as it is written and as what it is known to be. */
record GoArgument(Node code, GoValue value) {
    static final GoArgument NONE = new GoArgument(Node.NONE, GoValue.UNKNOWN);

    private static final int DEEPEST = 4;

    /** The auth hints of a middleware. */
    List<String> guards() {
        List<String> names = new ArrayList<>();
        if (!code.is("func_literal", "variadic_argument")) {
            names.add(code.text());
        }
        if (AuthNames.hints(names).isEmpty()) {
            addNames(value, names, DEEPEST);
        }
        return AuthNames.hints(names.stream().filter(GoArgument::mayGuard).toList());
    }

    /** The auth hints of the middleware that is wrapped around a handler. */
    List<String> wrappers(Node handler) {
        List<String> names = new ArrayList<>();
        GoValue outer = value;
        for (int depth = 0; depth < DEEPEST && outer instanceof Later call; depth++) {
            outer = GoValue.UNKNOWN;
            for (GoValue argument : call.arguments()) {
                if (outer.equals(GoValue.UNKNOWN)
                        && GoHandlers.function(argument).equals(handler)) {
                    names.add(call.code().field("function").text());
                    outer = argument;
                } else if (!outer.equals(GoValue.UNKNOWN)) {
                    addNames(argument, names, 1);
                }
            }
        }
        return AuthNames.hints(names.stream().filter(GoArgument::mayGuard).toList());
    }

    private static boolean mayGuard(String code) {
        return !code.toLowerCase(Locale.ROOT).matches("(?s)[^(]*(cors|limit|logger|logging).*");
    }

    private static void addNames(GoValue value, List<String> names, int depth) {
        if (value instanceof Closure function) {
            names.add(function.code().field("name").text());
        } else if (value instanceof Later later && depth > 0) {
            names.add(
                    later.code().is("call_expression")
                            ? later.code().field("function").text()
                            : later.code().text());
            later.arguments().forEach(argument -> addNames(argument, names, depth - 1));
        } else if (value instanceof Items items && depth > 0) {
            items.values().forEach(item -> addNames(item, names, depth - 1));
        }
    }
}
