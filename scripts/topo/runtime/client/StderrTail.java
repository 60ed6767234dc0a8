package topo.runtime.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import topo.base.text.Prose;

/** Drains a server's stderr, so that the server never blocks on it, and keeps the end. */
final class StderrTail {
    private static final int CHARACTERS = 4_000;
    private static final int LINES = 20;
    private static final int LINE_LENGTH = 300;
    private static final int LAST_WORDS_MILLIS = 500;

    private final StringBuilder kept = new StringBuilder();
    private final Thread reader;

    StderrTail(InputStream stderr) {
        reader = new Thread(() -> drain(stderr));
        reader.setDaemon(true);
        reader.start();
    }

    /** The last lines, as a paragraph to follow a problem. Call it once the server has ended. */
    String report() {
        try {
            reader.join(LAST_WORDS_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List<String> lines = text().replaceAll("\\e\\[[\\d;]*m", "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> "  | " + Prose.cut(line, LINE_LENGTH))
                .toList();
        List<String> last = lines.subList(Math.max(0, lines.size() - LINES), lines.size());
        return last.isEmpty() ? " Its stderr is empty." : " Its stderr ends:\n" + String.join("\n", last);
    }

    private void drain(InputStream stderr) {
        char[] piece = new char[CHARACTERS];
        try (Reader in = new InputStreamReader(stderr, UTF_8)) {
            for (int size = in.read(piece); size >= 0; size = in.read(piece)) {
                keep(piece, size);
            }
        } catch (IOException e) {
            // Ending the process closes the stream under the reader; what came before is kept.
        }
    }

    private synchronized void keep(char[] piece, int size) {
        kept.append(piece, 0, size).delete(0, Math.max(0, kept.length() - CHARACTERS));
    }

    private synchronized String text() {
        return kept.toString();
    }
}
