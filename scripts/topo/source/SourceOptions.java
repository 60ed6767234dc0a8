package topo.source;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import topo.base.BadInput;
import topo.base.http.Fetcher;
import topo.base.http.Header;
import topo.base.http.Urls;

/** The options of every script that reads a source. A picocli mixin; a new one holds the defaults. */
public final class SourceOptions {
    private static final int LONGEST_TIMEOUT = 3600;

    @Option(
            names = "--header",
            paramLabel = "'NAME: VALUE'",
            order = 80,
            parameterConsumer = HeaderReader.class,
            description = "Send this to the origin of a URL behind a login. Never stored or shown.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            order = 81,
            description = "Follow references and specs on this origin too.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            order = 82,
            description = "The longest wait for one whole answer (default: 30).")
    private double timeout = 30;

    @Option(
            names = "--max-pages",
            paramLabel = "N",
            order = 83,
            description = "The most pages of a docs site to read (default: 200).")
    private int maxPages = 200;

    /** The one fetcher of a run whose source is at this {@code file:} or web URL. */
    public Fetcher fetcher(URI source) {
        if (!(timeout >= 0.001 && timeout <= LONGEST_TIMEOUT)) {
            throw new BadInput("--timeout", "it is out of range.", "Give seconds, above 0 and up to 3600.");
        }
        List<Header> parsed =
                headers.stream().flatMap(line -> Header.parse(line).stream()).toList();
        return new Fetcher(source, parsed, allowedOrigins(), Duration.ofMillis(Math.round(timeout * 1000)));
    }

    int maxPages() {
        if (maxPages < 1) {
            throw new BadInput("--max-pages " + maxPages, "it is out of range.", "Give 1 or more.");
        }
        return maxPages;
    }

    /** Whether these options allow an origin that a warning of an earlier reading asked for. */
    boolean answers(String warning) {
        return !origins.isEmpty()
                && allowedOrigins().stream().anyMatch(url -> warning.endsWith("--allow-origin " + Urls.origin(url)));
    }

    private List<URI> allowedOrigins() {
        return origins.stream().map(Urls::parseOrigin).toList();
    }

    /** Refuses a malformed header at once, before picocli quotes the words of an unquoted one as unknown. */
    public static final class HeaderReader implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            if (args.isEmpty() || Header.parse(args.peek()).isEmpty()) {
                throw new ParameterException(
                        command.commandLine(),
                        "--header takes one quoted line of ASCII, as in --header 'Authorization: Bearer TOKEN'."
                                + " What was given is not shown, since it may be a secret.");
            }
            option.<List<String>>getValue().add(args.pop());
        }
    }
}
