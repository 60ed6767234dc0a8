package topo.source.code.java;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.regex.Pattern;
import topo.source.code.model.Collector;
import topo.source.code.model.Function;
import topo.source.code.model.Function.Visibility;
import topo.source.code.model.Parameter;
import topo.source.code.model.Parameter.In;
import topo.source.code.model.Schemas;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Project;
import topo.source.code.syntax.SourceFile;

/** The methods of classes, without plain accessors and those that every object has. */
final class Functions {
    private static final Set<String> UNIVERSAL = Strings.words("equals hashCode toString clone compareTo main");
    private static final Pattern ACCESSOR =
            Pattern.compile("\\{\\s*(?:return (?:this\\.)?\\w+;|(?:this\\.)?\\w+ = \\w+;(?:\\s*return this;)?)\\s*}");

    private final Project project;
    private final Program program;
    private final TypeSchemas schemas;

    Functions(Project project, Program program, TypeSchemas schemas) {
        this.project = project;
        this.program = program;
        this.schemas = schemas;
    }

    void read(Node type, Collector found) {
        for (Node method : Syntax.members(type, "method_declaration")) {
            String name = Syntax.name(method);
            boolean accessor = !Syntax.has(method, "static")
                    && ACCESSOR.matcher(method.field("body").text()).matches()
                    && name.matches("(get|set|is|with).*");
            if (method.field("body").exists() && !UNIVERSAL.contains(name) && !accessor) {
                Type result = Type.of(method.field("type"));
                found.add(new Function(
                        Syntax.nestedName(type) + "." + name,
                        Syntax.qualifiedName(type) + "." + name,
                        visibility(method),
                        Syntax.parameters(method).stream().map(this::parameter).toList(),
                        result.text(),
                        schemas.of(result),
                        Syntax.doc(method),
                        method.field("name").place(),
                        method));
            }
        }
    }

    private Parameter parameter(Node declared) {
        Type type = Type.of(Syntax.type(declared));
        Annotations annotations = program.annotations(declared);
        boolean variadic = declared.is("spread_parameter");
        ObjectNode schema = schemas.of(type, annotations);
        return Parameter.of(Syntax.name(declared), In.ARGUMENT)
                .typed(type.text() + (variadic ? "..." : ""), variadic ? Schemas.array(schema) : schema)
                .required(!variadic
                        && !annotations.has("Nullable")
                        && !type.simpleName().equals("Optional"));
    }

    private Visibility visibility(Node method) {
        if (!isPublic(method)) {
            return Visibility.INTERNAL;
        }
        for (Node type = Syntax.owner(method); type.exists(); type = Syntax.owner(type)) {
            if (!isPublic(type)) {
                return Visibility.INTERNAL;
            }
        }
        return isOffered(method.file()) ? Visibility.PUBLIC_API : Visibility.EXPORTED;
    }

    private static boolean isPublic(Node declaration) {
        return Syntax.has(declaration, "public")
                || (declaration.parent().is("interface_body") && !Syntax.has(declaration, "private"));
    }

    /** A module says which packages it offers; without one, their names do. */
    private boolean isOffered(SourceFile file) {
        String name = Syntax.packageName(file);
        String root = file.folder().substring(0, Math.max(0, file.folder().length() - name.length()));
        return project.file(root + "module-info.java")
                .map(module -> module.text().contains("exports " + name + ";"))
                .orElseGet(() -> !name.matches("(.*\\.)?(internal|impl)(\\..*)?"));
    }
}
