package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Discriminator;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.Call;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;

/** A body's variants are laid flat in the tool, so a call can have valid arguments and yet fit none, or mix two. */
final class Variants {
    private Variants() {}

    static Optional<String> fault(Call action, List<InputValue> values, Schemas schemas) {
        Body body = action.operation().body();
        Set<String> sent = values.stream()
                .filter(value -> value.isIn(Input.BODY))
                .map(value -> value.input().label())
                .collect(Collectors.toSet());
        if (body == null || (sent.isEmpty() && !body.required())) {
            return Optional.empty();
        }
        Map<String, String> names = action.arguments().stream()
                .filter(one ->
                        one.input().in().equals(Input.BODY) && !one.input().isWholeBody())
                .collect(Collectors.toMap(one -> one.input().label(), Argument::name));
        Shape shape = schemas.shape(body.schema());
        ObjectNode fields = Json.object();
        values.stream()
                .filter(value -> value.isIn(Input.BODY))
                .forEach(value -> fields.set(value.input().label(), value.json()));
        if (Discriminator.of(shape, schemas)
                .flatMap(one -> one.variantOf(fields))
                .isPresent()) {
            // A field that the design has taken away cannot be asked for.
            schemas.allFields(shape, Direction.REQUEST).keySet().stream()
                    .filter(name -> !names.containsKey(name))
                    .forEach(name -> fields.putIfAbsent(name, Json.object()));
            return body.isMergePatch()
                    ? Optional.empty()
                    : unmet(shape, fields, name -> names.getOrDefault(name, name), schemas);
        }
        List<Shape> variants = shape.variants().stream().map(schemas::shape).toList();
        List<Shape> met = variants.stream()
                .filter(variant -> lacking(variant, sent, names).isEmpty())
                .toList();
        if (met.isEmpty() && !variants.isEmpty()) {
            return Optional.of("The body fits none of its variants. Add " + ways(variants, sent, names) + ".");
        }
        boolean exclusive = schemas.follow(body.schema()).has("oneOf")
                && met.size() > 1
                && met.stream().noneMatch(variant -> variant.required().isEmpty());
        Set<String> needed = new HashSet<>();
        met.forEach(variant -> needed.addAll(lacking(variant, Set.of(), names)));
        boolean mixed = met.stream()
                .noneMatch(variant -> needed.stream()
                        .allMatch(field -> variant.required().contains(field)
                                || schemas.allFields(variant, Direction.REQUEST).containsKey(field)));
        return exclusive && mixed
                ? Optional.of("The body mixes its variants. Give either " + ways(met, Set.of(), names) + ".")
                : Optional.empty();
    }

    /** What an object lacks to be the variant that its discriminator names. */
    static Optional<String> unmet(Shape shape, JsonNode object, UnaryOperator<String> argument, Schemas schemas) {
        return Discriminator.of(shape, schemas)
                .flatMap(discriminator -> discriminator
                        .variantOf(object)
                        .map(variant -> schemas.needed(schemas.shape(variant), shape).stream()
                                .filter(name -> !object.has(name))
                                .map(name -> "`" + argument.apply(name) + "`")
                                .collect(Collectors.joining(" and ")))
                        .filter(lacking -> !lacking.isEmpty())
                        .map(lacking -> "Add " + lacking + ", since `" + argument.apply(discriminator.field()) + "` is "
                                + Json.compact(object.path(discriminator.field())) + "."));
    }

    private static String ways(Collection<Shape> variants, Set<String> sent, Map<String, String> names) {
        return variants.stream()
                .map(variant -> lacking(variant, sent, names).stream()
                        .map(field -> "`" + names.get(field) + "`")
                        .collect(Collectors.joining(" and ")))
                .distinct()
                .collect(Collectors.joining(", or "));
    }

    private static List<String> lacking(Shape variant, Set<String> sent, Map<String, String> names) {
        return variant.required().stream()
                .filter(field -> names.containsKey(field) && !sent.contains(field))
                .toList();
    }
}
