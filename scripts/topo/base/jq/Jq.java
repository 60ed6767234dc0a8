package topo.base.jq;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.base.TextFiles;

/**
 * Evaluates jq expressions in a process of their own. jackson-jq ignores interrupts, so only a process can be ended
 * when an expression runs on, and this one has no environment in which a credential could be.
 */
public final class Jq {
    /** Among the variables, the name of an expression's input. */
    public static final String INPUT = ".";

    public static final Duration USUAL_LIMIT = Duration.ofSeconds(5);

    static final int MOST_MEGABYTES = 512;
    static final int TIMED_OUT = 124;

    /** A worker takes half a second to start, so all share one. It ends with this process. */
    private static final Jq SHARED = new Jq();

    private @Nullable Worker worker;

    /** A running process, with the variables that it has been sent. */
    private record Worker(Process process, Writer in, BufferedReader out, Map<String, JsonNode> known) {}

    private Jq() {}

    /** The definition of {@code lookup}, which every expression can call. */
    public static String lookup() {
        return TextFiles.resource("templates/jq/lookup.jq");
    }

    /** Throws a {@link JqError} if the expression does not compile, or calls an unknown function. */
    public static void compile(String expression) {
        SHARED.ask(expression, null, USUAL_LIMIT);
    }

    /** The expression's one value, or a {@link JqError}. A variable's value must not be changed afterwards. */
    public static JsonNode evaluate(String expression, Map<String, JsonNode> variables, Duration limit) {
        return SHARED.ask(expression, variables, limit);
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized JsonNode ask(String expression, @Nullable Map<String, JsonNode> variables, Duration limit) {
        ObjectNode request = Json.object().put("expression", expression).put("millis", limit.toMillis());
        JsonNode answer;
        try {
            Worker running = worker == null || !worker.process().isAlive() ? start() : worker;
            worker = running;
            if (variables != null) {
                ObjectNode changed = request.putObject("variables");
                variables.forEach((name, value) -> {
                    if ((name.equals(INPUT) || expression.contains("$" + name))
                            && running.known().put(name, value) != value) {
                        changed.set(name, value);
                    }
                });
            }
            running.in().append(Json.compact(request)).append('\n').flush();
            String line = running.out().readLine();
            if (line == null) {
                worker = null;
                throw new JqError(
                        running.process().onExit().join().exitValue() == TIMED_OUT
                                ? "it ran past the limit of " + Math.max(1, limit.toSeconds()) + " s, and was ended"
                                : "the process that evaluates it ended. Its values may be too large",
                        false);
            }
            answer = Json.parse(line, "the value of an expression");
        } catch (IOException e) {
            worker = null;
            throw new JqError("the process that evaluates it failed: " + e.getMessage(), false);
        }
        if (answer.has("error")) {
            throw new JqError(
                    answer.path("error").asText(), answer.path("raised").asBoolean());
        }
        return answer.path("value");
    }

    private static Worker start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + MOST_MEGABYTES + "m",
                "-Xss16m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-cp",
                System.getProperty("java.class.path"),
                JqWorker.class.getName());
        // Java needs these to find its files on Windows, and to read their names elsewhere.
        builder.environment().keySet().removeIf(name -> !name.matches("(?i)SystemRoot|LANG|LC_(ALL|CTYPE)"));
        Process process = builder.redirectError(Redirect.DISCARD).start();
        return new Worker(process, process.outputWriter(UTF_8), process.inputReader(UTF_8), new HashMap<>());
    }
}
