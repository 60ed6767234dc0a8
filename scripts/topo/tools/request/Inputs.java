package topo.tools.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.request.Input.Need;
import topo.tools.schema.Alternatives;
import topo.tools.schema.SchemaWriter;
import topo.tools.schema.ValueRules;

/** Lists an operation's inputs: path variables in their order, the other parameters, then the body. */
public final class Inputs {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]++)}");
    /** The HTTP client sets these. */
    private static final Set<String> TRANSPORT = Set.of("accept", "content-type", "content-length", "host");

    private final Schemas schemas;
    private final SchemaWriter writer;
    private final JsonNode text = Json.object().put("type", "string");
    private final JsonNode bytes = Json.object().put("type", "string").put("format", "binary");

    public Inputs(Schemas schemas, SchemaWriter writer) {
        this.schemas = schemas;
        this.writer = writer;
    }

    public List<Input> of(Operation operation) {
        List<Input> inputs = new ArrayList<>(pathVariables(operation));
        for (Parameter parameter : operation.parameters()) {
            boolean transport = parameter.in().equals("header")
                    && TRANSPORT.contains(parameter.name().toLowerCase(Locale.ROOT));
            if (!parameter.in().equals("path") && !transport) {
                inputs.add(input(parameter.name(), parameter));
            }
        }
        Body body = operation.body();
        if (body != null) {
            inputs.addAll(bodyInputs(body));
        }
        return inputs;
    }

    /** The path says which there are, whatever is declared. */
    private List<Input> pathVariables(Operation operation) {
        Map<String, Input> variables = new LinkedHashMap<>();
        Matcher variable = VARIABLE.matcher(operation.isHttp() ? operation.path() : "");
        while (variable.find()) {
            String name = variable.group(1);
            String bare = name.replaceAll("^[+*]|[+*]$", "");
            Parameter declared = operation.parameters().stream()
                    .filter(parameter -> parameter.in().equals("path"))
                    .filter(parameter ->
                            parameter.name().equals(name) || parameter.name().equals(bare))
                    .findFirst()
                    .orElseGet(() -> new Parameter(
                            name, "path", true, "", text, "simple", false, false, "", false, Json.NODES.missingNode()));
            variables.putIfAbsent(name, input(name, declared));
        }
        return List.copyOf(variables.values());
    }

    private Input input(String name, Parameter parameter) {
        boolean untyped = !parameter.schema().isObject() && !parameter.in().matches("argument|option");
        JsonNode schema = untyped ? text : parameter.schema();
        String description =
                parameter.description().isBlank() ? schemas.shape(schema).description() : parameter.description();
        return new Input(
                parameter.in(),
                name,
                parameter.required() ? Need.ALWAYS : Need.NEVER,
                description,
                List.of(schema),
                parameter);
    }

    /** A record of few fields is taken apart; any other body is one argument, so that nothing valid is refused. */
    private List<Input> bodyInputs(Body body) {
        Shape shape = schemas.shape(body.schema());
        Alternatives flat = writer.alternatives(body.schema());
        if (!flat.isRecord() || flat.fields().size() > ValueRules.MOST_LISTED) {
            String description = body.description().isBlank() ? shape.description() : body.description();
            boolean takesNothing =
                    flat.hasObject() && flat.others().isEmpty() && flat.fields().isEmpty() && !shape.isOpen();
            Need need = body.required() && !takesNothing ? Need.ALWAYS : Need.NEVER;
            return List.of(new Input(Input.BODY, null, need, description, List.of(whole(body, flat)), null));
        }
        List<Input> inputs = new ArrayList<>();
        flat.fields().forEach((name, choices) -> {
            Need need = !flat.required().contains(name) ? Need.NEVER : body.required() ? Need.ALWAYS : Need.WITH_BODY;
            String description = choices.stream()
                    .map(choice -> schemas.shape(choice).description())
                    .filter(words -> !words.isBlank())
                    .findFirst()
                    .orElse("");
            inputs.add(new Input(Input.BODY, name, need, description, choices, null));
        });
        return inputs;
    }

    /** A body that is neither JSON nor a form, and has no fields, is its text or its bytes. */
    private JsonNode whole(Body body, Alternatives flat) {
        String type = body.mediaType();
        boolean structured = Body.isJson(type) || Body.isForm(type) || Body.isMultipart(type) || type.contains("*/*");
        if (structured
                || !flat.fields().isEmpty()
                || schemas.shape(body.schema()).isArray()) {
            return body.schema();
        }
        return Body.isText(type) ? text : bytes;
    }
}
