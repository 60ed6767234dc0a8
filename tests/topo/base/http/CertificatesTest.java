package topo.base.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.runtime.Previews;
import topo.runtime.request.BaseUrl;
import topo.runtime.result.Upstream;
import topo.runtime.server.SendPolicy;

class CertificatesTest {
    private static final String PASSWORD = "for-tests";

    @TempDir
    Path folder;

    @Test
    void anUntrustedCertificateIsNamedAndCanBeTrusted() throws Exception {
        KeyStore keys = selfSigned();
        String der = Base64.getMimeEncoder()
                .encodeToString(keys.getCertificate("site").getEncoded());
        Path pem = Files.writeString(
                folder.resolve("site.pem"), "-----BEGIN CERTIFICATE-----\n" + der + "\n-----END CERTIFICATE-----\n");
        Map<String, String> trusting = Map.of("SSL_CERT_FILE", pem.toString());
        HttpsServer server = serving(keys);
        try {
            URI url = URI.create("https://127.0.0.1:" + server.getAddress().getPort());
            assertThatThrownBy(() -> fetch(url, Map.of())).hasMessageContaining("SSL_CERT_FILE");
            assertThat(preview(url, Map.of()).error("{}")).contains("Nothing was sent", "not trusted", "SSL_CERT_FILE");
            assertThat(preview(
                                    url,
                                    Map.of(
                                            "SSL_CERT_FILE",
                                            folder.resolve("keys.p12").toString()))
                            .error("{}"))
                    .contains("cannot be read");
            assertThat(fetch(url, trusting)).isEqualTo("fine");
            assertThat(preview(url, trusting).result("{}").path("data").asText())
                    .isEqualTo("fine");
        } finally {
            server.stop(0);
        }
    }

    private static String fetch(URI url, Map<String, String> environment) {
        return new Fetcher(url, List.of(), List.of(), Fetcher.TIMEOUT, environment)
                .get(url)
                .text();
    }

    private static Previews preview(URI url, Map<String, String> environment) {
        Upstream upstream = new Upstream(BaseUrl.parse(url.toString()), Fetcher.TIMEOUT, List.of(), environment);
        return new Previews(Previews.of("GET /t", "").surface(), new SendPolicy(upstream, false, environment));
    }

    private KeyStore selfSigned() throws Exception {
        Path file = folder.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of("-genkeypair -alias site -keyalg EC -dname CN=site -ext san=ip:127.0.0.1".split(" ")));
        command.addAll(List.of("-storepass", PASSWORD, "-keystore", file.toString()));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    }

    private static HttpsServer serving(KeyStore keys) throws Exception {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        // The JDK reads this once, for the servers of all the tests.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        server.createContext("/", exchange -> {
            try (exchange) {
                Loopback.reply(exchange, 200, "fine".getBytes(UTF_8));
            }
        });
        server.start();
        return server;
    }
}
