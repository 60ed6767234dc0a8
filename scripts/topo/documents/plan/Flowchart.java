package topo.documents.plan;

import java.util.ArrayList;
import java.util.List;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Tasks and tools as a Mermaid flowchart, kept within what Mermaid will draw. */
final class Flowchart {
    private static final int MOST_TOOLS = 40;
    private static final int LABEL = 70;

    private Flowchart() {}

    static String mermaid(Toolset surface) {
        List<Tool> tools = surface.tools().stream().limit(MOST_TOOLS).toList();
        List<String> tasks = surface.servedTasks();
        List<String> lines = new ArrayList<>(List.of("flowchart LR"));
        for (int i = 0; i < tasks.size(); i++) {
            lines.add("  task" + i + "([\"" + label(tasks.get(i)) + "\"])");
        }
        for (int i = 0; i < tools.size(); i++) {
            Tool tool = tools.get(i);
            lines.add("  tool" + i + "[\"" + tool.name() + "<br>"
                    + Prose.count(tool.calls().size(), "endpoint") + "\"]:::"
                    + tool.risk().label());
            for (String task : tool.category().tasks()) {
                lines.add("  task" + tasks.indexOf(task) + " --> tool" + i);
            }
        }
        if (tools.size() < surface.tools().size()) {
            lines.add("  rest[\"and " + Prose.count(surface.tools().size() - tools.size(), "more tool") + "\"]");
        }
        lines.add("  classDef read fill:#d7f0dd,stroke:#23753a,color:#111");
        lines.add("  classDef write fill:#fdeec2,stroke:#9a6700,color:#111");
        lines.add("  classDef destructive fill:#fbd9d7,stroke:#b42318,color:#111");
        return Markdown.block("mermaid", String.join("\n", lines));
    }

    private static String label(String text) {
        return Markdown.mermaid(Prose.cut(Prose.oneLine(text), LABEL));
    }
}
