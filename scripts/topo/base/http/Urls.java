package topo.base.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.base.BadInput;

/** Addresses as people and pages write them, which is more loosely than {@link URI} takes them. */
public final class Urls {
    private static final Pattern CREDENTIALS = Pattern.compile("(?i)^((?:[a-z][a-z0-9+.-]*:)?//)[^/?#]*@");
    /** A login that is none by the standard: the URL has no scheme, or the password has a slash or the like. */
    private static final Pattern LOGIN =
            Pattern.compile("^(\\s*+(?:[\\w{}+.-]*:?//)?+)[^/:@\\[]++:(?!(?:\\d*|\\{\\w+})[/?#])[^@]*+@");

    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final Pattern SECRET_PARAMETER = Pattern.compile(
            "(?i)(.*(token|secret|passw(or)?d|signature|credential|session).*|.*(api|access|[_.-])key|.*key[_-]?id"
                    + "|key|sig|code|auth|authorization|jwt|pwd|pass|hmac|x-(amz|goog)-.*)");
    private static final String ILLEGAL = "\"<>\\^`{|}";

    private Urls() {}

    /** A URL that a user typed. It keeps its {@code user:password}, which no error shows. */
    public static URI parse(String typed) {
        return lenient(typed)
                .filter(Urls::isWeb)
                .filter(url -> host(url).matches("(?:[\\w.%-]+|\\[[\\w:.%]+])(:\\d{0,5})?"))
                .orElseThrow(() -> new BadInput(
                        redacted(typed),
                        "it is not a well-formed http or https URL.",
                        "Write it as https://host/path, and give credentials with --header."));
    }

    /** An origin that a user typed, whose scheme is https unless they say otherwise. */
    public static URI parseOrigin(String typed) {
        return parse(typed.contains("://") ? typed : "https://" + typed);
    }

    /** Where a link or reference leads from a base, without credentials; empty if it is malformed. */
    public static Optional<URI> resolve(URI base, String link) {
        String path = base.getRawPath() == null || base.getRawPath().isEmpty() ? "/" : base.getRawPath();
        // URI.resolve drops the last segment of the base before a bare query.
        String whole = link.startsWith("?") ? path + link : link;
        return lenient(withoutCredentials(whole.strip()))
                .map(relative -> bare(base).resolve(relative))
                .map(url -> URI.create(url.toString().replaceFirst("^(\\w+://[^/]+)(/\\.\\.)++(?=/)", "$1")));
    }

    public static boolean isWeb(URI url) {
        return url.getRawAuthority() != null
                && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()));
    }

    /** {@code https://host[:port]} in lower case and without a default port; "" for what is not on the web. */
    public static String origin(URI url) {
        if (!isWeb(url)) {
            return "";
        }
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        return scheme + "://" + host(url).replaceFirst(scheme.equals("https") ? ":(443)?$" : ":(80)?$", "");
    }

    /** The URL without credentials and without a fragment. */
    public static URI bare(URI url) {
        return URI.create(withoutCredentials(url.toString()).replaceFirst("#.*", ""));
    }

    public static String withoutCredentials(String url) {
        return CREDENTIALS.matcher(url).replaceFirst("$1");
    }

    /** The URL as it may be shown or stored: bare, and without the query parameters that are named like secrets. */
    public static String shown(URI url) {
        return withoutSecrets(bare(url).toString());
    }

    /** The same for a text that may be no whole URL, such as a server's with its variables. */
    public static String withoutSecrets(String url) {
        String[] parts =
                LOGIN.matcher(withoutCredentials(url)).replaceFirst("$1").split("\\?", 2);
        List<String> pairs = parts.length < 2 ? List.of() : List.of(parts[1].split("&"));
        String query = pairs.stream()
                .filter(pair -> !(pair.contains("=") && isSecretName(pair.substring(0, pair.indexOf('=')))))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? parts[0] : parts[0] + "?" + query;
    }

    /** A text that was meant as a URL and is none. Nobody can tell its parts, so all that may be secret goes. */
    public static String redacted(String typed) {
        return typed.replaceFirst("(?s)(//|^(?=[^/\\s]*:)).*@", "$1").replaceFirst("(?s)[?#&;][^\\s=]*=.*", "");
    }

    public static boolean isSecretName(String name) {
        return SECRET_PARAMETER.matcher(name).matches();
    }

    /** From the authority, because {@link URI#getHost} has none for a name with an underscore. */
    private static String host(URI url) {
        String authority = url.getRawAuthority();
        return authority.substring(authority.lastIndexOf('@') + 1).toLowerCase(Locale.ROOT);
    }

    private static Optional<URI> lenient(String text) {
        StringBuilder escaped = new StringBuilder();
        boolean inFragment = false;
        boolean brackets = text.contains("//[") || text.contains("@[");
        for (byte b : STRAY_PERCENT.matcher(text).replaceAll("%25").getBytes(UTF_8)) {
            boolean illegal = b <= ' ' || b == 0x7F || ILLEGAL.indexOf(b) >= 0 || (b == '#' && inFragment);
            if (illegal || (!brackets && (b == '[' || b == ']'))) {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            } else {
                escaped.append((char) b);
            }
            inFragment |= b == '#';
        }
        try {
            return Optional.of(new URI(escaped.toString()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
