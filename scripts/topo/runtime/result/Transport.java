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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import topo.api.Body;
import topo.base.BadInput;
import topo.base.http.Certificates;
import topo.base.http.ContentCoding;
import topo.base.http.Proxies;
import topo.base.http.Response;
import topo.base.text.Prose;
import topo.runtime.request.BadCall;
import topo.runtime.request.Payload;
import topo.runtime.request.Request;
import topo.runtime.result.Answer.End;

/** Sends one request and reads its answer, within a time and a size. It follows no redirect. */
final class Transport {
    static final int MOST_MEGABYTES = 32;

    private static final long STREAM_MILLIS = 5_000;

    private final Duration timeout;
    private final Map<String, String> environment;
    private final Proxies proxies;
    private final HttpClient client;

    /** The environment names any proxy and further certificates. */
    Transport(Duration timeout, Map<String, String> environment) {
        this.timeout = timeout;
        this.environment = environment;
        this.proxies = new Proxies(environment);

        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(proxies);
        Certificates.trusted(environment).ifPresent(builder::sslContext);
        this.client = builder.build();
    }

    /** When the time limit runs out for a call that starts now. */
    long deadline() {
        return System.nanoTime() + timeout.toNanos();
    }

    Answer exchange(Request request, long deadline) throws IOException {
        try {
            return send(request, deadline);
        } catch (BadInput environmentFault) {
            throw new BadCall(String.valueOf(environmentFault.getMessage()));
        }
    }

    private Answer send(Request request, long deadline) throws IOException {
        Payload body = request.body();
        URI url = request.urlToSend();
        HttpRequest.Builder builder = HttpRequest.newBuilder(url)
                .method(
                        request.method(),
                        body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body.bytes()));
        request.headersToSend().forEach(builder::header);
        proxies.login(url).ifPresent(login -> builder.setHeader("Proxy-Authorization", login));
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
            Certificates.blameFile(e, environment);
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

        Reading(URI url) {
            this.url = url;
        }

        synchronized BodySubscriber<Void> start(ResponseInfo info) {
            status = info.statusCode();
            info.headers().map().forEach((name, values) -> headers.put(name, String.join(", ", values)));
            stream = Body.isSequence(info.headers().firstValue("Content-Type").orElse(""));

            if (stream) {
                stop.completeOnTimeout(End.TIME_LIMIT, STREAM_MILLIS, TimeUnit.MILLISECONDS);
            }
            return BodySubscribers.ofByteArrayConsumer(piece -> piece.ifPresent(this::add));
        }

        synchronized boolean isStream() {
            return stream;
        }

        synchronized Answer answer(End end) {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            Response packed = new Response(url, status, headers, bytes.toByteArray());
            String coding = bytes.size() == 0 ? "" : packed.header("Content-Encoding");
            String undecoded = "";
            try (InputStream in = ContentCoding.decoded(coding, new ByteArrayInputStream(packed.body()))) {
                byte[] piece = new byte[1 << 13];
                for (int count = in.read(piece); count >= 0 && body.size() <= limit(); count = in.read(piece)) {
                    body.write(piece, 0, count);
                }
            } catch (ContentCoding.Undecodable e) {
                undecoded = String.valueOf(e.getMessage());
            } catch (IOException e) {
                // One that was cut off at a limit ends early, and what came so far counts.
                undecoded = end == End.WHOLE
                        ? "its body is not in the Content-Encoding that it names, " + Prose.cut(coding, 40)
                        : "";
            }
            byte[] plain = undecoded.isEmpty() ? body.toByteArray() : new byte[0];
            return new Answer(
                    new Response(url, status, headers, plain),
                    plain.length > limit() ? End.SIZE_LIMIT : end,
                    undecoded);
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
