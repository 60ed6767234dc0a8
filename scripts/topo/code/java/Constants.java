package topo.code.java;

import java.util.HashMap;
import java.util.Map;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** The text of constant expressions, with gaps for what the project does not declare. */
final class Constants {
    private static final int LONGEST = 10_000;

    private final ClassIndex classes;
    private final Map<Node, String> known = new HashMap<>();

    Constants(ClassIndex classes) {
        this.classes = classes;
    }

    String text(Node expression) {
        return switch (expression.type()) {
            case "string_literal", "character_literal" -> Strings.unquote(expression.text());
            case "decimal_integer_literal", "decimal_floating_point_literal", "true", "false" -> expression.text();
            case "parenthesized_expression" -> text(expression.child(0));
            case "binary_expression" ->
                expression.field("operator").is("+")
                        ? text(expression.field("left")) + text(expression.field("right"))
                        : Strings.GAP;
            case "identifier", "field_access", "scoped_identifier" -> field(classes.field(expression));
            default -> Strings.GAP;
        };
    }

    private String field(Node declarator) {
        String text = known.get(declarator);
        if (text == null) {
            known.put(declarator, Strings.GAP);
            text = text(declarator.field("value"));
            text = text.length() > LONGEST ? Strings.GAP : text;
            known.put(declarator, text);
        }
        return text;
    }
}
