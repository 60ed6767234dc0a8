package topo.code.facts;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.syntax.Project;

/** What a project calls itself. */
public final class ProjectName {
    private static final Set<String> MERE_FOLDERS =
            Set.of("src source main java lib app R api backend server inst".split(" "));
    private static final Pattern NAME_LINE = Pattern.compile("(?m)^(?:module |Package: *)(\\S+?)(?:/v\\d+)?\\s*$");

    private ProjectName() {}

    /** From a manifest in the folder, or in the one above a mere {@code src}; else that folder's own name. */
    public static String of(Project project, Path root) {
        Path home = root;
        StringBuilder up = new StringBuilder();
        while (MERE_FOLDERS.contains(String.valueOf(home.getFileName()))
                && home.getNameCount() > 1
                && named(project, up.toString()).isEmpty()) {
            home = home.resolveSibling("");
            up.append("../");
        }
        return named(project, up.toString())
                .orElse(
                        home.getFileName() == null
                                ? project.name()
                                : home.getFileName().toString());
    }

    private static Optional<String> named(Project project, String folder) {
        return Stream.of("package.json", "pyproject.toml", "Cargo.toml", "go.mod", "DESCRIPTION")
                .flatMap(name -> project.manifest(folder + name).stream())
                .flatMap(manifest -> {
                    Matcher line = NAME_LINE.matcher(manifest.text());
                    return line.find()
                            ? Stream.of(line.group(1))
                            : Stream.of("/name", "/project/name", "/tool/poetry/name", "/package/name")
                                    .map(pointer -> manifest.data().at(pointer).asText());
                })
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .filter(name -> !name.isBlank() && !MERE_FOLDERS.contains(name))
                .findFirst();
    }
}
