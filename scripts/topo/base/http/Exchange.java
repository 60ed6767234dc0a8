package topo.base.http;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import topo.base.BadInput;
import topo.base.Limits;
import topo.base.TextFiles;

/** One GET and its whole answer, within one time-out and the size limit. It follows no redirect. */
final class Exchange {
    private static final Map<String, String> USUAL_HEADERS =
            Map.of("User-Agent", Fetcher.USER_AGENT, "Accept", "*/*", "Accept-Encoding", "gzip");

    private Exchange() {}

    /** A socket's own time-out starts again with each byte, so the wait is for a thread that can be left behind. */
    static Response send(URI url, List<Header> headers, Duration timeout) throws IOException {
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
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException("the URL is malformed", e);
        }
    }

    private static Response ask(URI url, List<Header> headers, Duration timeout) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection();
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
        try (InputStream body = new BufferedInputStream(new Watched(in, connection.getContentLengthLong()))) {
            if (connection.getContentLengthLong() > Limits.INPUT_BYTES) {
                throw Limits.tooLarge(Urls.shown(url));
            }
            return new Response(url, status, received, TextFiles.bytes(unzipped(body), Urls.shown(url)));
        }
    }

    /** By the bytes, not the header, so that a served {@code .json.gz} is read too. */
    private static InputStream unzipped(InputStream in) throws IOException {
        in.mark(2);
        boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return zipped ? new GZIPInputStream(in, 1 << 16) : in;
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
