package topo.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.api.Effect;
import topo.api.Schemas;
import topo.api.survey.Profile;
import topo.api.survey.Survey;
import topo.base.BadInput;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.state.ActionSettings;
import topo.state.ArgumentSettings;
import topo.state.Capability;
import topo.state.Category;
import topo.state.State;
import topo.state.ToolSettings;
import topo.tools.request.Binding;
import topo.tools.request.CredentialInputs;
import topo.tools.request.Credentials;
import topo.tools.request.Inputs;
import topo.tools.schema.SchemaWriter;

/** Turns categories into tools. The same compiler makes the design and the tool-per-endpoint that it is set against. */
public final class Compiler {
    private final Survey survey;
    private final State state;
    private final Schemas schemas;
    private final References references;
    private final Credentials credentials;
    private final Inputs inputs;
    private final InputSchema inputSchema;
    private final ResponseFields responseFields;
    private final Map<String, Capability> capabilities;
    private final Map<Capability, Call> steps = new HashMap<>();
    private final RecipeCompiler recipes;

    public Compiler(Survey survey, State state) {
        this.survey = survey;
        this.state = state;
        this.schemas = survey.api().schemas();
        this.references = new References(survey);
        this.credentials = new Credentials(
                state.serverName(), survey.api().auth(), state.server().auth());
        SchemaWriter writer = new SchemaWriter(schemas);
        this.inputs = new Inputs(schemas, writer);
        this.inputSchema = new InputSchema(writer);
        this.responseFields = new ResponseFields(schemas);
        this.capabilities = state.capabilitiesById();
        this.recipes = new RecipeCompiler(
                state,
                schemas,
                id -> Optional.ofNullable(capabilities.get(id)).map(one -> steps.computeIfAbsent(one, this::step)));
    }

    public Toolset compile() {
        return compile(state.categories(), state.server().arguments());
    }

    /** One tool for each of these capabilities, with none of the designer's settings but the auth. */
    public Toolset onePerEndpoint(List<Capability> held) {
        List<Profile> profiles = held.stream().map(this::profile).toList();
        List<String> names =
                ActionNames.of(profiles, held.stream().map(one -> "").toList());
        List<Category> singles = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            singles.add(new Category(
                    names.get(i),
                    Prose.stopped(profiles.get(i).phrase()),
                    List.of(held.get(i).id()),
                    List.of(),
                    "",
                    List.of(),
                    ToolSettings.NONE));
        }
        return compile(singles, Map.of());
    }

    /** Ids that are no capability, and categories that have no action, are left out. */
    public Toolset compile(List<Category> categories) {
        return compile(categories, state.server().arguments());
    }

    private Toolset compile(List<Category> categories, Map<String, ArgumentSettings> everywhere) {
        List<Tool> tools = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Category category : categories) {
            List<Action> actions = actions(category, everywhere);
            if (!actions.isEmpty()) {
                String name = Names.distinct(toolName(category.name()), Tool.LONGEST_NAME, taken::contains);
                taken.add(name);
                tools.add(new Tool(name, category, actions, inputSchema.of(actions)));
            }
        }
        return new Toolset(state, survey.api(), credentials, tools);
    }

    /** A category's name as a client takes it. */
    public static String toolName(String category) {
        String name = Names.snake(category);
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? Names.snake("tool " + name) : name;
    }

    private List<Action> actions(Category category, Map<String, ArgumentSettings> everywhere) {
        ToolSettings tool = category.tool();
        List<Capability> held = category.capabilities().stream()
                .distinct()
                .map(capabilities::get)
                .filter(one -> one != null && !tool.action(one.id()).hidden())
                .toList();
        List<Profile> profiles = held.stream().map(this::profile).toList();

        List<String> names = ActionNames.of(
                profiles, held.stream().map(one -> tool.action(one.id()).name()).toList());
        List<Action> actions = new ArrayList<>();
        tool.recipes()
                .forEach((name, spec) -> actions.add(
                        recipes.compile(name, spec, List.of(tool.shared().arguments(), everywhere), names)));
        for (int i = 0; i < held.size(); i++) {
            ActionSettings own = tool.action(held.get(i).id());
            actions.add(call(
                    names.get(i),
                    held.get(i),
                    profiles.get(i),
                    List.of(own.arguments(), tool.shared().arguments(), everywhere),
                    own,
                    tool));
        }
        return actions;
    }

    /** One capability as the API has it. */
    public Call bare(Capability capability, Profile profile) {
        return call("", capability, profile, List.of(), ActionSettings.NONE, ToolSettings.NONE);
    }

    /** One capability as a recipe calls it. */
    private Call step(Capability capability) {
        ToolSettings tool = state.categories().stream()
                .filter(category -> category.capabilities().contains(capability.id()))
                .findFirst()
                .map(Category::tool)
                .orElse(ToolSettings.NONE);
        ActionSettings own = tool.action(capability.id()).withinRecipe();
        List<Map<String, ArgumentSettings>> levels = List.of(
                own.arguments(),
                ArgumentSettings.corrections(tool.shared().arguments()),
                ArgumentSettings.corrections(state.server().arguments()));
        return call(capability.id(), capability, profile(capability), levels, own, ToolSettings.NONE);
    }

    private Call call(
            String name,
            Capability capability,
            Profile profile,
            List<Map<String, ArgumentSettings>> levels,
            ActionSettings own,
            ToolSettings tool) {
        List<Binding> bindings = Binding.all(
                inputs.of(profile.operation()),
                levels,
                new CredentialInputs(credentials, profile.operation()),
                schemas);
        Effect effect = Effect.named(capability.effect()).orElseGet(profile::effect);
        Optional<List<String>> chosen = chosenFields(profile, own, tool);
        List<String> fields = chosen.orElseGet(() -> responseFields.suggested(profile.operation()));
        return new Call(
                name, capability, profile, effect, bindings, fields, chosen.isEmpty() && !fields.isEmpty(), own);
    }

    /** The action's own choice; else those of the tool's that this response has. */
    private Optional<List<String>> chosenFields(Profile profile, ActionSettings own, ToolSettings tool) {
        List<String> chosen = own.responseFields();
        if (chosen.contains("*")
                || !own.result().isEmpty()
                || (chosen.isEmpty() && !own.accept().isEmpty())) {
            return Optional.of(List.of());
        }
        if (chosen.isEmpty()) {
            chosen = tool.shared().responseFields().stream()
                    .filter(path ->
                            responseFields.find(profile.operation(), path).isPresent())
                    .toList();
        }
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(responseFields.withPaging(chosen, profile.operation()));
    }

    private Profile profile(Capability capability) {
        return references
                .find(capability.sourceRef())
                .orElseThrow(() -> new BadInput(
                        capability.id(),
                        "its source_ref \"" + capability.sourceRef() + "\" is no operation of " + state.source() + ".",
                        "Correct its source_ref or exclude it with design_state set; if the API has changed, run "
                                + "list_capabilities --refresh."));
    }
}
