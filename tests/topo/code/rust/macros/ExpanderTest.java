package topo.code.rust.macros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Route;
import topo.code.model.Unresolved;

class ExpanderTest {
    @TempDir
    Path folder;

    @Test
    void findsRoutesInModulesThatMacrosMake() {
        Scan scan = Scans.of(folder, "src/main.rs", """
            mod macros;
            all_shelves! {
                { books: "/books", put, HashMap<String, Vec<u8>> },
                { maps: "/maps", patch, Map },
            }
            struct Map { pub scale: u32 }
            fn main() {
                actix_web::App::new().configure(configure).route("/up", web::get().to(up));
            }
            """, "src/macros.rs", """
            macro_rules! all_shelves {
                ($({ $name:ident: $path:literal, $verb:ident, $body:ty }),* $(,)?) => {
                    $( $crate::shelf!($name, $path, $verb, $body); )*
                    fn configure(cfg: &mut web::ServiceConfig) { cfg $(.service($name::routes()))*; }
                };
            }
            macro_rules! shelf {
                ($name:ident, $path:expr, $verb:ident, $body:ty) => {
                    mod $name {
                        use super::*; // a comment with a ) in it
                        async fn save(body: web::Json<$body>) { std::fs::write("a}", '}'); }
                        pub fn routes() -> Resource { web::resource($path).route(web::$verb().to(save)) }
                    }
                };
            }
            """);

        assertThat(scan.routes())
                .extracting(Route::reference, route -> route.place().toString())
                .containsExactly(
                        tuple("PATCH /maps", "src/main.rs:2"),
                        tuple("PUT /books", "src/main.rs:2"),
                        tuple("GET /up", "src/main.rs:8"));
        assertThat(scan.routes()
                        .get(0)
                        .handler()
                        .body()
                        .at("/properties/scale/type")
                        .asText())
                .isEqualTo("integer");
        assertThat(scan.features().get(0).effects()).isNotEmpty();
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void triesEachArmAndFollowsRecursion() {
        Scan scan = Scans.of(folder, "src/main.rs", """
            macro_rules! versioned { ($path:literal) => { concat!("/v1", $path) }; }
            macro_rules! table {
                ($app:expr;) => { $app };
                ($app:expr; $path:literal => $($verb:ident)|+ $handler:block $($rest:tt)*) => {
                    table!($app $(.route(versioned!($path), axum::routing::$verb(|| async $handler)))+; $($rest)*)
                };
            }
            fn app() -> axum::Router {
                table!(axum::Router::new(); "/a" => get | post { pair::<u8, u8>() } "/b" => delete { 1 >= 2 })
            }
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /v1/a", "POST /v1/a", "DELETE /v1/b");
    }

    @Test
    void reportsCallsThatCannotBeWrittenOutAndKeepsTheRest() {
        Scan scan = Scans.of(folder, "src/main.rs", """
            macro_rules! endless { ($x:expr) => { endless!($x).route("/x", get(x)) }; }
            macro_rules! doubling { ($($x:tt)*) => { doubling!($($x)* $($x)*).route("/y", get(y)) }; }
            macro_rules! picky { (only this) => { Router::new() }; }
            fn app() -> axum::Router {
                picky!(that);
                endless!(1);
                doubling!(1);
                axum::Router::new().route("/plain", axum::routing::get(plain))
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /plain");
        assertThat(scan.unresolved())
                .extracting(Unresolved::code)
                .containsExactly("picky!(that)", "endless!(1)", "doubling!(1)");
    }

    @Test
    void writesTokensBackOnOneLine() {
        String code =
                "fn f<'a>(x: &'a str) -> char { /* gone */ r#\"a\")\"#; b'\\''; 1.5 <= 2; r#type::<u8>(\"a\nb\") }";

        assertThat(Token.write(Token.read(code)))
                .isEqualTo(code.replace("/* gone */ ", "").replace("\n", "\\n").replace(") }", ")}"));
    }
}
