package topo.code.python.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.python.eval.PyValue;

/** Commands and the groups that hold them, from which the words to type follow. */
final class CommandTree {
    private static final int DEEPEST = 8;

    private record Link(PyValue parent, String name) {}

    private final Map<PyValue, Link> links = new HashMap<>();
    private final Set<PyValue> groups = new HashSet<>();

    /** An empty name puts a group's commands directly into its parent. */
    void link(PyValue parent, String name, PyValue child) {
        links.putIfAbsent(child, new Link(parent, name));
        groups.add(parent);
    }

    boolean isGroup(PyValue command) {
        return groups.contains(command);
    }

    /** From the root down to the command. */
    List<PyValue> chain(PyValue command) {
        List<PyValue> chain = new ArrayList<>(List.of(command));
        for (Link link = links.get(command); link != null && chain.size() < DEEPEST; link = links.get(link.parent())) {
            chain.add(0, link.parent());
        }
        return chain;
    }

    String call(String program, PyValue command) {
        return Stream.concat(
                        Stream.of(program),
                        chain(command).stream()
                                .flatMap(each -> Stream.ofNullable(links.get(each)))
                                .map(Link::name))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
