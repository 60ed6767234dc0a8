package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;

/**
 * The content of {@code plans/mcp-NAME.cases.json}.
 *
 * @param basePath the path that the API's own base URL has, which the stand-in's gets too
 * @param environment made-up credentials, and "" for each variable that must not be set
 * @param notCovered what no case tries, and why
 */
public record CaseFile(
        String baseVariable,
        String basePath,
        Map<String, String> environment,
        List<String> notCovered,
        List<Case> cases) {
    /** Stands for the stand-in's address, in a case and in the server's command. */
    public static final String BASE_URL = "{base_url}";

    /** A field that replies have and no design asks for, so that a server which does not trim is found out. */
    public static final String UNPLANNED = "unplanned_field";

    private static final int FORMAT_VERSION = 1;
    private static final String REMEDY = "Give the .tools.json that render_plan wrote, with its .cases.json beside it.";

    /** Reads the file that belongs to a {@code .tools.json}. */
    public static CaseFile beside(Path tools) {
        String name = String.valueOf(tools.getFileName());
        Path file = tools.resolveSibling(name.replaceFirst("(\\.?tools)?\\.\\w+$", "") + ".cases.json");
        if (!Files.isRegularFile(file)) {
            throw new BadInput(file, "there is no such file.", REMEDY + " For an older plan, run render_plan again.");
        }
        JsonNode json = Json.parse(TextFiles.read(file), file);
        if (json.path("format_version").asInt() > FORMAT_VERSION) {
            throw new BadInput(file, "a newer mcp-topo wrote it.", "Update mcp-topo to run it.");
        }
        CaseFile read = new CaseFile(
                json.path("base_url_variable").asText(""),
                json.path("base_path").asText(""),
                Json.map(json.path("environment"), JsonNode::asText),
                Json.texts(json.path("not_covered")),
                Json.list(json.path("cases"), Case::of));
        if (read.cases.isEmpty() || read.baseVariable.isEmpty()) {
            throw new BadInput(
                    file,
                    "it has no cases to run.",
                    read.notCovered.isEmpty() ? REMEDY : read.notCovered.get(0) + " Leave out --cases.");
        }
        return read;
    }

    /** A case a line, which keeps the file small and lets a builder search it. */
    public void save(Path file) {
        ObjectNode head = Json.object()
                .put("format_version", FORMAT_VERSION)
                .put("base_url_variable", baseVariable)
                .put("base_path", basePath);
        environment.forEach(head.putObject("environment")::put);
        head.set("not_covered", Json.array(notCovered));
        String lines = cases.stream().map(CaseFile::line).collect(Collectors.joining(","));
        String start = Json.pretty(head);
        TextFiles.write(
                file, start.substring(0, start.lastIndexOf("\n}")) + ",\n  \"cases\": [" + lines + "\n  ]\n}\n");
    }

    private static String line(Case one) {
        StringWriter line = new StringWriter().append("\n    ");
        Json.compact(one.toJson(), line);
        return line.toString();
    }
}
