package topo.code.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/**
 * Gathers routes and mounts while an analyzer follows the functions that build routers.
 *
 * <p>Which function is the outermost is not known beforehand, so each is followed in a run of its own. A run counts
 * only if no later run passed through its function; else its routes would appear again without their prefix.
 *
 * <p>Paths come as the framework writes them and may hold a {@link Strings#GAP}. A gap at the start is a base path
 * chosen at deployment: it is reported, and the routes are listed without it. Any other gap leaves the routes out.
 */
public final class Wiring {
    private static final int STEPS_A_RUN = 400_000;
    private static final int STEPS_A_LINE = 25;
    private static final int DEEPEST = 60;
    private static final Pattern BASE = Pattern.compile("^(?:/?\0)+");

    private static final Pattern CONSTRAINT = Pattern.compile("(\\{\\w+):[^{}/]*}");

    private record Run(Node root, List<Runnable> effects) {}

    private final Collector found;
    private final Mounts<Object> mounts = new Mounts<>();
    private final List<Run> runs = new ArrayList<>();
    private final Map<Node, Integer> lastRunThrough = new HashMap<>();
    private final Deque<Node> stack = new ArrayDeque<>();
    private long stepsInAll;
    private int steps;

    /** The work allowed grows with the size of the files. */
    public Wiring(Collector found, List<SourceFile> files) {
        this.found = found;
        this.stepsInAll = 2L * STEPS_A_RUN
                + STEPS_A_LINE * files.stream().mapToLong(SourceFile::lines).sum();
    }

    /** Follows a function from outside, unless a run has passed through it. */
    public void run(Node function, Runnable follow) {
        if (wasEntered(function)) {
            return;
        }
        runs.add(new Run(function, new ArrayList<>()));
        stack.clear();
        steps = STEPS_A_RUN;
        found.guarded(function.file().path(), follow);
        if (steps < 0 || stepsInAll < 0) {
            unresolved("the routes of code that is too long to follow to its end", function);
        }
    }

    public boolean wasEntered(Node function) {
        return lastRunThrough.containsKey(function);
    }

    /** The result of a function's body; empty for endless recursion. */
    public <T> Optional<T> enter(Node function, Supplier<T> body) {
        if (stack.size() >= DEEPEST || goesInCircles(function)) {
            return Optional.empty();
        }
        lastRunThrough.put(function, runs.size() - 1);
        stack.push(function);
        T result = body.get();
        stack.pop();
        return Optional.of(result);
    }

    /** Counts one step of work; false once too many are taken. */
    public boolean step() {
        return --steps >= 0 && --stepsInAll >= 0;
    }

    /** The routes at one path of a router, made from the normal path once the run is known to count. */
    public void route(Object router, String written, Node code, BiConsumer<String, Consumer<Route>> routes) {
        String path = unconstrained(written);
        ifKept(() -> {
            String known = BASE.matcher(path).replaceFirst("");
            if (!Strings.isWhole(path) && (known.length() < 2 || path.startsWith("/") || !Strings.isWhole(known))) {
                found.unresolved("the path of a route", code);
                return;
            }
            if (!Strings.isWhole(path)) {
                found.unresolved("the start of a route's path, which is listed without it", code);
            }
            routes.accept(RoutePaths.normalize(known), route -> mounts.route(router, route));
        });
    }

    public void mount(Object parent, String prefix, Node code, Object child, List<String> auth) {
        ifKept(() -> mounts.mount(parent, known(prefix, code), child, auth));
    }

    /** A router's own prefix, which follows that of any mount. */
    public void prefix(Object router, String prefix, Node code) {
        ifKept(() -> mounts.prefix(router, known(prefix, code)));
    }

    /** Lets a router stand where another does. Only the first place that a run gives it counts. */
    public void alias(Object standIn, Object router, List<String> auth) {
        ifKept(() -> {
            if (!mounts.isMounted(standIn)) {
                mounts.mount(router, "", standIn, auth);
            }
        });
    }

    public void guard(Object router, List<String> auth) {
        ifKept(() -> mounts.guard(router, auth));
    }

    public void unresolved(String what, Node code) {
        ifKept(() -> found.unresolved(what, code));
    }

    /** Puts off an effect of the present run until the run is known to count. */
    private void ifKept(Runnable effect) {
        runs.get(runs.size() - 1).effects().add(effect);
    }

    /** Adds what the runs that count have found. */
    public void emit() {
        for (int at = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            if (lastRunThrough.getOrDefault(run.root(), at) == at) {
                run.effects().forEach(effect -> found.guarded(run.root().file().path(), effect));
            }
        }
        Collector all = new Collector();
        mounts.emit(all);
        all.warnings().forEach(found::warn);
        all.routes().stream().filter(route -> Strings.isWhole(route.path())).forEach(found::add);
    }

    /** What a variable must match may be unknown without harm. */
    private static String unconstrained(String path) {
        return CONSTRAINT.matcher(path).replaceAll("$1}");
    }

    private String known(String written, Node code) {
        String prefix = unconstrained(written);
        String known = BASE.matcher(prefix).replaceFirst("");
        if (!Strings.isWhole(prefix)) {
            found.unresolved(
                    Strings.isWhole(known)
                            ? "the start of a prefix, whose routes are listed without it"
                            : "a prefix, whose routes are left out",
                    code);
        }
        return RoutePaths.normalize(known);
    }

    /** A router's wrapper is entered anew for each nested group, but with a new function in between. */
    private boolean goesInCircles(Node function) {
        return Collections.frequency(stack, function) > 2
                && stack.stream()
                        .takeWhile(other -> !other.equals(function))
                        .allMatch(other -> Collections.frequency(stack, other) > 1);
    }
}
