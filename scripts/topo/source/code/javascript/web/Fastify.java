package topo.source.code.javascript.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.flow.Folders;
import topo.source.code.javascript.flow.Library;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Handler;
import topo.source.code.model.Parameter;
import topo.source.code.model.Route;
import topo.source.code.syntax.Project;
import topo.source.code.syntax.SourceFile;
import topo.text.Prose;

/** Fastify, with its plugins and the autoloader. */
final class Fastify implements Library {
    static final String NAME = "Fastify";

    private static final List<String> HOOKS = List.of("onRequest", "preParsing", "preValidation", "preHandler");
    private static final Map<String, Parameter.In> PARTS = new TreeMap<>(Map.of(
            "params", Parameter.In.PATH,
            "querystring", Parameter.In.QUERY,
            "query", Parameter.In.QUERY,
            "headers", Parameter.In.HEADER));

    private final Flow flow;
    private final Shapes shapes;
    private final Routing routing;
    private final Handlers handlers;

    Fastify(Shapes shapes, Routing routing, Handlers handlers) {
        this.flow = shapes.flow();
        this.shapes = shapes;
        this.routing = routing;
        this.handlers = handlers;
    }

    @Override
    public Optional<Value> call(Call call) {
        if (call.module().equals("fastify") && call.path().matches("fastify|")) {
            return Optional.of(routing.router(NAME, true, call.node()));
        }
        if (!(call.receiver() instanceof Router router && router.framework().equals(NAME))) {
            return Optional.empty();
        }
        Value first = call.argument(0);
        switch (call.name()) {
            case "register" -> register(router, first, call.argument(1), call);
            case "route" -> {
                Value url = first.get(first.entries().containsKey("path") ? "path" : "url");
                first.get("method")
                        .flat()
                        .forEach(method -> add(router, Text.of(method).text(), url, first, first.get("handler"), call));
            }
            case "addHook" ->
                router.guard(
                        "",
                        HOOKS.containsAll(first.strings()) ? Middleware.auth(call.argumentsFrom(1), call) : List.of());
            case "after" -> flow.invoke(first, List.of(), call);
            case "decorate" -> first.string().ifPresent(name -> router.put(name, call.argument(1)));
            default -> {
                if (Express.METHODS.contains(call.name()) || call.name().contains(Text.HOLE)) {
                    Value options = call.argument(1);
                    Value handler = options.entries()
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

    private void register(Router parent, Value given, Value options, Call call) {
        Value plugin = given instanceof Bag module ? module.find("default").orElse(given) : given;
        if (plugin instanceof Term term && term.module().equals("fastify-plugin")) {
            flow.invoke(term.argument(0), List.of(parent, opened(options), Term.UNKNOWN), call);
        } else if (plugin instanceof Term term && term.module().matches("@fastify/autoload|fastify-autoload")) {
            Folders.relative(Text.of(options.get("dir")).text())
                    .ifPresent(folder -> autoload(parent, folder, options, call));
        } else if (plugin instanceof Closure) {
            flow.invoke(
                    plugin,
                    List.of(
                            below(parent, options.entries().getOrDefault("prefix", Scalar.NOTHING), call),
                            opened(options),
                            Term.UNKNOWN),
                    call);
        }
    }

    private static Value opened(Value options) {
        return options.equals(Scalar.NOTHING) ? new Bag() : options;
    }

    private Router below(Router parent, Value prefix, Call call) {
        Router child = routing.router(NAME, false, call.node());
        Routing.paths(prefix).forEach(path -> routing.mount(parent, path, child, List.of(), call.node()));
        return child;
    }

    /** Each file is a plugin below its folder's name, unless the folder has an index file, which then stands alone. */
    private void autoload(Router parent, String root, Value options, Call call) {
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
                Value module = flow.exports(file);
                String folder = Project.folderOf(file.path().substring(start.length()));
                if (options.get("routeParams").equals(Scalar.of(true))) {
                    folder = folder.replaceAll("(^|/)_", "$1:");
                }
                Value prefix = module.entries()
                        .getOrDefault(
                                "autoPrefix",
                                Text.of(options.get("dirNameRoutePrefix").equals(Scalar.of(false)) ? "" : folder));
                register(below(base, prefix, call), module, Scalar.NOTHING, call);
            }
        }
    }

    private void add(Router router, String method, Value path, Value options, Value handler, Call call) {
        Value schema = options.get("schema");
        String module = schema.get("tags").strings().stream().findFirst().orElse("");
        for (String each : path.equals(Scalar.NOTHING) ? List.of(Text.HOLE) : Routing.paths(path)) {
            routing.add(
                    router,
                    new Routing.Endpoint(method, each, module, call.node(), () -> describe(options, handler, call)));
        }
    }

    private Handler describe(Value options, Value function, Call call) {
        Value schema = options.get("schema");
        List<Value> hooks = HOOKS.stream()
                .flatMap(hook -> Stream.ofNullable(options.entries().get(hook)))
                .toList();
        Inputs inputs = new Inputs();
        PARTS.forEach((key, in) -> inputs.declare(in, shapes.ofValue(schema.get(key))));
        inputs.declareBody(shapes.ofValue(schema.get("body")));
        schema.get("response").entries().entrySet().stream()
                .filter(reply -> reply.getKey().startsWith("2"))
                .forEach(reply -> inputs.declareResponse(shapes.ofValue(reply.getValue())));
        Handler handler = handlers.of(List.of(new Items(hooks), function), call, inputs);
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
