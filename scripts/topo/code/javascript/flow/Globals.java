package topo.code.javascript.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Link;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.SourceFile;

/** What the language itself gives: {@code require}, {@code Object}, promises, and the methods of functions. */
final class Globals implements Library {
    private final JsInterpreter flow;

    Globals(JsInterpreter flow) {
        this.flow = flow;
    }

    static JsValue keys(JsValue object) {
        return listed(object, (key, value) -> JsString.of(key));
    }

    static JsValue pairs(JsValue object) {
        return listed(object, (key, value) -> new JsArray(List.of(JsString.of(key), value)));
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        JsValue first = call.argument(0);
        if (call.receiver() instanceof Closure function && !call.name().equals("then")) {
            return ofFunction(function, call);
        }
        if (call.callee() instanceof Symbolic callee && borrowed(callee, call).isPresent()) {
            return borrowed(callee, call).map(flow.calls()::dispatch);
        }
        if (call.receiver() instanceof JsMap table) {
            return Optional.of(table.call(call, flow));
        }
        if (call.name().equals("require") || call.name().equals("import")) {
            return Optional.of(require(call));
        }
        return Optional.ofNullable(
                switch (call.name()) {
                    case "then" -> first instanceof Closure ? flow.invoke(first, List.of(call.receiver()), call) : null;
                    case "catch", "finally" -> call.receiver().isKnown() ? call.receiver() : null;
                    case "__importDefault", "__importStar", "_interopRequireDefault" -> first;
                    case "Proxy" -> first.isKnown() ? first : null;
                    case "Promise" -> promised(first, call);
                    case "forwardRef" -> flow.invoke(first, List.of(), call);
                    case "get", "resolve" ->
                        first instanceof ProjectClass type ? flow.classes().shared(type) : global(call);
                    default -> global(call);
                });
    }

    /** A library's method that is reached through {@code call}, {@code apply} or {@code bind}, as a plain call. */
    private static Optional<JsCall> borrowed(Symbolic callee, JsCall call) {
        boolean bound = callee.isCall() && callee.name().equals("bind");
        if (!bound && !callee.name().equals("call") && !callee.name().equals("apply")) {
            return Optional.empty();
        }
        List<JsValue> given = Stream.concat(callee.arguments().stream(), call.arguments().stream())
                .toList();
        JsValue arguments = callee.name().equals("apply") ? call.argument(1) : Bindings.tail(given, 1);
        Symbolic method = callee.parent();
        return Optional.of(JsArray.at(given, 0))
                .filter(Handle.class::isInstance)
                .map(self -> new JsCall(method, self, method.name(), JsArray.of(arguments), call.node(), call.scope()));
    }

    private @Nullable JsValue global(JsCall call) {
        if (!(call.callee() instanceof Symbolic term) || !term.module().isEmpty()) {
            return null;
        }
        JsValue first = call.argument(0);
        String owner = term.parent().name();
        return switch (owner.isEmpty() ? term.name() : owner + "." + term.name()) {
            case "Object.keys" -> keys(first);
            case "Object.values" -> listed(first, (key, value) -> value);
            case "Object.entries" -> pairs(first);
            case "Object.freeze", "Object.seal", "Promise.all", "Promise.resolve" -> first;
            case "Array.from", "Set" ->
                first instanceof JsArray && call.arguments().size() == 1 ? first : null;
            case "Object.assign" -> {
                if (first instanceof JsObject target) {
                    boolean doubtful = flow.undecided()
                            .isInDoubt(target, call.node().field("arguments").child(0), call.scope());
                    call.argumentsFrom(1)
                            .forEach(source -> target.spread(doubtful ? Symbolic.UNKNOWN : source, call.node()));
                }
                yield first;
            }
            case "Object.fromEntries" -> first instanceof JsArray ? filled(new JsObject(), first) : null;
            case "Map" -> filled(new JsMap(), first);
            case "Object.getOwnPropertyNames" -> keys(first);
            case "Array.isArray" -> first instanceof Symbolic ? null : Scalar.of(first instanceof JsArray);
            case "String" -> JsString.of(first);
            case "decodeURIComponent", "decodeURI" ->
                first.string().flatMap(StringMethods::decoded).orElse(null);
            case "Boolean" -> Scalar.of(first.truth());
            case "RegExp" ->
                first.string().map(pattern -> new Regex(pattern, "")).orElse(null);
            default -> null;
        };
    }

    private static JsObject filled(JsObject object, JsValue pairs) {
        JsArray.of(pairs).forEach(pair -> object.put(JsString.name(pair.get("0")), pair.get("1")));
        return object;
    }

    /** What {@code new Promise} is resolved with, if its function does that at once. */
    private @Nullable JsValue promised(JsValue executor, JsCall call) {
        if (!(executor instanceof Closure)) {
            return null;
        }
        Symbolic resolve = Symbolic.imported("resolve");
        return flow.watch(() -> flow.invoke(executor, List.of(resolve, Symbolic.UNKNOWN), call)).stream()
                .filter(made -> made.module().equals(resolve.module()))
                .map(made -> made.argument(0))
                .reduce(JsValue::either)
                .filter(JsObject.class::isInstance)
                .orElse(null);
    }

    private JsValue require(JsCall call) {
        SourceFile from = call.node().file();
        Optional<String> specifier = call.argument(0).string();
        if (specifier.isEmpty()) {
            return Symbolic.named("require", call.node()).called(call.arguments(), call.node());
        }
        Link exports = new Link(() -> flow.modules().require(from, specifier.get()));
        boolean late =
                call.node().parent().is("variable_declarator") && flow.modules().isLoading(from, specifier.get());
        return late ? exports : Link.follow(exports);
    }

    private Optional<JsValue> ofFunction(Closure function, JsCall call) {
        return switch (call.name()) {
            case "bind" -> Optional.of(function.boundTo(call.argument(0)));
            case "call" -> Optional.of(flow.invoke(function.boundTo(call.argument(0)), call.argumentsFrom(1), call));
            case "apply" ->
                Optional.of(flow.invoke(function.boundTo(call.argument(0)), JsArray.of(call.argument(1)), call));
            default -> Optional.empty();
        };
    }

    static JsValue listed(JsValue object, BiFunction<String, JsValue, JsValue> item) {
        if (!(object instanceof JsObject known)) {
            return Symbolic.UNKNOWN;
        }
        JsArray all = new JsArray(List.of());
        known.entries()
                .forEach((key, value) ->
                        all.add(key.equals(JsString.UNKNOWN_NAME) ? Symbolic.UNKNOWN : item.apply(key, value)));
        known.gaps().stream().limit(1).forEach(gap -> all.add(Symbolic.UNKNOWN));
        return all;
    }
}
