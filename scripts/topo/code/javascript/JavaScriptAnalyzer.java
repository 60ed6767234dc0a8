package topo.code.javascript;

import java.util.List;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.web.Web;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** Reads TypeScript and JavaScript. */
public final class JavaScriptAnalyzer implements Analyzer {
    @Override
    public List<Language> languages() {
        return List.of(Language.TYPESCRIPT, Language.JAVASCRIPT);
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
