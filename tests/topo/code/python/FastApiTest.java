package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Handler;

class FastApiTest {
    @TempDir
    Path folder;

    @Test
    void readsParametersBodyResponseAuthAndDocs() {
        Scan scan = Scans.of(folder, "main.py", """
            from enum import Enum
            from typing import Annotated, Generic, TypeVar
            from fastapi import APIRouter, Depends, FastAPI, Header, Query, Request, UploadFile, Form
            from fastapi.security import HTTPBearer
            from pydantic import BaseModel, Field
            T = TypeVar("T")
            class Size(str, Enum):
                small = "s"
                large = "l"
            class Pet(BaseModel):
                name: str = Field(alias="petName")
                size: Size | None = None
                mother: "Pet | None" = None
            class Page(BaseModel, Generic[T]):
                rows: list[T]
            def caller(credentials=Depends(HTTPBearer())): ...
            def paging(limit: Annotated[int, Query(le=50)] = 10): ...
            Caller = Annotated[str, Depends(caller)]
            pets = APIRouter(tags=["Pets"])
            @pets.post("/", response_model=Page[int])
            def add(shop: int, pet: Pet, request: Request, who: Caller, x_trace: str = Header(), page=Depends(paging)):
                '''Add a pet.'''
            @pets.put("/photo")
            def photo(file: UploadFile, note: str = Form("")): ...
            FastAPI().include_router(pets, prefix="/shops/{shop}/pets")
            """);

        Handler add = Shown.handler(scan, "POST /shops/{shop}/pets/");
        assertThat(Shown.parameters(add.parameters()))
                .containsExactly("path shop integer", "header x-trace string", "query limit? integer = 10");
        assertThat(add.parameters().get(2).schema().path("maximum").asInt()).isEqualTo(50);
        assertThat(Shown.shape(add.body())).isEqualTo("{petName: string, size?: s|l, mother?: object}");
        assertThat(Shown.shape(add.response())).isEqualTo("{rows: [integer]}");
        assertThat(add.auth()).containsExactly("caller");
        assertThat(add.doc().text()).isEqualTo("Add a pet.");
        assertThat(scan.routes().get(0).place()).hasToString("main.py:20");
        assertThat(scan.routes().get(0).module()).isEqualToIgnoringCase("Pets");
        Handler photo = Shown.handler(scan, "PUT /shops/{shop}/pets/photo");
        assertThat(photo.mediaType()).isEqualTo(Handler.MULTIPART);
        assertThat(Shown.shape(photo.body())).isEqualTo("{file: string, note?: string}");
    }

    @Test
    void followsRouterSubclassesAndMountedApplications() {
        Scan scan = Scans.of(folder, "main.py", """
            from fastapi import APIRouter, Depends, FastAPI
            from security import require_admin
            class Admin(APIRouter):
                def __init__(self, name, **options):
                    super().__init__(prefix=f"/admin/{name}", dependencies=[Depends(require_admin)], **options)
                def api_route(self, path, **options):
                    def register(function):
                        self.add_api_route(path + ".json", function, **options)
                        return function
                    return register
            users = Admin("users")
            @users.delete("/{id}")
            def remove(id: str): ...
            users.prefix = ""
            api = FastAPI()
            api.include_router(users)
            FastAPI().mount("/api", api)
            """);

        assertThat(Scans.routes(scan)).containsExactly("DELETE /api/admin/users/{id}.json");
        assertThat(scan.routes().get(0).handler().auth()).containsExactly("require_admin");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void leavesOutHiddenAndUnmountedRoutesAndSaysSo() {
        Scan scan = Scans.of(folder, "main.py", """
            from fastapi import APIRouter, FastAPI
            app, used, unused = FastAPI(), APIRouter(), APIRouter()
            @app.get("/")
            @app.get("/index.html", include_in_schema=False)
            @used.api_route("/both", methods=["GET", "HEAD", "POST"])
            @unused.get("/dead")
            def index(): ...
            app.include_router(used)
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /", "GET /both", "POST /both");
        assertThat(scan.warnings()).singleElement().asString().contains("hides", "main.py:4");
        assertThat(Shown.unresolved(scan))
                .containsExactly("main.py:2 a router that nothing mounts, whose routes are left out");
    }

    @Test
    void lookupsClientsCommentsAndTestsAreNoRoutes() {
        Scan scan = Scans.of(folder, "tests/test_app.py", """
            from fastapi import FastAPI
            @FastAPI().get("/test")
            def fake(): ...
            """, "client.py", """
            import fastapi, httpx, uplink
            # @app.get("/comment")
            {"/a": 1}.get("/a")
            httpx.Client().get("/users")
            class Remote(uplink.Consumer):
                @uplink.get("/users")
                def users(self): ...
            """);

        assertThat(scan.routes()).isEmpty();
        assertThat(scan.unresolved()).isEmpty();
    }
}
