package topo.source.code.java;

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
import topo.io.Json;
import topo.source.code.model.Expansion;
import topo.source.code.model.Schemas;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;

/** JSON Schema of Java types, as Jackson writes them and Bean Validation limits them. */
final class TypeSchemas {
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

    private final Program program;
    private final Expansion expansion = new Expansion();
    private final Map<String, ObjectNode> plain = new HashMap<>();
    private final Map<Node, List<Property>> properties = new HashMap<>();

    TypeSchemas(Program program) {
        this.program = program;
        name(
                "String CharSequence char Character Duration Period Locale ZoneId Currency Path File Pattern Charset",
                Schemas.string());
        name("int Integer long Long short Short byte Byte BigInteger OptionalInt OptionalLong", Schemas.integer());
        name("double Double float Float BigDecimal Number", Schemas.number());
        name("boolean Boolean", Schemas.bool());
        name("void Void", Schemas.of("null"));
        name("Instant Date DateTime LocalDateTime OffsetDateTime ZonedDateTime Timestamp", Schemas.string("date-time"));
        name("LocalDate", Schemas.string("date"));
        name("LocalTime", Schemas.string("time"));
        name("UUID", Schemas.string("uuid"));
        name("URI URL", Schemas.string("uri"));
        name("MultipartFile FilePart Resource", Schemas.string("binary"));
        name("ObjectNode JsonObject JSONObject Properties", Schemas.object());
        name("Object JsonNode", Schemas.any());
    }

    ObjectNode of(Type written) {
        Type type = written.bare();
        String name = type.simpleName();
        if (type.node().is("array_type")) {
            Node element = type.node().field("element");
            return element.textIs("byte") ? Schemas.string("byte") : Schemas.array(of(type.inner(element)));
        }
        Node declaration = program.classes().resolve(type.name());
        if (declaration.exists()) {
            return declared(type, declaration);
        }
        if (WRAPPERS.contains(name)) {
            return of(type.argument(0));
        }
        if (LISTS.contains(name)) {
            return Schemas.array(of(type.argument(0)));
        }
        if (name.endsWith("Map")) {
            return Schemas.map(of(type.argument(-1)));
        }
        if (name.equals("Page") || name.equals("Slice")) {
            return Schemas.property(Schemas.object(name), "content", Schemas.array(of(type.argument(0))), false);
        }
        if (plain.containsKey(name)) {
            return Schemas.copy(plain.getOrDefault(name, Schemas.any()));
        }
        return OPAQUE.matcher(name).matches()
                ? Schemas.opaque(name)
                : name.length() <= 2 ? Schemas.any() : Schemas.any().put("title", name);
    }

    /** The schema of a type with the limits that annotations set. */
    ObjectNode of(Type type, Annotations annotations) {
        ObjectNode schema = Schemas.copy(of(type));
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
                                value.is("true") || Syntax.lastName(value).equals("REQUIRED"));
    }

    /** A text from an annotation as a value of a schema's type. */
    static @Nullable JsonNode value(String text, JsonNode schema) {
        return schema.path("type").asText().equals("string")
                ? Json.NODES.textNode(text)
                : Schemas.literal(text).orElse(null);
    }

    /** The fields of a type and its ancestors. */
    List<Method.Input> fields(Type type) {
        List<Method.Input> fields = new ArrayList<>();
        for (Classes.Ancestor ancestor : program.classes().line(type)) {
            for (Node field : Syntax.fields(ancestor.declaration())) {
                fields.add(new Method.Input(
                        Syntax.name(field), ancestor.type(Syntax.type(field)), program.annotations(field)));
            }
        }
        return fields;
    }

    private void name(String names, ObjectNode schema) {
        Strings.words(names).forEach(name -> plain.put(name, schema));
    }

    private static void limit(ObjectNode schema, String keyword, String number) {
        if (!number.isEmpty()) {
            Schemas.literal(number).ifPresent(value -> schema.set(keyword, value));
        }
    }

    private ObjectNode declared(Type type, Node declaration) {
        if (declaration.is("enum_declaration")) {
            return enumeration(declaration);
        }
        Supplier<ObjectNode> build = () -> bean(type, declaration);
        return type.node().is("generic_type")
                ? expansion.of(declaration, Syntax.name(declaration), build)
                : expansion.shared(declaration, Syntax.name(declaration), build);
    }

    private ObjectNode enumeration(Node declaration) {
        boolean byValue = declaration.text().contains("@JsonValue");
        List<String> values = Syntax.members(declaration, "enum_constant").stream()
                .map(constant -> byValue
                        ? program.constants().text(constant.field("arguments").child(0))
                        : Strings.first(
                                program.annotations(constant)
                                        .find("JsonProperty", "SerializedName")
                                        .text("value"),
                                Syntax.name(constant)))
                .toList();
        return values.stream().allMatch(Strings::isWhole) ? Schemas.enumeration(values) : Schemas.string();
    }

    private ObjectNode bean(Type type, Node declaration) {
        ObjectNode schema = Schemas.object(Syntax.name(declaration));
        boolean byGetters = declaration.is("interface_declaration");
        boolean snake = program.inheritedAnnotations(declaration)
                .find("JsonNaming")
                .node()
                .text()
                .contains("Snake");
        Set<String> seen = new HashSet<>();
        for (Classes.Ancestor ancestor : program.classes().line(type)) {
            if (ancestor.declaration().is("interface_declaration") != byGetters) {
                continue;
            }
            for (Property property :
                    properties.computeIfAbsent(ancestor.declaration(), owner -> Property.of(program, owner))) {
                if (seen.add(property.name())) {
                    ObjectNode value = of(ancestor.type(property.type()), property.annotations());
                    Schemas.property(
                            schema,
                            property.wireName(snake),
                            Schemas.described(value, property.description()),
                            isRequired(property.annotations()));
                }
            }
        }
        return byGetters && seen.isEmpty() ? Schemas.opaque(Syntax.name(declaration)) : schema;
    }
}
