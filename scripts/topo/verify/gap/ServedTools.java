package topo.verify.gap;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.http.Header;
import topo.base.http.Urls;
import topo.code.servers.SourceTools;
import topo.runtime.client.HttpToolList;
import topo.runtime.client.StdioClient;

/** The tools of an existing server, and the places in its source, if it was read from there, that stay unresolved. */
public record ServedTools(JsonNode tools, List<String> unresolved) {
    public static final int DEFAULT_SECONDS = 30;

    private static final String SAVE_IT = "Save a tools/list result, its JSON-RPC response or its array of tools.";
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\\\ |[^\\s\"'])++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|\\\\( )");

    /** A saved {@code tools/list}: the result, the JSON-RPC response around it, or the bare array. */
    public static ServedTools saved(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file, "it is a folder.", "Give a server's source with --source.");
        }
        JsonNode json = Json.parse(TextFiles.read(file), file);
        if (json.hasNonNull("error") && !json.has("result")) {
            throw new BadInput(
                    file,
                    "it is an error response: " + json.at("/error/message").asText() + ".",
                    SAVE_IT);
        }
        JsonNode result = json.has("result") ? json.path("result") : json;
        JsonNode tools = result.isArray() ? result : result.path("tools");
        if (!tools.isArray()) {
            throw new BadInput(file, "it has no list of tools.", SAVE_IT);
        }
        if (!result.path("nextCursor").asText("").isEmpty()) {
            throw new BadInput(
                    file,
                    "it has a nextCursor, so it is one page of several, and the other tools would seem missing.",
                    "Join the pages' tools in one list without nextCursor, or give the server's command.");
        }
        return listed(tools, file);
    }

    /** Starts the server in the folder, lists its tools and ends it. */
    public static ServedTools running(List<String> command, Path folder, Duration limit) {
        return listed(StdioClient.listTools(command, folder, limit), "the server (" + command.get(0) + ")");
    }

    /** Asks a Streamable HTTP server. Each header is a line, as the user typed it. */
    public static ServedTools reached(String url, List<String> headers, Duration limit) {
        List<Header> parsed =
                headers.stream().flatMap(line -> Header.parse(line).stream()).toList();
        return listed(new HttpToolList(Urls.parse(url), parsed, limit).tools(), "the server at --url");
    }

    /** Reads the server's source, and runs none of it. */
    public static ServedTools source(Path folder, Consumer<String> progress) {
        SourceTools found = SourceTools.read(folder, progress);
        return new ServedTools(found.tools(), found.unresolved());
    }

    /** A folder is source, a file is a saved list unless it is a program, and anything else is a command line. */
    public static boolean isCommand(String existing, Path base) {
        Path path = pathOf(existing, base);
        boolean isJson = existing.matches("(?i).*\\.json");
        if (Files.isDirectory(path)) {
            return existing.isBlank();
        }
        return Files.exists(path)
                ? !isJson && isProgram(path)
                : !isJson || words(existing).size() != 1;
    }

    static ServedTools named(String existing, Path base) {
        Path path = pathOf(existing, base);
        if (!isCommand(existing, base)) {
            return Files.isDirectory(path) ? source(path, step -> {}) : saved(path);
        }
        List<String> command = Files.isRegularFile(path) ? List.of(path.toString()) : words(existing);
        return running(command, base, Duration.ofSeconds(DEFAULT_SECONDS));
    }

    private static boolean isProgram(Path file) {
        return Files.isExecutable(file) && !TextFiles.read(file).stripLeading().matches("(?s)[\\[{].*");
    }

    private static Path pathOf(String existing, Path base) {
        try {
            return base.resolve(existing);
        } catch (InvalidPathException e) {
            // Windows refuses quotes in a path, and a command line may have them.
            return base.resolve(existing.replaceAll("\\W", "_"));
        }
    }

    /** Splits at spaces outside quotes, as a shell would, and expands nothing. */
    private static List<String> words(String line) {
        if (line.isBlank() || !WORD.matcher(line).replaceAll("").isBlank()) {
            throw new BadInput(
                    "the existing server",
                    line.isBlank() ? "it is empty." : "a quote in its command line is not closed.",
                    "Give a saved tools/list, a source folder or a command line.");
        }
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(QUOTED.matcher(word.group()).replaceAll("$1$2$3"));
        }
        return words;
    }

    private static ServedTools listed(JsonNode tools, Object name) {
        for (int i = 0; i < tools.size(); i++) {
            if (!tools.path(i).path("name").isTextual()) {
                throw new BadInput(name, "its tool number " + (i + 1) + " has no name.", "Give each tool a name.");
            }
        }
        return new ServedTools(tools, List.of());
    }
}
