package topo.pages.describe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.pages.detail.Facts;
import topo.pages.detail.Field;
import topo.pages.detail.Field.Need;
import topo.pages.detail.FieldLocation;
import topo.pages.detail.TypeWords;
import topo.pages.route.PathTemplate;

/** Gives each input of an endpoint its name on the wire and its place, and writes the parameters and the body. */
final class InputWriter {
    private static final Pattern STANDARD_HEADER = Pattern.compile(
            "(?i)accept(-.*)?|content-(type|length)|host|user-agent|connection|cookie|cache-control|origin|referer"
                    + "|date|etag|server");

    private final Endpoint endpoint;
    private final Facts facts;
    private final DocumentedAuth auth;
    private final MissingFacts doubts;
    private final PathTemplate path;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    InputWriter(Endpoint endpoint, Facts facts, DocumentedAuth auth, MissingFacts doubts) {
        this.endpoint = endpoint;
        this.facts = facts;
        this.auth = auth;
        this.doubts = doubts;
        this.path = endpoint.path();
        WireNames names = new WireNames();
        facts.bodies().forEach(names::add);
        facts.query().forEach(names::add);
        facts.form().forEach(names::add);
        path.names().forEach(name -> put(Field.bare(name, FieldLocation.PATH).with(Need.REQUIRED)));
        facts.inputs().forEach(field -> add(field, names));
        facts.query().keySet().forEach(name -> addShown(name, FieldLocation.QUERY));
        facts.form().keySet().forEach(name -> addShown(name, FieldLocation.FORM));
        facts.headers().keySet().forEach(name -> addShown(name, FieldLocation.HEADER));
    }

    void write(ObjectNode operation) {
        List<Field> body = new ArrayList<>();
        for (Field field : fields.values()) {
            if (field.need() == Need.IMPLIED) {
                doubts.add(MissingFact.IMPLIED, field.name());
            } else if (field.need() == Need.UNSTATED && field.fallback().isEmpty()) {
                doubts.add(MissingFact.NEED, field.name());
            }
            if (field.place() == FieldLocation.BODY || field.place() == FieldLocation.FORM) {
                body.add(field);
            } else {
                parameter(field, operation.withArrayProperty("parameters").addObject());
            }
        }
        boolean listsNone =
                facts.spoken().containsAll(facts.inputs()) && facts.bodies().isEmpty();
        if (listsNone
                && facts.hints().stream()
                        .anyMatch(hint -> fields.values().stream().noneMatch(field -> hint.contains(field.name())))) {
            doubts.add(MissingFact.UNSURE, "");
        }
        if (!body.isEmpty() || !facts.bodies().isEmpty()) {
            body(body, operation.putObject("requestBody"));
        } else if (endpoint.mention().sendsBody()
                && fields.size() == path.names().size()) {
            doubts.add(MissingFact.BODY, "");
        }
    }

    private void add(Field field, WireNames names) {
        Optional<String> variable = variable(field);
        if (variable.isPresent()) {
            Field known = field.named(variable.get()).in(FieldLocation.PATH).with(Need.REQUIRED);
            boolean alsoElsewhere = field.place() == FieldLocation.UNSTATED && inBody(field.name());
            put(known);
            if (!alsoElsewhere) {
                return;
            }
        }
        Optional<String> name = names.of(field.name());
        if (endpoint.belongsToSibling(field.name()) || field.place() == FieldLocation.PATH) {
            return;
        }
        if (name.isEmpty()) {
            doubts.add(MissingFact.NAME, field.name());
            return;
        }
        Field named = field.named(name.get());
        put(named.in(place(named)));
    }

    private Optional<String> variable(Field field) {
        if (field.place() != FieldLocation.PATH
                && field.place() != FieldLocation.URL
                && field.place() != FieldLocation.UNSTATED
                && field.place() != FieldLocation.QUERY) {
            return Optional.empty();
        }
        String key = WireNames.key(field.name());
        List<String> open = path.names().stream()
                .filter(name -> facts.inputs().stream()
                        .noneMatch(other -> WireNames.key(other.name()).equals(WireNames.key(name))))
                .toList();
        boolean ofAddress =
                field.place() == FieldLocation.PATH || (field.place() == FieldLocation.URL && key.endsWith("id"));
        return path.names().stream()
                .filter(name -> WireNames.key(name).equals(key))
                .findFirst()
                .or(() -> open.stream()
                        .filter(name -> ofAddress
                                && (open.size() == 1 || WireNames.key(name).endsWith(key)))
                        .findFirst());
    }

