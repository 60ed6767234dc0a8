package topo.source.docs.describe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.source.docs.detail.Facts;
import topo.source.docs.detail.Field;
import topo.source.docs.detail.Field.Need;
import topo.source.docs.detail.Place;
import topo.source.docs.detail.Types;
import topo.source.docs.route.PathTemplate;

/** Gives each input of an endpoint its name on the wire and its place, and writes the parameters and the body. */
final class Inputs {
    private static final Pattern STANDARD_HEADER = Pattern.compile(
            "(?i)accept(-.*)?|content-(type|length)|host|user-agent|connection|cookie|cache-control|origin|referer"
                    + "|date|etag|server");

    private final Endpoint endpoint;
    private final Facts facts;
    private final Auth auth;
    private final Doubts doubts;
    private final PathTemplate path;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    Inputs(Endpoint endpoint, Facts facts, Auth auth, Doubts doubts) {
        this.endpoint = endpoint;
        this.facts = facts;
        this.auth = auth;
        this.doubts = doubts;
        this.path = endpoint.path();
        WireNames names = new WireNames();
        facts.bodies().forEach(names::add);
        facts.query().forEach(names::add);
        facts.form().forEach(names::add);
        path.names().forEach(name -> put(Field.bare(name, Place.PATH).with(Need.REQUIRED)));
        facts.inputs().forEach(field -> add(field, names));
        facts.query().keySet().forEach(name -> addShown(name, Place.QUERY));
        facts.form().keySet().forEach(name -> addShown(name, Place.FORM));
        facts.headers().keySet().forEach(name -> addShown(name, Place.HEADER));
    }

    void write(ObjectNode operation) {
        List<Field> body = new ArrayList<>();
        for (Field field : fields.values()) {
            if (field.need() == Need.IMPLIED) {
                doubts.add(Doubt.IMPLIED, field.name());
            } else if (field.need() == Need.UNSTATED && field.fallback().isEmpty()) {
                doubts.add(Doubt.NEED, field.name());
            }
            if (field.place() == Place.BODY || field.place() == Place.FORM) {
                body.add(field);
            } else {
                parameter(field, operation.withArrayProperty("parameters").addObject());
            }
        }
        if (!body.isEmpty() || !facts.bodies().isEmpty()) {
            body(body, operation.putObject("requestBody"));
        } else if (endpoint.mention().sendsBody()
                && fields.size() == path.names().size()) {
            doubts.add(Doubt.BODY, "");
        }
    }

    private void add(Field field, WireNames names) {
        Optional<String> variable = variable(field);
        if (variable.isPresent()) {
            Field known = field.named(variable.get()).in(Place.PATH).with(Need.REQUIRED);
            boolean alsoElsewhere = field.place() == Place.UNSTATED && inBody(field.name());
            put(known);
            if (!alsoElsewhere) {
                return;
            }
        }
        Optional<String> name = names.of(field.name());
        if (endpoint.belongsToSibling(field.name()) || field.place() == Place.PATH) {
            return;
        }
        if (name.isEmpty()) {
            doubts.add(Doubt.NAME, field.name());
            return;
        }
        Field named = field.named(name.get());
        put(named.in(place(named)));
    }

    private Optional<String> variable(Field field) {
        if (field.place() != Place.PATH
                && field.place() != Place.URL
                && field.place() != Place.UNSTATED
                && field.place() != Place.QUERY) {
            return Optional.empty();
        }
        String key = WireNames.key(field.name());
        List<String> open = path.names().stream()
                .filter(name -> facts.inputs().stream()
                        .noneMatch(other -> WireNames.key(other.name()).equals(WireNames.key(name))))
                .toList();
        boolean ofAddress = field.place() == Place.PATH || (field.place() == Place.URL && key.endsWith("id"));
        return path.names().stream()
                .filter(name -> WireNames.key(name).equals(key))
                .findFirst()
                .or(() -> open.stream()
                        .filter(name -> ofAddress
                                && (open.size() == 1 || WireNames.key(name).endsWith(key)))
                        .findFirst());
    }

    private Place place(Field field) {
        Place stated = field.place();
        boolean inQuery = facts.query().containsKey(field.name());
        if (stated == Place.URL || (stated == Place.UNSTATED && inQuery)) {
            return Place.QUERY;
        }
        // Slate's template heads every table "Query Parameters", whatever the example sends.
        if (stated == Place.QUERY && !inQuery && inBody(field.name())) {
            return Place.BODY;
        }
        if (stated != Place.UNSTATED) {
            return stated;
        }
        if (inBody(field.name())) {
            return Place.BODY;
        }
        if (facts.headers().containsKey(field.name()) || field.name().matches("X-.*|Authorization|Content-Type")) {
            return Place.HEADER;
        }
        boolean shownInQuery = facts.bodies().isEmpty()
                && facts.form().isEmpty()
                && facts.inputs().stream()
                        .anyMatch(other ->
                                other.place() == Place.UNSTATED && facts.query().containsKey(other.name()));
        if (!endpoint.mention().sendsBody() || shownInQuery) {
            return Place.QUERY;
        }
        if (facts.bodies().isEmpty() && facts.form().isEmpty()) {
            doubts.add(Doubt.PLACE, field.name());
        }
        return Place.BODY;
    }

