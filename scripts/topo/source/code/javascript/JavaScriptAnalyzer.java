package topo.source.code.javascript;

import java.util.List;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.web.Web;
import topo.source.code.model.Analyzer;
import topo.source.code.model.Collector;
import topo.source.code.model.EffectRule;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Project;

/** Reads TypeScript and JavaScript. */
public final class JavaScriptAnalyzer implements Analyzer {
    @Override
    public List<Language> languages() {
        return List.of(Language.TYPESCRIPT, Language.JAVASCRIPT);
    }

    @Override
    public void analyze(Project project, Collector found) {
        Flow flow = new Flow(project, found);
        Shapes shapes = new Shapes(flow);
        Web web = new Web(project, shapes, found);
        Commander commander = new Commander(project, flow, found);
        DataModels models = new DataModels(project, shapes, found);
        flow.use(commander);
        flow.use(models);
        flow.trace();
        web.addRoutes();
        commander.addCommands();
        models.addModels();
        new ExportedFunctions(project, shapes, found).addFunctions();
    }

    @Override
    public List<EffectRule> effects() {
        return Effects.RULES;
    }
}
