package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.api.Unread;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Unresolved;

final class PartlyKnownAppsTest {
    private static final String NEST = """
        import { Controller, Get, Module } from '@nestjs/common';
        import { NestFactory } from '@nestjs/core';
        import semver from 'semver';
        @Controller('desks') class Desks { @Get() list() {} }
        @Module({ controllers: [Desks] }) class Root {}
        const app = await NestFactory.create(Root);
        app.setGlobalPrefix('api');
        """;

    @TempDir
    private Path folder;

    @Test
    void takesAVersionFromThePackage() {
        Scan scan = Scans.of(
                folder,
                "package.json",
                "{\"version\": \"4.2.0\"}",
                "main.ts",
                NEST
                        + "app.enableVersioning({ defaultVersion:"
                        + " semver.major(require('./package.json').version).toString() });");
        assertThat(Scans.routes(scan)).containsExactly("GET /api/v4/desks");
        assertThat(scan.unread()).isEmpty();
    }

    @Test
    void keepsTheRoutesBehindAnUnknownVersion() {
        Scan scan = Scans.of(folder, "main.ts", NEST + "app.enableVersioning({ defaultVersion: release() });");
        assertThat(Scans.routes(scan)).containsExactly("GET /desks");
        assertThat(scan.unread()).flatExtracting(Unread::files).containsOnly("main.ts");
    }

    @Test
    void looksThroughAPackagesWrapper() {
        Scan scan = Scans.of(folder, "web.js", """
            const { app } = require('with-sockets')(require('express')());
            const traced = require('tracing').trace(require('express').Router());
            traced.get('/chairs', (req, res) => {});
            app.use('/office', traced);
            """, "fast.js", """
            const guarded = require('guarding');
            require('fastify')().register(guarded(async (inner) => inner.get('/lamps', list)), { prefix: '/home' });
            """);
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /office/chairs", "GET /home/lamps");
    }

    @Test
    void readsGeneratedRouters() {
        Scan scan = Scans.of(
                folder,
                "src/app.ts",
                """
                import express from 'express';
                import { desks } from './generated';
                import lamps from './lamps';
                express().use('/office', desks, lamps);
                """,
                "src/generated/index.ts",
                "export * from './desks';",
                "src/generated/desks.ts",
                """
                import { Router } from 'express';
                export const desks = Router().get('/desks', list);
                """,
                "src/generated/client.ts",
                "export const fetchAll = () => http.get('/office/desks');",
                "src/lamps.ts",
                """
                // @generated
                import { Router } from 'express';
                export default Router().post('/lamps', add);
                """);
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /office/desks", "POST /office/lamps");
        assertThat(scan.unread()).isEmpty();
    }

    @Test
    void reportsARouterFromAFileThatIsMissing() {
        Scan scan = Scans.of(folder, "app.js", """
            const app = require('express')();
            app.use(require('../shared/logging'));
            app.get('/ping', (req, res) => {});
            app.use(require('./built/routes'));
            """);
        assertThat(scan.unresolved())
                .extracting(Unresolved::code)
                .containsExactly("app.use(require('./built/routes'))");
    }

    @Test
    void keepsTheKnownEndOfAPathThatIsTidied() {
        Scan scan = Scans.of(folder, "app.js", """
            const app = require('express')();
            app.get(`${base()}//desks/:id?/`.replace(/\\/+/g, '/').replace(/^\\/|\\/$/g, ''), (req, res) => {});
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /desks", "GET /desks/{id}");
        assertThat(scan.routes()).allMatch(route -> route.known().lacksStart());
    }
}
