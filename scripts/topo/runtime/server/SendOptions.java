package topo.runtime.server;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import topo.base.BadInput;
import topo.base.http.Urls;
import topo.runtime.request.BaseUrl;
import topo.runtime.result.Upstream;

/** The options with which the user lets a design's calls be sent. A picocli mixin. */
public final class SendOptions {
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

    /** Checks the options. The environment holds the credentials. */
    public SendPolicy policy(Map<String, String> environment, Consumer<String> warn) {
        BaseUrl base = baseUrl == null ? null : BaseUrl.parse(baseUrl);
        List<URI> origins = origins();
        if (timeout < 1 || timeout > LONGEST_WAIT) {
            throw new BadInput(
                    "--timeout " + timeout, "it is out of range.", "Give 1 to " + LONGEST_WAIT + " seconds.");
        }
        if (allowWrites && base == null) {
            warn.accept("--allow-writes does nothing without --base-url: no request is sent.");
        }
        Upstream upstream = base == null ? null : new Upstream(base, Duration.ofSeconds(timeout), origins, environment);
        return new SendPolicy(upstream, allowWrites, environment);
    }

    /** Those that have an effect, as the words of a command line. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        if (baseUrl != null) {
            words.addAll(List.of("--base-url", BaseUrl.parse(baseUrl).url()));
            words.addAll(allowWrites ? List.of("--allow-writes") : List.of());
            origins().forEach(origin -> words.addAll(List.of("--allow-origin", Urls.origin(origin))));
            words.addAll(timeout == USUAL_WAIT ? List.of() : List.of("--timeout", Integer.toString(timeout)));
        }
        return words;
    }

    private List<URI> origins() {
        return tokenOrigins.stream().map(Urls::parseOrigin).toList();
    }
}
