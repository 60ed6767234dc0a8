package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;

final class FastifyAndNextTest {
    @Test
    void followsFastifyPluginsAndTheAutoloader(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "app.js",
                """
                import Fastify from 'fastify';
                import fp from 'fastify-plugin';
                import autoload from '@fastify/autoload';
                import { Type } from '@sinclair/typebox';
                import { join } from 'node:path';
                const app = Fastify();
                app.register(fp(async (same) => same.get('/ping', ping)), { prefix: '/ignored' });
                app.register(autoload, { dir: join(import.meta.dirname, 'routes'), options: { prefix: '/v2' } });
                app.register(async (api) => {
                  const querystring = Type.Object({ limit: Type.Optional(Type.Integer({ maximum: 9 })) });
                  api.route({ method: ['PUT', 'PATCH'], url: '/:id', schema: { querystring }, handler });
                }, { prefix: '/items' });
                """,
                "routes/users/index.js",
                "export default async (server) => { server.get('/me', me); };");
        assertThat(Scans.routes(scan))
                .containsExactly("GET /ping", "PATCH /items/{id}", "PUT /items/{id}", "GET /v2/users/me");
        CodeParameter limit = scan.routes().get(1).handler().parameters().get(1);
        assertThat(limit.required()).isFalse();
        assertThat(Json.compact(limit.schema())).isEqualTo("{\"type\":\"integer\",\"maximum\":9}");
    }

    @Test
    void readsBothKindsOfNextRouteFiles(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "package.json",
                "{\"dependencies\": {\"next\": \"15\"}}",
                "src/app/(shop)/api/carts/[id]/route.ts",
                """
                export const PUT = withAuth(async (request) => { const { count } = await request.json(); });
                const read = () => {};
                export { read as GET };
                """,
                "src/app/_drafts/route.ts",
                "export function GET() {}",
                "src/pages/api/files/[...path].js",
                """
                export default function (req, res) { if (req.method === 'DELETE') res.end(); }
                """);
        assertThat(Scans.routes(scan))
                .containsExactly("PUT /api/carts/{id}", "GET /api/carts/{id}", "DELETE /api/files/{path}");
        Handler put = scan.routes().get(0).handler();
        assertThat(Json.keys(put.body().path("properties"))).containsExactly("count");
        assertThat(put.auth()).singleElement().asString().startsWith("withAuth");
    }
}
