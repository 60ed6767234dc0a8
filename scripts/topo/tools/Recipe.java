package topo.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import topo.api.Risk;
import topo.base.text.Names;
import topo.state.RecipeSpec;
import topo.tools.request.Binding;

/**
 * An action that makes several calls, or reshapes one.
 *
 * @param bindings its arguments. An expression reads each as {@code $in.KEY}, whatever the tool calls it
 * @param faults what is wrong with its arguments and steps, apart from their expressions. It runs only with none
 */
public record Recipe(String name, RecipeSpec spec, List<Binding> bindings, List<RecipeStep> steps, List<Fault> faults)
        implements Action {
    /** Where its arguments are, since they belong to no request. */
    public static final String PLACE = "recipe";

    /** What is wrong at one place, such as {@code step found}, and how to mend it. */
    public record Fault(String place, String problem, String remedy) {
        @Override
        public String toString() {
            return place + ": " + problem + " " + remedy;
        }
    }

    @Override
    public String summary() {
        return advice().isEmpty() ? Names.title(name) : advice();
    }

    @Override
    public String advice() {
        return spec.description();
    }

    @Override
    public String result() {
        return spec.result();
    }

    @Override
    public Map<String, String> errors() {
        return spec.errors();
    }

    /** That of its most harmful step. */
    @Override
    public Risk risk() {
        return calls().stream().map(Call::risk).max(Comparator.naturalOrder()).orElse(Risk.READ);
    }
}
