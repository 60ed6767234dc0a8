package topo.code.javascript.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.text.Prose;
import topo.code.javascript.schema.Decorators;
import topo.code.javascript.schema.JsSchemas;
import topo.code.javascript.schema.ObjectSchemas;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.AuthNames;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** Describes a method of a controller, of NestJS or one like it, from its types and decorators. */
final class NestHandlers {
    private static final Map<String, CodeParameter.In> PLACES = Map.ofEntries(
            Map.entry("Param", CodeParameter.In.PATH),
            Map.entry("Path", CodeParameter.In.PATH),
            Map.entry("ApiParam", CodeParameter.In.PATH),
            Map.entry("Query", CodeParameter.In.QUERY),
            Map.entry("Queries", CodeParameter.In.QUERY),
            Map.entry("QueryParam", CodeParameter.In.QUERY),
            Map.entry("QueryParams", CodeParameter.In.QUERY),
            Map.entry("ApiQuery", CodeParameter.In.QUERY),
            Map.entry("Headers", CodeParameter.In.HEADER),
            Map.entry("Header", CodeParameter.In.HEADER),
            Map.entry("HeaderParam", CodeParameter.In.HEADER),
            Map.entry("ApiHeader", CodeParameter.In.HEADER));
    private static final Pattern OPEN_TO_ALL = Pattern.compile(
            "(?i)(?:is)?public\\w*|(?:skip|no|without)\\w*auth\\w*|allow(?:anon|unauth)\\w*|unprotected");

    private final JsSchemas shapes;

    NestHandlers(JsSchemas shapes) {
        this.shapes = shapes;
    }

    Handler of(ProjectClass controller, Closure method, List<String> globalGuards) {
        Node node = method.node();
        JsScope scope = method.scope();
        Decorators.Applied decorators = shapes.decorators().of(node, scope);
        RouteInputs inputs = new RouteInputs();
        Map<String, JsValue> documented = new HashMap<>();
        decorators
                .named("ApiParam", "ApiQuery", "ApiHeader")
                .forEach(term -> documented.put(JsString.name(term.argument(0).get("name")), term.argument(0)));
        for (JsSyntax.Formal formal : JsSyntax.formals(node)) {
            for (Symbolic source : shapes.decorators().of(formal.node(), scope).terms()) {
                parameter(source, formal, method, documented, inputs);
            }
        }
        ObjectNode result = shapes.ofResult(node, scope);
        if (node.field("return_type").exists()
                && (result.has("properties") || result.path("items").has("properties"))) {
            inputs.declareResponse(result);
        }
        for (Symbolic term : decorators.terms()) {
            JsValue options = term.argument(0);
            if (term.name().startsWith("Api") && PLACES.containsKey(term.name())) {
                options.get("name")
                        .string()
                        .ifPresent(name -> inputs.declare(documented(
                                CodeParameter.of(name, PLACES.getOrDefault(term.name(), CodeParameter.In.QUERY))
                                        .typed("", shaped(options)),
                                options)));
            } else if (term.name().matches("Api(?:Ok|Created|Accepted)Response")
                    || (term.name().matches("ApiResponse|ZodResponse") && isSuccess(options.get("status")))) {
                inputs.declareResponse(shaped(options));
            } else if (term.name().equals("UseInterceptors")
                    && options instanceof Symbolic files
                    && files.name().matches("Files?Interceptor")) {
                files.argument(0).string().ifPresent(inputs::upload);
            }
        }
        inputs.declareResponse(result);
        Handler handler = inputs.into(
                Handler.of(controller.name() + "." + node.field("name").text(), node));
        if (handler.body().isEmpty()) {
            handler = handler.withBody(shaped(decorators.argument("ApiBody")));
        }
        JsValue operation = decorators.argument("ApiOperation");
        String prose = Stream.of("summary", "title", "description")
                .flatMap(key -> operation.get(key).string().stream())
                .map(text -> Prose.stopped(text.strip()))
                .collect(Collectors.joining("\n\n"));
        return handler.withDoc(RouteDocs.of(JsSyntax.doc(node)).withText(prose))
                .withAuth(auth(controller, decorators, globalGuards));
    }

