package topo.source.code.python.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Func;
import topo.source.code.python.eval.Klass;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Value;
import topo.source.code.python.eval.Value.External;
import topo.source.code.python.eval.Value.Table;
import topo.source.code.python.eval.Value.Text;
import topo.text.Names;

/**
 * A field of a Pydantic model, a dataclass or a typed dict.
 *
 * @param name as it is sent, after any alias
 * @param annotation with the field's {@code Field(...)} among its extras
 */
public record ModelField(String name, Annotation annotation, Value fallback, boolean required) {
    private static final Set<String> MARKERS = Set.of("Field", "field", "Query");

    static List<ModelField> of(Program program, Klass klass, boolean reply) {
        boolean camel = isCamel(klass);
        List<ModelField> fields = new ArrayList<>();
        for (Klass.Field field : klass.fields()) {
            boolean hidden = (field.name().startsWith("_") && !field.name().equals("__root__"))
                    || field.name().equals("model_config")
                    || field.annotation().text().contains("ClassVar")
                    || field.value().name().equals("Relationship")
                    || (reply
                            && field.value() instanceof Call call
                            && call.get("exclude").isTrue());
            if (field.annotation().exists() && !hidden) {
                fields.add(of(
                        field,
                        Annotation.of(program, field.annotation(), field.owner().body()),
                        camel,
                        reply));
            }
        }
        klass.members().forEach((name, member) -> {
            if (reply
                    && member instanceof Func getter
                    && getter.decorator("computed_field").isPresent()) {
                fields.add(new ModelField(
                        camel ? camel(name) : name,
                        Annotation.of(program, getter.node().field("return_type"), getter.scope()),
                        Value.ABSENT,
                        true));
            }
        });
        return fields;
    }

    /** The default that a parameter or field has, directly or through a marker such as {@code Field(3)}. */
    public static Value fallback(Value assigned, Optional<Call> marker) {
        Value value = marker.isEmpty() || (!assigned.equals(Value.ABSENT) && !assigned.equals(marker.get()))
                ? assigned
                : marker.get().get("default_factory").given()
                        ? Value.NONE
                        : marker.get().get(0, "default");
        return value.equals(new External("...")) ? Value.ABSENT : value;
    }

    private static ModelField of(Klass.Field field, Annotation declared, boolean camel, boolean reply) {
        Optional<Call> marker = declared.marker(field.value(), MARKERS);
        Value fallback = fallback(field.value(), marker);
        String written = field.annotation().text();
        boolean optional = written.contains("NotRequired[")
                || (field.owner().bases().get("total").isFalse() && !written.contains("Required["));
        String name = marker.flatMap(call -> call.get(reply ? "serialization_alias" : "validation_alias")
                        .text()
                        .or(call.get("alias")::text))
                .orElseGet(() -> camel ? camel(field.name()) : field.name());
        List<Value> extras =
                Stream.concat(declared.extras().stream(), marker.stream()).toList();
        return new ModelField(
                name,
                new Annotation(declared.type(), extras, declared.scope()),
                fallback,
                fallback.equals(Value.ABSENT) && !optional);
    }

    private static boolean isCamel(Klass klass) {
        return klass.lineage().stream().anyMatch(each -> {
            Value config = each instanceof Klass own
                    ? own.body().own("model_config").or(own.body().own("Config"))
                    : each;
            Value generator = config instanceof Call call
                    ? call.get("alias_generator")
                    : config instanceof Klass inner
                            ? inner.find("alias_generator")
                            : config instanceof Table table
                                    ? table.entries().getOrDefault(new Text("alias_generator"), Value.ABSENT)
                                    : Value.ABSENT;
            return generator.name().toLowerCase(Locale.ROOT).contains("camel");
        });
    }

    private static String camel(String name) {
        String[] words = name.split("_", -1);
        return words[0]
                + Stream.of(words)
                        .skip(1)
                        .filter(word -> !word.isEmpty())
                        .map(Names::capitalized)
                        .collect(Collectors.joining());
    }
}
