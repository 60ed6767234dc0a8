package topo.source.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.source.code.syntax.Language;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Project;
import topo.source.code.syntax.SourceFile;

/** The Go files of a project, and what is known of their names and types. */
record Program(
        List<SourceFile> files,
        Packages packages,
        Scopes scopes,
        Types types,
        TypeSchemas schemas,
        Map<String, List<Node>> callsByName) {
    static Program of(Project project) {
        List<SourceFile> files = project.files(Language.GO);
        Packages packages = new Packages(project);
        Scopes scopes = new Scopes(packages);
        Types types = new Types(packages, scopes);
        Map<String, List<Node>> calls = new HashMap<>();
        for (SourceFile file : files) {
            for (Node call : file.root().descendants("call_expression")) {
                calls.computeIfAbsent(Syntax.lastName(Syntax.callee(call)), name -> new ArrayList<>())
                        .add(call);
            }
        }
        return new Program(files, packages, scopes, types, new TypeSchemas(packages, scopes, types), calls);
    }

    /** The calls of anything with that last name. */
    List<Node> calls(String name) {
        return callsByName.getOrDefault(name, List.of());
    }
}
