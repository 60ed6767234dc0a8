package topo.code.python.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Route;
import topo.code.model.Strings;
import topo.code.python.eval.Decorator;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.schema.PySchemas;
import topo.code.python.schema.Serializers;
import topo.code.syntax.Node;

/** Flask and Quart, with class-based views and the resources of Flask-RESTful, Flask-RESTX and flask-smorest. */
public final class Flask {
    public static final Set<String> WIRING =
            Strings.words("Flask Blueprint register_blueprint add_url_rule route add_resource add_namespace init_app");
    private static final Pattern APPLICATION =
            Pattern.compile("(flask|quart|apiflask|flask_openapi3)\\.(.*\\.)?(\\w*Flask|Quart|OpenAPI)");
    private static final Pattern BLUEPRINT = Pattern.compile("(flask|quart|apiflask)\\w*\\.(.*\\.)?\\w*Blueprint");
    private static final Pattern API = Pattern.compile("flask\\w*\\.(.*\\.)?Api");
    private static final Pattern NAMESPACE = Pattern.compile("flask_rest\\w+\\.(.*\\.)?Namespace");

    private final PyProgram program;
    private final Serializers serializers;
    private final Collector found;
    private final Routers routers;
    private final Set<PyCall> seen = new LinkedHashSet<>();

    private Flask(PyProgram program, PySchemas types, Collector found) {
        this.program = program;
        this.serializers = types.serializers();
        this.found = found;
        this.routers = new Routers(found);
    }

    public static void read(PyProgram program, PySchemas types, Collector found) {
        new Flask(program, types, found).read();
    }

    private void read() {
        mounts();
        for (PyCall call : program.calls("route", "get", "post", "put", "patch", "delete")) {
            PyValue methods = call.name().equals("route") ? call.get("methods") : PyValue.list(new Text(call.name()));
            for (PyValue target : call.targets()) {
                List<PyValue> rules =
                        target instanceof PyClass ? call.arguments().positional() : List.of(call.get(0, "rule"));
                rules.forEach(rule -> route(call, rule, target, methods));
            }
        }
        program.calls("add_url_rule")
                .forEach(call -> route(call, call.get(0, "rule"), call.get(2, "view_func"), call.get("methods")));
        for (PyCall call : program.calls("add_resource")) {
            call.arguments()
                    .withoutFirst()
                    .positional()
                    .forEach(rule -> route(call, rule, call.get(0, "resource"), call.get("methods")));
        }
        for (PyCall router : List.copyOf(seen)) {
            boolean own = !routers.isMounted(router) || router.comesFrom(API);
            routers.declare(router, own ? prefix(router) : PyValue.NONE, List.of());
            if (router.comesFrom(APPLICATION) || (router.comesFrom(API) && !routers.isMounted(router))) {
                routers.application(router);
            }
        }
        routers.publish("Flask");
    }

    /** A prefix that is given at the mount replaces the blueprint's own. */
    private void mounts() {
        for (PyCall call : program.calls("register_blueprint")) {
            PyValue child = call.get(0, "blueprint");
            if (child instanceof PyCall blueprint && isRouter(child)) {
                mount(call.receiver(), call.get("url_prefix").or(prefix(blueprint)), child, call);
            } else {
                routers.missingMount(call.node());
            }
        }
        program.unreached("register_blueprint").forEach(routers::missingMount);
        for (PyCall call : program.calls("add_namespace")) {
            if (call.get(0, "ns") instanceof PyCall namespace && isRouter(namespace)) {
                mount(call.receiver(), call.get(1, "path").or(prefix(namespace)), namespace, call);
            } else if (isRouter(call.receiver())) {
                routers.missingMount(call.node());
            }
        }
        program.calls("namespace").stream()
                .filter(Flask::isRouter)
                .forEach(call -> mount(call.receiver(), prefix(call), call, call));
        for (PyCall call : program.calls("Api", "init_app")) {
            PyValue api = call.name().equals("init_app") ? call.receiver() : call;
            if (api.comesFrom(API) && isRouter(call.get(0, "app"))) {
                mount(call.get(0, "app"), PyValue.NONE, api, call);
            }
        }
    }

    private void mount(PyValue parent, PyValue prefix, PyValue child, PyCall at) {
        Stream.of(parent, child).filter(Flask::isRouter).forEach(router -> seen.add((PyCall) router));
        routers.mount(parent, routers.prefix(prefix, at.node()), child, List.of());
    }

