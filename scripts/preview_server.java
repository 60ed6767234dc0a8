//SOURCES topo/with-library.java

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import topo.base.Json;
import topo.base.cli.Script;
import topo.design.CurrentDesign;
import topo.design.Workspace;
import topo.runtime.server.AddCommand;
import topo.runtime.server.PreviewServer;
import topo.runtime.server.SendOptions;
import topo.runtime.server.SendPolicy;
import topo.source.SourceOptions;

@Command(
        name = "preview_server",
        description = "Serve the current design over MCP stdio. Without --base-url it sends nothing, and answers each"
                + " call with the request that it would make.",
        footer = "  preview_server --print-command --base-url http://localhost:8080/v1")
final class preview_server extends Script {
    @Mixin
    private SendOptions sending = new SendOptions();

    @Option(names = "--print-command", description = "Print the line that adds this preview to Claude Code, and exit.")
    private boolean printCommand;

    public static void main(String... args) {
        new preview_server().runAndExit(args);
    }

    @Override
    public Integer call() {
        refuseIfSafe("preview_server");
        SendPolicy policy = sending.policy(System.getenv(), this::warn);
        CurrentDesign design = new CurrentDesign(new Workspace(root(), new SourceOptions(), progress(), this::warn));
        if (printCommand) {
            List<String> options = new ArrayList<>(List.of("--dir", root().toString()));
            options.addAll(sending.words());
            String line = new AddCommand(System.getenv()).line(design.load().state(), options);
            print(Json.object().put("command", line), line);
        } else {
            new PreviewServer(design::changed, policy, output()).serve(design.load(), input());
        }
        return OK;
    }
}
