package topo.code.model;

import java.util.List;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * What a language's package gives the scanner. It is called once a scan, only if the project has such files, and
 * perhaps while another language's is running.
 */
public interface Analyzer {

    /** Files to be read in place of those of the same path, with the same lines: macros written out. */
    default List<SourceFile> expand(Project project, Collector found) {
        return List.of();
    }

    /**
     * Adds the routes, functions, commands and data models of its languages' files. Work on one file belongs inside
     * {@link Collector#eachFile}, so that a failure costs that file alone.
     */
    void analyze(Project project, Collector found);
}
