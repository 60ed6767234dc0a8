package topo.design.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Prose;
import topo.state.ActionSettings;
import topo.state.ArgumentSettings;
import topo.state.schema.UnknownKey;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;

/** A setting in a category's {@code tool} object that has no effect, or that the API would refuse. */
final class UnusedSetting implements Rule {

    private static final int CHOICES_SHOWN = 40;

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        ResponseFields fields = new ResponseFields(design.api().schemas());
        List<UnknownKey> unknown = UnknownKey.in(design.state());
        for (Tool tool : design.tools()) {
            Report report = new Report(tool.name(), findings);
            unknown.forEach(key -> key.placeInTool(tool.category())
                    .ifPresent(place -> report.unknown(place, Set.of(key.key()), key.known())));
            report.unknown(
                    "tool.actions",
                    tool.settings().actions().keySet(),
                    tool.category().capabilities());
            check(report, "tool", tool.settings().shared(), tool.actions(), fields);
            tool.settings().actions().forEach((id, own) -> {
                if (own.hidden()
                        && own.arguments().values().stream()
                                .anyMatch(
                                        one -> one.schema() != null || one.fallback() != null || one.value() != null)) {
                    findings.add(new Finding(
                            "unused-setting",
                            Severity.WARNING,
                            tool.name(),
                            id + " is hidden, and settings for its arguments do not apply in a recipe's steps.",
                            "Give values in the step's with. To correct a type that the source gets wrong, use"
                                    + " fetch_spec --amend."));
                }
            });
            for (Call action : tool.plainActions()) {
                String place = "tool.actions." + action.capability().id();

                check(report, place, action.settings(), List.of(action), fields);
                action.bindings()
                        .forEach(binding ->
                                checkValue(report, action, binding, design.api().schemas()));
            }
        }
        Set<String> keys = design.actions().stream()
                .flatMap(action -> action.bindings().stream())
                .map(Binding::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        new Report("server", findings)
                .unknown("server.arguments", design.state().server().arguments().keySet(), List.copyOf(keys));
        return findings.stream();
    }

    private static void check(
            Report report,
            String place,
            ActionSettings settings,
            List<? extends Action> actions,
            ResponseFields fields) {
        List<Call> calls =
                actions.stream().flatMap(action -> action.calls().stream()).toList();

        report.unknown(
                place + ".arguments",
                settings.arguments().keySet(),
                actions.stream()
                        .flatMap(action -> action.bindings().stream())
                        .map(Binding::key)
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .toList());

        List<String> documented = calls.stream()
                .flatMap(action -> action.operation().result().stream())
                .flatMap(reply -> fields.fields(reply.schema()).keySet().stream())
                .distinct()
                .toList();
        List<String> absent = settings.responseFields().stream()
                .filter(path -> !path.equals("*")
                        && calls.stream()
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

    private static void checkValue(Report report, Call action, Binding binding, Schemas schemas) {
        JsonNode value = binding instanceof Binding.Constant constant
                ? constant.value()
                : binding instanceof Argument argument ? argument.fallback() : Json.NODES.missingNode();
        Shape shape = schemas.shape(binding.input().schema());
        List<JsonNode> allowed = shape.isArray() ? List.of() : ValueRules.values(shape);
        boolean valid = allowed.isEmpty() ? ValueRules.fits(value, shape.types()) : allowed.contains(value);
        if (!value.isMissingNode() && !value.isNull() && !valid) {
            report.add(
                    action.capability().id() + " does not take " + Json.compact(value) + " for " + binding.key() + ".",
                    allowed.isEmpty()
                            ? shape.types()
                            : allowed.stream().map(ValueRules::shown).toList());
        }
    }

    private record Report(String subject, List<Finding> findings) {
        void unknown(String place, Set<String> keys, List<String> known) {
            List<String> unknown = keys.stream()
                    .filter(key -> !known.contains(key)
                            && !(key.equals(ArgumentSettings.OTHERS) && place.endsWith(".arguments")))
                    .toList();
            if (!unknown.isEmpty()) {
                add(place + " has " + String.join(", ", unknown) + ", which matches nothing.", known);
            }
        }

        void add(String message, Collection<String> choices) {
            findings.add(new Finding(
                    "unused-setting",
                    Severity.WARNING,
                    subject,
                    message,
                    "Choose from: " + Prose.some(choices, CHOICES_SHOWN) + "."));
        }
    }
}
