package topo.code.python.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.schema.Annotation;
import topo.code.python.schema.Constraints;
import topo.code.python.schema.ModelField;
import topo.code.python.schema.PySchemas;

/** What a FastAPI endpoint takes and gives, from its signature and those of its dependencies. */
final class FastApiInputs {
    private static final Set<String> DEPENDENCIES = Set.of("Depends", "Security");
    private static final Set<String> MARKERS = Set.of("Query", "Path", "Header", "Cookie", "Body", "Form", "File");
    private static final Pattern INJECTED = Pattern.compile(
            "(.*\\.)?(Request|\\w*Response|BackgroundTasks|WebSocket|HTTPConnection|SecurityScopes|FromDishka)");
    private static final Pattern SCHEME = Pattern.compile("fastapi\\.security\\.(?!.*Form).*");

    /** What has been found for one endpoint. */
    private static final class Inputs {
        final List<CodeParameter> parameters = new ArrayList<>();
        final List<String> auth = new ArrayList<>();
        final Set<PyValue> seen = new HashSet<>();
        final ObjectNode body = JsonSchemas.object();
        boolean embedded;
        String mediaType = Handler.JSON;

        /** Notes a part of the body: a Body, a Form or a File. */
        void sendAs(String kind, boolean isModel, boolean embed) {
            boolean form = !kind.equals("Body");
            embedded |= embed || (form && !isModel);
            if (form && !mediaType.equals(Handler.MULTIPART)) {
                mediaType = kind.equals("File") ? Handler.MULTIPART : Handler.FORM;
            }
        }
    }

    private record Input(String name, Annotation annotation, PyValue assigned, String written) {}

    private final PyProgram program;
    private final PySchemas types;
    private final PySchemas replies;
    private final Map<PyFunction, List<Input>> inputs = new HashMap<>();

    FastApiInputs(PyProgram program, PySchemas types) {
        this.program = program;
        this.types = types;
        this.replies = PySchemas.ofReplies(program);
    }

