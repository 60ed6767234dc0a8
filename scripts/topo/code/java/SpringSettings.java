package topo.code.java;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.yaml.Yaml;
import topo.code.model.Collector;
import topo.code.model.PartialText;
import topo.code.syntax.Manifest;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * Spring's application.properties and application.yml. A module's own outrank those of profiles and of other modules.
 */
final class SpringSettings {
    private static final Pattern FILE =
            Pattern.compile("(?:.*/)?(?:application|bootstrap)(-[\\w-]+)?\\.(?:properties|ya?ml)");
    private static final Pattern PROPERTY = Pattern.compile("(?m)^[ \\t]*([\\w.-]+)[ \\t]*[=:][ \\t]*(.*)$");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\$\\{([^${}:]*)(?::((?:[^{}]|\\{[^{}]*})*+))?}|[#$]\\{.*}");
    private static final int DEEPEST = 6;

    private final Map<String, Map<String, String>> byModule = new TreeMap<>();
    private final List<String> unread = new ArrayList<>();
    private final Collector found;

    SpringSettings(Project project, Collector found) {
        this.found = found;
        Stream<Manifest> above = Stream.of("properties", "yml", "yaml")
                .flatMap(kind -> project.nearest("", "resources/application." + kind).stream());
        Stream<Manifest> within = project.otherPaths().stream()
                .filter(path -> FILE.matcher(path).matches() && !path.contains("src/test/"))
                .flatMap(path -> project.manifest(path).stream());
        Stream.concat(above, within).forEach(file -> {
            Map<String, String> values = byModule.computeIfAbsent(moduleOf(file), module -> new HashMap<>());
            if (file.path().endsWith(".properties")) {
                PROPERTY.matcher(file.text())
                        .results()
                        .forEach(line -> values.putIfAbsent(
                                relaxed(line.group(1)), line.group(2).strip()));
            } else {
                readYaml(file, values);
            }
        });
    }

    /** A setting as a file sees it, or "". */
    String get(String key, SourceFile from) {
        return find(key, from)
                .flatMap(value -> fill(PartialText.of(value), from).whole())
                .orElse("");
    }

    /** A text with its {@code ${key:default}} placeholders filled in. An unknown one, or an expression, is a gap. */
    PartialText fill(PartialText text, SourceFile from) {
        if (text.start().contains("${")) {
            unread.forEach(
                    path -> found.warn(path + ": it is not valid YAML, so its settings are not filled into paths."));
        }
        return fill(text, from, DEEPEST);
    }

    private PartialText fill(PartialText text, SourceFile from, int depth) {
        return text.replace(
                PLACEHOLDER,
                placeholder -> Optional.ofNullable(placeholder.group(1))
                        .filter(key -> depth > 0)
                        .flatMap(key -> find(key, from).or(() -> Optional.ofNullable(placeholder.group(2))))
                        .map(value -> fill(PartialText.of(value), from, depth - 1))
                        .orElse(PartialText.UNKNOWN));
    }

    private Optional<String> find(String key, SourceFile from) {
        String wanted = relaxed(key);
        List<String> modules = byModule.keySet().stream()
                .filter(module -> byModule.getOrDefault(module, Map.of()).containsKey(wanted))
                .toList();
        List<String> own = modules.stream().filter(from.path()::startsWith).toList();
        List<String> values = (own.isEmpty() ? modules : own.subList(own.size() - 1, own.size()))
                .stream()
                        .map(module -> byModule.getOrDefault(module, Map.of()).getOrDefault(wanted, ""))
                        .distinct()
                        .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /**
     * A profile's file is a module of its own that holds no code, so its values count only where all profiles agree.
     */
    private static String moduleOf(Manifest file) {
        return file.path().matches(".*-[^/]*")
                ? file.path()
                : file.folder().replaceFirst("(?<![^/])(?:resources|config)(?:/config)?$", "");
    }

    private void readYaml(Manifest file, Map<String, String> values) {
        // Maven fills in @name@ at build time; until then it is no YAML.
        String first = file.text()
                .replaceFirst("\\A(?:\\s|#.*+)*+---", "")
                .split("(?m)^---", 2)[0]
                .replaceAll("@([\\w.-]+)@", "\\${$1}");
        try {
            flatten("", first.isBlank() ? Json.object() : Yaml.parse(first, file.path()), values);
        } catch (BadInput notYaml) {
            unread.add(file.path());
        }
    }

    private static void flatten(String key, JsonNode node, Map<String, String> values) {
        if (node.isValueNode()) {
            values.putIfAbsent(relaxed(key), node.isNull() ? "" : node.asText());
        }
        node.properties()
                .forEach(entry ->
                        flatten(key.isEmpty() ? entry.getKey() : key + "." + entry.getKey(), entry.getValue(), values));
    }

    /** Spring takes {@code basePath}, {@code base-path} and {@code base_path} for one name. */
    private static String relaxed(String key) {
        return key.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }
}
