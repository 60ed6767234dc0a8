package topo.base.http;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import topo.base.text.Prose;

/** Unpacks a body by its {@code Content-Encoding}. */
public final class ContentCoding {
    private static final int BUFFER = 1 << 16;

    private ContentCoding() {}

    /** A body that cannot be unpacked. Its message can follow "but". */
    public static final class Undecodable extends IOException {
        private static final long serialVersionUID = 1L;

        Undecodable(String coding) {
            super("its body has the Content-Encoding " + Prose.cut(coding, 40)
                    + (coding.equals("br") ? " (Brotli)" : "") + ", which was not asked for and cannot be decoded");
        }
    }

    /** A body that is said to be zipped and is not stays as it is: a proxy may have unpacked it. */
    public static InputStream decoded(String header, InputStream body) throws IOException {
        String[] codings = header.toLowerCase(Locale.ROOT).split(",", -1);
        InputStream in = body;
        for (int i = codings.length - 1; i >= 0; i--) {
            String coding = codings[i].strip();
            in = switch (coding) {
                case "gzip", "x-gzip" -> unzipped(in);
                case "deflate" -> inflated(new BufferedInputStream(in));
                case "br", "zstd", "compress", "x-compress", "dcb", "dcz", "aes128gcm" -> throw new Undecodable(coding);
                // Servers also put a character set here, or "none".
                default -> in;
            };
        }
        return in;
    }

    /** By the bytes, whatever any header says. */
    static InputStream unzipped(InputStream body) throws IOException {
        InputStream in = new BufferedInputStream(body);
        in.mark(2);
        boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return zipped ? new GZIPInputStream(in, BUFFER) : in;
    }

    /** The standard wants zlib's wrapper, and some servers leave it off. */
    private static InputStream inflated(InputStream in) throws IOException {
        in.mark(2);
        int first = in.read();
        boolean wrapped = (first & 0x0F) == 8 && (first << 8 | in.read()) % 31 == 0;
        in.reset();
        return first < 0 ? in : new InflaterInputStream(in, new Inflater(!wrapped), BUFFER);
    }
}
