package topo.base.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.base.Limits;

class FetcherTest {
    private final Loopback site = new Loopback();

    @AfterEach
    void stop() {
        site.close();
    }

    private String get(String path) {
        return new Fetcher(site.url(path)).get(site.url(path)).text();
    }

    @Test
    void unzipsAndDecodes() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write("café".getBytes(UTF_8));
        }
        site.serve("/a", 200, zipped.toByteArray(), "Content-Type", "text/plain; charset=ISO-8859-1");

        assertThat(get("/a")).isEqualTo("café");
    }

    @Test
    void asksABusyServerAgain() {
        AtomicInteger asked = new AtomicInteger();
        site.on(
                "/a",
                exchange -> Loopback.reply(
                        exchange, asked.incrementAndGet() < 2 ? 429 : 200, "fine".getBytes(UTF_8), "Retry-After", "0"));

        assertThat(get("/a")).isEqualTo("fine");
    }

    @Test
    void stopsAnEndlessChainOfRedirects() {
        site.otherwise(
                exchange -> Loopback.reply(exchange, 302, new byte[0], "Location", exchange.getRequestURI() + "x"));

        assertThatThrownBy(() -> get("/a")).hasMessageContaining("limit of 10 redirects");
        assertThat(site.requests()).hasSize(11);
    }

    @Test
    void anAnswerThatBreaksOffOrIsTooLargeIsRefused() {
        site.on("/short", exchange -> exchange.sendResponseHeaders(200, 100));
        site.on("/huge", exchange -> {
            exchange.sendResponseHeaders(200, Limits.INPUT_BYTES + 1L);
            exchange.getResponseBody().flush();
        });

        assertThatThrownBy(() -> get("/short")).hasMessageContaining("unreachable");
        assertThatThrownBy(() -> get("/huge")).hasMessageContaining("limit of 256 MB");
    }
}
