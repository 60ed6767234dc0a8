package topo.code.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import topo.base.BadInput;

class TypeScriptToolsTest extends ServerSource {
    @Test
    void readsEachWayToRegisterATool() throws IOException {
        file("index.ts", """
            import { z } from "zod";
            // server.tool("commented_out", handler);
            server.registerTool("orders", {
              inputSchema: { action: z.enum(["get", "list"]), limit: z.number().int().min(1).default(5) },
              annotations: { readOnlyHint: true },
            }, handler);
            server.tool("tag", "Tags.", { tags: z.array(z.string()).nullish() }, { destructiveHint: false }, handler);
            server.tool("ping", handler);
            server.addTool({ name: "fast", parameters: z.object({ on: z.coerce.boolean() }) });
            class Slow extends MCPTool { name = "slow"; schema = z.object({ n: z.number() }); }
            """);
        assertThat(tools())
                .containsExactly(
                        "orders(action: get|list, limit?: integer) readOnlyHint=true",
                        "tag(tags?: [string]|null) destructiveHint=false",
                        "ping()",
                        "fast(on: boolean)",
                        "slow(n: number)");
        assertThat(unresolved()).isEmpty();
    }

    @Test
    void readsNestDecorators() throws IOException {
        file("shop.ts", """
            import { Tool } from "@rekog/mcp-nest";
            class Shop { @Tool({ name: "find", parameters: z.object({ q: z.string() }) }) find() {} }
            """);
        assertThat(tools()).containsExactly("find(q: string)");
    }

    @Test
    void followsImportsAndComposedSchemas() throws IOException {
        file("src/shared/index.ts", "export * from './base.js';");
        file("src/shared/base.ts", """
            import * as z from "zod/v4";
            export enum Name { Edit = "edit" }
            export const Base = z.object({ id: z.string(), secret: z.string(), note: z.string() });
            """);
        file("src/index.ts", """
            import { z } from "zod";
            import { Base as B, Name } from "./shared/index.js";
            const Edit = B.omit({ secret: true }).partial({ note: true }).extend({ n: z.literal("x") });
            server.registerTool(`shop_${Name.Edit}`, { inputSchema: Edit.shape }, handler);
            server.tool("all", { ...B.shape, note: B.shape.id.optional() }, handler);
            """);
        assertThat(tools())
                .containsExactly(
                        "shop_edit(id: string, note?: string, n: x)", "all(id: string, secret: string, note?: string)");
    }

    @Test
    void readsOnlyWhatAListHandlerReturns() throws IOException {
        file("more.json", "[{\"name\": \"c\", \"inputSchema\": {\"type\": \"object\"}}]");
        file("b.js", "module.exports = { name: 'b', inputSchema: zodToJsonSchema(z.object({ n: z.number() })) };");
        file("index.js", """
            const unused = { name: "unused", inputSchema: {} };
            const inputSchema = { properties: { type: { type: "string" } }, required: ["type"] };
                const tools = [{ name: "a", inputSchema }];
            tools.push(require("./b"), ...require("./more.json"));
            server.setRequestHandler(ListToolsRequestSchema, async () => ({ tools }));
            """);
        assertThat(tools()).containsExactly("a(type: string)", "b(n: number)", "c()");
    }

    @Test
    void expandsLoopsAndHelpers() throws IOException {
        file("index.ts", """
            function add(name, shape = {}) { server.tool("x_" + name, shape, handler); }
            add("a", { id: z.string() });
            ["b", "c"].forEach(name => add(name));
            for (const [name, { input }] of Object.entries({ d: { input: { n: z.number() } } })) {
              server.registerTool(name, { inputSchema: input }, handler);
            }
            """);
        assertThat(tools()).containsExactly("x_a(id: string)", "x_b()", "x_c()", "d(n: number)");
    }

