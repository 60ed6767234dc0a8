package topo.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import topo.base.BadInput;
import topo.base.TextFiles;

/** Tells whether a file or a text has changed. It goes by content, since a checkout changes every file's time. */
final class Checksums {
    private Checksums() {}

    /** Of a file's bytes; "" for a file that is gone. */
    static String ofBytes(Path file) {
        try {
            return Files.isRegularFile(file) ? of(TextFiles.bytes(file)) : "";
        } catch (BadInput unreadable) {
            return "";
        }
    }

    /** Of a file's text, which is the same with the line ends of any system; "" for a file that is gone. */
    static String ofText(Path file) {
        try {
            return Files.isRegularFile(file) ? of(TextFiles.read(file)) : "";
        } catch (BadInput unreadable) {
            return "";
        }
    }

    static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    private static String of(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        return sum.getValue() == 0 ? "" : Long.toHexString(sum.getValue());
    }
}
