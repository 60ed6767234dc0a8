package topo.runtime.client;

import static io.modelcontextprotocol.modern.McpSchema.LATEST_PROTOCOL_VERSION;
import static io.modelcontextprotocol.modern.McpSchema.METHOD_SERVER_DISCOVER;
import static io.modelcontextprotocol.spec.McpSchema.METHOD_INITIALIZE;
import static io.modelcontextprotocol.spec.McpSchema.METHOD_NOTIFICATION_INITIALIZED;
import static io.modelcontextprotocol.spec.McpSchema.METHOD_TOOLS_CALL;
import static io.modelcontextprotocol.spec.McpSchema.METHOD_TOOLS_LIST;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.modern.McpSchema.MetaKeys;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.ProtocolVersions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * Lists and calls the tools of a server of any protocol revision.
 *
 * <p>The SDK gives the protocol's names, but its clients do not fit. It has one for the revisions that start with
 * {@code initialize} and another for those that do not, each with its own transport, and here one process must be
 * tried with both. Neither transport ends a server's children, and both only log a stray line on stdout, which is the
 * very cause that the user needs to see.
 */
public final class StdioClient implements AutoCloseable {
    private static final int PAGES = 1_000;
    private static final int QUOTED = 300;
    private static final String MEND_PAGING = "Mend the server's paging: the last page has no nextCursor.";

    private final ProcessTree tree = new ProcessTree();
    private final String program;
    private final StderrTail stderr;
    private final Connection connection;

    /** What each request carries. Only the revisions without a handshake need anything. */
    private final ObjectNode common = Json.object();

    /** Runs the command in the folder, with these changes to the environment, where "" removes a variable. */
    public StdioClient(List<String> command, Path folder, Map<String, String> environment, Duration limit) {
        Process server;
        try {
            server = tree.start(command, folder, environment);
        } catch (BadInput e) {
            tree.close();
            throw e;
        }
        program = command.get(0);
        stderr = new StderrTail(server.getErrorStream());
        connection = new Connection(server, limit, tree::watch);
    }

    /** Starts a server, gives every page of its tools, and ends it. The limit is for the whole exchange. */
    public static ArrayNode listTools(List<String> command, Path folder, Duration limit) {
        try (StdioClient client = new StdioClient(command, folder, Map.of(), limit)) {
            return client.tools();
        }
    }

    /** Greets the server and lists its tools. It comes before any call. */
    public ArrayNode tools() {
        return explained(() -> pages(greet()));
    }

    /** The whole JSON-RPC answer. Each call has the time limit anew. */
    public JsonNode call(String tool, JsonNode arguments) {
        connection.renewLimit();
        ObjectNode params = common.deepCopy().put("name", tool).set("arguments", arguments);
        return explained(() -> connection.request(METHOD_TOOLS_CALL, params));
    }

    @Override
    public void close() {
        try (tree) {
            connection.close();
        }
    }

    /** A message names the program alone, as its arguments may hold a token. */
    private <T> T explained(Supplier<T> exchange) {
        try {
            return exchange.get();
        } catch (ServerFault fault) {
            close();
            throw new BadInput("the server (" + program + ")", fault.getMessage() + stderr.report(), fault.remedy());
        }
    }

    /**
     * The handshake goes first, and {@code server/discover} second: a newer server refuses {@code initialize} with an
     * error, whereas some older ones exit or fall silent on any other first request.
     */
    private JsonNode greet() {
        ObjectNode hello = Json.object().put("protocolVersion", ProtocolVersions.MCP_2025_11_25);
        hello.putObject("capabilities");
        hello.set("clientInfo", identity());
        JsonNode greeting = connection.request(METHOD_INITIALIZE, hello);
        if (!greeting.hasNonNull("error")) {
            connection.tell(METHOD_NOTIFICATION_INITIALIZED);
            return greeting;
        }
        ObjectNode meta = common.putObject("_meta").put(MetaKeys.PROTOCOL_VERSION, LATEST_PROTOCOL_VERSION);
        meta.putObject(MetaKeys.CLIENT_CAPABILITIES);
        meta.set(MetaKeys.CLIENT_INFO, identity());
        JsonNode discovery = connection.request(METHOD_SERVER_DISCOVER, common);
        if (discovery.hasNonNull("error")) {
            throw new ServerFault(
                    "it refused both " + refusal(METHOD_INITIALIZE, greeting) + " and "
                            + refusal(METHOD_SERVER_DISCOVER, discovery) + ".",
                    "Give a server of MCP " + LATEST_PROTOCOL_VERSION
                            + " or earlier, or save its tools/list to a file.");
        }
        return discovery;
    }

    private ArrayNode pages(JsonNode greeting) {
        ObjectNode params = common.deepCopy();
        boolean offersTools = greeting.path("result").path("capabilities").has("tools");
        ArrayNode tools = Json.array();
        Set<String> cursors = new HashSet<>();
        while (cursors.size() < PAGES) {
            JsonNode answer = connection.request(METHOD_TOOLS_LIST, params);
            if (!offersTools && answer.path("error").path("code").asInt() == ErrorCodes.METHOD_NOT_FOUND) {
                return tools;
            }
            if (!(answer.path("result").path("tools") instanceof ArrayNode page)) {
                throw new ServerFault(
                        answer.hasNonNull("error")
                                ? "it refused " + refusal(METHOD_TOOLS_LIST, answer) + "."
                                : "its answer to tools/list has no list of tools.",
                        "Mend the server's tools/list, or give it the settings that it asks for.");
            }
            tools.addAll(page);
            JsonNode cursor = answer.path("result").path("nextCursor");
            if (cursor.asText("").isEmpty()) {
                return tools;
            }
            if (!cursors.add(cursor.asText())) {
                throw new ServerFault("its tools/list gave the same nextCursor twice.", MEND_PAGING);
            }
            params.set("cursor", cursor);
        }
        throw new ServerFault("its tools/list is over the limit of " + Prose.count(PAGES, "page") + ".", MEND_PAGING);
    }

    private static String refusal(String method, JsonNode answer) {
        JsonNode error = answer.path("error");
        String message = Prose.cut(Prose.oneLine(error.path("message").asText()), QUOTED);
        return method + " (error " + error.path("code").asText() + ": " + message + ")";
    }

    private static ObjectNode identity() {
        return Json.object().put("name", "mcp-topo").put("version", "1");
    }
}
