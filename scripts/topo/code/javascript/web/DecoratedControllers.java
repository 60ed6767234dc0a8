package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.flow.Library;
import topo.code.javascript.flow.PackageJson;
import topo.code.javascript.schema.Decorators;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.model.KnownPath;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** Controller classes on Express: those of tsoa, routing-controllers, Inversify and OvernightJS, and their like. */
final class DecoratedControllers implements Library {
    private static final Pattern PACKAGES =
            Pattern.compile("tsoa|@tsoa/runtime|routing-controllers|inversify-express-utils|@overnightjs/core");
    private static final Pattern METHOD = Pattern.compile("(?:http)?(Get|Post|Put|Patch|Delete|Head)");
    private static final int DEEPEST = 4;

    private final Project project;
    private final JsSchemas shapes;
    private final Routing routing;
    private final Collector found;
    private final NestHandlers handlers;
    private final Map<ProjectClass, List<ProjectClass>> parents = new HashMap<>();
    private final Router application = new Router(Express.NAME, true, Node.NONE);
    private final Router controllers = new Router(Express.NAME, true, Node.NONE);

    DecoratedControllers(Project project, JsSchemas shapes, Routing routing, Collector found) {
        this.project = project;
        this.shapes = shapes;
        this.routing = routing;
        this.found = found;
        this.handlers = new NestHandlers(shapes);
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (PACKAGES.matcher(call.module()).matches() && call.name().matches("(?:use|create|Inversify)ExpressServer")) {
            JsValue prefix = call.arguments().stream()
                    .flatMap(options -> Stream.of("routePrefix", "rootPath")
                            .flatMap(key -> Stream.ofNullable(options.entries().get(key))))
                    .findFirst()
                    .orElse(Scalar.NOTHING);
            Routing.paths(prefix)
                    .forEach(path -> routing.mount(application, path, controllers, List.of(), call.node()));
        }
        return Optional.empty();
    }

    void read() {
        shapes.flow()
                .allClasses()
                .forEach(type -> found.guarded(type.node().file().path(), () -> noteChildren(type)));
        for (ProjectClass type : shapes.flow().allClasses()) {
            found.guarded(type.node().file().path(), () -> read(type));
        }
    }

    private void read(ProjectClass type) {
        Decorators.Applied applied = shapes.decorators().of(type);
        Optional<Symbolic> known = applied.named("Route", "Controller", "JsonController", "controller").stream()
                .filter(marker -> PACKAGES.matcher(marker.module()).matches())
                .findFirst();
        if (known.isPresent()) {
            controller(
                    type,
                    known.get(),
                    controllers,
                    method -> shapes.decorators()
                            .of(method.node(), method.scope())
                            .terms());
        } else if (applied.terms().stream().noneMatch(term -> term.module().startsWith("@nestjs"))
                && !type.node().file().text().contains("@nestjs/")) {
            for (Symbolic marker : asWritten(type.node(), type.scope())) {
                if (marker.name().endsWith("Controller")
                        && PackageJson.dependsOn(project, type.node().file().folder(), "express")) {
                    Router router = new Router(Express.NAME, false, marker.node());
                    routing.mount(application, KnownPath.UNKNOWN, router, List.of(), marker.node());
                    controller(type, marker, router, method -> asWritten(method.node(), method.scope()));
                }
            }
        }
    }

    /** Decorators of the project's own, or of a package that is not known, say what they are by their names alone. */
    private List<Symbolic> asWritten(Node declaration, JsScope scope) {
        return shapes.decorators().of(declaration, scope).written().stream()
                .filter(call -> call.is("call_expression"))
                .map(call -> Symbolic.named(call.field("function").text(), call)
                        .called(
                                JsSyntax.arguments(call).stream()
                                        .limit(1)
                                        .map(path -> shapes.flow().evaluate(path, scope))
                                        .toList(),
                                call))
                .toList();
    }

    /** The paths of the controllers that OvernightJS nests one in. */
    private List<KnownPath> above(ProjectClass child, int depth) {
        List<KnownPath> all = parents.getOrDefault(child, List.of()).stream()
                .filter(any -> depth < DEEPEST)
                .flatMap(parent -> Routing.product(
                        above(parent, depth + 1),
                        Routing.paths(shapes.decorators().of(parent).argument("Controller")))
                        .stream())
                .toList();
        return all.isEmpty() ? List.of(KnownPath.EMPTY) : all;
    }

    private void noteChildren(ProjectClass type) {
        for (JsValue child : shapes.decorators()
                .of(type)
                .argument("ChildControllers", "Children")
                .flat()) {
            if (child instanceof Instance instance) {
                parents.computeIfAbsent(instance.type(), any -> new ArrayList<>())
                        .add(type);
            }
        }
    }

    private static List<KnownPath> paths(Symbolic decorator) {
        JsValue given = decorator.argument(0);
        return Routing.paths(given instanceof JsObject ? given.entries().getOrDefault("path", Scalar.NOTHING) : given);
    }

    private void controller(
            ProjectClass type, Symbolic marker, Router router, Function<Closure, List<Symbolic>> decorators) {
        List<KnownPath> prefixes = Routing.product(above(type, 0), paths(marker));
        String module = shapes.decorators().of(type).argument("Tags").string().orElse("");
        for (Closure method : NestControllers.methods(type)) {
            for (Symbolic decorator : decorators.apply(method)) {
                Matcher verb = METHOD.matcher(decorator.name());
                for (KnownPath path :
                        verb.matches() ? Routing.product(prefixes, paths(decorator)) : List.<KnownPath>of()) {
                    routing.add(
                            router,
                            new Routing.Endpoint(
                                    verb.group(1),
                                    path,
                                    module,
                                    decorator.node(),
                                    () -> handlers.of(type, method, List.of())));
                }
            }
        }
    }
}
