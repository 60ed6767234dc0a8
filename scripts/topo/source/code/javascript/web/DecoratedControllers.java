package topo.source.code.javascript.web;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.javascript.flow.Library;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Collector;
import topo.source.code.syntax.Node;

/** The packages that put controller classes on Express: tsoa, routing-controllers, Inversify's and OvernightJS. */
final class DecoratedControllers implements Library {
    private static final Pattern PACKAGES =
            Pattern.compile("tsoa|@tsoa/runtime|routing-controllers|inversify-express-utils|@overnightjs/core");
    private static final Pattern METHOD = Pattern.compile("(?:http)?(Get|Post|Put|Patch|Delete|Head)");

    private final Shapes shapes;
    private final Routing routing;
    private final Collector found;
    private final NestHandlers handlers;
    private final Router application = new Router(Express.NAME, true, Node.NONE);
    private final Router controllers = new Router(Express.NAME, true, Node.NONE);

    DecoratedControllers(Shapes shapes, Routing routing, Collector found) {
        this.shapes = shapes;
        this.routing = routing;
        this.found = found;
        this.handlers = new NestHandlers(shapes);
    }

    @Override
    public Optional<Value> call(Call call) {
        if (PACKAGES.matcher(call.module()).matches() && call.name().matches("(?:use|create|Inversify)ExpressServer")) {
            Value prefix = call.arguments().stream()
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
        for (ProjectClass type : shapes.flow().allClasses()) {
            found.guarded(
                    type.node().file().path(),
                    () ->
                            shapes
                                    .decorators()
                                    .of(type)
                                    .named("Route", "Controller", "JsonController", "controller")
                                    .stream()
                                    .filter(marker ->
                                            PACKAGES.matcher(marker.module()).matches())
                                    .forEach(marker -> controller(type, Routing.paths(marker.argument(0)))));
        }
    }

    private void controller(ProjectClass type, List<String> prefixes) {
        String module = shapes.decorators().of(type).argument("Tags").string().orElse("");
        for (Closure method : NestControllers.methods(type)) {
            for (Term decorator :
                    shapes.decorators().of(method.node(), method.scope()).terms()) {
                Matcher verb = METHOD.matcher(decorator.name());
                for (String path : verb.matches()
                        ? NestControllers.product(prefixes, Routing.paths(decorator.argument(0)))
                        : List.<String>of()) {
                    routing.add(
                            controllers,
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
