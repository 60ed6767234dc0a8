//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.LenientJson;
import topo.base.cli.Script;
import topo.design.CurrentDesign;
import topo.design.Workspace;
import topo.design.scope.Baseline;
import topo.runtime.server.SendOptions;
import topo.runtime.server.SendPolicy;
import topo.source.SourceOptions;
import topo.tools.Toolset;
import topo.verify.trial.Trial;
import topo.verify.trial.Trial.Shown;
import topo.verify.trial.TrialLog;
import topo.verify.trial.TrialReport;

@Command(
        name = "try_design",
        customSynopsis = "try_design [OPTIONS] list | load TOOL... | call TOOL [JSON] | report | reset",
        description = "Use the current design from a shell as a client would, and log what that costs. Without"
                + " --base-url it sends nothing. Exit 1 if a call gives an error.",
        footer = "  try_design call get_order '{\"id\": \"A1\"}' --task 'Find a late order'")
final class try_design extends Script {
    private enum Verb {
        LIST,
        LOAD,
        CALL,
        REPORT,
        RESET
    }

    @Parameters(
            index = "0",
            paramLabel = "COMMAND",
            description = {
                "list: the instructions and the tools' names.",
                "load: these tools' definitions.",
                "call: one tool. JSON as - is read from stdin.",
                "report: the calls and tokens so far.",
                "reset: empty the log, for a fresh trial."
            })
    private Verb verb = Verb.LIST;

    @Parameters(index = "1..*", hidden = true)
    private List<String> words = new ArrayList<>();

    @Option(names = "--task", paramLabel = "TEXT", description = "Book the cost to this task, or report only on it.")
    private String task = "";

    @Option(names = "--baseline", description = "Use one tool per endpoint, with whole replies and a log of its own.")
    private boolean baseline;

    @Option(names = "--file", paramLabel = "FILE", description = "Read the JSON of a call from here.")
    private @Nullable Path file;

    @Mixin
    private SendOptions sending = new SendOptions();

    public static void main(String... args) {
        new try_design().runAndExit(args);
    }

    @Override
    public Integer call() {
        checkUsage();
        SendPolicy policy = sending.policy(System.getenv(), this::warn);
        Workspace workspace = new Workspace(root(), new SourceOptions(), progress(), this::warn);
        TrialLog log = new TrialLog(root(), baseline);
        if (verb == Verb.REPORT) {
            TrialReport report = TrialReport.of(log, workspace.read(), task);
            print(report.toJson(), report.text());
            return OK;
        }
        if (verb == Verb.RESET) {
            workspace.read();
            log.clear();
            print(Json.object().put("reset", true), "The log is empty. The next command starts a fresh trial.");
            return OK;
        }
        Toolset design = baseline ? Baseline.of(workspace) : new CurrentDesign(workspace).load();
        Trial trial = new Trial(design, policy, log, task, this::warn);
        Shown shown = switch (verb) {
            case LOAD -> trial.load(words);
            case CALL -> trial.call(words.get(0), arguments());
            default -> trial.list();
        };
        // Asking for a second page would repeat the call.
        printWhole(shown.json(), shown.text());
        return shown.isError() ? FAULTS : OK;
    }

    private JsonNode arguments() {
        if (file != null || words.contains("-")) {
            return patch(file);
        }
        return words.size() == 1 ? Json.object() : LenientJson.parse(words.get(1), "the call's JSON");
    }

    private void checkUsage() {
        String command = "try_design " + verb.name().toLowerCase(Locale.ROOT);
        if (verb == Verb.LOAD || verb == Verb.CALL) {
            if (words.isEmpty()) {
                throw new BadInput(command, "no tool is named.", "Give a name that try_design list prints.");
            }
        } else if (!words.isEmpty()) {
            throw new BadInput(command, "it takes only options.", "Put a task's words after --task, in quotes.");
        }
        if (verb == Verb.CALL ? words.size() > (file == null ? 2 : 1) : file != null) {
            throw new BadInput(
                    command,
                    "it is given more than it takes.",
                    "Only call takes JSON, and once: in single quotes, or with --file, or as - from stdin.");
        }
    }
}
