package topo.code.rust;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.model.Expansion;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;
import topo.code.model.TypeTable;
import topo.code.syntax.Node;

/** JSON Schema of Rust types, as serde writes them. */
final class RustSchemas {
    private static final Set<String> WRAPPERS =
            Strings.words("Option Result Box Arc Rc Cow Json Into AsRef Borrow Reverse Secret");
    private static final Set<String> LISTS = Strings.words("Vec VecDeque HashSet BTreeSet IndexSet LinkedList");
    private static final TypeTable PLAIN = new TypeTable("""
        string: str String char Path PathBuf OsString OsStr IpAddr SocketAddr Decimal SecretString
        boolean: bool
        integer: [iu](\\d+|size) NonZero\\w+
        number: f32 f64
        uuid: Uuid
        uri: Url
        date-time: DateTime NaiveDateTime OffsetDateTime PrimitiveDateTime
        date: NaiveDate Date
        binary: Bytes TempFile
        any: (Value)?
        """);
    private static final Pattern OPAQUE =
            Pattern.compile(".*(?:Pool|Connection|Transaction|Sender|Receiver|Stream|Formatter|Client)|File|Mutex"
                    + "|RwLock|HttpRe\\w+|Re(?:quest|sponse)");

    private final Paths paths;
    private final Expansion expansion = new Expansion();

    RustSchemas(Paths paths) {
        this.paths = paths;
    }

    ObjectNode of(RustType written) {
        RustType type = written.bare();
        Node node = type.node();
        return switch (node.type()) {
            case "unit_type" -> JsonSchemas.of("null");
            case "array_type" -> JsonSchemas.array(of(type.inner(node.field("element"))));
            case "tuple_type" -> tuple(node.children().stream().map(type::inner).toList());
            case "abstract_type" -> bound(type.inner(node.field("trait")));
            case "dynamic_type", "function_type", "pointer_type", "bounded_type" -> JsonSchemas.opaque(type.text());
            default -> named(type);
        };
    }

    /** A name in one of serde's or clap's styles. */
    static String styled(String name, String style) {
        List<String> words = Names.words(name);
        String pascal = words.stream().map(Names::capitalized).collect(Collectors.joining());
        return switch (style) {
            case "lowercase" -> name.toLowerCase(Locale.ROOT);
            case "UPPERCASE" -> name.toUpperCase(Locale.ROOT);
            case "PascalCase" -> pascal;
            case "camelCase" ->
                words.isEmpty()
                        ? name
                        : words.get(0) + pascal.substring(words.get(0).length());
            case "snake_case" -> String.join("_", words);
            case "kebab-case" -> String.join("-", words);
            case "SCREAMING_SNAKE_CASE" -> String.join("_", words).toUpperCase(Locale.ROOT);
            case "SCREAMING-KEBAB-CASE" -> String.join("-", words).toUpperCase(Locale.ROOT);
            default -> name;
        };
    }

    private ObjectNode named(RustType type) {
        String name = type.name();
        Node item = paths.type(type.node());
        if (item.is("struct_item", "enum_item", "type_item") && !name.equals("Result")) {
            Supplier<ObjectNode> build = () -> switch (item.type()) {
                case "struct_item" -> struct(type, item);
                case "enum_item" -> enumeration(type, item);
                default -> of(type.within(item, item.field("type")));
            };
            List<Object> key = List.of(item, type.text());
            return type.node().is("generic_type")
                    ? expansion.of(key, RustSyntax.name(item), build)
                    : expansion.shared(key, RustSyntax.name(item), build);
        }
        if (WRAPPERS.contains(name)) {
            return name.equals("Result") && !type.argument(0).node().exists()
                    ? JsonSchemas.of("null")
                    : of(type.argument(0));
        }
        if (LISTS.contains(name) || name.endsWith("Map")) {
            return LISTS.contains(name)
                    ? JsonSchemas.array(of(type.argument(0)))
                    : JsonSchemas.map(of(type.argument(1)));
        }
        return PLAIN.named(name).orElseGet(() -> foreign(type));
    }

