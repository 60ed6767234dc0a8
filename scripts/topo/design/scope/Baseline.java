package topo.design.scope;

import java.util.List;
import java.util.Set;
import topo.api.survey.Survey;
import topo.design.Workspace;
import topo.state.Capability;
import topo.state.State;
import topo.tools.Call;
import topo.tools.Compiler;
import topo.tools.Tool;
import topo.tools.Toolset;

/** What a trial measures a design against: a tool for each endpoint of the whole API, which trims no reply. */
public final class Baseline {
    private Baseline() {}

    public static Toolset of(Workspace workspace) {
        State state = workspace.read();
        Survey survey = workspace.unchangedApi(state).survey();
        Numbering numbering = Numbering.of(survey, state, workspace.root());
        List<Capability> all =
                survey.profiles().stream().map(numbering::capability).toList();
        // The state is never written, and the compiler takes only what is in its scope.
        state.scope().store(Set.of(), all);
        Toolset plain = new Compiler(survey, state).onePerEndpoint(all);
        return new Toolset(
                state,
                plain.api(),
                plain.credentials(),
                plain.tools().stream().map(Baseline::untrimmed).toList());
    }

    private static Tool untrimmed(Tool tool) {
        Call one = tool.plainActions().get(0);
        Call whole = new Call(
                one.name(),
                one.capability(),
                one.profile(),
                one.effect(),
                one.bindings(),
                List.of(),
                false,
                one.settings());
        return new Tool(tool.name(), tool.category(), List.of(whole), tool.inputSchema());
    }
}
