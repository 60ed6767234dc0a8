package topo.source.code.python.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.model.Expansion;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Arguments;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Klass;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Value;
import topo.source.code.python.eval.Value.Items;
import topo.source.code.python.eval.Value.Table;

/** Schemas from classes of field objects: Django REST serializers, Django models, marshmallow and Flask-RESTX. */
public final class Serializers {
    /** A request has no read-only fields, and a response no write-only ones. */
    public enum Use {
        REQUEST,
        RESPONSE
    }

    private static final Pattern CLASSES = Pattern.compile(".*Serializer|(?!ninja).*\\.(Schema|SQLAlchemy\\w*Schema)");
    private static final List<Map.Entry<Pattern, ObjectNode>> FIELDS = List.of(
            row("Email", Schemas.string("email")),
            row("U(RL|rl)|Hyperlinked\\w+", Schemas.string("uri")),
            row("UUID", Schemas.string("uuid")),
            row("DateTime", Schemas.string("date-time")),
            row("Date", Schemas.string("date")),
            row("File|Image", Schemas.string("binary")),
            row("Char|Text|Str|String|Slug|Regex|Time|Duration|\\w*IPAddress|S(lug|tring)Related", Schemas.string()),
            row("\\w*Integer|Int|\\w*Auto|ForeignKey|OneToOne|PrimaryKeyRelated", Schemas.integer()),
            row("Float|Decimal|Number", Schemas.number()),
            row("\\w*Boolean|Bool", Schemas.bool()),
            row("Dict|HStore", Schemas.object()),
            row("ManyToMany", Schemas.array(Schemas.integer())));

    private record Key(Klass klass, Use use) {}

    private final Program program;
    private final Expansion expansion;
    private final Map<Key, ObjectNode> outermost = new HashMap<>();
    private final Map<String, ObjectNode> byName = new HashMap<>();
    private int depth;

    Serializers(Program program, Expansion expansion) {
        this.program = program;
        this.expansion = expansion;
    }

    static boolean isOne(Klass klass) {
        return klass.comesFrom(CLASSES);
    }

    /** The schema of a serializer's class or object, a dict of fields or one field; empty for anything else. */
    public ObjectNode of(Value value, Use use) {
        if (depth > 10) {
            return Schemas.any();
        }
        depth++;
        try {
            if (value instanceof Klass klass && isOne(klass)) {
                Supplier<ObjectNode> build = () -> expansion.of(klass, klass.name(), () -> serializer(klass, use));
                return Schemas.copy(
                        depth > 1 ? build.get() : outermost.computeIfAbsent(new Key(klass, use), key -> build.get()));
            }
            if (value instanceof Table table) {
                ObjectNode object = Schemas.object();
                table.entries().forEach((key, field) -> key.text().ifPresent(name -> add(object, name, field, use)));
                return object;
            }
            if (value instanceof Items list && list.items().size() == 1) {
                return Schemas.array(of(list.items().get(0), use));
            }
            return value instanceof Call call ? field(call, use) : named(value);
        } finally {
            depth--;
        }
    }

    private ObjectNode field(Call call, Use use) {
        Value first = call.arguments().get(0);
        ObjectNode schema = call.callee() instanceof Klass klass && isOne(klass)
                ? of(klass, use)
                : switch (call.name()) {
                    case "Nested" -> of(first, use);
                    case "List", "ListField", "ArrayField" -> Schemas.array(of(call.get(0, "child"), use));
                    case "model" -> of(call.arguments().get(1), use);
                    case "ChoiceField" ->
                        Constraints.choices(call.get(0, "choices").items(), Schemas.any());
                    default ->
                        Constraints.choices(
                                call.get("choices").or(call.get("enum")).items(), named(call));
                };
        schema = Constraints.apply(call.get("many").isTrue() ? Schemas.array(schema) : schema, call.arguments());
        return Schemas.described(schema, Constraints.description(call.arguments()));
    }

    private ObjectNode named(Value field) {
        String origin =
                field.origins().isEmpty() ? field.name() : field.origins().get(0);
        return Schemas.copy(byName.computeIfAbsent(origin, key -> {
            String name = key.replaceAll(".*\\.|Field$", "");
            return FIELDS.stream()
                    .filter(row -> row.getKey().matcher(name).matches())
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseGet(Schemas::any);
        }));
    }

    private ObjectNode serializer(Klass klass, Use use) {
        Value meta = klass.find("Meta");
        Map<String, Value> fields = new LinkedHashMap<>();
        if (program.attribute(meta, "model") instanceof Klass model) {
            fields.put("id", Value.NONE);
            fields.putAll(declared(model));
        }
        fields.putAll(declared(klass));
        List<String> listed = program.attribute(meta, "fields").texts();
        List<String> left = new ArrayList<>(program.attribute(meta, "exclude").texts());
        left.addAll(
                use == Use.REQUEST ? program.attribute(meta, "read_only_fields").texts() : List.of());
        ObjectNode object = Schemas.object(klass.name());
        for (String name : listed.isEmpty() ? fields.keySet() : listed) {
            Value field = fields.getOrDefault(name, Value.ABSENT);
            if (left.contains(name)) {
                continue;
            }
            if (field.given()) {
                add(object, name, field, use);
            } else if (use == Use.RESPONSE || (field.equals(Value.ABSENT) && !fields.containsKey("id"))) {
                Schemas.property(object, name, field.equals(Value.NONE) ? Schemas.integer() : Schemas.any(), false);
            }
        }
        return object;
    }

    private static Map<String, Value> declared(Klass klass) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (Klass.Field field : klass.fields()) {
            if (field.value() instanceof Call
                    && !field.name().startsWith("_")
                    && !field.value().name().matches(".*(Manager|_manager|Relation)")) {
                fields.put(field.name(), field.value());
            }
        }
        return fields;
    }

    private void add(ObjectNode object, String name, Value field, Use use) {
        Arguments options = field instanceof Call call ? call.arguments() : Arguments.of();
        boolean readOnly = Stream.of("read_only", "dump_only", "readonly", "auto_now", "auto_now_add")
                        .anyMatch(key -> options.get(key).isTrue())
                || options.get("editable").isFalse()
                || field.name()
                        .matches("SerializerMethodField|ReadOnlyField|HyperlinkedIdentityField"
                                + "|\\w*AutoField|Method|Function");
        boolean writeOnly =
                options.get("write_only").isTrue() || options.get("load_only").isTrue();
        if (use == Use.REQUEST ? !readOnly : !writeOnly) {
            Schemas.property(
                    object,
                    options.get("data_key").text().orElse(name),
                    of(field, use),
                    use == Use.REQUEST && isRequired(field, options));
        }
    }

    /** Django's fields are required unless they say otherwise; marshmallow's are not. */
    private static boolean isRequired(Value field, Arguments options) {
        boolean django = field.origins().stream().anyMatch(origin -> origin.matches("(django|rest_framework)\\..*"));
        return options.get("required")
                .truth()
                .orElse(django
                        && options.get("default").equals(Value.ABSENT)
                        && !options.get("blank").isTrue()
                        && !options.get("null").isTrue());
    }

    private static Map.Entry<Pattern, ObjectNode> row(String names, ObjectNode schema) {
        return Map.entry(Pattern.compile(names), schema);
    }
}
