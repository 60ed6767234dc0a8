//JAVA 17+
//RUNTIME_OPTIONS -Dsun.net.httpserver.nodelay=true

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Times the warm preview against a loopback API: three requests by themselves, as three plain calls, and as one recipe.
 * An argument is the wrapper of another checkout, whose plain calls are timed too.
 */
final class benchmark_calls {
    private static final int ROUNDS = 500;
    private static final Path HOME =
            Path.of(System.getProperty("topo.home", "")).toAbsolutePath();
    private static final Map<String, String> REPLIES = Map.of(
            "/shipments", "{'data': [{'id': 's1', 'reference': 'A-1', 'status': 'delivered'}], 'next_cursor': null}",
            "/shipments/s1/events", "[{'at': '2026-05-05T13:42:00Z', 'message': 'Delivered', 'place': 'Leeds'}]",
            "/shipments/s1/proof", "{'left_with': 'neighbour', 'signed_by': 'No. 14'}");
    private static final List<String> PLAIN = List.of(
            "{'action': 'find', 'recipient_email': 'a@example.com'}",
            "{'action': 'history', 'shipment_id': 's1'}",
            "{'action': 'proof_of_delivery', 'shipment_id': 's1'}");
    private static final List<String> RECIPE = List.of("{'action': 'where_is', 'email': 'a@example.com'}");

    private benchmark_calls() {}

    public static void main(String... others) throws Exception {
        HttpServer api = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        REPLIES.forEach((path, reply) -> api.createContext(path, exchange -> {
            try (exchange) {
                byte[] body = reply.replace('\'', '"').getBytes(UTF_8);
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        }));
        api.start();
        try {
            String base = "http://127.0.0.1:" + api.getAddress().getPort();
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            System.out.println("| Three requests | Median ms | 95th percentile ms |\n|---|--:|--:|");
            report("by themselves", () -> {
                for (String path : REPLIES.keySet()) {
                    client.send(HttpRequest.newBuilder(URI.create(base + path)).build(), BodyHandlers.ofString());
                }
                return null;
            });
            String jbang = HOME.resolve("jbang").toString();
            preview("as one recipe", jbang, "examples/parcels/.mcp-topo-state.json", RECIPE, base);
            preview("as plain calls", jbang, "tests/fixtures/plain-design.json", PLAIN, base);
            for (String other : others) {
                preview("as plain calls, in " + other, other, "tests/fixtures/plain-design.json", PLAIN, base);
            }
        } finally {
            api.stop(0);
        }
    }

    private static void preview(String name, String jbang, String state, List<String> calls, String base)
            throws Exception {
        Path root = Files.createTempDirectory("benchmark");
        Files.copy(HOME.resolve(state), root.resolve(".mcp-topo-state.json"));
        Files.copy(HOME.resolve("examples/parcels/openapi.yaml"), root.resolve("openapi.yaml"));
        Process server = new ProcessBuilder(jbang, "preview_server", "--dir", root.toString(), "--base-url", base)
                .redirectError(Redirect.INHERIT)
                .start();
        try (Writer in = server.outputWriter(UTF_8);
                BufferedReader out = server.inputReader(UTF_8)) {
            ask(
                    in,
                    out,
                    "initialize",
                    "{'protocolVersion': '2025-11-25', 'capabilities': {}, 'clientInfo': {'name': 'benchmark',"
                            + " 'version': '1'}}");
            report(name, () -> {
                for (String call : calls) {
                    ask(in, out, "tools/call", "{'name': 'track_order', 'arguments': " + call + "}");
                }
                return null;
            });
        } finally {
            server.destroy();
            try (Stream<Path> files = Files.walk(root)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void ask(Writer in, BufferedReader out, String method, String params) throws IOException {
        in.append("{'jsonrpc': '2.0', 'id': 1, 'method': '%s', 'params': %s}\n"
                        .formatted(method, params)
                        .replace('\'', '"'))
                .flush();
        String answer = out.readLine();
        if (answer == null || !answer.contains("\"result\"") || answer.contains("\"isError\":true")) {
            throw new IOException(method + " failed: " + answer);
        }
    }

    /** The first half of the rounds warms up. */
    private static void report(String name, Callable<?> round) throws Exception {
        double[] millis = new double[ROUNDS];
        for (int i = 0; i < 2 * ROUNDS; i++) {
            long start = System.nanoTime();
            round.call();
            millis[i % ROUNDS] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f |%n", name, millis[ROUNDS / 2], millis[ROUNDS * 95 / 100]);
    }
}
