package topo.runtime.request;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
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