    private boolean inBody(String name) {
        return facts.form().containsKey(name) || facts.bodies().stream().anyMatch(body -> body.has(name));
    }

    private void addShown(String name, Place place) {
        if (!fields.containsKey(key(name, place)) && !fields.containsKey(key(name.replace("[]", ""), place))) {
            put(Field.bare(name, place));
        }
    }

    private void put(Field field) {
        boolean standard = field.place() == Place.HEADER
                && STANDARD_HEADER.matcher(field.name()).matches();
        if (!standard && (field.place() == Place.BODY || !auth.isCredential(field.name(), field.place()))) {
            fields.merge(key(field.name(), field.place()), field, Field::or);
        }
    }

    private void parameter(Field field, ObjectNode parameter) {
        parameter.put("name", field.name()).put("in", field.place().word());
        if (!field.description().isEmpty()) {
            parameter.put("description", Shapes.description(field));
        }
        if (field.required()) {
            parameter.put("required", true);
        }
        PathTemplate.Variable variable =
                field.place() == Place.PATH ? path.variables().get(field.name()) : null;
        Field typed = variable == null ? field : field.or(field.typed(variable.type()));
        ObjectNode schema =
                Shapes.of(typed, field.place() == Place.QUERY ? facts.query().getOrDefault(field.name(), "") : "");
        if (!schema.has("type")) {
            schema.put("type", "string");
        }
        if (variable == null && Types.schema(typed.type()).isEmpty()) {
            doubts.add(Doubt.TYPE, field.name());
        }
        if (variable != null && !variable.sample().isEmpty()) {
            doubts.add(Doubt.VARIABLE, field.name());
        }
        parameter.set("schema", schema);
    }

    private void body(List<Field> listed, ObjectNode body) {
        String mediaType = mediaType(listed);
        ObjectNode schema = Shapes.of(facts.bodies());
        Shapes.add(
                schema,
                listed.stream()
                        .map(field ->
                                facts.form().getOrDefault(field.name(), "").startsWith("@")
                                        ? field.typed("file")
                                        : field)
                        .toList(),
                mediaType.contains("json"));
        if (schema.path("properties") instanceof ObjectNode properties) {
            properties
                    .properties()
                    .removeIf(property -> auth.isCredential(property.getKey(), Place.BODY)
                            && !property.getValue().has("description"));
        }
        for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
            if (!property.getValue().has("type")) {
                doubts.add(Doubt.TYPE, property.getKey());
                echoedType(property.getKey()).ifPresent(type -> ((ObjectNode) property.getValue()).put("type", type));
            }
        }
        if (listed.isEmpty()) {
            doubts.add(Doubt.EXAMPLE_BODY, "");
        }
        if (listed.stream().anyMatch(Field::required) || listed.isEmpty()) {
            body.put("required", true);
        }
        body.putObject("content").putObject(mediaType).set("schema", schema);
    }

    /** The type that a response's example gives a field of the same name. */
    private Optional<String> echoedType(String name) {
        List<JsonNode> examples = facts.replies().values().stream()
                .flatMap(reply -> reply.examples().stream())
                .map(example -> example.path(name))
                .toList();
        return Optional.of(Shapes.of(examples).path("type").asText().replace("integer", "number"))
                .filter(type -> type.matches("string|number|boolean"));
    }

    private String mediaType(List<Field> listed) {
        String stated = facts.headers().getOrDefault("Content-Type", "").replaceFirst("[;\\s].*", "");
        if (stated.matches("application/([\\w.-]+\\+)?json")
                || (stated.matches("[\\w.+-]+/[\\w.+-]+") && facts.bodies().isEmpty())) {
            return stated;
        }
        if (!facts.bodies().isEmpty()) {
            return "application/json";
        }
        if (listed.stream()
                .anyMatch(field -> Shapes.of(field, "").path("format").asText().equals("binary"))) {
            return "multipart/form-data";
        }
        if (listed.stream().anyMatch(field -> field.place() == Place.FORM)
                || !facts.form().isEmpty()) {
            return "application/x-www-form-urlencoded";
        }
        doubts.add(Doubt.MEDIA_TYPE, "");
        return "application/json";
    }

    private static String key(String name, Place place) {
        return (place == Place.FORM ? Place.BODY : place) + " " + (place == Place.HEADER ? WireNames.key(name) : name);
    }
}