    /** Takes the route's arguments, and the dependencies of the routers above it. */
    Handler handler(PyFunction function, PyArguments route, List<PyValue> shared) {
        Inputs all = new Inputs();
        inputs(function).forEach(input -> take(input, all));
        route.get("dependencies").items().forEach(each -> depend(each, PyValue.ABSENT, all));
        if (function.scope().context() instanceof PyClass controller) {
            for (PyClass.Field field : controller.fields()) {
                Annotation annotation =
                        Annotation.of(program, field.annotation(), field.owner().body());
                annotation
                        .marker(field.value(), DEPENDENCIES)
                        .ifPresent(marker -> depend(marker, annotation.type(), all));
            }
        }
        shared.forEach(each -> depend(each, PyValue.ABSENT, all));
        if (route.get("response_model")
                .or(program.value(function.node().field("return_type"), function.scope()))
                .comesFrom(PySchemas.PAGE)) {
            Stream.of("page", "size")
                    .forEach(name ->
                            all.parameters.add(CodeParameter.of(name, In.QUERY).inferredAs(JsonSchemas.integer())));
        }
        JsonNode fields = all.body.path("properties");
        JsonNode body = fields.isEmpty()
                ? JsonSchemas.any()
                : fields.size() > 1 || all.embedded
                        ? all.body
                        : fields.elements().next();
        String text = Stream.of(
                        route.get("summary").text().map(Prose::stopped),
                        route.get("description")
                                .text()
                                .or(() -> Optional.of(function.doc().text())))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("\n\n"));
        return Handler.of(function.fullName(), function.node())
                .withDoc(function.doc().withText(text.stripIndent()))
                .withParameters(all.parameters)
                .withBody(!fields.isEmpty() && body.isEmpty() ? JsonSchemas.object() : body, all.mediaType)
                .withResponse(response(function, route))
                .withAuth(all.auth)
                .withAuth(Views.auth(function.decorators()));
    }

    /** The auth hints among a list of dependencies. */
    List<String> auth(PyValue dependencies) {
        Inputs all = new Inputs();
        dependencies.items().forEach(each -> depend(each, PyValue.ABSENT, all));
        return all.auth.stream().distinct().toList();
    }

    private JsonNode response(PyFunction function, PyArguments route) {
        return Stream.of(
                        route.get("response_model"),
                        program.value(function.node().field("return_type"), function.scope()))
                .filter(PyValue::given)
                .map(model -> replies.of(model, function.scope()))
                .filter(schema -> !schema.isEmpty() && !schema.has(JsonSchemas.OPAQUE))
                .findFirst()
                .orElseGet(JsonSchemas::any);
    }

    private List<Input> inputs(PyFunction function) {
        return inputs.computeIfAbsent(
                function,
                key -> function.inputs().stream()
                        .map(each -> new Input(
                                each.name(),
                                Annotation.of(program, each.annotation(), function.scope()),
                                program.value(each.fallback(), function.scope()),
                                each.annotation().text()))
                        .toList());
    }

    private void take(Input input, Inputs all) {
        Annotation annotation = input.annotation();
        Optional<PyCall> dependency = annotation.marker(input.assigned(), DEPENDENCIES);
        if (dependency.isPresent()) {
            depend(dependency.get(), annotation.type(), all);
            return;
        }
        Optional<PyCall> marker = annotation.marker(input.assigned(), MARKERS);
        PyArguments options = marker.map(PyCall::arguments).orElse(PyArguments.of());
        ObjectNode schema = Constraints.apply(types.of(annotation), options);
        // An unmarked library type or default is most likely a dependency that is declared elsewhere.
        boolean injected = marker.isEmpty() && (schema.has(JsonSchemas.OPAQUE) || input.assigned() instanceof PyCall);
        if (injected
                || annotation.type().comesFrom(INJECTED)
                || options.get("include_in_schema").isFalse()) {
            all.auth.addAll(injected ? AuthNames.hints(List.of(input.written())) : List.of());
            return;
        }
        String kind = marker.map(PyCall::name).orElseGet(() -> kind(schema));
        PyValue fallback = ModelField.fallback(input.assigned(), marker);
        String name = options.get("alias")
                .text()
                .orElse(kind.equals("Header") ? input.name().replace('_', '-') : input.name());
        boolean model = annotation.type() instanceof PyClass klass && PySchemas.isData(klass);
        if (kind.matches("Body|Form|File")) {
            all.sendAs(kind, model, options.get("embed").isTrue());
            JsonSchemas.property(
                    all.body,
                    name,
                    JsonSchemas.described(schema, Constraints.description(options)),
                    fallback.equals(PyValue.ABSENT));
        } else if (model) {
            all.parameters.addAll(CodeParameter.ofProperties(schema, In.valueOf(kind.toUpperCase(Locale.ROOT))));
        } else {
            JsonNode described = schema.remove("description");
            CodeParameter parameter = CodeParameter.of(name, In.valueOf(kind.toUpperCase(Locale.ROOT)))
                    .typed(input.written(), schema.has(JsonSchemas.OPAQUE) ? JsonSchemas.any() : schema)
                    .described(described == null ? Constraints.description(options) : described.asText())
                    .required(true);
            all.parameters.add(
                    fallback.equals(PyValue.ABSENT)
                            ? parameter
                            : parameter.withDefault(fallback.json().orElse(null)));
        }
    }

    /** Where FastAPI looks for an argument that has no marker. */
    private static String kind(JsonNode schema) {
        JsonNode first = schema.has("anyOf") ? schema.path("anyOf").path(0) : schema;
        if ((first.has("items") ? first.path("items") : first)
                .path("format")
                .asText()
                .equals("binary")) {
            return "File";
        }
        return first.path("type").asText().matches("object|array") ? "Body" : "Query";
    }

    private void depend(PyValue marker, PyValue annotated, Inputs all) {
        if (!(marker instanceof PyCall call) || !DEPENDENCIES.contains(call.name())) {
            return;
        }
        PyValue target = call.get(0, "dependency").or(annotated);
        if (!all.seen.add(target)) {
            return;
        }
        if (target.name().startsWith("OAuth2PasswordRequestForm")) {
            all.mediaType = Handler.FORM;
            Stream.of("username", "password")
                    .forEach(name -> JsonSchemas.property(all.body, name, JsonSchemas.string(), true));
            return;
        }
        int hints = all.auth.size();
        PyValue code = target instanceof PyClass klass
                ? klass.find("__init__")
                : target instanceof PyCall ? program.attribute(target, "__call__") : target;
        Views.function(code).ifPresent(function -> inputs(function).forEach(input -> take(input, all)));
        if (target instanceof PyClass klass && !code.given() && PySchemas.isData(klass)) {
            for (ModelField field : types.fields(klass)) {
                take(
                        new Input(
                                field.name(),
                                field.annotation(),
                                field.required() ? PyValue.ABSENT : field.fallback(),
                                ""),
                        all);
            }
        }
        // One hint for each dependency of the endpoint, under the name that the endpoint uses.
        String written = call.node().field("arguments").child(0).text();
        String name = written.matches("[\\w.]+") || target.name().isEmpty() ? written : target.name();
        if (all.auth.size() > hints
                || target.comesFrom(SCHEME)
                || call.name().equals("Security")
                || AuthNames.isHint(name)) {
            all.auth.subList(hints, all.auth.size()).clear();
            all.auth.add(name);
        }
    }
}
