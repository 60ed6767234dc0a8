package topo.code.python.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.text.Names;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.Text;

/** The routes that a router of Django REST framework makes for its viewsets, also a nested one. */
final class ViewSets {
    private static final List<String> ON_LIST = List.of("get=list", "post=create");
    private static final List<String> ON_ITEM =
            List.of("get=retrieve", "put=update", "patch=partial_update", "delete=destroy");
    private static final Pattern ROUTER = Pattern.compile(".*Router");
    private static final Pattern MAPPING = Pattern.compile("(\\w+)\\.mapping\\.(\\w+)");
    private static final Pattern OWN_ROUTES =
            Pattern.compile("\\broutes\\b.*(?:= \\[|\\.(?:update|append|insert)\\(|\\.mapping\\b.*=)");
    private static final int DEEPEST = 8;

    private final PyProgram program;
    private final DjangoViews views;
    private final Collector found;
    private final Map<PyValue, List<PyCall>> registered = new HashMap<>();

    ViewSets(PyProgram program, DjangoViews views, Collector found) {
        this.program = program;
        this.views = views;
        this.found = found;
        for (PyCall call : program.calls("register")) {
            registered
                    .computeIfAbsent(call.receiver(), key -> new ArrayList<>())
                    .add(call);
        }
        for (PyCall call : program.calls("extend")) {
            if (call.receiver() instanceof Member into
                    && into.name().equals("registry")
                    && call.arguments().get(0) instanceof Member from) {
                registered
                        .computeIfAbsent(into.owner(), key -> new ArrayList<>())
                        .addAll(List.copyOf(registered.getOrDefault(from.owner(), List.of())));
            }
        }
    }

    /** Adds a router's routes, and gives whether it is a router. */
    boolean read(PyCall router, String outer) {
        if (!router.comesFrom(ROUTER)) {
            return false;
        }
        if (router.callee() instanceof PyClass own
                && OWN_ROUTES.matcher(own.node().text()).find()) {
            found.unresolved(
                    "the routes that a router of the project's own adds",
                    own.node().field("name"));
        }
        PyValue slash = router.get("trailing_slash");
        String end = slash.truth().orElse(true) ? "/" : "";
        Deque<PyCall> registrations = new ArrayDeque<>(registered.getOrDefault(router, List.of()));
        while (!registrations.isEmpty()) {
            PyCall call = registrations.pop();
            registrations.addAll(registered.getOrDefault(call, List.of()));
            Optional<String> prefix = prefix(call, 0);
            if (prefix.isPresent() && call.get(1, "viewset") instanceof PyClass viewSet) {
                String list = RoutePaths.join(outer + prefix.get());
                String item = RoutePaths.join(list, "{" + lookup(viewSet) + "}");
                views.served(viewSet);
                ON_LIST.forEach(row -> standard(viewSet, row, list + end));
                ON_ITEM.forEach(row -> standard(viewSet, row, item + end));
                extras(viewSet, list, item, end);
            } else {
                found.unresolved(prefix.isPresent() ? "a registered viewset" : "the prefix of a viewset", call.node());
            }
        }
        return true;
    }

    private Optional<String> prefix(PyCall registration, int depth) {
        Optional<String> own = registration.get(0, "prefix").text().flatMap(RoutePaths::fromRegex);
        if (!(registration.receiver() instanceof PyCall router) || depth > DEEPEST) {
            return Optional.empty();
        }
        if (router.name().equals("register")) {
            return prefix(router, depth + 1).flatMap(parent -> own.map(path -> parent + "/{parent_id}/" + path));
        }
        if (!(router.get(0, "parent_router") instanceof PyCall parent) || !parent.comesFrom(ROUTER)) {
            return own;
        }
        return registered.getOrDefault(parent, List.of()).stream()
                .filter(each -> each.get(0, "prefix").equals(router.get(1, "parent_prefix")))
                .findFirst()
                .flatMap(each -> prefix(each, depth + 1)
                        .flatMap(above -> own.map(path ->
                                above + "/{" + router.get("lookup").text().orElse("nested") + "_"
                                        + lookup(each.get(1, "viewset")) + "}/" + path)));
    }

    private String lookup(PyValue viewSet) {
        return program.attribute(viewSet, "lookup_url_kwarg")
                .or(program.attribute(viewSet, "lookup_field"))
                .text()
                .filter(name -> !name.equals("pk"))
                .orElse("id");
    }

    private void standard(PyClass viewSet, String row, String path) {
        String[] parts = row.split("=", 2);
        if (views.has(viewSet, parts[1])) {
            add(viewSet, parts[1], parts[0], path);
        }
    }

    private void extras(PyClass viewSet, String list, String item, String end) {
        Map<String, String> paths = new HashMap<>();
        List<PyFunction> functions = viewSet.members().values().stream()
                .filter(PyFunction.class::isInstance)
                .map(PyFunction.class::cast)
                .toList();
        for (PyFunction function : functions) {
            function.decorator("action", "detail_route", "list_route").ifPresent(action -> {
                PyArguments options = action.arguments();
                Optional<String> tail = options.get(2, "url_path")
                        .or(new Text(function.name()))
                        .text()
                        .flatMap(RoutePaths::fromRegex);
                if (tail.isEmpty()) {
                    found.unresolved("the path of an action", action.code());
                    return;
                }
                boolean detail =
                        options.get(1, "detail").isTrue() || action.name().equals("detail_route");
                String path = RoutePaths.join(detail ? item : list, tail.get()) + end;
                paths.put(function.name(), path);
                options.get(0, "methods").or(PyValue.list(new Text("get"))).items().stream()
                        .filter(verb -> !Views.refuses(function))
                        .forEach(verb -> add(
                                viewSet,
                                function.name(),
                                verb.text().orElse(verb.name()).toLowerCase(Locale.ROOT),
                                path));
            });
        }
        for (PyFunction function : functions) {
            function.decorators().stream()
                    .map(each -> MAPPING.matcher(each.code().text()))
                    .filter(match -> match.matches() && paths.containsKey(match.group(1)))
                    .forEach(match ->
                            add(viewSet, function.name(), match.group(2), paths.getOrDefault(match.group(1), "")));
        }
    }

    private void add(PyClass viewSet, String action, String verb, String path) {
        if (Views.VERBS.contains(verb) && views.allows(viewSet, verb)) {
            if (views.isExcluded(viewSet, action)) {
                return;
            }
            Handler handler = views.handler(viewSet, action, verb).withParameters(Views.converted(path));
            boolean own = viewSet.node().contains(handler.code());
            found.add(new Route(
                    verb,
                    RoutePaths.normalize(path),
                    "Django REST framework",
                    (own ? handler.code() : viewSet.node()).place(),
                    Names.snake(viewSet.name().replaceFirst("(?<=.)View[sS]et$", "")),
                    handler));
        }
    }
}
