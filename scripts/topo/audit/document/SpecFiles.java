package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.audit.Audit;
import topo.audit.Corrections;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.template.Templates;
import topo.base.text.Names;
import topo.base.yaml.Yaml;
import topo.source.CorrectionsFile;

/**
 * The files of a spec, as they were written. Above 200 tools, the tools go into modules by category.
 *
 * @param modules the modules' YAML files, each with a Markdown file beside it
 * @param backups copies of files of these names that something else had written
 */
public record SpecFiles(Path spec, Path summary, List<Path> modules, List<Path> backups) {
    /** The key of a spec under which it keeps each candidate's name for the next run. */
    static final String NAMES = "names";

    private static final String NAME = "mcp-tool-spec";
    private static final int MOST_TOOLS = 200;
    private static final int FEWEST_TOOLS = 20;
    private static final int LONGEST_NAME = 60;
    private static final String MARK =
            "Written by render_tool_spec. Its next run drops edits made here; it keeps corrections.";
    private static final Pattern MODULE_FILE = Pattern.compile("(?m)^ +file: (" + NAME + "/\\w+)\\.yml$");

    public static SpecFiles write(ToolSpec whole, Path root) {
        Path spec = root.resolve(NAME + ".yml");
        Set<String> before = Files.isRegularFile(spec)
                ? MODULE_FILE
                        .matcher(TextFiles.read(spec))
                        .results()
                        .map(match -> match.group(1))
                        .collect(Collectors.toSet())
                : Set.of();
        Map<String, ObjectNode> documents = split(whole.tree());
        List<Path> backups = new ArrayList<>();
        documents.forEach((name, tree) -> {
            String page = name.equals(NAME)
                    ? Templates.markdown("tool-spec", SpecView.of(tree))
                    : Templates.markdown("tool-spec-module", SpecView.ofModule(tree));
            replace(root.resolve(name + ".yml"), "# " + MARK + "\n" + Yaml.print(tree), backups);
            replace(root.resolve(name + ".md"), "<!-- " + MARK + " -->\n" + page, backups);
        });
        before.stream().filter(name -> !documents.containsKey(name)).forEach(name -> remove(root, name));
        List<Path> modules = documents.keySet().stream()
                .filter(name -> !name.equals(NAME))
                .map(name -> root.resolve(name + ".yml"))
                .toList();
        return new SpecFiles(spec, root.resolve(NAME + ".md"), modules, backups);
    }

    /** The names by id in the last spec of a codebase. One that has no list of them has each in its entry. */
    public static Map<String, String> names(Path root, String codebase, Corrections corrections) {
        JsonNode spec = ours(root.resolve(NAME + ".yml"));
        Map<String, String> names = new LinkedHashMap<>(Json.map(spec.path(NAMES), JsonNode::asText));
        if (!spec.has(NAMES)) {
            Stream<JsonNode> modules = spec.path("modules")
                    .valueStream()
                    .map(module -> ours(root.resolve(NAME)
                            .resolve(Names.snake(module.path("name").asText()) + ".yml")));
            Stream.concat(Stream.of(spec), modules)
                    .flatMap(part -> Stream.of("tools", "also_suitable", "future_candidates", "excluded")
                            .flatMap(key -> part.path(key).valueStream()))
                    .filter(entry -> !corrections.of(entry.path("id").asText()).has("name"))
                    .forEach(entry -> names.put(
                            entry.path("id").asText(), entry.path("name").asText()));
        }
        Set<String> seen = new HashSet<>();
        names.values().removeIf(name -> !Audit.isToolName(name) || !seen.add(name));
        return CorrectionsFile.leadsTo(root, spec.at("/summary/path").asText(), root.resolve(codebase))
                ? names
                : Map.of();
    }

    private static JsonNode ours(Path file) {
        try {
            return Files.isRegularFile(file) && isOurs(file) ? Yaml.parse(TextFiles.read(file), file) : Json.object();
        } catch (BadInput e) {
            throw new BadInput(file, e.problem(), "Restore it, or remove it to have every tool named anew.");
        }
    }

    /** Each document by its path without an extension. The main one is last, so it never names a missing module. */
    private static Map<String, ObjectNode> split(ObjectNode whole) {
        if (whole.path("tools").size() <= MOST_TOOLS) {
            return Map.of(NAME, whole);
        }
        Map<String, List<JsonNode>> members = modules(whole.path("tools"));
        Map<String, String> homes = new HashMap<>();
        members.forEach((name, tools) ->
                tools.forEach(tool -> homes.put(tool.path("name").asText(), name)));
        Map<String, ObjectNode> documents = new LinkedHashMap<>();
        ArrayNode index = Json.array();
        members.forEach((name, tools) -> {
            ArrayNode needed = Json.array(tools.stream()
                    .flatMap(tool -> Json.texts(tool.path("depends_on")).stream())
                    .map(tool -> homes.getOrDefault(tool, name))
                    .filter(home -> !home.equals(name))
                    .distinct()
                    .toList());
            index.addObject()
                    .put("name", name)
                    .put("file", NAME + "/" + name + ".yml")
                    .put("tool_count", tools.size())
                    .set("depends_on", needed);
            ObjectNode module = Json.object()
                    .put("format_version", ToolSpec.FORMAT_VERSION)
                    .put("kind", "module")
                    .put("name", name)
                    .put("part_of", "../" + NAME + ".yml");
            module.<ObjectNode>set("depends_on", needed).putArray("tools").addAll(tools);
            documents.put(NAME + "/" + name, module);
        });
        ObjectNode main = Json.object();
        whole.properties()
                .forEach(field -> main.set(
                        field.getKey().equals("tools") ? "modules" : field.getKey(),
                        field.getKey().equals("tools") ? index : field.getValue()));
        documents.put(NAME, main);
        return documents;
    }

    /** Tools come grouped by category, so a module ends when it is full, or has a fair size and a category ends. */
    private static Map<String, List<JsonNode>> modules(JsonNode tools) {
        Map<String, List<JsonNode>> modules = new LinkedHashMap<>();
        List<JsonNode> current = new ArrayList<>();
        for (JsonNode tool : tools) {
            boolean ends = current.size() >= FEWEST_TOOLS
                    && !current.get(current.size() - 1).path("category").equals(tool.path("category"));
            if (current.isEmpty() || current.size() == MOST_TOOLS || ends) {
                String name = Names.snake(tool.path("category").asText());
                current = new ArrayList<>();
                modules.put(
                        Names.distinct(name.isEmpty() ? "tools" : name, LONGEST_NAME, modules::containsKey), current);
            }
            current.add(tool);
        }
        return modules;
    }

    private static void replace(Path file, String text, List<Path> backups) {
        if (Files.isRegularFile(file) && !isOurs(file)) {
            Path backup = file.resolveSibling(file.getFileName() + ".bak");
            for (int n = 2; Files.exists(backup); n++) {
                backup = file.resolveSibling(file.getFileName() + ".bak" + n);
            }
            TextFiles.write(backup, TextFiles.read(file));
            backups.add(backup);
        }
        TextFiles.write(file, text);
    }

    private static void remove(Path root, String name) {
        for (Path file : List.of(root.resolve(name + ".yml"), root.resolve(name + ".md"))) {
            try {
                if (Files.isRegularFile(file) && isOurs(file)) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw new BadInput(
                        file,
                        "it is out of date and cannot be removed: " + TextFiles.reason(e) + ".",
                        "Remove it yourself.");
            }
        }
    }

    private static boolean isOurs(Path file) {
        return TextFiles.read(file).lines().limit(1).anyMatch(line -> line.contains(MARK));
    }
}
