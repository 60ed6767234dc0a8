package topo.code.java;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import topo.code.model.AuthNames;
import topo.code.model.PartialText;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** The annotations of a declaration, of those that it overrides, and of the project's own annotations among them. */
final class Annotations {
    private static final int DEEPEST = 3;

    /** One annotation. Where it was found on another, that one's elements may stand in for its own. */
    record Annotation(String name, Node node, @Nullable Annotation through, JavaProgram program) {

        /** The values of the first of the elements that is given; an array gives each of its own. */
        List<Node> values(String... elements) {
            for (String element : elements) {
                List<Node> aliased = through == null ? List.of() : through.aliasOf(element);
                List<Node> values = aliased.isEmpty() ? own(element) : aliased;
                if (!values.isEmpty()) {
                    return values;
                }
            }
            return List.of();
        }

        List<PartialText> partialTexts(String... elements) {
            return values(elements).stream().map(program.constants()::text).toList();
        }

        /** Each value's text; "" for one that is not known. */
        List<String> texts(String... elements) {
            return partialTexts(elements).stream()
                    .map(text -> text.whole().orElse(""))
                    .toList();
        }

        /** The first value's text; "" if there is none or it is not known. */
        String text(String... elements) {
            return texts(elements).stream().findFirst().orElse("");
        }

        private List<Node> own(String element) {
            for (Node argument : node.field("arguments").children()) {
                boolean keyed = argument.is("element_value_pair");
                if (keyed ? argument.field("key").textIs(element) : element.equals("value")) {
                    return spread(keyed ? argument.field("value") : argument);
                }
            }
            return List.of();
        }

        private List<Node> aliasOf(String element) {
            for (Node declared : JavaSyntax.members(
                    program.classes().resolve(node.field("name")), "annotation_type_element_declaration")) {
                Annotation alias = program.annotations(declared).find("AliasFor");
                String target = Strings.first(alias.text("attribute", "value"), JavaSyntax.name(declared));
                if (target.equals(element) && (alias.node().exists() || !element.equals("value"))) {
                    List<Node> given = values(JavaSyntax.name(declared));
                    List<Node> values = given.isEmpty() ? spread(declared.field("value")) : given;
                    if (values.stream().anyMatch(value -> !value.textIs("\"\""))) {
                        return values;
                    }
                }
            }
            return List.of();
        }

        private static List<Node> spread(Node value) {
            return value.is("element_value_array_initializer")
                    ? value.children()
                    : value.exists() ? List.of(value) : List.of();
        }
    }

    private final JavaProgram program;
    private final List<Annotation> all = new ArrayList<>();

    Annotations(JavaProgram program, List<Node> declarations) {
        this.program = program;
        declarations.forEach(declaration -> add(declaration, null, DEEPEST));
    }

    /** The nearest of any of the names. Where there is none, one without a node or values. */
    Annotation find(String... names) {
        for (Annotation annotation : all) {
            if (Arrays.asList(names).contains(annotation.name())) {
                return annotation;
            }
        }
        return new Annotation("", Node.NONE, null, program);
    }

    boolean has(String... names) {
        return find(names).node().exists();
    }

    /** The annotations that ask who the caller is. */
    List<String> guards() {
        return all.stream()
                .filter(annotation ->
                        AuthNames.isHint(annotation.name()) || annotation.name().equals("SecurityRequirement"))
                .map(annotation -> annotation.node().text())
                .toList();
    }

    /** What OpenAPI's or Jackson's annotations say of a parameter or a field. */
    String description() {
        return Strings.first(
                find("Parameter", "Schema").text("description"),
                find("ApiParam", "ApiModelProperty", "JsonPropertyDescription").text("value"));
    }

    private void add(Node declaration, @Nullable Annotation through, int depth) {
        for (Node node : declaration.child("modifiers").children()) {
            Annotation annotation = new Annotation(JavaSyntax.lastName(node.field("name")), node, through, program);
            all.add(annotation);
            if (depth > 0) {
                add(program.classes().resolve(node.field("name")), annotation, depth - 1);
            }
        }
    }
}
