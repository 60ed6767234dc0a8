package topo.code.rust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.Unresolved;

class RustRoutesTest {
    @TempDir
    Path folder;

    @Test
    void followsAxumRoutersThroughModulesAndCrates() {
        Scan scan = Scans.of(
                folder,
                "notes/Cargo.toml",
                "[package]\nname = \"note-api\"\n",
                "notes/src/lib.rs",
                "mod web;\npub use web::*;\n",
                "notes/src/web/mod.rs",
                """
                use axum::{routing::{self, get}, Router};
                mod list;
                use self::list::list;
                pub fn routes() -> Router {
                    Router::new()
                        .route("/:id", routing::put(list).delete(list))
                        .route_layer(middleware::from_fn(require_auth))
                        .route("/", get(list))
                }
                #[cfg(test)]
                mod checks { fn app() -> super::Router { axum::Router::new().route("/t", get(x)) } }
                """,
                "notes/src/web/list.rs",
                "pub async fn list() {}",
                "server/src/main.rs",
                """
                use note_api::routes as notes;
                const VERSION: u8 = 2;
                async fn main() {
                    let mut api = axum::Router::new();
                    for name in ["notes", "memos"] {
                        api = api.nest(&format!("/{name}"), notes());
                    }
                    let app = axum::Router::new().nest(&format!("/v{}", VERSION), api.with_state(state));
                    client.get("/remote").send();
                }
                """);

        assertThat(Scans.routes(scan))
                .containsExactlyInAnyOrder(
                        "GET /v2/notes",
                        "PUT /v2/notes/{id}",
                        "DELETE /v2/notes/{id}",
                        "GET /v2/memos",
                        "PUT /v2/memos/{id}",
                        "DELETE /v2/memos/{id}");
        assertThat(scan.routes()).allSatisfy(route -> {
            assertThat(route.handler().code().file().name()).isEqualTo("list.rs");
            assertThat(route.handler().auth())
                    .isEqualTo(route.method().equals("GET") ? List.of() : List.of("require_auth"));
        });
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void reportsGeneratedRoutesAndLeavesOutWhatNothingCalls() {
        Scan scan = Scans.of(folder, "src/main.rs", """
            #[wire(table("/up" => get(up)))]
            struct Api;
            pub fn unused() -> Resource { web::resource("/stray").route(web::get().to(list)) }
            fn main() { actix_web::App::new().configure(Api::configure); }
            """);

        assertThat(scan.routes()).isEmpty();
        assertThat(scan.unresolved()).extracting(Unresolved::code).containsExactly("unused", "Api::configure");
    }

    @Test
    void readsExtractorsAndSerde() {
        Scan scan = Scans.of(folder, "main.rs", """
            use axum::{routing::post, *};
            #[derive(Deserialize)]
            #[serde(rename_all = "camelCase")]
            struct Note { due_date: String, #[serde(default)] done: bool, #[serde(skip)] raw: u8, kind: Kind }
            #[serde(rename_all = "snake_case")]
            enum Kind { ToDo, #[serde(rename = "x")] Other }
            #[derive(Deserialize)]
            struct Paging {
                /// From 1.
                page: Option<u32>,
            }
            #[derive(Serialize)]
            struct Body<T = Note> { note: T }
            /// Saves a note.
            #[instrument]
            async fn save(user: AuthUser, Path(ids): Path<(Uuid, i64)>, q: Query<Paging>, Json(b): Json<Body>)
                -> Result<Json<Vec<Note>>> { parse(&raw) }
            fn app() -> Router { Router::new().route("/{book}/{n}", post(save)) }
            """);

        Handler save = scan.routes().get(0).handler();
        assertThat(save.parameters())
                .extracting(
                        CodeParameter::name,
                        p -> p.schema().path("type").asText(),
                        CodeParameter::required,
                        CodeParameter::description)
                .containsExactly(
                        tuple("book", "string", true, ""),
                        tuple("n", "integer", true, ""),
                        tuple("page", "integer", false, "From 1."));
        JsonNode note = save.body().at("/properties/note");
        assertThat(Json.keys(note.path("properties"))).containsExactly("dueDate", "done", "kind");
        assertThat(Json.texts(note.path("required"))).containsExactly("dueDate", "kind");
        assertThat(Json.texts(note.at("/properties/kind/enum"))).containsExactly("to_do", "x");
        assertThat(save.response().path("items")).isEqualTo(note);
        assertThat(save.auth()).containsExactly("AuthUser");
        assertThat(save.doc().text()).isEqualTo("Saves a note.");
        assertThat(scan.warnings()).isEmpty();
    }

    @Test
    void followsActixScopesResourcesAndAttributes() {
        Scan scan = Scans.of(folder, "main.rs", """
            use actix_web::{guard, web::{self, resource}, App};
            #[get("/{id}")] async fn show() {}
            #[route("/sync", method = "PUT", method = "POST")] async fn sync() {}
            #[get("/unused")] async fn unused() {}
            struct Files;
            impl Files {
                fn scope() -> Scope {
                    let mut scope = web::scope("/files");
                    #[cfg(feature = "more")]
                    { scope = scope.service(resource(["/a", "/b"]).route(web::delete().to(show))); }
                    scope.service(resource("").guard(guard::Patch()).to(show))
                }
            }
            fn pets(cfg: &mut web::ServiceConfig) {
                cfg.service(web::scope("pets").service((show, sync)).wrap(HttpAuthentication::bearer(check)));
            }
            fn main() {
                HttpServer::new(move || App::new()
                    .service(web::scope("/api").configure(pets).service(Files::scope()))
                    .service(actix_files::Files::new("/static", "."))
                    .route(&format!("/x/{}", env::var("X")), web::get().to(show))
                    .route("/ping", web::head().to(show)));
            }
            """);

        assertThat(Scans.routes(scan))
                .containsExactly(
                        "GET /api/pets/{id}",
                        "POST /api/pets/sync",
                        "PUT /api/pets/sync",
                        "DELETE /api/files/a",
                        "DELETE /api/files/b",
                        "PATCH /api/files",
                        "HEAD /ping");
        assertThat(scan.routes().get(0).handler().auth()).containsExactly("HttpAuthentication::bearer(check)");
        assertThat(scan.unresolved()).extracting(each -> each.place().line()).containsExactly(4, 21);
    }

    @Test
    void listsActixHandlersWhoseApplicationIsElsewhere() {
        Scan scan = Scans.of(folder, "lib.rs", "use actix_web::get;\n#[get(\"/a\")] async fn a() {}");

        assertThat(Scans.routes(scan)).containsExactly("GET /a");
        assertThat(scan.unresolved()).hasSize(1);
    }

    @Test
    void readsUtoipasRouterAndSurvivesCycles() {
        Scan scan = Scans.of(folder, "main.rs", """
            use utoipa_axum::{router::OpenApiRouter, routes};
            mod a { pub use super::b::*; pub use super::b::x; }
            mod b { pub use super::a::*; pub use super::a::x; }
            #[derive(Serialize)] struct Tree { children: Vec<Tree> }
            #[utoipa::path(get, path = "/tree", responses((status = 200, body = Tree)))]
            async fn tree() {}
            fn endless() -> OpenApiRouter { endless() }
            fn app() -> OpenApiRouter {
                OpenApiRouter::new().nest("/v1", OpenApiRouter::new().routes(routes!(tree)))
                    .merge(a::x()).merge(endless())
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /v1/tree");
        assertThat(scan.routes().get(0).handler().response().path("title").asText())
                .isEqualTo("Tree");
        assertThat(scan.unresolved()).extracting(Unresolved::code).containsExactly("a::x()", "endless()");
        assertThat(scan.warnings()).isEmpty();
    }

    @Test
    void followsChainedUtoipaRoutesAndDerivedExtractors(@TempDir Path dir) {
        Scan scan = Scans.of(dir, "Cargo.toml", "[package]\nname = \"zoo\"", "src/main.rs", """
            use axum::extract::FromRequest;
            use utoipa_axum::{router::OpenApiRouter, routes};
            #[derive(Deserialize, FromRequest)]
            #[from_request(via(axum::Form), rejection(Refusal))]
            struct Meal { grams: u32 }
            #[utoipa::path(post, path = "/meals")]
            async fn feed(meal: Meal) {}
            fn main() { OpenApiRouter::new().routes(routes!(feed).keepers_only().layer(limit())); }
            """);

        assertThat(Scans.routes(scan)).containsExactly("POST /meals");
        assertThat(scan.routes().get(0).handler().mediaType()).contains("form");
        assertThat(scan.routes()
                        .get(0)
                        .handler()
                        .body()
                        .at("/properties/grams/type")
                        .asText())
                .isEqualTo("integer");
    }

    @Test
    void readsTheRoutersOfAide(@TempDir Path dir) {
        Scan scan = Scans.of(dir, "Cargo.toml", "[package]\nname = \"zoo\"", "src/main.rs", """
            use aide::axum::{routing::get_with, ApiRouter};
            async fn pets() {}
            fn main() { ApiRouter::new().api_route("/pets", get_with(pets, |op| op)); }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /pets");
    }
}