    @Test
    void reportsWhatOnlyRunningWouldTell() throws IOException {
        file("index.ts", """
            import { paging, id } from "vendor";
            server.tool(process.env.NAME, handler);
            server.tool("a", { id, q: z.string(), ...paging }, handler);
            """);
        assertThat(tools()).containsExactly("a(id~: unknown, q: string, ...)");
        assertThat(unresolved())
                .anyMatch(line -> line.startsWith("index.ts:2: a tool's name"))
                .anyMatch(line -> line.startsWith("index.ts:3: `...paging`"));
    }

    @Test
    void endsOnCyclesAndOnValuesThatDouble() throws IOException {
        String doubling = IntStream.range(1, 60)
                .mapToObj(n ->
                        "const s%d = z.object({ a: s%d, b: s%<d }), t%d = t%d + t%<d;".formatted(n, n - 1, n, n - 1))
                .collect(Collectors.joining("\n"));
        file("index.ts", "const a = b, b = a, f = x => f(x) + f(x), s0 = z.string(), t0 = 'x';\n" + doubling + """

            server.tool(a, handler);
            server.tool(f(1), handler);
            server.tool(t59, handler);
            server.tool("deep", s59.shape, handler);
            """);
        assertThat(tools()).singleElement().asString().startsWith("deep(a: {a: {");
        assertThat(unresolved()).hasSize(4);
    }

    @Test
    void readsTheBuildOnlyWhereThereIsNoSource() throws IOException {
        file("dist/index.js", "server.tool('built', handler); server.tool(name(), handler);");
        assertThat(tools()).containsExactly("built()");
        assertThat(unresolved()).singleElement().asString().startsWith("dist/index.js:1:");
        file("src/index.ts", "// Generated by an MCP generator. Do not edit.\nserver.tool('generated', handler);");
        assertThat(tools()).containsExactly("generated()");
    }

    @Test
    void refusesSourceThatIsNoServer() throws IOException {
        file("index.ts", "export const one = { name: 'x', inputSchema: {} };");
        file("index.test.ts", "server.tool('of_a_test', handler);");
        assertThatThrownBy(this::tools).isInstanceOf(BadInput.class).hasMessageContaining("no declaration");
    }

    @Test
    void assumesNoSettingAndNoCondition() throws IOException {
        file("index.ts", """
            import { z } from "zod";
            const shape = { q: z.string() }, sorts = ["up"];
            if (process.env.BETA) { shape.fuzzy = z.boolean(); sorts.push("down"); }
            server.tool("a", shape, handler);
            server.tool("b", { sort: z.enum(sorts), ...(isCloud() && { team: z.string() }) }, handler);
            server.tool("c", isCloud() ? { ...shape, n: z.number() } : { q: shape.q }, handler);
            server.tool("d", { n: isCloud() ? z.number() : z.string(), m: z.string().odd() }, handler);
            server.tool(process.env.NAME || "e", handler);
            const paged = { q: z.string() }, addPage = (to) => { to.page = z.number(); };
            if (isCloud()) addPage(paged);
            server.tool("f", paged, handler);
            """);
        assertThat(tools())
                .containsExactly(
                        "a(q: string, ...)",
                        "b(sort: unknown, ...)",
                        "c(q: string, ...)",
                        "d(n~: unknown, m~: unknown)",
                        "f(q: string, ...)");
        assertThat(unresolved()).anyMatch(line -> line.startsWith("index.ts:8: a tool's name"));
    }

    @Test
    void findsToolsInCodeThatDoesNotRunByDefault() throws IOException {
        file("index.ts", """
            function setUp(server, writes = false) {
              const name = "edit";
              if (writes) server.tool(name, handler);
              try { connect(); } catch { server.tool("retry", handler); }
            }
            setUp(server);
            """);
        assertThat(tools()).containsExactly("edit()", "retry()");
    }

    @Test
    void doubtsAListThatSeemsEmpty() throws IOException {
        file("index.js", """
            const registry = new Map();
            plugins.load({ name: "a", inputSchema: {} }, registry);
            server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: [...registry.values()] }));
            """);
        assertThat(tools()).containsExactly("a()");
        assertThat(unresolved()).singleElement().asString().startsWith("index.js:3: the list of tools");
    }
}
