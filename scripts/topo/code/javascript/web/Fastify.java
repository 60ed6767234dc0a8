package topo.code.javascript.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.Library;
import topo.code.javascript.flow.NodePaths;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.KnownPath;
import topo.code.model.Route;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Fastify, with its plugins and the autoloader. */
final class Fastify implements Library {
    static final String NAME = "Fastify";

    private static final List<String> HOOKS = List.of("onRequest", "preParsing", "preValidation", "preHandler");
    private static final Map<String, CodeParameter.In> PARTS = new TreeMap<>(Map.of(
            "params", CodeParameter.In.PATH,
            "querystring", CodeParameter.In.QUERY,
            "query", CodeParameter.In.QUERY,
            "headers", CodeParameter.In.HEADER));

    private final JsInterpreter flow;
    private final JsSchemas shapes;
    private final Routing routing;
    private final JsHandlers handlers;

    Fastify(JsSchemas shapes, Routing routing, JsHandlers handlers) {
        this.flow = shapes.flow();
        this.shapes = shapes;
        this.routing = routing;
        this.handlers = handlers;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.module().equals("fastify") && call.path().matches("fastify|")) {
            return Optional.of(routing.router(NAME, true, call.node()));
        }
        if (!(call.receiver() instanceof Router router && router.framework().equals(NAME))) {
            return Optional.empty();
        }
        JsValue first = call.argument(0);
        switch (call.name()) {
            case "register" -> register(router, first, call.argument(1), call);
            case "route" -> {
                JsValue url = first.get(first.entries().containsKey("path") ? "path" : "url");
                first.get("method")
                        .flat()
                        .forEach(method -> add(router, JsString.name(method), url, first, first.get("handler"), call));
            }
            case "addHook" ->
                router.guard(
                        KnownPath.EMPTY,
                        HOOKS.containsAll(first.strings()) ? Middleware.auth(call.argumentsFrom(1), call) : List.of());
            case "after" -> flow.invoke(first, List.of(), call);
            case "decorate" -> first.string().ifPresent(name -> router.put(name, call.argument(1)));
            default -> {
                if (Express.METHODS.contains(call.name()) || call.name().equals(JsString.UNKNOWN_NAME)) {
                    JsValue options = call.argument(1);
                    JsValue handler = options.entries()
                            .getOrDefault(
                                    "handler", call.argument(call.arguments().size() - 1));
                    add(router, call.name().equals("all") ? Route.ANY : call.name(), first, options, handler, call);
                } else if (!call.name().matches("withTypeProvider|set[A-Z]\\w+|add[A-Z]\\w+")) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(router);
    }

    private void register(Router parent, JsValue given, JsValue options, JsCall call) {
        JsValue plugin =
                given instanceof JsObject module ? module.find("default").orElse(given) : given;
        if (plugin instanceof Symbolic term && term.module().equals("fastify-plugin")) {
            flow.invoke(term.argument(0), List.of(parent, opened(options), Symbolic.UNKNOWN), call);
        } else if (plugin instanceof Symbolic term && term.module().matches("@fastify/autoload|fastify-autoload")) {
            NodePaths.relative(JsString.name(options.get("dir")))
                    .ifPresent(folder -> autoload(parent, folder, options, call));
        } else if (plugin instanceof Symbolic wrapper && wrapper.argument(0) instanceof Closure inner) {
            register(parent, inner, options, call);
        } else if (plugin instanceof Symbolic term) {
            routing.mountUnread(term, options.entries().containsKey("prefix"), call.node());
        } else if (plugin instanceof Closure) {
            flow.invoke(
                    plugin,
                    List.of(
                            below(parent, options.entries().getOrDefault("prefix", Scalar.NOTHING), call),
                            opened(options),
                            Symbolic.UNKNOWN),
                    call);
        }
    }

    private static JsValue opened(JsValue options) {
        return options.equals(Scalar.NOTHING) ? new JsObject() : options;
    }

    private Router below(Router parent, JsValue prefix, JsCall call) {
        Router child = routing.router(NAME, false, call.node());
        Routing.paths(prefix).forEach(path -> routing.mount(parent, path, child, List.of(), call.node()));
        return child;
    }

    /** Each file is a plugin below its folder's name, unless the folder has an index file, which then stands alone. */
    private void autoload(Router parent, String root, JsValue options, JsCall call) {
        Router base = below(parent, options.get("options").entries().getOrDefault("prefix", Scalar.NOTHING), call);
        String start = root.isEmpty() ? "" : root + "/";
        List<SourceFile> files = flow.files().stream()
                .filter(file -> file.path().startsWith(start))
                .toList();
        Set<String> indexed = files.stream()
                .filter(file -> file.stem().equals("index"))
                .map(SourceFile::folder)
                .collect(Collectors.toSet());
        for (SourceFile file : files) {
            if (file.stem().equals("index") || !indexed.contains(file.folder())) {
                JsValue module = flow.exports(file);
                String folder = Project.folderOf(file.path().substring(start.length()));
                if (options.get("routeParams").equals(Scalar.of(true))) {
                    folder = folder.replaceAll("(^|/)_", "$1:");
                }
                JsValue prefix = module.entries()
                        .getOrDefault(
                                "autoPrefix",
                                JsString.of(options.get("dirNameRoutePrefix").equals(Scalar.of(false)) ? "" : folder));
                register(below(base, prefix, call), module, Scalar.NOTHING, call);
            }
        }
    }

    private void add(Router router, String method, JsValue path, JsValue options, JsValue handler, JsCall call) {
        JsValue schema = options.get("schema");
        String module = schema.get("tags").strings().stream().findFirst().orElse("");
        for (KnownPath each : path.equals(Scalar.NOTHING) ? List.of(KnownPath.UNKNOWN) : Routing.paths(path)) {
            routing.add(
                    router,
                    new Routing.Endpoint(method, each, module, call.node(), () -> describe(options, handler, call)));
        }
    }

    private Handler describe(JsValue options, JsValue function, JsCall call) {
        JsValue schema = options.get("schema");
        List<JsValue> hooks = HOOKS.stream()
                .flatMap(hook -> Stream.ofNullable(options.entries().get(hook)))
                .toList();
        RouteInputs inputs = new RouteInputs();
        PARTS.forEach((key, in) -> inputs.declare(in, shapes.ofValue(schema.get(key))));
        inputs.declareBody(shapes.ofValue(schema.get("body")));
        schema.get("response").entries().entrySet().stream()
                .filter(reply -> reply.getKey().startsWith("2"))
                .forEach(reply -> inputs.declareResponse(shapes.ofValue(reply.getValue())));
        Handler handler = handlers.of(List.of(new JsArray(hooks), function), call, inputs);
        String prose = Stream.of("summary", "description")
                .flatMap(key -> schema.get(key).string().stream())
                .map(text -> Prose.stopped(text.strip()))
                .collect(Collectors.joining("\n\n"));
        List<String> schemes = schema.get("security").flat().stream()
                .flatMap(scheme -> scheme.entries().keySet().stream())
                .toList();
        return handler.withDoc(handler.doc().withText(prose)).withAuth(schemes);
    }
}