    private static PyValue prefix(PyCall router) {
        return isNamespace(router)
                ? router.get(2, "path").or(router.get(0, "name"))
                : router.get("url_prefix").or(router.get("prefix"));
    }

    private void route(PyCall call, PyValue rule, PyValue view, PyValue methods) {
        if (!(call.receiver() instanceof PyCall router) || !isRouter(router)) {
            if (!(call.receiver() instanceof PyCall)
                    && call.name().matches("route|add_url_rule")
                    && rule instanceof Text) {
                found.unresolved("the router of a route", call.node());
            }
            return;
        }
        seen.add(router);
        PyValue target = view instanceof PyCall made && made.name().equals("as_view") ? made.receiver() : view;
        String module = router.comesFrom(BLUEPRINT) || isNamespace(router)
                ? router.get(0, "name")
                        .text()
                        .filter(name -> !name.contains("."))
                        .orElse("")
                : "";
        routers.path(PyValue.NONE, router.node(), rule, call.node())
                .ifPresent(path -> handlers(target, methods, call)
                        .forEach((method, handler) -> routers.route(
                                router,
                                new Route(
                                        method,
                                        path,
                                        "Flask",
                                        Routers.place(call, handler.code()),
                                        module,
                                        handler.withParameters(
                                                Views.converted(rule.text().orElse("")))))));
    }

    private Map<String, Handler> handlers(PyValue target, PyValue listed, PyCall call) {
        Map<String, Handler> handlers = new LinkedHashMap<>();
        if (!(target instanceof PyClass view)) {
            routers.methods(listed, call.node()).forEach(method -> handlers.put(method, handler(target, method)));
            return handlers;
        }
        List<String> allowed = routers.methods(listed.or(view.find("methods")), call.node());
        List<String> guards = AuthNames.hints(Stream.of("decorators", "method_decorators")
                .flatMap(name -> view.find(name).items().stream())
                .map(PyValue::name)
                .toList());
        for (String verb : Views.VERBS) {
            String method = verb.toUpperCase(Locale.ROOT);
            if (view.find(verb).given()
                    && !Views.refuses(view.find(verb))
                    && (!listed.given() || allowed.contains(method))) {
                handlers.put(
                        method,
                        handler(view.find(verb), method).withAuth(guards).withAuth(Views.auth(view.decorators())));
            }
        }
        if (handlers.isEmpty()) {
            allowed.forEach(method -> handlers.put(
                    method, handler(view.find("dispatch_request"), method).withAuth(guards)));
        }
        return handlers;
    }

    /** With the schemas that the decorators of webargs, apispec, smorest, APIFlask and RESTX name. */
    private Handler handler(PyValue view, String method) {
        Optional<PyFunction> function = Views.function(view);
        Handler handler =
                function.map(each -> Views.handler(each, method, program)).orElseGet(() -> Handler.of("", Node.NONE));
        for (Decorator decorator : function.map(PyFunction::decorators).orElse(List.of())) {
            PyArguments arguments = decorator.arguments();
            if (decorator.name().matches("use_kwargs|use_args|arguments|input|expect")) {
                ObjectNode schema = serializers.of(arguments.get(0), Serializers.Use.REQUEST);
                boolean query = !Views.hasBody(method)
                        || arguments.get("location").text().orElse("").startsWith("query");
                handler = query
                        ? handler.withParameters(CodeParameter.ofProperties(schema, In.QUERY))
                        : handler.withBody(schema.isEmpty() ? JsonSchemas.object() : schema);
            } else if (decorator.name().matches("marshal_with|marshal_list_with|output")) {
                ObjectNode schema = serializers.of(arguments.get(0), Serializers.Use.RESPONSE);
                handler = handler.withResponse(decorator.name().contains("list") ? JsonSchemas.array(schema) : schema);
            } else if (decorator.name().equals("response")
                    && arguments.get(0).json().map(JsonNode::asInt).orElse(0) / 100 == 2) {
                handler = handler.withResponse(serializers.of(
                        arguments.get(arguments.get(1) instanceof Text ? 2 : 1), Serializers.Use.RESPONSE));
            }
        }
        return handler;
    }

    private static boolean isNamespace(PyCall router) {
        return router.comesFrom(NAMESPACE)
                || (router.name().equals("namespace") && router.receiver().comesFrom(API));
    }

    private static boolean isRouter(PyValue value) {
        return value instanceof PyCall call
                && (isNamespace(call) || Stream.of(APPLICATION, BLUEPRINT, API).anyMatch(call::comesFrom));
    }
}
