package topo.code.java;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.code.model.PropertyRule;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** The Java files of a project, and what is known of their classes and constants. */
public record JavaProgram(ClassIndex classes, Constants constants) {
    public static JavaProgram of(List<SourceFile> files) {
        ClassIndex classes = new ClassIndex(files);
        return new JavaProgram(classes, new Constants(classes));
    }

    /** The schema of a written type, for a library that has a rule of its own for fields. */
    public ObjectNode schema(Node type, PropertyRule rule) {
        return new JavaSchemas(this, rule).of(JavaType.of(type));
    }

    Annotations annotations(Node declaration) {
        return new Annotations(this, List.of(declaration));
    }

    /** Those of a class and of all its ancestors. */
    Annotations inheritedAnnotations(Node type) {
        return new Annotations(
                this,
                classes.line(type).stream()
                        .map(ClassIndex.Ancestor::declaration)
                        .toList());
    }

    /** The methods that a class declares or inherits. */
    List<Method> methods(Node type) {
        Map<String, List<Method.Declaration>> bySignature = new LinkedHashMap<>();
        for (ClassIndex.Ancestor ancestor : classes.line(type)) {
            for (Node method : JavaSyntax.members(ancestor.declaration(), "method_declaration")) {
                String signature = JavaSyntax.name(method)
                        + JavaSyntax.parameters(method).stream()
                                .map(parameter -> ancestor.type(JavaSyntax.type(parameter))
                                        .simpleName())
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
