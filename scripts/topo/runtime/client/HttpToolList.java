package topo.runtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator.ValidationResponse;
import io.modelcontextprotocol.modern.McpSchema.Implementation;
import io.modelcontextprotocol.modern.client.McpClient;
import io.modelcontextprotocol.modern.client.transport.HttpClientMcpTransport;
import io.modelcontextprotocol.modern.client.transport.McpHttpRequestCustomizer;
import io.modelcontextprotocol.modern.client.transport.McpHttpStatusException;
import io.modelcontextprotocol.spec.McpSchema;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.http.Certificates;
import topo.base.http.Header;
import topo.base.http.Proxies;
import topo.base.http.Urls;
import topo.base.text.Prose;

/**
 * Lists the tools of a Streamable HTTP server with the SDK's clients: that of 2026-07-28 first, and then that of the
 * revisions with a handshake. No redirect is followed, since the headers would go along.
 *
 * @param limit for the whole exchange
 */
public record HttpToolList(URI url, List<Header> headers, Duration limit) {
    private static final String NAME = "mcp-topo";
    private static final int PAGES = 1_000;
    private static final int QUOTED = 200;
    private static final String CHECK_URL =
            "Check that the server is running, and give its MCP endpoint, which often ends in /mcp.";

    public JsonNode tools() {
        if (url.getRawUserInfo() != null) {
            throw refusal("its address holds a login.", "Give that with --header 'Authorization: …'.");
        }
        FutureTask<JsonNode> exchange = new FutureTask<>(this::inEitherRevision);
        Thread thread = new Thread(exchange);
        thread.setDaemon(true);
        thread.start();
        try {
            return exchange.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInput known ? known : refusal(cause(e) + ".", CHECK_URL);
        } catch (TimeoutException e) {
            throw refusal(
                    "it did not list its tools within the time limit of " + limit.toSeconds() + " s.",
                    "Raise the limit with --timeout SECONDS. " + CHECK_URL);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw refusal("the wait for it was interrupted.", "Run it again.");
        } finally {
            exchange.cancel(true);
        }
    }

    private JsonNode inEitherRevision() {
        ObjectMapper json = new ObjectMapper();
        try {
            return withoutHandshake(json);
        } catch (RuntimeException newer) {
            refuseIfHopeless(newer);
            try {
                return afterHandshake(json);
            } catch (RuntimeException older) {
                throw refusal(
                        "it listed no tools in MCP 2026-07-28 (" + cause(newer) + ") or in an earlier revision ("
                                + cause(older) + ").",
                        CHECK_URL);
            }
        }
    }

    private JsonNode withoutHandshake(ObjectMapper json) {
        JacksonMcpJsonMapper mapper = new JacksonMcpJsonMapper(json);
        var client = McpClient.sync(HttpClientMcpTransport.builder(url)
                        .jsonMapper(mapper)
                        .customizeClient(this::configure)
                        .requestCustomizer(McpHttpRequestCustomizer.fromSync(
                                (request, sent, context) -> headers.forEach(one -> sent.set(one.name(), one.value()))))
                        .build())
                .clientInfo(Implementation.builder(NAME, "1").build())
                .jsonMapper(mapper)
                .roundTimeout(limit)
                .maxListPages(PAGES)
                .build();
        return client.discover().capabilities().tools() == null
                ? Json.array()
                : json.valueToTree(client.listTools().list().tools());
    }

    private JsonNode afterHandshake(ObjectMapper json) {
        HttpClientStreamableHttpTransport transport = HttpClientStreamableHttpTransport.builder(Urls.origin(url))
                .endpoint((url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                        + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()))
                .jsonMapper(new JacksonMcpJsonMapper(json))
                .customizeClient(this::configure)
                .addHttpRequestCustomizer((request, method, target, body, context) ->
                        headers.forEach(one -> request.setHeader(one.name(), one.value())))
                .build();
        McpSyncClient client = io.modelcontextprotocol.client.McpClient.sync(transport)
                .clientInfo(McpSchema.Implementation.builder(NAME, "1").build())
                .jsonSchemaValidator((schema, value) -> ValidationResponse.asValid(""))
                .initializationTimeout(limit)
                .requestTimeout(limit)
                .build();
        try {
            ArrayNode tools = Json.array();
            Set<String> cursors = new HashSet<>();
            boolean more = client.initialize().capabilities().tools() != null;
            for (String cursor = McpSchema.FIRST_PAGE; more; ) {
                if (!cursors.add(cursor) || cursors.size() > PAGES) {
                    throw new IllegalStateException("its tools/list has no last page");
                }
                McpSchema.ListToolsResult page = client.listTools(cursor);
                page.tools().forEach(tool -> tools.add(json.<JsonNode>valueToTree(tool)));
                cursor = page.nextCursor();
                more = cursor != null && !cursor.isEmpty();
            }
            return tools;
        } finally {
            client.closeGracefully();
        }
    }

    private void configure(HttpClient.Builder client) {
        client.proxy(new Proxies(System.getenv())).followRedirects(HttpClient.Redirect.NEVER);
        Certificates.trusted(System.getenv()).ifPresent(client::sslContext);
    }

    /** These are the same in every revision. */
    private void refuseIfHopeless(RuntimeException failure) {
        if (Certificates.isDistrust(failure)) {
            throw refusal("its TLS certificate is not trusted.", Certificates.ADVICE + ".");
        }
        causes(failure).forEach(cause -> {
            int status = cause instanceof McpHttpStatusException answer ? answer.statusCode() : 0;
            if (cause instanceof ConnectException) {
                throw refusal("no connection could be made.", CHECK_URL);
            }
            if (status == 401 || status == 403) {
                throw refusal(
                        "it answered HTTP " + status + ".",
                        "Give a credential that it accepts, with --header 'Authorization: Bearer TOKEN'.");
            }
            if (status / 100 == 3) {
                throw refusal(
                        "it answered with a redirect, which is not followed.", "Give the address that it leads to.");
            }
        });
    }

    /** The SDK's messages quote the address and the server's answer, and either may hold a credential. */
    private String cause(Throwable failure) {
        Throwable root = causes(failure).reduce((outer, inner) -> inner).orElse(failure);
        String text = root instanceof McpHttpStatusException answer
                ? "HTTP " + answer.statusCode()
                : Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
        List<String> secrets = Stream.concat(
                        headers.stream().map(one -> one.value().replaceFirst("^\\w+ ", "")),
                        Stream.ofNullable(url.getRawQuery()))
                .toList();
        return Prose.cut(
                Prose.oneLine(secrets.stream().reduce(text, (rest, secret) -> rest.replace(secret, "…"))), QUOTED);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    private BadInput refusal(String problem, String remedy) {
        return new BadInput("the server at " + Urls.shown(url), problem, remedy);
    }
}
