package topo.source.code.javascript.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Handle;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Link;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Regex;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.syntax.SourceFile;

/** What the language itself gives: {@code require}, {@code Object}, promises, and the methods of functions. */
final class Globals implements Library {
    private final Flow flow;

    Globals(Flow flow) {
        this.flow = flow;
    }

    static Value keys(Value object) {
        return listed(object, (key, value) -> Text.of(key));
    }

    static Value pairs(Value object) {
        return listed(object, (key, value) -> new Items(List.of(Text.of(key), value)));
    }

    @Override
    public Optional<Value> call(Call call) {
        Value first = call.argument(0);
        if (call.receiver() instanceof Closure function && !call.name().equals("then")) {
            return ofFunction(function, call);
        }
        if (call.callee() instanceof Term callee && borrowed(callee, call).isPresent()) {
            return borrowed(callee, call).map(flow.calls()::dispatch);
        }
        if (call.receiver() instanceof Table table) {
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
    private static Optional<Call> borrowed(Term callee, Call call) {
        boolean bound = callee.isCall() && callee.name().equals("bind");
        if (!bound && !callee.name().equals("call") && !callee.name().equals("apply")) {
            return Optional.empty();
        }
        List<Value> given = Stream.concat(callee.arguments().stream(), call.arguments().stream())
                .toList();
        Value arguments = callee.name().equals("apply") ? call.argument(1) : Bindings.tail(given, 1);
        Term method = callee.parent();
        return Optional.of(Items.at(given, 0))
                .filter(Handle.class::isInstance)
                .map(self -> new Call(method, self, method.name(), Items.of(arguments), call.node(), call.scope()));
    }

    private static @Nullable Value global(Call call) {
        if (!(call.callee() instanceof Term term) || !term.module().isEmpty()) {
            return null;
        }
        Value first = call.argument(0);
        String owner = term.parent().name();
        return switch (owner.isEmpty() ? term.name() : owner + "." + term.name()) {
            case "Object.keys" -> keys(first);
            case "Object.values" -> listed(first, (key, value) -> value);
            case "Object.entries" -> pairs(first);
            case "Object.freeze", "Object.seal", "Promise.all", "Promise.resolve" -> first;
            case "Array.from", "Set" ->
                first instanceof Items && call.arguments().size() == 1 ? first : null;
            case "Object.assign" -> {
                if (first instanceof Bag target) {
                    call.argumentsFrom(1).forEach(target::putAll);
                }
                yield first;
            }
            case "Object.fromEntries" -> first instanceof Items ? filled(new Bag(), first) : null;
            case "Map" -> filled(new Table(), first);
            case "Object.getOwnPropertyNames" -> keys(first);
            case "Array.isArray" -> first instanceof Term ? null : Scalar.of(first instanceof Items);
            case "String" -> Text.of(first);
            case "decodeURIComponent", "decodeURI" ->
                first.string().flatMap(Strings::decoded).orElse(null);
            case "Boolean" -> Scalar.of(first.truth());
            case "RegExp" ->
                first.string().map(pattern -> new Regex(pattern, "")).orElse(null);
            default -> null;
        };
    }

    private static Bag filled(Bag object, Value pairs) {
        Items.of(pairs).forEach(pair -> object.put(Text.of(pair.get("0")).text(), pair.get("1")));
        return object;
    }

    /** What {@code new Promise} is resolved with, if its function does that at once. */
    private @Nullable Value promised(Value executor, Call call) {
        if (!(executor instanceof Closure)) {
            return null;
        }
        Term resolve = Term.imported("resolve");
        return flow.watch(() -> flow.invoke(executor, List.of(resolve, Term.UNKNOWN), call)).stream()
                .filter(made -> made.module().equals(resolve.module()))
                .map(made -> made.argument(0))
                .reduce(Value::either)
                .filter(Bag.class::isInstance)
                .orElse(null);
    }

    private Value require(Call call) {
        SourceFile from = call.node().file();
        Optional<String> specifier = call.argument(0).string();
        if (specifier.isEmpty()) {
            return Term.named("require", call.node()).called(call.arguments(), call.node());
        }
        Link exports = new Link(() -> flow.modules().require(from, specifier.get()));
        boolean late =
                call.node().parent().is("variable_declarator") && flow.modules().isLoading(from, specifier.get());
        return late ? exports : Link.follow(exports);
    }

    private Optional<Value> ofFunction(Closure function, Call call) {
        return switch (call.name()) {
            case "bind" -> Optional.of(function.boundTo(call.argument(0)));
            case "call" -> Optional.of(flow.invoke(function.boundTo(call.argument(0)), call.argumentsFrom(1), call));
            case "apply" ->
                Optional.of(flow.invoke(function.boundTo(call.argument(0)), Items.of(call.argument(1)), call));
            default -> Optional.empty();
        };
    }

    static Value listed(Value object, BiFunction<String, Value, Value> item) {
        return object instanceof Bag
                ? new Items(object.entries().entrySet().stream()
                        .map(entry -> entry.getKey().contains(Text.HOLE)
                                ? Term.UNKNOWN
                                : item.apply(entry.getKey(), entry.getValue()))
                        .toList())
                : Term.UNKNOWN;
    }
}
