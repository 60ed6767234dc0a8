package topo.base.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.TextFiles;

/**
 * What came back, or a saved file in the same form.
 *
 * @param url where it came from after all redirects, without credentials
 * @param headers by name in any case; repeated ones are joined with commas
 * @param body already unzipped
 */
@SuppressWarnings("ArrayRecordComponent")
public record Response(URI url, int status, Map<String, String> headers, byte[] body) {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([a-z0-9][\\w.:-]*)");
    private static final Pattern META_CHARSET = Pattern.compile("(?is)\\A\\s*<.*?<meta\\s[^>]*?" + CHARSET.pattern());
    private static final int META_BYTES = 4096;

    public Response {
        Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.putAll(headers);
        headers = Collections.unmodifiableMap(anyCase);
    }

    /** A saved file. */
    public static Response of(Path file) {
        return new Response(file.toAbsolutePath().normalize().toUri(), 200, Map.of(), TextFiles.bytes(file));
    }

    public boolean ok() {
        return status / 100 == 2;
    }

    /** A header's value, or "". */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    /** Such as {@code text/html}, or "". */
    public String mediaType() {
        return header("Content-Type").split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
    }

    /** The body as text with LF line ends: by its byte-order mark, else by the header, else by an HTML meta tag. */
    public String text() {
        String start = new String(body, 0, Math.min(body.length, META_BYTES), ISO_8859_1);
        boolean marked = start.matches("(?s)(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF).*");
        Optional<String> declared = find(CHARSET, header("Content-Type")).or(() -> find(META_CHARSET, start));
        return declared.filter(name -> !marked && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(charset -> !isToldByBytes(charset))
                .map(charset -> new String(body, charset).replace("\r\n", "\n"))
                .orElseGet(() -> TextFiles.decode(body));
    }

    /** Servers claim these for whatever they hold, and the bytes tell them apart better than the claim does. */
    private static boolean isToldByBytes(Charset charset) {
        return charset.name().matches("UTF-.*|US-ASCII|ISO-8859-1|windows-1252");
    }

    private static Optional<String> find(Pattern pattern, String text) {
        Matcher match = pattern.matcher(text);
        return match.find() ? Optional.of(match.group(1)) : Optional.empty();
    }
}
