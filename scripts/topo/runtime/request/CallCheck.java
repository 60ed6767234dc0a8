package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.api.Body;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.base.Json;
import topo.base.jq.JqSource;
import topo.base.text.Prose;
import topo.runtime.request.ValueReader.Nulls;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Recipe;
import topo.tools.RecipeStep;
import topo.tools.Tool;
import topo.tools.request.ArgumentNames;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;

/** Checks a call against one action, which is stricter than the tool's schema, and reports every fault at once. */
public final class CallCheck {
    private static final int MOST_NAMED = 60;
    private static final int LONGEST_QUOTE = 80;

    private final Schemas schemas;
    private final ValueCheck check;

    public CallCheck(Schemas schemas) {
        this.schemas = schemas;
        this.check = new ValueCheck(schemas);
    }

    public static Action action(Tool tool, JsonNode call) {
        JsonNode asked = call.path(ArgumentNames.ACTION);
        List<String> names = tool.actions().stream().map(Action::name).toList();
        int index = tool.dispatches() ? names.indexOf(asked.asText("")) : 0;
        if (index < 0) {
            String fault = call.hasNonNull(ArgumentNames.ACTION)
                    ? "cannot be " + Prose.cut(Json.compact(asked), LONGEST_QUOTE)
                    : "is missing";
            throw new BadCall("`action` " + fault + ". Give one of: " + String.join(", ", names) + ".");
        }
        return tool.actions().get(index);
    }

    /** What is to be sent, with the design's defaults and constants. */
    public List<InputValue> values(Tool tool, Action action, JsonNode call) {
        return values(tool, action, call, false);
    }

    /** The same for a recipe's step, whose numbers no client can have rounded. */
    public List<InputValue> stepValues(Tool tool, Call step, JsonNode call) {
        return values(tool, step, call, true);
    }

    private List<InputValue> values(Tool tool, Action action, JsonNode call, boolean exact) {
        List<String> faults = new ArrayList<>(strangers(tool, action, call));
        Map<String, JsonNode> given = new HashMap<>();

        action.arguments()
                .forEach(argument -> read(action, argument, call.path(argument.name()), exact, faults)
                        .ifPresent(value -> given.put(argument.name(), value)));
        boolean withBody = action.arguments().stream()
                .anyMatch(argument -> argument.input().in().equals(Input.BODY) && given.containsKey(argument.name()));
        List<InputValue> values = new ArrayList<>();
        boolean bodyLacks = false;
        for (Binding binding : action.bindings()) {
            Input input = binding.input();
            if (binding instanceof Binding.Constant fixed && !fixed.value().isNull()) {
                values.add(new InputValue(input, fixed.key(), fixed.value()));
            } else if (binding instanceof Argument argument) {
                String name = argument.name();
                if (given.containsKey(name)) {
                    values.add(new InputValue(input, name, given.get(name)));
                } else if (!argument.fallback().isMissingNode()) {
                    values.add(new InputValue(input, name, argument.fallback()));
                } else if (argument.isRequired() || (withBody && input.need() == Input.Need.WITH_BODY)) {
                    faults.add("`" + name + "` is missing. Give " + check.allowed(argument) + ".");
                } else {
                    bodyLacks |= input.need() == Input.Need.WITH_BODY;
                }
            }
        }
        if (bodyLacks) {
            // Defaults and constants alone do not make a body that the API would take.
            values.removeIf(value -> value.isIn(Input.BODY));
        }
        if (action instanceof Call plain) {
            Variants.fault(plain, values, schemas).ifPresent(faults::add);
        }
        if (!faults.isEmpty()) {
            throw new BadCall(String.join("\n", faults) + "\n" + usage(tool, action));
        }
        return values;
    }

    /** Strict clients fill in every argument, so null and an empty parameter mean that it is left out. */
    private Optional<JsonNode> read(
            Action action, Argument argument, JsonNode given, boolean exact, List<String> faults) {
        Input input = argument.input();
        boolean blank = given.isContainerNode()
                ? given.isEmpty() && input.parameter() != null && !input.carriesNull()
                : "".equals(given.textValue())
                        && (action instanceof Recipe
                                ? !reachesBody(action, argument)
                                : input.in().equals(Input.FILE_NAME));
        if (given.isMissingNode()
                || (given.isNull() && !input.carriesNull() && !isMergedIn(action, argument))
                || (blank && !argument.isRequired())) {
            return Optional.empty();
        }
        Nulls nulls = nulls(action, argument, given);
        JsonNode value = check.read(argument, given, nulls, exact, faults);
        if (value.isMissingNode() && given.isObject() && argument.isRequired()) {
            value = check.read(argument, Json.object(), nulls, exact, faults);
        }
        return value.isMissingNode() ? Optional.empty() : Optional.of(value);
    }

