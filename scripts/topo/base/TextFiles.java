package topo.base;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads text however it was saved, and writes it as UTF-8 in one atomic step. */
public final class TextFiles {
    private static final char BOM = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    private TextFiles() {}

    public static String read(Path file) {
        return decode(bytes(file));
    }

    public static byte[] bytes(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                if (Files.size(file) > Limits.INPUT_BYTES) {
                    throw Limits.tooLarge(file);
                }
                return Files.readAllBytes(file);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return bytes(in, file);
            }
        } catch (IOException e) {
            throw new BadInput(file, "it cannot be read: " + reason(e) + ".", "Check the path and its permissions.");
        }
    }

    /** Reads a stream of unknown length, up to the input limit. */
    public static byte[] bytes(InputStream in, Object name) throws IOException {
        // Kept in pieces until the end, so that refusing an endless stream needs no second copy of it.
        List<byte[]> pieces = new ArrayList<>();
        int size = 0;
        for (byte[] piece = in.readNBytes(1 << 16); piece.length > 0; piece = in.readNBytes(1 << 16)) {
            size += piece.length;
            if (size > Limits.INPUT_BYTES) {
                throw Limits.tooLarge(name);
            }
            pieces.add(piece);
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        pieces.forEach(whole::put);
        return whole.array();
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, else Windows-1252. Lines end in LF. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, unicodeForm(bytes));
        if (text.indexOf(REPLACEMENT) >= 0 && unicodeForm(bytes).equals(UTF_8) && mostlyLost(text) && !isUtf8(bytes)) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        while (!text.isEmpty() && text.charAt(0) == BOM) {
            text = text.substring(1);
        }
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A reader sees the old file or the new one, never a part, even if this process is killed. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        Path target = file.toAbsolutePath();
        Path partial = PartialFiles.beside(target);
        try {
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            }
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            PartialFiles.clearAbandoned(folder);
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(false);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** The refusal for a write that failed. */
    public static BadInput unwritable(Path file, IOException e) {
        return reason(e).matches("(?is).*(no space left|not enough space|quota exceeded|file too large).*")
                ? new BadInput(
                        file,
                        "it cannot be written: the disk is full, or a quota is used up (" + reason(e) + ").",
                        "Free some space, and run the command again.")
                : new BadInput(
                        file, "it cannot be written: " + reason(e) + ".", "Choose a folder that you can write to.");
    }

    /** A file that is built into the script with a {@code //FILES} directive. */
    public static String resource(String name) {
        try (InputStream in = TextFiles.class.getResourceAsStream("/" + name)) {
            return decode(Objects.requireNonNull(in, name).readAllBytes());
        } catch (IOException e) {
            throw new IllegalStateException(name, e);
        }
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "the file " + e.getMessage() + " is in the way";
        }
        return e instanceof AccessDeniedException ? "permission is denied" : String.valueOf(e.getMessage());
    }

    /** Without a mark, the zero bytes around the first character, which is ASCII in every format read, tell. */
    private static Charset unicodeForm(byte[] bytes) {
        int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0) {
            return UTF_16LE;
        }
        return head >>> 16 == 0xFEFF || head >>> 24 == 0 ? UTF_16BE : UTF_8;
    }

    /** One stray byte must not turn a file's other accents into two characters each. */
    private static boolean mostlyLost(String text) {
        return text.chars().map(c -> c == REPLACEMENT ? 1 : c > 0x7F ? -1 : 0).sum() > 0;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
