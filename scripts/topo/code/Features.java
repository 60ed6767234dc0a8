package topo.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import topo.code.Feature.Kind;
import topo.code.effects.EffectFinder;
import topo.code.model.Command;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.Handler;
import topo.code.model.Route;

/** Makes the features of a scan: routes first, then commands, then functions. */
final class Features {
    /** Of overloads, the one kept is the most visible, then documented, then the one that takes most. */
    private static final Comparator<Function> FULLEST = Comparator.comparing(Function::visibility)
            .reversed()
            .thenComparing(function -> !function.doc().text().isEmpty())
            .thenComparingInt(function -> function.parameters().size());

    private final ModuleNames modules;
    private final EffectFinder effects;

    Features(ModuleNames modules, EffectFinder effects) {
        this.modules = modules;
        this.effects = effects;
    }

    List<Feature> of(List<Route> routes, List<Command> commands, List<Function> functions) {
        List<Feature> features =
                new ArrayList<>(routes.stream().map(this::route).toList());
        Map<String, Command> byId = new LinkedHashMap<>();
        for (Command command : commands) {
            String id = command.reference();
            byId.put(byId.containsKey(id) ? command.place().file() + ":" + command.call() : id, command);
        }
        byId.forEach((id, command) -> features.add(command(id, command)));
        Map<String, Function> overloads = new LinkedHashMap<>();
        functions.forEach(function -> overloads.merge(function.reference(), function, BinaryOperator.maxBy(FULLEST)));
        overloads.forEach((id, function) -> features.add(function(byId.containsKey(id) ? id + "()" : id, function)));
        return features;
    }

    private Feature route(Route route) {
        String id = Completion.published(route.method()) + " " + route.path();
        Handler handler = route.handler();
        return new Feature(
                Kind.ROUTE,
                id,
                route.path(),
                id,
                route.method(),
                route.framework(),
                modules.of(route),
                Visibility.PUBLIC_API,
                handler,
                "",
                effects.of(handler.code(), route.method()),
                route.place());
    }

    private Feature command(String id, Command command) {
        Handler handler = Handler.of(command.name(), command.code())
                .withDoc(command.doc())
                .withParameters(command.parameters());
        return new Feature(
                Kind.COMMAND,
                id,
                command.name(),
                command.call(),
                "",
                command.framework(),
                modules.of(command),
                Visibility.PUBLIC_API,
                handler,
                "",
                effects.of(command.code(), Route.ANY),
                command.place());
    }

    private Feature function(String id, Function function) {
        Handler handler = Handler.of(function.name(), function.code())
                .withDoc(function.doc())
                .withParameters(function.parameters())
                .withResponse(function.returns());
        return new Feature(
                Kind.FUNCTION,
                id,
                function.name(),
                function.call(),
                "",
                "",
                modules.of(function),
                function.visibility(),
                handler,
                function.returnType(),
                effects.of(function.code(), Route.ANY),
                function.place());
    }
}
