package topo.code.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PythonToolsTest extends ServerSource {
    @Test
    void readsSignatures() throws IOException {
        file("server.py", """
            @mcp.tool(annotations=ToolAnnotations(readOnlyHint=True))
            async def orders(ctx: Context, action: Literal["get", "list"], ids: list[int] | None = None): ...

            @mcp.tool("tag")
            def other(a: Annotated[str, Field(default="x")], b: float = Field(...), *, c: bool = Field(True)): ...

            def plain(x, y: t.Optional[str] = None): ...
            mcp.add_tool(plain, name="added")
            for fn in [plain]:
                mcp.tool(annotations={"openWorldHint": False})(fn)
            """);
        assertThat(tools())
                .containsExactly(
                        "orders(action: get|list, ids?: [integer]|null) readOnlyHint=true",
                        "tag(a?: string, b: number, c?: boolean)",
                        "added(x: unknown, y?: string|null)",
                        "plain(x: unknown, y?: string|null) openWorldHint=false");
        assertThat(unresolved()).isEmpty();
    }

    @Test
    void readsAListHandlerWithModels() throws IOException {
        file("shop/models.py", """
            class Kind(str, Enum):
                A = "a"
                B = "b"
            class Base(BaseModel):
                start: str = Field(alias="from")
            class Find(Base):
                kind: Kind = Kind.A
                next: Optional["Find"] = None
            """);
        file("shop/server.py", """
            from .models import Find, Kind
            @server.list_tools()
            async def listed():
                tools = [types.Tool(name=Kind.A.value, inputSchema=Find.model_json_schema())]
                tools.append(Tool(name=f"x_{Kind.B}", inputSchema={"properties": {"n": {"type": "number"}}}))
                return tools
            """);
        assertThat(tools()).containsExactly("a(from: string, kind?: a|b, next?: object|null)", "x_b(n?: number)");
    }

    @Test
    void looksForDefinitionsWhenTheListIsMadeAtRunTime() throws IOException {
        file("server.py", """
            class Handler:
                def __init__(self, name):
                    self.name = name
            class Find(Handler):
                def __init__(self):
                    super().__init__("find")
                def definition(self):
                    return Tool(name=self.name, inputSchema={"type": "object"})
            @app.list_tools()
            def listed():
                return [one.definition() for one in discover()]
            """);
        assertThat(tools()).containsExactly("find()");
        assertThat(unresolved()).singleElement().asString().startsWith("server.py:9: the list of tools");
    }

    @Test
    void readsHandlersAndToolsThatAreGivenAsArguments() throws IOException {
        file("server.py", """
            Ctx = Context[Session, State]
            def find(ctx: Ctx, q: str): ...
            mcp.add_tool(Tool.from_function(find))
            server.list_tools()(lambda: [Tool(name="a", inputSchema={})])
            Server("shop", on_list_tools=lambda c, p: ListToolsResult(tools=[Tool(name="b", input_schema={})]))
            """);
        assertThat(tools()).containsExactly("find(q: string)", "a()", "b()");
    }

    @Test
    void prefixesMountedServersAndLeavesAgentsOut() throws IOException {
        file("orders.py", """
            def register(server):
                @server.tool
                def find(): ...
            """);
        file("main.py", """
            from langchain.tools import tool
            from orders import register
            main = FastMCP("main")
            sub = FastMCP("sub")
            agent = Agent("model")
            register(sub)
            main.mount(sub, prefix="orders")
            @agent.tool
            def of_an_agent(): ...
            @tool
            def of_a_chain(): ...
            """);
        assertThat(tools()).containsExactly("orders_find()");
    }

    @Test
    void assumesNoSettingAndNoCondition() throws IOException {
        file("server.py", """
            import os
            fields = {"q": {"type": "string"}}
            if beta():
                fields["fuzzy"] = {"type": "boolean"}
            @server.list_tools()
            def listed():
                return [Tool(name="a", inputSchema={"properties": fields})]
            @mcp.tool(name=os.getenv("NAME", "b"))
            def named(): ...
            """);
        assertThat(tools()).containsExactly("a(q?: string, ...)");
        assertThat(unresolved()).hasSize(2);
    }

    @Test
    void takesAnOverrideOfToolForTheLibrarys() throws IOException {
        file("server.py", """
            class Logged(FastMCP):
                def tool(self, *args, **options):
                    return lambda fn: super().tool(*args, **options)(logged(fn))
            mcp = Logged("shop")
            def register(writes=False):
                if writes:
                    @mcp.tool
                    def edit(text: str): ...
            register()
            """);
        assertThat(tools()).containsExactly("edit(text: string)");
        assertThat(unresolved()).isEmpty();
    }
}
