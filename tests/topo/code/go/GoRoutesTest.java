package topo.code.go;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.Route;
import topo.code.model.Unresolved;

class GoRoutesTest {
    private static final String CHI =
            "import (\"fmt\"; \"net/http\"; \"os\"; \"strings\"; \"github.com/go-chi/chi/v5\")\n";

    @TempDir
    Path folder;

    private Scan scan(String code) {
        return Scans.of(folder, "go.mod", "module example.com/shop", "main.go", "package main\n" + code);
    }

    @Test
    void anUnknownReceiverIsNotOneThatIsCalledDirectly() {
        Scan scan = scan(CHI + """
            type Shop struct{}
            type Site struct{}
            func (Shop) Add(r chi.Router) { r.Get("/pets", nil) }
            func (Site) Add(r chi.Router) { r.Get("/about", nil) }
            func main() {
                r := chi.NewRouter()
                r.Route("/shop", func(r chi.Router) { Shop{}.Add(r) })
                chosen().Add(r)
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /shop/pets", "GET /about");
    }

    @Test
    void leavesOutFakeServersThatOnlyTestsImport() {
        String routes = "package fixtures\n" + CHI + "func Routes() { r := chi.NewRouter(); r.Get(\"%s\", nil) }";
        Scan scan = Scans.of(
                folder,
                "go.mod",
                "module example.com/shop",
                "main.go",
                "package main\nimport \"example.com/shop/league/fixtures\"\nfunc main() { fixtures.Routes() }",
                "league/fixtures/routes.go",
                routes.formatted("/matches"),
                "bank/fixtures/routes.go",
                routes.formatted("/fake"));

        assertThat(scan.routes()).extracting(Route::path).containsExactly("/matches");
    }

    @Test
    void reportsADispatcherThatTakesAPrefixOffTheRequest() {
        Scan scan = scan(CHI + """
            type Front struct{ api http.Handler }
            func (f Front) Dispatch(w http.ResponseWriter, req *http.Request) {
                req.URL.Path = strings.TrimPrefix(req.URL.Path, "/api")
                f.api.ServeHTTP(w, req)
            }
            func (f Front) Log(w http.ResponseWriter, req *http.Request) {
                fmt.Println(strings.TrimPrefix(req.URL.Path, "/"))
                f.api.ServeHTTP(w, req)
            }
            func api() Front { r := chi.NewRouter(); r.Get("/orders", nil); return Front{r} }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /orders");
        assertThat(scan.unresolved())
                .extracting(Unresolved::what, one -> one.place().line())
                .containsExactly(tuple(Unresolved.REWRITTEN, 5));
    }

    @Test
    void followsMountsThroughPackagesAliasesAndConstants() {
        Scan scan = Scans.of(
                folder,
                "go.mod",
                "module example.com/shop",
                "main.go",
                """
                package main
                import ("fmt"; web "github.com/go-chi/chi/v5"; o "example.com/shop/orders"; "example.com/shop/paths")
                func main() {
                    r := web.NewRouter()
                    r.Route(fmt.Sprintf("%s/v%d", paths.API, 2), func(r web.Router) {
                        r.Mount("/orders", o.New().Routes())
                        r.Group(o.Admin)
                    })
                }
                """,
                "paths/paths.go",
                "package paths\nconst root = \"/\"\nconst API = root + \"api\"\n",
                "orders/orders.go",
                """
                package orders
                import ("net/http"; "github.com/go-chi/chi/v5")
                type Shop struct{}
                func New() *Shop { return &Shop{} }
                func (s *Shop) Routes() http.Handler {
                    r := chi.NewRouter()
                    r.Get("/{id:[0-9]+}", s.show)
                    r.With(RequireAuth).Method(http.MethodPut, "/", http.HandlerFunc(s.show))
                    return r
                }
                func Admin(r chi.Router) { r.Delete("/cache", nil) }
                // show gives one order.
                func (s *Shop) show(w http.ResponseWriter, r *http.Request) {}
                """);

        assertThat(scan.routes())
                .extracting(
                        Route::reference,
                        route -> route.handler().name(),
                        route -> route.handler().auth())
                .containsExactly(
                        tuple("GET /api/v2/orders/{id}", "Shop.show", List.of()),
                        tuple("PUT /api/v2/orders", "Shop.show", List.of("RequireAuth")),
                        tuple("DELETE /api/v2/cache", "", List.of()));
        assertThat(scan.routes().get(0).place()).hasToString("orders/orders.go:7");
        assertThat(scan.routes().get(0).handler().doc().text()).isEqualTo("show gives one order.");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void readsTablesAndInterfacesOfRoutes() {
        Scan scan = scan(CHI + """
            type route struct { method, path string }
            var table = []route{{"GET", "/a"}, {method: http.MethodPost, path: "/b"}}
            type module interface { Register(r chi.Router) }
            type users struct{}
            func (users) Register(r chi.Router) { r.Get("/users", nil) }
            func build(modules []module) {
                r := chi.NewRouter()
                for _, each := range table {
                    switch each.method {
                    case "GET": r.Get(each.path, nil)
                    case "POST": r.Post(each.path, nil)
                    }
                }
                r.Route("/v1", func(r chi.Router) { for _, m := range modules { m.Register(r) } })
            }
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /a", "POST /b", "GET /v1/users");
    }

    @Test
    void seesThroughAWrapperThatKeepsItsOwnPrefix() {
        Scan scan = scan(CHI + """
            type Web struct { mux chi.Router; prefix string }
            func (w *Web) Group(part string, fill func()) {
                before := w.prefix
                w.prefix += part
                fill()
                w.prefix = before
            }
            func (w *Web) On(methods, path string) {
                if !strings.HasPrefix(path, "/") { path = "/" + path }
                for _, m := range strings.Split(methods, ",") { w.mux.Method(m, w.prefix+path, nil) }
            }
            func main() {
                w := &Web{mux: chi.NewRouter()}
                w.Group("/a", func() { w.Group("/b", func() { w.Group("/c", func() { w.Group("/d", func() {
                    w.Group("/e", func() { w.On("GET,PUT", "f") })
                }) }) }) })
                w.On("POST", "/top")
            }
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /a/b/c/d/e/f", "PUT /a/b/c/d/e/f", "POST /top");
        assertThat(scan.unresolved()).isEmpty();
    }

    @Test
    void findsRoutersInFieldsThatAreFilledElsewhere() {
        Scan scan = scan(CHI + """
            type Server struct { api chi.Router }
            func (s *Server) more() { s.api.Get("/late", nil) }
            type Files struct { http.Handler }
            func NewFiles() *Files {
                r := chi.NewRouter()
                r.Get("/{name}", nil)
                return &Files{Handler: r}
            }
            func (s *Server) setup(injected *Files) {
                r := chi.NewRouter()
                s.api = r.Route("/api", nil)
                r.Mount("/files", injected)
            }
            """);

        assertThat(Scans.routes(scan)).containsExactlyInAnyOrder("GET /api/late", "GET /files/{name}");
    }

    @Test
    void readsTheStandardMux() {
        Scan scan = scan("""
            import "net/http"
            func notes(w http.ResponseWriter, r *http.Request) {
                switch r.Method {
                case http.MethodGet:
                case "POST":
                }
            }
            func main() {
                api := http.NewServeMux()
                api.HandleFunc("DELETE /notes/{id}", notes)
                api.HandleFunc("/notes", notes)
                http.Handle("/api/", requireAuth(http.StripPrefix("/api", api)))
                http.HandleFunc("GET /{$}", notes)
                http.Handle("/static/", http.FileServer(nil))
            }
            """);

        assertThat(Scans.routes(scan))
                .containsExactly("DELETE /api/notes/{id}", "GET /api/notes", "POST /api/notes", "GET /");
        assertThat(scan.routes().get(0).handler().auth()).containsExactly("requireAuth");
    }

    @Test
    void readsGinHandlersAndGuardsOnlyLaterRoutes() {
        Scan scan = scan("""
            import ("strconv"; "github.com/gin-gonic/gin")
            type Base struct { ID int `json:"id"` }
            type Note struct { Base; Text string `json:"text" binding:"required"`; Secret string `json:"-"` }
            type Filter struct { Tag []string `form:"tag"` }
            func create(c *gin.Context) {
                var note Note
                if c.ShouldBindJSON(&note) != nil { c.JSON(400, gin.H{"error": "bad"}) }
                c.JSON(201, note)
                c.JSON(500, gin.H{"error": "bad"})
            }
            func list(c *gin.Context) {
                size, _ := strconv.Atoi(c.DefaultQuery("size", "20"))
                c.ShouldBindQuery(&Filter{})
                c.JSON(200, gin.H{"notes": []Note{}})
            }
            func main() {
                g := gin.Default().Group("notes")
                g.GET("", list)
                g.Use(JWTAuth())
                g.POST("/:folder", create)
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /notes", "POST /notes/{folder}");
        Handler list = scan.routes().get(0).handler();
        Handler create = scan.routes().get(1).handler();
        assertThat(list.parameters())
                .extracting(
                        CodeParameter::name,
                        p -> p.schema().path("type").asText(),
                        p -> String.valueOf(p.defaultValue()))
                .containsExactly(tuple("size", "integer", "20"), tuple("tag", "array", "null"));
        assertThat(list.response().at("/properties/notes/items/title").asText()).isEqualTo("Note");
        assertThat(list.auth()).isEmpty();
        assertThat(Json.keys(create.body().path("properties"))).containsExactly("id", "text");
        assertThat(Json.texts(create.body().path("required"))).containsExactly("text");
        assertThat(create.response()).isEqualTo(create.body());
        assertThat(create.auth()).containsExactly("JWTAuth()");
    }

    @Test
    void readsEchoOnARouterFromALibraryAndSwagComments() {
        Scan scan = scan("""
            import ("github.com/labstack/echo/v4"; "example.org/kit")
            type Pet struct { Name string }
            // @Summary Find pets
            // @Param age query int true "In years"
            // @Success 200 {array} Pet
            func find(c echo.Context) error { return nil }
            func main() {
                e := kit.Server()
                e.Group("/pets").Match([]string{"GET", "POST"}, "/find", find, keyAuth)
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /pets/find", "POST /pets/find");
        Handler find = scan.routes().get(0).handler();
        assertThat(find.doc().text()).isEqualTo("Find pets.");
        assertThat(find.parameters())
                .extracting(CodeParameter::name, CodeParameter::required, CodeParameter::description)
                .containsExactly(tuple("age", true, "In years"));
        assertThat(find.response().at("/items/title").asText()).isEqualTo("Pet");
        assertThat(find.auth()).containsExactly("keyAuth");
        assertThat(scan.unresolved()).extracting(Unresolved::code).containsExactly("e");
    }

    @Test
    void readsGorillaChainsInAnyOrder() {
        Scan scan = scan("""
            import "github.com/gorilla/mux"
            func main() {
                api := mux.NewRouter().PathPrefix("/api").Subrouter()
                api.HandleFunc("/a/{id}", nil).Methods("GET", "PUT")
                api.Methods("POST").Path("/b").HandlerFunc(nil)
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /api/a/{id}", "PUT /api/a/{id}", "POST /api/b");
    }

    @Test
    void reportsWhatOnlyRunningWouldTellAndTakesNoClientForARouter() {
        Scan scan = scan(CHI + """
            func main() {
                r := chi.NewRouter()
                r.Get("/a/"+os.Getenv("A"), nil)
                r.Route("/b/"+os.Getenv("B"), func(r chi.Router) { r.Get("/tail", nil) })
                r.Route(os.Getenv("BASE")+"/c", func(r chi.Router) { r.Get("/kept", nil) })
                // r.Get("/comment", nil)
                http.Get("/client")
                cache.Get("/key", &r)
                client.Post("/remote", body)
                loop(r)
            }
            func loop(r chi.Router) { loop(r); loop(r) }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /tail", "GET /c/kept");
        assertThat(scan.unresolved()).extracting(each -> each.place().line()).containsExactly(5, 6, 7);
        assertThat(scan.warnings()).isEmpty();
    }
}
