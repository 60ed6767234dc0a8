package topo.runtime.steps;

import java.util.List;
import java.util.Map;
import topo.api.Schemas;
import topo.runtime.request.CallCheck;
import topo.runtime.request.InputValue;
import topo.runtime.request.Requests;
import topo.runtime.request.Secrets;
import topo.runtime.result.FailureText;
import topo.runtime.result.Redaction;
import topo.runtime.result.Result;
import topo.runtime.result.Results;
import topo.tools.Action;
import topo.tools.Recipe;
import topo.tools.Tool;
import topo.tools.Toolset;

/**
 * Runs the actions of one design. Every failure is a result. Not for several threads.
 *
 * @param redaction keeps credentials out of results
 * @param withheld keeps them from expressions
 */
public record ActionRunner(
        Schemas schemas,
        CallCheck check,
        Requests requests,
        Results results,
        FailureText failures,
        Redaction redaction,
        Redaction withheld,
        RunLimits limits) {
    /** The environment holds the credentials. */
    public static ActionRunner of(Toolset design, Map<String, String> environment, RunLimits limits) {
        Secrets secrets = new Secrets(design, environment);
        Schemas schemas = design.api().schemas();
        Redaction redaction = new Redaction(secrets.hidden());
        return new ActionRunner(
                schemas,
                new CallCheck(schemas),
                new Requests(design, secrets),
                new Results(schemas, redaction),
                new FailureText(secrets, redaction),
                redaction,
                new Redaction(secrets.hiddenFromExpressions()),
                limits);
    }

    /** Takes the values that {@link #check} made of a call. */
    public Result run(Tool tool, Action action, List<InputValue> values, Responder api) {
        return new Run(this, tool, action, values, api).result();
    }

    /** Stands in for the API, at the address that the plan names. */
    public ExampleApi exampleApi(Action action, Map<String, String> environment) {
        return new ExampleApi(
                action instanceof Recipe recipe ? recipe.spec().example() : null,
                schemas,
                operation -> requests.plannedBase(operation, environment));
    }
}
