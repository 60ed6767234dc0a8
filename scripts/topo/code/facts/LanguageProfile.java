package topo.code.facts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.code.syntax.Manifest;
import topo.code.syntax.Project;

/**
 * What a language's files show at a glance, whether or not an analyzer reads it: one row of languages.yaml.
 *
 * @param sdk whether a plan can be written for the language
 * @param files how the path of one of its files ends
 * @param manifests their names; one that starts with a dot is an extension
 * @param tests test frameworks, by how a manifest names them, the likeliest last
 * @param servers how a manifest names a web framework
 * @param unknown the web frameworks that no analyzer reads, by how a line imports them
 * @param clients what marks a file whose route-like lines call a server, or mock one
 * @param routes how a line starts that declares a route
 * @param mounts how a line starts that puts routes below a prefix
 */
public record LanguageProfile(
        String name,
        boolean sdk,
        Pattern files,
        List<String> manifests,
        Map<String, Pattern> tests,
        Pattern servers,
        Map<String, Pattern> unknown,
        Pattern clients,
        Pattern routes,
        Pattern mounts) {
    private static final String FILE = "code/languages.yaml";
    private static final List<LanguageProfile> ALL = Yaml.parse(TextFiles.resource(FILE), FILE)
            .valueStream()
            .map(LanguageProfile::of)
            .toList();

    public static Optional<LanguageProfile> ofFile(String path) {
        return ALL.stream().filter(one -> one.files.matcher(path).find()).findFirst();
    }

    /** The manifests nearest to a folder of the project decide. "" if they name none and the language has none. */
    public String testFramework(Project project, String folder) {
        String text = manifests(project, folder).stream()
                .map(manifest -> manifest.path() + "\n" + manifest.text())
                .collect(Collectors.joining("\n"));
        return tests.entrySet().stream()
                .filter(test -> test.getValue().matcher(text + " end").find())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** Those nearest to a folder, then those of the whole project. */
    List<Manifest> manifests(Project project, String folder) {
        return Stream.of(folder, "")
                .flatMap(from -> manifests.stream()
                        .flatMap(name -> name.startsWith(".")
                                ? project.otherPaths().stream()
                                        .filter(path -> path.endsWith(name))
                                        .flatMap(path -> project.manifest(path).stream())
                                : project.nearest(from, name).stream()))
                .distinct()
                .toList();
    }

    private static LanguageProfile of(JsonNode row) {
        return new LanguageProfile(
                row.path("name").asText(),
                row.path("sdk").asBoolean(true),
                pattern(row.path("files"), "(%s)$"),
                List.of(row.path("manifests").asText("").split(" ")),
                patterns(row.path("tests"), "\\b(%s)\\b"),
                pattern(row.path("servers"), "%s"),
                patterns(row.path("unknown"), "%s"),
                pattern(row.path("clients"), "%s"),
                pattern(row.path("routes"), "%s"),
                pattern(row.path("mounts"), "%s"));
    }

    private static Map<String, Pattern> patterns(JsonNode named, String frame) {
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        named.properties().forEach(one -> patterns.put(one.getKey(), pattern(one.getValue(), frame)));
        return patterns;
    }

    /** One that is not given matches nothing. */
    private static Pattern pattern(JsonNode written, String frame) {
        String regex = written.asText("(?!)")
                .replace("VERB", "(?:GET|POST|PUT|PATCH|DELETE)")
                .replace("Verb", "(?:Get|Post|Put|Patch|Delete)")
                .replace("verb", "(?:get|post|put|patch|delete)")
                .replaceAll("Q(?![Lu])", "[\"'`]");
        return Pattern.compile(frame.formatted(regex), Pattern.COMMENTS);
    }
}
