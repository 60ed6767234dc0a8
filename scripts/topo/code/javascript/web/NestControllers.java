package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import topo.code.javascript.schema.Decorators;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.model.KnownPath;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.syntax.Node;

/** NestJS controllers. A path is the global prefix, the version, the module's, the controller's and the method's. */
final class NestControllers {
    private static final String[] METHODS = {
        "Get", "Post", "Put", "Patch", "Delete", "Head", "Options", "All", "Sse", "RequestMapping"
    };

    private final JsSchemas shapes;
    private final NestApps apps;
    private final Routing routing;
    private final Collector found;
    private final NestHandlers handlers;

    NestControllers(JsSchemas shapes, NestApps apps, Routing routing, Collector found) {
        this.shapes = shapes;
        this.apps = apps;
        this.routing = routing;
        this.found = found;
        this.handlers = new NestHandlers(shapes);
    }

    void read() {
        List<ProjectClass> decorated = shapes.flow().allClasses().stream()
                .filter(type -> !JsSyntax.decorators(type.node()).isEmpty())
                .toList();
        NestModules all = new NestModules(shapes.decorators(), decorated);
        List<NestApps.App> serving = apps.serving();
        Map<NestApps.App, NestModules> graphs = new HashMap<>();
        serving.forEach(app -> graphs.put(app, new NestModules(shapes.decorators(), List.of(app.root()))));
        Set<String> listed = listedNames();
        for (ProjectClass type : shapes.flow().allClasses()) {
            boolean controller = (all.has(type) ? type.lineage() : List.of(type))
                    .stream().anyMatch(each -> marker(each).isPresent());
            if (controller && all.isComplete() && !all.has(type) && !listed.contains(type.name())) {
                found.unresolved(
                        "the module that serves this controller", type.node().field("name"));
            } else if (controller) {
                List<NestApps.App> hosts = serving.stream()
                        .filter(app -> graphs.getOrDefault(app, all).has(type))
                        .toList();
                NestApps.App app = NestApps.nearest(hosts.isEmpty() ? serving : hosts, type.node())
                        .orElseGet(() -> new NestApps.App(Symbolic.UNKNOWN, Node.NONE, Node.NONE));
                found.guarded(
                        type.node().file().path(),
                        () -> controller(type, app, hosts.isEmpty() ? all : graphs.getOrDefault(app, all)));
            }
        }
    }

    /** The names in arrays and arguments, among which are the controllers of modules that are put together in code. */
    private Set<String> listedNames() {
        return shapes.flow().files().stream()
                .filter(file -> file.text().contains("ontrollers"))
                .flatMap(file -> file.root().descendants("identifier").stream())
                .filter(name -> name.parent().is("array", "arguments"))
                .map(Node::text)
                .collect(Collectors.toSet());
    }

    private Optional<Symbolic> marker(ProjectClass type) {
        // A package of the same workspace may wrap the decorator, or pass it on.
        return shapes.decorators().of(type).terms().stream()
                .filter(term -> term.module().startsWith("@nestjs")
                        ? term.name().equals("Controller")
                        : term.name().endsWith("Controller")
                                && type.node().file().text().contains("@nestjs/common"))
                .findFirst();
    }

