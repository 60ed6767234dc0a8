package topo.code.python;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.python.cli.Argparse;
import topo.code.python.cli.Click;
import topo.code.python.cli.Scripts;
import topo.code.python.cli.Typer;
import topo.code.python.eval.PyProgram;
import topo.code.python.schema.PySchemas;
import topo.code.python.web.Django;
import topo.code.python.web.FastApi;
import topo.code.python.web.Flask;
import topo.code.syntax.Project;

/** Finds the routes, commands, functions and data models of Python code. */
public final class PythonAnalyzer implements Analyzer {

    @Override
    public void analyze(Project project, Collector found) {
        Set<String> wiring = Stream.of(FastApi.WIRING, Flask.WIRING, Click.WIRING, Typer.WIRING, Argparse.WIRING)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        PyProgram program = PyProgram.of(project, wiring, found);
        PySchemas types = new PySchemas(program);
        found.guarded("FastAPI", () -> FastApi.read(program, types, found));
        found.guarded("Flask", () -> Flask.read(program, types, found));
        found.guarded("Django", () -> Django.read(program, types, found));
        Scripts scripts = new Scripts(project, program);
        found.guarded("click", () -> Click.read(program, scripts, found));
        found.guarded("Typer", () -> Typer.read(program, types, scripts, found));
        found.guarded("argparse", () -> Argparse.read(program, scripts, found));
        new PyFunctions(program, types, found).read();
        PyDataModels.read(program, found);
    }
}
