package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;

/** The less direct ways in which an application finds, names and mounts its routers. */
class DiscoveryTest {
    private static final String ITEMS = """
        from fastapi import APIRouter
        LIMIT = 10
        router = APIRouter()
        @router.get("/items")
        def items(): ...
        """;

    @TempDir
    Path folder;

    private Scan scan(String main) {
        return Scans.of(folder, "api/shop/items.py", ITEMS, "main.py", """
            from fastapi import APIRouter, FastAPI
            from api.shop import items
            app = FastAPI()
            """ + main);
    }

    @Test
    void findsRoutersInFilesModulesAndSubclasses() {
        Scan scan = scan("""
            import importlib, inspect, pathlib
            here = pathlib.Path(__file__).parent
            for file in (here / "api").rglob("*.py"):
                name = ".".join(file.relative_to(here).with_suffix("").parts)
                app.include_router(importlib.import_module(name).router, prefix="/files")
            for _, member in inspect.getmembers(items):
                if isinstance(member, APIRouter):
                    app.include_router(member, prefix="/members")
            class Plugin: ...
            class Shop(Plugin):
                router = items.router
            for plugin in Plugin.__subclasses__():
                app.include_router(plugin.router, prefix="/" + plugin.__name__.lower())
            """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder("GET /files/items", "GET /members/items", "GET /shop/items");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void worksOutPrefixesFromSettingsAndStrings() {
        Scan scan = scan("""
            import enum, pydantic, typing, urllib.parse, vault
            class Settings(pydantic.BaseModel):
                base: typing.Annotated[str, pydantic.Field(default="/annotated")]
            class Area(enum.StrEnum):
                ADMIN = enum.auto()
            settings = None
            def load():
                global settings
                settings = Settings.model_validate(vault.read())
            load()
            setattr(settings, "extra", "/set")
            for prefix in [
                settings.base, settings.extra, f"/{Area.ADMIN}", urllib.parse.urljoin("/a/b", "c"),
                "/" + "x.y.z".rsplit(".", 1)[0], "/" + "p.q.r".partition(".")[2], *[f"/v{n}" for n in range(1, 3)],
            ]:
                app.include_router(items.router, prefix=prefix)
            """);

        assertThat(scan.routes())
                .extracting(route -> route.path().replace("/items", ""))
                .containsExactlyInAnyOrder("/annotated", "/set", "/admin", "/a/c", "/x.y", "/q.r", "/v1", "/v2");
    }

    @Test
    void hidesOnlyThePathsThatPassThroughAHiddenRouter() {
        Scan scan = scan("""
            shown, old, inner = APIRouter(), APIRouter(), APIRouter(include_in_schema=False)
            for parent in (old, shown, inner):
                parent.include_router(items.router)
            app.include_router(shown, prefix="/shown")
            app.include_router(old, prefix="/old", include_in_schema=False)
            app.include_router(inner, prefix="/inner")
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /shown/items");
        assertThat(scan.warnings()).isEmpty();
    }

    @Test
    void followsRouteListsAndWrappedApplications() {
        Scan scan = scan("""
            from fastapi.routing import APIRoute, Mount
            from starlette.middleware.cors import CORSMiddleware
            versioned = FastAPI()
            versioned.include_router(items.router)
            inner = FastAPI(routes=[Mount("/deep", versioned), APIRoute("/listed", items.items, methods=["PUT"])])
            app.mount("/wrapped", CORSMiddleware(inner))
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /wrapped/deep/items", "PUT /wrapped/listed");
    }

    @Test
    void listsFoldersThatAreNamedFromTheWorkingDirectory() {
        Scan scan = scan("""
            import importlib, os, pathlib, sys
            sys.path.insert(0, "api/shop")
            for name in os.listdir("api/shop"):
                app.include_router(importlib.import_module(name[:-3]).router, prefix="/listed")
            for file in pathlib.Path().glob("api/*/item*.py"):
                app.include_router(importlib.import_module(f"api.shop.{file.stem}").router, prefix="/globbed")
            top = os.path.dirname(__file__)
            for root, _, files in os.walk(os.path.join(top, "api")):
                for file in files:
                    name = os.path.relpath(os.path.join(root, file), top).replace(os.sep, ".")[:-3]
                    app.include_router(importlib.import_module(name).router, prefix="/walked")
            """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder("GET /listed/items", "GET /globbed/items", "GET /walked/items");
    }

    @Test
    void readsSettingsThroughAProxyAndKnowsStrawberrysRoutes() {
        Scan scan = scan("""
            from strawberry.fastapi import GraphQLRouter
            class Settings:
                graph = "/graphql"
            class Lazy:
                def __getattr__(self, key):
                    return getattr(Settings(), key)
            app.include_router(GraphQLRouter(None), prefix=Lazy().graph)
            app.include_router(items.router)
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /graphql", "POST /graphql", "GET /items");
    }

    @Test
    void prefersAKnownPrefixToAnUnknownOne() {
        Scan scan = scan("""
            import vault
            app.include_router(items.router, prefix=vault.prefix())
            app.include_router(items.router, prefix="/api")
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /api/items");
    }

    @Test
    void listsAPackageOfOneFileAndJoinsACustomMethodToItsPrefix() {
        Scan scan = Scans.of(folder, "api/files/__init__.py", ITEMS.replace("/items", ":search"), "main.py", """
            import fastapi, importlib, os
            app = fastapi.FastAPI()
            for name in os.listdir("api"):
                app.include_router(importlib.import_module(f"api.{name}").router, prefix=f"/{name}")
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /files:search");
    }

    @Test
    void aNamespaceOfAnotherLibraryIsNoRouter() {
        Scan scan = scan("""
            import flask, acl
            app.include_router(items.router)
            acl.Checker().add_namespace("sales")
            """);

        assertThat(scan.unresolved()).isEmpty();
    }
}
