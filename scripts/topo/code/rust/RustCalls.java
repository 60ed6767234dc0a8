package topo.code.rust;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Strings;
import topo.code.model.Wiring;
import topo.code.rust.RustValue.Closure;
import topo.code.rust.RustValue.Endpoints;
import topo.code.rust.RustValue.Foreign;
import topo.code.rust.RustValue.Items;
import topo.code.rust.RustValue.Later;
import topo.code.rust.RustValue.Router;
import topo.code.rust.RustValue.Struct;
import topo.code.syntax.Node;

/** Works out a call: at once if it may touch a router, else only when its result is needed. */
final class RustCalls {
    private static final Pattern BUILDS =
            Pattern.compile("\\b(?:(?:Api|OpenApi|Axum)?Router|App)(?:::<[^()]*>)?::(?:new|default|with_openapi)\\("
                    + "|(?<![\\w.])(?:scope|resource)\\(\\s*+[^|)]");
    private static final Set<String> SERVICES = Strings.words("Resource HttpServiceFactory");
    private static final Set<String> ROUTING =
            Strings.words("route routes api_route nest merge service configure layer route_layer wrap to");
    private static final Set<String> SAME = Strings.words("""
        to_string to_owned as_str as_ref into clone cloned copied iter into_iter unwrap expect context
        with_context map_err\
        """);
    private static final Set<String> BOXES = Strings.words("Ok Some String::from Box::new Arc::new Rc::new");

    private final RustProgram program;
    private final Wiring<Router> wiring;
    private final List<RustFramework> frameworks;
    private final RustHandlers handlers;
    private final Set<Node> builders = new LinkedHashSet<>();

    RustCalls(RustProgram program, Wiring<Router> wiring, List<RustFramework> frameworks) {
        this.program = program;
        this.wiring = wiring;
        this.frameworks = frameworks;
        this.handlers = new RustHandlers(program);
        for (Node function : frameworks.isEmpty() ? List.<Node>of() : program.functions()) {
            if (Stream.of(function.field("parameters"), function.field("return_type"))
                            .anyMatch(this::namesRouter)
                    || BUILDS.matcher(function.text()).find()) {
                builders.add(function);
            }
        }
    }

    /** The functions that take, give or make a router. */
    Set<Node> builders() {
        return builders;
    }

    /** What a parameter is when the caller is not known. */
    RustValue standIn(Node parameter) {
        Node type = parameter.is("self_parameter") ? program.paths().ownerOf(parameter) : Node.NONE;
        if (type.exists()) {
            return new Struct(type, new HashMap<>());
        }
        RustType declared = RustType.of(parameter.field("type"));
        return frameworks.stream()
                .filter(framework -> framework.isRouterType(declared.name())
                        && !program.paths().type(declared.bare().node()).is("struct_item", "enum_item"))
                .<RustValue>map(Router::new)
                .findFirst()
                .orElse(RustValue.UNKNOWN);
    }

    RustValue evaluate(RustInterpreter interpreter, Node code, RustFrame frame) {
        Node callee = RustSyntax.callee(code);
        boolean isMethod = callee.is("field_expression");
        RustValue subject = interpreter.evaluate(isMethod ? callee.field("value") : callee, frame);
        List<RustArgument> arguments = RustSyntax.arguments(code).stream()
                .map(argument -> new RustArgument(argument, interpreter.evaluate(argument, frame)))
                .toList();
        RustRouterCall call = new RustRouterCall(interpreter, wiring, handlers, code, arguments);
        if (isMethod) {
            boolean now = ROUTING.contains(call.name())
                    || !(subject instanceof Later)
                    || call.values().stream().anyMatch(RustCalls::matters);
            return now ? method(subject.force(), call, frame) : new Later(() -> method(subject.force(), call, frame));
        }
        return subject instanceof Foreign foreign ? foreign(foreign.path(), call) : apply(subject, call.values(), call);
    }

    private boolean namesRouter(Node signature) {
        return Stream.concat(Stream.of(signature), signature.descendants("type_identifier").stream())
                .anyMatch(name -> name.is("type_identifier")
                        && (SERVICES.contains(name.text())
                                || frameworks.stream().anyMatch(framework -> framework.isRouterType(name.text())))
                        && !program.paths()
                                .type(name.parent().is("scoped_type_identifier") ? name.parent() : name)
                                .is("struct_item", "enum_item"));
    }

