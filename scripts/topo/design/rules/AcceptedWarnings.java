package topo.design.rules;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;

/** The warnings that the designer lets stand, each with a reason, by {@code rule:subject}. */
record AcceptedWarnings(Map<String, String> reasons) {
    /** An accepted finding becomes a note. Accepting for a tool accepts for each of its actions. */
    Finding applyTo(Finding finding) {
        // An example's reply is judged by the source, which may be the one that is wrong.
        boolean acceptable =
                finding.severity() == Severity.WARNING || finding.rule().equals(UnlikelyReply.NAME);
        return reasons.entrySet().stream()
                .filter(entry -> acceptable && !entry.getValue().isBlank() && covers(entry.getKey(), finding))
                .findFirst()
                .map(entry -> new Finding(
                        finding.rule(),
                        Severity.NOTE,
                        finding.subject(),
                        finding.message() + " Accepted: " + Prose.stopped(entry.getValue()),
                        ""))
                .orElse(finding);
    }

    /** The acceptances that change nothing. */
    Stream<Finding> idle(List<Finding> findings) {
        return reasons.keySet().stream()
                .filter(key -> findings.stream()
                        .noneMatch(finding ->
                                covers(key, finding) && !applyTo(finding).equals(finding)))
                .map(key -> new Finding(
                        "unused-setting",
                        Severity.WARNING,
                        "server",
                        "server.accepted has " + key + ", which is no warning of this design.",
                        "Take it out, or write it as rule:subject, with a reason."));
    }

    private static boolean covers(String key, Finding finding) {
        return (finding.rule() + ":" + finding.subject() + ".").startsWith(key + ".");
    }
}
