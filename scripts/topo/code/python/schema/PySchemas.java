package topo.code.python.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Expansion;
import topo.code.model.JsonSchemas;
import topo.code.model.TypeTable;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyScope;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Generic;

/** The schema of a type. A class that holds no plain data is opaque. */
public final class PySchemas {
    public static final Pattern PAGE = Pattern.compile("fastapi_pagination\\.(default\\.)?Page");

    static final String LISTS = "[lL]ist|[sS]et|frozenset|FrozenSet|(Mutable)?Sequence|Iterable|Collection|[dD]eque";
    static final String MAPS = "[dD]ict|(Mutable)?Mapping|OrderedDict|[dD]efault[dD]ict";
    private static final TypeTable SCALARS = new TypeTable("""
        string: str string AnyStr Text LiteralString StrictStr SecretStr constr (Pure|File|Directory)?Path(Like)? IPv.+
        integer: int integer \\w*(Positive|Negative|Strict)Int conint
        number: float Decimal Number Real \\w*(Positive|Negative|Strict|Finite)Float confloat condecimal
        boolean: bool boolean StrictBool
        binary: bytes bytearray UploadFile
        date-time: datetime (Aware|Naive|Past|Future)Datetime DateTime
        date: date PastDate FutureDate
        time: time
        duration: timedelta
        uuid: UUID\\d?
        email: EmailStr
        uri: AnyUrl HttpUrl AnyHttpUrl
        array: %s [tT]uple
        object: %s BaseModel
        any: Any object Json JsonValue Self [A-Z] \\.*
        null: NoReturn NoneType
        """.formatted(LISTS, MAPS));
    private static final Pattern DATA =
            Pattern.compile("(.*\\.)?(BaseModel|BaseSettings|GenericModel|RootModel|SQLModel|TypedDict|NamedTuple"
                    + "|Struct|Document|(Model|Filter)Schema)|ninja\\.Schema");
    private static final Pattern FIELDLESS = Pattern.compile("(.*\\.)?(BaseModel|TypedDict|Generic|ABC|object)");
    private static final int DEEPEST = 24;

    private final PyProgram program;
    private final boolean replies;
    private final Expansion expansion = new Expansion();
    private final Serializers serializers;

    private final Map<PyClass, List<ModelField>> fields = new HashMap<>();
    private int depth;

    public PySchemas(PyProgram program) {
        this(program, false);
    }

    private PySchemas(PyProgram program, boolean replies) {
        this.program = program;
        this.replies = replies;
        this.serializers = new Serializers(program, expansion);
    }

    /** Types as they are sent back: with serialization aliases and computed fields, without excluded ones. */
    public static PySchemas ofReplies(PyProgram program) {
        return new PySchemas(program, true);
    }

    public ObjectNode of(Annotation annotation) {
        return of(annotation, Map.of());
    }

    public ObjectNode of(PyValue type, PyScope scope) {
        return of(type, scope, Map.of());
    }

    public Serializers serializers() {
        return serializers;
    }

    /** Whether a class is a Pydantic model, a dataclass or the like. */
    public static boolean isData(PyClass klass) {
        return klass.comesFrom(DATA)
                || klass.lineage().stream()
                        .anyMatch(each -> each instanceof PyClass own
                                && own.decorators().stream()
                                        .anyMatch(decorator -> decorator.name().matches("dataclass|define|frozen|s")));
    }

    public List<ModelField> fields(PyClass klass) {
        return fields.computeIfAbsent(klass, key -> ModelField.of(program, klass, replies));
    }

    private ObjectNode of(PyValue type, PyScope scope, Map<PyValue, ObjectNode> variables) {
        return of(Annotation.of(program, type, scope), variables);
    }

    private ObjectNode of(Annotation annotation, Map<PyValue, ObjectNode> variables) {
        if (depth >= DEEPEST) {
            return JsonSchemas.any();
        }
        depth++;
        try {
            ObjectNode schema = plain(annotation.type(), annotation.scope(), variables);
            for (PyValue extra : annotation.extras()) {
                if (extra instanceof PyCall call) {
                    schema = JsonSchemas.described(
                            Constraints.apply(schema, call.arguments()), Constraints.description(call.arguments()));
                }
            }
            return program.isExact() && annotation.nullable() ? JsonSchemas.nullable(schema) : schema;
        } finally {
            depth--;
        }
    }

    private ObjectNode plain(PyValue type, PyScope scope, Map<PyValue, ObjectNode> variables) {
        if (variables.containsKey(type)) {
            return JsonSchemas.copy(variables.get(type));
        }
        if (type instanceof Generic generic) {
            return generic(generic, scope, variables);
        }
        if (type instanceof PyClass klass) {
            return ofClass(klass, List.of());
        }
        if (type instanceof PyCall call) {
            return scalar(call.name())
                    .map(schema -> Constraints.apply(schema, call.arguments()))
                    .orElseGet(JsonSchemas::any);
        }
        if (type instanceof External) {
            return scalar(type.name()).orElseGet(() -> JsonSchemas.opaque(type.name()));
        }
        return type.equals(PyValue.NONE) ? JsonSchemas.of("null") : JsonSchemas.any();
    }

