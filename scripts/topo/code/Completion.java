package topo.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        Map<String, Route> distinct = new LinkedHashMap<>();
        found.stream()
                .sorted(Comparator.comparing((Route route) -> route.method().equals(Route.ANY))
                        .thenComparing(order))
                .forEach(route ->
                        distinct.putIfAbsent(published(route.method()) + " " + RoutePaths.shape(route.path()), route));
        return distinct.values().stream().sorted(order).map(Completion::route).toList();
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
