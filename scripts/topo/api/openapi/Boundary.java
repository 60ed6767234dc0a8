package topo.api.openapi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.TextFiles;

/** Which files a local spec may refer to: those in its repository, or in its folder if it is in none. */
public final class Boundary {
    private final Path folder;
    private final Path top;

    Boundary(Path spec) {
        folder = spec.resolveSibling("").toAbsolutePath();
        top = repository(folder).orElse(folder);
    }

    /** The top of the Git repository that holds a folder. */
    public static Optional<Path> repository(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(".git")))
                .findFirst();
    }

    /** Throws unless the file may be read. Whether a file outside exists is not given away. */
    void check(Path file) {
        try {
            checkPlace(file, folder, top);
            checkPlace(file.toRealPath(), folder.toRealPath(), top.toRealPath());
        } catch (IOException e) {
            throw new BadInput(file, "it cannot be read: " + TextFiles.reason(e) + ".", "");
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInput(file, "it is not a file.", "");
        }
    }

    private static void checkPlace(Path file, Path folder, Path top) {
        if (!file.startsWith(top)) {
            throw new BadInput(
                    file,
                    "it is outside the spec's " + (Files.exists(top.resolve(".git")) ? "repository" : "folder")
                            + ", and was not read.",
                    "Keep a spec's files in one folder or one Git repository.");
        }
        for (Path name : folder.relativize(file)) {
            if (name.toString().matches("\\.(?!\\.$|well-known$).*")) {
                throw new BadInput(file, "it is a hidden file, where secrets are kept, and was not read.", "");
            }
        }
    }
}
