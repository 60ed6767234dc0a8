package topo.source.code.rust;

import java.util.List;
import topo.source.code.model.Analyzer;
import topo.source.code.model.Collector;
import topo.source.code.model.EffectRule;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Project;

/** Reads Rust. */
public final class RustAnalyzer implements Analyzer {
    @Override
    public List<Language> languages() {
        return List.of(Language.RUST);
    }

    @Override
    public void analyze(Project project, Collector found) {
        found.warn("Rust files are counted, but not analysed yet.");
    }

    @Override
    public List<EffectRule> effects() {
        return List.of();
    }
}
