package topo.design.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Compiler;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;
import topo.tools.schema.ValueRules;

/** An argument that is designed to take what the API refuses, such as a name for an id, with nothing to convert it. */
record RefusedType(Compiler compiler) implements Rule {
    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            for (Action action : tool.actions()) {
                for (Send step : action.sends().stream()
                        .filter(one -> action instanceof Recipe || retypes(tool, one.call(), design))
                        .toList()) {
                    Map<String, Input> taken =
                            compiler.bare(step.call().capability(), step.call().profile()).arguments().stream()
                                    .collect(Collectors.toMap(Argument::key, Argument::input));
                    action.arguments().stream()
                            .filter(argument -> step.pass().contains(argument.key()))
                            .forEach(argument -> Optional.ofNullable(taken.get(argument.key()))
                                    .filter(input -> !input.schemas()
                                                    .equals(argument.input().schemas())
                                            && input.schemas().size() == 1)
                                    .flatMap(input -> refusal(
                                            argument.input().schema(),
                                            input.schema(),
                                            input.parameter() != null,
                                            design.api().schemas()))
                                    .ifPresent(why -> findings.add(new Finding(
                                            "refused-type",
                                            Severity.WARNING,
                                            tool.placeOf(action),
                                            argument.name() + " takes " + why + ", and is sent to "
                                                    + step.call().capability().id() + " as it is.",
                                            "Convert it in a recipe, as lookup turns a name into an id."))));
                }
            }
        }
        return findings.stream();
    }

    private static boolean retypes(Tool tool, Call call, Toolset design) {
        return Stream.of(
                        call.settings().arguments(),
                        tool.settings().shared().arguments(),
                        design.state().server().arguments())
                .flatMap(level -> level.values().stream())
                .anyMatch(settings -> settings.schema() != null);
    }

    /** In a URL or a header, any plain value is sent as text. */
    private static Optional<String> refusal(JsonNode designed, JsonNode documented, boolean asText, Schemas schemas) {
        Shape given = ValueRules.typed(schemas.shape(designed));
        Shape taken = ValueRules.typed(schemas.shape(documented));
        Set<String> fitting = new HashSet<>(taken.types());
        fitting.add("null");
        fitting.addAll(asText && fitting.contains("string") ? List.of("integer", "number", "boolean") : List.of());
        fitting.addAll(fitting.contains("number") ? List.of("integer") : List.of());
        fitting.addAll(
                given.keyword("pattern").asText().matches("\\^-?\\??(\\\\d|\\[0-9]).*")
                        ? List.of("string")
                        : List.of());
        if (!taken.types().isEmpty() && !fitting.containsAll(given.types())) {
            return Optional.of(
                    String.join(" or ", given.types()) + " where the API takes " + String.join(" or ", taken.types()));
        }
        if (given.isArray() && taken.isArray()) {
            return refusal(given.items(), taken.items(), asText, schemas).map(why -> "a list of " + why);
        }
        List<JsonNode> allowed = ValueRules.values(taken);
        return ValueRules.values(given).stream()
                .filter(value -> !allowed.isEmpty() && !allowed.contains(value))
                .findFirst()
                .map(value -> Json.compact(value) + ", which the API does not");
    }
}
