package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;

class ResolutionTest {
    private static final String ITEMS = """
        from fastapi import APIRouter
        router = APIRouter(prefix="/items")
        @router.get("/{id}")
        def read(id: int): ...
        """;

    @TempDir
    Path folder;

    @Test
    void followsAliasesReExportsAndSettingsSeveralFilesDeep() {
        Scan scan = Scans.of(
                folder,
                "src/shop/__init__.py",
                "",
                "src/shop/api/items.py",
                ITEMS,
                "src/shop/api/__init__.py",
                "from .items import router as items_router",
                "src/shop/config.py",
                """
                import os
                from functools import lru_cache
                from pydantic import BaseModel, Field
                from pydantic_settings import BaseSettings
                class Api(BaseModel):
                    version: int = Field(default=2)
                class Settings(BaseSettings):
                    root: str = os.getenv("ROOT", "/api/")
                    api: Api = Api()
                    @property
                    def prefix(self):
                        return f"{self.root.rstrip('/')}/v{self.api.version}"
                @lru_cache
                def get_settings():
                    return Settings()
                """,
                "src/shop/main.py",
                """
                import fastapi as f
                import shop.api
                from shop.config import *
                def create_app():
                    app = f.FastAPI()
                    add(app, get_settings().prefix)
                def add(target, prefix):
                    target.include_router(shop.api.items_router, prefix="%s/{}".format("store") % prefix)
                """);

        assertThat(Scans.routes(scan)).containsExactly("GET /api/v2/store/items/{id}");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void unrollsLoopsOverTablesAndOverThePackagesModules() {
        Scan scan = Scans.of(
                folder,
                "app/parts/__init__.py",
                "",
                "app/parts/items.py",
                ITEMS,
                "app/parts/util.py",
                "",
                "app/main.py",
                """
                import importlib, pkgutil
                from fastapi import FastAPI
                from . import parts
                app = FastAPI()
                for prefix, router in {"/old": parts.items.router}.items():
                    app.include_router(router, prefix=prefix)
                for found in pkgutil.iter_modules(parts.__path__):
                    module = importlib.import_module(f"app.parts.{found.name}")
                    if hasattr(module, "router"):
                        app.include_router(module.router, prefix="/" + found.name.upper())
                """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /old/items/{id}", "GET /ITEMS/items/{id}");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void followsModulesThatAreFoundByListingAFolder() {
        Scan scan = Scans.of(folder, "app/parts/items.py", ITEMS, "app/main.py", """
            import importlib, os, pathlib
            from fastapi import FastAPI
            app = FastAPI()
            for n, file in enumerate((pathlib.Path(__file__).parent / "parts").glob("*.py")):
                app.include_router(importlib.import_module("app.parts." + file.stem).router, prefix=f"/v{n}")
            for name in os.listdir(os.path.join(os.path.dirname(__file__), "parts")):
                module = importlib.import_module(f".parts.{name[:-3]}", __package__)
                app.include_router(module.router, prefix="/listed")
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /v0/items/{id}", "GET /listed/items/{id}");
    }

    @Test
    void circularImportsResolveWhicheverFileComesFirst() {
        Scan scan = Scans.of(folder, "a.py", """
            from fastapi import APIRouter
            from main import PREFIX
            router = APIRouter(prefix=PREFIX)
            @router.get("/ping")
            def ping(): ...
            """, "main.py", """
            from fastapi import FastAPI
            PREFIX = "/v1"
            app = FastAPI()
            from a import router
            app.include_router(router)
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /v1/ping");
    }

    @Test
    void findsWhatAGeneratedInitFileOffers() {
        Scan scan = Scans.of(
                folder,
                "api/items.py",
                ITEMS,
                "api/__init__.py",
                "# Code generated by a tool. DO NOT EDIT.\nfrom .items import router",
                "main.py",
                """
                from fastapi import FastAPI
                from api import router
                FastAPI().include_router(router, prefix="/v1")
                """);

        assertThat(Scans.routes(scan)).containsExactly("GET /v1/items/{id}");
    }

    @Test
    void aSettingThatIsOffStillCountsButAnArgumentDecides() {
        Scan scan = Scans.of(folder, "main.py", """
            from fastapi import FastAPI
            app = FastAPI()
            DEBUG = False
            def crud(name, writable):
                app.add_api_route(f"/{name}", lambda: [])
                if writable:
                    app.add_api_route(f"/{name}", lambda: [], methods=["POST"])
            crud("notes", True)
            crud("logs", False)
            if DEBUG:
                crud("traces", False)
            """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder("GET /notes", "POST /notes", "GET /logs", "GET /traces");
    }

    @Test
    void reportsWhatIsNotKnownAndGuessesNothing() {
        Scan scan = Scans.of(folder, "items.py", ITEMS, "main.py", """
            from fastapi import FastAPI
            import items, vault
            app = FastAPI()
            if vault.is_new():
                prefix = "/new"
            else:
                prefix = "/old"
            app.include_router(items.router, prefix=f"/api/{prefix}")
            @app.get(vault.path())
            def secret(): ...
            @app.get("/health")
            def health(): ...
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /items/{id}", "GET /health");
        assertThat(Shown.unresolved(scan))
                .containsExactlyInAnyOrder(
                        "main.py:8 a prefix, whose routes are listed without it", "main.py:9 the path of a route");
    }

    @Test
    void listsRoutesFromAnUnknownStartOnWithANote() {
        Scan scan = Scans.of(folder, "main.py", """
            from fastapi import APIRouter, FastAPI
            from vault import base, version
            app, api, deep = FastAPI(), APIRouter(), APIRouter()
            own = APIRouter(prefix=base + "/own")
            @api.get("/items")
            @own.get("")
            @deep.get("/tail")
            @app.get(f"{base}/direct")
            @app.get(f"/v{version}/tail")
            def handle(): ...
            known = APIRouter(prefix="/known")
            known.include_router(deep, prefix=base)
            app.include_router(api, prefix=f"/{version}")
            app.include_router(own)
            app.include_router(known)
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /items", "GET /own", "GET /tail", "GET /direct");
        assertThat(scan.routes())
                .allSatisfy(route -> assertThat(route.handler().doc().text()).contains("starts with a prefix"));
        assertThat(scan.unresolved())
                .extracting(each -> each.place().toString())
                .containsExactlyInAnyOrder("main.py:4", "main.py:8", "main.py:9", "main.py:12", "main.py:13");
    }

    @Test
    void endlessCodeEnds() {
        Scan scan = Scans.of(
                folder,
                "a.py",
                "from b import *\nfrom b import x",
                "b.py",
                "from a import *\nfrom a import x",
                "main.py",
                """
                from fastapi import FastAPI
                from a import x, y
                app = FastAPI()
                def grow(text):
                    app.mount(x, y)
                    return grow(text + text) + grow(text)
                grow("a")
                ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
                huge = [a for a in ten for b in ten for c in ten for d in ten for e in ten for f in ten for g in ten]
                ten.append(ten)
                Tree = list["Tree"]
                @app.post("/tree")
                def plant(tree: Tree, sizes=ten): ...
                """);

        assertThat(Scans.routes(scan)).containsExactly("POST /tree");
        assertThat(Shown.unresolved(scan)).containsExactly("main.py:9 a statement that takes too long to follow");
        assertThat(scan.warnings()).isEmpty();
    }
}
