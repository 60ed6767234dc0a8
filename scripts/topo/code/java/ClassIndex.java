package topo.code.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** The project's classes, what a name means where it is written, and what each class inherits. */
public final class ClassIndex {
    /** A class in the line of another, with what its type variables stand for there. */
    record Ancestor(Node declaration, Map<String, JavaType> variables) {
        JavaType type(Node written) {
            return new JavaType(written, variables);
        }
    }

    /** Single imports by their last name, and the packages and classes that are imported whole. */
    private record Imports(Map<String, String> single, List<String> whole) {}

    private final List<Node> all = new ArrayList<>();
    private final Map<String, List<Node>> byName = new HashMap<>();
    private final Map<SourceFile, Imports> imports = new HashMap<>();
    private final Map<Node, Node> resolved = new HashMap<>();
    private final Map<Node, List<Ancestor>> lines = new HashMap<>();
    private final Map<Node, Map<String, Node>> members = new HashMap<>();

    ClassIndex(List<SourceFile> files) {
        files.forEach(file -> file.root().children().forEach(this::add));
    }

    List<Node> all() {
        return all;
    }

    /** The project's class that a simple or dotted name means; else nothing. */
    public Node resolve(Node name) {
        if (!name.exists()) {
            return Node.NONE;
        }
        Node known = resolved.get(name);
        if (known == null) {
            known = lookUp(name);
            resolved.put(name, known);
        }
        return known;
    }

    private Node lookUp(Node name) {
        String[] parts = name.text().split("\\.", -1);
        Node type = simple(parts[0], name);
        for (int at = 1; at < parts.length; at++) {
            type = inherited(type, "class " + parts[at]);
        }
        return type.exists() || parts.length == 1 ? type : named(name.text(), name.file());
    }

    /** The declarator, or the enum constant, that {@code NAME} or {@code Type.NAME} means. */
    public Node field(Node reference) {
        if (reference.is("field_access", "scoped_identifier")) {
            Node owner = reference.child(0);
            return inherited(
                    owner.is("this") ? JavaSyntax.owner(owner) : resolve(owner), JavaSyntax.lastName(reference));
        }
        return visible(reference.text(), reference.text(), reference);
    }

    /** The method that {@code name(…)}, {@code this.name(…)} or {@code Type.name(…)} calls. */
    public Node method(Node call) {
        String name = call.field("name").text();
        String key = name + "/" + JavaSyntax.arguments(call).size();
        Node owner = call.field("object");
        return owner.exists() && !owner.is("this") ? inherited(resolve(owner), key) : visible(name, key, call);
    }

    /** The class itself, then what it extends and implements, nearest first. */
    List<Ancestor> line(Node type) {
        List<Ancestor> line = lines.get(type);
        if (line == null) {
            lines.put(type, List.of(new Ancestor(type, Map.of())));
            line = line(new Ancestor(type, Map.of()));
            lines.put(type, line);
        }
        return line;
    }

    /** The line of a type with its type arguments; empty if the type is not the project's. */
    List<Ancestor> line(JavaType type) {
        Ancestor first = ancestor(type);
        return first.declaration().exists() ? line(first) : List.of();
    }

    /** The types after extends and implements, as written. */
    static List<Node> supertypes(Node type) {
        return type.children("super_interfaces", "extends_interfaces", "superclass").stream()
                .flatMap(clause -> (clause.is("superclass") ? clause : clause.child(0)).children().stream())
                .toList();
    }

    /** The full name under which a file imports a simple name, or "". */
    String imported(SourceFile file, String name) {
        return imports(file).single().getOrDefault(name, "");
    }

    private List<Ancestor> line(Ancestor first) {
        List<Ancestor> line = new ArrayList<>(List.of(first));
        Set<Node> seen = new HashSet<>(Set.of(first.declaration(), Node.NONE));
        for (int at = 0; at < line.size(); at++) {
            for (Node written : supertypes(line.get(at).declaration())) {
                Ancestor next = ancestor(line.get(at).type(written));
                if (seen.add(next.declaration())) {
                    line.add(next);
                }
            }
        }
        return line;
    }

