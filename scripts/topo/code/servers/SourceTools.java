package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import topo.api.Unread;
import topo.base.BadInput;
import topo.code.files.SourceTree;
import topo.code.model.Collector;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** The tools that a server's source declares, as MCP definitions, and the places that could not be followed. */
public record SourceTools(JsonNode tools, List<String> unresolved) {
    private static final Set<Language> LANGUAGES =
            Set.of(Language.TYPESCRIPT, Language.JAVASCRIPT, Language.PYTHON, Language.GO, Language.JAVA);
    private static final Pattern MCP = Pattern.compile("(?i)mcp|modelcontextprotocol");
    private static final List<String> BUILDS = List.of("dist/", "build/", "out/");
    private static final String REMEDY = "Give the folder of a TypeScript, JavaScript, Python, Go or Java MCP server."
            + " For any other, give its command or its saved tools/list.";

    public static SourceTools read(Path folder, Consumer<String> progress) {
        SourceTree tree = SourceTree.of(folder);
        // A published package holds only its build.
        return read(tree, "", progress)
                .or(() -> BUILDS.stream()
                        .filter(tree.omitted()::containsKey)
                        .flatMap(build -> read(SourceTree.of(folder.resolve(build)), build, progress).stream())
                        .findFirst())
                .orElseThrow(() -> new BadInput(
                        folder,
                        Collections.disjoint(tree.sources().values(), LANGUAGES)
                                ? "it has no source in a language that can be read."
                                : "no declaration of an MCP tool was recognised in it.",
                        REMEDY));
    }

    private static Optional<SourceTools> read(SourceTree tree, String prefix, Consumer<String> progress) {
        Project parsed = tree.parse(LANGUAGES, progress);
        // A scan leaves generated files out, but many servers are generated from a spec.
        Project project = tree.withGenerated(
                parsed, LANGUAGES, (path, text) -> MCP.matcher(text).find());
        ToolCollector catalog = new ToolCollector();
        Collector found = new Collector();
        found.guarded("The JavaScript code", () -> new TypeScriptTools(project, catalog, found).read());
        found.guarded("The Python code", () -> new PythonTools(project, catalog, found).read());
        found.guarded("The Go code", () -> new GoTools(project, catalog).read());
        found.guarded("The Java code", () -> new JavaTools(project, catalog).read());
        List<String> unresolved = new ArrayList<>(catalog.unresolved());
        found.unresolved().forEach(one -> unresolved.add(one.place() + ": " + one.what()));
        unresolved.addAll(found.warnings());
        found.failures().stream()
                .filter(any -> found.warnings().isEmpty())
                .map(Unread::line)
                .forEach(unresolved::add);
        if (catalog.tools().isEmpty() && unresolved.isEmpty()) {
            return Optional.empty();
        }
        tree.faults().forEach((path, fault) -> {
            if (project.file(path).map(file -> MCP.matcher(file.text()).find()).orElse(true)) {
                unresolved.add(path + ": " + fault);
            }
        });
        return Optional.of(new SourceTools(
                catalog.tools(), unresolved.stream().map(prefix::concat).toList()));
    }
}
