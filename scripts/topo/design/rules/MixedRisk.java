package topo.design.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Call;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Reads, writes or destructive calls in one tool, so that a user cannot permit the one without the other. */
final class MixedRisk implements Rule {
    private static final String HINT =
            "Clients grant permission by tool: split it, correct an effect_type that is wrong, or record"
                    + " tool.mixed_risk_reason.";

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            Map<Risk, List<String>> byRisk = new LinkedHashMap<>();
            tool.actions()
                    .forEach(action -> byRisk.computeIfAbsent(action.risk(), key -> new ArrayList<>())
                            .add(action instanceof Call call ? call.capability().id() : action.name()));
            List<String> parts = new ArrayList<>();
            byRisk.forEach((risk, ids) -> parts.add(risk.label() + " (" + String.join(", ", ids) + ")"));
            String message = "it mixes " + String.join(" and ", parts) + ".";
            if (byRisk.size() > 1) {
                findings.add(
                        tool.settings().mixedRiskReason().isBlank()
                                ? new Finding("mixed-risk", Severity.ERROR, tool.name(), message, HINT)
                                : new Finding(
                                        "mixed-risk",
                                        Severity.NOTE,
                                        tool.name(),
                                        message,
                                        "A reason is recorded."
                                                + (byRisk.containsKey(Risk.READ)
                                                        ? " Anthropic's directory still refuses a tool that reads and"
                                                                + " writes."
                                                        : "")));
            }
        }
        return findings.stream();
    }
}
