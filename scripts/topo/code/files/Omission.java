package topo.code.files;

import static topo.code.model.Strings.words;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Why a file or a folder is not the project's own source. A name such as {@code vendor}, {@code build} or
 * {@code test} can also be a module of an application, so where it stands counts too.
 */
public enum Omission {
    IGNORED,
    VENDORED,
    GENERATED,
    TESTS,
    EXAMPLES;

    private static final Set<String> MANIFESTS = words("package.json pyproject.toml setup.py setup.cfg requirements.txt"
            + " go.mod pom.xml build.gradle build.gradle.kts Cargo.toml DESCRIPTION composer.json Gemfile");
    private static final Set<String> SOURCE_FOLDERS = words("src app lib internal pkg modules api java com org");
    private static final Set<String> ALWAYS_GENERATED = words("__pycache__ __generated__ generated generated-sources");
    private static final Set<String> ALWAYS_VENDORED = words("node_modules bower_components jspm_packages site-packages"
            + " _vendor vendored third_party thirdparty third-party renv packrat");
    private static final Set<String> OUTPUT = words("dist out target coverage build _build htmlcov storybook-static");
    private static final Set<String> ALWAYS_TESTS =
            words("__tests__ __test__ __mocks__ __fixtures__ testdata testthat cypress e2e");
    private static final Set<String> SAMPLES = words(
            "examples example _examples samples demo demos docs docs_src doc benchmarks benches vignettes data-raw");
    private static final Pattern TEST_FOLDER = Pattern.compile(
            "tests?|(?:unit|integration|e2e|api|functional)[-_]?[tT]ests?|test[-_]?(?:[fF]ixtures|utils?|helpers?)");
    private static final Pattern NAMED_BY_APPLICATION =
            Pattern.compile("(?:^|/)(?:src/main/|(?:app|pages)/(?:.*/)?api/|(?:routes|controllers|endpoints)/)");
    /** Maven and Gradle keep tests elsewhere, so here any name is a package's. */
    private static final Pattern JAVA_PACKAGE = Pattern.compile("/src/main/(?:java|kotlin)/");

    private static final Pattern DECLARES_ROUTES =
            Pattern.compile("\\.(?:GET|POST|Get|Post|HandleFunc)\\(.*\"/.*,|@\\w+Mapping\\(|@Path\\(");
    private static final Pattern ASSETS =
            Pattern.compile("(?:^|/)(?:static|staticfiles|public|assets|www|htmlwidgets)/");
    private static final Pattern TEST_FILE = Pattern.compile(".*[.-](?:test|spec|stories|cy)\\.[cm]?[jt]sx?"
            + "|(?:test_.*|.*_tests?|tests|conftest)\\.py|.*_test\\.go|(?:tests|.*_tests?)\\.rs|test-.*\\.[rR]");
    private static final Pattern BUILT_FILE =
            Pattern.compile(".*(?:[.-]min\\.js|\\.bundle\\.js|\\.pb\\.go|_pb2(?:_grpc)?\\.py)");
    private static final Pattern GENERATED_MARK = Pattern.compile(
            "(?im)^\\s*(?://|#|/?\\*).*(?:@generated\\b|generated\\b.*\\bdo not (?:edit|modify)|auto-?generated"
                    + " (?:by|file))");
    private static final int HEAD = 1_500;
    private static final int MINIFIED_LINE = 500;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Takes the folder, its path from the scanned one, and the names of what stands beside it. */
    static Optional<Omission> ofFolder(Path folder, String path, Set<String> beside) {
        String name = String.valueOf(folder.getFileName());
        if (ALWAYS_VENDORED.contains(name)
                || Files.exists(folder.resolve("pyvenv.cfg"))
                || (name.equals("vendor") && ASSETS.matcher(path).find())) {
            return Optional.of(VENDORED);
        }
        if (ALWAYS_GENERATED.contains(name)) {
            return Optional.of(GENERATED);
        }
        if (JAVA_PACKAGE.matcher(folder.toString().replace('\\', '/')).find()) {
            return Optional.empty();
        }
        if (ALWAYS_TESTS.contains(name)
                || (TEST_FOLDER.matcher(name).matches()
                        && (name.endsWith("s")
                                || !NAMED_BY_APPLICATION.matcher(path).find()))) {
            return Optional.of(TESTS);
        }
        String parent = String.valueOf(folder.resolveSibling("").getFileName());
        boolean atProjectTop = MANIFESTS.stream().anyMatch(beside::contains)
                || (!path.contains("/") && !SOURCE_FOLDERS.contains(parent));
        return atProjectTop && !isPackage(folder) ? atProjectTop(name, beside) : Optional.empty();
    }

    /** Go puts its output elsewhere, so there a folder named {@code build} is a package. */
    private static Optional<Omission> atProjectTop(String name, Set<String> beside) {
        if (OUTPUT.contains(name) && !beside.contains("go.mod")) {
            return Optional.of(GENERATED);
        }
        if (SAMPLES.contains(name) && !beside.contains("__init__.py")) {
            return Optional.of(EXAMPLES);
        }
        return Optional.ofNullable(name.equals("vendor") ? VENDORED : name.equals("spec") ? TESTS : null);
    }

    static Optional<Omission> ofFile(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (TEST_FILE.matcher(name).matches() && !(name.endsWith(".py") && path.contains("/management/commands/"))) {
            return Optional.of(TESTS);
        }
        return BUILT_FILE.matcher(name).matches()
                        || (name.endsWith(".js") && ASSETS.matcher(path).find())
                ? Optional.of(GENERATED)
                : Optional.empty();
    }

    static boolean isMinified(String text) {
        return text.length() > 10 * MINIFIED_LINE
                && text.length() / text.lines().count() > MINIFIED_LINE;
    }

    /** Go keeps example programs at any depth. A package of that name which is no program is the application's. */
    static boolean isGoExample(String path, String text) {
        return path.matches("(?:.*/)?examples?/.*\\.go") && text.lines().anyMatch("package main"::equals);
    }

    /** A server in Go or Java that is generated from a spec has its routes nowhere else, so those files are read. */
    static boolean isMarkedGenerated(String path, String text) {
        return GENERATED_MARK
                        .matcher(text)
                        .region(0, Math.min(HEAD, text.length()))
                        .find()
                && !(path.matches(".*\\.(?:go|java)")
                        && DECLARES_ROUTES.matcher(text).find());
    }

    private static boolean isPackage(Path folder) {
        return Files.exists(folder.resolve("__init__.py")) || Files.exists(folder.resolve("mod.rs"));
    }
}
