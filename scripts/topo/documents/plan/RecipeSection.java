package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.runtime.steps.ExampleApi.RoundTrip;
import topo.runtime.steps.ExampleRun;
import topo.tools.Recipe;
import topo.tools.RecipeStep;
import topo.tools.RecipeStep.Compute;
import topo.tools.RecipeStep.Send;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/** One recipe: its arguments, its numbered steps, its result and its worked example. */
final class RecipeSection {
    private RecipeSection() {}

    static View of(Recipe recipe, @Nullable ExampleRun example, ArgumentTables tables, FieldRows table) {
        List<String> fixed = new ArrayList<>();
        for (Binding binding : recipe.bindings()) {
            if (binding instanceof Binding.Constant constant
                    && !constant.value().isNull()) {
                fixed.add(
                        Markdown.code("$in." + constant.key()) + " is always " + Verbatim.json(constant.value()) + ".");
            }
        }
        List<View> steps = new ArrayList<>();
        for (RecipeStep step : recipe.steps()) {
            String number = (steps.size() + 1) + ". ";
            steps.add(step(step).with("number", number).with("indent", " ".repeat(number.length())));
        }
        return tables.of(recipe.arguments(), table, RecipeSection::variable)
                .text("about", recipe.advice())
                .list("facts", fixed)
                .list("steps", steps)
                .with(
                        "result",
                        recipe.result().isEmpty() ? "the last step's output" : Verbatim.expression(recipe.result()))
                .list("worked", example == null ? List.of() : worked(example));
    }

    private static String variable(Argument argument) {
        return argument.key().equals(argument.name()) ? "`$in`" : Markdown.cellCode("$in." + argument.key());
    }

    private static View step(RecipeStep step) {
        List<String> details = new ArrayList<>();
        if (!step.when().isEmpty()) {
            details.add("When: " + Verbatim.expression(step.when()));
        }
        String does =
                step instanceof Compute compute ? Verbatim.expression(compute.value()) : sent((Send) step, details);
        return new View().code("id", "$" + step.id()).with("does", does).list("details", details);
    }

    private static String sent(Send step, List<String> details) {
        if (!step.each().isEmpty()) {
            details.add("Each `$item` of: " + Verbatim.expression(step.each()));
        }
        step.with().forEach((key, jq) -> details.add(Markdown.code(key) + " = " + Verbatim.expression(jq)));
        if (!step.until().isEmpty()) {
            details.add("Until: " + Verbatim.expression(step.until()));
        }
        return ProseCache.joined(
                Markdown.code(step.call().operation().ref()) + ".",
                step.pass().isEmpty() ? "" : "Pass " + ProseCache.codes(step.pass()) + ".",
                step.pages() == 0 ? "" : "Pages: up to " + step.pages() + ".",
                step.allow().isEmpty()
                        ? ""
                        : "Allow "
                                + String.join(
                                        ", ",
                                        step.allow().stream()
                                                .map(String::valueOf)
                                                .toList()) + ".");
    }

    private static List<String> worked(ExampleRun example) {
        List<String> lines = new ArrayList<>(List.of("Call: " + Verbatim.json(example.call())));
        for (RoundTrip trip : example.trips()) {
            JsonNode request = trip.outgoing().shown();
            String sent = request.has("url")
                    ? ProseCache.joined(
                            Markdown.code(request.path("method").asText() + " "
                                    + request.path("url").asText()),
                            request.has("body") ? Verbatim.json(request.get("body")) : "")
                    : Verbatim.json(request);
            List<String> headers = trip.headers().entrySet().stream()
                    .filter(header -> !header.equals(Map.entry("Content-Type", "application/json")))
                    .map(header -> header.getKey() + ": " + header.getValue())
                    .toList();
            lines.add(ProseCache.joined(
                    sent + " gets " + trip.status(),
                    ProseCache.codes(headers),
                    trip.body().isMissingNode() ? "" : Verbatim.json(trip.body())));
        }
        String text = example.result().text();
        lines.add(
                example.result().isError()
                        ? "It fails with: " + Markdown.text(text)
                        : "It returns " + Verbatim.json(Json.parse(text, "the result")));
        return lines;
    }
}
