package topo.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Route;
import topo.code.model.Unresolved;
import topo.code.python.Shown;

class JavaRoutesTest {
    @TempDir
    Path folder;

    private Scan scan(String code) {
        return Scans.of(folder, "App.java", code);
    }

    @Test
    void resolvesConstantsSettingsAndArraysOfPaths() {
        Scan scan = Scans.of(
                folder,
                "src/main/resources/application.yml",
                "shop:\n  base-path: /api\nserver.servlet.context-path: /shop\n",
                "src/main/java/com/example/Paths.java",
                """
                package com.example;
                public interface Paths {
                    String V1 = "${shop.basePath}/${shop.version:v1}";
                    interface Pets { String ALL = V1 + "/pets"; }
                }
                """,
                "src/main/java/com/example/web/PetController.java",
                """
                package com.example.web;
                import static com.example.Paths.Pets.*;
                @RestController @RequestMapping(ALL)
                class PetController {
                    @GetMapping({"", "{id:\\\\d+}"}) void find() {}
                    @RequestMapping(path = "/sync", method = {RequestMethod.PUT, POST}) void sync() {}
                    @GetMapping("/x/" + Library.NAME) void lost() {}
                }
                """);

        assertThat(Scans.routes(scan))
                .containsExactly(
                        "GET /api/v1/pets", "GET /api/v1/pets/{id}", "POST /api/v1/pets/sync", "PUT /api/v1/pets/sync");
        assertThat(scan.unresolved()).extracting(each -> each.place().line()).containsExactly(7);
        assertThat(scan.warnings()).singleElement().asString().contains("/shop");
    }

