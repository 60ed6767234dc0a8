package topo.code.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class GoToolsTest extends ServerSource {
    @Test
    void readsTheInputOfATypedHandler() throws IOException {
        file("go.mod", "module example.com/shop");
        file("names/names.go", "package names\nconst Find = \"find\"\n");
        file("types.go", """
            package main
            type Shop struct{}
            type Page struct { Limit int `json:"limit,omitempty"` }
            type in struct {
                Page
                Tags []string `json:"tags" jsonschema:"which tags"`
                Sort string `json:"sort" jsonschema:"required,enum=up,enum=down"`
                Skipped bool `json:"-"`
                hidden bool
            }
            func (s *Shop) Find(ctx context.Context, r *mcp.CallToolRequest, in in) {}
            """);
        file("main.go", """
            package main
            import "example.com/shop/names"
            func run(shop *Shop) {
                mcp.AddTool(s, &mcp.Tool{Name: names.Find,
                        Annotations: &mcp.ToolAnnotations{ReadOnlyHint: true}}, shop.Find)
                mcp.AddTool(s, &mcp.Tool{Name: "ping"}, func(c C, r R, _ struct{}) {})
            }
            """);
        assertThat(tools())
                .containsExactly("find(limit?: integer, tags: [string], sort: up|down) readOnlyHint=true", "ping()");
        assertThat(unresolved()).isEmpty();
    }

    @Test
    void readsOptions() throws IOException {
        file("main.go", """
            package main
            func paged() mcp.ToolOption { return func(t *mcp.Tool) { mcp.WithNumber("page")(t) } }
            func main() {
                opts := []mcp.ToolOption{mcp.WithString("action", mcp.Required(), mcp.Enum("get", "list"))}
                opts = append(opts, mcp.WithArray("ids", mcp.WithStringItems()), paged(),
                        mcp.WithReadOnlyHintAnnotation(true))
                s.AddTool(mcp.NewTool("orders", opts...), handle)
                for _, name := range []string{"a", "b"} {
                    s.AddTool(mcp.NewTool(fmt.Sprintf("x_%s", name), mcp.WithInputSchema[In]()), handle)
                }
            }
            type In struct { On bool }
            """);
        assertThat(tools())
                .containsExactly(
                        "orders(action: get|list, ids?: [string], page?: number) readOnlyHint=true",
                        "x_a(On: boolean)",
                        "x_b(On: boolean)");
    }

    @Test
    void followsChangesToASchemaButClaimsNoneThatMayNotHappen() throws IOException {
        file("main.go", """
            package main
            func paged(s *Schema) { s.Properties["page"] = &Schema{Type: "number"} }
            func find(beta bool) mcp.Tool {
                schema := &Schema{Properties: map[string]*Schema{"q": {Type: "string"}}, Required: []string{"q"}}
                paged(schema)
                maps.Copy(schema.Properties, map[string]*Schema{"on": {Type: "boolean"}})
                if beta { schema.Properties["new"] = &Schema{Type: "string"} }
                return mcp.Tool{Name: "find", InputSchema: schema}
            }
            """);
        assertThat(tools()).containsExactly("find(q: string, page?: number, on?: boolean, ...)");
        assertThat(unresolved()).singleElement().asString().startsWith("main.go:7:");
    }

    @Test
    void claimsNothingThatTwoDeclarationsDisagreeOn() throws IOException {
        file("main.go", """
            package main
            var safe = mcp.NewTool("run")
            var full = mcp.NewTool("run", mcp.WithBoolean("force"))
            """);
        assertThat(tools()).containsExactly("run(...)");
        assertThat(unresolved()).containsExactly("main.go:3: run is declared differently at main.go:2");
    }

    @Test
    void goesOutToTheCallersOfAHelperAndEndsOnRecursion() throws IOException {
        file("main.go", """
            package main
            type Sort string
            const (Up Sort = "up"; Down Sort = "down")
            type In struct { Sort Sort `json:"sort"`; remote.Paging }
            func add(name string, handler any) { mcp.AddTool(s, &mcp.Tool{Name: name}, handler) }
            func endless(name string) string { return endless(name + name) }
            func main() {
                add("find", func(c C, r R, in In) {})
                s.AddTool(mcp.NewTool(endless("x")), nil)
            }
            """);
        assertThat(tools()).containsExactly("find(sort: string, ...)");
        assertThat(unresolved()).anyMatch(line -> line.startsWith("main.go:9: a tool's name"));
    }

    @Test
    void readsTheSchemaOfATypeUnlessCodeChangesIt() throws IOException {
        file("main.go", """
            package main
            type In struct { On bool }
            func main() {
                plain, err := jsonschema.For[In](nil)
                changed, err := jsonschema.For[In](nil)
                changed.Properties["On"].Type = "string"
                mcp.AddTool(s, &mcp.Tool{Name: "a", InputSchema: plain}, nil)
                mcp.AddTool(s, &mcp.Tool{Name: "b", InputSchema: changed}, func(c C, r R, in In) {})
            }
            """);
        assertThat(tools()).containsExactly("a(On: boolean)", "b(...)");
    }
}
