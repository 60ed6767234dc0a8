package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.javascript.schema.Decorators;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Symbolic;
import topo.code.model.KnownPath;

/** What some NestJS modules and all that they import declare. */
final class NestModules {
    private static final int DEEPEST = 8;

    private final Decorators decorators;
    private final Set<JsValue> seen = new HashSet<>();
    private final Map<JsValue, Set<JsValue>> homes = new HashMap<>();
    private final Map<JsValue, List<KnownPath>> paths = new HashMap<>();
    private final List<String> guards = new ArrayList<>();
    private boolean complete = true;

    NestModules(Decorators decorators, List<? extends JsValue> roots) {
        this.decorators = decorators;
        roots.forEach(this::visit);
    }

    boolean has(ProjectClass controller) {
        return homes.containsKey(controller);
    }

    /** Whether there are lists of controllers, and each is known in full. */
    boolean isComplete() {
        return complete && !homes.isEmpty();
    }

    /** The guards that are provided for the whole application. */
    List<String> guards() {
        return guards;
    }

    /** The paths that {@code RouterModule} gives the modules of a controller. */
    List<KnownPath> pathsOf(ProjectClass controller) {
        List<KnownPath> all = homes.getOrDefault(controller, Set.of()).stream()
                .flatMap(module -> paths.getOrDefault(module, List.of()).stream())
                .distinct()
                .toList();
        return all.isEmpty() ? List.of(KnownPath.EMPTY) : all;
    }

    private void visit(JsValue module) {
        if (!seen.add(module)) {
            return;
        }
        if (module instanceof ProjectClass type) {
            read(decorators.of(type).argument("Module"), type);
        } else if (module instanceof Symbolic term && term.path().matches("RouterModule\\.(?:register|forRoutes)")) {
            route(term.argument(0), KnownPath.EMPTY, 0);
        } else if (module instanceof JsObject dynamic) {
            read(dynamic, dynamic.get("module"));
            visit(dynamic.get("module"));
        }
    }

    private void read(JsValue metadata, JsValue module) {
        for (JsValue controller : metadata.get("controllers").flat()) {
            homes.computeIfAbsent(controller, any -> new LinkedHashSet<>()).add(module);
            complete &= controller.isKnown()
                    || (controller instanceof Symbolic term && !term.module().isEmpty() && !term.isCall());
        }
        for (JsValue provider : metadata.get("providers").flat()) {
            if (provider.get("provide") instanceof Symbolic token
                    && token.name().equals("APP_GUARD")) {
                Stream.of("useClass", "useExisting")
                        .flatMap(key -> provider.get(key).get("name").string().stream())
                        .forEach(guards::add);
            }
        }
        metadata.get("imports").flat().forEach(this::visit);
    }

    private void route(JsValue routes, KnownPath above, int depth) {
        for (JsValue route : routes.flat()) {
            if (route instanceof ProjectClass) {
                paths.computeIfAbsent(route, any -> new ArrayList<>()).add(above);
            } else if (route instanceof JsObject && depth < DEEPEST) {
                for (KnownPath path : Routing.paths(route.get("path"))) {
                    route(route.get("module"), above.then(path), depth + 1);
                    route(route.get("children"), above.then(path), depth + 1);
                }
            }
        }
    }
}
