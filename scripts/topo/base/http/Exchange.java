package topo.base.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;
import topo.base.BadInput;
import topo.base.Limits;
import topo.base.TextFiles;

/** One GET and its whole answer, within one time-out and the size limit. It follows no redirect. */
final class Exchange {
    private static final Map<String, String> USUAL_HEADERS =
            Map.of("User-Agent", Fetcher.USER_AGENT, "Accept", "*/*", "Accept-Encoding", "gzip");

    private final Map<String, String> environment;
    private final Proxies proxies;
    private @Nullable SSLSocketFactory sockets;

    Exchange(Map<String, String> environment) {
        this.environment = environment;
        this.proxies = new Proxies(environment);
    }

    /** A socket's own time-out starts again with each byte, so the wait is for a thread that can be left behind. */
    Response send(URI url, List<Header> headers, Duration timeout) throws IOException {
        FutureTask<Response> answer = new FutureTask<>(() -> ask(url, headers, timeout));
        Thread thread = new Thread(answer, "fetch");
        thread.setDaemon(true);
        thread.start();
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | InterruptedException e) {
            answer.cancel(true);
            throw new SocketTimeoutException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BadInput refusal) {
                throw refusal;
            }
            Certificates.blameFile(e, environment);
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException("the URL is malformed", e);
        }
    }

    private Response ask(URI url, List<Header> headers, Duration timeout) throws IOException {
        HttpURLConnection connection = open(url);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        USUAL_HEADERS.forEach(connection::setRequestProperty);
        headers.forEach(header -> connection.setRequestProperty(header.name(), header.value()));
        int status = connection.getResponseCode();
        if (status < 0) {
            throw new IOException("the answer is not HTTP");
        }
        Map<String, String> received = new HashMap<>();
        connection.getHeaderFields().forEach((name, values) -> {
            if (name != null) {
                received.put(name, String.join(", ", values));
            }
        });
        InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream();
        if (in == null) {
            return new Response(url, status, received, new byte[0]);
        }
        try (InputStream body = new Watched(in, connection.getContentLengthLong())) {
            if (connection.getContentLengthLong() > Limits.INPUT_BYTES) {
                throw Limits.tooLarge(Urls.shown(url));
            }
            // A served .json.gz is zipped without saying so.
            String coding = Objects.requireNonNullElse(connection.getContentEncoding(), "");
            InputStream plain = ContentCoding.unzipped(ContentCoding.decoded(coding, body));
            return new Response(url, status, received, TextFiles.bytes(plain, Urls.shown(url)));
        }
    }

    private HttpURLConnection open(URI url) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                (proxies.variable(url).isEmpty()
                        ? url.toURL().openConnection()
                        : url.toURL().openConnection(proxies.select(url).get(0)));
        proxies.login(url).ifPresent(login -> connection.setAuthenticator(new ProxyLogin(login)));
        if (connection instanceof HttpsURLConnection secure) {
            secure.setSSLSocketFactory(sockets());
        }
        return connection;
    }

    private synchronized SSLSocketFactory sockets() {
        if (sockets == null) {
            sockets = Certificates.trusted(environment)
                    .map(SSLContext::getSocketFactory)
                    .orElseGet(HttpsURLConnection::getDefaultSSLSocketFactory);
        }
        return sockets;
    }

    /** What to add to the cause of a failure, if a proxy had a part in it. */
    String route(URI url) {
        return proxies.variable(url)
                .map(variable -> " through the proxy in " + variable)
                .orElse("");
    }

    /** Answers the proxy's challenge, and never a site's. */
    private static final class ProxyLogin extends Authenticator {
        private final String[] pair;

        ProxyLogin(String header) {
            pair = new String(Base64.getDecoder().decode(header.replace("Basic ", "")), UTF_8).split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(pair[0], pair[1].toCharArray())
                    : null;
        }
    }

    /** Stops when nobody waits any more, and does not let a body that broke off pass for a whole one. */
    private static final class Watched extends FilterInputStream {
        private long missing;

        Watched(InputStream in, long length) {
            super(in);
            missing = length;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (Thread.currentThread().isInterrupted()) {
                throw new SocketTimeoutException();
            }
            int count = super.read(buffer, offset, length);
            if (count < 0 && missing > 0) {
                throw new EOFException("the answer broke off before its end");
            }
            missing -= Math.max(count, 0);
            return count;
        }
    }
}
