package topo.verify.gap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;

/** The tools that a server should have, by name, as MCP definitions. */
public record DesignedTools(Map<String, JsonNode> tools) {
    private static final String REMEDY =
            "Give plans/mcp-NAME.tools.json from render_plan, or mcp-tool-spec.yml from render_tool_spec.";

    /** Reads a {@code .tools.json}, or an {@code mcp-tool-spec.yml} with the modules that it is split into. */
    public static DesignedTools read(Path file) {
        JsonNode root = parse(file);
        JsonNode modules = root.path("modules");
        ArrayNode tools = Json.array();
        if (!modules.isArray() || modules.isEmpty() || root.hasNonNull("tools")) {
            tools.addAll(toolsOf(root, file));
        }
        for (JsonNode module : modules) {
            Path part = moduleFile(file, module);
            tools.addAll(toolsOf(parse(part), part));
        }
        return of(tools, file);
    }

    /** Takes MCP definitions, or the entries of a tool spec. The name says where they came from, for an error. */
    public static DesignedTools of(JsonNode entries, Object name) {
        Map<String, JsonNode> tools = new LinkedHashMap<>();
        for (JsonNode entry : entries) {
            if (!entry.path("name").isTextual()) {
                throw new BadInput(name, "its tool number " + (tools.size() + 1) + " has no name.", REMEDY);
            }
            String tool = entry.path("name").asText();
            if (tools.put(tool, entry.has("inputSchema") ? entry : SpecTool.definition(entry)) != null) {
                throw new BadInput(name, "it has two tools named " + tool + ".", "Give each tool a name of its own.");
            }
        }
        return new DesignedTools(tools);
    }

    private static JsonNode parse(Path file) {
        String text = TextFiles.read(file);
        boolean isJson = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        return isJson ? Json.parse(text, file) : Yaml.parse(text, file);
    }

    private static ArrayNode toolsOf(JsonNode root, Path file) {
        JsonNode list = root.isArray() ? root : root.has("result") ? root.at("/result/tools") : root.path("tools");
        if (list instanceof ArrayNode tools) {
            return tools;
        }
        throw new BadInput(file, "it has no list of tools.", REMEDY);
    }

    private static Path moduleFile(Path spec, JsonNode module) {
        Path folder = spec.toAbsolutePath().normalize().resolveSibling("");
        Path file = folder.resolve(module.path("file").asText("")).normalize();
        if (file.equals(folder) || !file.startsWith(folder)) {
            throw new BadInput(
                    spec,
                    "its module \"" + module.path("name").asText() + "\" names no file inside the spec's folder.",
                    "Give each module a file, relative to the spec.");
        }
        return file;
    }
}
