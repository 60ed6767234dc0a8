package topo.code.python.web;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyScope;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.python.schema.PySchemas;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Django's URL patterns, from the root module down through every {@code include}. */
public final class Django {
    private static final int MOST_PATTERNS = 200_000;
    private static final String PATTERNS = "urlpatterns";

    private final PyProgram program;
    private final Collector found;
    private final DjangoViews views;
    private final ViewSets viewSets;
    private final Set<PyValue> open = new HashSet<>();
    private final Set<PyValue> visited = new HashSet<>();
    private final Set<PyValue> included = new HashSet<>();
    private boolean dry;
    private int patterns;

    private Django(PyProgram program, PySchemas types, Collector found) {
        this.program = program;
        this.found = found;
        this.views = new DjangoViews(program, types.serializers());
        this.viewSets = new ViewSets(program, views, found);
    }

    public static void read(PyProgram program, PySchemas types, Collector found) {
        new Django(program, types, found).read();
    }

    /** Starts at ROOT_URLCONF. A reusable app has none, so there each list that nothing includes is a root. */
    private void read() {
        Map<PyValue, Node> roots = new LinkedHashMap<>();
        Map<PyValue, Node> lists = new LinkedHashMap<>();
        for (SourceFile file : program.files()) {
            PyScope globals = program.globals(file);
            globals.own("ROOT_URLCONF")
                    .text()
                    .ifPresent(
                            name -> roots.put(program.attribute(program.imported(name, file), PATTERNS), file.root()));
            file.root().children("expression_statement").stream()
                    .filter(each -> each.child(0).field("left").textIs(PATTERNS))
                    .findFirst()
                    .ifPresent(statement -> lists.put(globals.own(PATTERNS), statement));
        }
        roots.remove(PyValue.ABSENT);
        roots.replaceAll(lists::getOrDefault);
        if (roots.isEmpty()) {
            dry = true;
            lists.forEach((list, at) -> follow(list, "", at));
            dry = false;
            roots.putAll(lists);
            roots.keySet().removeAll(included);
        }
        roots.forEach((list, at) -> follow(list, "", at));
        found.hide(views.excluded(), "Django");
        views.unserved().forEach(viewSet -> found.unresolved("where a viewset is registered", viewSet.field("name")));
        lists.forEach((list, at) -> {
            if (!visited.contains(list) && !list.items().isEmpty() && !visited.containsAll(list.items())) {
                found.unresolved("URL patterns that nothing includes, whose routes are left out", at);
            }
        });
    }

    private void follow(PyValue pattern, String prefix, Node at) {
        if (++patterns > MOST_PATTERNS || !open.add(pattern)) {
            return;
        }
        visited.add(pattern);
        if (open.size() > 1) {
            included.add(pattern);
        }
        if (pattern instanceof Items list) {
            list.items().forEach(item -> follow(item, prefix, at));
        } else if (pattern instanceof Imported module) {
            follow(program.attribute(module, PATTERNS), prefix, at);
        } else if (pattern instanceof PyCall call) {
            call(call, prefix, at);
        } else if (pattern instanceof Member urls && urls.owner() instanceof PyCall router) {
            if (!dry && !viewSets.read(router, prefix)) {
                found.unresolved("the URL patterns of a library", at);
            }
        } else if (!dry) {
            found.unresolved(
                    pattern instanceof External ? "the URL patterns of a library" : "included URL patterns", at);
        }
        open.remove(pattern);
    }

    private void call(PyCall call, String prefix, Node at) {
        switch (call.name()) {
            case "path", "re_path", "url" -> path(call, prefix);
            case "include" -> {
                PyValue target = withoutNamespace(call.get(0, "arg"));
                follow(
                        target instanceof Text name
                                ? program.imported(name.value(), call.node().file())
                                : target,
                        prefix,
                        call.node());
            }
            case "i18n_patterns" ->
                call.arguments()
                        .positional()
                        .forEach(each -> follow(
                                each,
                                prefix + (call.get("prefix_default_language").isFalse() ? "" : "<language>/"),
                                at));
            case "format_suffix_patterns" -> follow(call.arguments().get(0), prefix, at);
            case "get_urls" -> follow(new Member(call.receiver(), "urls"), prefix, at);
            case "static", "staticfiles_urlpatterns" -> {}
            default -> follow(new Unknown(call.node()), prefix, call.node());
        }
    }

    /** A path with an unknown part is read from there on. */
    private void path(PyCall call, String outer) {
        PartialText written = call.get(0, "route").or(call.get("regex")).outline();
        String tail = written.pieces().get(written.pieces().size() - 1);
        String prefix = written.isWhole() ? outer : "";
        Optional<String> path = call.name().equals("path") ? Optional.of(tail) : RoutePaths.fromRegex(tail);
        PyValue view = call.get(1, "view");
        boolean includes = view.name().matches("include|urls") || view instanceof Items;
        if (path.isEmpty() || !(written.isWhole() || includes || path.get().length() > 1)) {
            found.unresolved("the path of a URL pattern", call.node());
            return;
        }
        if (!written.isWhole()) {
            found.unresolved("a prefix, whose routes are listed without it", call.node());
        }
        if (includes) {
            follow(withoutNamespace(view), prefix + path.get(), call.node());
        } else if (!dry) {
            String rule = "/" + prefix + path.get();
            Map<String, Handler> handlers = views.of(view);
            if (handlers.isEmpty()) {
                found.unresolved("the methods of a view", call.node());
            }
            PyValue type = view instanceof PyCall made && made.receiver().given() ? made.receiver() : view;
            handlers.entrySet()
                    .removeIf(each ->
                            views.isExcluded(type, each.getValue().name().replaceFirst(".*\\.", "")));
            handlers.forEach((method, handler) -> found.add(new Route(
                    method,
                    RoutePaths.normalize(rule),
                    DjangoViews.framework(view),
                    Routers.place(call, handler.code()),
                    "",
                    handler.withParameters(Views.converted(rule)))));
        }
    }

    private static PyValue withoutNamespace(PyValue target) {
        List<PyValue> parts = target.items();
        return parts.size() > 1 && parts.get(1) instanceof Text ? parts.get(0) : target;
    }
}
