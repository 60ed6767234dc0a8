package topo.code.java;

import java.util.List;
import java.util.stream.Stream;
import topo.code.model.Doc;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Shapes of Java's syntax tree that several readers need. */
public final class JavaSyntax {
    private JavaSyntax() {}

    static boolean isClass(Node node) {
        return node.is(
                "class_declaration",
                "interface_declaration",
                "enum_declaration",
                "record_declaration",
                "annotation_type_declaration");
    }

    static boolean isConcrete(Node type) {
        return type.is("class_declaration", "record_declaration") && !has(type, "abstract");
    }

    static boolean has(Node declaration, String modifier) {
        return declaration.child("modifiers").child(modifier).exists();
    }

    /** The class in which a node is written. */
    static Node owner(Node node) {
        Node owner = node.parent();
        while (owner.exists() && !isClass(owner)) {
            owner = owner.parent();
        }
        return owner;
    }

    /** The declarations in a class, of the kinds given. */
    static List<Node> members(Node type, String... kinds) {
        Node body = type.field("body");
        return Stream.of(body, body.child("enum_body_declarations"))
                .flatMap(part -> part.children(kinds).stream())
                .toList();
    }

    /** The fields of a class's instances; for a record, its components. */
    static List<Node> fields(Node type) {
        return Stream.concat(parameters(type).stream(), members(type, "field_declaration").stream())
                .filter(field -> !has(field, "static"))
                .toList();
    }

    public static List<Node> parameters(Node method) {
        return method.field("parameters").children("formal_parameter", "spread_parameter");
    }

    static List<Node> arguments(Node call) {
        return call.field("arguments").children();
    }

    /** The name of any declaration; of a field with several, the first. */
    public static String name(Node declaration) {
        Node declarator = declaration.child("variable_declarator");
        return (declarator.exists() ? declarator : declaration).field("name").text();
    }

    /** The type of a field, a parameter, or a method's result. */
    public static Node type(Node declaration) {
        return declaration.is("spread_parameter") ? declaration.child(-2) : declaration.field("type");
    }

    static String lastName(Node dotted) {
        String text = dotted.text();
        return text.substring(text.lastIndexOf('.') + 1).strip();
    }

    static String packageName(SourceFile file) {
        return file.root().child("package_declaration").child(-1).text();
    }

    /** A type's name behind those of the types around it: {@code Outer.Inner}. */
    static String nestedName(Node type) {
        Node outer = owner(type);
        return outer.exists() ? nestedName(outer) + "." + name(type) : name(type);
    }

    static String qualifiedName(Node type) {
        String prefix = packageName(type.file());
        return prefix.isEmpty() ? nestedName(type) : prefix + "." + nestedName(type);
    }

    /** A declaration's Javadoc, as plain text. */
    static Doc doc(Node declaration) {
        List<Node> comments = declaration.comments();
        Doc doc =
                comments.isEmpty() || !comments.get(comments.size() - 1).text().startsWith("/**")
                        ? Doc.above(declaration)
                        : Doc.parse(comments.get(comments.size() - 1).text());
        return doc.withText(doc.text().replaceAll("</?(?:p|br|b|i|em|ul|li|pre|code)\\s*/?>", ""));
    }
}
