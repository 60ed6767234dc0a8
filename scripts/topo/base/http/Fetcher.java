package topo.base.http;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import topo.base.BadInput;

/**
 * Fetches for one run, from any thread. The source's own redirects are followed anywhere, since the user chose it.
 * Every other request, at each of its redirects, must be to the source's origin, the origin where the source ended
 * up, or one that the user allowed. The user's headers go to the source's origin alone.
 */
public final class Fetcher {
    public static final String USER_AGENT = "mcp-topo";
    public static final Duration TIMEOUT = Duration.ofSeconds(30);

    static final int REDIRECTS = 10;

    private static final Set<Integer> REDIRECT_STATUSES = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> BUSY_STATUSES = Set.of(429, 503);
    private static final int RETRIES = 2;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final URI source;
    private final List<Header> headers = new ArrayList<>();
    private final Set<String> origins = ConcurrentHashMap.newKeySet();
    private final Duration timeout;
    private final Exchange exchange;

    /** With no headers, no other origins and the usual time-out. */
    public Fetcher(URI source) {
        this(source, List.of(), List.of(), TIMEOUT);
    }

    /** Takes what the user named (a {@code file:} or web URL), the headers for it, and other origins to follow. */
    public Fetcher(URI source, List<Header> headers, Collection<URI> allowed, Duration timeout) {
        this(source, headers, allowed, timeout, System.getenv());
    }

    /** The environment names any proxy and further certificates. */
    Fetcher(
            URI source,
            List<Header> headers,
            Collection<URI> allowed,
            Duration timeout,
            Map<String, String> environment) {
        this.exchange = new Exchange(environment);
        this.source = Urls.bare(source);
        this.timeout = timeout;
        Header.basicAuth(source).ifPresent(this.headers::add);
        this.headers.addAll(headers);
        origins.add(Urls.origin(source));
        allowed.forEach(url -> origins.add(Urls.origin(url)));
    }

    /** Whether a URL may be asked for. */
    public boolean allows(URI url) {
        return Urls.isWeb(url) && origins.contains(Urls.origin(url));
    }

    /** Why a URL that is not allowed was not fetched, with the flag that allows it. */
    public BadInput refusal(URI url) {
        return refusal(Urls.bare(url), Urls.bare(url));
    }

    /** A successful answer; anything else is {@link BadInput} with its own cause and remedy. */
    public Response get(URI url) {
        return require(url, probe(url));
    }

    /** The answer that {@link #probe} gave for a URL if it is a success; else throws as {@link #get} does. */
    public Response require(URI url, Response answer) {
        if (!answer.ok()) {
            throw FetchErrors.status(Urls.bare(url), answer, credentialsAdvice(answer.url()));
        }
        return answer;
    }

    /**
     * The final answer, whatever its status. Throws {@link BadInput} where there is none: the host is unreachable,
     * a limit is passed, or the URL or one of its redirects is not allowed.
     */
    public Response probe(URI url) {
        URI asked = Urls.bare(url);
        boolean isSource = asked.equals(source);
        Set<URI> seen = new HashSet<>();
        URI next = asked;
        while (seen.add(next)) {
            if (!(isSource ? Urls.isWeb(next) : allows(next))) {
                throw refusal(asked, next);
            }
            if (seen.size() > REDIRECTS + 1) {
                throw FetchErrors.longChain(asked, next);
            }
            Response answer = patiently(asked, next);
            Optional<URI> location = location(answer);
            if (location.isEmpty()) {
                origins.add(Urls.origin(next));
                return answer;
            }
            next = location.get();
        }
        throw FetchErrors.loop(asked, next);
    }

    /** How long an answer asks the client to wait, in seconds or until a date. */
    public static Optional<Duration> retryAfter(Response answer) {
        String value = answer.header("Retry-After").strip();
        if (value.matches("\\d{1,9}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
        }
        try {
            Instant until = DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from);
            Duration wait = Duration.between(Instant.now(), until);
            return Optional.of(wait.isNegative() ? Duration.ZERO : wait);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static BadInput refusal(URI asked, URI reached) {
        return Urls.isWeb(reached) ? FetchErrors.otherOrigin(asked, reached) : FetchErrors.notWeb(asked, reached);
    }

    private static Optional<URI> location(Response answer) {
        String location = answer.header("Location");
        return REDIRECT_STATUSES.contains(answer.status()) && !location.isBlank()
                ? Urls.resolve(answer.url(), location).map(Urls::bare)
                : Optional.empty();
    }

    private Response patiently(URI asked, URI url) {
        try {
            for (int attempt = 0; ; attempt++) {
                Response answer = exchange.send(url, isHome(url) ? headers : List.of(), timeout);
                Optional<Duration> wait = attempt < RETRIES && BUSY_STATUSES.contains(answer.status())
                        ? retryAfter(answer).filter(asks -> asks.compareTo(LONGEST_WAIT) <= 0)
                        : Optional.empty();
                if (wait.isEmpty()) {
                    return answer;
                }
                Thread.sleep(wait.get().toMillis());
            }
        } catch (IOException e) {
            throw FetchErrors.unreachable(asked, url, e, timeout, exchange.route(url));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw FetchErrors.unreachable(asked, url, new IOException("the wait was interrupted", e), timeout, "");
        }
    }

    private boolean isHome(URI url) {
        return Urls.origin(url).equals(Urls.origin(source));
    }

    private String credentialsAdvice(URI refusedAt) {
        if (!isHome(refusedAt)) {
            return "--header is sent only to the origin of the URL that you give. Give a URL on "
                    + Urls.origin(refusedAt) + " with it";
        }
        return headers.isEmpty()
                ? "Send credentials with --header 'Authorization: Bearer TOKEN'"
                : "The credentials given were not accepted: check --header";
    }
}
