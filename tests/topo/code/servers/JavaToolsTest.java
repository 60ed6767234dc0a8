package topo.code.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class JavaToolsTest extends ServerSource {
    @Test
    void readsAnnotatedMethods() throws IOException {
        file("Names.java", "interface Names { String FIND = \"shop_\" + \"find\"; }");
        file("Shop.java", """
            class Shop {
                enum Sort { UP, DOWN }
                record Range(@JsonProperty("from") long start) {}
                @McpTool(name = Names.FIND, annotations = @McpTool.McpAnnotations(readOnlyHint = true))
                String find(McpSyncServerExchange e, Sort sort, @McpToolParam(required = false) List<Range> ranges) {}
                @Tool
                String tag(@ToolArg(name = "order_id") int id, @ToolArg(defaultValue = "x") String tag,
                        Optional<Double> n) {}
                String helper(String a) {}
            }
            """);
        assertThat(tools())
                .containsExactly(
                        "shop_find(sort: UP|DOWN, ranges?: [{from~: integer}]) readOnlyHint=true",
                        "tag(order_id: integer, tag?: string, n?: number)");
        assertThat(unresolved()).isEmpty();
    }

    @Test
    void doesNotMissWhatIsPutIntoAMapAfterItsUse() throws IOException {
        file("Main.java", """
            import io.modelcontextprotocol.spec.McpSchema.Tool;
            class Main {
                void run() {
                    var fields = new HashMap<String, Object>();
                    var schema = Map.of("properties", fields);
                    fields.put("n", Map.of("type", "number"));
                    Tool.builder("a", schema).build();
                    Tool.builder("b", new HashMap<>() {{ put("properties", fields); }}).build();
                }
            }
            """);
        assertThat(tools()).containsExactly("a(n?: number)", "b(...)");
        assertThat(unresolved()).hasSize(1);
    }

    @Test
    void readsTheSdksConstructorsAndBuilders() throws IOException {
        file("Main.java", """
            import io.modelcontextprotocol.spec.McpSchema;
            class Main {
                static final String SCHEMA = \"""
                    {"properties": {"id": {"type": "string"}}, "required": ["id"]}\""";
                static Tool tool(String name) { return new McpSchema.Tool(name, "Does it.", SCHEMA); }
                void run() {
                    tool("a");
                    McpSchema.Tool.builder().name("b").inputSchema(mapper, SCHEMA)
                        .annotations(new ToolAnnotations("B", true, null, null, false, null)).build();
                    Map<String, Object> fields = new HashMap<>();
                    fields.put("n", Map.of("type", "number"));
                    Tool.builder("c", Map.of("properties", fields, "required", List.of("n"))).build();
                    Tool.builder().name("d")
                            .inputSchema(new JsonSchema("object", fields, null, false, null, null)).build();
                    Tool.builder("e", Files.readString(path)).build();
                }
            }
            """);
        assertThat(tools())
                .containsExactly(
                        "a(id: string)",
                        "b(id: string) readOnlyHint=true openWorldHint=false",
                        "c(n: number)",
                        "d(n?: number)",
                        "e(...)");
        assertThat(unresolved()).singleElement().asString().startsWith("Main.java:15: `Files.readString(path)`");
    }

    @Test
    void followsLoopsAndClaimsNoChangeThatMayNotHappen() throws IOException {
        file("Main.java", """
            import io.modelcontextprotocol.spec.McpSchema.Tool;
            class Main {
                void run(boolean beta) {
                    Map<String, Object> fields = new HashMap<>(Map.of("q", Map.of("type", "string")));
                    if (beta) { fields.put("fuzzy", Map.of("type", "boolean")); }
                    for (String name : List.of("a", "b")) { Tool.builder(name, Map.of("properties", fields)).build(); }
                    List.of("c").forEach(name -> server.add(new Tool("x_" + name, "", "{}")));
                }
            }
            """);
        assertThat(tools()).containsExactly("a(q?: string, ...)", "b(q?: string, ...)", "x_c()");
    }
}
