package topo.code.javascript.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.model.CodeParameter;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** Follows a request through one handler, to see which of its parts are read and what they are checked against. */
final class RequestUses {
    private static final String BODY = "body";
    private static final Map<String, CodeParameter.In> PARTS = Map.of(
            "query", CodeParameter.In.QUERY,
            "params", CodeParameter.In.PATH,
            "headers", CodeParameter.In.HEADER,
            "cookies", CodeParameter.In.COOKIE);
    private static final Pattern VALIDATES = Pattern.compile("(?:safeP|p)arse(?:Async)?|validate(?:Async|Sync)?");
    private static final Pattern NO_INPUT = Pattern.compile(
            "(?i)authorization|cookie|host|origin|referr?er|user-agent|content-\\w+|x-forwarded-\\w+|length");

    private final JsSchemas shapes;
    private final JsScope scope;
    private final RouteInputs inputs;
    private final Map<String, List<Node>> identifiers;
    private final Set<String> followed = new HashSet<>();

    RequestUses(JsSchemas shapes, JsScope scope, Node code, RouteInputs inputs) {
        this.shapes = shapes;
        this.scope = scope;
        this.inputs = inputs;
        this.identifiers = code.descendants("identifier", "property_identifier").stream()
                .collect(Collectors.groupingBy(Node::text));
    }

    /** Takes the request's parameter: a name or a pattern. */
    void read(Node request) {
        destructured(request);
        for (Node use : uses(request.text())) {
            Node outer = outermost(use).parent();
            String part = outer.field("property").text();
            Node call = outer.parent();
            if (outer.is("variable_declarator")) {
                destructured(outer.field("name"));
            } else if (part.equals("json") && call.is("call_expression")) {
                follow(BODY, call);
            } else if (part.equals("get") || part.equals("header")) {
                getter("headers", call);
            } else if (part.equals(BODY) || PARTS.containsKey(part)) {
                follow(part, outer);
            }
        }
        for (Node name : identifiers.getOrDefault("searchParams", List.of())) {
            follow("query", name.is("identifier") ? name : name.parent());
        }
    }

    private void destructured(Node pattern) {
        for (JsSyntax.Part part : JsSyntax.parts(pattern)) {
            if (part.key().equals(BODY) || PARTS.containsKey(part.key())) {
                bind(part.key(), part.target());
            }
        }
    }

    private void follow(String part, Node expression) {
        if (part.equals(BODY)) {
            inputs.useBody();
        }
        Node node = outermost(expression);
        for (Node inner = expression; !inner.equals(node); inner = inner.parent()) {
            if (inner.parent().is("as_expression")) {
                declare(part, shapes.ofType(inner.parent().child(1), scope));
            }
        }
        Node user = node.parent();
        if (user.is("variable_declarator") && node.fieldName().equals("value")) {
            declare(part, shapes.ofType(JsSyntax.typeOf(user), scope));
            bind(part, user.field("name"));
        } else if (user.is("member_expression") && user.fieldName().equals("function")) {
            if (user.field("property").text().matches("get|getAll|has") && !part.equals(BODY)) {
                getter(part, user.parent());
            }
        } else if (user.is("member_expression")) {
            field(part, user.field("property").text(), converted(user), Node.NONE);
        } else if (user.is("subscript_expression") && user.field("index").is("string")) {
            field(part, JsSyntax.string(user.field("index")), converted(user), Node.NONE);
        } else if (user.is("arguments")) {
            validated(part, user.parent().field("function"));
        }
    }

    private void validated(String part, Node callee) {
        if (VALIDATES.matcher(callee.field("property").text()).matches()) {
            Node schema = callee.field("object");
            Node local = uses(schema.text()).stream()
                    .filter(use -> use.parent().is("variable_declarator")
                            && use.fieldName().equals("name"))
                    .findFirst()
                    .map(name -> name.parent().field("value"))
                    .orElse(schema);
            declare(part, shapes.ofValue(shapes.flow().evaluate(local, scope)));
        }
    }

    private void bind(String part, Node target) {
        if (target.is("identifier") && followed.add(target.text())) {
            uses(target.text()).stream().filter(use -> !use.equals(target)).forEach(use -> follow(part, use));
        }
        for (JsSyntax.Part field : JsSyntax.parts(target)) {
            if (!field.key().isEmpty()) {
                ObjectNode schema = uses(field.target().text()).stream()
                        .map(RequestUses::converted)
                        .filter(each -> !each.isEmpty())
                        .findFirst()
                        .orElse(JsonSchemas.any());
                field(part, field.key(), schema, field.initial());
            }
        }
    }

    private void getter(String part, Node call) {
        Node name = call.field("arguments").child(0);
        if (name.is("string")) {
            field(part, JsSyntax.string(name), converted(call), Node.NONE);
        }
    }

    private void field(String part, String name, ObjectNode schema, Node initial) {
        Optional<JsonNode> value = JsonSchemas.literal(initial.text());
        if (part.equals(BODY)) {
            inputs.useField(
                    name,
                    value.<JsonNode>map(given -> JsonSchemas.ofValue(given).set("default", given))
                            .orElse(schema));
        } else if (!NO_INPUT.matcher(name).matches() || !part.equals("headers")) {
            CodeParameter parameter = CodeParameter.of(name, PARTS.getOrDefault(part, CodeParameter.In.QUERY))
                    .inferredAs(schema);
            inputs.use(value.map(parameter::withDefault).orElse(parameter));
        }
    }

    private void declare(String part, ObjectNode schema) {
        if (part.equals(BODY)) {
            inputs.declareBody(schema);
        } else {
            inputs.declare(PARTS.getOrDefault(part, CodeParameter.In.QUERY), schema);
        }
    }

    private List<Node> uses(String name) {
        return identifiers.getOrDefault(name, List.of()).stream()
                .filter(use -> use.is("identifier"))
                .toList();
    }

    /** The type that a conversion around a value shows. */
    private static ObjectNode converted(Node value) {
        Node user = outermost(value).parent();
        if (user.is("binary_expression") && user.field("right").text().matches("['\"](?:true|false)['\"]")) {
            return JsonSchemas.bool();
        }
        return switch (user.is("arguments") ? user.parent().field("function").text() : "") {
            case "parseInt", "Number.parseInt" -> JsonSchemas.integer();
            case "Number", "parseFloat" -> JsonSchemas.number();
            default -> JsonSchemas.any();
        };
    }

    /** The expression with the casts, {@code await} and fallback that are around it. */
    private static Node outermost(Node expression) {
        Node node = expression;
        while (JsSyntax.bare(node.parent()).equals(JsSyntax.bare(node))
                || (node.fieldName().equals("left")
                        && node.parent().field("operator").is("||", "??"))) {
            node = node.parent();
        }
        return node;
    }
}
