package topo.code.go;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.code.model.PropertyRule;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The Go files of a project, and what is known of their names and types. */
public record GoProgram(
        List<SourceFile> files,
        GoPackages packages,
        Scopes scopes,
        StaticTypes types,
        GoSchemas schemas,
        Map<String, List<Node>> callsByName) {
    public static GoProgram of(Project project) {
        List<SourceFile> files = project.files(Language.GO);
        GoPackages packages = new GoPackages(project);
        Scopes scopes = new Scopes(packages);
        StaticTypes types = new StaticTypes(packages, scopes);
        Map<String, List<Node>> calls = new HashMap<>();
        for (SourceFile file : files) {
            for (Node call : file.root().descendants("call_expression")) {
                calls.computeIfAbsent(GoSyntax.lastName(GoSyntax.callee(call)), name -> new ArrayList<>())
                        .add(call);
            }
        }
        return new GoProgram(
                files, packages, scopes, types, new GoSchemas(packages, scopes, types, GoSchemas::validated), calls);
    }

    /** The schema of a written type, for a library that has a rule of its own for fields. */
    public ObjectNode schema(Node type, PropertyRule rule) {
        return new GoSchemas(packages, scopes, types, rule).of(GoType.of(type));
    }

    /** The calls of anything with that last name. */
    public List<Node> calls(String name) {
        return callsByName.getOrDefault(name, List.of());
    }
}
