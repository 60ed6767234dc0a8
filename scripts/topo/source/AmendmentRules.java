package topo.source;

import static topo.api.openapi.Operations.METHODS;
import static topo.api.openapi.Operations.shape;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.ApiDocument;
import topo.base.Json;

/** What is wrong with an amendment. Every fault is listed, with what is allowed, so that one round mends them all. */
final class AmendmentRules {
    private static final List<String> ROOT = List.of(
            "paths",
            "components",
            "servers",
            "security",
            "tags",
            "info",
            "externalDocs",
            "openapi",
            Amendment.PREFIX,
            Amendment.READ,
            ApiDocument.CALLS,
            ApiDocument.PROJECT,
            ApiDocument.QUESTIONS);
    private static final List<String> BESIDE_METHODS = List.of("parameters", "summary", "description", "servers");
    private static final List<String> OPERATION = List.of(
            "summary",
            "description",
            "operationId",
            "tags",
            "parameters",
            "requestBody",
            "responses",
            "security",
            "servers",
            "deprecated",
            "externalDocs",
            "callbacks");
    private static final List<String> PLACES = List.of("path", "query", "header", "cookie", "querystring");
    private static final Set<String> LISTS = Set.of("parameters", "servers", "security", "tags", ApiDocument.QUESTIONS);
    private static final Set<String> OBJECTS =
            Set.of("paths", "components", "info", "requestBody", "responses", ApiDocument.CALLS, ApiDocument.PROJECT);
    /** A variable, an optional part or a query as a framework writes it. */
    private static final Pattern NOT_A_TEMPLATE = Pattern.compile("/[:*<]\\w|\\(\\.?[/:]|\\?|\\s|\\{[^}]*:");

    private static final String SCHEMES = "/components/securitySchemes";
    private static final String REF = "$ref";

    private final List<String> faults = new ArrayList<>();

    private AmendmentRules() {}

    /** The faults that show in the amendment alone. */
    static List<String> ofText(JsonNode text) {
        AmendmentRules rules = new AmendmentRules();
        rules.root(text);
        return rules.faults;
    }

    /**
     * The faults that show against the document, before and after the amendment.
     *
     * @param earlier the parts that earlier amendments name, which may be removed although they are gone
     */
    static List<String> ofResult(JsonNode patch, JsonNode before, JsonNode after, Set<String> earlier) {
        AmendmentRules rules = new AmendmentRules();
        Map<String, String> spellings = new HashMap<>();
        Json.keys(after.path("paths")).forEach(path -> spellings.putIfAbsent(shape(path), path));
        for (String path : Json.keys(patch.path("paths"))) {
            if (after.path("paths").has(path) && !before.path("paths").has(path)) {
                rules.newPath(path, spellings.getOrDefault(shape(path), path));
            }
        }
        for (AmendedPart part : AmendedPart.of(patch)) {
            if (part.in(patch).isNull() && part.in(before).isMissingNode() && !earlier.contains(part.name())) {
                rules.add(part.name(), "null removes, and the API has no such part. Spell it as the API does.");
            } else if (part.isEndpoint()) {
                rules.endpoint(part, part.in(patch), part.in(after));
            }
        }
        rules.schemes(patch.at(SCHEMES), before.at(SCHEMES));
        return rules.faults;
    }

    /** A second name for a scheme that a reader inferred would have the server ask for two sets of credentials. */
    private void schemes(JsonNode given, JsonNode known) {
        for (String name : Json.keys(given)) {
            Json.keys(known).stream()
                    .filter(old -> !known.has(name) && !given.has(old))
                    .filter(old -> known.path(old).path("description").asText().startsWith("Inferred"))
                    .filter(old -> Stream.of("type", "scheme", "in", "name")
                            .allMatch(key -> known.path(old)
                                    .path(key)
                                    .asText()
                                    .equalsIgnoreCase(given.path(name).path(key).asText())))
                    .forEach(old -> add(
                            "components.securitySchemes." + name,
                            "the API has this scheme as " + old
                                    + ". Use that name. If they are two credentials, also give " + old + ": {}."));
        }
    }

    /** The references that lead nowhere. */
    static List<String> dangling(JsonNode openapi) {
        return openapi.findValuesAsText(REF).stream()
                .distinct()
                .filter(ref ->
                        ref.startsWith("#/") && openapi.at(ref.substring(1)).isMissingNode())
                .toList();
    }

