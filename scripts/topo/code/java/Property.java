package topo.code.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** What Jackson writes of a type: a class's field, a record's component, or an interface's getter. */
record Property(String name, Node type, Annotations annotations, String description) {
    /** Those that a type declares itself. */
    static List<Property> of(JavaProgram program, Node owner) {
        List<Property> properties = new ArrayList<>();
        for (Node member : owner.is("interface_declaration")
                ? JavaSyntax.members(owner, "method_declaration")
                : JavaSyntax.fields(owner)) {
            Annotations annotations = program.annotations(member);
            if (!JavaSyntax.has(member, "transient") && !annotations.has("JsonIgnore", "JsonBackReference")) {
                String said = Strings.first(
                        annotations.description(),
                        Prose.oneLine(JavaSyntax.doc(member).text()));
                names(member)
                        .forEach(
                                name -> properties.add(new Property(name, JavaSyntax.type(member), annotations, said)));
            }
        }
        return properties;
    }

    String wireName(boolean snake) {
        return Strings.first(
                annotations
                        .find("JsonProperty", "SerializedName", "JsonbProperty")
                        .text("value"),
                snake ? Names.snake(name) : name);
    }

    private static List<String> names(Node member) {
        if (member.is("field_declaration")) {
            return member.fields("declarator").stream().map(JavaSyntax::name).toList();
        }
        String name = JavaSyntax.name(member);
        if (!member.is("method_declaration")) {
            return List.of(name);
        }
        String bare = name.replaceFirst("^(get|is)(?=[A-Z])", "");
        return bare.equals(name) || !JavaSyntax.parameters(member).isEmpty()
                ? List.of()
                : List.of(bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1));
    }
}
