package topo.source.code.javascript.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.source.code.javascript.schema.Decorators;
import topo.source.code.javascript.schema.Fields;
import topo.source.code.javascript.schema.Shapes;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Data;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Auth;
import topo.source.code.model.Handler;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;
import topo.text.Prose;

/** Describes a method of a controller, of NestJS or one like it, from its types and decorators. */
final class NestHandlers {
    private static final Map<String, Parameter.In> PLACES = Map.ofEntries(
            Map.entry("Param", Parameter.In.PATH),
            Map.entry("Path", Parameter.In.PATH),
            Map.entry("ApiParam", Parameter.In.PATH),
            Map.entry("Query", Parameter.In.QUERY),
            Map.entry("Queries", Parameter.In.QUERY),
            Map.entry("QueryParam", Parameter.In.QUERY),
            Map.entry("QueryParams", Parameter.In.QUERY),
            Map.entry("ApiQuery", Parameter.In.QUERY),
            Map.entry("Headers", Parameter.In.HEADER),
            Map.entry("Header", Parameter.In.HEADER),
            Map.entry("HeaderParam", Parameter.In.HEADER),
            Map.entry("ApiHeader", Parameter.In.HEADER));
    private static final Pattern OPEN_TO_ALL = Pattern.compile(
            "(?i)(?:is)?public\\w*|(?:skip|no|without)\\w*auth\\w*|allow(?:anon|unauth)\\w*|unprotected");

    private final Shapes shapes;

    NestHandlers(Shapes shapes) {
        this.shapes = shapes;
    }

    Handler of(ProjectClass controller, Closure method, List<String> globalGuards) {
        Node node = method.node();
        Scope scope = method.scope();
        Decorators.Applied decorators = shapes.decorators().of(node, scope);
        Inputs inputs = new Inputs();
        Map<String, Value> documented = new HashMap<>();
        decorators
                .named("ApiParam", "ApiQuery", "ApiHeader")
                .forEach(term ->
                        documented.put(Text.of(term.argument(0).get("name")).text(), term.argument(0)));
        for (Syntax.Formal formal : Syntax.formals(node)) {
            for (Term source : shapes.decorators().of(formal.node(), scope).terms()) {
                parameter(source, formal, method, documented, inputs);
            }
        }
        ObjectNode result = shapes.ofResult(node, scope);
        if (node.field("return_type").exists()
                && (result.has("properties") || result.path("items").has("properties"))) {
            inputs.declareResponse(result);
        }
        for (Term term : decorators.terms()) {
            Value options = term.argument(0);
            if (term.name().startsWith("Api") && PLACES.containsKey(term.name())) {
                options.get("name")
                        .string()
                        .ifPresent(name -> inputs.declare(documented(
                                Parameter.of(name, PLACES.getOrDefault(term.name(), Parameter.In.QUERY))
                                        .typed("", shaped(options)),
                                options)));
            } else if (term.name().matches("Api(?:Ok|Created|Accepted)Response")
                    || (term.name().matches("ApiResponse|ZodResponse") && isSuccess(options.get("status")))) {
                inputs.declareResponse(shaped(options));
            } else if (term.name().equals("UseInterceptors")
                    && options instanceof Term files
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
        Value operation = decorators.argument("ApiOperation");
        String prose = Stream.of("summary", "title", "description")
                .flatMap(key -> operation.get(key).string().stream())
                .map(text -> Prose.stopped(text.strip()))
                .collect(Collectors.joining("\n\n"));
        return handler.withDoc(RouteDocs.of(Syntax.doc(node)).withText(prose))
                .withAuth(auth(controller, decorators, globalGuards));
    }

    private void parameter(
            Term source, Syntax.Formal formal, Closure method, Map<String, Value> documented, Inputs inputs) {
        Parameter.In in = PLACES.get(source.name());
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
            ObjectNode body = schema.isEmpty() ? Schemas.object() : schema;
            inputs.declareBody(
                    name.map(field -> Schemas.property(Schemas.object(), field, schema, !formal.isOptional()))
                            .orElse(body));
        } else if (name.isEmpty()) {
            inputs.declare(in, schema);
            Syntax.parts(formal.pattern()).stream()
                    .filter(part -> !part.key().isEmpty())
                    .forEach(part -> inputs.use(Parameter.of(part.key(), in)));
        } else {
            Parameter parameter = Parameter.of(name.get(), in)
                    .typed(formal.type().text(), schema)
                    .required(in == Parameter.In.PATH || (formal.type().exists() && !formal.isOptional()));
            Value initial = shapes.flow().evaluate(formal.initial(), method.scope());
            for (Value given : source.arguments()) {
                if (given instanceof Term pipe) {
                    parameter = piped(parameter, pipe);
                    initial = pipe.name().equals("DefaultValuePipe") ? pipe.argument(0) : initial;
                }
            }
            parameter = Data.json(initial).map(parameter::withDefault).orElse(parameter);
            inputs.declare(documented(parameter, documented.getOrDefault(name.get(), Scalar.NOTHING)));
        }
    }

    private static Parameter piped(Parameter parameter, Term pipe) {
        Parameter given =
                pipe.argument(0).get("optional").equals(Scalar.of(true)) ? parameter.required(false) : parameter;
        return switch (pipe.name()) {
            case "ParseIntPipe" -> given.typed(parameter.type(), Schemas.integer());
            case "ParseBoolPipe" -> given.typed(parameter.type(), Schemas.bool());
            case "ParseUUIDPipe" -> given.typed(parameter.type(), Schemas.string("uuid"));
            default -> given;
        };
    }

    private static Parameter documented(Parameter parameter, Value options) {
        Parameter described =
                options.get("description").string().map(parameter::described).orElse(parameter);
        return options.get("required") instanceof Scalar required
                        && !required.isNothing()
                        && parameter.in() != Parameter.In.PATH
                ? described.required(required.json().asBoolean())
                : described;
    }

    /** The schema that the options of a Swagger decorator give. */
    private ObjectNode shaped(Value options) {
        ObjectNode schema = Fields.merged(List.of(
                Fields.choices(options.get("enum")),
                shapes.ofValue(options.get("type")),
                shapes.ofValue(options.get("schema"))));
        return options.get("isArray").equals(Scalar.of(true)) ? Schemas.array(schema) : schema;
    }

    private static boolean isSuccess(Value status) {
        return status.equals(Scalar.NOTHING)
                || (status instanceof Term term ? term.name() : Text.of(status).text())
                        .matches("2..|OK|CREATED|ACCEPTED");
    }

    private List<String> auth(ProjectClass controller, Decorators.Applied own, List<String> globalGuards) {
        List<String> hints = new ArrayList<>(globalGuards);
        List<Decorators.Applied> levels = Stream.concat(
                        controller.lineage().stream().map(shapes.decorators()::of), Stream.of(own))
                .toList();
        for (Decorators.Applied level : levels) {
            level.named("UseGuards")
                    .forEach(guards -> Syntax.arguments(guards.node()).forEach(guard -> hints.add(guard.text())));
            for (Node written : level.written()) {
                String name = (written.is("call_expression") ? written.field("function") : written).text();
                if (OPEN_TO_ALL.matcher(name).matches()) {
                    return List.of();
                }
                if ((Auth.isHint(name) && !name.endsWith("Response")) || name.endsWith("Security")) {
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
