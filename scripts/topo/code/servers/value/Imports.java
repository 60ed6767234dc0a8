package topo.code.servers.value;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.servers.value.Value.Namespace;
import topo.code.servers.value.Value.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** Finds the project's files that an import means. A library's import has none. */
final class Imports {
    private static final List<String> ENDINGS =
            List.of(".ts", ".tsx", ".mts", ".cts", ".js", ".mjs", ".cjs", ".jsx", "/index.ts", "/index.js");
    private static final Pattern GO_MODULE = Pattern.compile("(?m)^module\\s+(\\S+)");

    private final Project project;
    private final Map<String, List<SourceFile>> known = new HashMap<>();

    Imports(Project project) {
        this.project = project;
    }

    /** The module as a value: the project's files, or a library's name. */
    Value module(String specifier, Node at) {
        SourceFile from = at.file();
        if (specifier.matches("\\..*\\.json")) {
            return project.manifest(project.resolve(from.folder(), specifier))
                    .filter(file -> file.data().isContainerNode())
                    .map(file -> Value.of(file.data()))
                    .orElse(new Unknown(at));
        }
        List<SourceFile> files = known.computeIfAbsent(
                from.language() + " " + from.folder() + " " + specifier, key -> switch (from.language()) {
                    case PYTHON -> python(specifier, from);
                    case GO -> go(specifier, from);
                    case JAVA -> ending(from, "/" + specifier + ".java");
                    default -> script(specifier, from);
                });
        return files.isEmpty() ? Value.named(Value.ABSENT, specifier, at) : new Namespace(files);
    }

    /** The package that a Go file knows by a name. */
    Optional<Value> goPackage(String name, Node at) {
        for (Node declaration : at.file().root().children("import_declaration")) {
            for (Node spec : declaration.descendants("import_spec")) {
                Value module = module(Literals.unquoted(spec.field("path")), at);
                boolean isIt = spec.field("name").exists()
                        ? spec.field("name").textIs(name)
                        : module instanceof Namespace own && packageOf(own).textIs(name);
                if (isIt && module instanceof Namespace) {
                    return Optional.of(module);
                }
            }
        }
        return Optional.empty();
    }

    private static Node packageOf(Namespace module) {
        return module.files().get(0).root().child("package_clause").child(0);
    }

    private List<SourceFile> script(String specifier, SourceFile from) {
        String stem = specifier.replaceFirst("\\.[cm]?[jt]sx?$", "");
        if (stem.startsWith(".")) {
            String path = project.resolve(from.folder(), stem);
            return ENDINGS.stream()
                    .flatMap(ending -> project.file((path + ending).replaceFirst("^/", "")).stream())
                    .limit(1)
                    .toList();
        }
        String aliased = stem.replaceFirst("^(@/|~/|#/?|src/)", "/");
        return aliased.equals(stem)
                ? List.of()
                : ending(from, ENDINGS.stream().map(aliased::concat).toArray(String[]::new));
    }

    private List<SourceFile> python(String specifier, SourceFile from) {
        String path = specifier.replaceFirst("^\\.+", "");
        int dots = specifier.length() - path.length();
        path = path.replace('.', '/');
        if (dots == 0) {
            // A project's own server/mcp.py is not what `import mcp` means.
            return ending(from, "/" + path + ".py", "/" + path + "/__init__.py").stream()
                    .filter(file -> !file.equals(from) && !specifier.matches("(mcp|fastmcp|typing|pydantic)\\b.*"))
                    .toList();
        }
        String base = project.resolve(from.folder(), "../".repeat(dots - 1) + path);
        return Stream.of(base + ".py", base + "/__init__.py")
                .flatMap(name -> project.file(name.replaceFirst("^/", "")).stream())
                .limit(1)
                .toList();
    }

    private List<SourceFile> go(String specifier, SourceFile from) {
        return project.nearest(from.folder(), "go.mod")
                .map(mod -> {
                    Matcher module = GO_MODULE.matcher(mod.text());
                    return module.find() && (specifier + "/").startsWith(module.group(1) + "/")
                            ? project.filesIn(project.resolve(
                                    mod.folder(),
                                    "." + specifier.substring(module.group(1).length())))
                            : List.<SourceFile>of();
                })
                .orElse(List.of());
    }

    /** The file whose path has one of the endings; of several, the nearest. */
    private List<SourceFile> ending(SourceFile from, String... endings) {
        char[] here = from.path().toCharArray();
        return project.files().stream()
                .filter(file -> Stream.of(endings).anyMatch(("/" + project.name() + "/" + file.path())::endsWith))
                .max(Comparator.comparingInt(
                        file -> Arrays.mismatch(here, file.path().toCharArray())))
                .stream()
                .toList();
    }
}
