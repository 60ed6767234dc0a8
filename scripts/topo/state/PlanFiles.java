package topo.state;

import java.nio.file.Files;
import java.nio.file.Path;
import topo.base.TextFiles;

/** Where a design's output files go, and which design the plan on disk was made from. */
public record PlanFiles(Path root, String serverName) {
    private static final String MARK = "<!-- mcp-topo: ";

    public static PlanFiles of(Path root, State state) {
        return new PlanFiles(root, ServerName.safe(state.serverName()));
    }

    /** As the state file keeps it: relative to the root. */
    public String planPath() {
        return "plans/mcp-" + serverName + ".md";
    }

    public Path plan() {
        return root.resolve(planPath());
    }

    public Path tools() {
        return plan().resolveSibling("mcp-" + serverName + ".tools.json");
    }

    public Path bindings() {
        return plan().resolveSibling("mcp-" + serverName + ".bindings.json");
    }

    public Path cases() {
        return plan().resolveSibling("mcp-" + serverName + ".cases.json");
    }

    /** The line by which a plan says what it was made from. */
    public static String mark(State state, boolean draft) {
        return MARK + (draft ? "draft" : "design " + Approval.digest(state)) + " -->";
    }

    /** Whether a plan is there that a draft must not replace. */
    public boolean holdsFinishedPlan() {
        return Files.isRegularFile(plan()) && !TextFiles.read(plan()).contains("\n" + MARK + "draft -->\n");
    }

    /** A plan without a mark counts for a state without a digest: both are in the older format. */
    public boolean isCurrent(State state) {
        if (!Files.isRegularFile(plan())) {
            return false;
        }
        String text = TextFiles.read(plan());
        return text.contains("\n" + MARK)
                ? text.contains(mark(state, false)) && !state.planPath().isEmpty()
                : Approval.given(state).isEmpty();
    }
}
