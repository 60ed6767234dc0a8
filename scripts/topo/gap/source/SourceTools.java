package topo.gap.source;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import topo.io.BadInput;
import topo.source.code.files.SourceTree;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Project;

/** The tools that a server's source declares, as MCP definitions, and the places that could not be followed. */
public record SourceTools(JsonNode tools, List<String> unresolved) {
    private static final Set<Language> LANGUAGES =
            Set.of(Language.TYPESCRIPT, Language.JAVASCRIPT, Language.PYTHON, Language.GO, Language.JAVA);
    private static final Pattern MCP = Pattern.compile("(?i)mcp|modelcontextprotocol");
    private static final String REMEDY = "Give the folder of a TypeScript, JavaScript, Python, Go or Java MCP server."
            + " For any other, give its command or its saved tools/list.";

    public static SourceTools read(Path folder, Consumer<String> progress) {
        SourceTree tree = SourceTree.of(folder);
        Project project = tree.parse(LANGUAGES, progress);
        if (project.files().isEmpty()) {
            throw new BadInput(folder, "it has no source in a language that can be read.", REMEDY);
        }
        Catalog catalog = new Catalog(project);
        new TypeScriptTools(catalog).read(project.files(Language.TYPESCRIPT, Language.JAVASCRIPT));
        new PythonTools(catalog).read(project.files(Language.PYTHON));
        new GoTools(catalog).read(project.files(Language.GO));
        new JavaTools(catalog).read(project.files(Language.JAVA));
        List<String> unresolved = new ArrayList<>(catalog.unresolved());
        if (catalog.tools().isEmpty() && unresolved.isEmpty()) {
            throw new BadInput(folder, "no declaration of an MCP tool was recognised in it.", REMEDY);
        }
        tree.faults().forEach((path, fault) -> {
            if (project.file(path).map(file -> MCP.matcher(file.text()).find()).orElse(true)) {
                unresolved.add(path + ": " + fault);
            }
        });
        return new SourceTools(catalog.tools(), unresolved);
    }
}
