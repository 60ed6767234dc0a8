package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Parameter;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.model.CodeParameter;
import topo.code.model.Doc;
import topo.code.model.Function.Visibility;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;
import topo.code.syntax.Place;
import topo.source.Amendments;

/**
 * Makes a feature of an operation that an amendment added or changed.
 *
 * @param scanned what the scan found there, whose code and side effects still hold
 */
record AmendedFeature(Operation operation, Schemas schemas, Optional<Feature> scanned) {
    private static final int SCHEMA_DEPTH = 4;
    private static final Pattern PLACE = Pattern.compile("(.+?)(?::(\\d{1,9}))?");

    Feature withId(String id) {
        Feature.Kind kind = switch (operation.kind()) {
            case HTTP -> Feature.Kind.ROUTE;
            case COMMAND -> Feature.Kind.COMMAND;
            case FUNCTION -> Feature.Kind.FUNCTION;
        };
        String name = operation.isHttp()
                ? operation.path()
                : scanned.map(Feature::name).orElse(operation.id().isEmpty() ? operation.path() : operation.id());
        return new Feature(
                kind,
                id,
                name,
                operation.isHttp() ? id : operation.path(),
                scanned.map(Feature::method).orElse(operation.method()),
                scanned.map(Feature::framework).orElse(""),
                operation.tags().isEmpty() ? module() : operation.tags().get(0),
                Visibility.PUBLIC_API,
                handler(),
                scanned.map(Feature::returnType).orElse(""),
                scanned.map(Feature::effects).orElse(List.of()),
                place());
    }

    private Handler handler() {
        Handler old = scanned.map(Feature::handler).orElseGet(() -> Handler.of(operation.id(), Node.NONE));
        Optional<Body> body = Optional.ofNullable(operation.body());
        Optional<Reply> reply = operation.result();
        // The summary leads, since an amendment may have changed it alone.
        String summary = operation.summary();
        String text = summary.isEmpty() || operation.description().startsWith(summary)
                ? operation.description()
                : Prose.stopped(summary) + "\n\n" + operation.description();
        List<String> schemes = operation.security().stream()
                .flatMap(List::stream)
                .map(Operation.Grant::scheme)
                .distinct()
                .toList();
        return new Handler(
                old.name(),
                old.code(),
                new Doc(
                        text.strip(),
                        Map.of(),
                        old.doc().returns(),
                        operation.deprecated() ? List.of(new Doc.Tag("deprecated", "")) : List.of()),
                operation.parameters().stream().map(one -> parameter(one, old)).toList(),
                body.map(one -> one.schema().isEmpty()
                                ? JsonSchemas.object()
                                : plain(one.schema(), Direction.REQUEST, SCHEMA_DEPTH))
                        .orElseGet(JsonSchemas::any),
                body.map(Body::mediaType).orElse(Handler.JSON),
                reply.map(one -> plain(one.schema(), Direction.RESPONSE, SCHEMA_DEPTH))
                        .orElseGet(JsonSchemas::any),
                old.auth().isEmpty() ? schemes : old.auth(),
                operation.notes().stream().anyMatch(note -> note.startsWith("inputs partly unknown"))
                        ? old.unknown()
                        : List.of());
    }

    private CodeParameter parameter(Parameter parameter, Handler old) {
        CodeParameter.In in = Stream.of(CodeParameter.In.values())
                .filter(one -> one.label().equals(parameter.in()))
                .findFirst()
                .orElse(CodeParameter.In.QUERY);
        ObjectNode schema = plain(parameter.schema(), Direction.REQUEST, SCHEMA_DEPTH);
        JsonNode fallback = schema.remove("default");
        boolean inferred = old.parameters().stream()
                .anyMatch(one -> one.name().equals(parameter.name())
                        && one.inferred()
                        && one.schema().equals(schema));
        return new CodeParameter(
                parameter.name(), in, parameter.required(), "", schema, fallback, inferred, parameter.description());
    }

    /** A schema as the scanner writes them: without references, and with {@code anyOf} for every choice. */
    private ObjectNode plain(JsonNode schema, Direction direction, int depth) {
        Shape shape = schemas.shape(schema);
        ObjectNode plain = Json.object().setAll(shape.keywords());
        plain.remove(List.of("type", "items", "properties", "required", "anyOf", "oneOf", "allOf"));
        if (schema.has(JsonSchemas.OPAQUE)) {
            plain.set(JsonSchemas.OPAQUE, schema.get(JsonSchemas.OPAQUE));
        }
        shape.types().stream()
                .filter(type -> !type.equals("null"))
                .findFirst()
                .ifPresent(type -> plain.put("type", type));
        if (depth > 0) {
            schemas.fields(shape, direction)
                    .forEach((name, field) -> JsonSchemas.property(
                            plain,
                            name,
                            plain(field, direction, depth - 1),
                            shape.required().contains(name)));
            shape.variants().forEach(one -> plain.withArrayProperty("anyOf").add(plain(one, direction, depth - 1)));
            if (shape.isArray()) {
                plain.set("items", plain(shape.items(), direction, depth - 1));
            }
        }
        return plain;
    }

    private String module() {
        return Stream.of(operation.path().split("/"))
                .filter(segment -> !segment.matches("|api|rest|v\\d+|\\{.*"))
                .map(Names::snake)
                .findFirst()
                .orElse("");
    }

    private Place place() {
        Matcher place = PLACE.matcher(operation.place());
        return place.matches()
                ? new Place(place.group(1), place.group(2) == null ? 1 : Integer.parseInt(place.group(2)))
                : new Place(Amendments.FILE, 1);
    }
}
