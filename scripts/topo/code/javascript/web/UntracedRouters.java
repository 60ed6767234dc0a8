package topo.code.javascript.web;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.javascript.flow.Library;
import topo.code.javascript.flow.PackageJson;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.PartialText;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * Takes an unknown value for a router when it is named or typed as one and is given a path and a function, as in a
 * file that a loader calls with the application. An HTTP client or a map is neither.
 */
final class UntracedRouters implements Library {
    private static final Pattern APPLICATION =
            Pattern.compile("_?(?:app|application|server|fastify|express(?:App)?|instance|\\w+App)");
    private static final Pattern ROUTER = Pattern.compile("_?(?:\\w*[rR]outer|routes?|api)");
    private static final Pattern TYPE =
            Pattern.compile("(?:\\w+\\.)?(?:Express|Application|I?Router|Fastify\\w*Instance)\\b");
    private static final Pattern OTHER_FRAMEWORK =
            Pattern.compile("['\"](?:koa|koa-router|@koa/router|hono|restify|elysia|msw|miragejs|@hapi/hapi)['\"]");

    private final Project project;
    private final Express express;
    private final Fastify fastify;
    private final Map<Symbolic, Router> adopted = new HashMap<>();

    UntracedRouters(Project project, Express express, Fastify fastify) {
        this.project = project;
        this.express = express;
        this.fastify = fastify;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (!(call.receiver() instanceof Symbolic receiver) || !isRouting(call)) {
            return Optional.empty();
        }
        Optional<JsCall> unwrapped = Router.wrappedIn(receiver)
                .filter(any -> call.name().equals("use") || hasFunction(call))
                .map(router -> call.redirected(call.callee(), router, call.arguments()));
        if (unwrapped.isPresent()) {
            return express.call(unwrapped.get()).or(() -> fastify.call(unwrapped.get()));
        }
        Symbolic subject = receiver.name().equals("withTypeProvider") ? receiver.parent() : receiver;
        String type = JsSyntax.typeOf(subject.node()).text();
        boolean named = APPLICATION.matcher(subject.name()).matches()
                || ROUTER.matcher(subject.name()).matches();
        boolean plausible =
                TYPE.matcher(type).lookingAt() || (named && subject.module().isEmpty() && hasFunction(call));
        boolean mountsRouter = call.name().equals("use")
                && call.arguments().stream().anyMatch(value -> Router.of(value).isPresent());
        Optional<String> framework = mountsRouter
                ? Optional.of(Express.NAME)
                : plausible ? framework(subject.name() + type, call.node().file()) : Optional.empty();
        if (framework.isEmpty()) {
            return Optional.empty();
        }
        boolean application = !ROUTER.matcher(subject.name()).matches() && !type.contains("Router");
        Router router = adopted.computeIfAbsent(subject, any -> new Router(framework.get(), application, call.node()));
        JsCall onRouter = call.redirected(call.callee(), router, call.arguments());
        return express.call(onRouter).or(() -> fastify.call(onRouter));
    }

    private static boolean isRouting(JsCall call) {
        JsValue first = call.argument(0);
        if (Express.METHODS.contains(call.name())) {
            return call.arguments().size() > 1
                    && first.flat().stream()
                            .anyMatch(path -> path instanceof JsString text && startsWithSlash(text.text()));
        }
        return call.name().equals("use")
                || call.name().equals("register")
                || call.name().equals("route");
    }

    /** At once, or after an unknown base. */
    private static boolean startsWithSlash(PartialText path) {
        return path.pieces()
                .get(path.start().isEmpty() && !path.isWhole() ? 1 : 0)
                .startsWith("/");
    }

    /** A client's last argument is data, and its result is used. */
    private static boolean hasFunction(JsCall call) {
        JsValue last = call.argument(call.arguments().size() - 1);
        return switch (call.name()) {
            case "route" ->
                last.string().filter(path -> path.startsWith("/")).isPresent()
                        || last.entries().containsKey("handler");
            case "register" -> call.argument(0) instanceof Closure;
            case "use" -> false;
            default ->
                last instanceof Closure
                        || last.entries().containsKey("handler")
                        || (!(last instanceof JsObject) && call.node().parent().is("expression_statement"));
        };
    }

    private Optional<String> framework(String spelling, SourceFile file) {
        if (spelling.toLowerCase(Locale.ROOT).contains("fastify") || file.text().contains("FastifyPlugin")) {
            return Optional.of(Fastify.NAME);
        }
        if (OTHER_FRAMEWORK.matcher(file.text()).find()) {
            return Optional.empty();
        }
        if (PackageJson.dependsOn(project, file.folder(), "express")
                || file.text().contains("express")) {
            return Optional.of(Express.NAME);
        }
        if (PackageJson.dependsOn(project, file.folder(), "fastify")) {
            return Optional.of(Fastify.NAME);
        }
        return project.nearest(file.folder(), "package.json").isPresent()
                ? Optional.empty()
                : Optional.of(Express.NAME);
    }
}
