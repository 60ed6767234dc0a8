package topo.source.code.python;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.model.Analyzer;
import topo.source.code.model.Collector;
import topo.source.code.model.EffectRule;
import topo.source.code.python.cli.Argparse;
import topo.source.code.python.cli.Click;
import topo.source.code.python.cli.Scripts;
import topo.source.code.python.cli.Typer;
import topo.source.code.python.eval.Program;
import topo.source.code.python.schema.Types;
import topo.source.code.python.web.Django;
import topo.source.code.python.web.FastApi;
import topo.source.code.python.web.Flask;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Project;

/** Reads Python. */
public final class PythonAnalyzer implements Analyzer {
    @Override
    public List<Language> languages() {
        return List.of(Language.PYTHON);
    }

    @Override
    public void analyze(Project project, Collector found) {
        Set<String> wiring = Stream.of(FastApi.WIRING, Flask.WIRING, Click.WIRING, Typer.WIRING, Argparse.WIRING)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        Program program = Program.of(project, wiring, found);
        Types types = new Types(program);
        found.guarded("FastAPI", () -> FastApi.read(program, types, found));
        found.guarded("Flask", () -> Flask.read(program, types, found));
        found.guarded("Django", () -> Django.read(program, types, found));
        Scripts scripts = new Scripts(project, program);
        found.guarded("click", () -> Click.read(program, scripts, found));
        found.guarded("Typer", () -> Typer.read(program, types, scripts, found));
        found.guarded("argparse", () -> Argparse.read(program, scripts, found));
        new Functions(program, types, found).read();
        DataModels.read(program, found);
    }

    @Override
    public List<EffectRule> effects() {
        return PythonEffects.RULES;
    }
}