    /** A type parameter is what its bound converts to. */
    private ObjectNode foreign(RustType type) {
        Node function = type.node().ancestor("function_item");
        Optional<Node> bounds = Stream.concat(
                        function.field("type_parameters").children().stream(),
                        function.child("where_clause").children().stream())
                .filter(parameter -> parameter.child(0).textIs(type.name())
                        && parameter.field("bounds").exists())
                .map(parameter -> parameter.field("bounds").child(0))
                .findFirst();
        if (bounds.isPresent()) {
            return expansion.of(bounds.get(), type.name(), () -> bound(RustType.of(bounds.get())));
        }
        return OPAQUE.matcher(type.name()).matches()
                ? JsonSchemas.opaque(type.name())
                : type.name().length() == 1
                        ? JsonSchemas.any()
                        : JsonSchemas.any().put("title", type.name());
    }

    private ObjectNode bound(RustType trait) {
        if (WRAPPERS.contains(trait.name())) {
            return of(trait.argument(0));
        }
        return switch (trait.name()) {
            case "ToString", "Display" -> JsonSchemas.string();
            case "Serialize", "DeserializeOwned" -> JsonSchemas.any();
            case "IntoIterator" ->
                JsonSchemas.array(of(trait.inner(trait.argument(0).node().field("type"))));
            default -> JsonSchemas.opaque(trait.text());
        };
    }

    private ObjectNode tuple(List<RustType> parts) {
        return parts.size() == 1
                ? of(parts.get(0))
                : JsonSchemas.of("array")
                        .set(
                                "prefixItems",
                                Json.array().addAll(parts.stream().map(this::of).toList()));
    }

    /** A struct that hides all its fields, and that serde does not read, cannot be made from JSON. */
    private ObjectNode struct(RustType type, Node item) {
        List<Node> fields = item.field("body").children("field_declaration");
        boolean hidden = !fields.isEmpty()
                && fields.stream()
                        .noneMatch(field -> field.child("visibility_modifier").exists())
                && !Attribute.options(item, "derive").has("Serialize", "Deserialize", "MultipartForm");
        return hidden ? JsonSchemas.opaque(RustSyntax.name(item)) : fields(type.within(item, item.field("body")), item);
    }

    /** The body of a struct or a variant. */
    private ObjectNode fields(RustType body, Node owner) {
        if (body.node().is("ordered_field_declaration_list")) {
            return tuple(body.node().fields("type").stream().map(body::inner).toList());
        }
        Attribute.Options shared = Attribute.options(owner, "serde");
        ObjectNode schema = JsonSchemas.object(RustSyntax.name(owner));
        for (Node field : body.node().children("field_declaration")) {
            Attribute.Options serde = Attribute.options(field, "serde");
            RustType type = body.inner(field.field("type"));
            boolean required = !type.isOptional() && !serde.has("default") && !shared.has("default");
            if (serde.has("flatten")) {
                ObjectNode inner = of(type);
                List<String> needed = Json.texts(inner.path("required"));
                inner.path("properties")
                        .properties()
                        .forEach(entry -> JsonSchemas.property(
                                schema, entry.getKey(), entry.getValue(), required && needed.contains(entry.getKey())));
            } else if (!serde.has("skip")) {
                JsonSchemas.property(
                        schema,
                        wireName(field, shared),
                        JsonSchemas.described(
                                of(type), Prose.oneLine(RustSyntax.doc(field).text())),
                        required);
            }
        }
        return schema;
    }

    private ObjectNode enumeration(RustType type, Node item) {
        Attribute.Options serde = Attribute.options(item, "serde");
        List<ObjectNode> options = new ArrayList<>();
        for (Node variant : item.field("body").children("enum_variant")) {
            ObjectNode name = JsonSchemas.enumeration(List.of(wireName(variant, serde)));
            boolean unit = !variant.field("body").exists();
            ObjectNode content =
                    unit ? JsonSchemas.object() : fields(type.within(item, variant.field("body")), variant);
            if (serde.has("tag")) {
                ObjectNode tagged = serde.has("content") && !unit
                        ? JsonSchemas.property(JsonSchemas.object(), serde.text("content"), content, true)
                        : content.deepCopy();
                options.add(JsonSchemas.property(tagged, serde.text("tag"), name, true));
            } else {
                options.add(
                        unit
                                ? name
                                : serde.has("untagged")
                                        ? content
                                        : JsonSchemas.property(
                                                JsonSchemas.object(), wireName(variant, serde), content, true));
            }
        }
        return JsonSchemas.union(options);
    }

    private static String wireName(Node member, Attribute.Options ofOwner) {
        return Strings.first(
                Attribute.options(member, "serde").text("rename"),
                styled(RustSyntax.name(member), ofOwner.text("rename_all")));
    }
}
