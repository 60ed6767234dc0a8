package topo.design.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.api.Shape;
import topo.api.survey.Traits;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A tool's response fields, chosen for one kind of reply, that leave an action of another kind almost nothing. */
final class StarvedResult implements Rule {
    private static final int FEW = 2;
    private static final int FIELDS_SHOWN = 8;

    @Override
    public Stream<Finding> check(Toolset design) {
        ResponseFields fields = new ResponseFields(design.api().schemas());
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            List<String> shared = tool.settings().shared().responseFields();
            for (Call action : tool.plainActions()) {
                List<String> kept = action.responseFields().stream()
                        .filter(shared::contains)
                        .toList();
                if (kept.isEmpty()
                        || kept.size() > FEW
                        || kept.size() * 2 > shared.size()
                        || !action.settings().responseFields().isEmpty()
                        || (action.risk() != Risk.READ && kept.stream().anyMatch(Traits::isId))) {
                    continue;
                }
                String holder = kept.get(0).substring(0, kept.get(0).lastIndexOf('.') + 1);
                JsonNode schema = fields.find(action.operation(), Prose.unstopped(holder))
                        .map(Shape::origin)
                        .orElseGet(
                                () -> action.operation().result().orElseThrow().schema());
                List<String> lost = fields.fields(schema).keySet().stream()
                        .filter(name -> !action.responseFields().contains(holder + name))
                        .toList();
                if (lost.size() > kept.size()) {
                    findings.add(new Finding(
                            "starved-result",
                            Severity.WARNING,
                            tool.placeOf(action),
                            "the tool's response_fields leave it only " + String.join(", ", kept) + ", without "
                                    + Prose.some(lost, FIELDS_SHOWN) + ".",
                            "Give the action response_fields of its own."));
                }
            }
        }
        return findings.stream();
    }
}
