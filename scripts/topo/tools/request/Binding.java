package topo.tools.request;

import static topo.state.ArgumentSettings.first;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.api.Conversions;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.state.ArgumentSettings;
import topo.tools.schema.ValueRules;

/** Where the value of one input comes from. */
public sealed interface Binding {

    Input input();

    /** The name by which settings and expressions know it; empty for a credential. */
    default String key() {
        return "";
    }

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
            CredentialInputs credentials,
            Schemas schemas) {
        List<Binding> hidden = new ArrayList<>();
        List<Input> open = new ArrayList<>();
        for (Input input : inputs) {
            if (input.in().equals("path") && input.parameter() == null) {
                hidden.add(new Constant(input, "", Json.NODES.nullNode()));
            } else if (!credentials.isSchemeHeader(input)) {
                credentials
                        .binding(input, first(settings, input.label(), ArgumentSettings::credential))
                        .ifPresentOrElse(hidden::add, () -> open.add(input));
            }
        }
        List<String> keys =
                ArgumentNames.of(open, open.stream().map(Input::wish).toList());
        List<String> wishes = keys.stream()
                .map(key -> first(settings, key, ArgumentSettings::name).orElse(key))
                .toList();
        List<String> names = wishes.equals(keys) ? keys : ArgumentNames.of(open, wishes);
        List<Binding> bindings = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            bindings.add(of(open.get(i), names.get(i), keys.get(i), settings, schemas));
        }
        bindings.addAll(hidden);
        return bindings;
    }

    private static Binding of(
            Input plain, String name, String key, List<Map<String, ArgumentSettings>> settings, Schemas schemas) {
        JsonNode none = Json.NODES.missingNode();
        boolean named = settings.stream().anyMatch(arguments -> arguments.containsKey(key));
        boolean omitted = plain.need() != Input.Need.ALWAYS
                && first(settings, named ? key : ArgumentSettings.OTHERS, ArgumentSettings::omit)
                        .orElse(false);
        JsonNode value = omitted
                ? Json.NODES.nullNode()
                : first(settings, key, ArgumentSettings::value)
                        .map(set -> typed(set, plain, schemas))
                        .orElseGet(() -> onlyValue(plain, schemas));
        Optional<Boolean> slashes = first(settings, key, ArgumentSettings::keepSlashes);
        if (!value.isMissingNode()) {
            return new Constant(plain.tuned(false, none, slashes), key, value);
        }
        boolean required = first(settings, key, ArgumentSettings::required).orElse(false);
        Input input = plain.tuned(
                required, first(settings, key, ArgumentSettings::schema).orElse(none), slashes);
        return new Argument(
                input,
                name,
                key,
                first(settings, key, ArgumentSettings::description).orElse(""),
                first(settings, key, ArgumentSettings::fallback)
                        .map(set -> typed(set, input, schemas))
                        .orElseGet(() -> required ? none : statedDefault(input, schemas)));
    }

    /** A designer may write a number in quotes. */
    private static JsonNode typed(JsonNode value, Input input, Schemas schemas) {
        return Conversions.to(schemas.shape(input.schema()).types(), value);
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
        if (parameter != null && parameter.keepsSlashes()) {
            json.put("keep_slashes", true);
        }
        if (parameter != null && !parameter.encoding().isEmpty()) {
            json.set("encoding", parameter.encoding());
        }
        return parameter != null && parameter.allowReserved() ? json.put("allow_reserved", true) : json;
    }

    /** A required parameter with one allowed value is no choice for a model to make. */
    private static JsonNode onlyValue(Input input, Schemas schemas) {
        JsonNode values = schemas.shape(input.schema()).keyword("enum");
        boolean fixed = input.parameter() != null && input.need() == Input.Need.ALWAYS && values.size() == 1;
        return fixed && values.hasNonNull(0) ? values.get(0) : Json.NODES.missingNode();
    }

    /** A required parameter with a default, such as the API's version, need not be asked of a model. */
    private static JsonNode statedDefault(Input input, Schemas schemas) {
        Shape shape = schemas.shape(input.schema());
        JsonNode stated = shape.keyword("default");
        List<JsonNode> allowed = ValueRules.values(shape);
        boolean usable = input.need() == Input.Need.ALWAYS
                && List.of("header", "query", "cookie").contains(input.in())
                // A moment is an example, however it is marked.
                && !stated.asText("").matches("|[\\d-]{10}T.*")
                && (allowed.isEmpty() ? ValueRules.fits(stated, shape.types()) : allowed.contains(stated));
        return usable ? stated : Json.NODES.missingNode();
    }
}
