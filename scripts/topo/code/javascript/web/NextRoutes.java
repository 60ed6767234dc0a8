package topo.code.javascript.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.PackageJson;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Next.js: {@code app/**}{@code /route.ts} with a function for each method, and {@code pages/api/**}. */
final class NextRoutes {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD");
    private static final Pattern APP = Pattern.compile("(?:.*?/)??(?:src/)?app/((?:.*/)?)route\\.\\w+");
    private static final Pattern PAGES = Pattern.compile("(?:.*?/)??pages/(api/.*?)(?:/?index)?\\.\\w+");

    private final Project project;
    private final JsHandlers handlers;
    private final JsInterpreter flow;
    private final Collector found;

    NextRoutes(Project project, JsHandlers handlers, JsInterpreter flow, Collector found) {
        this.project = project;
        this.handlers = handlers;
        this.flow = flow;
        this.found = found;
    }

    void read() {
        found.eachFile(flow.files(), this::read);
    }

    private void read(SourceFile file) {
        Optional<Manifest> home = project.nearest(file.folder(), "package.json");
        String path = home.map(manifest -> project.relative(manifest.folder(), file.path()))
                .orElse(file.path());
        Matcher app = APP.matcher(path);
        Matcher pages = PAGES.matcher(path);
        if (app.matches() && !("/" + app.group(1)).contains("/_")) {
            String address = address(home, app.group(1).replaceAll("(?<![^/])(?:\\([^/]*\\)|@[^/]*)/", ""));
            Map<String, JsValue> exported = flow.exports(file).entries();
            METHODS.stream()
                    .filter(exported::containsKey)
                    .forEach(method ->
                            add(method, address, exported.getOrDefault(method, Symbolic.UNKNOWN), Node.NONE, file));
        } else if (pages.matches() && (home.isEmpty() || PackageJson.dependsOn(project, file.folder(), "next"))) {
            JsValue module = flow.exports(file);
            JsValue handler =
                    module instanceof Closure ? module : module.entries().get("default");
            if (handler != null) {
                page(address(home, pages.group(1)), handler, file);
            }
        }
    }

    /** One function serves every method: through a table, a next-connect chain, or tests of {@code req.method}. */
    private void page(String address, JsValue handler, SourceFile file) {
        Map<String, JsValue> table = new LinkedHashMap<>();
        List<JsValue> wrapping = JsHandlers.wrapping(handler);
        for (JsValue layer : wrapping) {
            JsHandlers.argumentsOf(layer).forEach(argument -> table.putAll(argument.entries()));
            for (Symbolic step : layer instanceof Symbolic term ? term.chain() : List.<Symbolic>of()) {
                table.put(
                        step.name().toUpperCase(Locale.ROOT),
                        step.argument(step.arguments().size() - 1));
            }
        }
        table.keySet().retainAll(METHODS);
        table.forEach((method, function) -> add(method, address, function, Node.NONE, file));
        if (table.isEmpty()) {
            Map<String, Node> branches =
                    branches(wrapping.get(wrapping.size() - 1) instanceof Closure inner ? inner.node() : file.root());
            branches.forEach((method, branch) -> add(method, address, handler, branch, file));
            if (branches.isEmpty()) {
                add(Route.ANY, address, handler, Node.NONE, file);
            }
        }
    }

    /** The methods that code tests for, each with its own branch if it has one. */
    private static Map<String, Node> branches(Node code) {
        Map<String, Node> branches = new LinkedHashMap<>();
        for (Node literal : code.descendants("string")) {
            String method = JsSyntax.string(literal).toUpperCase(Locale.ROOT);
            Node test = literal.parent();
            if (METHODS.contains(method) && test.is("switch_case", "binary_expression", "array")) {
                Node branch = test.field("operator").is("===", "==")
                                && test.parent().parent().is("if_statement")
                        ? test.parent().parent().field("consequence")
                        : test.is("switch_case") && test.field("body").exists() ? test : Node.NONE;
                branches.merge(method, branch, (old, other) -> old.exists() ? old : other);
            }
        }
        return branches;
    }

    private void add(String method, String address, JsValue function, Node branch, SourceFile file) {
        List<JsValue> wrapping = JsHandlers.wrapping(function);
        List<JsValue> wrappers = wrapping.subList(0, wrapping.size() - 1);
        RouteInputs inputs = new RouteInputs();
        handlers.readMiddleware(wrappers, inputs);
        Handler handler = wrapping.get(wrapping.size() - 1) instanceof Closure inner
                ? handlers.read(inner, branch.exists() ? branch : inner.node(), inputs)
                : Handler.of("", Node.NONE);
        JsCall none = new JsCall(function, Scalar.NOTHING, "", List.of(), Node.NONE, flow.scope(file));
        Handler described =
                inputs.into(handler).withDoc(RouteDocs.of(handler.doc())).withAuth(Middleware.auth(wrappers, none));
        Node at = handler.code().file().equals(file) ? handler.code() : file.root();
        found.add(new Route(method, address, "Next.js", at.place(), "", described));
    }

    private String address(Optional<Manifest> home, String path) {
        String base = flow.resolve(home.map(Manifest::folder).orElse(""), "./next.config")
                .flatMap(config -> config.root().descendants("pair").stream()
                        .filter(pair -> pair.field("key").textIs("basePath"))
                        .flatMap(pair -> flow.evaluate(pair.field("value"), flow.scope(config)).string().stream())
                        .findFirst())
                .orElse("");
        return RoutePaths.join(
                base, RoutePaths.normalize(path.replaceFirst("/$", "").replace("%5F", "_")));
    }
}
