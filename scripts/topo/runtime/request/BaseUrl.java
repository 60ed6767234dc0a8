package topo.runtime.request;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import topo.base.BadInput;
import topo.base.http.Urls;

/** An address to which each operation's path is appended. It has no credentials, query or closing slash. */
public record BaseUrl(String url) {
    private static final int LAST_PORT = 65_535;

    public static BaseUrl parse(String typed) {
        return of(typed)
                .orElseThrow(() -> new BadInput(
                        "--base-url",
                        "it is not a plain http or https address. It is not shown, since it may hold a secret.",
                        "Write it as https://host/path, with no user, password or query. Credentials come from the"
                                + " environment variables that the plan names."));
    }

    static Optional<BaseUrl> of(String typed) {
        try {
            URI url = new URI(typed.strip());
            boolean plain = Urls.isWeb(url)
                    && url.getHost() != null
                    && url.getPort() <= LAST_PORT
                    && url.getRawUserInfo() == null
                    && url.getRawQuery() == null
                    && url.getRawFragment() == null;
            return plain ? Optional.of(new BaseUrl(url.toASCIIString().replaceFirst("/+$", ""))) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** Whether an address has the same scheme, host and port. */
    public boolean sharesOrigin(URI other) {
        return Urls.origin(URI.create(url)).equals(Urls.origin(other));
    }
}
