package topo.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.code.effects.EffectFinder;
import topo.code.facts.CommittedSpec;
import topo.code.facts.ProjectName;
import topo.code.facts.UnreadCode;
import topo.code.files.SourceTree;
import topo.code.go.GoAnalyzer;
import topo.code.java.JavaAnalyzer;
import topo.code.javascript.JavaScriptAnalyzer;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.model.Command;
import topo.code.model.DataAccess;
import topo.code.model.Function;
import topo.code.model.Route;
import topo.code.model.Unresolved;
import topo.code.python.PythonAnalyzer;
import topo.code.r.RAnalyzer;
import topo.code.rust.RustAnalyzer;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** The front door: parses a folder and has each language's analyzer read it. */
public final class Scanner {
    private Scanner() {}

    /** No languages means all. Of a folder without source in them, the result is what went unread. */
    public static Scan scanAny(Path folder, Set<Language> languages, Consumer<String> progress) {
        progress.accept("Listing " + folder);
        SourceTree tree = SourceTree.of(folder);
        Set<Language> wanted = languages.isEmpty() ? EnumSet.allOf(Language.class) : languages;
        try {
            return analyze(
                    tree,
                    JavaScriptAnalyzer.withGeneratedRouters(tree, tree.parse(wanted, progress), wanted),
                    progress);
        } catch (OutOfMemoryError e) {
            throw new BadInput(
                    folder,
                    "its " + Prose.count(tree.sources().size(), "source file") + " need more than the memory limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB.",
                    Advice.narrowing(tree) + " Or give more memory with JAVA_TOOL_OPTIONS=-Xmx4g.");
        }
    }

    private static Scan analyze(SourceTree tree, Project parsed, Consumer<String> progress) {
        List<Language> languages = parsed.files().stream()
                .map(file -> file.language() == Language.JAVASCRIPT ? Language.TYPESCRIPT : file.language())
                .distinct()
                .sorted()
                .toList();
        Collector found = new Collector();
        Project project = parsed.with(languages.stream()
                .flatMap(language -> analyzer(language).expand(parsed, found).stream())
                .toList());
        ForkJoinTask<EffectFinder> indexing =
                ForkJoinTask.adapt(() -> new EffectFinder(project)).fork();
        languages.parallelStream()
                .map(language -> run(language, project, progress))
                .forEachOrdered(found::addAll);
        progress.accept("Tracing side effects");
        List<Route> routes = Completion.routes(found.routes());
        List<Route> collided = Completion.collided(found.routes(), routes);
        if (found.unresolved().stream().anyMatch(one -> Unresolved.isOfStart(one.what()))) {
            collided.forEach(
                    route -> found.fail(Unresolved.COLLIDED, route.place().file()));
        }
        List<Function> functions = Completion.functions(found.functions());
        List<Command> commands = Completion.commands(found.commands());
        String name = ProjectName.of(project, tree.root());
        List<CommittedSpec> specs = CommittedSpec.in(tree, routes);
        UnreadCode unread = new UnreadCode(tree, project, found, specs);
        EffectFinder effects = indexing.join();
        Features features = new Features(new ModuleNames(name, routes, functions), effects);
        return new Scan(
                name,
                tree,
                project,
                routes,
                functions,
                commands,
                features.of(routes, commands, functions),
                features.of(collided, List.of(), List.of()),
                dataAccess(found, routes, effects),
                found.unresolved().stream()
                        .sorted(Comparator.comparing(Unresolved::place))
                        .toList(),
                specs,
                unread.list(),
                unread.missed(),
                warnings(tree, project, found));
    }

    private static Analyzer analyzer(Language language) {
        return switch (language) {
            case TYPESCRIPT, JAVASCRIPT -> new JavaScriptAnalyzer();
            case PYTHON -> new PythonAnalyzer();
            case GO -> new GoAnalyzer();
            case JAVA -> new JavaAnalyzer();
            case RUST -> new RustAnalyzer();
            case R -> new RAnalyzer();
        };
    }

    private static Collector run(Language language, Project project, Consumer<String> progress) {
        progress.accept("Reading the " + language.title() + " code");
        Collector found = new Collector();
        found.guarded(
                "The " + language.title() + " code", () -> analyzer(language).analyze(project, found));
        return found;
    }

    private static List<DataAccess> dataAccess(Collector found, List<Route> routes, EffectFinder effects) {
        List<DataAccess> all = new ArrayList<>(found.dataAccess());
        all.addAll(effects.queries());
        routes.stream()
                .filter(route -> route.handler().name().isEmpty())
                .forEach(route -> all.addAll(
                        effects.queries(route.reference(), route.handler().code())));
        return all.stream()
                .distinct()
                .sorted(Comparator.comparing(DataAccess::place))
                .toList();
    }

    private static List<String> warnings(SourceTree tree, Project project, Collector found) {
        List<String> warnings = new ArrayList<>();
        int files = project.files().size();
        if (files > Advice.MANY_FILES) {
            warnings.add(Prose.count(files, "source file") + " are a lot to judge at once. " + Advice.narrowing(tree));
        }
        warnings.addAll(found.warnings());
        tree.faults().forEach((path, fault) -> warnings.add(path + ": " + fault + "."));
        return warnings;
    }
}
