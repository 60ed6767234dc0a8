package topo.code.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/**
 * Gathers routes and mounts while an analyzer follows the functions that build routers.
 *
 * <p>Which function is the outermost is not known beforehand, so each is followed in a run of its own. A run counts
 * only if no later run passed through its function; else its routes would appear again without their prefix.
 *
 * @param <R> the language's type of router
 */
public final class Wiring<R> {
    private static final int STEPS_A_RUN = 400_000;
    private static final int STEPS_A_LINE = 25;
    private static final int DEEPEST = 60;

    private record Run(Node root, List<Runnable> effects) {}

    private final Collector found;
    private final Mounts<R> mounts = new Mounts<>();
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

    /** The routes at one path of a router, made once the run is known to count. */
    public void route(R router, PartialText path, Node code, Function<KnownPath, Stream<Route>> routes) {
        ifKept(() -> KnownPath.ofRoute(path, code, found).stream()
                .flatMap(routes)
                .forEach(route -> mounts.route(router, route)));
    }

    public void mount(R parent, PartialText prefix, Node code, R child, List<String> auth) {
        ifKept(() -> mounts.mount(parent, KnownPath.ofPrefix(prefix, code, found), child, auth));
    }

    /** A router's own prefix, which follows that of any mount. */
    public void prefix(R router, PartialText prefix, Node code) {
        ifKept(() -> mounts.prefix(router, KnownPath.ofPrefix(prefix, code, found)));
    }

    /** Lets a router stand where another does. Only the first place that a run gives it counts. */
    public void alias(R standIn, R router, List<String> auth) {
        ifKept(() -> {
            if (!mounts.isMounted(standIn)) {
                mounts.mount(router, KnownPath.EMPTY, standIn, auth);
            }
        });
    }

    public void guard(R router, List<String> auth) {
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
        mounts.routes(found).forEach(found::add);
    }

    /** A router's wrapper is entered anew for each nested group, but with a new function in between. */
    private boolean goesInCircles(Node function) {
        return Collections.frequency(stack, function) > 2
                && stack.stream()
                        .takeWhile(other -> !other.equals(function))
                        .allMatch(other -> Collections.frequency(stack, other) > 1);
    }
}
