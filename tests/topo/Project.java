package topo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import topo.Scripts.Result;
import topo.base.Json;
import topo.base.TextFiles;
import topo.state.StateFile;

/** A user's project folder, and the scripts run on it. JSON is given with single quotes, to be readable. */
public record Project(Path root) {
    public static final Path EXAMPLE = Scripts.HOME.resolve("examples/parcels");
    public static final String SPEC = "openapi.yaml";

    /** With the example API, and no design. */
    public static Project ofExampleSpec(Path root) {
        return new Project(root).write(SPEC, TextFiles.read(EXAMPLE.resolve(SPEC)));
    }

    /** With the example API and a finished design that has no recipes. */
    public static Project ofExampleDesign(Path root) {
        return ofExampleSpec(root)
                .write(StateFile.NAME, TextFiles.read(Scripts.HOME.resolve("tests/fixtures/plain-design.json")));
    }

    /** With the example as it is published. */
    public static Project ofExample(Path root) {
        return ofExampleSpec(root).write(StateFile.NAME, TextFiles.read(EXAMPLE.resolve(StateFile.NAME)));
    }

    /** With a spec that has this YAML below its title. */
    public static Project of(Path root, String yaml) {
        return new Project(root).write(SPEC, "openapi: 3.1.0\ninfo: {title: Shop, version: '1'}\n" + yaml);
    }

    public static JsonNode json(String quoted) {
        return Json.parse(quoted.replace('\'', '"'), "the test");
    }

    public static List<String> values(JsonNode objects, String key) {
        return objects.valueStream().map(object -> object.path(key).asText()).toList();
    }

    public Project write(String name, String text) {
        TextFiles.write(root.resolve(name), text);
        return this;
    }

    public String read(String name) {
        return TextFiles.read(root.resolve(name));
    }

    public Path spec() {
        return root.resolve(SPEC);
    }

    public Result run(String script, Object... args) {
        return pipe("", script, args);
    }

    public Result pipe(String stdin, String script, Object... args) {
        return Scripts.pipe(
                stdin,
                script,
                Stream.concat(Stream.of("--dir", root), Arrays.stream(args)).toArray());
    }

    public Result set(String patch) {
        return pipe(patch.replace('\'', '"'), "design_state", "set");
    }

    /** Drafts the server {@code shop} with its plan. */
    public Project draft(Object... args) {
        run(
                        "draft_design",
                        Stream.concat(Stream.of(spec(), "--name", "shop", "--plan"), Arrays.stream(args))
                                .toArray())
                .ok();
        return this;
    }

    public JsonNode status() {
        return run("design_state", "status", "--json").json();
    }

    public ObjectNode state() {
        return (ObjectNode) Json.parse(read(StateFile.NAME), StateFile.NAME);
    }

    public JsonNode tools() {
        return Json.parse(read("plans/mcp-shop.tools.json"), "tools").path("tools");
    }

    public JsonNode bindings() {
        return Json.parse(read("plans/mcp-shop.bindings.json"), "bindings").path("bindings");
    }

    public String plan() {
        return read("plans/mcp-shop.md");
    }

    /** Every file with its text. */
    public Map<Path, String> files() {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            all.filter(Files::isRegularFile).forEach(file -> files.put(root.relativize(file), TextFiles.read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}
