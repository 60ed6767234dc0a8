package topo.documents.review;

import java.util.ArrayList;
import java.util.List;
import topo.base.template.View;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Lays out the page's picture in three columns: tasks, tools, and the calls behind each tool. */
final class Diagram {
    private static final int TOP = 34;
    private static final int LINE = 19;
    private static final int GAP = 14;
    private static final int BOX = 38;
    private static final int TASK_CHARACTERS = 30;
    private static final int TASK_LINES = 4;
    private static final int TITLE_CHARACTERS = 32;
    private static final int CALL_CHARACTERS = 62;

    private Diagram() {}

    static View of(Toolset design) {
        List<String> tasks = design.servedTasks();
        List<View> tools = new ArrayList<>();
        List<Integer> middles = new ArrayList<>();
        int y = TOP;
        for (Tool tool : design.tools()) {
            int height = Math.max(BOX, tool.calls().size() * LINE + LINE / 2);
            middles.add(y + height / 2);
            List<String> calls = tool.calls().stream()
                    .map(Call::summary)
                    .map(call -> Prose.cut(Prose.oneLine(call), CALL_CHARACTERS))
                    .toList();
            tools.add(box(calls, y + height / 2, height)
                    .with("name", tool.name())
                    .with("title", Prose.cut(tool.title(), TITLE_CHARACTERS))
                    .with("risk", tool.risk().label())
                    .with("box_top", y + (height - BOX) / 2));
            y += height + GAP;
        }
        int span = Math.max(y - TOP, tasks.size() * (TASK_LINES * LINE + GAP));
        List<View> boxes = new ArrayList<>();
        List<View> links = new ArrayList<>();
        for (String task : tasks) {
            int middle = TOP + span * (2 * boxes.size() + 1) / (2 * tasks.size());
            List<String> lines = wrapped(task);
            boxes.add(box(lines, middle, lines.size() * LINE + GAP));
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

    private static View box(List<String> texts, int middle, int height) {
        List<View> lines = new ArrayList<>();
        texts.forEach(text -> lines.add(new View()
                .with("text", text)
                .with("y", middle + (2 * lines.size() + 1 - texts.size()) * LINE / 2)));
        return new View()
                .with("top", middle - height / 2)
                .with("middle", middle)
                .with("height", height)
                .list("lines", lines);
    }

    private static List<String> wrapped(String text) {
        List<String> lines = new ArrayList<>();
        String rest = Prose.oneLine(text);
        while (rest.length() > TASK_CHARACTERS && lines.size() < TASK_LINES - 1) {
            int gap = rest.lastIndexOf(' ', TASK_CHARACTERS);
            lines.add(rest.substring(0, gap > 0 ? gap : TASK_CHARACTERS));
            rest = rest.substring(gap > 0 ? gap + 1 : TASK_CHARACTERS);
        }
        lines.add(Prose.cut(rest, TASK_CHARACTERS));
        return lines;
    }
}
