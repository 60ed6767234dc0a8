package topo.runtime.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Percent-encoding. */
final class Percent {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Percent() {}

    /** Leaves only the characters that mean nothing in a URL. */
    static String encoded(String text) {
        return encoded(text.getBytes(UTF_8));
    }

    static String encoded(byte[] bytes) {
        return keeping(bytes, "");
    }

    /** For {@code allowReserved}. What would end the value or change its meaning is encoded all the same. */
    static String reserved(String text) {
        return keeping(text.getBytes(UTF_8), "%:/?@!$'()*,;=");
    }

    /** For the fixed parts of a path, which are meant as they are written. */
    static String literal(String text) {
        return keeping(text.getBytes(UTF_8), "%:/?@!$'()*,;=&+");
    }

    private static String keeping(byte[] bytes, String kept) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            byte b = bytes[i];
            boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0);
            if (plain || (kept.indexOf(b) >= 0 && (b != '%' || startsEscape(bytes, i)))) {
                text.append((char) b);
            } else {
                text.append('%').append(HEX.toHexDigits(b));
            }
        }
        return text.toString();
    }

    private static boolean startsEscape(byte[] bytes, int at) {
        return at + 2 < bytes.length && HexFormat.isHexDigit(bytes[at + 1]) && HexFormat.isHexDigit(bytes[at + 2]);
    }
}
