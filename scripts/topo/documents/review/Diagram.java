package topo.documents.review;

import java.util.ArrayList;
import java.util.List;
import topo.base.template.View;
import topo.base.text.Prose;
import topo.tools.Action;
import topo.tools.Recipe;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Places the boxes of the page's picture: tasks, tools, and their actions. The browser fits each label to its box. */
final class Diagram {
    private static final int TOP = 34;
    private static final int LINE = 19;
    private static final int GAP = 14;
    private static final int BOX = 46;
    private static final int TASK_CHARACTERS = 24;
    private static final int TASK_LINES = 4;

    private Diagram() {}

    static View of(Toolset design) {
        List<String> tasks = design.servedTasks();
        List<View> tools = new ArrayList<>();
        List<Integer> middles = new ArrayList<>();
        int y = TOP;
        for (Tool tool : design.tools()) {
            int height = Math.max(BOX, tool.actions().size() * LINE + LINE / 2);
            middles.add(y + height / 2);
            tools.add(box(y + height / 2, height)
                    .list("lines", tool.actions().stream().map(Diagram::label).toList())
                    .with("name", tool.name())
                    .with("title", tool.title())
                    .with("risk", tool.risk().label())
                    .with("box_top", y + (height - BOX) / 2));
            y += height + GAP;
        }
        int span = Math.max(y - TOP, tasks.size() * (TASK_LINES * LINE + 2 * GAP));
        List<View> boxes = new ArrayList<>();
        List<View> links = new ArrayList<>();
        for (String task : tasks) {
            int middle = TOP + span * (2 * boxes.size() + 1) / (2 * tasks.size());
            int lines = Math.min(TASK_LINES, task.length() / TASK_CHARACTERS + 1);
            boxes.add(box(middle, lines * LINE + GAP).with("task", task).with("line_count", lines));
            for (int i = 0; i < middles.size(); i++) {
                if (design.tools().get(i).category().tasks().contains(task)) {
                    links.add(new View().with("from", middle).with("to", middles.get(i)));
                }
            }
        }
        return new View()
                .with("total", TOP + span)
                .list("boxes", boxes)
                .list("links", links)
                .list("nodes", tools);
    }

    private static String label(Action action) {
        return (action instanceof Recipe
                        ? "Recipe, " + Prose.count(action.calls().size(), "call") + ": "
                        : "")
                + action.summary();
    }

    private static View box(int middle, int height) {
        return new View()
                .with("top", middle - height / 2)
                .with("middle", middle)
                .with("height", height);
    }
}
