package topo.code.python.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Imported;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * The top-level names of each file. A file is followed only as far as the name that is asked for needs, so that
 * circular imports resolve whichever file comes first.
 */
final class PyModules {
    private static final Set<String> CHANGES = Set.of("append", "extend", "insert", "update");

    private static final class State {
        final PyScope scope;
        final List<Node> statements;
        final Map<String, Integer> lastBinding = new HashMap<>();
        final List<String> starred = new ArrayList<>();
        final Map<String, PyValue> fromStars = new HashMap<>();
        int next;
        int running;

        State(SourceFile file) {
            scope = new PyScope(file.root(), null);
            statements = file.root().children();
        }
    }

    private final PyProgram program;
    private final ModuleIndex index;
    private final Map<SourceFile, State> states = new HashMap<>();
    private final Map<Imported, Map<String, List<SourceFile>>> definitions = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();

    PyModules(PyProgram program, ModuleIndex index) {
        this.program = program;
        this.index = index;
    }

    /** Follows the file to its end. */
    PyScope complete(SourceFile file) {
        State state = state(file);
        advance(state, state.statements.size() - 1);
        return state.scope;
    }

    PyValue global(SourceFile file, String name) {
        State state = state(file);
        Integer last = state.lastBinding.get(name);
        if (last != null
                && (state.running == 0
                        || (!state.scope.has(name) && !starred(file, name).given()))) {
            advance(state, last);
        }
        return state.scope.has(name) ? state.scope.own(name) : starred(file, name);
    }

    /** A name in a module, or a module in a package. */
    PyValue member(Imported module, String name) {
        String path = module.path() + "/" + name;
        PyValue found = PyValue.ABSENT;
        if (resolving.add(path)) {
            try {
                found = index.file(module.path())
                        .map(file -> global(file, name))
                        .orElseGet(() -> index.exists(path) ? PyValue.ABSENT : inChild(module, name));
            } finally {
                resolving.remove(path);
            }
        } else if (!index.exists(path)) {
            found = index.file(module.path())
                    .map(file -> boundSoFar(file, name))
                    .orElse(PyValue.ABSENT);
        }
        return found.equals(PyValue.ABSENT) && index.exists(path) ? new Imported(path) : found;
    }

    /** Binds the names of an import statement. */
    void bind(Node statement, PyScope scope) {
        SourceFile file = statement.file();
        for (Node each : statement.fields("name")) {
            String name = (each.is("aliased_import") ? each.field("name") : each).text();
            String alias = each.field("alias").text();
            if (statement.is("import_from_statement")) {
                scope.defer(alias.isEmpty() ? name : alias, () -> {
                    PyValue module = index.module(statement.field("module_name").text(), file);
                    return program.attributes.get(module, name, each);
                });
            } else if (alias.isEmpty()) {
                scope.defer(name.split("\\.", -1)[0], () -> topPackage(name, file));
            } else {
                scope.defer(alias, () -> index.module(name, file));
            }
        }
    }

    /** The modules whose names a file takes with {@code import *}, the last first. */
    List<Imported> stars(SourceFile file) {
        return state(file).starred.stream()
                .map(name -> index.module(name, file))
                .filter(Imported.class::isInstance)
                .map(Imported.class::cast)
                .toList();
    }

    /** A generated {@code __init__.py} is not read. What it offers is what one module of its package defines. */
    private PyValue inChild(Imported module, String name) {
        List<SourceFile> files = definitions
                .computeIfAbsent(module, key -> {
                    Map<String, List<SourceFile>> byName = new HashMap<>();
                    for (String child : index.children(module.path())) {
                        index.file(module.path() + "/" + child)
                                .ifPresent(file -> state(file).lastBinding.forEach((bound, at) -> {
                                    if (!state(file).statements.get(at).type().startsWith("import")) {
                                        byName.computeIfAbsent(bound, each -> new ArrayList<>())
                                                .add(file);
                                    }
                                }));
                    }
                    return byName;
                })
                .getOrDefault(name, List.of());
        return files.size() == 1 ? global(files.get(0), name) : PyValue.ABSENT;
    }

    /** What a circular import sees of a module that is still being followed. */
    private PyValue boundSoFar(SourceFile file, String name) {
        String key = file.path() + ":" + name;
        if (!resolving.add(key)) {
            return PyValue.ABSENT;
        }
        try {
            return state(file).scope.own(name);
        } finally {
            resolving.remove(key);
        }
    }

    private PyValue topPackage(String dotted, SourceFile file) {
        String[] parts = dotted.split("\\.", -1);
        if (!(index.module(dotted, file) instanceof Imported module)) {
            return new External(parts[0]);
        }
        String path = module.path();
        for (int up = 1; up < parts.length; up++) {
            path = Project.folderOf(path);
        }
        return new Imported(path);
    }

    private PyValue starred(SourceFile file, String name) {
        State state = state(file);
        if (state.starred.isEmpty()) {
            return PyValue.ABSENT;
        }
        if (state.fromStars.putIfAbsent(name, PyValue.ABSENT) == null) {
            for (Imported module : stars(file)) {
                PyValue found = member(module, name);
                if (!found.equals(PyValue.ABSENT)) {
                    state.fromStars.put(name, found);
                    break;
                }
            }
        }
        return state.fromStars.getOrDefault(name, PyValue.ABSENT);
    }

    private void advance(State state, int last) {
        state.running++;
        try {
            while (state.next <= last) {
                Node statement = state.statements.get(state.next++);
                program.atTopLevel(statement, () -> program.statements.run(statement, state.scope));
            }
        } finally {
            state.running--;
        }
    }

    private State state(SourceFile file) {
        return states.computeIfAbsent(file, key -> {
            State state = new State(file);
            for (int at = 0; at < state.statements.size(); at++) {
                note(state.statements.get(at), at, state);
            }
            return state;
        });
    }

    /** Notes the names that a top-level statement binds or changes. */
    private static void note(Node node, int position, State state) {
        Consumer<Node> binds = name -> state.lastBinding.put(name.text(), position);
        switch (node.type()) {
            case "function_definition", "class_definition" -> binds.accept(node.field("name"));
            case "import_statement", "import_from_statement" -> {
                node.fields("name")
                        .forEach(name -> binds.accept(name.is("aliased_import") ? name.field("alias") : name.child(0)));
                if (node.child("wildcard_import").exists()) {
                    state.starred.add(0, node.field("module_name").text());
                }
            }
            case "assignment", "augmented_assignment", "type_alias_statement" -> {
                Node left = node.field("left");
                (left.is("pattern_list", "tuple_pattern") ? left.children() : List.of(left))
                        .forEach(target -> binds.accept(head(target)));
                if (node.field("right").is("assignment")) {
                    note(node.field("right"), position, state);
                }
            }
            case "call" -> {
                if (CHANGES.contains(node.field("function").field("attribute").text())) {
                    binds.accept(head(node));
                }
            }
            default -> {
                if (node.is("block", "decorated_definition")
                        || node.type().endsWith("_statement")
                        || node.type().endsWith("_clause")) {
                    node.children().forEach(child -> note(child, position, state));
                }
            }
        }
    }

    private static Node head(Node expression) {
        Node node = expression;
        while (node.exists() && !node.is("identifier")) {
            node = node.child(0);
        }
        return node;
    }
}
