package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.Unresolved;

final class NestTest {
    private static final String IMPORTS = """
        import { Body, Controller, Get, Module, Param, ParseIntPipe, Post, Query, UseGuards } from '@nestjs/common';
        import { applyDecorators, Version, VERSION_NEUTRAL } from '@nestjs/common';
        import { NestFactory, RouterModule } from '@nestjs/core';
        """;

    @Test
    void joinsGlobalPrefixVersionModuleAndController(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "main.ts", IMPORTS + """
            import { ConfigService, registerAs } from '@nestjs/config';
            registerAs('app', () => ({ prefix: process.env.PREFIX ?? 'api' }));
            const Staff = (path) => applyDecorators(Controller('staff/' + path));
            abstract class Listing { @Get() list() {} }
            @Staff('desks') class Desks extends Listing { @Version(['2', '3']) @Post(':id') book() {} }
            @Controller({ path: 'health', version: VERSION_NEUTRAL }) class Health { @Get() check() {} }
            @Controller('dead') class Dead { @Get() never() {} }
            @Module({ controllers: [Desks] }) class Office {}
            @Module({
              imports: [Office, RouterModule.register([{ path: 'hq', children: [Office] }])],
              controllers: [Health],
            })
            class Root {}
            async function start() {
              const app = await NestFactory.create(Root);
              const config = app.get(ConfigService);
              app.setGlobalPrefix(config.get('app.prefix'), { exclude: ['health'] });
              app.enableVersioning({ defaultVersion: '1' });
            }
            """);
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /api/v1/hq/staff/desks",
                        "POST /api/v2/hq/staff/desks/{id}",
                        "POST /api/v3/hq/staff/desks/{id}",
                        "GET /health");
        assertThat(scan.unresolved()).extracting(Unresolved::code).containsExactly("Dead");
    }

    @Test
    void readsADecoratorOfASisterPackageAndRequestMapping(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "keys.ts", """
            import { RequestMapping, RequestMethod } from '@nestjs/common';
            import { SecureController } from '@shop/shared';
            @SecureController('keys')
            class Keys { @RequestMapping({ path: ':id', method: RequestMethod.PUT }) cut() {} }
            """);
        assertThat(Scans.routes(scan)).containsExactly("PUT /keys/{id}");
    }

    @Test
    void readsTypesDecoratorsAndGuards(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "pets.ts", IMPORTS + """
            import { ApiOperation, OmitType } from '@nestjs/swagger';
            import { IsEmail, IsOptional } from 'class-validator';
            class Pet { id: number; @IsEmail() owner: string; @IsOptional() kind: 'cat' | 'dog'; }
            class NewPet extends OmitType(Pet, ['id']) {}
            interface Page<T> { items: T[] }
            @UseGuards(SessionGuard) @Controller('pets')
            export class Pets {
              @ApiOperation({ summary: 'Adds a pet' }) @Post(':home')
              add(@Param('home', ParseIntPipe) home, @Body() pet: NewPet, @Query('dry') dry?: boolean) {}
              @Public() @Get() list(): Promise<Page<Pet>> {}
            }
            """);
        Handler add = scan.routes().get(0).handler();
        Handler list = scan.routes().get(1).handler();
        assertThat(add.doc().text()).isEqualTo("Adds a pet.");
        assertThat(add.parameters())
                .extracting(
                        CodeParameter::name,
                        CodeParameter::required,
                        input -> input.schema().path("type").asText())
                .containsExactly(tuple("home", true, "integer"), tuple("dry", false, "boolean"));
        assertThat(Json.keys(add.body().path("properties"))).containsExactly("owner", "kind");
        assertThat(Json.texts(add.body().path("required"))).containsExactly("owner");
        assertThat(add.auth()).containsExactly("SessionGuard");
        assertThat(list.auth()).isEmpty();
        assertThat(list.response()
                        .at("/properties/items/items/properties/owner/format")
                        .asText())
                .isEqualTo("email");
    }
}
