package topo.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.model.Strings;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * The project's packages: what each declares at its top, and what each file imports. A declaration is its name's node.
 */
final class GoPackages {
    private static final Pattern MODULE = Pattern.compile("(?m)^module\\s+\"?([^\\s\"]+)");
    private static final Pattern VERSION = Pattern.compile("[/.]v\\d+(?=/|$)");
    private static final Pattern TEST_SUPPORT = Pattern.compile("fixtures?|mocks?|fakes?|testing|testutils?");

    private final Project project;
    private final Map<String, Map<String, Node>> members = new HashMap<>();
    private final Map<String, List<Node>> methodsByName = new HashMap<>();
    private final Map<String, String> importPaths = new HashMap<>();
    private final Map<String, String> folders = new HashMap<>();
    private final Map<SourceFile, Map<String, String>> imports = new HashMap<>();

    GoPackages(Project project) {
        this.project = project;
        for (SourceFile file : project.files(Language.GO)) {
            folders.putIfAbsent(importPaths.computeIfAbsent(file.folder(), this::findImportPath), file.folder());
            Map<String, Node> declared = members.computeIfAbsent(file.folder(), folder -> new HashMap<>());
            for (Node declaration : file.root().children()) {
                if (declaration.is("method_declaration")) {
                    Node name = declaration.field("name");
                    declared.putIfAbsent(receiver(declaration) + "." + name.text(), name);
                    methodsByName
                            .computeIfAbsent(name.text(), key -> new ArrayList<>())
                            .add(declaration);
                } else {
                    GoSyntax.declaredBy(declaration).forEach(name -> declared.putIfAbsent(name.text(), name));
                }
            }
        }
    }

    /** The name of a method's type. */
    static String receiver(Node method) {
        List<Node> names = method.field("receiver").descendants("type_identifier");
        return names.isEmpty() ? "" : names.get(0).text();
    }

    static String name(SourceFile file) {
        return file.root().child("package_clause").child(0).text();
    }

    String importPath(SourceFile file) {
        return importPaths.getOrDefault(file.folder(), "");
    }

    /** Whether the file's package has a name for test support, and no code but tests imports it. */
    boolean isForTests(SourceFile file) {
        return TEST_SUPPORT.matcher(name(file)).matches()
                && !file.folder().isEmpty()
                && project.files(Language.GO).stream()
                        .flatMap(other -> imports(other).values().stream())
                        .noneMatch(path -> folder(path).equals(Optional.of(file.folder())));
    }

    /** What a bare name means at the top of a file: a member of its package, or of one imported with a dot. */
    Node member(SourceFile file, String name) {
        Node own = member(file.folder(), name);
        return own.exists() ? own : exported(imports(file).getOrDefault(".", ""), name);
    }

    Node exported(String importPath, String name) {
        return folder(importPath).map(folder -> member(folder, name)).orElse(Node.NONE);
    }

    Node method(Node typeName, String name) {
        return member(typeName.file().folder(), typeName.text() + "." + name);
    }

    List<Node> methodsNamed(String name) {
        return methodsByName.getOrDefault(name, List.of());
    }

    List<SourceFile> siblings(SourceFile file) {
        return project.filesIn(file.folder());
    }

    /** The import path behind a qualifier, or "". */
    String imported(SourceFile file, String qualifier) {
        return imports(file).getOrDefault(qualifier, "");
    }

    /** An import path without its major version: {@code github.com/go-chi/chi}. */
    static String unversioned(String importPath) {
        return VERSION.matcher(importPath).replaceAll("");
    }

    private Node member(String folder, String name) {
        return members.getOrDefault(folder, Map.of()).getOrDefault(name, Node.NONE);
    }

    /** Where go.mod is missing, a folder is known by the end of the import path. */
    private Optional<String> folder(String importPath) {
        String rest = importPath;
        while (!folders.containsKey(rest) && rest.contains("/")) {
            rest = rest.substring(rest.indexOf('/') + 1);
        }
        String folder = folders.get(rest);
        boolean matches = rest.equals(importPath) || (rest.equals(folder) && !importPath.startsWith("net/"));
        return importPath.isEmpty() || !matches ? Optional.empty() : Optional.ofNullable(folder);
    }

    private Map<String, String> imports(SourceFile file) {
        return imports.computeIfAbsent(file, key -> {
            Map<String, String> byName = new HashMap<>();
            for (Node declaration : file.root().children("import_declaration")) {
                for (Node spec : declaration.descendants("import_spec")) {
                    String path = Strings.unquote(spec.field("path").text());
                    byName.put(spec.field("name").exists() ? spec.field("name").text() : usualName(path), path);
                }
            }
            return byName;
        });
    }

    private String usualName(String importPath) {
        return folder(importPath).stream()
                .flatMap(folder -> project.filesIn(folder).stream())
                .map(GoPackages::name)
                .filter(name -> !name.isEmpty() && !name.equals("main"))
                .findFirst()
                .orElseGet(() -> unversioned(importPath).replaceFirst(".*/(go-)?", ""));
    }

    private String findImportPath(String folder) {
        return project.nearest(folder, "go.mod")
                .flatMap(manifest -> MODULE.matcher(manifest.text())
                        .results()
                        .findFirst()
                        .map(module -> module.group(1) + "/" + project.relative(manifest.folder(), folder)))
                .map(path -> path.replaceFirst("/$", ""))
                .orElse(folder);
    }
}
