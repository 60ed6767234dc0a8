package topo.code.java;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.code.model.Expansion;
import topo.code.model.JsonSchemas;
import topo.code.model.PropertyRule;
import topo.code.model.Strings;
import topo.code.model.TypeTable;
import topo.code.syntax.Node;

/** JSON Schema of Java types, as Jackson writes them and Bean Validation limits them. */
final class JavaSchemas {
    private static final Set<String> WRAPPERS = Strings.words("""
        Optional ResponseEntity HttpEntity RequestEntity Mono Uni CompletableFuture CompletionStage Future
        DeferredResult Callable EntityModel JsonNullable RestResponse AtomicReference\
        """);
    private static final Set<String> LISTS = Strings.words("""
        List ArrayList LinkedList ImmutableList Set HashSet LinkedHashSet TreeSet SortedSet EnumSet ImmutableSet
        Collection Iterable Queue Deque Flux Multi\
        """);
    private static final Pattern OPAQUE = Pattern.compile("""
        .*(?:Stream|Reader|Writer|Listener|Callback|Consumer|Supplier|Function|Predicate|Emitter|Connection|Context)|\
        Runnable|Comparator|Iterator|Class|Thread|Throwable|Executor.*|Socket|Response|ModelAndView|(?:Http)?Servlet.*\
        """);

    private static final TypeTable PLAIN = new TypeTable("""
        string: String CharSequence char Character Duration Period Locale ZoneId Currency Path File Pattern Charset
        integer: int Integer long Long short Short byte Byte BigInteger OptionalInt OptionalLong
        number: double Double float Float BigDecimal Number
        boolean: boolean Boolean
        null: void Void
        date-time: Instant Date DateTime LocalDateTime OffsetDateTime ZonedDateTime Timestamp
        date: LocalDate
        time: LocalTime
        uuid: UUID
        uri: URI URL
        binary: MultipartFile FilePart Resource
        object: ObjectNode JsonObject JSONObject Properties
        any: Object JsonNode
        """);

    private final JavaProgram program;
    private final PropertyRule rule;
    private final Expansion expansion = new Expansion();

    private final Map<Node, List<Property>> properties = new HashMap<>();

    JavaSchemas(JavaProgram program) {
        this(
                program,
                (owner, name, schema, field) ->
                        JsonSchemas.property(owner, name, schema, isRequired(program.annotations(field))));
    }

    JavaSchemas(JavaProgram program, PropertyRule rule) {
        this.program = program;
        this.rule = rule;
    }

    ObjectNode of(JavaType written) {
        JavaType type = written.bare();
        String name = type.simpleName();
        if (type.node().is("array_type")) {
            Node element = type.node().field("element");
            return element.textIs("byte") ? JsonSchemas.string("byte") : JsonSchemas.array(of(type.inner(element)));
        }
        Node declaration = program.classes().resolve(type.name());
        if (declaration.exists()) {
            return declared(type, declaration);
        }
        if (WRAPPERS.contains(name)) {
            return of(type.argument(0));
        }
        if (LISTS.contains(name)) {
            return JsonSchemas.array(of(type.argument(0)));
        }
        if (name.endsWith("Map")) {
            return JsonSchemas.map(of(type.argument(-1)));
        }
        if (name.equals("Page") || name.equals("Slice")) {
            return JsonSchemas.property(
                    JsonSchemas.object(name), "content", JsonSchemas.array(of(type.argument(0))), false);
        }
        return PLAIN.named(name)
                .orElseGet(() -> OPAQUE.matcher(name).matches()
                        ? JsonSchemas.opaque(name)
                        : name.length() <= 2
                                ? JsonSchemas.any()
                                : JsonSchemas.any().put("title", name));
    }