    private Optional<ObjectNode> scalar(String name) {
        return SCALARS.named(name);
    }

    private ObjectNode generic(Generic type, PyScope scope, Map<PyValue, ObjectNode> variables) {
        String name = type.name();
        if (name.equals("Literal")) {
            return Constraints.choices(type.arguments(), JsonSchemas.any());
        }
        if (name.matches("Callable|[tT]ype")) {
            return JsonSchemas.opaque(name);
        }
        List<ObjectNode> inner = type.arguments().stream()
                .filter(argument -> !argument.equals(new External("...")))
                .map(argument -> of(argument, scope, variables))
                .toList();
        if (type.base() instanceof PyClass klass) {
            return ofClass(klass, inner);
        }
        if (type.comesFrom(PAGE)) {
            ObjectNode page = JsonSchemas.property(
                    JsonSchemas.object(name), "items", JsonSchemas.array(JsonSchemas.union(inner)), true);
            Stream.of("total", "page", "size", "pages")
                    .forEach(count -> JsonSchemas.property(page, count, JsonSchemas.integer(), false));
            return page;
        }
        if (name.equals("Union")) {
            return JsonSchemas.union(inner.stream().flatMap(PySchemas::options).toList());
        }
        if (name.matches(LISTS + "|[tT]uple")) {
            return JsonSchemas.array(JsonSchemas.union(inner));
        }
        if (name.matches(MAPS) && inner.size() == 2) {
            return JsonSchemas.map(inner.get(1));
        }
        return name.equals("Coroutine") && inner.size() == 3 ? inner.get(2) : of(type.base(), scope, variables);
    }

    private static Stream<JsonNode> options(ObjectNode schema) {
        return schema.size() == 1 && schema.has("anyOf") ? schema.path("anyOf").valueStream() : Stream.of(schema);
    }

    private ObjectNode ofClass(PyClass klass, List<ObjectNode> arguments) {
        if (klass.isEnum()) {
            return Constraints.choices(
                    klass.items(), klass.origins().contains("str") ? JsonSchemas.string() : JsonSchemas.any());
        }
        if (Serializers.isOne(klass)) {
            return serializers.of(klass, Serializers.Use.RESPONSE);
        }
        if (!isData(klass)) {
            return klass.origins().stream()
                    .filter(origin -> origin.matches("str|int|float|list|dict"))
                    .flatMap(origin -> scalar(origin).stream())
                    .findFirst()
                    .orElseGet(() -> JsonSchemas.opaque(klass.name()));
        }
        if (program.isExact()
                && klass.lineage().stream()
                        .anyMatch(each ->
                                each instanceof PyClass own && own.node().text().contains("alias_generator"))) {
            return JsonSchemas.opaque(klass.name());
        }
        Supplier<ObjectNode> build = () -> model(klass, arguments);
        return arguments.isEmpty()
                ? expansion.shared(klass, klass.name(), build)
                : expansion.of(klass, klass.name(), build);
    }

    private ObjectNode model(PyClass klass, List<ObjectNode> arguments) {
        Map<PyValue, ObjectNode> variables = new HashMap<>();
        bind(klass, arguments, variables);
        ObjectNode object = JsonSchemas.object(klass.name());
        for (PyValue each : klass.lineage()) {
            for (PyValue base : each instanceof PyClass own ? own.bases().positional() : List.<PyValue>of()) {
                if (base instanceof Generic generic && generic.name().equals("RootModel")) {
                    return of(generic.arguments().get(0), klass.body(), variables);
                }
                if (base instanceof Generic generic && generic.base() instanceof PyClass parent) {
                    bind(
                            parent,
                            generic.arguments().stream()
                                    .map(type -> of(type, klass.body(), variables))
                                    .toList(),
                            variables);
                }
            }
        }
        for (ModelField field : fields(klass)) {
            ObjectNode schema = of(field.annotation(), variables);
            if (field.name().equals("__root__")
                    || (field.name().equals("root") && klass.origins().contains("pydantic.RootModel"))) {
                return schema;
            }
            field.fallback().json().ifPresent(value -> schema.set("default", value));
            JsonSchemas.property(object, field.name(), schema, field.required());
        }
        boolean whole = klass.origins().stream()
                .allMatch(base -> FIELDLESS.matcher(base).matches());
        return whole || !program.isExact() ? object : object.put(JsonSchemas.UNKNOWN_FIELDS, klass.name());
    }

    private static void bind(PyClass klass, List<ObjectNode> arguments, Map<PyValue, ObjectNode> variables) {
        List<PyValue> declared = Stream.concat(
                        klass.node().field("type_parameters").children().stream()
                                .map(parameter -> new External(parameter.text().split("[:= ]", -1)[0])),
                        klass.bases().positional().stream()
                                .flatMap(base ->
                                        base instanceof Generic generic ? generic.arguments().stream() : Stream.empty())
                                .filter(argument -> argument.name().equals("TypeVar")))
                .distinct()
                .toList();
        for (int at = 0; at < Math.min(declared.size(), arguments.size()); at++) {
            variables.put(declared.get(at), arguments.get(at));
        }
    }
}
