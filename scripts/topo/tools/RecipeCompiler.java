package topo.tools;

import static topo.state.ArgumentSettings.first;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.api.Schemas;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.base.text.Prose;
import topo.state.ArgumentSettings;
import topo.state.RecipeSpec;
import topo.state.RecipeSpec.StepSpec;
import topo.state.State;
import topo.tools.Recipe.Fault;
import topo.tools.request.ArgumentNames;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;
import topo.tools.schema.SchemaWriter;

/** Ties a recipe's arguments and steps to the API. What does not fit becomes a fault, so that all are told at once. */
record RecipeCompiler(State state, Schemas schemas, Function<String, Optional<Call>> calls) {
    private static final Pattern ID = Pattern.compile("(?!(in|item|reply|ENV)$)[A-Za-z_][A-Za-z0-9_]*");
    private static final String BORROWED = "from";
    private static final int CHOICES_SHOWN = 40;

    /** Takes the settings for the tool's arguments, and the names of its other actions. */
    Recipe compile(String name, RecipeSpec spec, List<Map<String, ArgumentSettings>> settings, List<String> others) {
        List<Fault> faults = new ArrayList<>();
        if (!name.matches("[a-z][a-z0-9_]{0,63}") || others.contains(name)) {
            faults.add(new Fault(
                    "its name",
                    others.contains(name) ? "another action of the tool has it." : "it is not snake_case.",
                    "Rename the recipe, or hide or rename the other action."));
        }
        Map<String, JsonNode> declared = withServerDefaults(spec);
        List<Binding> bindings = new ArrayList<>();
        declared.forEach((key, stated) -> bindings.add(argument(
                key, stated, spec.required().contains(key) || !spec.arguments().containsKey(key), settings, faults)));
        spec.required().stream()
                .filter(key -> !declared.containsKey(key))
                .forEach(key -> faults.add(
                        new Fault("required", key + " is none of its arguments.", choose(declared.keySet()))));
        Set<String> names = new HashSet<>();
        bindings.stream()
                .filter(Argument.class::isInstance)
                .map(binding -> ((Argument) binding).name())
                .filter(one -> !ArgumentNames.isLegal(one) || one.equals(ArgumentNames.ACTION) || !names.add(one))
                .forEach(one -> faults.add(new Fault(
                        "argument " + one,
                        "its name is taken, or one that clients refuse.",
                        "Give it another, of letters, digits and underscores.")));
        Set<String> ids = new HashSet<>();
        List<RecipeStep> steps = new ArrayList<>();
        for (StepSpec step : spec.steps()) {
            BiConsumer<String, String> fault =
                    (problem, remedy) -> faults.add(new Fault("step " + step.id(), problem, remedy));
            if (!ID.matcher(step.id()).matches() || !ids.add(step.id())) {
                fault.accept(
                        "its id is taken, or is no name for a variable.",
                        "Give it one of letters, digits and underscores, other than in, item and reply.");
            }
            steps.add(step(step, declared.keySet(), fault));
        }
        return new Recipe(name, spec, bindings, steps, faults);
    }

    /** A path argument that the server has settings for, such as the owner, need not be declared in each recipe. */
    private Map<String, JsonNode> withServerDefaults(RecipeSpec spec) {
        Map<String, JsonNode> declared = new LinkedHashMap<>(spec.arguments());
        Map<String, ArgumentSettings> everywhere = state.server().arguments();
        for (StepSpec step : spec.steps()) {
            for (Argument argument : find(step.call()).map(Call::arguments).orElse(List.of())) {

                if (isInPath(argument)
                        && !step.with().containsKey(argument.key())
                        && everywhere.containsKey(argument.key())) {
                    declared.putIfAbsent(argument.key(), Json.NODES.textNode(step.call() + "." + argument.key()));
                }
            }
        }
        return declared;
    }

    /** What the recipe says of an argument wins over the tool's settings, and those over what is borrowed. */
    private Binding argument(
            String key,
            JsonNode stated,
            boolean required,
            List<Map<String, ArgumentSettings>> settings,
            List<Fault> faults) {
        Optional<Input> borrowed = stated.isTextual() || stated.has(BORROWED)
                ? borrow(
                        stated.isTextual()
                                ? stated.asText()
                                : stated.path(BORROWED).asText(),
                        key,
                        faults)
                : Optional.empty();
        ObjectNode own = stated instanceof ObjectNode object
                ? object.deepCopy().without(List.of(BORROWED, "description"))
                : Json.object();
        own.findParents("description").stream()
                .filter(field -> field.path("description").isTextual())
                .forEach(field -> ((ObjectNode) field).put(SchemaWriter.WHOLE, true));
        List<JsonNode> types = borrowed.map(input ->
                        first(settings, key, ArgumentSettings::schema).map(List::of).orElse(input.schemas()).stream()
                                .map(type -> narrowed(type, own))
                                .toList())
                .orElse(List.of(own));
        Input input = new Input(
                Recipe.PLACE,
                key,
                required ? Input.Need.ALWAYS : Input.Need.NEVER,
                borrowed.map(Input::description).orElse(""),
                types,
                null);
        JsonNode fallback = own.has("default")
                ? own.get("default")
                : first(settings, key, ArgumentSettings::fallback)
                        .orElse(
                                required
                                        ? Json.NODES.missingNode()
                                        : schemas.shape(types.get(0)).keyword("default"));
        String description = stated.path("description")
                .asText(first(settings, key, ArgumentSettings::description).orElse(""));
        return first(settings, key, ArgumentSettings::value)
                .<Binding>map(value -> new Binding.Constant(input, key, value))
                .orElseGet(() -> new Argument(
                        input,
                        first(settings, key, ArgumentSettings::name).orElse(key),
                        key,
                        description,
                        fallback.isNull() ? Json.NODES.missingNode() : fallback));
    }

