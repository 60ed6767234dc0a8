package topo.source.code.java;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.SourceFile;

/** The Java files of a project, and what is known of their classes and constants. */
record Program(Classes classes, Constants constants) {
    static Program of(List<SourceFile> files) {
        Classes classes = new Classes(files);
        return new Program(classes, new Constants(classes));
    }

    Annotations annotations(Node declaration) {
        return new Annotations(this, List.of(declaration));
    }

    /** Those of a class and of all its ancestors. */
    Annotations inheritedAnnotations(Node type) {
        return new Annotations(
                this,
                classes.line(type).stream().map(Classes.Ancestor::declaration).toList());
    }

    /** The methods that a class declares or inherits. */
    List<Method> methods(Node type) {
        Map<String, List<Method.Declaration>> bySignature = new LinkedHashMap<>();
        for (Classes.Ancestor ancestor : classes.line(type)) {
            for (Node method : Syntax.members(ancestor.declaration(), "method_declaration")) {
                String signature = Syntax.name(method)
                        + Syntax.parameters(method).stream()
                                .map(parameter ->
                                        ancestor.type(Syntax.type(parameter)).simpleName())
                                .toList();
                bySignature
                        .computeIfAbsent(signature, key -> new ArrayList<>())
                        .add(new Method.Declaration(method, ancestor));
            }
        }
        return bySignature.values().stream()
                .map(declarations -> new Method(this, type, declarations))
                .toList();
    }
}
