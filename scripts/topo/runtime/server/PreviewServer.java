package topo.runtime.server;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator.ValidationResponse;
import io.modelcontextprotocol.modern.server.feature.McpChangeFeed;
import io.modelcontextprotocol.modern.server.feature.ServerChange.ToolsListChanged;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessServerFeatures.SyncToolSpecification;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.BlobResourceContents;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import io.modelcontextprotocol.spec.McpSchema.EmbeddedResource;
import io.modelcontextprotocol.spec.McpSchema.ImageContent;
import io.modelcontextprotocol.spec.McpSchema.ServerCapabilities;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import topo.base.Json;
import topo.runtime.result.Result;
import topo.state.ServerName;
import topo.state.State;
import topo.tools.ProseOnly;
import topo.tools.Tool;
import topo.tools.Toolset;

/** Offers a design's tools through the official SDK, and follows the design as it changes. */
public final class PreviewServer {
    private final ObjectMapper json = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();
    private final McpJsonMapper mapper = new JacksonMcpJsonMapper(json);
    private final McpChangeFeed changes = new McpChangeFeed();
    private final Supplier<Optional<Toolset>> changed;
    private final SendPolicy reach;
    private final StdioLines transport;

    /** The supplier gives the design anew whenever it has changed. */
    public PreviewServer(Supplier<Optional<Toolset>> changed, SendPolicy reach, PrintWriter out) {
        this.changed = changed;
        this.reach = reach;
        this.transport = new StdioLines(mapper, out);
    }

    /** The name under which a client knows the preview, apart from the server that is built later. */
    static String name(State state) {
        return ServerName.safe(state.serverName()).replace('.', '-') + "-preview";
    }

    /** Returns when the input ends. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void serve(Toolset design, InputStream in) {
        offer(design);
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        try {
            watch.scheduleWithFixedDelay(this::follow, 1, 1, TimeUnit.SECONDS);
            transport.serve(in, this::follow);
        } finally {
            watch.shutdownNow();
        }
    }

    private synchronized void follow() {
        changed.get().ifPresent(surface -> {
            offer(surface);
            transport.tell(McpSchema.METHOD_NOTIFICATION_TOOLS_LIST_CHANGED);
            changes.broadcast(new ToolsListChanged());
        });
    }

    /** Building a server hands its handler to the transport, in place of the one before. */
    private void offer(Toolset surface) {
        Preview preview = new Preview(surface, reach);
        BiFunction<Tool, Map<String, Object>, CallToolResult> call = (tool, arguments) ->
                content(preview.call(tool, arguments == null ? Json.object() : json.valueToTree(arguments)));
        // A client may cut the instructions, so what is sent comes first.
        String instructions = "A preview of a server that is being designed. "
                + (reach.described() + " " + ProseOnly.caution(surface)).strip() + "\n\n" + surface.instructions();
        transport.setDiscovered(new DiscoveredServer(surface, instructions, call, changes, mapper));
        McpServer.sync(transport)
                .serverInfo(name(surface.state()), "0")
                .instructions(instructions)
                .capabilities(ServerCapabilities.builder().tools(true).build())
                .jsonMapper(mapper)
                // The preview checks each call against its action, which a tool's flat schema cannot.
                .validateToolInputs(false)
                .jsonSchemaValidator((schema, value) -> ValidationResponse.asValid(""))
                .immediateExecution(true)
                .tools(surface.tools().stream()
                        .map(tool -> new SyncToolSpecification(
                                json.convertValue(tool.definition(), McpSchema.Tool.class),
                                (context, request) -> call.apply(tool, request.arguments())))
                        .toList())
                .build();
    }

    private static CallToolResult content(Result result) {
        CallToolResult.Builder content =
                CallToolResult.builder().isError(result.isError()).addTextContent(result.text());
        Result.Blob blob = result.blob();
        if (blob != null && blob.mediaType().startsWith("image/")) {
            content.addContent(
                    ImageContent.builder(blob.base64(), blob.mediaType()).build());
        } else if (blob != null) {
            content.addContent(EmbeddedResource.builder(BlobResourceContents.builder("preview:response", blob.base64())
                            .mimeType(blob.mediaType())
                            .build())
                    .build());
        }
        return content.build();
    }
}
