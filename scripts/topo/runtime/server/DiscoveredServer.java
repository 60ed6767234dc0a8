package topo.runtime.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator.ValidationResponse;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCMessage;
import io.modelcontextprotocol.modern.JsonRpc.JSONRPCRequest;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.McpSchema.CacheScope;
import io.modelcontextprotocol.modern.McpSchema.Implementation;
import io.modelcontextprotocol.modern.McpSchema.MetaKeys;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpSyncResponse;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.modern.server.feature.McpChangePublisher;
import io.modelcontextprotocol.modern.server.feature.McpSyncTool;
import io.modelcontextprotocol.modern.server.feature.McpSyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import topo.tools.Tool;
import topo.tools.Toolset;

/** The preview in MCP 2026-07-28, where a client starts with {@code server/discover} and there is no handshake. */
final class DiscoveredServer implements McpSyncToolRepository {
    /** A design changes while it is tried, so a client may keep nothing. */
    private static final long NO_CACHING = 0;

    private final Map<String, McpSyncTool> tools = new LinkedHashMap<>();
    private final McpJsonMapper mapper;
    private final McpServer server;

    DiscoveredServer(
            Toolset design,
            String instructions,
            BiFunction<Tool, Map<String, Object>, CallToolResult> call,
            McpChangePublisher changes,
            McpJsonMapper mapper) {
        this.mapper = mapper;
        design.tools()
                .forEach(tool -> tools.put(
                        tool.name(),
                        McpSyncTool.of(
                                mapper.convertValue(tool.definition(), McpSchema.Tool.class),
                                (context, request) -> McpSyncResponse.result(mapper.convertValue(
                                        call.apply(tool, request.arguments()), McpSchema.CallToolResult.class)))));
        server = McpServer.builder()
                .serverInfo(Implementation.builder(PreviewServer.name(design.state()), "0")
                        .build())
                .instructions(instructions)
                .jsonMapper(mapper)
                .discoverCache(NO_CACHING, CacheScope.PRIVATE)
                .feature(ToolsFeature.ofSync(
                        this,
                        mapper,
                        (schema, value) -> ValidationResponse.asValid(""),
                        NO_CACHING,
                        CacheScope.PRIVATE))
                .subscriptions(changes)
                .build();
    }

    /** In this revision, each request names its revision. */
    static boolean isFor(JsonNode request) {
        return request.at("/params/_meta").has(MetaKeys.PROTOCOL_VERSION);
    }

    /** One answer, or for a subscription a message whenever there is news. A call runs on the subscriber's thread. */
    Flux<JSONRPCMessage> answers(String line) throws IOException {
        return server.handleBlocking(McpTransportContext.EMPTY, mapper.readValue(line, JSONRPCRequest.class))
                .flatMapMany(response -> {
                    if (response instanceof McpTransportResponse.Streaming stream) {
                        return stream.messages();
                    }
                    return Flux.just(
                            response instanceof McpTransportResponse.Result result
                                    ? result.response()
                                    : ((McpTransportResponse.Error) response).response());
                });
    }

    @Override
    public ToolsPage list(McpRequestContext context, @Nullable String cursor) {
        return ToolsPage.of(tools.values().stream().map(McpSyncTool::definition).toList());
    }

    @Override
    public @Nullable McpSyncTool find(McpRequestContext context, String name) {
        return tools.get(name);
    }
}
