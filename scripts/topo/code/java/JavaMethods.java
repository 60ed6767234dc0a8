package topo.code.java;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.regex.Pattern;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Function;
import topo.code.model.Function.Visibility;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/** The methods of classes, without plain accessors and those that every object has. */
final class JavaMethods {
    private static final Set<String> UNIVERSAL = Strings.words("equals hashCode toString clone compareTo main");
    private static final Pattern ACCESSOR =
            Pattern.compile("\\{\\s*(?:return (?:this\\.)?\\w+;|(?:this\\.)?\\w+ = \\w+;(?:\\s*return this;)?)\\s*}");

    private final Project project;
    private final JavaProgram program;
    private final JavaSchemas schemas;

    JavaMethods(Project project, JavaProgram program, JavaSchemas schemas) {
        this.project = project;
        this.program = program;
        this.schemas = schemas;
    }

    void read(Node type, Collector found) {
        for (Node method : JavaSyntax.members(type, "method_declaration")) {
            String name = JavaSyntax.name(method);
            boolean accessor = !JavaSyntax.has(method, "static")
                    && ACCESSOR.matcher(method.field("body").text()).matches()
                    && name.matches("(get|set|is|with).*");
            if (method.field("body").exists() && !UNIVERSAL.contains(name) && !accessor) {
                JavaType result = JavaType.of(method.field("type"));
                found.add(new Function(
                        JavaSyntax.nestedName(type) + "." + name,
                        JavaSyntax.qualifiedName(type) + "." + name,
                        visibility(method),
                        JavaSyntax.parameters(method).stream()
                                .map(this::parameter)
                                .toList(),
                        result.text(),
                        schemas.of(result),
                        JavaSyntax.doc(method),
                        method.field("name").place(),
                        method));
            }
        }
    }

    private CodeParameter parameter(Node declared) {
        JavaType type = JavaType.of(JavaSyntax.type(declared));
        Annotations annotations = program.annotations(declared);
        boolean variadic = declared.is("spread_parameter");
        ObjectNode schema = schemas.of(type, annotations);
        return CodeParameter.of(JavaSyntax.name(declared), In.ARGUMENT)
                .typed(type.text() + (variadic ? "..." : ""), variadic ? JsonSchemas.array(schema) : schema)
                .required(!variadic
                        && !annotations.has("Nullable")
                        && !type.simpleName().equals("Optional"));
    }

    private Visibility visibility(Node method) {
        if (!isPublic(method)) {
            return Visibility.INTERNAL;
        }
        for (Node type = JavaSyntax.owner(method); type.exists(); type = JavaSyntax.owner(type)) {
            if (!isPublic(type)) {
                return Visibility.INTERNAL;
            }
        }
        return isOffered(method.file()) ? Visibility.PUBLIC_API : Visibility.EXPORTED;
    }

    private static boolean isPublic(Node declaration) {
        return JavaSyntax.has(declaration, "public")
                || (declaration.parent().is("interface_body") && !JavaSyntax.has(declaration, "private"));
    }

    /** A module says which packages it offers; without one, their names do. */
    private boolean isOffered(SourceFile file) {
        String name = JavaSyntax.packageName(file);
        String root = file.folder().substring(0, Math.max(0, file.folder().length() - name.length()));
        return project.file(root + "module-info.java")
                .map(module -> module.text().contains("exports " + name + ";"))
                .orElseGet(() -> !name.matches("(.*\\.)?(internal|impl)(\\..*)?"));
    }
}
