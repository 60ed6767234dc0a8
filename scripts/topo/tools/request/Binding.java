package topo.tools.request;

import static topo.state.ArgumentSettings.first;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.base.Json;
import topo.state.ArgumentSettings;

/** Where the value of one input comes from. */
public sealed interface Binding {

    Input input();

    /**
     * The model gives it.
     *
     * @param key the name that it has without the designer's settings, by which they refer to it
     * @param description the designer's, else empty
     * @param fallback what the server sends when the model gives nothing, else a missing node
     */
    record Argument(Input input, String name, String key, String description, JsonNode fallback) implements Binding {
        public boolean isRequired() {
            return input.need() == Input.Need.ALWAYS && fallback.isMissingNode();
        }
    }

    /** It is always the same. A null means that it is never sent. */
    record Constant(Input input, String key, JsonNode value) implements Binding {}

    /** An environment variable holds it. It is left out when that is unset. */
    record Secret(Input input, String variable) implements Binding {}

    /** AWS Signature Version 4 works it out for each request. */
    record Signature(Input input) implements Binding {}

    /** Binds an operation's inputs. Of the levels of settings, the first one wins. */
    static List<Binding> all(
            List<Input> inputs,
            List<Map<String, ArgumentSettings>> settings,
            Credentials credentials,
            Schemas schemas) {
        List<Binding> hidden = new ArrayList<>();
        List<Input> open = new ArrayList<>();
        for (Input input : inputs) {
            if (!credentials.isSchemeHeader(input)) {
                Optional<Binding> binding = Credentials.isSignature(input)
                        ? Optional.of(new Signature(input))
                        : credentials.variableFor(input).map(variable -> new Secret(input, variable));
                binding.ifPresentOrElse(hidden::add, () -> open.add(input));
            }
        }
        List<String> keys =
                ArgumentNames.of(open, open.stream().map(Input::label).toList());
        List<String> wishes = keys.stream()
                .map(key -> first(settings, key, ArgumentSettings::name).orElse(key))
                .toList();
        List<String> names = wishes.equals(keys) ? keys : ArgumentNames.of(open, wishes);
        List<Binding> bindings = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            String key = keys.get(i);
            JsonNode value = first(settings, key, ArgumentSettings::value).orElse(Json.NODES.missingNode());
            boolean named = settings.stream().anyMatch(arguments -> arguments.containsKey(key));
            if (first(settings, named ? key : ArgumentSettings.OTHERS, ArgumentSettings::omit)
                            .orElse(false)
                    && open.get(i).need() != Input.Need.ALWAYS) {
                value = Json.NODES.nullNode();
            }
            value = value.isMissingNode() ? onlyValue(open.get(i), schemas) : value;
            Input input = open.get(i)
                    .tuned(
                            first(settings, key, ArgumentSettings::required).orElse(false),
                            first(settings, key, ArgumentSettings::schema).orElse(Json.NODES.missingNode()));
            String description =
                    first(settings, key, ArgumentSettings::description).orElse("");
            bindings.add(
                    value.isMissingNode()
                            ? new Argument(
                                    input,
                                    names.get(i),
                                    key,
                                    description,
                                    first(settings, key, ArgumentSettings::fallback)
                                            .orElse(Json.NODES.missingNode()))
                            : new Constant(open.get(i), key, value));
        }
        bindings.addAll(hidden);
        return bindings;
    }

    /** An entry of {@code arguments} in the bindings file. */
    default ObjectNode toJson() {
        Input input = input();
        ObjectNode json = Json.object()
                .put("argument", this instanceof Argument argument ? argument.name() : null)
                .put("in", input.in())
                .put("name", input.name());
        if (this instanceof Argument argument && !argument.fallback().isMissingNode()) {
            json.set("default", argument.fallback());
        } else if (this instanceof Constant constant) {
            json.set("value", constant.value());
        } else if (this instanceof Secret secret) {
            json.put("value", "${" + secret.variable() + "}").put("env", secret.variable());
        } else if (this instanceof Signature) {
            json.putNull("value").put("computed", "aws-sigv4");
        }
        if (input.need() == Input.Need.WITH_BODY) {
            json.put("required_with_body", true);
        }
        Parameter parameter = input.parameter();
        if (parameter != null && !parameter.mediaType().isEmpty()) {
            json.put("media_type", parameter.mediaType());
        } else if (parameter != null && !List.of("argument", "option").contains(parameter.in())) {
            json.put("style", parameter.style()).put("explode", parameter.explode());
        }
        return parameter != null && parameter.allowReserved() ? json.put("allow_reserved", true) : json;
    }

    /** A required parameter with one allowed value is no choice for a model to make. */
    private static JsonNode onlyValue(Input input, Schemas schemas) {
        JsonNode values = schemas.shape(input.schema()).keyword("enum");
        boolean fixed = input.parameter() != null && input.need() == Input.Need.ALWAYS && values.size() == 1;
        return fixed && values.hasNonNull(0) ? values.get(0) : Json.NODES.missingNode();
    }
}
