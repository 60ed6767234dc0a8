package topo.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Command;
import topo.code.model.Function;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.KnownPath;
import topo.code.model.Route;
import topo.code.model.RoutePaths;

/** Puts what analyzers found in order, drops repeats, and adds what the path and the docs say of a route's inputs. */
final class Completion {
    private Completion() {}

    static List<Route> routes(List<Route> found) {
        Comparator<Route> order = Comparator.comparing(Route::place).thenComparing(Route::reference);
        Comparator<Route> anyLast = Comparator.comparing(route -> route.method().equals(Route.ANY));
        Set<String> seen = new HashSet<>();
        Stream<Route> distinct =
                found.stream().sorted(anyLast.thenComparing(order)).filter(one -> seen.add(key(one)));
        return distinct.sorted(order).map(Completion::route).toList();
    }

    /** The routes that lost their method and path to another handler. */
    static List<Route> collided(List<Route> found, List<Route> kept) {
        Set<String> seen = new HashSet<>(kept.stream().map(Completion::identity).toList());
        Stream<Route> sorted = found.stream().sorted(Comparator.comparing(Route::place));
        return sorted.filter(route -> seen.add(identity(route)))
                .map(Completion::route)
                .toList();
    }

    private static String key(Route route) {
        return published(route.method()) + " " + RoutePaths.shape(route.path());
    }

    private static String identity(Route route) {
        return key(route)
                + (route.handler().code().exists() ? route.handler().code().place() : route.place());
    }

    /** A route that takes every method is listed once, as GET. */
    static String published(String method) {
        return method.equals(Route.ANY) ? "GET" : method;
    }

    static List<Function> functions(List<Function> found) {
        Set<String> seen = new HashSet<>();
        return found.stream()
                .sorted(Comparator.comparing(Function::place)
                        .thenComparing(Function::visibility)
                        .thenComparing(Function::call))
                .filter(function -> seen.add(function.place() + " " + function.name()))
                .toList();
    }

    static List<Command> commands(List<Command> found) {
        Set<String> seen = new HashSet<>();
        return found.stream()
                .sorted(Comparator.comparing(Command::place).thenComparing(Command::call))
                .filter(command -> seen.add(command.call()))
                .toList();
    }

    private static Route route(Route route) {
        String path = RoutePaths.withDistinctVariables(route.path());
        Handler handler = route.handler();
        List<CodeParameter> parameters = new ArrayList<>();
        List<String> variables = RoutePaths.variables(path);
        for (String variable : variables) {
            parameters.add(handler.parameters().stream()
                    .filter(parameter -> parameter.name().equals(variable) && parameter.in() == In.PATH)
                    .findFirst()
                    .orElseGet(() -> CodeParameter.of(variable, In.PATH).inferredAs(JsonSchemas.string()))
                    .required(true));
        }
        handler.parameters().stream()
                .filter(parameter -> parameter.in() != In.PATH)
                .forEach(parameters::add);
        Handler whole = UnknownInputs.noted(handler.withOnly(handler.doc().describe(parameters)), route.method());
        return route.with(new KnownPath(path, route.known().lacksStart()), whole);
    }
}
