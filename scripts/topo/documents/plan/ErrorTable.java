package topo.documents.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import topo.api.Reply;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.ErrorMessages;
import topo.tools.Tool;

/** The API's own failures for one tool, each with what the model is told. */
final class ErrorTable {
    private static final int LONGEST_MEANING = 300;

    private ErrorTable() {}

    /**
     * Actions that get the same advice for a status share a row, unless the API means different things by it. A status
     * that only the designer names has a row too.
     */
    static List<String> rows(Tool tool) {
        List<Failure> failures = new ArrayList<>();
        for (Action action : tool.actions()) {
            Map<String, Set<String>> meanings = new TreeMap<>();
            for (Call call : action.calls()) {
                for (Reply reply : call.operation().failures()) {
                    meanings.computeIfAbsent(reply.status(), key -> new LinkedHashSet<>())
                            .add(Prose.cut(Prose.plain(reply.description()), LONGEST_MEANING));
                }
            }
            ErrorMessages.designed(tool, action).keySet().forEach(status -> meanings.putIfAbsent(status, Set.of()));
            meanings.forEach((status, said) -> failures.add(new Failure(
                    status, String.join("; ", said), ErrorMessages.of(tool, action, status), action.name())));
        }
        Map<String, List<Failure>> alike = new TreeMap<>();
        for (Failure failure : failures) {
            alike.computeIfAbsent(
                            failure.status() + " " + failure.advice() + " " + meaning(failure, failures),
                            key -> new ArrayList<>())
                    .add(failure);
        }
        return alike.values().stream()
                .map(group -> ProseCache.row(
                        Markdown.text(group.get(0).status()),
                        group.size() == tool.actions().size()
                                ? "all"
                                : ProseCache.codes(
                                        group.stream().map(Failure::action).toList()),
                        Markdown.text(meaning(group.get(0), failures)),
                        Markdown.text(group.get(0).advice())))
                .toList();
    }

    /** Its own, or where the source gives it none, that of the first failure like it. */
    private static String meaning(Failure failure, List<Failure> all) {
        return Stream.concat(Stream.of(failure), all.stream())
                .filter(other -> other.status().equals(failure.status())
                        && other.advice().equals(failure.advice()))
                .map(Failure::meaning)
                .filter(meaning -> !meaning.isEmpty())
                .findFirst()
                .orElse("");
    }

    private record Failure(String status, String meaning, String advice, String action) {}
}
