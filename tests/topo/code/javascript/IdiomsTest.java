package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;

/** The ways in which large applications arrive at their paths. */
final class IdiomsTest {
    private static final String APP = "const express = require('express');\nconst app = express();\n";

    @Test
    void readsSettingsThatAreMergedAndTablesThatLodashWalks(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.js", APP + """
            const { merge } = require('lodash');
            const each = require('lodash/each');
            const site = { urls: { root: '/v1', shop: '/shop' } };
            merge(site, { urls: { root: '/v2' } }, fromDisk());
            each(['hats', 'caps'], (kind) => app.get(`${site.urls.root}${site.urls.shop}/${kind}`, list));
            """);
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /v2/shop/hats", "GET /v2/shop/caps");
    }

    @Test
    void takesThePrefixOfProductionAndGuessesNoSetting(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", APP + """
            class Server { apiPrefix: string = '/rest'; }
            const one = { basePath: '/a' }, other = { basePath: '/b' };
            const config = loadSomehow();
            app.get((isDev ? '' : '/live') + '/ping', reply);
            app.get(process.env.NODE_ENV !== 'production' ? '/draft' : '/final', reply);
            app.get(config.server.apiPrefix + '/notes', reply);
            app.get('/either' + config.basePath, reply);
            """);
        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /live/ping", "GET /final", "GET /notes");
        assertThat(scan.unresolved()).hasSize(2);
    }

    @Test
    void followsBorrowedMethodsAndRoutersThatAreHandedOn(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "app.js",
                APP + """
                    const lazy = require('express-lazy-router').createLazyRouter();
                    app['put'].call(app, '/called', save);
                    app.post.apply(app, ['/applied', save]);
                    const get = app.get.bind(app);
                    get('/bound', list);
                    app.del('/old', drop);
                    app.all('/fruit*', express.Router().get('/fruit/:id', one));
                    app.use('/late', lazy(() => import('./late')));
                    const features = { extra: false };
                    if (features.extra) app.use(require('./extra'));
                    """,
                "late.js",
                "export default require('express').Router().get('/bird', one);",
                "extra.js",
                "module.exports = require('express').Router().get('/extra', one);");
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "PUT /called",
                        "POST /applied",
                        "GET /bound",
                        "DELETE /old",
                        "GET /fruit/{id}",
                        "GET /late/bird",
                        "GET /extra");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void writesOutGroupsAndOptionalParts(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.js", APP + """
            app.get('/state(/long)?', show).get('/(in|out)/:kind(a|b)', show).get('/files{/:name}/size', show);
            """);
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /state",
                        "GET /state/long",
                        "GET /in/{kind}",
                        "GET /out/{kind}",
                        "GET /files/size",
                        "GET /files/{name}/size");
    }

    @Test
    void loadsFoldersByGlobByPackageAndByWalking(@TempDir Path folder) {
        String router = "module.exports = require('express').Router().get('/', list);";
        Scan scan = Scans.of(folder, "app.js", APP + """
            const path = require('path'), fs = require('fs'), glob = require('glob');
            for (const file of glob.sync('./parts/**/*.{js,ts}')) {
              app.use('/glob/' + path.basename(file, '.js'), require('./' + file));
            }
            glob.sync(__dirname + '/parts/*.js').forEach((file) => app.use('/top', require(file)));
            app.use('/loaded', require('require-dir')('./parts').nuts);
            const root = path.join(__dirname, 'parts/');
            for (const name of fs.readdirSync(root)) {
              const found = name.match(/^(\\w+)\\.js$/);
              if (found) app.use('/' + found[1].replace(/^./, (c) => c.toUpperCase()), require(root + name));
            }
            """, "parts/nuts.js", router, "parts/small/pins.js", router);
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder("GET /glob/nuts", "GET /glob/pins", "GET /top", "GET /loaded", "GET /Nuts");
    }

    @Test
    void followsPromisesCallbacksAndSplitKeys(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.js", APP + """
            const fs = require('fs'), path = require('path');
            const tea = () => express.Router().get('/tea', pour);
            app.use('/promised', await new Promise((resolve) => resolve(tea())));
            const inner = new Proxy(tea(), {});
            app.use('/handled', (req, res, next) => inner.handle(req, res, next));
            for (const [at, key] of ['PUT  /split'].entries()) {
              const words = key.split(/ +/);
              app[words.shift().toLowerCase()](words.pop(), save);
            }
            fs.readdir(new URL('./pots', import.meta.url).pathname, { recursive: true }, (error, names) =>
              names.filter((name) => name.endsWith('.js'))
                .forEach((name) => app.get('/' + name.split(path.sep).at(0), show)));
            let base = '';
            if (isProduction()) base = '/live';
            app.get(base + '/cups', list);
            """, "pots/clay/red.js", "");
        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /promised/tea", "GET /handled/tea", "PUT /split", "GET /clay", "GET /live/cups");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void findsRowsOfRoutesThatManyClassesGather(@TempDir Path folder) {
        String costly = "const unused = [" + "0, ".repeat(1_100) + "];\n";
        Scan scan = Scans.of(
                folder, "app.js", APP + "const rows = [];\nfunction add(path) {\n" + costly + """
                    rows.push({ path, method: 'get' });
                    }
                    function start() { add('/a'); add('/b'); add('/c'); add('/d'); }
                    start();
                    function mount({ app, path }) {
                    """ + costly + """
                    return () => app.put(path, save);
                    }
                    rows.forEach((row) => { app[row.method](row.path, list); mount({ app, path: row.path })(); });
                    """);
        assertThat(Scans.routes(scan)).hasSize(8).contains("GET /d", "PUT /d");
    }

    @Test
    void readsAFileWithANulInAString(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "app.ts", APP + "const key = `a\0b`;\napp.get('/after', list);\n");
        assertThat(Scans.routes(scan)).containsExactly("GET /after");
        assertThat(scan.warnings()).isEmpty();
    }
}
