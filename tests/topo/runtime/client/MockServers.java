package topo.runtime.client;

import java.util.List;

/** Stdio servers as shell scripts, which start in milliseconds. Each logs what it hears to {@code heard}. */
public final class MockServers {
    /** The handshake, after which the first {@code tools/list} has the id 2. */
    public static final String GREET = "hear; say 1 '\"result\":{\"capabilities\":{\"tools\":{}}}'; hear\n";

    private static final String PRELUDE = """
        echo $$ >> pids
        hear() { read -r line && printf '%s\\n' "$line" >> heard; }
        say() { printf '{"jsonrpc":"2.0","id":%s,%s}\\n' "$1" "$2"; }
        """;

    private MockServers() {}

    public static List<String> command(String script) {
        return List.of("sh", "-c", PRELUDE + script);
    }

    /** Answers one request with a page of one tool. An empty cursor makes it the last. */
    public static String page(int id, String tool, String cursor) {
        return "hear; say %d '\"result\":{\"tools\":[{\"name\":\"%s\"}],\"nextCursor\":\"%s\"}'\n"
                .formatted(id, tool, cursor);
    }
}
