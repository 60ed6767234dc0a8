package topo.verify.cases;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * How a server did on the cases.
 *
 * @param warnings the finer rules that it breaks. A strict check has them among the failed
 * @param notRun how many cases were left after a stop
 */
public record CaseReport(int passed, List<Miss> failed, List<Miss> warnings, int notRun, List<String> notCovered) {
    /** A case, and the first way in which the server differs from it. */
    public record Miss(Case expected, String difference) {
        private String text() {
            String action = expected.action().equals(expected.tool()) ? "" : " " + expected.action();
            return expected.tool() + action + ", " + expected.name() + ": " + Prose.stopped(difference);
        }
    }

    public boolean ok() {
        return failed.isEmpty();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("passed", passed);
        json.set("failed", listed(failed));
        json.set("warnings", listed(warnings));
        return json.put("not_run", notRun).set("not_covered", Json.array(notCovered));
    }

    public String text() {
        List<String> lines = new ArrayList<>();
        lines.add((ok() ? "CASES PASS: " : "CASES FAIL: ") + passed + " passed, " + failed.size() + " failed"
                + (warnings.isEmpty() ? "" : ", " + warnings.size() + " would fail with --strict")
                + (notRun == 0 ? "" : ", " + notRun + " not run") + ".");
        failed.forEach(miss -> lines.add("FAILED " + miss.text()));
        warnings.forEach(miss -> lines.add("WARNING " + miss.text()));
        notCovered.forEach(what -> lines.add("Not covered: " + what));
        return String.join("\n", lines.stream().map(Prose::oneLine).toList());
    }

    private static ArrayNode listed(List<Miss> misses) {
        ArrayNode list = Json.array();
        misses.forEach(miss -> list.addObject()
                .put("tool", miss.expected().tool())
                .put("action", miss.expected().action())
                .put("case", miss.expected().name())
                .put("difference", miss.difference()));
        return list;
    }
}