    private static JsonNode narrowed(JsonNode borrowed, ObjectNode own) {
        return own.isEmpty()
                ? borrowed
                : own.deepCopy().set("allOf", Json.array().add(borrowed));
    }

    private Optional<Input> borrow(String reference, String key, List<Fault> faults) {
        String[] parts = reference.split("\\.", 2);
        Optional<Call> call = find(parts[0]);
        Optional<Input> input = call.stream()
                .flatMap(found -> found.arguments().stream())
                .filter(argument -> argument.key().equals(parts.length > 1 ? parts[1] : key))
                .map(Argument::input)
                .findFirst();
        if (input.isEmpty()) {
            faults.add(new Fault(
                    "argument " + key,
                    reference + " is no argument of a capability in scope.",
                    call.map(found -> choose(keys(found)))
                            .orElse("Write CAP-N.argument, or a JSON Schema such as {\"type\": \"string\"}.")));
        }
        return input;
    }

    /** A step that cannot be made stands as a null, so that later ones still know its id. */
    private RecipeStep step(StepSpec step, Set<String> declared, BiConsumer<String, String> fault) {
        Call call = find(step.call()).orElse(null);
        if (step.call().isEmpty() == step.value().isEmpty()) {
            fault.accept(
                    "it has " + (step.call().isEmpty() ? "neither a call nor" : "both a call and") + " a value.",
                    "Give it one of them.");
        } else if (step.call().isEmpty()
                && !step.equals(new StepSpec(
                        step.id(), "", Map.of(), List.of(), step.value(), step.when(), 0, "", "", List.of()))) {
            fault.accept(
                    "a value takes no with, pass, pages, each, until or allow.", "Take them out. For a list, use map.");
        } else if (call == null && !step.call().isEmpty()) {
            fault.accept(
                    step.call() + " is no capability in scope.",
                    "Find its id with list_capabilities --search, and add it with --include.");
        }
        if (call == null) {
            return new RecipeStep.Compute(step.id(), step.when(), step.value().isEmpty() ? "null" : step.value());
        }
        checkCall(step, call, fault);
        List<String> pass = Stream.concat(
                        call.arguments().stream()
                                .filter(RecipeCompiler::isInPath)
                                .map(Argument::key)
                                .filter(key ->
                                        declared.contains(key) && !step.with().containsKey(key)),
                        step.pass().stream())
                .distinct()
                .toList();
        checkArguments(step, call, pass, declared, fault);
        return new RecipeStep.Send(
                step.id(), step.when(), call, step.with(), pass, step.pages(), step.each(), step.until(), step.allow());
    }

    private void checkCall(StepSpec step, Call call, BiConsumer<String, String> fault) {
        if (state.exclusions().stream().anyMatch(exclusion -> exclusion.id().equals(step.call()))) {
            fault.accept(
                    step.call() + " is excluded.",
                    "Place it in a category, with \"hidden\": true if it needs no action of its own.");
        }
        if (step.pages() > 0 && Paging.of(call.operation(), schemas).isEmpty()) {
            fault.accept("it has pages, but " + step.call() + " has no paging.", "Take pages out.");
        }
        if (step.pages() > RecipeStep.Send.MOST_PAGES) {
            fault.accept(
                    "it has " + step.pages() + " pages, and the limit is " + RecipeStep.Send.MOST_PAGES + ".",
                    "Ask for fewer and larger pages.");
        }
        if (call.risk() != Risk.READ && (step.pages() > 0 || !step.until().isEmpty())) {
            fault.accept(
                    "it has " + (step.until().isEmpty() ? "pages" : "until") + ", but " + step.call()
                            + " is a write, and a write is never repeated.",
                    "Repeat a read in a later step, or correct the effect_type if it only reads.");
        }
        if (step.allow().stream().anyMatch(status -> status < 300 || status > 599)) {
            fault.accept("allow has a status that is no failure.", "Give statuses such as 404.");
        }
    }

    private static void checkArguments(
            StepSpec step, Call call, List<String> pass, Set<String> declared, BiConsumer<String, String> fault) {
        List<String> given =
                Stream.concat(step.with().keySet().stream(), pass.stream()).toList();
        given.stream()
                .filter(key -> !keys(call).contains(key))
                .forEach(key -> fault.accept(step.call() + " has no argument " + key + ".", choose(keys(call))));
        pass.stream()
                .filter(key -> !declared.contains(key))
                .forEach(key -> fault.accept(
                        "it passes " + key + ", which is no argument of the recipe.",
                        "Add it to the recipe's arguments, or give it in with."));
        pass.stream()
                .filter(step.with()::containsKey)
                .forEach(key -> fault.accept(key + " is in both with and pass.", "Keep one."));
        call.required().stream()
                .filter(key -> !given.contains(key))
                .forEach(key -> fault.accept(
                        step.call() + " needs " + key + ", which is required and not given.",
                        "Give it in with, or make it an argument of the recipe and pass it."));
    }

    private Optional<Call> find(String id) {
        return calls.apply(id);
    }

    private static boolean isInPath(Argument argument) {
        return argument.input().in().equals("path");
    }

    private static List<String> keys(Call call) {
        return call.arguments().stream().map(Argument::key).toList();
    }

    private static String choose(Collection<String> names) {
        return names.isEmpty()
                ? "There are none to choose from."
                : "Choose from: " + Prose.some(names, CHOICES_SHOWN) + ".";
    }
}
