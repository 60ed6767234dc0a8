package topo.code.servers.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Items;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;

/** Finds the ways in which a place is reached: each turn of the loops, and each call of the helpers, around it. */
public final class Contexts {
    private static final int LEVELS = 5;
    private static final int MOST = 5_000;

    private final Project project;
    private final Evaluator evaluator;
    private final Map<String, List<Node>> calls = new HashMap<>();

    public Contexts(Project project, Evaluator evaluator) {
        this.project = project;
        this.evaluator = evaluator;
    }

    /** Goes outward no further than it takes for the test to hold, or else gives the scopes where it held most. */
    public List<Scope> of(Node place, Predicate<Scope> resolved) {
        List<Scope> best = List.of(Scope.EMPTY);
        long most = 0;
        for (int levels = 0; levels <= LEVELS; levels++) {
            List<Scope> scopes = around(place, levels);
            long count = scopes.stream().filter(resolved).count();
            if (count > 0 && count == scopes.size()) {
                return scopes;
            }
            if (count > most) {
                most = count;
                best = scopes;
            }
        }
        return best;
    }

    private List<Scope> around(Node place, int levels) {
        Node binder = place.parent();
        while (binder.exists()
                && !Functions.isFunction(binder)
                && !Functions.loopHead(binder).exists()) {
            binder = binder.parent();
        }
        return levels == 0 || !binder.exists()
                ? List.of(Scope.EMPTY)
                : inside(binder, levels - 1).limit(MOST).toList();
    }

    private Stream<Scope> inside(Node binder, int levels) {
        if (!Functions.isFunction(binder)) {
            return around(binder, levels).stream()
                    .flatMap(outer -> evaluator.turns(Functions.loopHead(binder), outer).stream());
        }
        Node taker = binder.parent().parent();
        if (Functions.calledName(taker).matches("forEach|map|flatMap")) {
            return around(binder, levels).stream().flatMap(outer -> {
                Value list = evaluator.of(Functions.receiver(taker), outer);
                return list instanceof Items
                        ? list.items().stream()
                                .map(item -> evaluator.bind(new Code(binder, outer), new Items(List.of(item), false)))
                        : Stream.of(outer);
            });
        }
        List<Node> callers = callers(binder);
        if (callers.isEmpty()) {
            return around(binder, levels).stream();
        }
        return callers.stream()
                .flatMap(call -> around(call, levels).stream()
                        .map(outer -> evaluator.bind(new Code(binder, outer), evaluator.arguments(call, outer))));
    }

    private List<Node> callers(Node function) {
        if (calls.isEmpty()) {
            project.files().stream()
                    .flatMap(file -> Functions.calls(file).stream())
                    .forEach(call -> calls.computeIfAbsent(Functions.calledName(call), key -> new ArrayList<>())
                            .add(call));
        }
        Node name = function.field("name").exists()
                ? function.field("name")
                : function.parent().child(0);
        name = name.parent().is("expression_list")
                ? name.parent().parent().child(0).child(0)
                : name;
        return calls.getOrDefault(name.exists() ? name.text() : " ", List.of()).stream()
                .filter(call -> !function.contains(call) && mayCall(call, function))
                .toList();
    }

    /** The type of a receiver is not known, so a method is taken by its name. */
    private boolean mayCall(Node call, Node function) {
        Value callee = evaluator.callee(call, Scope.EMPTY);
        boolean isMethod = function.is("method_definition", "method_declaration")
                || function.ancestor("class_definition").exists();
        return callee.at().equals(function) || (isMethod && callee instanceof Unknown);
    }
}