    private Ancestor ancestor(JavaType type) {
        Node declaration = resolve(type.name());
        Map<String, JavaType> variables = new HashMap<>();
        List<Node> parameters = declaration.field("type_parameters").children();
        for (int at = 0; at < parameters.size(); at++) {
            variables.put(parameters.get(at).child("type_identifier").text(), type.argument(at));
        }
        return new Ancestor(declaration, variables);
    }

    private void add(Node node) {
        if (JavaSyntax.isClass(node)) {
            all.add(node);
            byName.computeIfAbsent(JavaSyntax.qualifiedName(node), name -> new ArrayList<>())
                    .add(node);
            Stream.of(node.field("body"), node.field("body").child("enum_body_declarations"))
                    .forEach(body -> body.children().forEach(this::add));
        }
    }

    private Node simple(String name, Node from) {
        Node member = visible(name, "class " + name, from);
        String single = imported(from.file(), name);
        if (member.exists() || !single.isEmpty()) {
            return member.exists() ? member : named(single, from.file());
        }
        return Stream.concat(Stream.of(JavaSyntax.packageName(from.file())), imports(from.file()).whole().stream())
                .map(prefix -> named(prefix.isEmpty() ? name : prefix + "." + name, from.file()))
                .filter(Node::exists)
                .findFirst()
                .orElse(Node.NONE);
    }

    /** A member of an enclosing class, or one that is imported from a class. */
    private Node visible(String name, String key, Node from) {
        for (Node owner = JavaSyntax.owner(from); owner.exists(); owner = JavaSyntax.owner(owner)) {
            boolean inHeader = key.startsWith("class ") && !owner.field("body").contains(from);
            Node member = inHeader ? Node.NONE : inherited(owner, key);
            if (member.exists()) {
                return member;
            }
        }
        String single = imported(from.file(), name);
        return (single.contains(".")
                        ? Stream.of(single.substring(0, single.lastIndexOf('.')))
                        : imports(from.file()).whole().stream())
                .map(owner -> inherited(named(owner, from.file()), key))
                .filter(Node::exists)
                .findFirst()
                .orElse(Node.NONE);
    }

    private Node inherited(Node type, String key) {
        for (Ancestor ancestor : type.exists() ? line(type) : List.<Ancestor>of()) {
            Node member = members.computeIfAbsent(ancestor.declaration(), ClassIndex::index)
                    .get(key);
            if (member != null) {
                return member;
            }
        }
        return Node.NONE;
    }

    private static Map<String, Node> index(Node type) {
        Map<String, Node> index = new HashMap<>();
        for (Node member : JavaSyntax.members(type, "field_declaration", "constant_declaration")) {
            member.fields("declarator").forEach(declarator -> index.put(JavaSyntax.name(declarator), declarator));
        }
        JavaSyntax.members(type, "method_declaration")
                .forEach(method -> index.put(
                        JavaSyntax.name(method) + "/"
                                + JavaSyntax.parameters(method).size(),
                        method));
        JavaSyntax.members(type, "enum_constant").forEach(constant -> index.put(JavaSyntax.name(constant), constant));
        type.field("body").children().stream()
                .filter(JavaSyntax::isClass)
                .forEach(inner -> index.put("class " + JavaSyntax.name(inner), inner));
        return index;
    }

    /** Modules of one repository may each have a class of a name; the nearest is meant. */
    private Node named(String qualified, SourceFile from) {
        Node nearest = Node.NONE;
        for (Node candidate : byName.getOrDefault(qualified, List.of())) {
            if (!nearest.exists() || shared(candidate.file(), from) > shared(nearest.file(), from)) {
                nearest = candidate;
            }
        }
        return nearest;
    }

    private static int shared(SourceFile one, SourceFile other) {
        int length = 0;
        while (length < one.path().length()
                && other.path().startsWith(one.path().substring(length, length + 1), length)) {
            length++;
        }
        return length;
    }

    private Imports imports(SourceFile file) {
        return imports.computeIfAbsent(file, key -> {
            Imports found = new Imports(new HashMap<>(), new ArrayList<>());
            for (Node declaration : file.root().children("import_declaration")) {
                if (declaration.child("asterisk").exists()) {
                    found.whole().add(declaration.child(0).text());
                } else {
                    found.single()
                            .put(
                                    JavaSyntax.lastName(declaration.child(0)),
                                    declaration.child(0).text());
                }
            }
            return found;
        });
    }
}
