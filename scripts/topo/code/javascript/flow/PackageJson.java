package topo.code.javascript.flow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import topo.code.syntax.Project;

/** Reads package.json. */
public final class PackageJson {
    private PackageJson() {}

    /** The paths that an entry of {@code exports}, {@code imports} or {@code bin} leads to, under any condition. */
    public static List<String> targets(JsonNode entry) {
        return entry.isTextual()
                ? List.of(entry.asText())
                : entry.valueStream().flatMap(inner -> targets(inner).stream()).toList();
    }

    /** Whether the package that a folder belongs to names another among its dependencies of any kind. */
    public static boolean dependsOn(Project project, String folder, String dependency) {
        return project.nearest(folder, "package.json").stream()
                .flatMap(manifest -> Stream.of("dependencies", "devDependencies", "peerDependencies")
                        .map(manifest.data()::path))
                .anyMatch(listed -> listed.has(dependency));
    }
}
