package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;

final class DecoratedControllersTest {
    @Test
    void readsTsoa(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "boats.ts", """
            import { Body, Get, Path, Post, Query, Route } from 'tsoa';
            @Route('boats') export class Boats {
              @Get('{id}') one(@Path() id: number, @Query() full?: boolean) {}
              @Post() add(@Body() boat: { name: string }) {}
            }
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /boats/{id}", "POST /boats");
        assertThat(scan.routes().get(0).handler().parameters())
                .extracting(CodeParameter::name)
                .containsExactly("id", "full");
        assertThat(Json.keys(scan.routes().get(1).handler().body().path("properties")))
                .containsExactly("name");
    }

    @Test
    void readsInversifyBelowItsRootPath(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", """
            import { controller, httpDelete, httpGet, InversifyExpressServer } from 'inversify-express-utils';
            @controller('/oars') class Oars { @httpGet('/') all() {} @httpDelete('/:id') drop() {} }
            new InversifyExpressServer(container, null, { rootPath: '/api' });
            """);
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /api/oars", "DELETE /api/oars/{id}");
    }

    @Test
    void readsOvernightWithItsChildren(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", """
            import { ChildControllers, Controller, Get, Put } from '@overnightjs/core';
            @Controller('sails') class Sails { @Put(':id') trim(req, res) {} }
            @Controller('api') @ChildControllers([new Sails()]) class Api { @Get() about(req, res) {} }
            """);
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /api", "PUT /api/sails/{id}");
    }

    @Test
    void readsTheProjectsOwnDecoratorsAndReportsTheirBase(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "package.json", "{\"dependencies\": {\"express\": \"5\"}}", "app.ts", """
            const RestController = (path) => (target) => Reflect.defineMetadata('path', path, target);
            const Patch = (path) => (target, key) => Reflect.defineMetadata(key, path, target);
            @RestController('/masts') class Masts { @Patch('/:id') raise(req, res) {} }
            """);
        assertThat(Scans.routes(scan)).containsExactly("PATCH /masts/{id}");
        assertThat(scan.unresolved()).hasSize(1);
    }
}
