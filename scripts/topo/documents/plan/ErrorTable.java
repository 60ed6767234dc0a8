package topo.documents.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import topo.api.Reply;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.ErrorMessages;
import topo.tools.Tool;

/** The API's own failures for one tool, each with what the model is told. */
final class ErrorTable {
    private static final int LONGEST_MEANING = 300;

    private ErrorTable() {}

    /** Actions that fail alike share a row. A status that only the designer names has a row too. */
    static List<String> rows(Tool tool) {
        Map<String, Failure> failures = new TreeMap<>();
        for (Call action : tool.plainActions()) {
            Map<String, String> meanings = new TreeMap<>();
            ErrorMessages.designed(tool, action).keySet().forEach(status -> meanings.put(status, ""));
            for (Reply reply : action.operation().failures()) {
                meanings.put(reply.status(), Prose.cut(Prose.plain(reply.description()), LONGEST_MEANING));
            }
            meanings.forEach((status, meaning) -> {
                String message = ErrorMessages.of(tool, action, status);
                failures.computeIfAbsent(
                                status + " " + meaning + message,
                                key -> new Failure(status, meaning, message, new ArrayList<>()))
                        .actions()
                        .add(action.name());
            });
        }
        return failures.values().stream()
                .map(failure -> ProseCache.row(
                        Markdown.text(failure.status()),
                        failure.actions().size() == tool.plainActions().size()
                                ? "all"
                                : ProseCache.codes(failure.actions()),
                        Markdown.text(failure.meaning()),
                        Markdown.text(failure.message())))
                .toList();
    }

    private record Failure(String status, String meaning, String message, List<String> actions) {}
}
