package topo.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What every kind of source is turned into: one self-contained OpenAPI 3 document, in which each {@code $ref} is
 * local. docs/file-formats.md describes the extensions that carry what OpenAPI has no place for.
 *
 * @param kind {@code openapi}, {@code docs} or {@code codebase}
 * @param origin where it was read in the end: the file, the folder, the final URL, or the spec behind a page
 * @param warnings what was odd or left out, each with its place
 */
public record ApiDocument(String kind, ObjectNode openapi, String origin, List<String> warnings) {
    /** At the root: functions and commands by their source reference, each shaped like an operation. */
    public static final String CALLS = "x-mcp-topo-calls";

    /** On a path of Azure's {@code x-ms-paths}, whose query is there to tell operations apart. */
    public static final String OVERLOAD = "x-mcp-topo-overload";
    /** At the root or on an operation: what the source does not say, as sentences. */
    public static final String QUESTIONS = "x-mcp-topo-questions";
    /** At the root, unless the document is complete: a list of {@link Unread}. */
    public static final String UNREAD = "x-mcp-topo-unread";
    /** At the root: the routes of a codebase whose method and path another has, kept until a prefix parts them. */
    public static final String COLLIDED = "x-mcp-topo-collided";
    /** At the root of an amended document: how many operations were added, changed and removed. */
    public static final String AMENDMENTS = "x-mcp-topo-amendments";
    /** On an operation that is the model's: whether an amendment {@code added} or {@code changed} it. */
    public static final String AMENDED = "x-mcp-topo-amended";
    /** At the root: a codebase's {@code language} and {@code test_framework}. */
    public static final String PROJECT = "x-mcp-topo-project";
    /** On an operation: its place in the code or on the page. */
    public static final String SOURCE = "x-mcp-topo-source";
    /** On a function or a command: the id under which the audit corrects it. */
    public static final String ID = "x-mcp-topo-id";
    /** On an operation: a checksum of its code, which tells whether a correction is out of date. */
    public static final String CODE = "x-mcp-topo-code";
    /** On an operation: short phrases about side effects, auth and what was inferred. */
    public static final String NOTES = "x-mcp-topo-notes";
    /** On an operation: its effect type, where the source knows better than the method. */
    public static final String EFFECT = "x-mcp-topo-effect";

    private static final int WARNINGS_SHOWN = 5;

    /** What the reader saw evidence of and did not read. */
    public List<Unread> unread() {
        return Unread.in(openapi);
    }

    /** One warning, unless the document is complete. */
    public Optional<String> incomplete() {
        return unread().stream()
                .findFirst()
                .map(first -> "The API is not complete. " + first.line()
                        + " fetch_spec lists all that is unread, and takes it with --amend FILE.");
    }

    /** The few warnings to show beside another result, and where the rest are. */
    public List<String> firstWarnings() {
        List<String> first = new ArrayList<>(warnings.subList(0, Math.min(WARNINGS_SHOWN, warnings.size())));
        unread().stream().limit(1).map(Unread::reason).forEach(first::remove);
        incomplete().ifPresent(warning -> first.add(0, warning));
        if (warnings.size() > WARNINGS_SHOWN) {
            first.add("fetch_spec lists " + (warnings.size() - WARNINGS_SHOWN) + " more.");
        }
        return first;
    }
}
