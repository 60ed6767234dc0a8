package topo.base;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The temporary files of atomic writes. Each is named for its process, so that a killed one's can be told. */
final class PartialFiles {
    private static final Pattern NAME = Pattern.compile("\\.mcp-topo-(?:(\\d{1,18})-)?\\p{XDigit}+\\.tmp");
    /** No write takes this long, so by then the process's number is another's. */
    private static final Duration LONGEST_WRITE = Duration.ofMinutes(10);

    private PartialFiles() {}

    static Path beside(Path target) {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return target.resolveSibling(".mcp-topo-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
    }

    /** What cannot be removed stays, and does no harm. */
    static void clearAbandoned(Path folder) {
        File[] files = folder.toFile().listFiles(PartialFiles::isAbandoned);
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
    }

    private static boolean isAbandoned(File file) {
        Matcher name = NAME.matcher(file.getName());
        return name.matches()
                && (name.group(1) == null
                        || ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        || System.currentTimeMillis() - file.lastModified() > LONGEST_WRITE.toMillis());
    }
}
