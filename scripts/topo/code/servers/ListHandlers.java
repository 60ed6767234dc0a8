package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;

/** Reads the tools of a server that answers {@code tools/list} itself, in TypeScript or Python. */
final class ListHandlers {
    private final ToolCollector catalog;
    private final BiFunction<ToolBuilder, Value, ObjectNode> schemas;
    private final List<Node> unfollowed = new ArrayList<>();

    ListHandlers(ToolCollector catalog, BiFunction<ToolBuilder, Value, ObjectNode> schemas) {
        this.catalog = catalog;
        this.schemas = schemas;
    }

    /** Takes the tools that a handler returns, as a list or in a result. */
    void handler(Node site, Value function) {
        Value result = catalog.values.invoke(function, List.of(new Unknown(site), new Unknown(site)));
        Value tools = result instanceof Items ? result : result.get("tools");
        if (!(tools instanceof Items)
                || !tools.items().stream().allMatch(tool -> tool.get("name").isText())) {
            unfollowed.add(site);
        }
        for (Value tool : tools instanceof Items ? tools.items() : List.<Value>of()) {
            if (tool.get("name").isText()) {
                add(site, tool);
            }
        }
    }

    /** Whether a handler was not followed to its end, so that definitions have to be looked for wherever they stand. */
    boolean isUnfollowed() {
        return !unfollowed.isEmpty();
    }

    /** Takes the definitions found by that search. */
    void search(List<Node> definitions) {
        unfollowed.forEach(site -> catalog.doubt(
                site, "the list of tools could not be followed, so every definition in the source counts as listed"));
        for (Node site : definitions) {
            Function<Scope, Value> tool = scope -> catalog.values.of(site, scope);
            for (Scope scope : catalog.scopes(site, at -> tool.apply(at).get("name"))) {
                if (tool.apply(scope).get("name").isText()
                        && !catalog.has(tool.apply(scope).get("name").text())) {
                    add(site, tool.apply(scope));
                }
            }
        }
    }

    void add(Node site, Value tool) {
        Value input = tool.get("inputSchema").or(tool.get("parameters")).or(tool.get("schema"));
        catalog.add(
                site,
                tool.get("name"),
                draft -> draft.describe(tool.get("description"))
                        .hints(tool.get("annotations"))
                        .input(schemas.apply(draft, input)));
    }
}
