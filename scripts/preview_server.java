//SOURCES topo/with-library.java

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.cli.Script;
import topo.base.http.Urls;
import topo.design.CurrentDesign;
import topo.design.Workspace;
import topo.runtime.request.BaseUrl;
import topo.runtime.result.Upstream;
import topo.runtime.server.AddCommand;
import topo.runtime.server.PreviewServer;
import topo.runtime.server.SendPolicy;
import topo.source.SourceOptions;

@Command(
        name = "preview_server",
        description = "Serve the current design over MCP stdio. Without --base-url it sends nothing, and answers each"
                + " call with the request that it would make.",
        footer = "  preview_server --print-command --base-url http://localhost:8080/v1")
final class preview_server extends Script {
    private static final int USUAL_WAIT = 30;
    private static final int LONGEST_WAIT = 3600;

    @Option(names = "--base-url", paramLabel = "URL", description = "Send reads to this address, and to no other.")
    private @Nullable String baseUrl;

    @Option(names = "--allow-writes", description = "With --base-url: send writes and deletes too.")
    private boolean allowWrites;

    @Option(names = "--allow-origin", paramLabel = "ORIGIN", description = "Ask this origin too for an OAuth token.")
    private List<String> tokenOrigins = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The longest wait for the API (default: ${DEFAULT-VALUE}).")
    private int timeout = USUAL_WAIT;

    @Option(names = "--print-command", description = "Print the line that adds this preview to Claude Code, and exit.")
    private boolean printCommand;

    public static void main(String... args) {
        new preview_server().runAndExit(args);
    }

    @Override
    public Integer call() {
        refuseIfSafe("preview_server");
        BaseUrl base = baseUrl == null ? null : BaseUrl.parse(baseUrl);
        List<URI> origins = tokenOrigins.stream().map(Urls::parseOrigin).toList();
        if (timeout < 1 || timeout > LONGEST_WAIT) {
            throw new BadInput(
                    "--timeout " + timeout, "it is out of range.", "Give 1 to " + LONGEST_WAIT + " seconds.");
        }
        if (allowWrites && base == null) {
            warn("--allow-writes does nothing without --base-url: no request is sent.");
        }
        CurrentDesign design = new CurrentDesign(new Workspace(root(), new SourceOptions(), progress(), this::warn));
        if (printCommand) {
            String line = new AddCommand(System.getenv()).line(design.load().state(), options(base, origins));
            print(Json.object().put("command", line), line);
        } else {
            Upstream upstream =
                    base == null ? null : new Upstream(base, Duration.ofSeconds(timeout), origins, System.getenv());
            new PreviewServer(design::changed, new SendPolicy(upstream, allowWrites, System.getenv()), output())
                    .serve(design.load(), input());
        }
        return OK;
    }

    private List<String> options(@Nullable BaseUrl base, List<URI> origins) {
        List<String> options = new ArrayList<>(List.of("--dir", root().toString()));
        if (base != null) {
            options.addAll(List.of("--base-url", base.url()));
            options.addAll(allowWrites ? List.of("--allow-writes") : List.of());
            origins.forEach(origin -> options.addAll(List.of("--allow-origin", Urls.origin(origin))));
            options.addAll(timeout == USUAL_WAIT ? List.of() : List.of("--timeout", Integer.toString(timeout)));
        }
        return options;
    }
}
