package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.schema.ValueRules;

/** Writes a type as TypeScript would: {@code {id: integer, tags?: string[]}}. A named object stays its name. */
final class TypeNotation {
    private static final int MOST_VALUES = 12;
    private static final int MOST_PARTS = 2_000;
    private static final String OR_NULL = " or null";

    private final Schemas schemas;
    private final Direction direction;
    private final boolean fields;
    private final Consumer<Shape> named;
    private final Set<JsonNode> above = Collections.newSetFromMap(new IdentityHashMap<>());
    private int allowance = MOST_PARTS;

    private TypeNotation(Schemas schemas, Direction direction, boolean fields, Consumer<Shape> named) {
        this.schemas = schemas;
        this.direction = direction;
        this.fields = fields;
        this.named = named;
    }

    /** A response's type. Each named type that it mentions is handed over, to be defined. */
    static String of(Shape shape, Schemas schemas, Consumer<Shape> named) {
        return new TypeNotation(schemas, Direction.RESPONSE, true, named).type(shape, false);
    }

    /** As {@link #of}, but a named type is spelled out. */
    static String definition(Shape shape, Schemas schemas, Consumer<Shape> named) {
        return new TypeNotation(schemas, Direction.RESPONSE, true, named).type(shape, true);
    }

    /** Without fields and allowed values, for a table that gives them rows and cells of their own. */
    static String outline(Shape shape, Schemas schemas) {
        return new TypeNotation(schemas, Direction.REQUEST, false, type -> {}).type(shape, false);
    }

    static boolean isNamedObject(Shape shape) {
        return !shape.name().isEmpty()
                && !(shape.properties().isEmpty() && shape.variants().isEmpty());
    }

    private String type(Shape shape, boolean spelled) {
        String orNull = isNullable(shape) ? OR_NULL : "";
        if (isNamedObject(shape) && !spelled && (fields || !shape.properties().isEmpty())) {
            named.accept(shape);
            return shape.name() + orNull;
        }
        if (allowance-- <= 0 || !above.add(shape.origin())) {
            return "any";
        }
        List<String> choices = new ArrayList<>();
        List<JsonNode> values =
                fields && shape.keyword("enum").size() <= MOST_VALUES ? ValueRules.values(shape) : List.of();
        if (!values.isEmpty() && !shape.isArray()) {
            values.forEach(value -> choices.add(Json.compact(value)));
        } else {
            shape.types().stream()
                    .filter(type -> !type.equals("null"))
                    .forEach(type -> choices.add(plain(shape, type)));
        }
        List<Shape> alternatives = shape.variants().stream().map(schemas::shape).toList();
        List<String> variants =
                alternatives.stream().map(this::withoutNull).distinct().toList();
        above.remove(shape.origin());
        if (variants.isEmpty() || (!fields && !choices.isEmpty())) {
            return choices.isEmpty() ? "any" : String.join(" or ", choices) + orNull;
        }
        String either = String.join(" or ", variants);
        return (shape.properties().isEmpty() ? either : choices.get(0) + " with (" + either + ")")
                + (alternatives.stream().anyMatch(TypeNotation::isNullable) ? OR_NULL : orNull);
    }

    /** One of several types. The choice names null once, at its end. */
    private String withoutNull(Shape variant) {
        String type = type(variant, false);
        return isNullable(variant) && type.endsWith(OR_NULL)
                ? type.substring(0, type.length() - OR_NULL.length())
                : type;
    }

    private static boolean isNullable(Shape shape) {
        return shape.types().contains("null") || shape.keyword("nullable").asBoolean(false);
    }

    /** Whether a written type has an "or" outside all braces. */
    private static boolean isChoice(String type) {
        int depth = 0;
        for (int i = 0; i < type.length(); i++) {
            depth += type.charAt(i) == '{' ? 1 : type.charAt(i) == '}' ? -1 : 0;
            if (depth == 0 && type.startsWith(" or ", i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIdentifier(String name) {
        return name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    }

    private String plain(Shape shape, String type) {
        if (type.equals("array")) {
            String item = type(schemas.shape(shape.items()), false);
            return (isChoice(item) ? "(" + item + ")" : item) + "[]";
        }
        if (!type.equals("object")) {
            String format = shape.keyword("format").asText("");
            return format.isEmpty() ? type : type + "(" + format + ")";
        }
        if (shape.properties().isEmpty()
                && shape.keyword("additionalProperties").isObject()) {
            return "map of " + type(schemas.shape(shape.keyword("additionalProperties")), false);
        }
        if (!fields || shape.properties().isEmpty()) {
            return type;
        }
        List<String> members = new ArrayList<>();
        schemas.fields(shape, direction)
                .forEach((name, field) ->
                        members.add((isIdentifier(name) ? name : Json.compact(Json.NODES.textNode(name)))
                                + (shape.required().contains(name) ? ": " : "?: ")
                                + type(schemas.shape(field), false)));
        return "{" + String.join(", ", members) + "}";
    }
}
