package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** Schemas of classes that carry data, with what class-validator and NestJS's Swagger decorators add. */
final class ClassShapes {
    private static final Map<String, String> FORMATS = Map.of(
            "IsEmail",
            "email",
            "IsUUID",
            "uuid",
            "IsUrl",
            "uri",
            "IsDateString",
            "date-time",
            "IsISO8601",
            "date-time");
    private static final Map<String, String> TYPES =
            Map.of("IsString", "string", "IsNumber", "number", "IsBoolean", "boolean", "IsObject", "object");

    private final JsSchemas shapes;

    ClassShapes(JsSchemas shapes) {
        this.shapes = shapes;
    }

    ObjectNode schema(ProjectClass type, JsScope scope) {
        List<Node> members = type.node().field("body").children();
        ObjectNode inherited = type.parent().equals(Scalar.NOTHING) ? JsonSchemas.any() : shapes.ofValue(type.parent());
        ObjectNode object = ObjectSchemas.merged(List.of(JsonSchemas.object(), inherited));
        if (inherited.isEmpty() && type.parent() instanceof Symbolic base) {
            object.put(JsonSchemas.UNKNOWN_FIELDS, Validators.nameOf(base));
        }
        Stream<Node> declaredByConstructor = Stream.ofNullable(type.methods().get("constructor"))
                .flatMap(constructor -> constructor.node().field("parameters").children().stream())
                .filter(parameter ->
                        parameter.child("accessibility_modifier", "readonly").exists());
        Stream.concat(members.stream().filter(JsSyntax::isField), declaredByConstructor)
                .filter(ClassShapes::isPublic)
                .forEach(member -> field(object, member, type, scope));
        boolean behaves = !object.has("properties") && type.methods().size() > 1;
        return behaves ? JsonSchemas.opaque(type.name()) : object.put("title", type.name());
    }

    /** NestJS's classes made from others: {@code PartialType(CreateUser)}. */
    ObjectNode mapped(Symbolic term) {
        List<String> keys = term.argument(1).strings();
        return switch (term.name()) {
            case "PartialType" -> ObjectSchemas.requiring(shapes.ofValue(term.argument(0)), false);
            case "PickType" -> ObjectSchemas.picked(shapes.ofValue(term.argument(0)), keys);
            case "OmitType" -> ObjectSchemas.only(shapes.ofValue(term.argument(0)), key -> !keys.contains(key));
            case "IntersectionType" ->
                ObjectSchemas.merged(
                        term.arguments().stream().map(shapes::ofValue).toList());
            default -> JsonSchemas.any();
        };
    }

    private static boolean isPublic(Node member) {
        Node access = member.child("accessibility_modifier");
        return (!access.exists() || access.textIs("public"))
                && !member.child("static").exists()
                && !JsSyntax.memberName(member).is("private_property_identifier", "computed_property_name");
    }

    private void field(ObjectNode object, Node member, ProjectClass owner, JsScope scope) {
        Decorators.Applied decorators = shapes.decorators().of(member, owner.scope());
        if (decorators.has("Exclude", "ApiHideProperty") || JsSyntax.isFunction(member.field("value"))) {
            return;
        }
        JsValue options = decorators.argument("ApiProperty", "ApiPropertyOptional");
        ObjectNode schema = shapes.ofInnerType(JsSyntax.typeOf(member), scope);
        if (!schema.has("type") && !schema.has("anyOf")) {
            schema = ObjectSchemas.merged(List.of(shapes.ofValue(options.get("type")), schema));
        }
        ObjectNode refined = JsonSchemas.described(
                schema,
                options.get("description")
                        .string()
                        .orElseGet(() -> JsSyntax.doc(member).text()));
        decorators.terms().forEach(term -> refine(refined, term));
        JsValue initial = member.field("value").exists()
                ? shapes.flow().evaluate(member.field("value"), scope)
                : options.get("default");
        Data.json(initial).ifPresent(value -> refined.set("default", value));
        boolean optional = member.child("?").exists()
                || member.field("value").exists()
                || decorators.has("IsOptional", "ApiPropertyOptional", "ValidateIf")
                || options.get("required").equals(Scalar.of(false));
        Node name = JsSyntax.isField(member) ? JsSyntax.memberName(member) : member.field("pattern");
        ObjectSchemas.put(
                object,
                decorators.argument("Expose").get("name").string().orElse(JsSyntax.key(name)),
                refined,
                !optional);
    }

    private static void refine(ObjectNode schema, Symbolic decorator) {
        String name = decorator.name();
        if (schema.has("items") && !name.startsWith("Array")) {
            return;
        }
        switch (name) {
            case "IsInt" -> schema.put("type", "integer");
            case "Min", "MinLength", "ArrayMinSize" -> ObjectSchemas.bound(schema, true, decorator.argument(0));
            case "Max", "MaxLength", "ArrayMaxSize" -> ObjectSchemas.bound(schema, false, decorator.argument(0));
            case "Length" -> {
                ObjectSchemas.bound(schema, true, decorator.argument(0));
                ObjectSchemas.bound(schema, false, decorator.argument(1));
            }
            case "IsEnum", "IsIn" -> schema.setAll(ObjectSchemas.choices(decorator.argument(0)));
            case "ApiProperty", "ApiPropertyOptional" -> {
                schema.setAll(ObjectSchemas.choices(decorator.argument(0).get("enum")));
                ObjectSchemas.bound(schema, true, decorator.argument(0).get("minimum"));
                ObjectSchemas.bound(schema, false, decorator.argument(0).get("maximum"));
            }
            default -> {
                if (FORMATS.containsKey(name)) {
                    schema.setAll(JsonSchemas.string(FORMATS.get(name)));
                } else if (TYPES.containsKey(name) && !schema.has("type") && !schema.has("anyOf")) {
                    schema.put("type", TYPES.get(name));
                }
            }
        }
    }
}
