package topo.design.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.tools.Action;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;

/** A setting in a category's {@code tool} object that has no effect, or that the API would refuse. */
final class UnusedSetting implements Rule {
    private static final List<String> TOOL_KEYS = List.of(
            "title description mixed_risk_reason destructive arguments actions response_fields errors sequences notes"
                    .split(" "));
    private static final List<String> ACTION_KEYS =
            List.of("name description arguments response_fields errors accept".split(" "));
    private static final List<String> ARGUMENT_KEYS =
            List.of("name", "description", "default", "value", "omit", "required", "schema");
    private static final int CHOICES_SHOWN = 40;

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        ResponseFields fields = new ResponseFields(design.api().schemas());
        for (Tool tool : design.tools()) {
            Report report = new Report(tool, findings);
            report.unknown("tool", tool.settings(), TOOL_KEYS);
            report.unknown(
                    "tool.actions",
                    tool.settings().path("actions"),
                    tool.category().capabilities());
            check(report, "tool", tool.settings(), tool.actions(), fields);
            for (Action action : tool.actions()) {
                String place = "tool.actions." + action.capability().id();
                report.unknown(place, action.settings(), ACTION_KEYS);
                check(report, place, action.settings(), List.of(action), fields);
                action.bindings()
                        .forEach(binding ->
                                checkValue(report, action, binding, design.api().schemas()));
            }
        }
        return findings.stream();
    }

    private static void check(
            Report report, String place, JsonNode settings, List<Action> actions, ResponseFields fields) {
        JsonNode arguments = settings.path("arguments");
        report.unknown(
                place + ".arguments",
                arguments,
                actions.stream()
                        .flatMap(action -> action.bindings().stream())
                        .map(UnusedSetting::key)
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .toList());
        arguments
                .properties()
                .forEach(argument ->
                        report.unknown(place + ".arguments." + argument.getKey(), argument.getValue(), ARGUMENT_KEYS));
        List<String> documented = actions.stream()
                .flatMap(action -> action.operation().result().stream())
                .flatMap(reply -> fields.fields(reply.schema()).keySet().stream())
                .distinct()
                .toList();
        List<String> absent = Json.texts(settings.path("response_fields")).stream()
                .filter(path -> !path.equals("*")
                        && actions.stream()
                                .allMatch(action ->
                                        fields.find(action.operation(), path).isEmpty()))
                .toList();
        if (!absent.isEmpty() && !documented.isEmpty()) {
            report.add(
                    place + ".response_fields names " + String.join(", ", absent)
                            + ", which the response does not have.",
                    documented);
        }
    }

    private static void checkValue(Report report, Action action, Binding binding, Schemas schemas) {
        JsonNode value = binding instanceof Binding.Constant constant
                ? constant.value()
                : binding instanceof Argument argument ? argument.fallback() : Json.NODES.missingNode();
        Shape shape = schemas.shape(binding.input().schema());
        List<JsonNode> allowed = shape.isArray() ? List.of() : ValueRules.values(shape);
        boolean valid = allowed.isEmpty() ? ValueRules.fits(value, shape.types()) : allowed.contains(value);
        if (!value.isMissingNode() && !value.isNull() && !valid) {
            report.add(
                    action.capability().id() + " does not take " + Json.compact(value) + " for " + key(binding) + ".",
                    allowed.isEmpty()
                            ? shape.types()
                            : allowed.stream().map(ValueRules::shown).toList());
        }
    }

    private static String key(Binding binding) {
        return binding instanceof Argument argument
                ? argument.key()
                : binding instanceof Binding.Constant constant ? constant.key() : "";
    }

    private record Report(Tool tool, List<Finding> findings) {
        void unknown(String place, JsonNode settings, List<String> known) {
            List<String> unknown = Json.keys(settings).stream()
                    .filter(key ->
                            !known.contains(key) && !(key.equals(Binding.OTHERS) && place.endsWith(".arguments")))
                    .toList();
            if (!unknown.isEmpty()) {
                add(place + " has " + String.join(", ", unknown) + ", which matches nothing.", known);
            }
        }

        void add(String message, Collection<String> choices) {
            findings.add(new Finding(
                    "unused-setting",
                    Severity.WARNING,
                    tool.name(),
                    message,
                    "Choose from: " + Prose.some(choices, CHOICES_SHOWN) + "."));
        }
    }
}
