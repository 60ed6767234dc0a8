package topo.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import topo.io.BadInput;
import topo.source.code.files.SourceTree;
import topo.source.code.go.GoAnalyzer;
import topo.source.code.java.JavaAnalyzer;
import topo.source.code.javascript.JavaScriptAnalyzer;
import topo.source.code.model.Analyzer;
import topo.source.code.model.Collector;
import topo.source.code.python.PythonAnalyzer;
import topo.source.code.r.RAnalyzer;
import topo.source.code.rust.RustAnalyzer;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Project;

/** The front door: parses a folder and has each language's analyzer read it. */
public final class Scanner {
    private Scanner() {}

    /** Scans every language. */
    public static Scan scan(Path folder) {
        return scan(folder, Set.of(), step -> {});
    }

    /** No languages means all. */
    public static Scan scan(Path folder, Set<Language> languages, Consumer<String> progress) {
        SourceTree tree = SourceTree.of(folder);
        Project project = tree.parse(languages.isEmpty() ? EnumSet.allOf(Language.class) : languages, progress);
        if (project.files().isEmpty()) {
            throw new BadInput(folder, "it holds no source files.", "Give the root folder of the project's source.");
        }
        Collector found = new Collector();
        for (Analyzer analyzer : List.of(new JavaScriptAnalyzer(), new PythonAnalyzer(), new GoAnalyzer(), new JavaAnalyzer(), new RustAnalyzer(), new RAnalyzer())) {
            if (!project.files(analyzer.languages().toArray(Language[]::new)).isEmpty()) {
                found.guarded(analyzer.languages().get(0).title(), () -> analyzer.analyze(project, found));
            }
        }
        List<String> warnings = new ArrayList<>(found.warnings());
        tree.faults().forEach((path, fault) -> warnings.add(path + ": " + fault + "."));
        return new Scan(project, Completion.routes(found.routes()), Completion.functions(found.functions()),
                Completion.commands(found.commands()), found.dataAccess(), found.unresolved(), warnings);
    }
}
