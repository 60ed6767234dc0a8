package topo.code.java;

import java.util.HashMap;
import java.util.Map;
import topo.code.model.PartialText;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** The text of constant expressions, with gaps for what the project does not declare. */
final class Constants {

    private final ClassIndex classes;
    private final Map<Node, PartialText> known = new HashMap<>();

    Constants(ClassIndex classes) {
        this.classes = classes;
    }

    PartialText text(Node expression) {
        return switch (expression.type()) {
            case "string_literal", "character_literal" -> PartialText.of(Strings.unquote(expression.text()));
            case "decimal_integer_literal", "decimal_floating_point_literal", "true", "false" ->
                PartialText.of(expression.text());
            case "parenthesized_expression" -> text(expression.child(0));
            case "binary_expression" ->
                expression.field("operator").is("+")
                        ? text(expression.field("left")).plus(text(expression.field("right")))
                        : PartialText.UNKNOWN;
            case "identifier", "field_access", "scoped_identifier" -> field(classes.field(expression));
            default -> PartialText.UNKNOWN;
        };
    }

    private PartialText field(Node declarator) {
        PartialText text = known.get(declarator);
        if (text == null) {
            known.put(declarator, PartialText.UNKNOWN);
            text = text(declarator.field("value"));

            known.put(declarator, text);
        }
        return text;
    }
}
