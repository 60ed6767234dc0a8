package topo.runtime.server;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.BadInput;
import topo.base.TextFiles;
import topo.state.State;

/** The shell line that adds a preview to Claude Code. It works from any folder, and holds no credential. */
public record AddCommand(Map<String, String> environment) {
    /** The repository's wrapper sets this to its own path. */
    private static final String WRAPPER = "MCP_TOPO_WRAPPER";

    private static final String CATALOG = "jbang-catalog.json";

    public String line(State state, List<String> options) {
        List<String> words = new ArrayList<>(List.of("claude", "mcp", "add", PreviewServer.name(state), "--"));
        words.addAll(launcher());
        words.addAll(options);
        return words.stream().map(AddCommand::quoted).collect(Collectors.joining(" "));
    }

    private List<String> launcher() {
        String wrapper = environment.getOrDefault(WRAPPER, "");
        if (!wrapper.isEmpty()) {
            return List.of(wrapper, "preview_server");
        }
        Path home = Path.of(environment.getOrDefault("JBANG_DIR", System.getProperty("user.home") + "/.jbang"));
        Path catalog = home.resolve(CATALOG);
        // JBang would look for an unregistered catalog in a GitHub account that is not this project's.
        if (!Files.isRegularFile(catalog) || !TextFiles.read(catalog).matches("(?s).*\"mcp-topo\"\\s*:.*")) {
            throw new BadInput(
                    "--print-command",
                    "the mcp-topo catalog is not registered for all folders, so no line would start the preview.",
                    "Run this through the repository's ./jbang, or first: jbang catalog add --global --name mcp-topo"
                            + " PATH/" + CATALOG);
        }
        String jbang = Stream.concat(
                        Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                                .map(Path::of),
                        Stream.of(home.resolve("bin")))
                .map(folder -> folder.resolve("jbang").toAbsolutePath().normalize())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toString)
                .findFirst()
                .orElse("jbang");
        List<String> words = new ArrayList<>(List.of(jbang, "preview_server@mcp-topo"));
        if (environment.containsKey("JBANG_DIR")) {
            words.addAll(0, List.of("env", "JBANG_DIR=" + home.toAbsolutePath()));
        }
        return words;
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
