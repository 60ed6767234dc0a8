package topo.code.r;

import java.util.List;
import topo.code.model.Analyzer;
import topo.code.model.Collector;
import topo.code.model.EffectRule;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;
import topo.code.syntax.Language;
import topo.code.syntax.Project;

/** Finds the plumber routes and functions of R code, and knows its side effects. */
public final class RAnalyzer implements Analyzer {
    @Override
    public List<Language> languages() {
        return List.of(Language.R);
    }

    @Override
    public void analyze(Project project, Collector found) {
        Assignments bindings = new Assignments(project.files(Language.R));
        Plumber.read(project, bindings, found);
        new RFunctions(project, bindings, found).read();
    }

    @Override
    public List<EffectRule> effects() {
        return List.of(
                EffectRule.calls(Kind.PROCESSES, Access.WRITE, "system system2 shell processx.run callr.r*"),
                EffectRule.calls(
                        Kind.NETWORK, Access.WRITE, "POST PUT PATCH DELETE httr.POST httr.PUT httr.PATCH httr.DELETE"),
                EffectRule.calls(
                        Kind.NETWORK,
                        Access.READ,
                        "GET httr.GET req_perform* *.req_perform* download.file url curl_fetch_* curl.curl*"),
                EffectRule.calls(
                        Kind.DATABASE,
                        Access.WRITE,
                        everywhere("dbExecute dbWriteTable dbAppendTable dbCreateTable dbRemoveTable dbSendStatement")),
                EffectRule.calls(
                        Kind.DATABASE,
                        Access.READ,
                        everywhere("dbGetQuery dbSendQuery dbReadTable dbListTables dbConnect")),
                EffectRule.calls(
                        Kind.FILES,
                        Access.WRITE,
                        everywhere("write.csv* write.table write_* fwrite saveRDS ggsave unlink file.remove"
                                        + " file.copy file.rename file.create dir.create")
                                + " save sink"),
                EffectRule.calls(
                        Kind.FILES,
                        Access.READ,
                        everywhere("read.csv* read.table read.delim read_* fread readRDS readLines list.files"
                                        + " list.dirs file.exists")
                                + " load source"),
                EffectRule.calls(Kind.LOGGING, Access.WRITE, "message print cat log_* logger.log_*"),
                EffectRule.uses(
                        Kind.AUTH_CONTEXT, "req.session req.cookies req.user req.HTTP_AUTHORIZATION session.user"));
    }

    /** Each function both bare and after its package's name. */
    private static String everywhere(String functions) {
        return functions + " *." + functions.replace(" ", " *.");
    }
}
