package topo.code.python.eval;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.Collector;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Parser;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** A project's Python code with its names resolved: what the readers of frameworks ask. */
public final class PyProgram {
    /** The work allowed grows with the code, so that no loop or recursion in it can make a scan hang. */
    private static final int STEPS_A_LINE = 60;

    private static final int LEAST_STEPS = 1_000_000;
    private static final int STEPS_A_STATEMENT = 600_000;
    private static final int STEPS_A_QUESTION = 5_000;

    final ModuleIndex index;
    final Factories wiring;
    final Attributes attributes;
    final PyModules modules;
    final PyExpressions expressions = new PyExpressions(this);
    final PyStatements statements = new PyStatements(this);
    final PyCalls calls;

    private final boolean exact;
    private final List<SourceFile> files;
    private final Collector found;
    private final Map<Node, PyValue> definitions = new LinkedHashMap<>();
    private final Map<String, Node> quoted = new HashMap<>();
    private final Parser parser = new Parser();
    private long stepsInAll;
    private long steps;
    private int nesting;

    private PyProgram(Project project, Set<String> wiringCalls, Collector found, boolean exact) {
        this.exact = exact;
        this.files = project.files(Language.PYTHON);
        this.found = found;
        this.index = new ModuleIndex(project, exact ? Set.of("mcp", "fastmcp") : Set.of());
        this.wiring = new Factories(files, wiringCalls);
        this.attributes = new Attributes(this, files);
        this.modules = new PyModules(this, index);
        this.calls = new PyCalls(this, index);
        this.stepsInAll = LEAST_STEPS
                + STEPS_A_LINE * files.stream().mapToLong(SourceFile::lines).sum();
    }

    /** Follows every module, and then each function that makes one of the named calls and was not reached. */
    public static PyProgram of(Project project, Set<String> wiringCalls, Collector found) {
        return new PyProgram(project, wiringCalls, found, false).followed();
    }

    /** As {@link #of}, but settings and undecided conditions give unknown values, where a scan assumes them. */
    public static PyProgram exact(Project project, Set<String> wiringCalls, Collector found) {
        return new PyProgram(project, wiringCalls, found, true).followed();
    }

    private PyProgram followed() {
        found.eachFile(files, modules::complete);
        wiring.inOrder().forEach(function -> atTopLevel(function, () -> enter(function)));
        return this;
    }

    public boolean isExact() {
        return exact;
    }

    public List<SourceFile> files() {
        return files;
    }

    /** The calls of a library's methods, functions and classes (also through a subclass) by these names. */
    public List<PyCall> calls(String... names) {
        return Stream.of(names)
                .flatMap(name -> calls.named(name).stream())
                .distinct()
                .toList();
    }

    /** The places where a wiring call is written in code that was never reached. */
    public List<Node> unreached(String name) {
        Set<Node> reached = calls(name).stream().map(PyCall::node).collect(Collectors.toSet());
        return wiring.sites(name).stream()
                .filter(site -> !reached.contains(site))
                .toList();
    }

