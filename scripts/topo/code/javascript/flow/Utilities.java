package topo.code.javascript.flow;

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
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;

/** What lodash and its like do to the tables and settings that routes are made from. */
final class Utilities implements Library {
    private static final Pattern PACKAGES = Pattern.compile("(?:lodash(?:-es)?|underscore)(?:[./](\\w+)(?:\\.js)?)?");
    private static final Set<String> MERGERS = Set.of("deepmerge", "deep-extend", "merge-deep", "extend", "xtend");
    private static final Pattern VERSION = Pattern.compile("v?(\\d{1,9})\\.");
    private static final int DEEPEST = 6;

    private final JsInterpreter flow;

    Utilities(JsInterpreter flow) {
        this.flow = flow;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (!(call.callee() instanceof Symbolic callee) || callee.module().isEmpty()) {
            return Optional.empty();
        }
        if (callee.module().startsWith("deep-freeze")) {
            return Optional.of(call.argument(0));
        }
        if (callee.module().matches("semver(/.*)?")) {
            return versionPart(callee.module() + "/" + callee.name(), call.argument(0));
        }
        Matcher from = PACKAGES.matcher(callee.module());
        String name = MERGERS.contains(callee.module())
                ? "merge"
                : from.matches() ? Objects.requireNonNullElse(from.group(1), callee.name()) : "";
        JsValue first = call.argument(0);
        return Optional.ofNullable(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "foreach", "each", "forown", "forin", "map" -> first.isKnown() ? loop(first, call) : null;
                    case "merge" ->
                        into(
                                callee.module().equals("deepmerge")
                                                || callee.module().equals("xtend")
                                        ? Symbolic.UNKNOWN
                                        : first,
                                merged(call.arguments(), DEEPEST));
                    case "assign", "extend", "assignin" -> into(first, merged(call.arguments(), 0));
                    case "defaults", "defaultsdeep" -> {
                        List<JsValue> weakestFirst = new ArrayList<>(call.arguments());
                        Collections.reverse(weakestFirst);
                        yield into(first, merged(weakestFirst, DEEPEST));
                    }
                    case "clone", "clonedeep" -> first instanceof JsArray ? first : merged(List.of(first), DEEPEST);
                    case "once", "memoize" -> first;
                    case "keys" -> Globals.keys(first);
                    case "values" -> Globals.listed(first, (key, value) -> value);
                    case "entries", "topairs" -> Globals.pairs(first);
                    case "flatten", "flattendeep", "compact", "castarray" -> new JsArray(first.flat());
                    default -> null;
                });
    }

    /** An API is often versioned by its package's major version. */
    private static Optional<JsValue> versionPart(String function, JsValue version) {
        return version.string()
                .filter(text -> function.matches(".*/major/?"))
                .map(VERSION::matcher)
                .filter(Matcher::lookingAt)
                .map(match -> Scalar.of(Integer.parseInt(match.group(1))));
    }

    private JsValue loop(JsValue source, JsCall call) {
        List<JsValue> results = new ArrayList<>();
        Map<String, JsValue> rows = new LinkedHashMap<>(source.entries());
        if (source instanceof JsArray) {
            JsArray.of(source).forEach(item -> rows.put(String.valueOf(rows.size()), item));
        }
        Budget.Mark start = flow.budget().mark();
        rows.forEach((key, value) -> results.add(
                flow.budget().allowsMore(start)
                        ? flow.invoke(call.argument(1), List.of(value, JsString.of(key)), call)
                        : Symbolic.UNKNOWN));
        return new JsArray(results);
    }

    private JsValue merged(List<JsValue> sources, int depth) {
        JsObject all = new JsObject();
        all.open();
        for (JsValue source : sources) {
            source.entries().forEach((key, value) -> {
                flow.budget().spend(1);
                boolean nested = depth > 0 && isPlain(value) && isPlain(all.get(key));
                all.assign(key, nested ? merged(List.of(all.get(key), value), depth - 1) : value);
            });
        }
        return all.keys().isEmpty() ? Symbolic.UNKNOWN : all;
    }

    private static JsValue into(JsValue target, JsValue merged) {
        if (target instanceof JsObject bag) {
            bag.putAll(merged);
            return bag;
        }
        return merged;
    }

    private static boolean isPlain(JsValue value) {
        return value.getClass() == JsObject.class;
    }
}