    private static Nulls nulls(Action action, Argument argument, JsonNode given) {
        Input input = argument.input();
        Body body = action instanceof Call call && input.in().equals(Input.BODY)
                ? call.operation().body()
                : null;
        if ((body != null && body.isMergePatch()) || isMergedIn(action, argument)) {
            // A patch that is null as a whole would remove everything.
            return input.isWholeBody() && given.isNull() ? Nulls.NEVER_SENT : Nulls.SENT;
        }
        Parameter parameter = input.parameter();
        boolean plain = parameter != null
                && !input.carriesNull()
                && (given.isTextual() ? !argument.isRequired() : !Body.isJson(parameter.mediaType()));
        return plain ? Nulls.NEVER_SENT : Nulls.SENT_IF_ALLOWED;
    }

    /** Whether a recipe passes it into a merge patch, where null removes a field. */
    private static boolean isMergedIn(Action action, Argument argument) {
        return action instanceof Recipe
                && action.sends().stream()
                        .filter(step -> step.pass().contains(argument.key()))
                        .map(RecipeStep.Send::call)
                        .anyMatch(call -> Optional.ofNullable(call.operation().body())
                                        .filter(Body::isMergePatch)
                                        .isPresent()
                                && call.arguments().stream()
                                        .anyMatch(taken -> taken.key().equals(argument.key())
                                                && taken.input().carriesNull()));
    }

    /** An empty text is a value where it goes into a body, or an expression asks for it. It often clears a field. */
    private static boolean reachesBody(Action recipe, Argument argument) {
        return recipe.sends().stream()
                        .anyMatch(step -> step.call().arguments().stream()
                                .filter(taken -> taken.input().carriesNull())
                                .anyMatch(taken -> (taken.key().equals(argument.key())
                                                && step.pass().contains(taken.key()))
                                        || new JqSource(step.with().getOrDefault(taken.key(), ""))
                                                .fieldsOf("in")
                                                .contains(argument.key())))
                || recipe.expressions().stream()
                        .anyMatch(
                                expression -> expression.replace(" ", "").contains("$in." + argument.key() + "==\"\""));
    }

    private List<String> strangers(Tool tool, Action action, JsonNode call) {
        List<String> faults = new ArrayList<>();
        for (String key : Json.keys(call)) {
            boolean dispatch = tool.dispatches() && key.equals(ArgumentNames.ACTION);
            if (dispatch
                    || takes(action, key)
                    || !call.hasNonNull(key)
                    || tool.actions().stream()
                            .flatMap(other -> other.arguments().stream())
                            .anyMatch(
                                    argument -> argument.name().equals(key) && check.isIdle(argument, call.get(key)))) {
                continue;
            }
            List<String> owners = tool.actions().stream()
                    .filter(other -> takes(other, key))
                    .map(Action::name)
                    .toList();
            faults.add("`" + Prose.cut(key, LONGEST_QUOTE) + "` "
                    + (owners.isEmpty()
                            ? "is no argument of " + tool.name()
                            : "belongs to " + Prose.some(owners, MOST_NAMED) + ", not to " + action.name())
                    + ".");
        }
        return faults;
    }

    private static String usage(Tool tool, Action action) {
        List<String> needed = action.required();
        List<String> optional = action.arguments().stream()
                .map(Argument::name)
                .filter(name -> !needed.contains(name))
                .toList();
        return (tool.dispatches() ? action.name() : tool.name())
                + " needs " + (needed.isEmpty() ? "nothing" : Prose.some(needed, MOST_NAMED))
                + (optional.isEmpty() ? "" : "; it may take " + Prose.some(optional, MOST_NAMED)) + ".";
    }

    private static boolean takes(Action action, String name) {
        return action.arguments().stream().anyMatch(argument -> argument.name().equals(name));
    }
}