    private void parameter(
            Symbolic source,
            JsSyntax.Formal formal,
            Closure method,
            Map<String, JsValue> documented,
            RouteInputs inputs) {
        CodeParameter.In in = PLACES.get(source.name());
        if (source.name().matches("Req|Request") && source.module().startsWith("@nestjs")) {
            new RequestUses(shapes, method.scope(), method.node(), inputs).read(formal.pattern());
        }
        if (in == null && !source.name().equals("Body")) {
            return;
        }
        ObjectNode schema = shapes.ofType(formal.type(), method.scope());
        // tsoa names a value after its parameter.
        boolean implied = source.module().contains("tsoa") && source.name().matches("Path|Query|Header");
        Optional<String> name =
                source.argument(0).string().or(() -> Optional.of(formal.name()).filter(any -> implied));
        if (in == null) {
            ObjectNode body = schema.isEmpty() ? JsonSchemas.object() : schema;
            inputs.declareBody(
                    name.map(field -> JsonSchemas.property(JsonSchemas.object(), field, schema, !formal.isOptional()))
                            .orElse(body));
        } else if (name.isEmpty()) {
            inputs.declare(in, schema);
            JsSyntax.parts(formal.pattern()).stream()
                    .filter(part -> !part.key().isEmpty())
                    .forEach(part -> inputs.use(CodeParameter.of(part.key(), in)));
        } else {
            CodeParameter parameter = CodeParameter.of(name.get(), in)
                    .typed(formal.type().text(), schema)
                    .required(in == CodeParameter.In.PATH || (formal.type().exists() && !formal.isOptional()));
            JsValue initial = shapes.flow().evaluate(formal.initial(), method.scope());
            for (JsValue given : source.arguments()) {
                if (given instanceof Symbolic pipe) {
                    parameter = piped(parameter, pipe);
                    initial = pipe.name().equals("DefaultValuePipe") ? pipe.argument(0) : initial;
                }
            }
            parameter = Data.json(initial).map(parameter::withDefault).orElse(parameter);
            inputs.declare(documented(parameter, documented.getOrDefault(name.get(), Scalar.NOTHING)));
        }
    }

    private static CodeParameter piped(CodeParameter parameter, Symbolic pipe) {
        CodeParameter given =
                pipe.argument(0).get("optional").equals(Scalar.of(true)) ? parameter.required(false) : parameter;
        return switch (pipe.name()) {
            case "ParseIntPipe" -> given.typed(parameter.type(), JsonSchemas.integer());
            case "ParseBoolPipe" -> given.typed(parameter.type(), JsonSchemas.bool());
            case "ParseUUIDPipe" -> given.typed(parameter.type(), JsonSchemas.string("uuid"));
            default -> given;
        };
    }

    private static CodeParameter documented(CodeParameter parameter, JsValue options) {
        CodeParameter described =
                options.get("description").string().map(parameter::described).orElse(parameter);
        return options.get("required") instanceof Scalar required
                        && !required.isNothing()
                        && parameter.in() != CodeParameter.In.PATH
                ? described.required(required.json().asBoolean())
                : described;
    }

    /** The schema that the options of a Swagger decorator give. */
    private ObjectNode shaped(JsValue options) {
        ObjectNode schema = ObjectSchemas.merged(List.of(
                ObjectSchemas.choices(options.get("enum")),
                shapes.ofValue(options.get("type")),
                shapes.ofValue(options.get("schema"))));
        return options.get("isArray").equals(Scalar.of(true)) ? JsonSchemas.array(schema) : schema;
    }

    private static boolean isSuccess(JsValue status) {
        return status.equals(Scalar.NOTHING)
                || (status instanceof Symbolic term ? term.name() : JsString.name(status))
                        .matches("2..|OK|CREATED|ACCEPTED");
    }

    private List<String> auth(ProjectClass controller, Decorators.Applied own, List<String> globalGuards) {
        List<String> hints = new ArrayList<>(globalGuards);
        List<Decorators.Applied> levels = Stream.concat(
                        controller.lineage().stream().map(shapes.decorators()::of), Stream.of(own))
                .toList();
        for (Decorators.Applied level : levels) {
            level.named("UseGuards")
                    .forEach(guards -> JsSyntax.arguments(guards.node()).forEach(guard -> hints.add(guard.text())));
            for (Node written : level.written()) {
                String name = (written.is("call_expression") ? written.field("function") : written).text();
                if (OPEN_TO_ALL.matcher(name).matches()) {
                    return List.of();
                }
                if ((AuthNames.isHint(name) && !name.endsWith("Response")) || name.endsWith("Security")) {
                    hints.add(written.text());
                }
            }
        }
        return hints.stream()
                .filter(hint -> !hint.matches("(?is).*(?:throttl|ratelimit).*"))
                .map(hint -> Prose.cut(Prose.oneLine(hint), 60))
                .toList();
    }
}
