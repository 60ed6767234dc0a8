package topo.code.python.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Expansion;
import topo.code.model.JsonSchemas;
import topo.code.model.TypeTable;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Table;

/** Schemas from classes of field objects: Django REST serializers, Django models, marshmallow and Flask-RESTX. */
public final class Serializers {
    /** A request has no read-only fields, and a response no write-only ones. */
    public enum Use {
        REQUEST,
        RESPONSE
    }

    private static final Pattern CLASSES = Pattern.compile(".*Serializer|(?!ninja).*\\.(Schema|SQLAlchemy\\w*Schema)");
    private static final TypeTable FIELDS = new TypeTable("""
        email: Email
        uri: URL Url Hyperlinked\\w+
        uuid: UUID
        date-time: DateTime
        date: Date
        binary: File Image
        string: Char Text Str String Slug Regex Time Duration \\w*IPAddress SlugRelated StringRelated
        integer: \\w*Integer Int \\w*Auto ForeignKey OneToOne PrimaryKeyRelated
        number: Float Decimal Number
        boolean: \\w*Boolean Bool
        object: Dict HStore
        integers: ManyToMany
        """);

    private record Key(PyClass klass, Use use) {}

    private final PyProgram program;
    private final Expansion expansion;
    private final Map<Key, ObjectNode> outermost = new HashMap<>();

    private int depth;

    Serializers(PyProgram program, Expansion expansion) {
        this.program = program;
        this.expansion = expansion;
    }

    static boolean isOne(PyClass klass) {
        return klass.comesFrom(CLASSES);
    }

    /** The schema of a serializer's class or object, a dict of fields or one field; empty for anything else. */
    public ObjectNode of(PyValue value, Use use) {
        if (depth > 10) {
            return JsonSchemas.any();
        }
        depth++;
        try {
            if (value instanceof PyClass klass && isOne(klass)) {
                Supplier<ObjectNode> build = () -> expansion.of(klass, klass.name(), () -> serializer(klass, use));
                return JsonSchemas.copy(
                        depth > 1 ? build.get() : outermost.computeIfAbsent(new Key(klass, use), key -> build.get()));
            }
            if (value instanceof Table table) {
                ObjectNode object = JsonSchemas.object();
                table.entries()
                        .forEach((key, field) ->
                                key.text().ifPresent(name -> add(object, name, field, use, PyValue.ABSENT)));
                return object;
            }
            if (value instanceof Items list && list.items().size() == 1) {
                return JsonSchemas.array(of(list.items().get(0), use));
            }
            return value instanceof PyCall call ? field(call, use) : named(value);
        } finally {
            depth--;
        }
    }

    private ObjectNode field(PyCall call, Use use) {
        PyValue first = call.arguments().get(0);
        ObjectNode schema = call.callee() instanceof PyClass klass && isOne(klass)
                ? of(klass, use)
                : switch (call.name()) {
                    case "Nested" -> of(first, use);
                    case "List", "ListField", "ArrayField" -> JsonSchemas.array(of(call.get(0, "child"), use));
                    case "model" -> of(call.arguments().get(1), use);
                    case "ChoiceField" ->
                        Constraints.choices(call.get(0, "choices").items(), JsonSchemas.any());
                    default ->
                        Constraints.choices(
                                call.get("choices").or(call.get("enum")).items(), named(call));
                };
        schema = Constraints.apply(call.get("many").isTrue() ? JsonSchemas.array(schema) : schema, call.arguments());
        return JsonSchemas.described(schema, Constraints.description(call.arguments()));
    }

    private static ObjectNode named(PyValue field) {
        String origin =
                field.origins().isEmpty() ? field.name() : field.origins().get(0);
        return FIELDS.named(origin.substring(origin.lastIndexOf('.') + 1).replaceFirst("Field$", ""))
                .orElseGet(JsonSchemas::any);
    }

    private ObjectNode serializer(PyClass klass, Use use) {
        PyValue meta = klass.find("Meta");
        Map<String, PyValue> fields = new LinkedHashMap<>();
        if (program.attribute(meta, "model") instanceof PyClass model) {
            fields.put("id", PyValue.NONE);
            fields.putAll(declared(model));
        }
        Map<String, PyValue> own = declared(klass);
        fields.putAll(own);
        List<String> listed = program.attribute(meta, "fields").texts();
        List<String> readOnly = program.attribute(meta, "read_only_fields").texts();
        ObjectNode object = JsonSchemas.object(klass.name());
        for (String name : listed.isEmpty() ? fields.keySet() : listed) {
            // What Meta says of a field does not apply to one that the serializer declares.
            PyValue extra = own.containsKey(name)
                    ? PyValue.ABSENT
                    : program.attribute(meta, "extra_kwargs").entry(name);
            boolean hidden = use == Use.REQUEST
                    ? extra.entry("read_only").isTrue() || (readOnly.contains(name) && !own.containsKey(name))
                    : extra.entry("write_only").isTrue();
            PyValue field = fields.getOrDefault(extra.entry("source").text().orElse(name), PyValue.ABSENT);
            if (hidden || program.attribute(meta, "exclude").texts().contains(name)) {
                continue;
            }
            if (field.given()) {
                add(object, name, field, use, extra.entry("required"));
            } else if (use == Use.RESPONSE || isInherited(program.attribute(meta, "model"), name)) {
                JsonSchemas.property(
                        object, name, field.equals(PyValue.NONE) ? JsonSchemas.integer() : JsonSchemas.any(), false);
            }
        }
        return object;
    }

    /** Whether a name that the project's model lacks may be a field of a library's model. A property is read-only. */
    private boolean isInherited(PyValue model, String name) {
        return !name.matches("id|pk|url|.*_id")
                && !program.attribute(model, name).given();
    }

    private static Map<String, PyValue> declared(PyClass klass) {
        Map<String, PyValue> fields = new LinkedHashMap<>();
        for (PyClass.Field field : klass.fields()) {
            if (field.value() instanceof PyCall
                    && !field.name().startsWith("_")
                    && !field.value().name().matches(".*(Manager|_manager|Relation)")) {
                fields.put(field.name(), field.value());
            }
        }
        return fields;
    }

    private void add(ObjectNode object, String name, PyValue field, Use use, PyValue required) {
        PyArguments options = field instanceof PyCall call ? call.arguments() : PyArguments.of();
        boolean readOnly = Stream.of("read_only", "dump_only", "readonly", "auto_now", "auto_now_add")
                        .anyMatch(key -> options.get(key).isTrue())
                || options.get("editable").isFalse()
                || field.name()
                        .matches("SerializerMethodField|ReadOnlyField|HyperlinkedIdentityField"
                                + "|\\w*AutoField|Method|Function");
        boolean writeOnly =
                options.get("write_only").isTrue() || options.get("load_only").isTrue();
        if (use == Use.REQUEST ? !readOnly : !writeOnly) {
            JsonSchemas.property(
                    object,
                    options.get("data_key").text().orElse(name),
                    of(field, use),
                    use == Use.REQUEST && required.truth().orElseGet(() -> isRequired(field, options)));
        }
    }

    /** Django's fields are required unless they say otherwise; marshmallow's are not. */
    private static boolean isRequired(PyValue field, PyArguments options) {
        boolean django = field.origins().stream().anyMatch(origin -> origin.matches("(django|rest_framework)\\..*"));
        return options.get("required")
                .truth()
                .orElse(django
                        && options.get("default").equals(PyValue.ABSENT)
                        && !options.get("blank").isTrue()
                        && !options.get("null").isTrue());
    }
}
