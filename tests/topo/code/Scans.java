package topo.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import topo.base.TextFiles;
import topo.code.model.Route;

/** Scans small projects that a test writes inline. */
public final class Scans {
    private Scans() {}

    /** Writes files, given as a path and then its text, and scans the folder. An analyzer's crash fails the test. */
    public static Scan of(Path folder, String... pathsAndTexts) {
        Scan scan = Scanner.scanAny(write(folder, pathsAndTexts), Set.of(), step -> {});
        assertThat(scan.warnings()).noneMatch(warning -> warning.contains("its analysis failed"));
        return scan;
    }

    public static Path write(Path folder, String... pathsAndTexts) {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            TextFiles.write(folder.resolve(pathsAndTexts[i]), pathsAndTexts[i + 1]);
        }
        return folder;
    }

    /** Each route as {@code GET /users/{id}}. */
    public static List<String> routes(Scan scan) {
        return scan.routes().stream().map(Route::reference).toList();
    }
}
