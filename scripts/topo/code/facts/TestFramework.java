package topo.code.facts;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.syntax.Language;
import topo.code.syntax.Manifest;
import topo.code.syntax.Project;

/** Reads a project's test framework from its manifests. */
public final class TestFramework {
    /** Each sign is a framework's name, then {@code =} and a pattern unless the name itself is looked for. */
    private record Habit(String manifests, List<String> signs, String builtIn) {}

    private TestFramework() {}

    /** The manifests nearest to a folder of the project decide. "" if they name none and the language has none. */
    public static String of(Project project, Language language, String folder) {
        Habit habit = habit(language);
        for (String from : List.of(folder, "")) {
            String text = Stream.of(habit.manifests().split(" "))
                    .flatMap(name -> project.nearest(from, name).stream())
                    .map(TestFramework::nameAndText)
                    .collect(Collectors.joining("\n"));
            for (String sign : habit.signs()) {
                String pattern = sign.substring(sign.indexOf('=') + 1);
                if (Pattern.compile("\\b(?:" + pattern + ")\\b").matcher(text).find()) {
                    return sign.split("=", 2)[0];
                }
            }
        }
        return habit.builtIn();
    }

    private static String nameAndText(Manifest manifest) {
        return manifest.path() + "\n" + manifest.text();
    }

    private static Habit habit(Language language) {
        return switch (language) {
            case TYPESCRIPT, JAVASCRIPT ->
                new Habit(
                        "package.json",
                        List.of(
                                "vitest",
                                "jest",
                                "mocha",
                                "ava",
                                "jasmine",
                                "tap",
                                "node:test=node .*--test",
                                "bun:test=bun test"),
                        "");
            case PYTHON ->
                new Habit(
                        "pyproject.toml setup.cfg setup.py tox.ini pytest.ini Pipfile requirements.txt"
                                + " requirements-dev.txt requirements/dev.txt conftest.py tests/conftest.py manage.py",
                        List.of("pytest=pytest|conftest", "unittest=unittest|manage\\.py"),
                        "");
            case GO ->
                new Habit(
                        "go.mod",
                        List.of("Ginkgo=onsi/ginkgo(?!.*indirect)", "testify=stretchr/testify(?!.*indirect)"),
                        "go test");
            case JAVA ->
                new Habit(
                        "pom.xml build.gradle build.gradle.kts",
                        List.of("TestNG=testng", "Spock=spock", "JUnit=junit|junit5|useJUnitPlatform|starter-test"),
                        "");
            case RUST -> new Habit("Cargo.toml", List.of("rstest"), "cargo test");
            case R -> new Habit("DESCRIPTION", List.of("testthat", "tinytest"), "");
        };
    }
}
