package topo.code.java;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/**
 * What a handler replies: its declared type, else the one that OpenAPI's annotations name, else that of what it sends.
 */
final class Replies {
    private static final Pattern FAILURE = Pattern.compile("\"?[345]\\d\\d\"?");

    private Replies() {}

    static ObjectNode of(Method method, JavaSchemas schemas) {
        ObjectNode declared = schemas.of(method.result());
        if (declared.has("type") || declared.has("title")) {
            return declared.path("type").asText().equals("null") ? JsonSchemas.any() : declared;
        }
        return Stream.concat(
                        documented(method, schemas), sent(method.code()).map(type -> schemas.of(JavaType.of(type))))
                .filter(schema -> schema.has("type"))
                .findFirst()
                .orElseGet(JsonSchemas::any);
    }

    private static Stream<ObjectNode> documented(Method method, JavaSchemas schemas) {
        return method.declarations().stream()
                .flatMap(declaration -> declaration.node().child("modifiers").descendants("annotation").stream())
                .filter(annotation ->
                        JavaSyntax.lastName(annotation.field("name")).matches("ApiResponse|APIResponse|ApiOperation"))
                .filter(annotation -> annotation.field("arguments").children().stream()
                        .noneMatch(pair ->
                                FAILURE.matcher(pair.field("value").text()).matches()))
                .flatMap(annotation -> annotation.descendants("class_literal").stream()
                        .limit(1)
                        .map(literal -> {
                            ObjectNode schema = schemas.of(JavaType.of(literal.child(0)));
                            return annotation.text().matches("(?s).*(ArraySchema|responseContainer).*")
                                    ? JsonSchemas.array(schema)
                                    : schema;
                        }));
    }

    /** The types of the new objects and the variables that are given to {@code ok}. */
    private static Stream<Node> sent(Node code) {
        return code.descendants("method_invocation").stream()
                .filter(call -> call.field("name").textIs("ok"))
                .map(call -> call.field("arguments").child(0))
                .flatMap(value -> value.is("object_creation_expression")
                        ? Stream.of(value.field("type"))
                        : code.descendants("local_variable_declaration").stream()
                                .filter(variable -> value.textIs(JavaSyntax.name(variable)))
                                .map(JavaSyntax::type));
    }
}
