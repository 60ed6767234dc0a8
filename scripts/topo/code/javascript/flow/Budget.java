package topo.code.javascript.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import topo.code.syntax.Node;

/**
 * Keeps tracing linear in the size of the code. A function or a loop that costs much and yields nothing for a library
 * is soon no longer followed, and there is a limit on all steps together.
 */
final class Budget {
    private static final int CHEAP_CALL = 150;
    private static final int WASTE_PER_FUNCTION = 2_000;
    private static final int WASTE_PER_LOOP = 20_000;
    private static final int STEPS_PER_CHARACTER = 4;
    private static final int LEAST_STEPS = 2_000_000;

    private final long limit;
    private final int patience;
    private final Map<Node, Long> wasted = new HashMap<>();
    private final Set<Node> rewarding = new HashSet<>();
    private long steps;
    private long rewards;

    /** A moment of the trace. */
    record Mark(long steps, long rewards) {}

    /** A thorough trace is of a small program, in which more helpers matter. */
    Budget(long characters, boolean thorough) {
        patience = thorough ? 50 : 1;
        limit = LEAST_STEPS + STEPS_PER_CHARACTER * characters;
    }

    void spend(int count) {
        steps += count;
    }

    void reward() {
        rewards++;
    }

    boolean isSpent() {
        return steps > limit;
    }

    /** Past this, not even the calls at the top of a module are followed. */
    boolean isOverdrawn() {
        return steps > 2 * limit;
    }

    Mark mark() {
        return new Mark(steps, rewards);
    }

    boolean allows(Node function) {
        return rewarding.contains(function) || wasted.getOrDefault(function, 0L) < (long) patience * WASTE_PER_FUNCTION;
    }

    /** Whether a loop that began at the mark may go round again. */
    boolean allowsMore(Mark start) {
        return !isSpent() && (rewards > start.rewards() || steps - start.steps() < (long) patience * WASTE_PER_LOOP);
    }

    /** Books a call that began at the mark, and tells whether it yielded anything. */
    boolean settle(Node function, Mark start) {
        boolean yielded = rewards > start.rewards();
        if (yielded) {
            rewarding.add(function);
        } else if (steps - start.steps() > CHEAP_CALL) {
            wasted.merge(function, Math.min(steps - start.steps(), WASTE_PER_FUNCTION / 2), Long::sum);
        }
        return yielded;
    }
}
