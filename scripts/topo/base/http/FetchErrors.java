package topo.base.http;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import javax.net.ssl.SSLException;
import topo.base.BadInput;

/** The cause and the remedy for each way in which a fetch fails. None quotes a header or a body. */
final class FetchErrors {
    private static final String OR_SAVE = "or save the spec or page and give the file.";

    private FetchErrors() {}

    static BadInput unreachable(URI asked, URI reached, IOException e, Duration timeout, String route) {
        String where = subject(asked, reached);
        if (e instanceof SocketTimeoutException) {
            String limit = timeout.toMillis() % 1000 == 0 ? timeout.toSeconds() + " s" : timeout.toMillis() + " ms";
            return new BadInput(
                    Urls.shown(asked),
                    where + " timed out" + route + ": no whole answer came within the limit of " + limit + ".",
                    "Allow longer with --timeout SECONDS, " + OR_SAVE);
        }
        if (e instanceof ContentCoding.Undecodable) {
            return new BadInput(
                    Urls.shown(asked),
                    where + " answered, but " + e.getMessage() + ".",
                    "Save the spec or page and give the file.");
        }
        if (e instanceof SSLException) {
            return new BadInput(
                    Urls.shown(asked),
                    where + " has no TLS connection that can be trusted: " + e.getMessage() + ".",
                    (Certificates.isDistrust(e) ? Certificates.ADVICE : "Check the scheme") + ", " + OR_SAVE);
        }
        String why = e instanceof UnknownHostException ? "the host's name is not known" : e.getMessage();
        return new BadInput(
                Urls.shown(asked),
                where + " is unreachable" + route + ": " + why + ".",
                "Check the address, your network and that the server is running, " + OR_SAVE);
    }

    /** Takes what to say about the credentials that were or were not sent. */
    static BadInput status(URI asked, Response answer, String credentials) {
        String where = subject(asked, answer.url());
        String code = " (HTTP " + answer.status() + ").";
        return switch (answer.status()) {
            case 401 ->
                new BadInput(
                        Urls.shown(asked), where + " requires authentication" + code, credentials + ", " + OR_SAVE);
            case 403 ->
                new BadInput(
                        Urls.shown(asked),
                        where + " is forbidden without the right authentication" + code,
                        credentials + ", " + OR_SAVE);
            case 404, 410 ->
                new BadInput(
                        Urls.shown(asked),
                        where + " was not found" + code,
                        "Check the address, or give the API's docs page. Some servers answer so until you log in"
                                + " with --header.");
            case 429 ->
                new BadInput(
                        Urls.shown(asked),
                        where + " is rate-limited: too many requests" + code,
                        "Try again "
                                + Fetcher.retryAfter(answer)
                                        .map(wait -> "in " + wait.toSeconds() + " s")
                                        .orElse("later")
                                + ", " + OR_SAVE);
            default ->
                answer.status() >= 500
                        ? new BadInput(
                                Urls.shown(asked), where + " gave a server error" + code, "Try again later, " + OR_SAVE)
                        : new BadInput(
                                Urls.shown(asked), where + " gave no document" + code, "Check the address, " + OR_SAVE);
        };
    }

    static BadInput loop(URI asked, URI again) {
        return new BadInput(
                Urls.shown(asked),
                "its redirects run in a loop, back to " + Urls.shown(again) + ".",
                "A site that wants a login or a cookie does that: send it with --header, " + OR_SAVE);
    }

    static BadInput longChain(URI asked, URI last) {
        return new BadInput(
                Urls.shown(asked),
                "it is over the limit of " + Fetcher.REDIRECTS + " redirects; the last led to " + Urls.shown(last)
                        + ".",
                "Give the final URL, " + OR_SAVE);
    }

    static BadInput notWeb(URI asked, URI reached) {
        return new BadInput(
                Urls.shown(asked),
                subject(asked, reached)
                        + " is not an http or https URL, and what is on the web cannot read local files.",
                "Save the spec with its parts in one folder and give the file.");
    }

    static BadInput otherOrigin(URI asked, URI reached) {
        return new BadInput(
                Urls.shown(asked),
                subject(asked, reached) + " is on another origin than the source, and was not fetched.",
                "If you trust it, add --allow-origin " + Urls.origin(reached));
    }

    private static String subject(URI asked, URI reached) {
        return asked.equals(reached) ? "it" : "it redirects to " + Urls.shown(reached) + ", which";
    }
}
