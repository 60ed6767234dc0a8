package topo.verify.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.DeflaterInputStream;
import topo.api.Body;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.Limits;
import topo.verify.cases.PlannedRequest.CannedReply;

/** Plays the API on a free loopback port, for one case after another. */
final class StandIn implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String basePath;
    private volatile Traffic traffic = new Traffic(List.of(), List.of());

    StandIn(String basePath) {
        this.basePath = basePath;
        // Without it each answer on a kept connection waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server =
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        } catch (IOException e) {
            throw new BadInput(
                    "--cases", "no port can be opened on " + HOST + ": " + e.getMessage() + ".", "Allow one.");
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    String url() {
        return "http://" + HOST + ":" + server.getAddress().getPort() + basePath;
    }

    /** The variables that keep a server's requests to it away from any proxy. */
    Map<String, String> direct() {
        String known = System.getenv().getOrDefault("NO_PROXY", System.getenv().getOrDefault("no_proxy", ""));
        String hosts = known.isBlank() ? HOST : HOST + "," + known;
        return Map.of("NO_PROXY", hosts, "no_proxy", hosts);
    }

    void expect(Traffic next) {
        traffic = next;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, String> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, String.join(", ", values)));
            String target = exchange.getRequestURI().toString();
            CannedReply reply = traffic.answer(WireRequest.read(
                    exchange.getRequestMethod(),
                    target.startsWith(basePath)
                            ? target.substring(basePath.length())
                            : "(outside the base URL) " + target,
                    headers,
                    exchange.getRequestBody().readNBytes(Limits.INPUT_BYTES)));
            byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : bytes(reply);
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            if (body.length > 0) {
                exchange.getResponseHeaders().set("Content-Type", reply.mediaType());
            }
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static byte[] bytes(CannedReply reply) throws IOException {
        boolean asText = reply.body().isMissingNode() || (reply.body().isTextual() && !Body.isJson(reply.mediaType()));
        byte[] bytes = (asText ? reply.body().asText() : Json.compact(reply.body())).getBytes(UTF_8);
        if (!"deflate".equals(reply.headers().get("content-encoding"))) {
            return bytes;
        }
        try (DeflaterInputStream packed = new DeflaterInputStream(new ByteArrayInputStream(bytes))) {
            return packed.readAllBytes();
        }
    }
}
