package topo.base.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Loopback;

class ProxiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        http://a.shop.test/x    | ''                     | http_proxy
        https://a.shop.test/x   | op.test, b.shop.test   | HTTPS_PROXY
        https://a.shop.test     | x, SHOP.test           | ''
        https://shop.test       | .shop.test             | ''
        https://shop.test       | *                      | ''
        https://shop.test       | shop.test:443          | ''
        https://shop.test:8443  | shop.test:443          | HTTPS_PROXY
        http://192.0.2.200      | 192.0.2.128/25         | ''
        http://192.0.2.100      | 192.0.2.128/25         | http_proxy
        http://localhost:8080   | ''                     | ''
        http://[::1]:8080       | ''                     | ''
        """)
    void choosesByTheSchemeUnlessTheHostIsExempt(String url, String exempt, String variable) {
        Proxies proxies = new Proxies(Map.of(
                "http_proxy", "a.test:1", "HTTP_PROXY", "b.test:2", "HTTPS_PROXY", "c.test:3", "NO_PROXY", exempt));
        assertThat(proxies.variable(URI.create(url)).orElse("")).isEqualTo(variable);
    }

    @Test
    void refusesAnotherKindOfProxyWithoutShowingIt() {
        assertThatThrownBy(() ->
                        new Proxies(Map.of("HTTP_PROXY", "socks5://ann:pw@a.test")).select(URI.create("http://b.test")))
                .hasMessageContaining("HTTP_PROXY")
                .hasMessageNotContaining("ann");
    }

    @Test
    void aFetchGoesThroughTheProxyAndAnswersItsChallenge() {
        try (Loopback proxy = new Loopback()) {
            proxy.on(
                    "/spec",
                    exchange -> Loopback.reply(
                            exchange,
                            "Basic YW5uOnB3".equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))
                                    ? 200
                                    : 407,
                            "fine".getBytes(UTF_8),
                            "Proxy-Authenticate",
                            "Basic realm=\"office\""));
            URI url = URI.create("http://docs.invalid/spec");
            Map<String, String> environment =
                    Map.of("HTTP_PROXY", proxy.origin().replace("//", "//ann:pw@"));
            assertThat(new Fetcher(url, List.of(), List.of(), Fetcher.TIMEOUT, environment)
                            .get(url)
                            .text())
                    .isEqualTo("fine");
            assertThat(proxy.targets()).containsOnly(url.toString());
        }
    }
}
