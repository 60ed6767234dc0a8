package topo.verify.trial;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.base.text.Prose;
import topo.state.State;
import topo.tools.measure.Tokens;
import topo.verify.trial.TrialLog.Entry;

/**
 * What a trial has cost so far.
 *
 * @param tasks by their text, in the order of first use. What was booked to no task is under ""
 * @param liveCalls how many calls were made with the API's address. The others ran on examples
 * @param outdated whether some of it was measured on a design that has changed since
 * @param damagedLines how many lines of the log could not be read, and are not counted
 */
public record TrialReport(Cost total, Map<String, Cost> tasks, int liveCalls, boolean outdated, int damagedLines) {
    /** The trial of the design, if a call has been made. */
    public static Optional<TrialReport> ofDesign(Path root, State state) {
        return Optional.of(of(new TrialLog(root, false), state, "")).filter(TrialReport::hasCalls);
    }

    /** The trial of one tool per endpoint, if a call has been made. */
    public static Optional<TrialReport> ofBaseline(Path root, State state) {
        return Optional.of(of(new TrialLog(root, true), state, "")).filter(TrialReport::hasCalls);
    }

    /** Of one task, or for "" of all. */
    public static TrialReport of(TrialLog log, State state, String task) {
        List<Optional<Entry>> lines = log.read();
        List<Entry> entries = lines.stream()
                .flatMap(Optional::stream)
                .filter(entry -> task.isBlank() || entry.task().equals(Prose.oneLine(task)))
                .toList();
        Map<String, Cost> tasks = new LinkedHashMap<>();
        entries.forEach(entry -> tasks.merge(entry.task(), entry.cost(), Cost::plus));
        String version = log.version(state);
        return new TrialReport(
                tasks.values().stream().reduce(Cost.NONE, Cost::plus),
                tasks,
                (int) entries.stream().filter(Entry::live).count(),
                entries.stream().anyMatch(entry -> !entry.design().equals(version)),
                (int) lines.stream().filter(Optional::isEmpty).count());
    }

    /** Whether every call was made with the API's address. */
    public boolean isLive() {
        return hasCalls() && liveCalls == total.calls();
    }

    public ObjectNode toJson() {
        ObjectNode json = total.toJson();
        ArrayNode list = json.putArray("tasks");
        tasks.forEach((task, cost) -> list.addObject().put("task", task).setAll(cost.toJson()));
        return json.put("live_calls", liveCalls)
                .put("outdated", outdated)
                .put("damaged_lines", damagedLines)
                .put("tokenizer", Tokens.TOKENIZER);
    }

    public String text() {
        List<String> lines = new ArrayList<>(List.of(total.text() + ", by " + Tokens.TOKENIZER + "."));
        tasks.forEach((task, cost) -> lines.add("- " + (task.isEmpty() ? "No task" : task) + ": " + cost.text()));
        if (hasCalls() && !isLive()) {
            lines.add((liveCalls == 0 ? "Every call" : Prose.count(total.calls() - liveCalls, "call"))
                    + " ran on examples, so its result is not the API's, in content or in size.");
        }
        if (outdated) {
            lines.add(Trial.OUTDATED);
        }
        if (damagedLines > 0) {
            lines.add("Not counted: " + Prose.count(damagedLines, "damaged line") + " of the log.");
        }
        return String.join("\n", lines);
    }

    private boolean hasCalls() {
        return total.calls() > 0;
    }
}