    private FieldLocation place(Field field) {
        FieldLocation stated = field.place();
        boolean inQuery = facts.query().containsKey(field.name());
        if (stated == FieldLocation.URL || (stated == FieldLocation.UNSTATED && inQuery)) {
            return FieldLocation.QUERY;
        }
        // Slate's template heads every table "Query Parameters", whatever the example sends.
        if (stated == FieldLocation.QUERY && !inQuery && inBody(field.name())) {
            return FieldLocation.BODY;
        }
        if (stated != FieldLocation.UNSTATED) {
            return stated;
        }
        if (inBody(field.name())) {
            return FieldLocation.BODY;
        }
        if (facts.headers().containsKey(field.name()) || field.name().matches("X-.*|Authorization|Content-Type")) {
            return FieldLocation.HEADER;
        }
        boolean shownInQuery = facts.bodies().isEmpty()
                && facts.form().isEmpty()
                && facts.inputs().stream()
                        .anyMatch(other -> other.place() == FieldLocation.UNSTATED
                                && facts.query().containsKey(other.name()));
        if (!endpoint.mention().sendsBody() || shownInQuery) {
            return FieldLocation.QUERY;
        }
        if (facts.bodies().isEmpty() && facts.form().isEmpty()) {
            doubts.add(MissingFact.PLACE, field.name());
        }
        return FieldLocation.BODY;
    }

    private boolean inBody(String name) {
        return facts.form().containsKey(name) || facts.bodies().stream().anyMatch(body -> body.has(name));
    }

    private void addShown(String name, FieldLocation place) {
        if (!fields.containsKey(key(name, place)) && !fields.containsKey(key(name.replace("[]", ""), place))) {
            put(Field.bare(name, place));
        }
    }

    private void put(Field field) {
        boolean standard = field.place() == FieldLocation.HEADER
                && STANDARD_HEADER.matcher(field.name()).matches();
        if (!standard && (field.place() == FieldLocation.BODY || !auth.isCredential(field.name(), field.place()))) {
            fields.merge(key(field.name(), field.place()), field, Field::or);
        }
    }

    private void parameter(Field field, ObjectNode parameter) {
        parameter.put("name", field.name()).put("in", field.place().word());
        if (!field.description().isEmpty()) {
            parameter.put("description", ExampleSchemas.description(field));
        }
        if (field.required()) {
            parameter.put("required", true);
        }
        PathTemplate.Variable variable =
                field.place() == FieldLocation.PATH ? path.variables().get(field.name()) : null;
        Field typed = variable == null ? field : field.or(field.typed(variable.type()));
        ObjectNode schema = ExampleSchemas.of(
                typed, field.place() == FieldLocation.QUERY ? facts.query().getOrDefault(field.name(), "") : "");
        if (!schema.has("type")) {
            schema.put("type", "string");
        }
        if (variable == null && TypeWords.schema(typed.type()).isEmpty()) {
            doubts.add(MissingFact.TYPE, field.name());
        }
        if (variable != null && !variable.sample().isEmpty()) {
            doubts.add(MissingFact.VARIABLE, field.name());
        }
        parameter.set("schema", schema);
    }

    private void body(List<Field> listed, ObjectNode body) {
        String mediaType = mediaType(listed);
        ObjectNode schema = ExampleSchemas.of(facts.bodies());
        ExampleSchemas.add(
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
                    .removeIf(property -> auth.isCredential(property.getKey(), FieldLocation.BODY)
                            && !property.getValue().has("description"));
        }
        for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
            if (!property.getValue().has("type")) {
                doubts.add(MissingFact.TYPE, property.getKey());
                echoedType(property.getKey()).ifPresent(type -> ((ObjectNode) property.getValue()).put("type", type));
            }
        }
        if (listed.isEmpty()) {
            doubts.add(MissingFact.EXAMPLE_BODY, "");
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
        return Optional.of(ExampleSchemas.of(examples).path("type").asText().replace("integer", "number"))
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
                .anyMatch(field ->
                        ExampleSchemas.of(field, "").path("format").asText().equals("binary"))) {
            return "multipart/form-data";
        }
        if (listed.stream().anyMatch(field -> field.place() == FieldLocation.FORM)
                || !facts.form().isEmpty()) {
            return "application/x-www-form-urlencoded";
        }
        doubts.add(MissingFact.MEDIA_TYPE, "");
        return "application/json";
    }

    private static String key(String name, FieldLocation place) {
        return (place == FieldLocation.FORM ? FieldLocation.BODY : place) + " "
                + (place == FieldLocation.HEADER ? WireNames.key(name) : name);
    }
}
