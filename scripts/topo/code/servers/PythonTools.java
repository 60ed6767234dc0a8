package topo.code.servers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Call;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Python: the official SDK's two servers, and FastMCP with its mounted servers. */
final class PythonTools {
    private final ToolCollector catalog;
    private final Evaluator values;
    private final ListHandlers listings;

    /** Where each mounted server is mounted, by the call that made it. */
    private final Map<Node, Mount> mounts = new HashMap<>();

    private record Mount(Node parent, Value prefix) {}

    PythonTools(ToolCollector catalog) {
        this.catalog = catalog;
        values = catalog.values;
        listings = new ListHandlers(catalog, (draft, value) -> new PythonTypes(values, draft).written(value));
    }

    void read(List<SourceFile> files) {
        List<Node> calls =
                files.stream().flatMap(file -> Functions.calls(file).stream()).toList();
        calls.forEach(this::mount);
        files.forEach(file -> file.root().descendants("decorator").forEach(this::decorator));
        calls.forEach(this::call);
        if (listings.isUnfollowed()) {
            listings.search(calls.stream()
                    .filter(call -> Functions.calledName(call).equals("Tool"))
                    .toList());
        }
    }

    private void mount(Node call) {
        if (Functions.calledName(call).matches("mount|import_server")) {
            Value given = values.arguments(call, Scope.EMPTY);
            int first = given.item(0).isText() ? 1 : 0;
            Value server = given.item(first).or(given.get("server"));
            Value prefix = Stream.of("namespace", "prefix")
                    .map(key -> given.fields().getOrDefault(key, Value.ABSENT))
                    .reduce(given.item(1 - first), Value::or);
            if (server instanceof Call && !server.name().endsWith("_app")) {
                mounts.put(
                        server.at(),
                        new Mount(
                                values.of(Functions.receiver(call), Scope.EMPTY).at(), prefix));
            }
        }
    }

    private void decorator(Node decorator) {
        Node call = decorator.child(0);
        Node callee = call.is("call") ? call.field("function") : call;
        Node function = decorator.parent().field("definition");
        if (Functions.lastName(callee).equals("list_tools")) {
            listings.handler(decorator, new Code(function, Scope.EMPTY));
        } else if (isToolDecorator(callee)) {
            declare(call, callee, scope -> new Code(function, scope), scope -> values.arguments(call, scope));
        }
    }

    private void call(Node call) {
        Node callee = call.field("function");
        String name = Functions.calledName(call);

        Function<Scope, Value> given = scope -> values.arguments(call, scope);
        Function<Scope, Value> function =
                scope -> given.apply(scope).item(0).or(given.apply(scope).get("fn"));
        if (callee.is("call") && isToolDecorator(callee.field("function"))) {
            declare(call, callee.field("function"), function, scope -> values.arguments(callee, scope));
        } else if (takesFunction(call)) {
            declare(call, callee, function, given);
        } else if (callee.is("call") && Functions.calledName(callee).equals("list_tools")) {
            listings.handler(call, function.apply(Scope.EMPTY));
        } else if (name.endsWith("Server") && given.apply(Scope.EMPTY).fields().containsKey("on_list_tools")) {
            listings.handler(call, given.apply(Scope.EMPTY).get("onListTools"));
        }
    }

    private boolean takesFunction(Node call) {
        return switch (Functions.calledName(call)) {
            case "add_tool" ->
                !values.arguments(call, Scope.EMPTY).item(0).isCall("from_function")
                        && !(values.of(call.field("function"), Scope.EMPTY) instanceof Code);
            case "from_function" ->
                Functions.lastName(Functions.receiver(call)).matches("(Function)?Tool")
                        && call.file().text().contains("mcp");
            default ->
                isToolDecorator(call.field("function"))
                        && !call.parent().is("decorator", "call")
                        && call.field("arguments").child(0).is("identifier", "attribute");
        };
    }

    /** Agent libraries have a decorator of the same name. */
    private boolean isToolDecorator(Node callee) {
        if (!Functions.lastName(callee).matches("tool|mcp_tool")) {
            return false;
        }
        if (callee.field("object").textIs("super()")) {
            return false;
        }
        Value owner = values.of(callee, Scope.EMPTY).receiver();
        return callee.is("attribute")
                ? !owner.name().endsWith("Agent")
                : owner.name().contains("mcp");
    }

    private void declare(Node site, Node callee, Function<Scope, Value> function, Function<Scope, Value> options) {
        // Once servers are mounted, a name also depends on which of them a helper is given.
        Predicate<Scope> isPlaced =
                at -> mounts.isEmpty() || !(values.of(callee.field("object"), at) instanceof Unknown);
        for (Scope scope : catalog.scopes(
                site, at -> isPlaced.test(at) ? name(function.apply(at), options.apply(at)) : Value.ABSENT)) {
            Value code = function.apply(scope);
            Value given = options.apply(scope);
            Value name = prefixed(
                    name(code, given), values.of(callee.field("object"), scope).at());
            catalog.add(
                    site,
                    name,
                    draft -> draft.describe(given.get("description"))
                            .hints(given.get("annotations"))
                            .input(new PythonTypes(values, draft)
                                    .signature(code, given.fields().getOrDefault("exclude_args", Value.ABSENT))));
        }
    }

    private static Value name(Value function, Value options) {
        Value own =
                function instanceof Code ? Value.of(function.at().field("name").text()) : Value.ABSENT;
        Value named = options.fields().getOrDefault("name", options.open() ? new Unknown(options.at()) : Value.ABSENT);
        Value first = options.at().parent().is("decorator", "call") ? options.item(0) : options.item(1);
        return named.or(first).or(own);
    }

    private Value prefixed(Value name, Node server) {
        Value full = name;
        Set<Node> seen = new HashSet<>();
        for (Mount mount = mounts.get(server);
                mount != null && seen.add(mount.parent());
                mount = mounts.get(mount.parent())) {
            if (mount.prefix().exists() && full.isText()) {
                full = mount.prefix().isText() ? Value.of(mount.prefix().text() + "_" + full.text()) : Value.ABSENT;
            }
        }
        return full;
    }
}
