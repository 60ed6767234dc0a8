package topo.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.tools.RecipeStep.Send;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/** One thing that a model can ask of a tool. Each is a list of steps, so that one runtime serves both kinds. */
public sealed interface Action permits Call, Recipe {
    /** Its value of {@code action}. A tool with one action does not use it. */
    String name();

    /** What it does, in a few words. */
    String summary();

    /** What the designer tells the model about it; else empty. */
    String advice();

    /** Where each of its inputs comes from. */
    List<Binding> bindings();

    List<RecipeStep> steps();

    /** The expression that makes its result; else empty. */
    String result();

    /** What the designer tells the model of a failure, by status. */
    Map<String, String> errors();

    Risk risk();

    /** The capabilities that its steps call, in order. */
    default List<Call> calls() {
        return sends().stream().map(Send::call).toList();
    }

    /** The steps that make requests. */
    default List<Send> sends() {
        return steps().stream()
                .filter(Send.class::isInstance)
                .map(Send.class::cast)
                .toList();
    }

    /** All the jq in it. */
    default List<String> expressions() {
        return Stream.concat(
                        steps().stream()
                                .flatMap(step -> step instanceof Send send
                                        ? Stream.concat(
                                                Stream.of(send.when(), send.each(), send.until()),
                                                send.with().values().stream())
                                        : Stream.of(step.when(), ((RecipeStep.Compute) step).value())),
                        Stream.of(result()))
                .filter(expression -> !expression.isEmpty())
                .toList();
    }

    default List<Argument> arguments() {
        List<Argument> arguments = new ArrayList<>();
        for (Binding binding : bindings()) {
            if (binding instanceof Argument argument) {
                arguments.add(argument);
            }
        }
        return arguments;
    }

    default List<String> required() {
        return arguments().stream()
                .filter(Argument::isRequired)
                .map(Argument::name)
                .toList();
    }
}
