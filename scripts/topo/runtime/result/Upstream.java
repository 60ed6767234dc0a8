package topo.runtime.result;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.api.Risk;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.runtime.request.BaseUrl;
import topo.runtime.request.Request;
import topo.tools.Call;

/** The one place from which the preview sends. Only a request for a token may leave the base URL's origin. */
public final class Upstream {
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** These say that nothing was done, and that the same request is wanted elsewhere. */
    private static final Set<Integer> REPEATS = Set.of(307, 308);

    private final BaseUrl base;
    private final Transport transport;
    private final AccessTokens tokens;

    /** Takes the other origins that may be asked for an OAuth token, and the environment that names any proxy. */
    public Upstream(BaseUrl base, Duration timeout, List<URI> tokenOrigins, Map<String, String> environment) {
        this.base = base;
        this.transport = new Transport(timeout, environment);
        this.tokens = new AccessTokens(transport, base, tokenOrigins);
    }

    public BaseUrl base() {
        return base;
    }

    /**
     * A redirect that is not followed is the answer. A write follows only 307 and 308. The time limit is for all hops
     * together.
     */
    public Answer send(Request first, Call call, Optional<Duration> within) throws IOException {
        long deadline = within.map(time -> Math.min(System.nanoTime() + time.toNanos(), transport.deadline()))
                .orElseGet(transport::deadline);
        Set<Integer> followed = isRedirect(call) ? Set.of() : call.risk() == Risk.READ ? REDIRECTS : REPEATS;
        Request request = first;
        for (int hops = 0; ; hops++) {
            Answer answer = tokens.exchange(request, deadline);
            Response response = answer.response();
            Optional<URI> next = Optional.of(response.header("Location"))
                    .filter(location -> !location.isEmpty() && followed.contains(response.status()))
                    .flatMap(location -> Urls.resolve(response.url(), location))
                    .map(Urls::bare)
                    .filter(base::sharesOrigin);
            if (next.isEmpty() || hops == MOST_REDIRECTS) {
                return answer;
            }
            request = request.redirected(response.status(), next.get());
        }
    }

    /** Whether a status is a success: also a redirect that is the documented result, or the 303 that ends a write. */
    public static boolean succeeded(Call call, int status) {
        return status / 100 == 2
                || (isRedirect(call) && REDIRECTS.contains(status))
                || (status == 303 && call.risk() != Risk.READ);
    }

    private static boolean isRedirect(Call call) {
        return call.operation()
                .result()
                .filter(reply -> reply.status().startsWith("3"))
                .isPresent();
    }
}
