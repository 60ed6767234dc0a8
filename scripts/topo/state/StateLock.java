package topo.state;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import topo.base.TextFiles;

/** Lets one script at a time read, change and write a project's state. The system frees a killed script's lock. */
public final class StateLock {
    private static final String NAME = ".mcp-topo-state.lock";

    private StateLock() {}

    /** Synchronized, because a file lock only keeps other processes out. */
    public static synchronized <T> T holding(Path root, Supplier<T> work) {
        Path file = root.resolve(NAME);
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            while (true) {
                try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
                    channel.lock();
                    if (channel.size() > 0) {
                        discardIfStray(file);
                    } else if (Files.exists(file)) {
                        return run(work, file, channel);
                    }
                }
            }
        } catch (IOException e) {
            throw TextFiles.unwritable(root, e);
        }
    }

    /** The file goes with the lock. A byte in it tells whoever was waiting on it to open the new one. */
    private static <T> T run(Supplier<T> work, Path file, FileChannel channel) throws IOException {
        try {
            return work.get();
        } finally {
            Files.deleteIfExists(file);
            channel.write(ByteBuffer.allocate(1));
        }
    }

    /** A lock file that still has its name is empty, unless something else wrote to it. */
    private static void discardIfStray(Path file) throws IOException {
        if (file.toFile().length() > 0) {
            Files.deleteIfExists(file);
        }
    }
}
