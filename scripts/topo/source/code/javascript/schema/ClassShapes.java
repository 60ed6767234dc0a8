package topo.source.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.source.code.javascript.value.Data;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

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

    private final Shapes shapes;

    ClassShapes(Shapes shapes) {
        this.shapes = shapes;
    }

    ObjectNode schema(ProjectClass type, Scope scope) {
        List<Node> members = type.node().field("body").children();
        ObjectNode inherited = type.parent().equals(Scalar.NOTHING) ? Schemas.any() : shapes.ofValue(type.parent());
        ObjectNode object = Fields.merged(List.of(Schemas.object(), inherited));
        Stream<Node> declaredByConstructor = Stream.ofNullable(type.methods().get("constructor"))
                .flatMap(constructor -> constructor.node().field("parameters").children().stream())
                .filter(parameter ->
                        parameter.child("accessibility_modifier", "readonly").exists());
        Stream.concat(members.stream().filter(Syntax::isField), declaredByConstructor)
                .filter(ClassShapes::isPublic)
                .forEach(member -> field(object, member, type, scope));
        boolean behaves = !object.has("properties") && type.methods().size() > 1;
        return behaves ? Schemas.opaque(type.name()) : object.put("title", type.name());
    }

    /** NestJS's classes made from others: {@code PartialType(CreateUser)}. */
    ObjectNode mapped(Term term) {
        List<String> keys = term.argument(1).strings();
        return switch (term.name()) {
            case "PartialType" -> Fields.requiring(shapes.ofValue(term.argument(0)), false);
            case "PickType" -> Fields.only(shapes.ofValue(term.argument(0)), keys::contains);
            case "OmitType" -> Fields.only(shapes.ofValue(term.argument(0)), key -> !keys.contains(key));
            case "IntersectionType" ->
                Fields.merged(term.arguments().stream().map(shapes::ofValue).toList());
            default -> Schemas.any();
        };
    }

    private static boolean isPublic(Node member) {
        Node access = member.child("accessibility_modifier");
        return (!access.exists() || access.textIs("public"))
                && !member.child("static").exists()
                && !Syntax.memberName(member).is("private_property_identifier", "computed_property_name");
    }

    private void field(ObjectNode object, Node member, ProjectClass owner, Scope scope) {
        Decorators.Applied decorators = shapes.decorators().of(member, owner.scope());
        if (decorators.has("Exclude", "ApiHideProperty") || Syntax.isFunction(member.field("value"))) {
            return;
        }
        Value options = decorators.argument("ApiProperty", "ApiPropertyOptional");
        ObjectNode schema = shapes.ofInnerType(Syntax.typeOf(member), scope);
        if (!schema.has("type") && !schema.has("anyOf")) {
            schema = Fields.merged(List.of(shapes.ofValue(options.get("type")), schema));
        }
        ObjectNode refined = Schemas.described(
                schema,
                options.get("description")
                        .string()
                        .orElseGet(() -> Syntax.doc(member).text()));
        decorators.terms().forEach(term -> refine(refined, term));
        Value initial = member.field("value").exists()
                ? shapes.flow().evaluate(member.field("value"), scope)
                : options.get("default");
        Data.json(initial).ifPresent(value -> refined.set("default", value));
        boolean optional = member.child("?").exists()
                || member.field("value").exists()
                || decorators.has("IsOptional", "ApiPropertyOptional", "ValidateIf")
                || options.get("required").equals(Scalar.of(false));
        Node name = Syntax.isField(member) ? Syntax.memberName(member) : member.field("pattern");
        Fields.put(
                object,
                decorators.argument("Expose").get("name").string().orElse(Syntax.key(name)),
                refined,
                !optional);
    }

    private static void refine(ObjectNode schema, Term decorator) {
        String name = decorator.name();
        if (schema.has("items") && !name.startsWith("Array")) {
            return;
        }
        switch (name) {
            case "IsInt" -> schema.put("type", "integer");
            case "Min", "MinLength", "ArrayMinSize" -> Fields.bound(schema, true, decorator.argument(0));
            case "Max", "MaxLength", "ArrayMaxSize" -> Fields.bound(schema, false, decorator.argument(0));
            case "Length" -> {
                Fields.bound(schema, true, decorator.argument(0));
                Fields.bound(schema, false, decorator.argument(1));
            }
            case "IsEnum", "IsIn" -> schema.setAll(Fields.choices(decorator.argument(0)));
            case "ApiProperty", "ApiPropertyOptional" -> {
                schema.setAll(Fields.choices(decorator.argument(0).get("enum")));
                Fields.bound(schema, true, decorator.argument(0).get("minimum"));
                Fields.bound(schema, false, decorator.argument(0).get("maximum"));
            }
            default -> {
                if (FORMATS.containsKey(name)) {
                    schema.setAll(Schemas.string(FORMATS.get(name)));
                } else if (TYPES.containsKey(name) && !schema.has("type") && !schema.has("anyOf")) {
                    schema.put("type", TYPES.get(name));
                }
            }
        }
    }
}
