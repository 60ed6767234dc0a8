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

final class ExpressTest {
    private static final String APP = "const express = require('express');\nconst app = express();\n";

    @Test
    void followsMountsThroughAliasesReexportsAndConstants(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "tsconfig.json",
                "{\"compilerOptions\": {\"paths\": {\"#r/*\": [\"src/routes/*\"]}}, /* lenient */}",
                "src/main.ts",
                """
                import express from 'express';
                import { shelves as mounted } from '#r/index.js';
                enum Version { One = 'v1' }
                const base = process.env.BASE || '/api';
                express().use(`${base}/${Version.One}`, mounted);
                """,
                "src/routes/index.ts",
                "export * from './all';",
                "src/routes/all.ts",
                "export { default as shelves } from './shelves';",
                "src/routes/shelves.ts",
                """
                import { Router as Make } from 'express';
                const books = Make().get(['/', '/all'], list).get('/by/:year?', list);
                books.route('/:id(\\\\d+)').all(load).put(save).options(cors);
                export default Make().use('/shelves/:shelf', books);
                """);
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /api/v1/shelves/{shelf}",
                        "GET /api/v1/shelves/{shelf}/all",
                        "GET /api/v1/shelves/{shelf}/by",
                        "GET /api/v1/shelves/{shelf}/by/{year}",
                        "PUT /api/v1/shelves/{shelf}/{id}");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void reportsMiddlewareThatRewritesTheUrl(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", """
            import express from 'express';
            const app = express();
            app.use((incoming: Request, res, next) => { incoming.url = incoming.url.slice(3); next(); });
            app.use((req, res, next) => { res.locals.url = req.url; next(); });
            app.get('/orders', (req, res) => res.end());
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /orders");
        assertThat(scan.unresolved())
                .extracting(Unresolved::what, one -> one.place().line())
                .containsExactly(tuple(Unresolved.REWRITTEN, 3));
    }

    @Test
    void followsTablesHelpersSubclassesAndLoadedFolders(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "app.js",
                APP + """
                      const fs = require('fs'), path = require('path');
                      function add(router, { verb, url = '/' }) { router[verb.toLowerCase()](url, () => {}); }
                      for (const row of [{ verb: 'GET' }, { verb: 'POST', url: '/jobs' }]) add(app, row);
                      class Base { router = express.Router();
                      constructor(name) { this.path = '/' + name; this.setUp(); } }
                      class Pets extends Base { constructor() { super('pets'); }
                      setUp() { this.router.get('/:id', show); } }
                      class Toys extends express.Router { constructor() { super(); this.delete('/:id', drop); } }
                      [new Pets()].forEach((each) => app.use(each.path, each.router));
                      app.use('/toys', new Toys());
                      fs.readdirSync(path.join(__dirname, 'parts')).forEach((file) =>
                        app.use('/' + file.replace(/\\.js$/, ''), require('./parts/' + file)));
                    """,
                "parts/tags.js",
                "module.exports = require('express').Router().get('/', list);");
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder("GET /", "POST /jobs", "GET /pets/{id}", "DELETE /toys/{id}", "GET /tags");
    }

    @Test
    void listsRoutesOfUncalledFunctionsOnceAndBehindSwitches(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "app.js",
                APP + """
                    const settings = { admin: false };
                    function make() { return express.Router().get('/inner', show); }
                    function start() { app.use('/outer', make()); }
                    if (settings.admin) app.get('/admin', show);
                    """,
                "plugin.js",
                "module.exports = (app) => { app.post('/hook', (req, res) => {}); };");
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /outer/inner", "GET /admin", "POST /hook");
    }

    @Test
    void takesNoMapClientSettingOrCommentForARoute(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.js", APP + """
            const api = require('axios').create();
            new Map().get('/key', () => {});
            api.get('/remote', () => {});
            async function load(api, client) { client.get('/a', () => {}); return api.post('/b', { n: 1 }); }
            app.get('env');
            // app.get('/old', show);
            app.get('/real', show);
            app.all('*', (req, res) => res.sendStatus(404));
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /real");
    }

    @Test
    void reportsWhatOnlyRunningWouldTell(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.js", APP + """
            app.get('/files/' + compute(), show);
            app.use('/t/' + process.env.TENANT, express.Router().get('/lost', show));
            app.use(process.env.BASE_PATH + '/api', express.Router().get('/kept', show));
            express.Router().get('/dead', show);
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /lost", "GET /api/kept");
        assertThat(scan.routes().get(0).handler().doc().text()).contains("prefix that the code does not show");
        assertThat(scan.unresolved())
                .extracting(Unresolved::what, open -> open.place().line())
                .containsExactly(
                        tuple("the path of a GET route", 3), tuple("the prefix of mounted routes", 4),
                        tuple("the prefix of mounted routes", 5), tuple("where this router is mounted", 6));
    }

    @Test
    void readsInputsRepliesGuardsAndDocs(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", APP + """
            import { z } from 'zod';
            const Note = z.object({ title: z.string().min(1), tags: z.array(z.string()).optional() });
            const safely = (run) => (req, res, next) => run(req, res).catch(next);
            app.get('/open', show);
            app.use(requireAuth);
            /** Adds a note. */
            app.post('/notes', safely(async (req, res) => {
              const { limit = 5 } = req.query;
              const note = Note.parse(req.body);
              if (!note) return res.status(400).json({ error: 'no' });
              res.status(201).json({ saved: true, page: parseInt(req.query.page) });
            }));
            """);
        Handler add = scan.routes().get(1).handler();
        assertThat(scan.routes().get(0).handler().auth()).isEmpty();
        assertThat(add.auth()).containsExactly("requireAuth");
        assertThat(add.doc().text()).isEqualTo("Adds a note.");
        assertThat(add.parameters())
                .extracting(
                        CodeParameter::name,
                        input -> input.schema().path("type").asText())
                .containsExactly(tuple("limit", "integer"), tuple("page", "integer"));
        assertThat(Json.texts(add.body().path("required"))).containsExactly("title");
        assertThat(add.body().at("/properties/title/minLength").asInt()).isEqualTo(1);
        assertThat(Json.keys(add.response().path("properties"))).containsExactly("saved", "page");
    }

    @Test
    void endsOnCyclesAndCodeThatWouldRunForEver(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder, "app.js", APP + """
                    const { name } = require('./other');
                    function grow(text) { return grow(text + text) + grow(text + text); }
                    grow('x');
                    for (let i = 0; true; i++) for (let j = 0; true; j++) grow('y');
                    'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!'.replace(/((a+)+)+\\1$/, '');
                    app.use('/self', app);
                    app.get('/' + name, show);
                    """, "other.js", "const app = require('./app');\nexports.name = 'alive';");
        assertThat(Scans.routes(scan)).containsExactly("GET /alive");
        assertThat(scan.warnings()).isEmpty();
    }

    @Test
    void readsControllersOfPackagesOnTopOfExpress(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", """
            import { createExpressServer, JsonController, Get, QueryParam } from 'routing-controllers';
            @JsonController('/cats') class Cats { @Get('/:id') one(@QueryParam('full') full?: boolean) {} }
            createExpressServer({ routePrefix: '/api', controllers: [Cats] });
            """);
        assertThat(Scans.routes(scan)).containsExactly("GET /api/cats/{id}");
        assertThat(scan.routes().get(0).handler().parameters())
                .extracting(CodeParameter::name)
                .containsExactly("id", "full");
    }
}
