package topo.source.code.javascript.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;

/** What lodash and its like do to the tables and settings that routes are made from. */
final class Utilities implements Library {
    private static final Pattern PACKAGES = Pattern.compile("(?:lodash(?:-es)?|underscore)(?:[./](\\w+)(?:\\.js)?)?");
    private static final Set<String> MERGERS = Set.of("deepmerge", "deep-extend", "merge-deep", "extend", "xtend");
    private static final int DEEPEST = 6;

    private final Flow flow;

    Utilities(Flow flow) {
        this.flow = flow;
    }

    @Override
    public Optional<Value> call(Call call) {
        if (!(call.callee() instanceof Term callee) || callee.module().isEmpty()) {
            return Optional.empty();
        }
        if (callee.module().startsWith("deep-freeze")) {
            return Optional.of(call.argument(0));
        }
        Matcher from = PACKAGES.matcher(callee.module());
        String name = MERGERS.contains(callee.module())
                ? "merge"
                : from.matches() ? Objects.requireNonNullElse(from.group(1), callee.name()) : "";
        Value first = call.argument(0);
        return Optional.ofNullable(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "foreach", "each", "forown", "forin", "map" -> first.isKnown() ? loop(first, call) : null;
                    case "merge" ->
                        into(
                                callee.module().equals("deepmerge")
                                                || callee.module().equals("xtend")
                                        ? Term.UNKNOWN
                                        : first,
                                merged(call.arguments(), DEEPEST));
                    case "assign", "extend", "assignin" -> into(first, merged(call.arguments(), 0));
                    case "defaults", "defaultsdeep" -> {
                        List<Value> weakestFirst = new ArrayList<>(call.arguments());
                        Collections.reverse(weakestFirst);
                        yield into(first, merged(weakestFirst, DEEPEST));
                    }
                    case "clone", "clonedeep" -> first instanceof Items ? first : merged(List.of(first), DEEPEST);
                    case "once", "memoize" -> first;
                    case "keys" -> Globals.keys(first);
                    case "values" -> Globals.listed(first, (key, value) -> value);
                    case "entries", "topairs" -> Globals.pairs(first);
                    case "flatten", "flattendeep", "compact", "castarray" -> new Items(first.flat());
                    default -> null;
                });
    }

    private Value loop(Value source, Call call) {
        List<Value> results = new ArrayList<>();
        Map<String, Value> rows = new LinkedHashMap<>(source.entries());
        if (source instanceof Items) {
            Items.of(source).forEach(item -> rows.put(String.valueOf(rows.size()), item));
        }
        Budget.Mark start = flow.budget().mark();
        rows.forEach((key, value) -> results.add(
                flow.budget().allowsMore(start)
                        ? flow.invoke(call.argument(1), List.of(value, Text.of(key)), call)
                        : Term.UNKNOWN));
        return new Items(results);
    }

    private Value merged(List<Value> sources, int depth) {
        Bag all = new Bag();
        all.open();
        for (Value source : sources) {
            source.entries().forEach((key, value) -> {
                flow.budget().spend(1);
                boolean nested = depth > 0 && isPlain(value) && isPlain(all.get(key));
                all.assign(key, nested ? merged(List.of(all.get(key), value), depth - 1) : value);
            });
        }
        return all.keys().isEmpty() ? Term.UNKNOWN : all;
    }

    private static Value into(Value target, Value merged) {
        if (target instanceof Bag bag) {
            bag.putAll(merged);
            return bag;
        }
        return merged;
    }

    private static boolean isPlain(Value value) {
        return value.getClass() == Bag.class;
    }
}
