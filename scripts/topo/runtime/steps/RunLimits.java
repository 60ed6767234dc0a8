package topo.runtime.steps;

import java.time.Duration;
import topo.base.jq.Jq;

/** What one call of a recipe may take: in requests, in time, and in time for one expression. */
public record RunLimits(int requests, Duration time, Duration expression) {
    public static final RunLimits USUAL = new RunLimits(200, Duration.ofSeconds(60), Jq.USUAL_LIMIT);
}
