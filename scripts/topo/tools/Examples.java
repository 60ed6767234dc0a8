package topo.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Discriminator;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.request.ArgumentNames;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;
import topo.tools.schema.Samples;

/** Makes an example call of an action, from the source's examples where it has them. */
public final class Examples {
    private static final int LONGEST_VALUE = 400;

    private Examples() {}

    /** What the action needs, and the fields that the source's example of the body shows. */
    public static ObjectNode call(Tool tool, Call action, Schemas schemas) {
        ObjectNode call = Json.object();
        if (tool.dispatches()) {
            call.put(ArgumentNames.ACTION, action.name());
        }
        Body body = action.operation().body();
        List<Argument> fields = action.arguments().stream()
                .filter(argument -> argument.input().parameter() == null)
                .toList();
        for (Argument argument : action.arguments()) {
            Input input = argument.input();
            JsonNode example = stated(input, body);
            boolean shown = input.parameter() == null && !example.isMissingNode() && !example.isNull();
            if (argument.isRequired() || input.need() == Input.Need.WITH_BODY || shown) {
                call.set(argument.name(), sample(input, example, schemas));
            }
        }
        // A body whose variants each need other fields needs none of them outright, yet an empty one is no example.
        if (body != null
                && body.required()
                && !fields.isEmpty()
                && fields.stream().noneMatch(field -> call.has(field.name()))) {
            JsonNode least = Samples.of(body.schema(), Json.NODES.missingNode(), "", schemas, Direction.REQUEST);
            fields.stream()
                    .filter(field -> least.has(field.input().label()))
                    .forEach(field ->
                            call.set(field.name(), least.get(field.input().label())));
        }
        if (body != null) {
            completeVariant(call, fields, schemas.shape(body.schema()), schemas);
        }
        return call;
    }

    /** Adds what the variant needs that the call says it is, or comes nearest to. */
    private static void completeVariant(ObjectNode call, List<Argument> fields, Shape body, Schemas schemas) {
        ObjectNode sent = Json.object();
        fields.forEach(field -> sent.set(field.input().label(), call.path(field.name())));
        Optional<Shape> nearest = body.variants().stream()
                .map(schemas::shape)
                .min(Comparator.comparingLong(variant -> schemas.needed(variant, body).stream()
                        .filter(name -> sent.path(name).isMissingNode())
                        .count()))
                .filter(variant -> !sent.valueStream().allMatch(JsonNode::isMissingNode));
        Discriminator.of(body, schemas)
                .flatMap(one -> one.variantOf(sent))
                .map(schemas::shape)
                .or(() -> nearest)
                .ifPresent(variant -> {
                    for (Argument field : fields) {
                        String name = field.input().label();
                        if (variant.required().contains(name) && !call.has(field.name())) {
                            JsonNode schema = variant.properties()
                                    .getOrDefault(name, field.input().schema());
                            call.set(
                                    field.name(),
                                    Samples.of(schema, Json.NODES.missingNode(), name, schemas, Direction.REQUEST));
                        }
                    }
                });
    }

    /** An empty object would leave nothing of a parameter to send, so that gets its first field. */
    private static JsonNode sample(Input input, JsonNode example, Schemas schemas) {
        JsonNode sample = Samples.of(input.schema(), example, input.label(), schemas, Direction.REQUEST);
        if (input.parameter() == null || !sample.isObject() || !sample.isEmpty()) {
            return sample;
        }
        ObjectNode filled = Json.object();
        schemas.fields(schemas.shape(input.schema()), Direction.REQUEST).entrySet().stream()
                .findFirst()
                .ifPresent(field -> filled.set(
                        field.getKey(),
                        Samples.of(
                                field.getValue(),
                                Json.NODES.missingNode(),
                                field.getKey(),
                                schemas,
                                Direction.REQUEST)));
        return filled;
    }

    private static JsonNode stated(Input input, @Nullable Body body) {
        Parameter parameter = input.parameter();
        if (parameter != null || body == null) {
            return parameter == null ? Json.NODES.missingNode() : parameter.example();
        }
        JsonNode example = input.isWholeBody() ? body.example() : body.example().path(input.label());
        return Json.compact(example).length() > LONGEST_VALUE ? Json.NODES.missingNode() : example;
    }
}
