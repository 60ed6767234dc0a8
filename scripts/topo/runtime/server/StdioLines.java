package topo.runtime.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCRequest;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import topo.base.BadInput;
import topo.base.Json;

/**
 * Carries the SDK's two servers over stdio, and gives each request to the one of its revision. The SDK's own transports
 * know one revision each, stop at the first malformed line, and drop the answers that are due when stdin closes.
 *
 * <p>Tool calls run one at a time, in order; all else is answered at once.
 */
final class StdioLines implements McpStatelessServerTransport {
    private final McpJsonMapper mapper;
    private final PrintWriter out;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Map<JsonNode, Future<?>> calls = new ConcurrentHashMap<>();
    private final Map<JsonNode, Disposable> streams = new ConcurrentHashMap<>();
    private volatile @Nullable McpStatelessServerHandler handler;
    private volatile @Nullable DiscoveredServer discovered;
    private volatile boolean initialized;

    StdioLines(McpJsonMapper mapper, PrintWriter out) {
        this.mapper = mapper;
        this.out = out;
    }

    @Override
    public void setMcpHandler(McpStatelessServerHandler next) {
        handler = next;
    }

    void setDiscovered(DiscoveredServer next) {
        discovered = next;
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    /** Returns when stdin has closed and every request has its answer. */
    void serve(InputStream in, Runnable beforeEach) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.isBlank()) {
                    beforeEach.run();
                    take(line);
                }
            }
            worker.shutdown();
            worker.awaitTermination(1, TimeUnit.DAYS);
        } catch (IOException e) {
            // A broken pipe is the end of the input, with nobody left to answer.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            worker.shutdownNow();
            streams.values().forEach(Disposable::dispose);
        }
    }

    void tell(String method) {
        if (initialized) {
            write(Json.compact(
                    Json.object().put("jsonrpc", McpSchema.JSONRPC_VERSION).put("method", method)));
        }
    }

    private void take(String line) {
        JsonNode message;
        try {
            message = Json.parse(line, "The message");
        } catch (BadInput e) {
            write(error(Json.NODES.nullNode(), ErrorCodes.PARSE_ERROR, e.input() + ": " + e.problem()));
            return;
        }
        JsonNode id = message.path("id");
        String method = message.path("method").asText("");
        if (method.isEmpty() || !(id.isMissingNode() || id.isTextual() || id.isIntegralNumber())) {
            if (!message.has("result") && !message.has("error")) {
                write(error(id, ErrorCodes.INVALID_REQUEST, "Send one JSON-RPC request a line."));
            }
        } else if (id.isMissingNode()) {
            notice(method, message.path("params"));
        } else if (method.equals(McpSchema.METHOD_TOOLS_CALL)) {
            calls.values().removeIf(Future::isDone);
            calls.put(id, worker.submit(() -> answer(message, line)));
        } else {
            answer(message, line);
        }
    }

    private void notice(String method, JsonNode params) {
        if (method.equals(McpSchema.METHOD_NOTIFICATION_INITIALIZED)) {
            initialized = true;
        } else if (method.equals("notifications/cancelled")) {
            Future<?> call = calls.remove(params.path("requestId"));
            if (call != null) {
                call.cancel(true);
            }
            Optional.ofNullable(streams.remove(params.path("requestId"))).ifPresent(Disposable::dispose);
        }
    }

    private void answer(JsonNode message, String line) {
        JsonNode id = message.path("id");
        try {
            if (DiscoveredServer.isFor(message)) {
                streams.values().removeIf(Disposable::isDisposed);
                streams.put(id, Objects.requireNonNull(discovered).answers(line).subscribe(this::send));
            } else {
                send(Objects.requireNonNull(Objects.requireNonNull(handler)
                        .handleRequest(McpTransportContext.EMPTY, mapper.readValue(line, JSONRPCRequest.class))
                        .block()));
            }
        } catch (McpError e) {
            reply(error(id, e.getJsonRpcError().code(), e.getJsonRpcError().message()));
        } catch (IOException | RuntimeException e) {
            reply(error(id, ErrorCodes.INVALID_PARAMS, "The request does not have the form that its method takes."));
        }
    }

    private void send(Object message) {
        try {
            reply(mapper.writeValueAsString(message));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cancelled request gets no answer. */
    private void reply(String answer) {
        if (!Thread.currentThread().isInterrupted()) {
            write(answer);
        }
    }

    private static String error(JsonNode id, int code, String text) {
        ObjectNode answer =
                Json.object().put("jsonrpc", McpSchema.JSONRPC_VERSION).set("id", id);
        answer.putObject("error").put("code", code).put("message", text);
        return Json.compact(answer);
    }

    private synchronized void write(String message) {
        out.print(message + "\n");
        out.flush();
    }
}
