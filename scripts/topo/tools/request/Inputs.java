package topo.tools.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
    /** How RFC 6570, AWS, Google and the web frameworks mark a variable that takes several segments. */
    private static final Pattern SEGMENTS =
            Pattern.compile("[+*].*|[\\w-]+([+*]|\\.\\.\\.|:path|:\\s*\\.[+*]|=.*(/|\\*\\*).*)");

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
            } else if (transport) {
                fixed(parameter, operation).ifPresent(inputs::add);
            }
        }
        Body body = operation.body();
        if (body != null) {
            inputs.addAll(bodyInputs(body));
            inputs.addAll(fileNames(body));
        }
        return inputs;
    }

    /** The path says which there are, whatever is declared. */
    private List<Input> pathVariables(Operation operation) {
        Map<String, Input> variables = new LinkedHashMap<>();
        Matcher variable = VARIABLE.matcher(operation.isHttp() ? operation.path() : "");
        while (variable.find()) {
            String name = variable.group(1);
            Parameter declared = operation.parameters().stream()
                    .filter(parameter -> parameter.in().equals("path"))
                    .filter(parameter ->
                            parameter.name().equals(name) || parameter.name().equals(Input.bare(name)))
                    .findFirst()
                    .orElseGet(() -> Parameter.undeclared(name, "path"));
            variables.putIfAbsent(
                    name, input(name, SEGMENTS.matcher(name).matches() ? declared.withSlashes(true) : declared));
        }
        // Those that the path has only as the source wrote it are accounted for, and never sent.
        VARIABLE.matcher(operation.isHttp() ? operation.ref() : "")
                .results()
                .map(written -> written.group(1))
                .forEach(name ->
                        variables.putIfAbsent(name, new Input("path", name, Need.NEVER, "", List.of(text), null)));
        return List.copyOf(variables.values());
    }

    /** A required {@code Accept} or {@code Content-Type} with one value often carries the API's version. */
    private Optional<Input> fixed(Parameter header, Operation operation) {
        Body body = operation.body();
        return operation
                .fixedHeader(header.name(), schemas)
                .filter(value -> header.name().equalsIgnoreCase("accept")
                        || (header.name().equalsIgnoreCase("content-type")
                                && (body == null || (Body.isJson(value) && Body.isJson(body.mediaType())))))
                .map(value -> Json.object().put("const", value))
                .map(only -> new Input("header", header.name(), Need.ALWAYS, "", List.of(only), header));
    }

    /** A name for each file of a multipart body, or a list of names for a list of files. */
    private List<Input> fileNames(Body body) {
        if (!Body.isMultipart(body.mediaType())) {
            return List.of();
        }
        Map<String, List<JsonNode>> fields = schemas.shape(body.schema()).isBinary()
                ? Map.of(Input.FILE, List.of(body.schema()))
                : writer.alternatives(body.schema()).fields();
        List<Input> names = new ArrayList<>();
        fields.forEach((name, choices) -> {
            JsonNode schema = body.field(name, choices.get(0), schemas);
            if (schemas.element(schema).isFile()) {
                boolean many = schemas.shape(schema).isArray();
                JsonNode type = many ? Json.object().put("type", "array").set("items", text) : text;
                String about = many ? "The files' names, in order." : "The file's name, with its extension.";
                names.add(new Input(Input.FILE_NAME, name, Need.NEVER, about, List.of(type), null));
            }
        });
        return names;
    }

    private Input input(String name, Parameter parameter) {
        boolean untyped = !parameter.schema().isObject() && !parameter.in().matches("argument|option");
        JsonNode schema = untyped ? text : parameter.schema();
        if (parameter.example().isTextual()
                && !schemas.shape(schema).keyword("format").isMissingNode()) {
            // An example says how strictly the format is meant.
            schema = Schemas.with(schema, "example", parameter.example());
        }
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
            List<JsonNode> types = choices.stream()
                    .map(choice -> body.field(name, choice, schemas))
                    .toList();
            inputs.add(new Input(Input.BODY, name, need, description, types, null));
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
