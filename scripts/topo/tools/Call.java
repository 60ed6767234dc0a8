package topo.tools;

import java.util.List;
import java.util.Map;
import topo.api.Effect;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Risk;
import topo.api.survey.Profile;
import topo.state.ActionSettings;
import topo.state.Capability;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/**
 * One capability, with where each of its inputs comes from. It is a step of a recipe, or an action of one step.
 *
 * @param responseFields the dotted fields to return; none means the whole response
 * @param fieldsGuessed whether those were suggested, and not chosen by the designer
 */
public record Call(
        String name,
        Capability capability,
        Profile profile,
        Effect effect,
        List<Binding> bindings,
        List<String> responseFields,
        boolean fieldsGuessed,
        ActionSettings settings)
        implements Action {
    /** The id of its one step, as an action. */
    public static final String STEP = "call";

    public Operation operation() {
        return profile.operation();
    }

    @Override
    public Risk risk() {
        return Risk.of(effect, operation());
    }

    @Override
    public String summary() {
        return capability.phrase().isEmpty() ? profile.phrase() : capability.phrase();
    }

    @Override
    public String advice() {
        return settings.description();
    }

    /** The media type to ask for: the designer's, else the documented one, else empty. */
    public String accept() {
        return settings.accept().isEmpty()
                ? operation().result().map(Reply::mediaType).orElse("")
                : settings.accept();
    }

    @Override
    public List<Call> calls() {
        return List.of(this);
    }

    @Override
    public List<RecipeStep> steps() {
        List<String> all = arguments().stream().map(Argument::key).toList();
        return List.of(new RecipeStep.Send(STEP, "", this, Map.of(), all, 0, "", "", List.of()));
    }

    @Override
    public String result() {
        return settings.result();
    }

    @Override
    public Map<String, String> errors() {
        return settings.errors();
    }
}
