package topo.code.servers.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Fields;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;

/** The standard functions with which lists and schemas are commonly put together. */
final class Builtins {
    /** These give their argument back, as far as a schema is concerned. */
    private static final Pattern WRAPPERS =
            Pattern.compile("freeze|resolve|structuredClone|str|list|tuple|sorted|deepcopy"
                    + "|string|RawMessage|new|Bool|(To)?(Bool)?Ptr|To");

    private final Evaluator evaluator;

    Builtins(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The fields of {@code z.object({…}).shape}, so that they can be spread; any other value as it is. */
    static Value shape(Value value) {
        if (!value.isCall("shape")) {
            return value;
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        for (Value step = value.receiver();
                step.item(0) instanceof Fields more && !more.open();
                step = step.receiver()) {
            if (!step.isCall("object", "strictObject", "looseObject", "extend")) {
                break;
            }
            more.fields().forEach(fields::putIfAbsent);
            if (!step.isCall("extend")) {
                return new Fields(fields, false);
            }
        }
        return value;
    }

    /** A method of a list, an object or a text of the project. */
    Value method(Value owner, String name, Value arguments, Node at) {
        if (owner instanceof Items) {
            return ofList(owner, name, arguments, at);
        }
        if (owner instanceof Fields) {
            return ofObject(owner, name, at);
        }
        return switch (owner.isText() ? name : "") {
            case "toString", "name", "trim", "strip", "stripIndent" ->
                Value.of(owner.text().strip());
            case "toLowerCase", "lower" -> Value.of(owner.text().toLowerCase(Locale.ROOT));
            default -> new Unknown(at);
        };
    }

    /** A library's function; one that is not known here stays a call. */
    Value function(Call call) {
        String name = call.receiver().name() + "." + call.name();
        if (WRAPPERS.matcher(call.name()).matches() && call.items().size() == 1) {
            boolean isType = call.item(0) instanceof Code;
            boolean isZod = call.isCall("string", "tuple") && call.receiver().exists();
            return isType || isZod ? call : call.item(0);
        }
        return switch (name) {
            case "List.of", "Set.of", "Arrays.asList", "Collections.singletonList", "Collections.emptyList" ->
                new Items(call.items(), false);
            case ".ArrayList" -> Changes.joined(Value.ABSENT, call.item(0), true);
            case ".append" ->
                Changes.joined(
                        call.item(0), new Items(call.items().stream().skip(1).toList(), call.open()), true);
            case "Map.of", "Collections.emptyMap", ".HashMap", ".LinkedHashMap" -> pairs(call);
            case ".dict" ->
                new Fields(call.fields(), call.open() || !call.items().isEmpty());
            case "Object.values", "Object.keys", "Object.entries" ->
                call.item(0) instanceof Fields
                        ? ofObject(call.item(0), call.name(), call.at())
                        : new Unknown(call.at());
            case "fmt.Sprintf", "String.format" -> formatted(call);
            default -> call;
        };
    }

    private Value ofList(Value list, String name, Value arguments, Node at) {
        return switch (name) {
            case "map", "flatMap" -> {
                List<Value> mapped = list.items().stream()
                        .map(item -> evaluator.invoke(arguments.item(0), List.of(item)))
                        .toList();
                yield name.equals("map") ? new Items(mapped, list.open()) : flat(mapped, list.open());
            }
            case "filter" -> new Items(list.items(), true);
            case "flat" -> flat(list.items(), list.open());
            case "concat" -> Changes.joined(list, flat(arguments.items(), arguments.open()), true);
            case "sort", "toSorted", "copy" -> list;
            default -> new Unknown(at);
        };
    }

    private static Value flat(List<Value> parts, boolean open) {
        Value all = new Items(List.of(), open);
        for (Value part : parts) {
            all = Changes.joined(all, part instanceof Items ? part : new Items(List.of(part), false), true);
        }
        return all;
    }

    static Value ofObject(Value object, String name, Node at) {
        List<Value> items = new ArrayList<>();
        object.fields()
                .forEach((key, value) -> items.add(
                        switch (name) {
                            case "keys" -> Value.of(key);
                            case "values" -> value;
                            default -> new Items(List.of(Value.of(key), value), false);
                        }));
        if (object.open()) {
            items.add(new Unknown(at));
        }
        return name.matches("keys|values|entries|items") ? new Items(items, object.open()) : new Unknown(at);
    }

    private static Value pairs(Call call) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < call.items().size(); i += 2) {
            if (!call.item(i).isText()) {
                return new Unknown(call.at());
            }
            fields.put(call.item(i).text(), call.item(i + 1));
        }
        return new Fields(fields, false);
    }

    private static Value formatted(Call call) {
        List<Value> parts = new ArrayList<>();
        String[] pieces = call.item(0).text().split("%[sdv]", -1);
        for (int i = 0; i < pieces.length; i++) {
            parts.addAll(List.of(i == 0 ? Value.of("") : call.item(i), Value.of(pieces[i])));
        }
        return call.item(0).isText() ? Literals.joined(parts, call.at()) : new Unknown(call.at());
    }
}
