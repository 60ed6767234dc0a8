package topo.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.base.Json;
import topo.code.model.Collector;

class UnreadCodeTest {
    private static final String EXPRESS = """
        const express = require('express');
        const app = express();
        app.get('/ping', (req, res) => res.end());
        """;

    @TempDir
    private Path dir;

    @Test
    void aWholeResultIsSilentBesideCommentsClientsAndTooling() {
        Scans.write(
                dir,
                "server.js",
                EXPRESS + """
                    // app.get('/old', (req, res) => res.end());
                    /*
                    app.post('/older', (req, res) => res.end());
                    */
                    app.use('/files', express.static('files'));
                    app.get('*', (req, res) => res.end());
                    """,
                "ui/orders.js",
                """
                // Ported from gofiber/fiber and 'koa'.
                import { router } from '@inertiajs/vue3';
                router.post('/orders', form);
                """,
                "ui/client.js",
                "export const save = async (order) => {\n  await api.post('/orders', order);\n};");
        JsonNode scan = Scripts.run("scan_codebase", dir, "--json").ok().json();
        assertThat(Json.compact(scan.path("unread"))).isEqualTo("[]");
        assertThat(scan.path("complete").booleanValue()).isTrue();
        assertThat(Scripts.run("scan_codebase", dir).ok().out()).doesNotContain("Not complete");
    }

    @Test
    void aFrameworkThatIsNotReadIsNamedBesideOneThatIs() {
        Scans.write(
                dir,
                "server.js",
                EXPRESS,
                "rpc/base.ts",
                "import { initTRPC } from '@trpc/server';",
                "rpc/pets.ts",
                """
                export const pets = router({
                  list: publicProcedure.query(() => []),
                });
                """);
        JsonNode scan = Scripts.run("scan_codebase", dir, "--json").ok().json();
        assertThat(scan.path("complete").booleanValue()).isFalse();
        assertThat(Json.texts(scan.at("/unread/0/files"))).containsExactly("rpc/pets.ts");
        assertThat(Scripts.run("scan_codebase", dir).ok().out()).contains("Not complete: It uses tRPC");
        assertThat(CodeSource.read(dir, step -> {}, false).unread()).hasSize(1);
    }

    @Test
    void declarationsAndMountsThatGaveNoRouteAreCounted() {
        assertThat(unread(
                        "server.js",
                        EXPRESS + "app.use('/accounts', require('some-accounts').handler);",
                        "pets.py",
                        "from inhouse import web\n@web.post('/pets')\ndef add(): pass\n"))
                .hasSize(2)
                .anyMatch(line -> line.contains("server.js:4"))
                .anyMatch(line -> line.contains("pets.py:2"));
    }

    @Test
    void routesThatAreAddedThroughAWrapperAreNoEvidence() {
        assertThat(unread("go.mod", "module zoo", "wrap.go", """
            package main
            import "github.com/go-chi/chi/v5"
            type web struct{ inner chi.Router }
            func (w web) Get(path string, handler any) { w.inner.Get(path, nil) }
            """, "main.go", """
            package main
            import "github.com/go-chi/chi/v5"
            func main() {
                w := web{chi.NewRouter()}
                w.Get("/", nil)
                w.Get("/pets", nil)
            }
            """))
                .isEmpty();
    }

    @Test
    void aLibraryWithASmallServerInsideKeepsItsFunctions() {
        Scan scan = Scans.of(
                dir,
                "notes.py",
                "def shorten(text): pass\nclass _Login:\n    def do_GET(self): pass\n",
                "protos/notes.proto",
                "option (google.api.http) = {};",
                "more.py",
                "");
        assertThat(scan.unread()).hasSize(2);
        assertThat(scan.surface().features()).extracting(Feature::name).containsExactly("shorten");
    }

    @Test
    void aTableOfRoutesIsEvidence() {
        assertThat(unread(
                        "table.js",
                        "export default [{\n  path: '/pets',\n  options: {auth: false},\n  handler: all,\n}];"))
                .singleElement()
                .asString()
                .contains("table.js:2");
    }

    @Test
    void aRouterFromAFolderThatIsLeftOutIsEvidenceWhateverItsName() {
        assertThat(unread("server.js", EXPRESS + "app.use(require('./docs/routes'));", "docs/routes.js", ""))
                .singleElement()
                .asString()
                .contains("not read", "server.js");
    }

    @Test
    void aServerWithoutAFrameworkIsEvidence() {
        assertThat(unread("server.js", """
            require('http').createServer((req, res) => {
              if (req.method === 'GET' && req.url === '/pets') res.end();
            });
            """)).singleElement().asString().contains("server.js:2");
    }

    @Test
    void aRouterThatNothingMountsIsEvidence() {
        assertThat(unread("server.js", EXPRESS, "pets.js", """
            const router = require('express').Router();
            router.get('/pets', (req, res) => res.end());
            """))
                .singleElement()
                .asString()
                .contains("mounted", "pets.js");
    }

    @Test
    void routesInGeneratedCodeAreEvidence() {
        assertThat(unread(
                        "server.js",
                        EXPRESS,
                        "gen/generated/Pets.java",
                        "class Pets {\n@GetMapping(\"/pets\") void all() {} }"))
                .singleElement()
                .asString()
                .contains("Generated code", "gen/generated/Pets.java");
    }

