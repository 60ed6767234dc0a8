package topo.base.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request header. Its value is taken for a secret, and is never shown. */
public record Header(String name, String value) {
    private static final Pattern LINE = Pattern.compile("([\\w!#$%&'*+.^`|~-]+):[ \\t]*+([\\t -~]+)");

    /** Reads {@code Name: value}; empty if it has another form, or holds a line break. */
    public static Optional<Header> parse(String line) {
        Matcher match = LINE.matcher(line.strip());
        return match.matches() ? Optional.of(new Header(match.group(1), match.group(2))) : Optional.empty();
    }

    /** What the {@code user:password} of a URL stands for. */
    static Optional<Header> basicAuth(URI url) {
        String authority = String.valueOf(url.getRawAuthority());
        int end = authority.lastIndexOf('@');
        if (end <= 0) {
            return Optional.empty();
        }
        String login = URLDecoder.decode(authority.substring(0, end).replace("+", "%2B"), UTF_8);
        byte[] pair = (login.contains(":") ? login : login + ":").getBytes(UTF_8);
        return Optional.of(
                new Header("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair)));
    }

    @Override
    public String toString() {
        return name + ": (hidden)";
    }
}