    public <T extends PyValue> List<T> definitions(Class<T> kind) {
        return definitions.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public PyValue value(Node expression, PyScope scope) {
        return bounded(() -> expressions.of(expression, scope));
    }

    /** The value of an expression that is given as text, as a quoted annotation is. */
    public PyValue value(String expression, PyScope scope) {
        Node parsed = quoted.computeIfAbsent(expression, text -> {
            Node root =
                    parser.parse("annotation.py", Language.PYTHON, text.strip()).root();
            return root.children().size() == 1 && root.descendants("ERROR").isEmpty()
                    ? root.child(0).child(0)
                    : Node.NONE;
        });
        return value(parsed, scope);
    }

    public PyValue call(PyValue callee, PyArguments arguments, Node at) {
        return bounded(() -> calls.call(callee, arguments, at, new PyScope(at, null)));
    }

    /** An attribute as far as the project gives it a value; else absent. */
    public PyValue attribute(PyValue owner, String name) {
        return bounded(() -> attributes.defined(owner, name, Node.NONE));
    }

    public PyScope globals(SourceFile file) {
        return modules.complete(file);
    }

    public Imported module(SourceFile file) {
        return new Imported(index.path(file));
    }

    /** The name by which a file is imported: {@code shop.orders}. */
    public String moduleName(SourceFile file) {
        return index.dotted(index.path(file));
    }

    /** The files from which one takes every name with {@code import *}. */
    public List<SourceFile> starred(SourceFile file) {
        return modules.stars(file).stream()
                .flatMap(module -> index.file(module.path()).stream())
                .toList();
    }

    /** What a string such as {@code shop.urls} or {@code shop.cli:main} names. */
    public PyValue imported(String reference, SourceFile from) {
        String dotted = reference.strip().replace(':', '.');
        PyValue module = index.module(dotted, from);
        int dot = reference.contains(":")
                ? Math.max(reference.strip().indexOf(':'), dotted.lastIndexOf('.'))
                : dotted.lastIndexOf('.');
        if (dot <= 0 || (module instanceof Imported && !reference.contains(":"))) {
            return module;
        }
        return attributes.get(imported(dotted.substring(0, dot), from), dotted.substring(dot + 1), Node.NONE);
    }

    /** The value of something that may be either of two. Of two lists, either's items may be there. */
    PyValue either(PyValue first, PyValue second, Node at) {
        if (exact && first instanceof Items && second instanceof Items) {
            return doubted(PyOperators.binary(first, "+", second, at), at);
        }
        return !exact || first.equals(second) || !first.given() || !second.given()
                ? PyOperators.either(first, second, at)
                : new Unknown(at);
    }

    /** Adds an unknown entry to a dict, or to a list of plain values, that may hold more or less than it shows. */
    PyValue doubted(PyValue container, Node at) {
        if (exact && container instanceof Table table) {
            table.entries().put(new Unknown(at), new Unknown(at));
        } else if (exact
                && container instanceof Items list
                && list.items().stream().allMatch(item -> item instanceof Text)) {
            list.add(List.of(new Unknown(at)));
        }
        return container;
    }

    void define(Node node, PyValue value) {
        definitions.put(node, value);
    }

    /** Counts one step of work, and gives whether it is allowed. */
    boolean step() {
        return --steps >= 0;
    }

    /** Follows a statement with an allowance of its own. A failure costs that statement alone. */
    void atTopLevel(Node statement, Runnable work) {
        long around = steps;
        long own = (long) (statement.end() - statement.start()) + 1_000;
        long allowed = own + Math.max(0, Math.min(STEPS_A_STATEMENT, stepsInAll));
        steps = allowed;
        nesting++;
        found.guarded(
                statement.file().path(),
                () -> calls.outsideCalls(() -> statements.afresh(() -> {
                    work.run();
                    return true;
                })));
        nesting--;
        if (steps < 0) {
            found.unresolved("a statement that takes too long to follow", statement);
        }
        stepsInAll -= allowed - Math.max(0, steps);
        steps = around;
    }

    private PyValue bounded(Supplier<PyValue> question) {
        if (nesting++ == 0) {
            steps = exact ? STEPS_A_STATEMENT : STEPS_A_QUESTION;
        }
        try {
            return question.get();
        } finally {
            nesting--;
        }
    }

    private void enter(Node node) {
        if (calls.wasFollowed(node) || !(definitions.get(node) instanceof PyFunction function)) {
            return;
        }
        PyArguments arguments = PyArguments.of();
        if (function.scope().context instanceof PyClass owner
                && function.decorator("staticmethod").isEmpty()) {
            arguments = PyArguments.of(function.decorator("classmethod").isPresent() ? owner : someObject(owner));
        }
        if (!calls.wasFollowed(node)) {
            calls.follow(function, arguments, node, false);
        }
    }

    /** The object of a class that the code makes, or else one made without arguments. */
    private PyValue someObject(PyClass klass) {
        return calls.named(klass.name()).stream()
                .filter(call -> call.callee().equals(klass))
                .map(PyValue.class::cast)
                .findFirst()
                .orElseGet(() -> calls.instantiate(klass, PyArguments.of(), klass.node(), false));
    }
}
