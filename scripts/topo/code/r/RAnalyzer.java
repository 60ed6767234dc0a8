package topo.code.r;

import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** Finds the plumber routes and functions of R code. */
public final class RAnalyzer implements Analyzer {

    @Override
    public void analyze(Project project, Collector found) {
        Assignments bindings = new Assignments(project.files(Language.R));
        Plumber.read(project, bindings, found);
        new RFunctions(project, bindings, found).read();
    }
}
