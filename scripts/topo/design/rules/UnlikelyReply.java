package topo.design.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.state.RecipeSpec.Example;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.schema.ValueRules;

/**
 * An example's reply that the source does not describe, so that the example proves nothing about the real API. A reply
 * may leave out any field, and have null anywhere.
 */
final class UnlikelyReply implements Rule {
    static final String NAME = "example-reply";

    private static final int FIELDS_SHOWN = 40;
    private static final String IF_THE_SOURCE_IS_WRONG = " If the source is wrong, say so in server.accepted.";

    /** One way in which a value differs from its schema. */
    private record Misfit(Severity severity, String what, String hint) {}

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            for (Recipe recipe : tool.recipes()) {
                Example example = recipe.spec().example();
                if (example == null) {
                    findings.add(new Finding(
                            "no-example",
                            Severity.WARNING,
                            tool.placeOf(recipe),
                            "it has no example, so nothing has run it.",
                            "Give its arguments, and a small reply for each call."));
                    continue;
                }
                recipe.sends()
                        .forEach(step -> misfits(step, example, design.api().schemas())
                                .distinct()
                                .forEach(misfit -> findings.add(new Finding(
                                        NAME,
                                        misfit.severity(),
                                        tool.placeOf(recipe),
                                        "step " + step.id() + ": in the example's reply, " + misfit.what(),
                                        misfit.hint() + IF_THE_SOURCE_IS_WRONG))));
            }
        }
        return findings.stream();
    }

    private static Stream<Misfit> misfits(Send step, Example example, Schemas schemas) {
        JsonNode given = example.replies().getOrDefault(step.id(), Json.NODES.nullNode());
        Integer status = example.statuses().get(step.id());
        Operation operation = step.call().operation();
        Optional<Reply> documented = status == null
                ? operation.result()
                : operation.replies().stream()
                        .filter(reply -> reply.status().equals(status.toString()))
                        .findFirst();
        return documented
                .filter(reply -> Body.isJson(reply.mediaType())
                        && Body.isJson(step.call().accept()))
                .stream()
                .flatMap(reply -> (step.each().isEmpty() ? Stream.of(given) : given.valueStream())
                        .flatMap(one -> misfits(one, reply.schema(), "", schemas)));
    }

    private static Stream<Misfit> misfits(JsonNode value, JsonNode schema, String path, Schemas schemas) {
        Shape shape = ValueRules.typed(schemas.shape(schema));
        String place = path.isEmpty() ? "the whole" : path;
        if (value.isNull()) {
            return Stream.empty();
        }
        if (!ValueRules.fits(value, shape.types())) {
            return Stream.of(new Misfit(
                    Severity.ERROR,
                    place + " is of type " + ValueRules.typeOf(value) + ", where the API gives "
                            + String.join(" or ", shape.types()) + ".",
                    "See the reply with list_capabilities --show."));
        }
        if (value.isArray()) {
            return shape.isArray()
                    ? value.valueStream().flatMap(item -> misfits(item, shape.items(), path + "[]", schemas))
                    : Stream.empty();
        }
        if (value.isObject()) {
            return fields(value, shape, path, schemas);
        }
        List<JsonNode> allowed = ValueRules.values(shape);
        return allowed.isEmpty() || allowed.contains(value)
                ? Stream.empty()
                : Stream.of(new Misfit(
                        Severity.ERROR,
                        place + " is " + Json.compact(value) + ", which the API never gives.",
                        "Choose from: "
                                + Prose.some(
                                        allowed.stream().map(ValueRules::shown).toList(), FIELDS_SHOWN) + "."));
    }

    /** Sources often leave a field out, so an unknown one is an error only where no field is known. */
    private static Stream<Misfit> fields(JsonNode value, Shape shape, String path, Schemas schemas) {
        Map<String, JsonNode> known = schemas.allFields(shape, Direction.RESPONSE);
        List<String> unknown = Json.keys(value).stream()
                .filter(key -> !known.containsKey(key))
                .map(key -> path + "." + key)
                .toList();
        Stream<Misfit> own = unknown.isEmpty() || known.isEmpty() || shape.isOpen()
                ? Stream.empty()
                : Stream.of(new Misfit(
                        unknown.size() == value.size() ? Severity.ERROR : Severity.WARNING,
                        "the API has no " + String.join(", ", unknown) + ".",
                        "It has: " + Prose.some(known.keySet(), FIELDS_SHOWN) + "."));
        return Stream.concat(
                own,
                known.entrySet().stream()
                        .filter(field -> value.has(field.getKey())
                                && (shape.variants().isEmpty()
                                        || shape.properties().containsKey(field.getKey())))
                        .flatMap(field -> misfits(
                                value.path(field.getKey()), field.getValue(), path + "." + field.getKey(), schemas)));
    }
}
