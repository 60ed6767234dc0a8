package topo.runtime.result;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.net.http.HttpResponse.ResponseInfo;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import topo.api.Body;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.runtime.request.BaseUrl;
import topo.runtime.request.Payload;
import topo.runtime.request.Request;
import topo.runtime.result.Answer.End;

/** The one place from which the preview sends. It asks no origin but that of its base URL. */
public final class Upstream {
    static final int MOST_MEGABYTES = 32;

    private static final int MOST_REDIRECTS = 5;
    private static final long STREAM_MILLIS = 5_000;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final BaseUrl base;
    private final Duration timeout;
    private final HttpClient client;

    public Upstream(BaseUrl base, Duration timeout) {
        this.base = base;
        this.timeout = timeout;
        this.client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    public BaseUrl base() {
        return base;
    }

    /** A redirect that is not followed is the answer. The time limit is for all hops together. */
    public Answer send(Request first, boolean follow) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        Request request = first;
        for (int hops = 0; ; hops++) {
            Answer answer = exchange(request, deadline);
            Response response = answer.response();
            Optional<URI> next = Optional.of(response.header("Location"))
                    .filter(location -> !location.isEmpty() && REDIRECTS.contains(response.status()))
                    .flatMap(location -> Urls.resolve(response.url(), location))
                    .map(Urls::bare)
                    .filter(base::sharesOrigin);
            if (!follow || next.isEmpty() || hops == MOST_REDIRECTS) {
                return answer;
            }
            request = request.redirected(response.status(), next.get());
        }
    }

    private Answer exchange(Request request, long deadline) throws IOException {
        Payload body = request.body();
        URI url = request.urlToSend();
        HttpRequest.Builder builder = HttpRequest.newBuilder(url)
                .method(
                        request.method(),
                        body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body.bytes()));
        request.headersToSend().forEach(builder::header);
        Reading reading = new Reading(url);
        CompletableFuture<HttpResponse<Void>> sent = client.sendAsync(builder.build(), reading::start);
        try {
            CompletableFuture.anyOf(sent, reading.stop).get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            return reading.answer(reading.stop.getNow(End.WHOLE));
        } catch (TimeoutException e) {
            if (reading.isStream()) {
                return reading.answer(End.TIME_LIMIT);
            }
            throw new HttpTimeoutException("the time limit of " + timeout.toSeconds() + " s ran out");
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the call was cancelled", e);
        } finally {
            sent.cancel(true);
        }
    }

    /** One answer as it arrives. */
    private static final class Reading {
        private final URI url;
        private final CompletableFuture<End> stop = new CompletableFuture<>();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final Map<String, String> headers = new HashMap<>();
        private int status;
        private boolean stream;
        private boolean zipped;

        Reading(URI url) {
            this.url = url;
        }

        synchronized BodySubscriber<Void> start(ResponseInfo info) {
            status = info.statusCode();
            info.headers().map().forEach((name, values) -> headers.put(name, String.join(", ", values)));
            stream = Body.isSequence(info.headers().firstValue("Content-Type").orElse(""));
            zipped = info.headers().allValues("Content-Encoding").contains("gzip");
            if (stream) {
                stop.completeOnTimeout(End.TIME_LIMIT, STREAM_MILLIS, TimeUnit.MILLISECONDS);
            }
            return BodySubscribers.ofByteArrayConsumer(piece -> piece.ifPresent(this::add));
        }

        synchronized boolean isStream() {
            return stream;
        }

        synchronized Answer answer(End end) throws IOException {
            byte[] body = bytes.toByteArray();
            if (zipped && end == End.WHOLE && body.length > 0) {
                try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
                    body = in.readNBytes(limit() + 1);
                }
            }
            return new Answer(new Response(url, status, headers, body), body.length > limit() ? End.SIZE_LIMIT : end);
        }

        private synchronized void add(byte[] piece) {
            if (bytes.size() <= limit()) {
                bytes.writeBytes(piece);
            }
            if (bytes.size() > limit()) {
                stop.complete(End.SIZE_LIMIT);
            }
        }

        private int limit() {
            return (stream ? 1 : MOST_MEGABYTES) << 20;
        }
    }
}
