package topo.code.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import topo.api.Unread;
import topo.base.Debug;
import topo.base.text.Prose;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Place;
import topo.code.syntax.SourceFile;

/** Takes what analyzers find, in any order. The scanner sorts it and drops what is given twice. */
public final class Collector {
    private final List<Route> routes = new ArrayList<>();
    private final List<Function> functions = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private final List<DataAccess> dataAccess = new ArrayList<>();
    private final Set<Unresolved> unresolved = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Unread> failures = new LinkedHashSet<>();
    private final Set<Place> hidden = new HashSet<>();

    public void add(Route route) {
        routes.add(route);
    }

    public void add(Function function) {
        functions.add(function);
    }

    public void add(Command command) {
        commands.add(command);
    }

    public void add(DataAccess access) {
        dataAccess.add(access);
    }

    public void addAll(Collector other) {
        routes.addAll(other.routes);
        functions.addAll(other.functions);
        commands.addAll(other.commands);
        dataAccess.addAll(other.dataAccess);
        unresolved.addAll(other.unresolved);
        warnings.addAll(other.warnings);
        failures.addAll(other.failures);
        hidden.addAll(other.hidden);
    }

    /** Reports in place of a guess: {@code unresolved("the path of a GET route", argument)}. */
    public void unresolved(String what, Node code) {
        unresolved.add(Unresolved.of(what, code));
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Reports that routes may be missing from a file, or from the folder ".", for a reason that has no full stop. */
    public void fail(String reason, String file) {
        failures.add(new Unread(reason, List.of(file)));
    }

    /** Notes the routes that are left out because the code keeps them out of its own API description. */
    public void hide(Collection<Place> places, String framework) {
        if (hidden.addAll(places)) {
            warn(framework + " routes that the code hides from its API schema are left out: "
                    + Prose.some(
                            new TreeSet<>(places).stream().map(Place::toString).toList(), 3) + ".");
        }
    }

    /** Runs a step on each file. A step that throws becomes a warning, and the other files go on. */
    public void eachFile(Collection<SourceFile> files, Consumer<SourceFile> step) {
        files.forEach(file -> guarded(file.path(), () -> step.accept(file)));
    }

    /** Runs a step, whose failure becomes a warning about the subject. */
    public void guarded(String subject, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | StackOverflowError e) {
            Debug.trace(e);
            StackTraceElement[] trace = e.getStackTrace();
            warn(subject + ": its analysis failed, so results may be missing (" + e
                    + (trace.length == 0 || e instanceof StackOverflowError ? "" : " in " + trace[0]) + ").");
            fail("The analysis of some code failed", Language.ofFile(subject).isPresent() ? subject : ".");
        }
    }

    public List<Route> routes() {
        return List.copyOf(routes);
    }

    public List<Function> functions() {
        return List.copyOf(functions);
    }

    public List<Command> commands() {
        return List.copyOf(commands);
    }

    public List<DataAccess> dataAccess() {
        return List.copyOf(dataAccess);
    }

    public List<Unresolved> unresolved() {
        return List.copyOf(unresolved);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Unread> failures() {
        return List.copyOf(failures);
    }

    public Set<Place> hidden() {
        return Set.copyOf(hidden);
    }
}
