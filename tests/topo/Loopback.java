package topo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import topo.base.cli.Script;

/** An HTTP server on a free loopback port that records what it is asked. Each one is an origin of its own. */
public final class Loopback implements AutoCloseable {
    /** A request as it arrived; the target is the raw path with its query. */
    public record Request(String method, String target, Headers headers, String body) {
        /** A header's value, or "". */
        public String header(String name) {
            return String.join(", ", headers.getOrDefault(name, List.of()));
        }
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile HttpHandler fallback = exchange -> reply(exchange, 404, new byte[0]);

    public Loopback() {
        // Without it each answer on a kept connection waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        Script.configureProcess();
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::dispatch);
        server.setExecutor(threads);
        server.start();
    }

    /** {@code http://127.0.0.1:PORT}. */
    public String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public URI url(String path) {
        return URI.create(origin() + path);
    }

    /** Serves UTF-8 text. A path with a query is matched whole; one without takes any query. */
    public Loopback serve(String path, String mediaType, String text) {
        return serve(path, 200, text.getBytes(UTF_8), "Content-Type", mediaType);
    }

    /** Serves bytes, with headers given as name, value, name, value. */
    public Loopback serve(String path, int status, byte[] body, String... headers) {
        return on(path, exchange -> reply(exchange, status, body, headers));
    }

    public Loopback status(String path, int status, String... headers) {
        return serve(path, status, new byte[0], headers);
    }

    public Loopback redirect(String path, Object location) {
        return status(path, 302, "Location", location.toString());
    }

    /** Never answers. */
    public Loopback hang(String path) {
        return on(path, exchange -> pause(Long.MAX_VALUE));
    }

    /** Answers at once, and then sends a byte now and then without end. */
    public Loopback drip(String path) {
        return on(path, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (pause(20)) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
            }
        });
    }

    public Loopback on(String path, HttpHandler handler) {
        routes.put(path, handler);
        return this;
    }

    /** Answers every path that has no route, in place of 404. */
    public Loopback otherwise(HttpHandler handler) {
        fallback = handler;
        return this;
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    /** The targets asked for so far, in order. */
    public List<String> targets() {
        return requests.stream().map(Request::target).toList();
    }

    public static void reply(HttpExchange exchange, int status, byte[] body, String... headers) throws IOException {
        for (int i = 0; i < headers.length; i += 2) {
            exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
        }
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }

    private void dispatch(HttpExchange exchange) throws IOException {
        try (exchange) {
            URI target = exchange.getRequestURI();
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            requests.add(
                    new Request(exchange.getRequestMethod(), target.toString(), exchange.getRequestHeaders(), body));
            routes.getOrDefault(target.toString(), routes.getOrDefault(target.getPath(), fallback))
                    .handle(exchange);
        }
    }

    /** False once the server is closing. */
    private static boolean pause(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }
}
