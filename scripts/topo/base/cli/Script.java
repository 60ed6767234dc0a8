package topo.base.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import topo.base.BadInput;
import topo.base.Debug;
import topo.base.Json;
import topo.base.LenientJson;
import topo.base.TextFiles;
import topo.base.text.Controls;

/** The base of every script: the common options, the two forms of output, and the exit codes. */
@Command(sortOptions = false, usageHelpWidth = 100, footerHeading = "%nExample:%n")
public abstract class Script implements Callable<Integer> {
    public static final int OK = 0;
    public static final int FAULTS = 1;
    public static final int BAD_INPUT = 2;

    /** In whichever script has them, these reach a server or write a file of the caller's choice. */
    private static final List<String> UNSAFE_OPTIONS = List.of("--base-url", "--url", "--cases", "--out");

    @Option(
            names = "--safe",
            order = 95,
            description = "Refuse to start a program, to call an API or to write to --out.")
    private boolean safe;

    @Option(names = "--dir", paramLabel = "DIR", order = 96, description = "The project's root (default: here).")
    private Path dir = Path.of("");

    @Option(names = "--json", order = 97, description = "Print one whole JSON object and nothing else.")
    private boolean json;

    @Option(names = "--page", paramLabel = "N", order = 98, description = "Print page N of long text output.")
    private int page = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Print this help.")
    private boolean help;

    private InputStream in = InputStream.nullInputStream();
    private PrintWriter out = new PrintWriter(OutputStream.nullOutputStream(), true, UTF_8);
    private PrintWriter err = out;
    private Progress progress = new Progress(err);

    /** The settings that Java has only for a whole process. They are made once, before anything reads them. */
    public static void configureProcess() {
        Locale.setDefault(Locale.ROOT);
        // Left alone, the JDK's HTTP client repeats a GET whose connection closes unanswered, and some GETs are writes.
        System.setProperty("jdk.httpclient.redirects.retrylimit", "1");
        // Left alone, it also drops the login that the user wrote into HTTPS_PROXY.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        // Annotated closures are for Groovy, and looking for that language slows every start.
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Runs the script as the whole of this process. A crash never exits with 1, which means that a check has run. */
    protected final void runAndExit(String... args) {
        configureProcess();
        try {
            System.exit(run(System.in, System.out, System.err, args));
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            System.exit(fail(
                    e,
                    getClass().getName() + " stopped on a fault of its own: " + e + "\nRun it again with "
                            + Debug.VARIABLE + "=1, and report the stack trace with the input."));
        }
    }

    /** Runs the script on the given streams and returns its exit code. A crash is thrown, so that it fails a test. */
    public final int run(InputStream stdin, OutputStream stdout, OutputStream stderr, String... args) {
        in = stdin;
        out = new PrintWriter(stdout, true, UTF_8);
        err = new PrintWriter(stderr, true, UTF_8);
        progress = new Progress(err);
        CommandLine line = new CommandLine(this)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(out);
        String name = line.getCommandName();
        try {
            line.parseArgs(args);
            if (help) {
                line.usage(out);
                return OK;
            }
            Arrays.stream(args)
                    .map(word -> word.split("=", 2)[0])
                    .filter(UNSAFE_OPTIONS::contains)
                    .forEach(this::refuseIfSafe);
            return call();
        } catch (ParameterException e) {
            // A URL that is out of place is quoted as it was typed, with whatever secret it has.
            String message = String.valueOf(e.getMessage()).replaceAll("://[^\\s']*[@?][^\\s']*", "://…");
            return refuse(new BadInput(name, message, "See " + name + " --help."));
        } catch (BadInput e) {
            return refuse(e);
        } catch (InvalidPathException e) {
            return refuse(new BadInput(e.getInput(), "it is not a usable path.", "Check it, and use a UTF-8 locale."));
        } catch (OutOfMemoryError e) {
            return refuse(new BadInput(
                    name,
                    "the input needs more than the memory limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB.",
                    "Give a smaller input, or more memory with JAVA_TOOL_OPTIONS=-Xmx4g."));
        } finally {
            out.flush();
        }
    }

    /** Does the script's work and returns {@link #OK} or {@link #FAULTS}; throws {@link BadInput}. */
    @Override
    public abstract Integer call();

    /** The skills approve {@code --safe} in advance, so call this before doing what the user must be asked about. */
    protected final void refuseIfSafe(String what) {
        if (safe) {
            throw new BadInput(
                    what,
                    "it needs the user's consent, and --safe is approved in advance.",
                    "If the user wants it, run the command without --safe.");
        }
    }

    /** The user's project root, as an absolute path. It need not exist yet. */
    protected final Path root() {
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new BadInput("--dir " + dir, "it is a file.", "Give the project's root folder.");
        }
        return dir.toAbsolutePath().normalize();
    }

    /** Prints the result in the form asked for: whole as JSON, or one page of the text. */
    protected final void print(JsonNode result, String text) {
        print(() -> result, () -> text);
    }

    /** For a large result: only the form asked for is made. */
    protected final void print(Supplier<JsonNode> result, Supplier<String> text) {
        progress.clear();
        if (json) {
            Json.compact(result.get(), out);
        } else {
            out.print(Page.of(Controls.removed(text.get()), page));
        }
        out.print("\n");
    }

    /** The same with no pages, for a command that must not be run again to see the rest. */
    protected final void printWhole(JsonNode result, String text) {
        if (json) {
            print(result, text);
        } else {
            progress.clear();
            out.print(Controls.removed(text) + "\n");
        }
    }

    /** Tells the user something beside the result, on stderr. */
    protected final void warn(String message) {
        progress.clear();
        err.println("warning: " + Controls.removed(message));
    }

    protected final Consumer<String> progress() {
        return progress;
    }

    /** Stdin as it arrives, for a script that holds a conversation. */
    protected final InputStream input() {
        return in;
    }

    /** Stdout with no paging, for a script that holds a conversation. */
    protected final PrintWriter output() {
        return out;
    }

    /** A patch as a model types one: from the file, which may be relative to the root, or else from stdin. */
    protected final JsonNode patch(@Nullable Path file) {
        if (file == null || file.toString().equals("-")) {
            return LenientJson.parse(stdin(), "the patch on stdin");
        }
        Path found = Files.exists(file) || !Files.exists(root().resolve(file)) ? file : root().resolve(file);
        return LenientJson.parse(TextFiles.read(found), file);
    }

    protected final String stdin() {
        try {
            return TextFiles.decode(TextFiles.bytes(in, "stdin"));
        } catch (IOException e) {
            throw new BadInput("stdin", "it cannot be read: " + TextFiles.reason(e) + ".", "Pipe the input in.");
        }
    }

    private int refuse(BadInput e) {
        return fail(e, String.valueOf(e.getMessage()));
    }

    private int fail(Throwable cause, String message) {
        progress.clear();
        err.println("error: " + Controls.removed(message));
        Debug.trace(cause);
        return BAD_INPUT;
    }
}
