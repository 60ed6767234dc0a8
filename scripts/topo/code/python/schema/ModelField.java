package topo.code.python.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;

/**
 * A field of a Pydantic model, a dataclass or a typed dict.
 *
 * @param name as it is sent, after any alias
 * @param annotation with the field's {@code Field(...)} among its extras
 */
public record ModelField(String name, Annotation annotation, PyValue fallback, boolean required) {
    private static final Set<String> MARKERS = Set.of("Field", "field", "Query");

    static List<ModelField> of(PyProgram program, PyClass klass, boolean reply) {
        boolean camel = isCamel(klass);
        List<ModelField> fields = new ArrayList<>();
        for (PyClass.Field field : klass.fields()) {
            boolean hidden = (field.name().startsWith("_") && !field.name().equals("__root__"))
                    || field.name().equals("model_config")
                    || field.annotation().text().contains("ClassVar")
                    || field.value().name().equals("Relationship")
                    || (reply
                            && field.value() instanceof PyCall call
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
                    && member instanceof PyFunction getter
                    && getter.decorator("computed_field").isPresent()) {
                fields.add(new ModelField(
                        camel ? camel(name) : name,
                        Annotation.of(program, getter.node().field("return_type"), getter.scope()),
                        PyValue.ABSENT,
                        true));
            }
        });
        return fields;
    }

    /** The default that a parameter or field has, directly or through a marker such as {@code Field(3)}. */
    public static PyValue fallback(PyValue assigned, Optional<PyCall> marker) {
        PyValue value = marker.isEmpty() || (!assigned.equals(PyValue.ABSENT) && !assigned.equals(marker.get()))
                ? assigned
                : marker.get().get("default_factory").given()
                        ? PyValue.NONE
                        : marker.get().get(0, "default");
        return value.equals(new External("...")) ? PyValue.ABSENT : value;
    }

    private static ModelField of(PyClass.Field field, Annotation declared, boolean camel, boolean reply) {
        Optional<PyCall> marker = declared.marker(field.value(), MARKERS);
        PyValue fallback = fallback(field.value(), marker);
        String written = field.annotation().text();
        boolean optional = written.contains("NotRequired[")
                || (field.owner().bases().get("total").isFalse() && !written.contains("Required["));
        String name = marker.flatMap(call -> call.get(reply ? "serialization_alias" : "validation_alias")
                        .text()
                        .or(call.get("alias")::text))
                .orElseGet(() -> camel ? camel(field.name()) : field.name());
        List<PyValue> extras =
                Stream.concat(declared.extras().stream(), marker.stream()).toList();
        return new ModelField(
                name,
                new Annotation(declared.type(), extras, declared.scope(), declared.nullable()),
                fallback,
                fallback.equals(PyValue.ABSENT) && !optional);
    }

    private static boolean isCamel(PyClass klass) {
        return klass.lineage().stream().anyMatch(each -> {
            PyValue config = each instanceof PyClass own
                    ? own.body().own("model_config").or(own.body().own("Config"))
                    : each;
            PyValue generator = config instanceof PyCall call
                    ? call.get("alias_generator")
                    : config instanceof PyClass inner
                            ? inner.find("alias_generator")
                            : config instanceof Table table
                                    ? table.entries().getOrDefault(new Text("alias_generator"), PyValue.ABSENT)
                                    : PyValue.ABSENT;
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
