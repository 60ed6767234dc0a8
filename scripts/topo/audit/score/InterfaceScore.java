package topo.audit.score;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.audit.score.CodeSignals.Sign;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.Feature.Kind;
import topo.code.model.JsonSchemas;

/** Marks what a candidate takes and what it gives. The worst thing seen decides. */
final class InterfaceScore {
    private static final int LISTED = 4;
    private static final Pattern CREDENTIAL = Pattern.compile("(?:.*_)?(?:password|passwd|passphrase|client_secret"
            + "|(?:access|refresh|auth|api)_token|api_key|private_key)|pass|pwd");

    private final CallContract call;
    private final Feature feature;
    private final List<ToolArgument> inputs;
    private final CodeSignals signals;

    InterfaceScore(CallContract call, CodeSignals signals) {
        this.call = call;
        this.feature = call.feature();
        this.inputs = call.inputs();
        this.signals = signals;
    }

    Mark input() {
        return unusable().or(this::unclear).orElseGet(this::declared);
    }

    /** JSON has no dates, so a tool that takes one has to say how it is written, and a function needs it parsed. */
    Optional<Mark> dates() {
        return names(input -> input.isTime() && feature.is(Kind.FUNCTION))
                .map(names -> new Mark(4, names + " must be parsed from ISO 8601 text"))
                .or(() -> names(ToolArgument::lacksDateFormat)
                        .map(names -> new Mark(4, "the format of " + names + " is not stated")));
    }

    Mark output() {
        JsonNode schema = call.result();
        String type = feature.returnType().isEmpty() ? "a declared shape" : Prose.oneLine(feature.returnType());
        if (feature.is(Kind.COMMAND)) {
            return inputs.stream().anyMatch(input -> input.name().matches("json|format|output_format"))
                    ? new Mark(4, "prints text, with an option for its format")
                    : new Mark(3, "prints text", "Add an option that prints JSON.");
        }
        Optional<String> yields = signals.of(Sign.YIELDS);
        if (yields.isPresent()) {
            return new Mark(3, "yields its results one by one (" + yields.get() + ")", "Return a bounded list.");
        }
        if (schema.has(JsonSchemas.OPAQUE) || schema.path("format").asText().equals("binary")) {
            String what = schema.path(JsonSchemas.OPAQUE).asText("binary data");
            return new Mark(
                    2, "returns " + what + ", which JSON cannot carry", "Return plain data in place of " + what + ".");
        }
        if (Stream.of("type", "anyOf", "enum").noneMatch(schema::has)) {
            boolean said = schema.has("description")
                    || !feature.handler().doc().returns().text().isEmpty();
            return new Mark(
                    said ? 3 : 2,
                    said ? "only its docs say what it returns" : "the shape of its result is not declared",
                    "Declare what it returns.");
        }
        if (schema.path("type").asText().equals("null")) {
            return new Mark(3, "returns nothing", "Return what was done.");
        }
        if (schema.path("type").asText().equals("object")
                && !schema.has("properties")
                && !schema.has("additionalProperties")) {
            return new Mark(
                    3,
                    "returns " + schema.path("title").asText("an object") + ", whose fields are not known",
                    "Declare the fields of its result.");
        }
        if (schema.has("anyOf")) {
            return new Mark(4, "returns one of several shapes");
        }
        return feature.is(Kind.FUNCTION) && feature.returnType().isEmpty()
                ? new Mark(4, "returns " + schema.path("type").asText("data") + ", as inferred")
                : new Mark(5, "returns " + schema.path("title").asText(type));
    }

    private Optional<Mark> unusable() {
        return names(input -> input.required() && input.isOpaque() && feature.is(Kind.FUNCTION))
                .map(names -> new Mark(
                        1,
                        "needs " + names + ", which JSON cannot carry",
                        "Take plain data in place of " + names + "."))
                .or(() -> signals.of(Sign.PROMPTS)
                        .filter(code -> !feature.is(Kind.ROUTE))
                        .map(code ->
                                new Mark(2, "asks at a terminal (" + code + ")", "Take the answer as an argument.")))
                .or(() -> names(InterfaceScore::needsCredential)
                        .map(names -> new Mark(
                                2,
                                "takes a credential in " + names,
                                "Read the credential from the server's configuration, so that it never"
                                        + " passes through the model.")));
    }

    private Optional<Mark> unclear() {
        boolean documented = !call.description().isEmpty();
        return names(input -> input.required() && input.sourceName().isEmpty() && input.isShapeless())
                .map(names -> new Mark(
                        2, "the fields of its body are not declared", "Declare the body with a type or a schema."))
                .or(() -> names(input -> input.isUntyped()
                                && input.required()
                                && input.description().isEmpty()
                                && !input.in().equals("body"))
                        .map(names -> new Mark(
                                documented ? 3 : 2,
                                "neither type nor description for " + names,
                                "Declare and describe " + names + ".")))
                .or(() -> names(input -> input.isUntyped() || (input.required() && input.isOpaque()))
                        .map(names -> new Mark(3, "no type for " + names, "Declare the type of " + names + ".")))
                .or(() -> names(input -> input.required() && input.isShapeless())
                        .map(names -> new Mark(
                                3,
                                "the fields of " + names + " are not known",
                                "Take the fields of " + names + " as plain inputs.")))
                .or(() -> names(input -> input.inferred() && input.required())
                        .map(names -> new Mark(
                                3, "the type of " + names + " is only inferred", "Declare the type of " + names + ".")))
                .or(() -> names(input -> input.required() && input.isBinary())
                        .map(names -> new Mark(3, "needs the bytes of " + names, "Take a path or a URL.")));
    }

    private Mark declared() {
        Optional<String> inferred = names(ToolArgument::inferred);
        String typed = inputs.isEmpty()
                ? "no inputs"
                : Prose.count(inputs.size(), "typed input")
                        + inferred.map(names -> " (inferred for " + names + ")").orElse("");
        if (call.description().isEmpty()) {
            // A route's method and path tell much of what a function needs docs for.
            return new Mark(
                    feature.is(Kind.ROUTE) ? 4 : 3, typed + ", but no docs", "Say in a doc comment what it does.");
        }
        return inferred.isEmpty()
                        && names(input -> input.description().isEmpty()).isEmpty()
                ? new Mark(5, typed + (inputs.isEmpty() ? "" : ", each described") + "; documented")
                : new Mark(4, typed + "; documented");
    }

    private static boolean needsCredential(ToolArgument input) {
        return input.required()
                && Stream.concat(
                                Stream.of(input.name()),
                                Json.texts(input.schema().path("required")).stream())
                        .anyMatch(
                                field -> CREDENTIAL.matcher(Names.snake(field)).matches());
    }

    private Optional<String> names(Predicate<ToolArgument> test) {
        List<String> names =
                inputs.stream().filter(test).map(ToolArgument::name).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Prose.some(names, LISTED));
    }
}
