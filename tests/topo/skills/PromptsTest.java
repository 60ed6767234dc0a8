package topo.skills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import topo.Project;
import topo.Scripts;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.tools.measure.Tokens;

class PromptsTest {
    private static final Path SKILLS = Scripts.HOME.resolve("skills");
    private static final Path DESIGNER = SKILLS.resolve("mcp-topo");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```bash\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?ms)^(\\w+)([^\n]*?)(?: <<'JSON'\n(.*?)\nJSON)?$");
    private static final Pattern WORD = Pattern.compile("([\"'])(.*?)\\1|\\S+");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
    private static final Set<String> SCRIPTS =
            Set.copyOf(Json.keys(Json.parse(TextFiles.read(Scripts.HOME.resolve("jbang-catalog.json")), "the catalog")
                    .path("aliases")));

    static Stream<Path> prompts() {
        return new Project(SKILLS)
                .files().keySet().stream()
                        .filter(file -> file.toString().endsWith(".md"))
                        .map(SKILLS::resolve);
    }

    static Stream<Path> documents() {
        Path docs = Scripts.HOME.resolve("docs");
        return Stream.of(
                        prompts(),
                        new Project(docs).files().keySet().stream().map(docs::resolve),
                        Stream.of(Scripts.HOME.resolve("README.md")))
                .flatMap(files -> files)
                .filter(file -> file.toString().endsWith(".md"));
    }

    @Test
    void everyScriptIsInTheCatalogWithAnExampleInItsHelp() throws IOException {
        try (Stream<Path> files = Files.list(Scripts.HOME.resolve("scripts"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString().replace(".java", "")))
                    .containsExactlyInAnyOrderElementsOf(SCRIPTS);
        }
        SCRIPTS.forEach(script ->
                assertThat(Scripts.run(script, "--help").ok().out()).containsPattern("(?s)Example:.*" + script));
    }

    @ParameterizedTest
    @CsvSource({
        "mcp-topo/SKILL.md, mcp-topo",
        "analyze-codebase-for-mcp/SKILL.md, analyze-codebase-for-mcp",
        "mcp-topo/agents/consumer.md, consumer",
        "mcp-topo/agents/devil-advocate.md, devil-advocate"
    })
    void frontMatterAndSizeAreValid(String file, String name) {
        String text = TextFiles.read(SKILLS.resolve(file));
        assertThat(text).startsWith("---\n");
        JsonNode front = Yaml.parse(text.substring(4, text.indexOf("\n---\n")), file);
        assertThat(Json.keys(front))
                .isSubsetOf(
                        file.endsWith("SKILL.md")
                                ? List.of("name", "description", "argument-hint", "user-invocable", "allowed-tools")
                                : List.of("name", "description", "tools"));
        assertThat(front.path("name").asText()).isEqualTo(name);
        assertThat(front.path("description").asText()).hasSizeBetween(50, 1024);
        assertThat(Tokens.of(text)).isLessThan(4_000);
    }

    @ParameterizedTest
    @CsvSource({"mcp-topo/SKILL.md", "analyze-codebase-for-mcp/SKILL.md"})
    void aSkillApprovesAndTeachesOnlySafeRuns(String file) {
        String text = TextFiles.read(SKILLS.resolve(file));
        assertThat(Pattern.compile("Bash(\\(.*?\\))?")
                        .matcher(text.substring(0, text.indexOf("\n---\n")))
                        .results()
                        .map(grant -> grant.group()))
                .containsExactly("Bash(bash \"${CLAUDE_SKILL_DIR}/run\" --safe *)");
        assertThat(text).doesNotContainPattern("/run\" (?!--safe|gap_check|preview_server|try_design)");
    }

    @Test
    void everyReferenceIsNamedByItsSkill() {
        assertThat(prompts().filter(prompt -> prompt.getParent().endsWith("references")))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                TextFiles.read(reference.getParent().resolveSibling("SKILL.md")))
                        .contains("references/" + reference.getFileName()));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void linksAndFlagsExist(Path document) {
        String text = TextFiles.read(document);
        Pattern.compile("]\\((?!\\w+:)([^)#]+)[^)]*\\)")
                .matcher(text)
                .results()
                .forEach(link ->
                        assertThat(document.resolveSibling(link.group(1))).exists());
        Matcher command = Pattern.compile("\\b(" + String.join("|", SCRIPTS) + ")(?:@mcp-topo)?( [^`|\n]*)")
                .matcher(text);
        while (command.find()) {
            assertThat(flagsOf(command.group(1)))
                    .as(command.group())
                    .containsAll(FLAG.matcher(command.group(2).split(" -- ")[0])
                            .results()
                            .map(flag -> flag.group())
                            .toList());
        }
        if (document.startsWith(SKILLS)) {
            Set<String> all =
                    SCRIPTS.stream().flatMap(script -> flagsOf(script).stream()).collect(Collectors.toSet());
            FLAG.matcher(text).results().forEach(flag -> assertThat(all).contains(flag.group()));
        }
    }

    @Test
    void theDesignSkillsCommandsRunInTheirOrderToAFinishedPlan(@TempDir Path root) {
        Project project = Project.ofExampleSpec(root);
        Stream.of(
                        "references/intake",
                        "references/design",
                        "references/recipes",
                        "agents/devil-advocate",
                        "references/challenge",
                        "agents/consumer",
                        "references/trial",
                        "references/review",
                        "references/plan")
                .flatMap(name -> BLOCK.matcher(TextFiles.read(DESIGNER.resolve(name + ".md")))
                        .results())
                .flatMap(block -> COMMAND.matcher(block.group(1).replace("SOURCE", Project.SPEC))
                        .results())
                .forEach(command -> {
                    Object[] words = WORD.matcher(command.group(2))
                            .results()
                            .map(word -> word.group(word.group(1) == null ? 0 : 2))
                            .toArray();
                    if (command.group(1).equals("preview_server")) {
                        assertThat(besideTheWrapper(root, command.group(1), words))
                                .startsWith("claude mcp add");
                    } else {
                        String stdin = command.group(3) == null ? "" : command.group(3);
                        assertThat(project.pipe(stdin, command.group(1), words)
                                        .ok()
                                        .out())
                                .doesNotContain("unused-setting");
                    }
                });
        assertThat(project.read("plans/mcp-parcels.md"))
                .contains("Tool — track_order")
                .doesNotContain("Unreviewed");
    }

    @Test
    void theShortPatternsRunAsRecipes(@TempDir Path root) {
        Project project = Project.ofExampleDesign(root);
        List<JsonNode> patterns = Pattern.compile("(?ms)^```json\n(.*?)^```")
                .matcher(TextFiles.read(DESIGNER.resolve("references/recipes.md")))
                .results()
                .map(block -> Json.parse(block.group(1), "a pattern"))
                .toList();
        List<String> results = patterns.stream()
                .map(steps -> {
                    ObjectNode patch = Json.object();
                    ObjectNode recipe = patch.withObject("/proposed_categories/file_claim/tool/recipes/pattern")
                            .set("steps", steps);
                    Stream.of("claim_id", "text", "old", "new").forEach(name -> {
                        recipe.withObject("/arguments/" + name).put("type", "string");
                        recipe.withObject("/example/arguments").put(name, name);
                    });
                    ObjectNode replies = recipe.withObject("/example/replies")
                            .putNull("sent")
                            .putNull("decided");
                    replies.set(
                            steps.findValuesAsText("id")
                                    .get(steps.get(steps.size() - 1).has("call") ? steps.size() - 1 : 0),
                            Project.json("{'status': 'paid', 'statement': 'an old box'}"));
                    project.pipe(Json.compact(patch), "design_state", "set").ok();
                    return project.run("review_design", "--tool", "file_claim")
                            .ok()
                            .out();
                })
                .toList();
        assertThat(results)
                .satisfiesExactly(
                        out -> assertThat(out).contains("sends GET /claims/claim_id", "\"status\":\"paid\""),
                        out -> assertThat(out).contains("sends POST /claims/claim_id/evidence", "invoice"),
                        out -> assertThat(out).contains("\"data\":\"an new box\""));
    }

    @Test
    void bothSkillsHaveTheSameLauncher() {
        assertThat(SKILLS.resolve("analyze-codebase-for-mcp/run")).hasSameBinaryContentAs(DESIGNER.resolve("run"));
    }

    /** Runs a script in a process that has the environment which ./jbang gives it. */
    private static String besideTheWrapper(Path root, String script, Object... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                script));
        Arrays.stream(words).forEach(word -> command.add(word.toString()));
        ProcessBuilder process = new ProcessBuilder(command).directory(root.toFile());
        process.environment()
                .put("MCP_TOPO_WRAPPER", Scripts.HOME.resolve("jbang").toString());
        try {
            return TextFiles.decode(process.start().getInputStream().readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Set<String> flagsOf(String script) {
        return new CommandLine(Scripts.create(script))
                .getCommandSpec()
                .optionsMap()
                .keySet();
    }
}
