package topo.api;

import java.util.List;

/**
 * One way to prove who is calling.
 *
 * @param in where the credential goes: {@code header}, {@code query} or {@code cookie}
 * @param name the name of that header, parameter or cookie
 * @param prefix the word before the credential, such as {@code Bearer}; else empty
 * @param flows how a token is obtained, a line for each way
 * @param tokenUrl where a client's id and secret get a token, if OAuth's client credentials are a way; else empty
 */
public record AuthScheme(
        String id,
        Kind kind,
        String in,
        String name,
        String prefix,
        String description,
        List<String> flows,
        String tokenUrl) {
    /** One with no token to obtain. */
    public AuthScheme(String id, Kind kind, String in, String name, String prefix, String description) {
        this(id, kind, in, name, prefix, description, List.of(), "");
    }

    /** What the user has to supply. */
    public enum Kind {
        API_KEY,
        TOKEN,
        BASIC,
        CERTIFICATE
    }
}
