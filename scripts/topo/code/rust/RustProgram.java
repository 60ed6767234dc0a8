package topo.code.rust;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The Rust files of a project, what is known of their modules and types, and their functions other than tests. */
record RustProgram(List<SourceFile> files, Crates crates, Paths paths, RustSchemas schemas, List<Node> functions) {
    static RustProgram of(Project project) {
        List<SourceFile> files = project.files(Language.RUST);
        Crates crates = new Crates(project);
        Paths paths = new Paths(crates, files);
        List<Node> functions = files.stream()
                .flatMap(file -> file.root().descendants("function_item").stream())
                .filter(function -> !crates.isTest(function))
                .toList();
        return new RustProgram(files, crates, paths, new RustSchemas(paths), functions);
    }

    /** Those of some functions whose name the code never uses, and that no attribute or trait could call. */
    Set<Node> unnamed(List<Node> candidates) {
        Set<String> names = candidates.stream().map(RustSyntax::name).collect(Collectors.toCollection(HashSet::new));
        names.remove("main");
        for (SourceFile file : files) {
            if (names.stream().anyMatch(file.text()::contains)) {
                file.root().descendants("identifier", "field_identifier").stream()
                        .filter(name -> !name.parent().is("function_item")
                                && !name.ancestor("macro_definition").exists())
                        .forEach(name -> names.remove(name.text()));
            }
        }
        return candidates.stream()
                .filter(function -> names.contains(RustSyntax.name(function))
                        && Attribute.of(function).isEmpty()
                        && !function.ancestor("impl_item").field("trait").exists())
                .collect(Collectors.toSet());
    }

    /** The structs and enums other than those of tests. */
    List<Node> types(SourceFile file) {
        return file.root().descendants("struct_item", "enum_item").stream()
                .filter(item -> !crates.isTest(item))
                .toList();
    }
}
