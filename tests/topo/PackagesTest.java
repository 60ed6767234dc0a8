package topo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import topo.base.Json;
import topo.base.TextFiles;

/** The build has no file of its own, so these keep the JBang directives true. */
class PackagesTest {
    private static final Path SCRIPTS = Scripts.HOME.resolve("scripts");
    private static final Map<Path, String> SOURCES = new Project(SCRIPTS).files();
    private static final Path ALL_SCRIPTS = Path.of("topo/all-scripts.java");
    private static final List<String> PIPELINE = List.of(
            "base",
            "api",
            "code",
            "pages",
            "source",
            "state",
            "tools",
            "runtime",
            "verify",
            "design",
            "documents",
            "audit");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(topo(?:\\.[a-z]+)+\\.[A-Z]\\w*)");

    static Stream<Path> scripts() {
        return SOURCES.keySet().stream().filter(file -> file.getParent() == null);
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void aScriptSourcesAllThatItsCodeUses(Path script) {
        Set<Path> sourced = reach(script, PackagesTest::sourcedBy);
        for (Path file : sourced) {
            assertThat(SOURCES).containsKey(file);
            assertThat(sourced).as("for %s", file).containsAll(importedBy(file));
        }
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void aScriptThatUsesTheLibraryIsBuiltWithTheOthers(Path script) {
        String name = script.toString().replace(".java", "");
        JsonNode alias = Json.parse(TextFiles.read(Scripts.HOME.resolve("jbang-catalog.json")), "the catalog")
                .at("/aliases/" + name);
        if (sourcedBy(script).contains(Path.of("topo/with-library.java"))) {
            assertThat(sourcedBy(ALL_SCRIPTS))
                    .as("the sources of %s", ALL_SCRIPTS)
                    .contains(script);
            assertThat(List.of("/script-ref", "/main", "/properties/topo.library"))
                    .as("the alias of %s in jbang-catalog.json", name)
                    .map(key -> alias.at(key).asText())
                    .containsExactly("scripts/" + ALL_SCRIPTS, name, "package-info.java");
        } else {
            assertThat(alias.path("script-ref").asText()).isEqualTo("scripts/" + script);
        }
    }

    @Test
    void coverageCheckStaysTiny() {
        assertThat(reach(Path.of("coverage_check.java"), PackagesTest::sourcedBy).stream()
                        .flatMap(file -> SOURCES.get(file).lines())
                        .filter(line -> line.startsWith("//DEPS")))
                .isNotEmpty()
                .allMatch(line -> line.matches("\\S+ \\S+:(picocli|jackson-databind|jspecify):\\S+"));
    }

    @Test
    void everyFileIsSourcedByAScript() {
        Set<Path> unused = new HashSet<>(SOURCES.keySet());
        Stream.concat(scripts(), Stream.of(ALL_SCRIPTS))
                .flatMap(script -> reach(script, PackagesTest::sourcedBy).stream())
                .distinct()
                .forEach(file -> {
                    unused.remove(file);
                    named(file, "FILES")
                            .forEach(name -> unused.remove(file.resolveSibling(name.replaceFirst(".*=", ""))));
                });
        assertThat(unused).isEmpty();
    }

    @Test
    void importsRunOneWay() {
        Map<Path, Set<Path>> uses = new HashMap<>();
        SOURCES.keySet().stream()
                .filter(file -> file.getParent() != null)
                .forEach(file -> importedBy(file).stream()
                        .map(Path::getParent)
                        .filter(used -> !used.equals(file.getParent()))
                        .forEach(uses.computeIfAbsent(file.getParent(), key -> new HashSet<>())::add));
        uses.forEach((user, used) ->
                used.forEach(one -> assertThat(reach(one, next -> uses.getOrDefault(next, Set.of())))
                        .as("what %s leads to", one)
                        .doesNotContain(user)));
    }

    @Test
    void aPackageUsesOnlyThoseBeforeItInThePipeline() {
        SOURCES.keySet().stream().filter(file -> file.getNameCount() > 2).forEach(file -> {
            List<String> allowed = PIPELINE.subList(0, PIPELINE.indexOf(stage(file)) + 1);
            assertThat(importedBy(file).stream().map(PackagesTest::stage))
                    .as("what %s uses", file)
                    .isSubsetOf(allowed);
        });
    }

    @Test
    void onlyTheStatesOwnPackageTouchesItsJson() {
        Pattern raw = Pattern.compile("(?i)state(\\(\\))?\\s*\\.(tree|items|list)\\(");
        assertThat(SOURCES.keySet().stream()
                        .filter(file -> raw.matcher(SOURCES.get(file)).find()))
                .isNotEmpty()
                .allMatch(file -> file.startsWith("topo/state"));
    }

    @Test
    void eachLibrarysVersionIsWrittenOnce() {
        assertThat(SOURCES.values().stream()
                        .flatMap(String::lines)
                        .filter(line -> line.startsWith("//DEPS") && line.contains(":"))
                        .map(line -> line.substring(0, line.lastIndexOf(':'))))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static String stage(Path file) {
        return file.getName(1).toString();
    }

    private static Stream<String> named(Path file, String directives) {
        return SOURCES.getOrDefault(file, "")
                .lines()
                .filter(line -> line.matches("//(" + directives + ") .*"))
                .flatMap(line -> Arrays.stream(line.split(" +")).skip(1));
    }

    private static List<Path> sourcedBy(Path file) {
        return named(file, "SOURCES|DEPS")
                .map(name -> name.replaceFirst("\\$\\{.*:(.*)}", "$1"))
                .filter(name -> name.endsWith(".java"))
                .map(name -> file.resolveSibling(name).normalize())
                .toList();
    }

    private static List<Path> importedBy(Path file) {
        return IMPORT.matcher(SOURCES.get(file))
                .results()
                .map(name -> Path.of(name.group(1).replace('.', '/') + ".java"))
                .toList();
    }

    private static Set<Path> reach(Path start, Function<Path, Collection<Path>> next) {
        Set<Path> reached = new HashSet<>(Set.of(start));
        Deque<Path> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            next.apply(open.pop()).stream().filter(reached::add).forEach(open::add);
        }
        return reached;
    }
}