    private void controller(ProjectClass type, NestApps.App app, NestModules modules) {
        JsValue options = type.lineage().stream()
                .flatMap(each -> marker(each).stream())
                .findFirst()
                .orElse(Symbolic.UNKNOWN)
                .argument(0);
        List<KnownPath> prefixes = Routing.paths(options instanceof JsObject ? options.get("path") : options);
        JsValue version = options instanceof JsObject ? options.get("version") : Scalar.NOTHING;
        Router root = new Router("NestJS", true, app.node());
        Router prefixed = new Router("NestJS", true, app.node());
        Optional<JsCall> global = app.setting("setGlobalPrefix");
        Routing.paths(global.map(call -> call.argument(0)).orElse(Scalar.NOTHING))
                .forEach(prefix -> routing.mount(
                        root,
                        prefix,
                        prefixed,
                        List.of(),
                        global.map(JsCall::node).orElse(Node.NONE)));
        JsValue excluded = global.map(call -> call.argument(1).get("exclude")).orElse(Scalar.NOTHING);
        List<String> guards = new ArrayList<>(modules.guards());
        app.setting("useGlobalGuards")
                .ifPresent(call -> JsSyntax.arguments(call.node()).forEach(guard -> guards.add(guard.text())));
        String module =
                shapes.decorators().of(type).argument("ApiTags").string().orElse("");
        for (Closure method : methods(type)) {
            Decorators.Applied decorators = shapes.decorators().of(method.node(), method.scope());
            // Of several on one method, the topmost is applied last and replaces the others.
            for (Symbolic verb : decorators.named(METHODS).stream().limit(1).toList()) {
                String name = methodOf(verb);
                JsValue written = verb.argument(0) instanceof JsObject mapping ? mapping.get("path") : verb.argument(0);
                JsValue own = decorators.has("Version") ? decorators.argument("Version") : version;
                Node at = decorators.written().stream()
                        .filter(node -> node.contains(verb.node()))
                        .findFirst()
                        .orElse(method.node());
                for (KnownPath path :
                        Routing.product(Routing.product(modules.pathsOf(type), prefixes), Routing.paths(written))) {
                    Router router = isExcluded(name, path.text(), excluded) ? root : prefixed;
                    for (KnownPath each : versions(own, app)) {
                        Router versioned = new Router("NestJS", false, app.node());
                        Node setting = app.setting("enableVersioning")
                                .map(JsCall::node)
                                .orElse(at);
                        routing.mount(router, each, versioned, List.of(), setting);
                        routing.add(
                                versioned,
                                new Routing.Endpoint(name, path, module, at, () -> handlers.of(type, method, guards)));
                    }
                }
            }
        }
    }

    private static String methodOf(Symbolic verb) {
        String name = (verb.argument(0) instanceof JsObject mapping && mapping.get("method") instanceof Symbolic given
                        ? given
                        : verb)
                .name()
                .toUpperCase(Locale.ROOT);
        return switch (name) {
            case "ALL" -> Route.ANY;
            case "SSE", "REQUESTMAPPING" -> "GET";
            default -> name;
        };
    }

    static Collection<Closure> methods(ProjectClass type) {
        Map<String, Closure> methods = new LinkedHashMap<>();
        type.lineage().forEach(each -> each.methods().forEach(methods::putIfAbsent));
        return methods.values();
    }

    /** Only versioning by URI shows in a path. */
    private static List<KnownPath> versions(JsValue own, NestApps.App app) {
        Optional<JsValue> settings = app.setting("enableVersioning").map(call -> call.argument(0));
        if (settings.isEmpty()
                || (settings.get().get("type") instanceof Symbolic type
                        && type.name().matches("HEADER|MEDIA_TYPE|CUSTOM"))) {
            return List.of(KnownPath.EMPTY);
        }
        JsValue prefix = settings.get().get("prefix");
        JsString before =
                prefix instanceof JsString text ? text : JsString.of(prefix.equals(Scalar.of(false)) ? "" : "v");
        List<KnownPath> versions = (own.equals(Scalar.NOTHING) ? settings.get().get("defaultVersion") : own)
                .flat().stream()
                        .map(version ->
                                version instanceof Symbolic term && term.name().equals("VERSION_NEUTRAL")
                                        ? KnownPath.EMPTY
                                        : KnownPath.of(before.plus(version).text()))
                        .toList();
        return versions.isEmpty() ? List.of(KnownPath.EMPTY) : versions;
    }

    private static boolean isExcluded(String method, String path, JsValue excluded) {
        for (JsValue rule : excluded.flat()) {
            String only = rule instanceof JsObject && rule.get("method") instanceof Symbolic term ? term.name() : "ALL";
            for (KnownPath written : Routing.paths(rule instanceof JsObject ? rule.get("path") : rule)) {
                String shape = RoutePaths.shape(RoutePaths.join(written.text()));
                boolean wild = JsString.name(rule instanceof JsObject ? rule.get("path") : rule)
                                .contains("*")
                        && shape.endsWith("{}");
                boolean matches = wild
                        ? RoutePaths.shape(path).startsWith(shape.substring(0, shape.length() - 2))
                        : RoutePaths.shape(path).equals(shape);
                if (matches && !written.lacksStart() && (only.equals("ALL") || only.equals(method))) {
                    return true;
                }
            }
        }
        return false;
    }
}