    private static boolean matters(RustValue argument) {
        return argument instanceof Router
                || (argument instanceof Closure closure
                        && closure.code().is("closure_expression")
                        && BUILDS.matcher(closure.code().text()).find());
    }

    private RustValue apply(RustValue function, List<RustValue> arguments, RustRouterCall call) {
        RustValue result = new Later(() -> call.interpreter().invoke(function, arguments));
        boolean now = arguments.stream().anyMatch(RustCalls::matters)
                || (function instanceof Closure closure
                        && (builders.contains(closure.code()) || closure.code().is("closure_expression")));
        if (now && function instanceof Closure) {
            return result.force();
        }
        return now ? unknown(result, call) : result;
    }

    private RustValue foreign(List<String> path, RustRouterCall call) {
        if (BOXES.contains(String.join("::", path.subList(Math.max(0, path.size() - 2), path.size())))) {
            return call.argument(0).value();
        }
        return frameworks.stream()
                .flatMap(framework -> framework.function(path, call).stream())
                .findFirst()
                .orElseGet(() ->
                        unknown(path.equals(List.of("Vec", "new")) ? new Items(List.of()) : new Foreign(path), call));
    }

    /** Code that is not read is taken to call the builders that it is given, and to wrap a router that it is given. */
    private RustValue unknown(RustValue otherwise, RustRouterCall call) {
        RustValue result = otherwise;
        for (RustValue argument : call.values()) {
            if (matters(argument)) {
                result = argument instanceof Router
                        ? argument
                        : call.interpreter().invoke(argument, List.of()).force();
            }
        }
        return result;
    }

    private RustValue method(RustValue subject, RustRouterCall call, RustFrame frame) {
        if (subject instanceof Endpoints endpoints) {
            return endpoints.framework().method(endpoints, call);
        }
        if (subject instanceof Router router) {
            return router.framework()
                    .method(router, call)
                    .or(() -> own(subject, call))
                    .orElseGet(() -> call.name().equals("map")
                                    && call.interpreter()
                                                    .invoke(call.argument(0).value(), List.of(router))
                                                    .force()
                                            instanceof Router mapped
                            ? mapped
                            : router);
        }
        if (SAME.contains(call.name())) {
            return subject;
        }
        if (subject instanceof Items items) {
            return list(items, call, frame);
        }
        return own(subject, call)
                .orElseGet(() -> unknown(subject instanceof Foreign ? subject : RustValue.UNKNOWN, call));
    }

    /** The project's method of that name: a known struct's own, else each one that builds routers. */
    private Optional<RustValue> own(RustValue subject, RustRouterCall call) {
        List<RustValue> arguments =
                Stream.concat(Stream.of(subject), call.values().stream()).toList();
        List<Node> named = subject instanceof Struct struct
                ? program.paths().associated(struct.item(), call.name())
                : program.paths().associated(call.name());
        List<RustValue> results = named.stream()
                .filter(method -> mayBeOf(subject, method))
                .filter(method -> method.field("parameters").child(0).text().contains("self")
                        && method.field("parameters")
                                        .children("parameter", "self_parameter")
                                        .size()
                                == arguments.size())
                .map(method -> apply(new Closure(method, RustFrame.empty()), arguments, call))
                .toList();
        return results.isEmpty()
                ? Optional.empty()
                : Optional.of(call.interpreter().either(results));
    }

    /** A method on another crate's type is that of an extension trait, which a router may have. */
    private boolean mayBeOf(RustValue subject, Node method) {
        if (subject instanceof Router) {
            return !program.paths().ownerOf(method).exists();
        }
        return subject instanceof Struct || (!(subject instanceof Foreign) && builders.contains(method));
    }

    private RustValue list(Items items, RustRouterCall call, RustFrame frame) {
        RustValue first = call.argument(0).value();
        switch (call.name()) {
            case "push" ->
                frame.assign(
                        RustSyntax.callee(call.code()).field("value").text(),
                        new Items(Stream.concat(items.values().stream(), Stream.of(first))
                                .toList()));
            case "for_each" -> items.values().forEach(item -> call.interpreter().invoke(first, List.of(item)));
            case "fold" -> {
                RustValue folded = first;
                for (RustValue item : items.values()) {
                    folded = call.interpreter().invoke(call.argument(1).value(), List.of(folded, item));
                }
                return folded;
            }
            default -> {
                // The handlers that utoipa lists keep their routes through whatever is chained to them.
                if (items.values().stream().allMatch(Closure.class::isInstance)) {
                    return items;
                }
            }
        }
        return RustValue.UNKNOWN;
    }
}
