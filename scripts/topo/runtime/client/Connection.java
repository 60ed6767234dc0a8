package topo.runtime.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;

/** JSON-RPC over a process's stdin and stdout, a message a line, within a time limit. */
final class Connection implements AutoCloseable {
    private static final int OUTPUT_MEGABYTES = 64;
    private static final int POLL_MILLIS = 100;
    private static final int QUOTED_NOISE = 200;
    private static final String TRY_IT = "Run the command by itself to see that it starts an MCP server on stdio.";

    private final Process process;
    private final Runnable whileWaiting;
    private final Duration limit;

    /** The lines of stdout, and then an empty value for its end. */
    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(64);

    // Both pipes can block for ever, so neither is touched by the thread that keeps the time.
    private final ExecutorService reader = Executors.newSingleThreadExecutor(Connection::daemon);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Connection::daemon);

    private volatile boolean flooded;
    private long deadline;
    private int lastId;

    Connection(Process process, Duration limit, Runnable whileWaiting) {
        this.process = process;
        this.limit = limit;
        this.whileWaiting = whileWaiting;
        deadline = System.nanoTime() + limit.toNanos();
        reader.execute(this::readLines);
    }

    /** The server's whole answer, with a {@code result} or an {@code error}. */
    JsonNode request(String method, ObjectNode params) {
        lastId++;
        send(message().put("id", lastId).put("method", method).set("params", params));
        while (true) {
            JsonNode message = parse(nextLine(method));
            if (message.has("method")) {
                answer(message);
            } else if (message.path("id").asInt() == lastId
                    || (message.hasNonNull("error") && !message.hasNonNull("id"))) {
                return message;
            }
        }
    }

    void renewLimit() {
        deadline = System.nanoTime() + limit.toNanos();
    }

    void tell(String method) {
        send(message().put("method", method));
    }

    /** Closes the server's stdin, which is how MCP asks it to stop. */
    @Override
    public void close() {
        if (writer.isShutdown()) {
            return;
        }
        whileWaiting.run();
        writer.execute(() -> write(OutputStream::close));
        writer.shutdown();
        reader.shutdownNow();
        try {
            process.waitFor(2L * POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A server may wait for the answer to a request of its own before it goes on. */
    private void answer(JsonNode request) {
        if (!request.hasNonNull("id")) {
            return;
        }
        ObjectNode reply = message().set("id", request.get("id"));
        if (request.path("method").asText().equals(McpSchema.METHOD_PING)) {
            reply.putObject("result");
        } else {
            reply.putObject("error")
                    .put("code", McpSchema.ErrorCodes.METHOD_NOT_FOUND)
                    .put("message", "Method not found");
        }
        send(reply);
    }

    private String nextLine(String awaited) {
        try {
            while (System.nanoTime() - deadline < 0) {
                boolean wasAlive = process.isAlive();
                Optional<String> line = lines.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (line != null) {
                    return line.isPresent() ? line.get() : stopped(awaited);
                }
                whileWaiting.run();
                if (!wasAlive && process.exitValue() != 0) {
                    // A child holds stdout open. After a clean exit, that child may be the server itself.
                    return stopped(awaited);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServerFault("the wait for its answer to " + awaited + " was interrupted.", "Run it again.");
        }
        throw new ServerFault(
                "it did not answer " + awaited + " within the time limit of " + limit.toSeconds() + " s.",
                "If it is slow to start, raise the limit with gap_check --timeout SECONDS. " + TRY_IT);
    }

    private String stopped(String awaited) throws InterruptedException {
        if (flooded) {
            throw new ServerFault("it printed more than the limit of " + OUTPUT_MEGABYTES + " MB.", TRY_IT);
        }
        String how = process.waitFor(1, TimeUnit.SECONDS) ? "exited with code " + process.exitValue() : "closed stdout";
        throw new ServerFault(
                "it " + how + " before it answered " + awaited + ".",
                "Give it the arguments and environment variables that it needs. " + TRY_IT);
    }

    private static JsonNode parse(String line) {
        try {
            JsonNode message = Json.parse(line, "stdout");
            if (message.has("jsonrpc")) {
                return message;
            }
        } catch (BadInput e) {
            // The line itself says more than the parser's complaint.
        }
        throw new ServerFault(
                "it printed a line on stdout that is not an MCP message: \"" + Prose.cut(line, QUOTED_NOISE) + "\".",
                "On stdio, stdout carries messages only. Have the server, and what launches it, log to stderr.");
    }

    private void readLines() {
        try {
            try (InputStream in = process.getInputStream()) {
                split(in);
            } catch (IOException e) {
                // A broken pipe is the end of the output.
            }
            lines.put(Optional.empty());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void split(InputStream in) throws IOException, InterruptedException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] piece = new byte[1 << 16];
        long total = 0;
        for (int size = in.read(piece); size >= 0; size = in.read(piece)) {
            total += size;
            if (total > OUTPUT_MEGABYTES << 20) {
                flooded = true;
                return;
            }
            int start = 0;
            for (int i = 0; i < size; i++) {
                if (piece[i] == '\n') {
                    line.write(piece, start, i - start);
                    handOver(line);
                    start = i + 1;
                }
            }
            line.write(piece, start, size - start);
        }
        handOver(line);
    }

    private void handOver(ByteArrayOutputStream line) throws InterruptedException {
        String text = line.toString(UTF_8).replaceFirst("^\uFEFF", "").strip();
        line.reset();
        if (!text.isEmpty()) {
            lines.put(Optional.of(text));
        }
    }

    private void send(ObjectNode message) {
        byte[] line = (Json.compact(message) + "\n").getBytes(UTF_8);
        writer.execute(() -> write(stdin -> {
            stdin.write(line);
            stdin.flush();
        }));
    }

    private interface Write {
        void to(OutputStream stdin) throws IOException;
    }

    private void write(Write write) {
        try {
            write.to(process.getOutputStream());
        } catch (IOException e) {
            // The server has gone, which the end of its stdout reports with the exit code.
        }
    }

    private static ObjectNode message() {
        return Json.object().put("jsonrpc", McpSchema.JSONRPC_VERSION);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        return thread;
    }
}
