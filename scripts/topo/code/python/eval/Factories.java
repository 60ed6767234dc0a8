package topo.code.python.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/**
 * The functions that put routes or commands together, such as an application factory. They are followed even if no
 * statement calls them, since a server or a console script does.
 */
final class Factories {
    private static final int LEVELS_OF_CALLERS = 3;
    /** A name that this many functions call is too common to tell who calls one of them. */
    private static final int MOST_CALLERS = 40;

    private static final Set<String> VERBS = Set.of("get", "post", "put", "patch", "delete", "command", "group");

    private final Set<String> words;
    private final Set<Node> functions = new LinkedHashSet<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Set<Node>> callers = new HashMap<>();
    private final Map<Node, Boolean> known = new HashMap<>();
    private final List<Node> sites = new ArrayList<>();

    Factories(List<SourceFile> files, Set<String> words) {
        this.words = words;
        for (SourceFile file : files) {
            Map<String, String> aliases = new HashMap<>();
            file.root()
                    .descendants("aliased_import")
                    .forEach(each -> aliases.put(
                            each.field("alias").text(), each.field("name").text()));
            for (Node call : file.root().descendants("call", "decorator")) {
                Node function = call.ancestor("function_definition");
                String name = aliases.getOrDefault(calleeName(call), calleeName(call));
                if (words.contains(name) && call.is("call")) {
                    sites.add(call);
                }
                if (function.exists()) {
                    callers.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(function);
                    if (wires(call, name)) {
                        functions.add(function);
                    }
                }
            }
        }
        for (int level = 0; level < LEVELS_OF_CALLERS; level++) {
            for (Node function : List.copyOf(functions)) {
                functions.addAll(callersOf(function));
            }
        }
        functions.forEach(function -> names.add(calledAs(function)));
    }

    boolean leadsThere(Node function) {
        return functions.contains(function);
    }

    /** Whether a method overrides a library's that is one of the words, and so is taken to do the same. */
    boolean isOverride(PyValue.Bound method) {
        return words.contains(method.name()) && method.function().node().text().contains("super()." + method.name());
    }

    boolean isIn(Node code) {
        return known.computeIfAbsent(
                code,
                key -> code.descendants("call", "decorator").stream().anyMatch(call -> {
                    String name = calleeName(call);
                    return wires(call, name)
                            || names.contains(name)
                            || name.matches("path|re_path|url|register|append|extend");
                }));
    }

    /** Where one of the words is called, whether or not that code is reached. */
    List<Node> sites(String word) {
        return sites.stream().filter(call -> calleeName(call).equals(word)).toList();
    }

    /** Callers before what they call, so that a helper is followed with its real arguments. */
    List<Node> inOrder() {
        Set<Node> seen = new HashSet<>();
        List<Node> order = new ArrayList<>();
        functions.forEach(function -> visit(function, seen, order));
        return order;
    }

    private void visit(Node function, Set<Node> seen, List<Node> order) {
        if (function.exists() && seen.add(function)) {
            visit(function.ancestor("function_definition"), seen, order);
            callersOf(function).stream().filter(functions::contains).forEach(caller -> visit(caller, seen, order));
            order.add(function);
        }
    }

    private Set<Node> callersOf(Node function) {
        Set<Node> all = callers.getOrDefault(calledAs(function), Set.of());
        return all.size() > MOST_CALLERS ? Set.of() : all;
    }

    private boolean wires(Node call, String name) {
        boolean decorates = call.parent().is("decorator") || call.fieldName().equals("function");
        return words.contains(name) || (decorates && VERBS.contains(name));
    }

    private static String calledAs(Node function) {
        Node name = function.field("name");
        return (name.textIs("__init__") ? function.ancestor("class_definition").field("name") : name).text();
    }

    private static String calleeName(Node call) {
        Node callee = call.is("decorator") ? call.child(0) : call.field("function");
        return callee.is("identifier")
                ? callee.text()
                : callee.field("attribute").text();
    }
}
