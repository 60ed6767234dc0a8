package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.model.Unstated;

/** Writes a server's files and gives what is read from them in a short form: {@code name(a: string, b?: x|y) hints}. */
abstract class ServerSource {
    @TempDir
    private Path folder;

    final void file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    final List<String> unresolved() {
        return SourceTools.read(folder, step -> {}).unresolved();
    }

    final List<String> tools() {
        return SourceTools.read(folder, step -> {})
                .tools()
                .valueStream()
                .map(tool -> tool.path("name").asText() + "(" + fields(tool.path("inputSchema")) + ")"
                        + Unstated.HINT_NAMES.stream()
                                .filter(tool.path("annotations")::has)
                                .map(hint -> " " + hint + "="
                                        + tool.path("annotations").path(hint).asText())
                                .collect(Collectors.joining()))
                .toList();
    }

    private static String fields(JsonNode schema) {
        List<String> fields = new ArrayList<>();
        for (String name : Json.keys(schema.path("properties"))) {
            JsonNode field = schema.path("properties").path(name);
            String need = Json.texts(schema.path("required")).contains(name) ? "" : "?";
            fields.add(name + (Unstated.REQUIRED.isOn(field) ? "~" : need) + ": " + type(field));
        }
        if (Unstated.FIELDS.isOn(schema)) {
            fields.add("...");
        }
        return String.join(", ", fields);
    }

    private static String type(JsonNode schema) {
        if (Unstated.TYPE.isOn(schema)) {
            return "unknown";
        }
        if (schema.has("anyOf")) {
            return schema.path("anyOf").valueStream().map(ServerSource::type).collect(Collectors.joining("|"));
        }
        if (schema.has("items")) {
            return "[" + type(schema.path("items")) + "]";
        }
        return schema.has("properties")
                ? "{" + fields(schema) + "}"
                : String.join("|", Json.texts(schema.path(schema.has("enum") ? "enum" : "type")));
    }
}
