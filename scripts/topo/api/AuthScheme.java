package topo.api;

import java.util.List;

/**
 * One way to prove who is calling.
 *
 * @param in where the credential goes: {@code header}, {@code query} or {@code cookie}
 * @param name the name of that header, parameter or cookie
 * @param prefix the word before the credential, such as {@code Bearer}; else empty
 * @param flows how a token is obtained, a line for each way
 */
public record AuthScheme(
        String id, Kind kind, String in, String name, String prefix, String description, List<String> flows) {
    /** What the user has to supply. */
    public enum Kind {
        API_KEY,
        TOKEN,
        BASIC,
        CERTIFICATE
    }
}
