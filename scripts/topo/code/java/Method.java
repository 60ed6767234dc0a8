package topo.code.java;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.model.Doc;
import topo.code.model.Handler;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** A method of a class: its nearest declaration first, then those that it overrides, which may hold its annotations. */
record Method(JavaProgram program, Node owner, List<Declaration> declarations) {
    /** One declaration, and the class that has it. */
    record Declaration(Node node, ClassIndex.Ancestor in) {}

    /** A parameter, or a field that a framework fills like one. */
    record Input(String name, JavaType type, Annotations annotations) {}

    /** The declaration that has a body, if one has. */
    Node code() {
        return nodes().stream()
                .filter(node -> node.field("body").exists())
                .findFirst()
                .orElse(nodes().get(0));
    }

    /** An override that only throws switches off a route that its class inherits. */
    boolean isSwitchedOff() {
        return declarations.size() > 1 && code().field("body").child(0).is("throw_statement");
    }

    Annotations annotations() {
        return new Annotations(program, nodes());
    }

    JavaType result() {
        return declarations.get(0).in().type(nodes().get(0).field("type"));
    }

    List<Input> inputs() {
        List<Node> parameters = JavaSyntax.parameters(nodes().get(0));
        return IntStream.range(0, parameters.size())
                .mapToObj(at -> new Input(
                        JavaSyntax.name(parameters.get(at)),
                        declarations.get(0).in().type(JavaSyntax.type(parameters.get(at))),
                        new Annotations(
                                program,
                                nodes().stream()
                                        .map(node -> JavaSyntax.parameters(node).get(at))
                                        .toList())))
                .toList();
    }

    /** The handler with what does not depend on the framework: its name, docs, reply and guards. */
    Handler handler(JavaSchemas schemas) {
        Annotations annotations = annotations();
        Annotations.Annotation operation = annotations.find("Operation", "ApiOperation");
        String said = Stream.of(operation.text("summary", "value"), operation.text("description", "notes"))
                .filter(text -> !text.isBlank())
                .distinct()
                .map(Prose::stopped)
                .collect(Collectors.joining(" "));
        Doc doc = nodes().stream()
                .map(JavaSyntax::doc)
                .filter(each -> !each.text().isEmpty() && !each.text().contains("inheritDoc"))
                .findFirst()
                .orElse(Doc.NONE);
        ObjectNode reply = Replies.of(this, schemas);

        return Handler.of(JavaSyntax.name(owner) + "." + JavaSyntax.name(code()), code())
                .withDoc(doc.withText(said))
                .withResponse(reply)
                .withAuth(
                        annotations.has("PermitAll")
                                ? List.of()
                                : program.inheritedAnnotations(owner).guards())
                .withAuth(annotations.guards());
    }

    /** The group that OpenAPI's annotations name, else the class's name without its kind. */
    String module() {
        Annotations ofClass = program.inheritedAnnotations(owner);
        return Strings.first(
                annotations().find("Operation").text("tags"),
                ofClass.find("Tag").text("name"),
                ofClass.find("Api").text("tags"),
                JavaSyntax.name(owner).replaceFirst("(?<=.)(Rest|Api)?(Controller|Resource|Endpoint|Api)(Impl)?$", ""));
    }

    private List<Node> nodes() {
        return declarations.stream().map(Declaration::node).toList();
    }
}