    @Test
    void inheritsMappingsAndLeavesClientsOut() {
        Scan scan = scan("""
            record Pet(@NotBlank @Size(max = 9) String name, @JsonProperty("born_on") LocalDate born) {}
            interface Reading<T> { @GetMapping("/{id}") T read(@PathVariable("id") long key); }
            abstract class Crud<T> implements Reading<T> {
                public T read(long key) { return null; }
                @PostMapping ResponseEntity<List<T>> add(@RequestBody T item) { return null; }
                @DeleteMapping void clear() {}
            }
            @RestController @RequestMapping @interface Api {
                @AliasFor(annotation = RequestMapping.class, attribute = "path") String at();
            }
            @Api(at = "/pets") @PreAuthorize("isAuthenticated()")
            class Pets extends Crud<Pet> implements GeneratedApi {
                @Override void clear() { throw new UnsupportedOperationException(); }
            }
            @FeignClient("x") @RequestMapping("/remote") interface Remote { @GetMapping("/a") void a(); }
            @Path("/remote") interface RestClient { @GET String b(); }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /pets/{id}", "POST /pets");
        Handler add = scan.routes().get(1).handler();
        assertThat(scan.routes().get(0).handler().parameters().get(0).schema()).isEqualTo(JsonSchemas.integer());
        assertThat(Json.keys(add.body().path("properties"))).containsExactly("name", "born_on");
        assertThat(add.body().at("/properties/name/maxLength").asInt()).isEqualTo(9);
        assertThat(Json.texts(add.body().path("required"))).containsExactly("name");
        assertThat(add.response().path("items")).isEqualTo(add.body());
        assertThat(add.auth()).containsExactly("@PreAuthorize(\"isAuthenticated()\")");
        assertThat(scan.unresolved()).extracting(Unresolved::code).containsExactly("GeneratedApi");
    }

    @Test
    void readsSpringsParameters() {
        Scan scan = scan("""
            class Filter { String tag; static int CACHE; }
            @RestController class Photos {
                /** Adds a photo.
                 * @param most how many */
                @PostMapping("/photos")
                ResponseEntity<?> add(@RequestParam(name = "limit", defaultValue = "5") int most,
                        @RequestHeader("X-Key") String key, Filter filter, @RequestParam MultipartFile file,
                        Principal user, HttpServletRequest request) {
                    return ResponseEntity.ok(new Filter());
                }
            }
            """);

        Handler add = scan.routes().get(0).handler();
        assertThat(add.parameters())
                .extracting(CodeParameter::name, CodeParameter::in, CodeParameter::required, CodeParameter::description)
                .containsExactly(
                        tuple("limit", In.QUERY, false, "how many"),
                        tuple("X-Key", In.HEADER, true, ""),
                        tuple("tag", In.QUERY, false, ""));
        assertThat(add.mediaType()).isEqualTo(Handler.MULTIPART);
        assertThat(add.response().path("title").asText()).isEqualTo("Filter");
        assertThat(add.auth()).containsExactly("Principal");
        assertThat(add.doc().text()).isEqualTo("Adds a photo.");
    }

    @Test
    void appliesPrefixesToTheControllersThatTheyPick() {
        Scan scan = scan("""
            class Tenants extends RequestMappingHandlerMapping {
                void registerHandlerMethod(Object handler, Method method, RequestMappingInfo mapping) {
                    if (mapping != null && scoped(method.getDeclaringClass())) {
                        mapping = RequestMappingInfo.paths("/t/{tenant}").build().combine(mapping);
                    }
                }
                boolean scoped(Class<?> type) { return type.isAnnotationPresent(Scoped.class); }
            }
            class Web {
                void paths(PathMatchConfigurer c) { c.addPathPrefix("/api", forAnnotation(RestController.class)); }
            }
            @RestController class A { @GetMapping("/a") void a() {} }
            @Controller class B { @GetMapping("/b") void b() {} }
            @Controller @Scoped class C { @GetMapping("/c") void c() {} }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /api/a", "GET /b", "GET /c");
        assertThat(scan.unresolved())
                .singleElement()
                .extracting(each -> each.place().line())
                .isEqualTo(4);
    }

    @Test
    void readsFunctionalRoutes() {
        Scan scan = scan("""
            class Notes { Mono<ServerResponse> list(ServerRequest request) { return null; } }
            class Routes {
                RouterFunction<ServerResponse> routes(Notes notes) {
                    return route().path("/notes", inner -> inner.GET(notes::list)).build()
                        .and(nest(path("/v2"), route(POST("/notes").and(accept(JSON)), notes::list)));
                }
            }
            """);

        assertThat(scan.routes())
                .extracting(Route::reference, route -> route.handler().name())
                .containsExactly(tuple("GET /notes", "Notes.list"), tuple("POST /v2/notes", "Notes.list"));
    }

    @Test
    void nestsTheFunctionalRoutesOfOtherMethods() {
        Scan scan = scan("""
            class Maps { RouterFunction<ServerResponse> routes() { return route(GET("/maps"), r -> ok()); } }
            class Routes {
                @Bean RouterFunction<ServerResponse> all(Maps maps) {
                    return route().path("/api", this::shop).build().andNest(path("/geo"), maps.routes());
                }
                void shop(RouterFunctions.Builder builder) { builder.path("/v1", () -> books()); }
                RouterFunction<ServerResponse> books() { return route().GET("/books", r -> ok()).build(); }
            }
            class Plugin implements Endpoint {
                @Override public RouterFunction<ServerResponse> endpoint() { return route(GET("/x"), r -> ok()); }
            }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /geo/maps", "GET /api/v1/books", "GET /x");
        assertThat(scan.unresolved()).extracting(Unresolved::code).containsExactly("endpoint");
    }

    @Test
    void followsJaxRsSubResources() {
        Scan scan = scan("""
            @ApplicationPath("rest") class App extends Application {}
            @Path("shelves") class Shelves {
                @GET String all(@QueryParam("size") @DefaultValue("10") int size, @Context UriInfo uri) {}
                @Path("{shelf}/books") Books books() {}
            }
            class Book { String title; }
            class Books { @PUT @Path("/{isbn: \\\\d+}") @RolesAllowed("staff") Response put(Book book) {} }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /rest/shelves", "PUT /rest/shelves/{shelf}/books/{isbn}");
        assertThat(scan.routes().get(0).handler().parameters())
                .extracting(p -> p.name() + "=" + p.defaultValue())
                .containsExactly("size=10");
        assertThat(scan.routes().get(0).handler().body()).isEmpty();
        assertThat(scan.routes().get(1).handler().body().path("title").asText()).isEqualTo("Book");
    }

    @Test
    void aMainPackageMayHaveAnyName() {
        Scan scan = Scans.of(
                folder,
                "src/main/java/clinic/e2e/Runs.java",
                "@RestController class Runs { @GetMapping(\"/runs\") void all() {} }",
                "src/test/java/clinic/Fake.java",
                "@RestController class Fake { @GetMapping(\"/fake\") void all() {} }");

        assertThat(Scans.routes(scan)).containsExactly("GET /runs");
    }

    @Test
    void interfacesAloneDescribeTheApi() {
        Scan scan = scan("""
            @Path("/pets") interface Pets { @GET String all(@RestQuery String kind); }
            @Path("/rates") @RegisterRestClient interface Rates { @GET String all(); }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /pets");
        assertThat(scan.routes().get(0).handler().parameters())
                .extracting("name")
                .containsExactly("kind");
    }

    @Test
    void aParameterOfAClassIsTextAndAMapHidesItsNames() {
        Handler find = scan("""
            record Tag(String value) {}
            @RestController class Pets {
                @GetMapping("/pets") void find(@RequestParam Tag tag, @RequestParam Map<String, String> rest) {}
            }
            """).routes().get(0).handler();

        assertThat(Shown.parameters(find.parameters())).containsExactly("query tag string");
        assertThat(find.unknown()).containsExactly(Handler.QUERY);
    }

    @Test
    void survivesCycles() {
        Scan scan = scan("""
            @A @interface A {}
            class B extends C { static final String X = C.Y; B next; }
            class C extends B { static final String Y = B.X; }
            @A @RestController class D extends B { @GetMapping(X) B a() {} @GetMapping("/b") B b() {} }
            """);

        assertThat(Scans.routes(scan)).containsExactly("GET /b");
        assertThat(scan.warnings()).isEmpty();
    }
}
