package topo.code.javascript.flow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.Json;
import topo.code.syntax.Manifest;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds the file that an import names: by its path, a tsconfig alias, a subpath import or a workspace package. */
final class Specifiers {
    private static final List<String> ENDINGS = List.of(".ts", ".js", ".tsx", ".jsx", ".mjs", ".cjs", ".mts", ".cts");
    private static final Pattern COMPILED = Pattern.compile("(?:\\.d)?\\.[cm]?[jt]sx?$");
    private static final Pattern OUTPUT = Pattern.compile("^(?:\\./)?(?:dist|build|lib|out)/(?:(?:src|esm|cjs)/)?");
    private static final Pattern PACKAGE = Pattern.compile("((?:@[^/]+/)?[^/]+)/?(.*)");
    private static final int MOST_EXTENDS = 8;

    private final Project project;
    private final Map<String, Manifest> workspaces = new HashMap<>();
    private final Map<String, List<Alias>> aliases = new HashMap<>();
    private final Map<List<String>, Optional<SourceFile>> resolved = new HashMap<>();

    /** Both the pattern and the target may have one star. */
    private record Alias(String pattern, String folder, String target) {
        Optional<String> apply(String specifier) {
            int star = pattern.indexOf('*');
            if (star < 0) {
                return Optional.of(target).filter(any -> specifier.equals(pattern));
            }
            int end = specifier.length() - (pattern.length() - star - 1);
            return end >= star
                            && specifier.startsWith(pattern.substring(0, star))
                            && specifier.endsWith(pattern.substring(star + 1))
                    ? Optional.of(target.replace("*", specifier.substring(star, end)))
                    : Optional.empty();
        }
    }

    Specifiers(Project project) {
        this.project = project;
        project.manifests("package.json")
                .forEach(manifest ->
                        workspaces.putIfAbsent(manifest.data().path("name").asText(), manifest));
    }

    Optional<SourceFile> resolve(String folder, String specifier) {
        return resolved.computeIfAbsent(List.of(folder, specifier), key -> search(folder, specifier));
    }

    private Optional<SourceFile> search(String folder, String specifier) {
        if (specifier.startsWith(".")) {
            return built(folder, specifier);
        }
        return NodePaths.relative(specifier)
                .flatMap(path -> built("", path))
                .or(() -> aliases.computeIfAbsent(folder, this::aliasesOf).stream()
                        .flatMap(alias -> alias.apply(specifier).flatMap(path -> built(alias.folder(), path)).stream())
                        .findFirst())
                .or(() -> workspace(specifier));
    }

    private Optional<SourceFile> workspace(String specifier) {
        Matcher name = PACKAGE.matcher(specifier);
        Manifest manifest = name.matches() ? workspaces.get(name.group(1)) : null;
        if (manifest == null) {
            return Optional.empty();
        }
        String inside = name.group(2);
        List<Alias> exported = new ArrayList<>();
        add(exported, manifest.data().path("exports"), manifest.folder());
        Stream<String> usual = inside.isEmpty()
                ? Stream.of(manifest.data().path("main").asText("."), "src", ".")
                : Stream.of(inside, "src/" + inside);
        return Stream.concat(
                        exported.stream()
                                .flatMap(alias -> alias.apply(inside.isEmpty() ? "." : "./" + inside).stream()),
                        usual)
                .flatMap(path -> built(manifest.folder(), path).stream())
                .findFirst();
    }

    /** The file at a path, or the source of what a build would put there. */
    private Optional<SourceFile> built(String folder, String path) {
        return file(project.resolve(folder, path))
                .or(() -> file(project.resolve(folder, OUTPUT.matcher(path).replaceFirst("src/"))));
    }

    private Optional<SourceFile> file(String path) {
        String stem = COMPILED.matcher(path).replaceFirst("");
        return project.file(path)
                .or(() -> Stream.of(stem, path.isEmpty() ? "index" : path + "/index", stem + ".d")
                        .flatMap(base -> ENDINGS.stream().flatMap(ending -> project.file(base + ending).stream()))
                        .findFirst());
    }

    private List<Alias> aliasesOf(String folder) {
        List<Alias> all = new ArrayList<>();
        project.nearest(folder, "tsconfig.json")
                .or(() -> project.nearest(folder, "jsconfig.json"))
                .or(() -> project.nearest(folder, "tsconfig.base.json"))
                .ifPresent(config -> compilerAliases(config, all));
        project.nearest(folder, "package.json").ifPresent(manifest -> {
            add(all, manifest.data().path("imports"), manifest.folder());
            manifest.data().path("_moduleAliases").properties().forEach(alias -> {
                all.add(new Alias(
                        alias.getKey(), manifest.folder(), alias.getValue().asText()));
                all.add(new Alias(
                        alias.getKey() + "/*",
                        manifest.folder(),
                        alias.getValue().asText() + "/*"));
            });
            // Bundlers set these up in code of their own, and no package can have such a name.
            for (String root : List.of("@/*", "~/*", "src/*")) {
                all.add(new Alias(root, manifest.folder(), "src/*"));
                all.add(new Alias(root, manifest.folder(), "*"));
            }
        });
        return all;
    }

    private void compilerAliases(Manifest first, List<Alias> all) {
        List<Manifest> configs = new ArrayList<>(List.of(first));
        for (int at = 0; at < configs.size() && at < MOST_EXTENDS; at++) {
            for (String parent : Json.texts(configs.get(at).data().path("extends"))) {
                String name = parent.endsWith(".json") ? parent : parent + ".json";
                project.manifest(project.resolve(configs.get(at).folder(), name))
                        .ifPresent(configs::add);
            }
        }
        Optional<String> base = configs.stream()
                .filter(config -> config.data().path("compilerOptions").has("baseUrl"))
                .map(config -> project.resolve(
                        config.folder(),
                        config.data().at("/compilerOptions/baseUrl").asText()))
                .findFirst();
        for (Manifest config : configs) {
            add(all, config.data().at("/compilerOptions/paths"), base.orElse(config.folder()));
        }
        base.ifPresent(folder -> all.add(new Alias("*", folder, "*")));
    }

    /** Of several patterns that match, the longest counts. */
    private static void add(List<Alias> all, JsonNode table, String folder) {
        Json.keys(table).stream()
                .sorted(Comparator.comparingInt(pattern -> -pattern.length()))
                .forEach(pattern -> PackageJson.targets(table.path(pattern))
                        .forEach(target -> all.add(new Alias(pattern, folder, target))));
    }
}
