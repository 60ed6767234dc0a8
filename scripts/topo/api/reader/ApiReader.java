package topo.api.reader;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.api.Api;
import topo.api.ApiDocument;
import topo.api.Operation;
import topo.api.Schemas;
import topo.api.Server;
import topo.api.Unread;
import topo.api.openapi.Operations;
import topo.base.Json;

/** Builds the {@link Api} of a document. What is malformed in it reads as absent. */
public final class ApiReader {
    private ApiReader() {}

    public static Api read(JsonNode openapi) {
        Schemas schemas = new Schemas(openapi);
        boolean google = openapi.at("/servers/0/url").asText("").matches("https://[\\w.-]+\\.googleapis\\.com(/.*)?");
        OperationReader reader = new OperationReader(schemas, openapi.path("security"), new Slashes(schemas, google));
        List<Operation> operations = new ArrayList<>();
        Map<String, List<String>> askedOf = new LinkedHashMap<>();
        for (Operations.Entry entry : Operations.of(openapi)) {
            Operation operation = reader.endpoint(entry);
            operations.add(operation);
            Json.texts(entry.operation().path(ApiDocument.QUESTIONS))
                    .forEach(question -> askedOf.computeIfAbsent(question, key -> new ArrayList<>())
                            .add(operation.ref()));
        }
        for (Map.Entry<String, JsonNode> call : openapi.path(ApiDocument.CALLS).properties()) {
            operations.add(reader.call(call.getKey(), call.getValue()));
        }
        JsonNode info = openapi.path("info");
        JsonNode project = openapi.path(ApiDocument.PROJECT);
        List<String> questions = Json.texts(openapi.path(ApiDocument.QUESTIONS));
        Unread.in(openapi).forEach(unread -> questions.add("Are endpoints missing? " + unread.line()));
        return new Api(
                text(info, "title"),
                text(info, "version"),
                text(info, "description"),
                servers(openapi.path("servers")),
                AuthReader.read(openapi, schemas),
                operations,
                schemas,
                questions,
                askedOf,
                text(project, "language"),
                text(project, "test_framework"));
    }

    static List<Server> servers(JsonNode list) {
        List<Server> servers = new ArrayList<>();
        for (JsonNode server : list) {
            List<Server.Variable> variables = new ArrayList<>();
            for (Map.Entry<String, JsonNode> variable : server.path("variables").properties()) {
                JsonNode about = variable.getValue();
                variables.add(new Server.Variable(
                        variable.getKey(),
                        text(about, "default"),
                        Json.texts(about.path("enum")),
                        text(about, "description")));
            }
            if (!text(server, "url").isBlank()) {
                servers.add(new Server(text(server, "url").strip(), text(server, "description"), variables));
            }
        }
        return servers;
    }

    static String text(JsonNode holder, String key) {
        return holder.path(key).asText("");
    }
}
