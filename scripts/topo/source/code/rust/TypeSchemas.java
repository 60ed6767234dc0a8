package topo.source.code.rust;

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
import topo.io.Json;
import topo.source.code.model.Expansion;
import topo.source.code.model.Schemas;
import topo.source.code.model.Strings;
import topo.source.code.syntax.Node;
import topo.text.Names;
import topo.text.Prose;

/** JSON Schema of Rust types, as serde writes them. */
final class TypeSchemas {
    private static final Set<String> WRAPPERS =
            Strings.words("Option Result Box Arc Rc Cow Json Into AsRef Borrow Reverse Secret");
    private static final Set<String> LISTS = Strings.words("Vec VecDeque HashSet BTreeSet IndexSet LinkedList");
    private static final Pattern INTEGER = Pattern.compile("[iu](?:\\d+|size)|NonZero\\w+");
    private static final Pattern OPAQUE =
            Pattern.compile(".*(?:Pool|Connection|Transaction|Sender|Receiver|Stream|Formatter|Client)|File|Mutex"
                    + "|RwLock|HttpRe\\w+|Re(?:quest|sponse)");

    private final Paths paths;
    private final Expansion expansion = new Expansion();

    TypeSchemas(Paths paths) {
        this.paths = paths;
    }

    ObjectNode of(Type written) {
        Type type = written.bare();
        Node node = type.node();
        return switch (node.type()) {
            case "unit_type" -> Schemas.of("null");
            case "array_type" -> Schemas.array(of(type.inner(node.field("element"))));
            case "tuple_type" -> tuple(node.children().stream().map(type::inner).toList());
            case "abstract_type" -> bound(type.inner(node.field("trait")));
            case "dynamic_type", "function_type", "pointer_type", "bounded_type" -> Schemas.opaque(type.text());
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

    private ObjectNode named(Type type) {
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
                    ? expansion.of(key, Syntax.name(item), build)
                    : expansion.shared(key, Syntax.name(item), build);
        }
        if (WRAPPERS.contains(name)) {
            return name.equals("Result") && !type.argument(0).node().exists()
                    ? Schemas.of("null")
                    : of(type.argument(0));
        }
        if (LISTS.contains(name) || name.endsWith("Map")) {
            return LISTS.contains(name) ? Schemas.array(of(type.argument(0))) : Schemas.map(of(type.argument(1)));
        }
        return switch (name) {
            case "str",
                    "String",
                    "char",
                    "Path",
                    "PathBuf",
                    "OsString",
                    "OsStr",
                    "IpAddr",
                    "SocketAddr",
                    "Decimal",
                    "SecretString" -> Schemas.string();
            case "bool" -> Schemas.bool();
            case "f32", "f64" -> Schemas.number();
            case "Uuid" -> Schemas.string("uuid");
            case "Url" -> Schemas.string("uri");
            case "DateTime", "NaiveDateTime", "OffsetDateTime", "PrimitiveDateTime" -> Schemas.string("date-time");
            case "NaiveDate", "Date" -> Schemas.string("date");
            case "Bytes", "TempFile" -> Schemas.string("binary");
            case "Value", "" -> Schemas.any();
            default -> INTEGER.matcher(name).matches() ? Schemas.integer() : foreign(type);
        };
    }

    /** A type parameter is what its bound converts to. */
    private ObjectNode foreign(Type type) {
        Node function = type.node().ancestor("function_item");
        Optional<Node> bounds = Stream.concat(
                        function.field("type_parameters").children().stream(),
                        function.child("where_clause").children().stream())
                .filter(parameter -> parameter.child(0).textIs(type.name())
                        && parameter.field("bounds").exists())
                .map(parameter -> parameter.field("bounds").child(0))
                .findFirst();
        if (bounds.isPresent()) {
            return expansion.of(bounds.get(), type.name(), () -> bound(Type.of(bounds.get())));
        }
        return OPAQUE.matcher(type.name()).matches()
                ? Schemas.opaque(type.name())
                : type.name().length() == 1 ? Schemas.any() : Schemas.any().put("title", type.name());
    }

    private ObjectNode bound(Type trait) {
        if (WRAPPERS.contains(trait.name())) {
            return of(trait.argument(0));
        }
        return switch (trait.name()) {
            case "ToString", "Display" -> Schemas.string();
            case "Serialize", "DeserializeOwned" -> Schemas.any();
            case "IntoIterator" ->
                Schemas.array(of(trait.inner(trait.argument(0).node().field("type"))));
            default -> Schemas.opaque(trait.text());
        };
    }

    private ObjectNode tuple(List<Type> parts) {
        return parts.size() == 1
                ? of(parts.get(0))
                : Schemas.of("array")
                        .set(
                                "prefixItems",
                                Json.array().addAll(parts.stream().map(this::of).toList()));
    }

    /** A struct that hides all its fields, and that serde does not read, cannot be made from JSON. */
    private ObjectNode struct(Type type, Node item) {
        List<Node> fields = item.field("body").children("field_declaration");
        boolean hidden = !fields.isEmpty()
                && fields.stream()
                        .noneMatch(field -> field.child("visibility_modifier").exists())
                && !Attribute.options(item, "derive").has("Serialize", "Deserialize", "MultipartForm");
        return hidden ? Schemas.opaque(Syntax.name(item)) : fields(type.within(item, item.field("body")), item);
    }

    /** The body of a struct or a variant. */
    private ObjectNode fields(Type body, Node owner) {
        if (body.node().is("ordered_field_declaration_list")) {
            return tuple(body.node().fields("type").stream().map(body::inner).toList());
        }
        Attribute.Options shared = Attribute.options(owner, "serde");
        ObjectNode schema = Schemas.object(Syntax.name(owner));
        for (Node field : body.node().children("field_declaration")) {
            Attribute.Options serde = Attribute.options(field, "serde");
            Type type = body.inner(field.field("type"));
            boolean required = !type.isOptional() && !serde.has("default") && !shared.has("default");
            if (serde.has("flatten")) {
                ObjectNode inner = of(type);
                List<String> needed = Json.texts(inner.path("required"));
                inner.path("properties")
                        .properties()
                        .forEach(entry -> Schemas.property(
                                schema, entry.getKey(), entry.getValue(), required && needed.contains(entry.getKey())));
            } else if (!serde.has("skip")) {
                Schemas.property(
                        schema,
                        wireName(field, shared),
                        Schemas.described(
                                of(type), Prose.oneLine(Syntax.doc(field).text())),
                        required);
            }
        }
        return schema;
    }

    private ObjectNode enumeration(Type type, Node item) {
        Attribute.Options serde = Attribute.options(item, "serde");
        List<ObjectNode> options = new ArrayList<>();
        for (Node variant : item.field("body").children("enum_variant")) {
            ObjectNode name = Schemas.enumeration(List.of(wireName(variant, serde)));
            boolean unit = !variant.field("body").exists();
            ObjectNode content = unit ? Schemas.object() : fields(type.within(item, variant.field("body")), variant);
            if (serde.has("tag")) {
                ObjectNode tagged = serde.has("content") && !unit
                        ? Schemas.property(Schemas.object(), serde.text("content"), content, true)
                        : content.deepCopy();
                options.add(Schemas.property(tagged, serde.text("tag"), name, true));
            } else {
                options.add(
                        unit
                                ? name
                                : serde.has("untagged")
                                        ? content
                                        : Schemas.property(Schemas.object(), wireName(variant, serde), content, true));
            }
        }
        return Schemas.union(options);
    }

    private static String wireName(Node member, Attribute.Options ofOwner) {
        return Strings.first(
                Attribute.options(member, "serde").text("rename"),
                styled(Syntax.name(member), ofOwner.text("rename_all")));
    }
}