    /** The schema of a type with the limits that annotations set. */
    ObjectNode of(JavaType type, Annotations annotations) {
        ObjectNode schema = JsonSchemas.copy(of(type));
        boolean list = schema.has("items");
        limit(
                schema,
                list ? "minItems" : "minLength",
                annotations.find("Size", "Length").text("min"));
        limit(
                schema,
                list ? "maxItems" : "maxLength",
                annotations.find("Size", "Length").text("max"));
        limit(schema, "minimum", annotations.find("Min").text("value"));
        limit(schema, "maximum", annotations.find("Max").text("value"));
        return annotations.has("Email") ? schema.put("format", "email") : schema;
    }

    static boolean isRequired(Annotations annotations) {
        return annotations.has("NotNull", "NotBlank", "NotEmpty", "NonNull")
                || annotations.find("JsonProperty").text("required").equals("true")
                || annotations.find("Schema", "ApiModelProperty").values("required", "requiredMode").stream()
                        .anyMatch(value ->
                                value.is("true") || JavaSyntax.lastName(value).equals("REQUIRED"));
    }

    /** A text from an annotation as a value of a schema's type. */
    static @Nullable JsonNode value(String text, JsonNode schema) {
        return schema.path("type").asText().equals("string")
                ? Json.NODES.textNode(text)
                : JsonSchemas.literal(text).orElse(null);
    }

    /** The fields of a type and its ancestors. */
    List<Method.Input> fields(JavaType type) {
        List<Method.Input> fields = new ArrayList<>();
        for (ClassIndex.Ancestor ancestor : program.classes().line(type)) {
            for (Node field : JavaSyntax.fields(ancestor.declaration())) {
                fields.add(new Method.Input(
                        JavaSyntax.name(field), ancestor.type(JavaSyntax.type(field)), program.annotations(field)));
            }
        }
        return fields;
    }

    private static void limit(ObjectNode schema, String keyword, String number) {
        if (!number.isEmpty()) {
            JsonSchemas.literal(number).ifPresent(value -> schema.set(keyword, value));
        }
    }

    private ObjectNode declared(JavaType type, Node declaration) {
        if (declaration.is("enum_declaration")) {
            return enumeration(declaration);
        }
        Supplier<ObjectNode> build = () -> bean(type, declaration);
        return type.node().is("generic_type")
                ? expansion.of(declaration, JavaSyntax.name(declaration), build)
                : expansion.shared(declaration, JavaSyntax.name(declaration), build);
    }

    private ObjectNode enumeration(Node declaration) {
        boolean byValue = declaration.text().contains("@JsonValue");
        List<String> values = JavaSyntax.members(declaration, "enum_constant").stream()
                .map(constant -> byValue
                        ? program.constants()
                                .text(constant.field("arguments").child(0))
                                .whole()
                                .orElse("")
                        : Strings.first(
                                program.annotations(constant)
                                        .find("JsonProperty", "SerializedName")
                                        .text("value"),
                                JavaSyntax.name(constant)))
                .toList();
        return values.contains("") ? JsonSchemas.string() : JsonSchemas.enumeration(values);
    }

    private ObjectNode bean(JavaType type, Node declaration) {
        ObjectNode schema = JsonSchemas.object(JavaSyntax.name(declaration));
        boolean byGetters = declaration.is("interface_declaration");
        boolean snake = program.inheritedAnnotations(declaration)
                .find("JsonNaming")
                .node()
                .text()
                .contains("Snake");
        Set<String> seen = new HashSet<>();
        for (ClassIndex.Ancestor ancestor : program.classes().line(type)) {
            if (ancestor.declaration().is("interface_declaration") != byGetters) {
                continue;
            }
            for (Property property :
                    properties.computeIfAbsent(ancestor.declaration(), owner -> Property.of(program, owner))) {
                if (seen.add(property.name())) {
                    ObjectNode value = of(ancestor.type(property.type()), property.annotations());
                    rule.add(
                            schema,
                            property.wireName(snake),
                            JsonSchemas.described(value, property.description()),
                            property.type().parent());
                }
            }
        }
        return byGetters && seen.isEmpty() ? JsonSchemas.opaque(JavaSyntax.name(declaration)) : schema;
    }
}
