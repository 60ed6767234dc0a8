package topo.code.javascript;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.files.SourceTree;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.web.Web;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** Reads TypeScript and JavaScript. */
public final class JavaScriptAnalyzer implements Analyzer {
    private static final Pattern IMPORTS_SERVER = Pattern.compile("(?m)^.{0,160}['\"](?:express|fastify)['\"].{0,20}$");
    private static final Pattern DECLARES_ROUTE =
            Pattern.compile("\\.(?:get|post|put|patch|delete|route|use|register)\\(\\s*['\"`{\\w]");
    private static final Pattern PASSES_ON = Pattern.compile("(?m)^export .* from ['\"]\\./");

    /** Adds generated routers, and the index files that lead to them. Those of tsoa only repeat its controllers. */
    public static Project withGeneratedRouters(SourceTree tree, Project project, Set<Language> wanted) {
        Set<Language> languages = Stream.of(Language.TYPESCRIPT, Language.JAVASCRIPT)
                .filter(wanted::contains)
                .collect(Collectors.toSet());
        Project routers = tree.withGenerated(
                project,
                languages,
                (path, text) -> IMPORTS_SERVER.matcher(text).find()
                        && DECLARES_ROUTE.matcher(text).find()
                        && !text.contains("tsoa"));
        return routers.files().size() == project.files().size()
                ? project
                : tree.withGenerated(
                        routers,
                        languages,
                        (path, text) -> path.matches(".*/index\\.\\w+")
                                && routers.file(path).isEmpty()
                                && PASSES_ON.matcher(text).find());
    }

    @Override
    public void analyze(Project project, Collector found) {
        JsInterpreter flow = new JsInterpreter(project, found);
        JsSchemas shapes = new JsSchemas(flow);
        Web web = new Web(project, shapes, found);
        Commander commander = new Commander(project, flow, found);
        JsDataModels models = new JsDataModels(project, shapes, found);
        flow.use(commander);
        flow.use(models);
        flow.trace();
        web.addRoutes();
        commander.addCommands();
        models.addModels();
        new ExportedFunctions(project, shapes, found).addFunctions();
    }
}
