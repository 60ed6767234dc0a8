package topo.runtime.steps;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import topo.runtime.request.InputValue;
import topo.runtime.request.Invocation;
import topo.runtime.request.Request;
import topo.tools.RecipeStep.Send;

/**
 * One call of a capability, checked and ready to go.
 *
 * @param request null for a function or a command, which is never run
 * @param page which page of the step's list it asks for, from zero
 */
public record Outgoing(
        Send step, List<InputValue> values, @Nullable Request request, int page) {
    /** As a result shows it, with each credential as its variable. */
    public ObjectNode shown() {
        return request == null ? Invocation.of(step.call().operation(), values) : request.shown();
    }
}