    @Test
    void routesThatTheCodeHidesAreNoEvidence() {
        assertThat(unread("main.py", """
            from fastapi import FastAPI
            app = FastAPI()
            @app.get("/pets")
            def pets(): pass
            @app.get("/inside", include_in_schema=False)
            def inside(): pass
            """)).isEmpty();
    }

    @Test
    void aWebFrameworkInAManifestIsEvidenceOnlyWithoutRoutes() {
        assertThat(unread(
                        "package.json",
                        "{\"devDependencies\": {\"express\": \"5\"}}",
                        "a.js",
                        "export function f() {}"))
                .isEmpty();
        assertThat(unread("package.json", "{\"dependencies\": {\"express\": \"5\"}}"))
                .containsExactly("package.json names express, and no route was found. See package.json.");
        assertThat(unread("server.js", EXPRESS)).isEmpty();
    }

    @Test
    void theProjectsOwnSpecIsEvidenceAndAnotherApisIsNot() {
        String spec = "{\"openapi\": \"3.0.0\", \"paths\": {\"%s\": {\"get\": {}}, \"/pets\": {\"get\": {}}}}";
        assertThat(unread("server.js", EXPRESS, "openapi.json", spec.formatted("/rates")))
                .isEmpty();
        assertThat(unread("openapi.json", spec.formatted("/ping")))
                .singleElement()
                .asString()
                .contains("openapi.json");
    }

    @Test
    void aCrashIsEvidence() {
        Collector found = new Collector();
        found.guarded("api/pets.go", () -> List.of().get(0));
        assertThat(found.failures()).singleElement().extracting(Unread::files).isEqualTo(List.of("api/pets.go"));
    }

    @Test
    void routesInOtherLanguagesAreNamedBesideThoseThatAreRead() {
        assertThat(unread(
                        "server.js", EXPRESS,
                        "Pets.kt", "@RestController\nclass Pets {\n  @GetMapping fun all() = 1\n}",
                        "Client.kt", "import retrofit2.http.GET\ninterface Client {\n  @GET\n  fun all()\n}",
                        "Program.cs", "app.MapGet(\"/pets\", () => 1);",
                        "router.ex", "scope \"/\" do\n  get \"/pets\", PetController, :index\nend",
                        "tool.rb", "puts 'no server'"))
                .map(line -> line.replaceFirst("It declares routes in (\\S+),.*See", "$1"))
                .containsExactlyInAnyOrder("Kotlin Pets.kt.", "C# Program.cs.", "Elixir router.ex.");
    }

    @Test
    void aFrontEndIsNotTheApiOfALaravelApplication() {
        Scans.write(
                dir,
                "composer.json",
                "{\"require\": {\"laravel/framework\": \"12\"}, \"require-dev\": {\"pestphp/pest\": \"3\"}}",
                "routes/api.php",
                "<?php\nRoute::apiResource('pets', PetController::class);",
                "resources/js/pets.js",
                "/** Loads pets. */\nexport function loadPets() { return axios.get('/api/pets'); }");
        assertThat(Scripts.run("fetch_spec", dir, "--dir", dir).refusal())
                .contains("laravel", "routes/api.php", "--amend");
        JsonNode api = CodeSource.read(dir, step -> {}, true).openapi();
        assertThat(api.has(ApiDocument.CALLS)).isFalse();
        assertThat(Json.compact(api.path(ApiDocument.PROJECT)))
                .isEqualTo("{\"language\":\"php\",\"test_framework\":\"Pest\"}");
    }

    @Test
    void anAmendedRailsApplicationGetsAPlanInItsOwnLanguage() {
        Path app = Scans.write(
                dir.resolve("app"),
                "Gemfile",
                "gem 'rails'\n",
                "config/routes.rb",
                "Rails.application.routes.draw do\n  resources :pets, only: :index\nend\n");
        Scans.write(
                dir, "pets.yaml", "paths: {/pets: {get: {summary: List pets}}}\nx-mcp-topo-read: [config/routes.rb]");
        assertThat(Scripts.run("scan_codebase", app).refusal()).contains("Ruby", "config/routes.rb");
        JsonNode fetched = Scripts.run("fetch_spec", app, "--dir", dir, "--amend", dir.resolve("pets.yaml"), "--json")
                .ok()
                .json();
        assertThat(fetched.path("complete").booleanValue()).isTrue();
        JsonNode draft = Scripts.run("draft_design", app, "--dir", dir, "--plan", "--json")
                .ok()
                .json();
        assertThat(dir.resolve(draft.path("plan").asText()))
                .content()
                .contains("GET /pets", "Bundler", "Minitest, which the project");
    }

    @Test
    void anOperationSaysWhichOfItsInputsAreUnknown() {
        Scans.write(dir, "server.js", EXPRESS + """
            const store = require('store');
            app.get('/pets', (req, res) => res.json(store.find(req.query)));
            app.post('/pets', (req, res) => res.json(store.add(req.body)));
            app.put('/pets', (req, res) => res.json(store.rename(req.body.name)));
            """);
        JsonNode paths = CodeSource.read(dir, step -> {}, false).openapi().path("paths");
        assertThat(paths.findValues(ApiDocument.NOTES))
                .flatMap(Json::texts)
                .filteredOn(note -> note.startsWith("inputs"))
                .containsExactly(
                        "inputs partly unknown: query parameters", "inputs partly unknown: the fields of the body");
    }

    private List<String> unread(String... pathsAndTexts) {
        return Scans.of(dir, pathsAndTexts).unread().stream().map(Unread::line).toList();
    }
}
