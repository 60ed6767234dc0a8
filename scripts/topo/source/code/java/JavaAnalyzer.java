package topo.source.code.java;

import java.util.List;
import topo.source.code.model.Analyzer;
import topo.source.code.model.Collector;
import topo.source.code.model.EffectRule;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Project;

/** Reads Java. */
public final class JavaAnalyzer implements Analyzer {
    @Override
    public List<Language> languages() {
        return List.of(Language.JAVA);
    }

    @Override
    public void analyze(Project project, Collector found) {
        found.warn("Java files are counted, but not analysed yet.");
    }

    @Override
    public List<EffectRule> effects() {
        return List.of();
    }
}
