package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * Traces a project. Each module is followed from top to bottom, and into the functions that it calls. Then each
 * function that nothing was seen to call is followed once, with unknown arguments.
 */
public final class JsInterpreter {
    private static final Pattern STARTS_APP = Pattern.compile("\\b(?:express|[fF]astify)\\(|NestFactory\\.create");

    private final Project project;
    private final Collector found;
    private final List<Library> libraries = new ArrayList<>();
    private final Budget budget;
    private final Undecided undecided;
    private final BiConsumer<Node, JsObject> objects;
    private final Uncalled uncalled = new Uncalled(this);
    private final JsExpressions expressions = new JsExpressions(this);
    private final JsStatements statements = new JsStatements(this);
    private final Bindings bindings = new Bindings(this);
    private final JsCalls calls = new JsCalls(this);
    private final JsClasses classes = new JsClasses(this);

    private final JsModules modules;

    public JsInterpreter(Project project, Collector found) {
        this(project, found, false, (literal, object) -> {});
    }

    /**
     * One to which a setting and the outcome of an undecided condition are unknown, where a scan assumes them. It
     * is for finding the tools of an MCP server, and shows each object literal that it evaluates to the consumer.
     */
    public static JsInterpreter exact(Project project, Collector found, BiConsumer<Node, JsObject> objects) {
        return new JsInterpreter(project, found, true, objects);
    }

    private JsInterpreter(Project project, Collector found, boolean exact, BiConsumer<Node, JsObject> objects) {
        this.undecided = new Undecided(exact);
        this.objects = objects;
        this.project = project;
        this.found = found;
        this.budget = new Budget(
                files().stream().mapToLong(file -> file.text().length()).sum(), exact);
        this.modules = new JsModules(this, project, found);
        libraries.addAll(List.of(
                new Globals(this),
                new NodePaths(project, this),
                new ArrayMethods(this),
                new Utilities(this),
                new StringMethods(this)));
    }

    public List<SourceFile> files() {
        return project.files(Language.TYPESCRIPT, Language.JAVASCRIPT);
    }

    public void use(Library library) {
        libraries.add(library);
    }

    /** Starts where a program would, because the order of loading matters when modules require each other. */
    public void trace() {
        Map<Boolean, List<SourceFile>> starts = files().stream()
                .sorted(Comparator.comparingInt(file -> file.path().split("/", -1).length))
                .collect(Collectors.partitioningBy(
                        file -> STARTS_APP.matcher(file.text()).find()));
        starts.getOrDefault(true, List.of()).forEach(modules::exports);
        starts.getOrDefault(false, List.of()).forEach(modules::exports);
        uncalled.follow(found);
        if (budget.isSpent()) {
            found.fail("The JavaScript code has more calls than can be followed; scan a narrower folder", ".");
        }
    }

    public JsValue evaluate(Node expression, JsScope scope) {
        return expressions.evaluate(expression, scope);
    }

    /** Follows a function that a library calls at the place of another call. */
    public JsValue invoke(JsValue function, List<JsValue> arguments, JsCall at) {
        return calls.dispatch(new JsCall(function, Scalar.NOTHING, "", arguments, at.node(), at.scope()));
    }

    /** Evaluates with every function that it calls followed, however little that function has yielded so far. */
    public JsValue insist(Supplier<JsValue> step) {
        return calls.insist(step);
    }

    /** The calls into packages that are made while a step runs. */
    public List<Symbolic> watch(Runnable step) {
        List<Symbolic> seen = new ArrayList<>();
        Library watcher = call -> {
            if (call.callee() instanceof Symbolic term) {
                seen.add(term.called(call.arguments(), call.node()));
            }
            return Optional.empty();
        };
        libraries.add(watcher);
        try {
            step.run();
        } finally {
            libraries.remove(watcher);
        }
        return seen;
    }

    public JsValue exports(SourceFile file) {
        return modules.exports(file);
    }

    public JsScope scope(SourceFile file) {
        return modules.scope(file);
    }

    /** The source file that an import names. */
    public Optional<SourceFile> resolve(String folder, String specifier) {
        return modules.resolve(folder, specifier);
    }

    public List<ProjectClass> allClasses() {
        return classes.all();
    }

    /**
     * A library calls this for each thing that it records, which keeps the functions on the way worth following. The
     * result is for {@link #stands}.
     */
    public Node record() {
        budget.reward();
        return uncalled.origin();
    }

    /** False for what was found by following a function blindly, when a real call of it has turned up since. */
    public boolean stands(Node origin) {
        return uncalled.stands(origin);
    }

    /** The object of a class that the code makes, or else the one that a container would. */
    public Instance instance(ProjectClass type) {
        return classes.shared(type);
    }

    public boolean isExact() {
        return undecided.exact();
    }

    Undecided undecided() {
        return undecided;
    }

    JsObject made(Node literal, JsObject object) {
        objects.accept(literal, object);
        return object;
    }

    Optional<JsValue> library(JsCall call) {
        for (Library library : List.copyOf(libraries)) {
            Optional<JsValue> result = library.call(call);
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    Budget budget() {
        return budget;
    }

    Uncalled uncalled() {
        return uncalled;
    }

    JsStatements statements() {
        return statements;
    }

    Bindings bindings() {
        return bindings;
    }

    JsCalls calls() {
        return calls;
    }

    JsClasses classes() {
        return classes;
    }

    JsModules modules() {
        return modules;
    }
}