    private void root(JsonNode text) {
        if (!text.isObject() || text.isEmpty()) {
            faults.add("Give a part of an OpenAPI 3 document, as {\"paths\": {\"/pets\": {\"get\": {…}}}}.");
            return;
        }
        for (String key : Json.keys(text)) {
            if (key.startsWith("/")) {
                add(key, "a path goes under \"paths\".");
            } else if (key.equals(ApiDocument.UNREAD)) {
                add(key, "list the files that the amendment covers under " + Amendment.READ + ".");
            } else if (!ROOT.contains(key) && (key.startsWith("x-mcp") || !key.startsWith("x-"))) {
                add(key, "an amendment is OpenAPI 3, and its keys are " + String.join(", ", ROOT) + ".");
            }
        }
        kinds("", text);
        if (text.path("paths").isNull()) {
            add("paths", "null would remove every endpoint. Remove them by path.");
        }
        Json.keys(text.path("paths"))
                .forEach(path -> pathItem(path, text.path("paths").path(path)));
        for (String call : Json.keys(text.path(ApiDocument.CALLS))) {
            if (!call.matches("(function|command) \\S.*")) {
                add(call, "a key of " + ApiDocument.CALLS + " is \"function NAME\" or \"command WORDS\".");
            }
            operation(call, text.path(ApiDocument.CALLS).path(call));
        }
        text.findValuesAsText(REF).stream()
                .filter(ref -> !ref.isEmpty() && !ref.startsWith("#/components/"))
                .forEach(ref -> add(ref, "a $ref must start with #/components/. Write that part into the amendment."));
        extensions(text.path(Amendment.PREFIX), text.path(Amendment.READ));
    }

    private void extensions(JsonNode prefixes, JsonNode read) {
        if (!prefixes.isMissingNode()
                && !(prefixes.isObject() && prefixes.valueStream().allMatch(AmendmentRules::isPrefix))) {
            add(Amendment.PREFIX, "give each file or folder its start, as {\"routes/pets.js\": \"/api/{shop}\"}.");
        }
        if (!read.isMissingNode() && !(read.isArray() && read.valueStream().allMatch(JsonNode::isTextual))) {
            add(Amendment.READ, "give a list of files, as fetch_spec names them.");
        }
    }

    private static boolean isPrefix(JsonNode value) {
        return value.isNull()
                || (value.asText().matches("/[^/].*")
                        && !NOT_A_TEMPLATE.matcher(value.asText()).find());
    }

    private void pathItem(String path, JsonNode item) {
        if (!item.isObject() && !item.isNull()) {
            add(path, "give an object with a key for each method, or null to remove the path.");
        }
        for (String key : Json.keys(item)) {
            if (METHODS.contains(key)) {
                operation(new AmendedPart(List.of("paths", path, key)).name(), item.path(key));
            } else if (!BESIDE_METHODS.contains(key) && !key.startsWith("x-")) {
                add(path + " > " + key, "the methods are " + String.join(", ", METHODS) + ".");
            }
        }
        kinds(path + " > ", item);
    }

    private void operation(String name, JsonNode operation) {
        if (!operation.isObject() && !operation.isNull()) {
            add(name, "give an object, or null to remove it.");
        }
        Json.keys(operation).stream()
                .filter(key -> !OPERATION.contains(key) && !key.startsWith("x-"))
                .forEach(key ->
                        add(name + " > " + key, "an operation's keys are " + String.join(", ", OPERATION) + "."));
        kinds(name + " > ", operation);
    }

    private void kinds(String place, JsonNode holder) {
        for (String key : Json.keys(holder)) {
            JsonNode value = holder.path(key);
            if (!value.isNull()
                    && (LISTS.contains(key) ? !value.isArray() : OBJECTS.contains(key) && !value.isObject())) {
                add(
                        place + key,
                        LISTS.contains(key) ? "give a list. It replaces the one that was read." : "give an object.");
            }
        }
        if (holder.path("parameters").isArray()) {
            holder.path("parameters").forEach(parameter -> parameter(place + "parameters", parameter));
        }
    }

    private void parameter(String place, JsonNode parameter) {
        String name = parameter.path("name").asText("");
        if (!parameter.has(REF)
                && (name.isEmpty() || !PLACES.contains(parameter.path("in").asText("")))) {
            add(
                    (place + " " + name).strip(),
                    "give a name, and as \"in\" one of " + String.join(", ", PLACES) + ". A body goes in requestBody.");
        } else if (parameter.has("type")) {
            add(place + " " + name, "the type goes under \"schema\".");
        }
    }

    private void newPath(String path, String spelling) {
        if (!path.startsWith("/") || NOT_A_TEMPLATE.matcher(path).find()) {
            add(path, "write a path as /pets/{id}: a slash first, variables in braces, no query or optional part.");
        } else if (!spelling.equals(path)) {
            add(path, "the API spells this path " + spelling + ". Use that, or remove it with null.");
        }
    }

    private void endpoint(AmendedPart part, JsonNode patch, JsonNode result) {
        JsonNode body = result.path("requestBody");
        if (patch.hasNonNull("requestBody")
                && !body.has(REF)
                && body.path("content").isEmpty()) {
            add(part.name() + " > requestBody", "give {\"content\": {\"application/json\": {\"schema\": …}}}.");
        }
        for (JsonNode parameter : patch.path("parameters")) {
            String variable = "{" + parameter.path("name").asText() + "}";
            if (parameter.path("in").asText().equals("path") && !part.name().contains(variable)) {
                add(part.name(), "its path has no " + variable + ".");
            }
        }
    }

    private void add(String place, String fault) {
        faults.add(place + ": " + fault);
    }
}
