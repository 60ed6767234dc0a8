package topo.source.code.go;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import topo.source.code.go.Value.Closure;
import topo.source.code.go.Value.Items;
import topo.source.code.go.Value.Later;
import topo.source.code.model.Auth;
import topo.source.code.syntax.Node;

/** An argument of a call, as it is written and as what it is known to be. */
record Argument(Node code, Value value) {
    static final Argument NONE = new Argument(Node.NONE, Value.UNKNOWN);

    private static final int DEEPEST = 4;

    /** The auth hints of a middleware. */
    List<String> guards() {
        List<String> names = new ArrayList<>();
        if (!code.is("func_literal", "variadic_argument")) {
            names.add(code.text());
        }
        if (Auth.hints(names).isEmpty()) {
            addNames(value, names, DEEPEST);
        }
        return Auth.hints(names.stream().filter(Argument::mayGuard).toList());
    }

    /** The auth hints of the middleware that is wrapped around a handler. */
    List<String> wrappers(Node handler) {
        List<String> names = new ArrayList<>();
        Value outer = value;
        for (int depth = 0; depth < DEEPEST && outer instanceof Later call; depth++) {
            outer = Value.UNKNOWN;
            for (Value argument : call.arguments()) {
                if (outer.equals(Value.UNKNOWN) && Handlers.function(argument).equals(handler)) {
                    names.add(call.code().field("function").text());
                    outer = argument;
                } else if (!outer.equals(Value.UNKNOWN)) {
                    addNames(argument, names, 1);
                }
            }
        }
        return Auth.hints(names.stream().filter(Argument::mayGuard).toList());
    }

    private static boolean mayGuard(String code) {
        return !code.toLowerCase(Locale.ROOT).matches("(?s)[^(]*(cors|limit|logger|logging).*");
    }

    private static void addNames(Value value, List<String> names, int depth) {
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
