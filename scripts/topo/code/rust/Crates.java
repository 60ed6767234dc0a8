package topo.code.rust;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.Json;
import topo.code.model.Strings;
import topo.code.syntax.Language;
import topo.code.syntax.Manifest;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** How the project's files form crates and modules. A module is the node that holds its items. */
final class Crates {
    private final Project project;
    private final Map<String, Node> libraries = new HashMap<>();
    private final Map<Node, Node> declarations = new HashMap<>();
    private final Map<Node, Node> contents = new HashMap<>();
    private final Map<String, JsonNode> manifests = new HashMap<>();
    private final Map<Node, Boolean> tests = new HashMap<>();

    Crates(Project project) {
        this.project = project;
        for (SourceFile file : project.files(Language.RUST)) {
            addModules(file.root());
        }
        for (SourceFile file : project.files(Language.RUST)) {
            if (isLibrary(file.root())) {
                libraries.putIfAbsent(libraryName(file), file.root());
            }
        }
        project.manifests("Cargo.toml")
                .forEach(manifest -> Stream.of("/dependencies", "/workspace/dependencies")
                        .forEach(table -> manifest.data().at(table).properties().forEach(dependency -> {
                            Node renamed = library(dependency
                                    .getValue()
                                    .path("package")
                                    .asText()
                                    .replace('-', '_'));
                            if (renamed.exists()) {
                                libraries.putIfAbsent(dependency.getKey().replace('-', '_'), renamed);
                            }
                        })));
    }

    /** The module in which a node is written. */
    static Node moduleOf(Node node) {
        Node item = node.ancestor("mod_item");
        return item.exists() ? item.field("body") : node.file().root();
    }

    /** The root of a library of the project, by the name that code uses. */
    Node library(String name) {
        return libraries.getOrDefault(name, Node.NONE);
    }

    boolean isLibrary(Node root) {
        SourceFile file = root.file();
        return !declarations.containsKey(root)
                && (file.name().equals("lib.rs")
                        || manifest(file).at("/lib/path").asText().endsWith("/" + file.name()));
    }

    String libraryName(SourceFile file) {
        return Strings.first(manifest(file).at("/lib/name").asText(), packageName(file))
                .replace('-', '_');
    }

    /** What a user types to run the program that a file belongs to. */
    String programName(SourceFile file) {
        SourceFile root = root(file.root()).file();
        if (("/" + root.folder()).endsWith("/bin")) {
            return root.stem();
        }
        JsonNode programs = manifest(file).path("bin");
        return Strings.first(
                programs.size() == 1 ? programs.path(0).path("name").asText() : "", packageName(file));
    }

    /** The items of a {@code mod}, in its braces or its file. */
    Node content(Node modItem) {
        return contents.getOrDefault(modItem, Node.NONE);
    }

    /** Nothing for the root of a crate. A file that only a macro declares is placed by its folder. */
    Node parent(Node module) {
        Node declaration = declarations.get(module);
        if (declaration != null) {
            return moduleOf(declaration);
        }
        SourceFile file = module.file();
        if (!module.exists()
                || file.name().matches("(lib|main|build)\\.rs")
                || ("/" + file.folder()).endsWith("/bin")) {
            return Node.NONE;
        }
        String folder = file.name().equals("mod.rs") ? Project.folderOf(file.folder()) : file.folder();
        return first(folder + "/mod.rs", folder + ".rs", folder + "/lib.rs", folder + "/main.rs")
                .filter(found -> !found.equals(module))
                .orElse(Node.NONE);
    }

    Node root(Node module) {
        List<Node> line = line(module);
        return line.isEmpty() ? module : line.get(line.size() - 1);
    }

    /** {@code my_crate::text::parse}, by where an item is declared. */
    String pathOf(Node item, String name) {
        Deque<String> path = new ArrayDeque<>(List.of(name));
        for (Node module : line(moduleOf(item))) {
            path.push(
                    parent(module).exists()
                            ? Strings.first(
                                    RustSyntax.name(declarations.getOrDefault(module, Node.NONE)),
                                    module.file().stem())
                            : libraryName(module.file()));
        }
        return String.join("::", path);
    }

    /** Whether an item is compiled only for tests. */
    boolean isTest(Node item) {
        Boolean known = tests.get(item);
        if (known == null) {
            tests.put(item, false);
            Node outer = item.ancestor("mod_item", "impl_item", "function_item");
            Node declaration = outer.exists()
                    ? outer
                    : declarations.getOrDefault(item.file().root(), Node.NONE);
            known = Attribute.of(item).stream()
                            .anyMatch(attribute -> attribute.name().matches("r?s?test|bench")
                                    || attribute.node().text().matches("#\\[cfg\\((all\\()?test\\b.*"))
                    || (declaration.exists() && isTest(declaration));
            tests.put(item, known);
        }
        return known;
    }

    private List<Node> line(Node module) {
        List<Node> line = new ArrayList<>();
        for (Node at = module; at.exists() && !line.contains(at); at = parent(at)) {
            line.add(at);
        }
        return line;
    }

    private void addModules(Node module) {
        for (Node item : module.children("mod_item")) {
            Node content = item.field("body").exists() ? item.field("body") : fileOf(item);
            if (content.exists()) {
                contents.put(item, content);
                declarations.putIfAbsent(content, item);
                addModules(item.field("body"));
            }
        }
    }

    private Node fileOf(Node modItem) {
        SourceFile file = modItem.file();
        Optional<Attribute> moved = Attribute.of(modItem).stream()
                .filter(attribute -> attribute.name().equals("path"))
                .findFirst();
        if (moved.isPresent()) {
            return first(project.resolve(file.folder(), moved.get().text())).orElse(Node.NONE);
        }
        StringBuilder inner = new StringBuilder();
        for (Node at = modItem; at.exists(); at = at.ancestor("mod_item")) {
            inner.insert(0, "/" + RustSyntax.name(at));
        }
        String beside = file.folder() + inner;
        String below = file.folder() + "/" + file.stem() + inner;
        return first(below + ".rs", below + "/mod.rs", beside + ".rs", beside + "/mod.rs")
                .orElse(Node.NONE);
    }

    private Optional<Node> first(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> project.file(path.startsWith("/") ? path.substring(1) : path).stream())
                .map(SourceFile::root)
                .findFirst();
    }

    private String packageName(SourceFile file) {
        return Strings.first(manifest(file).at("/package/name").asText(), project.name());
    }

    private JsonNode manifest(SourceFile file) {
        return manifests.computeIfAbsent(
                file.folder(),
                folder -> project.nearest(folder, "Cargo.toml")
                        .map(Manifest::data)
                        .orElseGet(Json::object));
    }
}
