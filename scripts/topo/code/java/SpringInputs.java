package topo.code.java;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.PartialText;
import topo.code.model.Strings;
import topo.code.syntax.SourceFile;

/** Where Spring takes the arguments of a controller's method from. */
final class SpringInputs {
    private static final Map<String, In> PLACES = Map.of(
            "PathVariable", In.PATH, "RequestParam", In.QUERY, "RequestHeader", In.HEADER, "CookieValue", In.COOKIE);

    private final JavaProgram program;
    private final JavaSchemas schemas;
    private final SpringSettings settings;

    SpringInputs(JavaProgram program, JavaSchemas schemas, SpringSettings settings) {
        this.program = program;
        this.schemas = schemas;
        this.settings = settings;
    }

    Handler read(Method method, Annotations.Annotation mapping) {
        HandlerBuilder inputs = new HandlerBuilder(method, schemas);
        String mediaType = HandlerBuilder.mediaType(mapping.values("consumes"));
        for (Method.Input input : method.inputs()) {
            Annotations.Annotation source = input.annotations()
                    .find("PathVariable", "RequestParam", "RequestHeader", "CookieValue", "RequestPart");
            String name = Strings.first(source.text("value", "name"), input.name());
            boolean required = !source.text("required").equals("false")
                    && source.values("defaultValue").isEmpty();
            if (source.name().equals("RequestPart") || input.type().text().contains("MultipartFile")) {
                inputs.formField(input, name, required, Handler.MULTIPART);
            } else if (source.node().exists()) {
                String fallback = settings.fill(
                                PartialText.of(source.text("defaultValue")),
                                method.owner().file())
                        .whole()
                        .orElse("");
                inputs.parameter(input, name, PLACES.getOrDefault(source.name(), In.QUERY), required, fallback);
            } else if (input.annotations().has("RequestBody")
                    || input.type().simpleName().matches("(Http|Request)Entity")) {
                inputs.body(body(input.type(), method.owner().file()), mediaType);
            } else if (!inputs.caller(input)
                    && !input.annotations().has("RequestAttribute", "SessionAttribute", "Value", "ApiIgnore")
                    && !input.annotations().find("Parameter").text("hidden").equals("true")) {
                unmarked(input, inputs);
            }
        }
        for (String condition : mapping.texts("params")) {
            String[] parts = condition.split("=", 2);
            if (parts[0].matches("[\\w.-]+")) {
                inputs.add(CodeParameter.of(parts[0], In.QUERY)
                        .typed(
                                "",
                                parts.length == 2 ? JsonSchemas.enumeration(List.of(parts[1])) : JsonSchemas.string())
                        .required(true));
            }
        }
        return inputs.handler();
    }

    private JsonNode body(JavaType type, SourceFile from) {
        String root = program.annotations(program.classes().resolve(type.name()))
                .find("JsonRootName")
                .text("value");
        return !root.isEmpty()
                        && settings.get("spring.jackson.deserialization.unwrap-root-value", from)
                                .equals("true")
                ? JsonSchemas.property(JsonSchemas.object(), root, schemas.of(type), true)
                : schemas.of(type);
    }

    /** A simple value is one query parameter, and a bean is one for each simple field. */
    private void unmarked(Method.Input input, HandlerBuilder inputs) {
        String type = input.type().simpleName();
        if (type.equals("Pageable") || type.equals("Sort")) {
            for (String name : type.equals("Sort") ? List.<String>of() : List.of("page", "size")) {
                inputs.add(CodeParameter.of(name, In.QUERY).typed("int", JsonSchemas.integer()));
            }
            inputs.add(CodeParameter.of("sort", In.QUERY).typed("String[]", JsonSchemas.array(JsonSchemas.string())));
        } else if (!type.matches("Locale|ZoneId")) {
            for (Method.Input each : isSimple(input) ? List.of(input) : schemas.fields(input.type())) {
                if (each.type().text().contains("MultipartFile")) {
                    inputs.formField(each, each.name(), JavaSchemas.isRequired(each.annotations()), Handler.MULTIPART);
                } else if (isSimple(each)) {
                    inputs.parameter(each, each.name(), In.QUERY, JavaSchemas.isRequired(each.annotations()), "");
                }
            }
        }
    }

    private boolean isSimple(Method.Input input) {
        JsonNode schema = schemas.of(input.type());
        return (schema.has("items") ? schema.path("items") : schema)
                .path("type")
                .asText()
                .matches("string|integer|number|boolean");
    }
}
