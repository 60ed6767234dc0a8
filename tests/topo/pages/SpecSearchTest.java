package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.Scripts.Result;
import topo.base.Json;

class SpecSearchTest extends Served {
    private static final String JSON = "application/json";
    private static final String SWAGGER_UI = "<div id=swagger-ui></div><script src=swagger-ui-bundle.js></script>";

    @Test
    void followsTheAddressInEachViewerAndSaysWhereItLed() {
        site.serve("/docs/d/h.json", JSON, SPEC).serve("/settings", JSON, "{\"url\":\"\\/docs\\/d\\/h.json\"}");
        for (String viewer : List.of(
                "<script>SwaggerUIBundle({url: 'd/h.json', oauth2RedirectUrl: '/back'})</script>",
                "<script>SwaggerUIBundle({urls: [{url: \"d/h.json\", name: \"One\"}]})</script>",
                "<script>SwaggerUIBundle({url: '/stale.json', configUrl: '/settings'})</script>",
                "<redoc spec-url='d/h.json'></redoc>",
                "<script>Redoc.init('d/h.json', {}, box)</script>",
                "<script id=api-reference data-url=d/h.json></script>",
                "<script id=api-reference data-configuration='{\"spec\":{\"url\":\"d/h.json\"}}'></script>",
                "<script>Scalar.createApiReference('#app', {url: 'd/h.json'})</script>",
                "<rapi-doc spec-url='/docs/d/h.json'></rapi-doc>",
                "<elements-api apiDescriptionUrl='d/h.json'></elements-api>",
                "<link rel=service-desc href=d/h.json>",
                "<a href=d/h.json>Download the OpenAPI file</a>")) {
            page("/docs/", viewer);
            Result result = fetch("/docs/");
            assertThat(routes(result)).as(viewer).containsExactly("get /boats");
            assertThat(result.json().path("origin").asText()).isEqualTo(site.origin() + "/docs/d/h.json");
        }
    }

    @Test
    void readsASpecThatIsInThePage() {
        for (String viewer : List.of(
                "<script>const __redoc_state = {\"menu\":{},\"spec\":{\"data\":" + SPEC + "}};</script>",
                "<script id=api-reference type=application/json>" + SPEC + "</script>",
                "<script>var spec = " + SPEC.replace("\"paths\"", "paths") + "; SwaggerUIBundle({spec})</script>",
                "<script>Redoc.init(JSON.parse(" + Json.NODES.textNode(SPEC) + "))</script>",
                "<elements-api apiDescriptionDocument='" + SPEC + "'></elements-api>",
                "<h1>Our spec</h1><pre>" + SPEC + "</pre>")) {
            page("/docs", viewer);
            assertThat(routes(fetch("/docs"))).as(viewer).containsExactly("get /boats");
        }
    }

    @Test
    void looksInTheScriptThatSetsUpTheViewer() {
        page("/ui/", SWAGGER_UI + "<script src=./swagger-initializer.js></script>");
        site.serve("/h.json", JSON, SPEC)
                .serve(
                        "/ui/swagger-initializer.js",
                        "text/javascript",
                        "// url: '/old.json'\nSwaggerUIBundle({url: \"/h.json\"})");
        assertThat(routes(fetch("/ui/"))).containsExactly("get /boats");
        site.serve("/ui/swagger-initializer.js", "text/javascript", "var options = {\"swaggerDoc\": " + SPEC + "};");
        assertThat(warnings(fetch("/ui/"))).contains("embedded in the page");
    }

    @Test
    void triesTheUsualAddressesWhenTheAddressIsComputed() {
        page("/ui", "<script>SwaggerUIBundle({url: '/v' + version + '/api-docs'})</script>");
        site.serve("/v3/api-docs", JSON, SPEC).serve("/openapi.json", "text/html", "<html>Any address gives this");
        assertThat(warnings(fetch("/ui"))).contains("/v3/api-docs (a usual address");
    }

    @Test
    void findsViewersInFramesAndOnLinkedPages() {
        page("/docs/", "<h1>Reference</h1><iframe src=/docs/viewer.html></iframe>");
        page("/docs/viewer.html", "<redoc spec-url=/h.json></redoc>");
        site.serve("/h.json", JSON, SPEC).serve("/old.json", JSON, SPEC);
        assertThat(routes(fetch("/docs/"))).containsExactly("get /boats");

        page("/docs/", "<a href=viewer.html>Now</a> <a href=old.html>Before</a>");
        page("/docs/old.html", "<redoc spec-url=/old.json></redoc>");
        assertThat(fetch("/docs/").refusal()).contains("2 specs", "/h.json", "/old.json");
    }

    @Test
    void listsSeveralSpecsButTakesOneInTwoFormats() {
        page("/ui", "<script>SwaggerUIBundle({urls: [{url: '/v1.json'}, {url: '/v2.json'}]})</script>");
        assertThat(fetch("/ui").refusal()).contains("2 specs", site.origin() + "/v1.json", site.origin() + "/v2.json");
        page("/links", "<a href=/openapi.json>JSON</a> <a href=/openapi.yaml>YAML</a>");
        site.serve("/openapi.json", JSON, SPEC).serve("/openapi.yaml", JSON, SPEC);
        assertThat(routes(fetch("/links"))).containsExactly("get /boats");
    }

    @Test
    void followsAnotherOriginOnlyWithTheFlagThatItNames() {
        try (Loopback other = new Loopback().serve("/openapi.json", JSON, SPEC)) {
            page("/ui", "<redoc spec-url='" + other.url("/openapi.json") + "'></redoc>");
            page("/prose", "<h2>GET /boats</h2><a href='" + other.url("/openapi.json") + "'>Spec</a>");
            assertThat(fetch("/ui").refusal()).contains("--allow-origin " + other.origin());
            assertThat(warnings(fetch("/prose"))).contains("--allow-origin " + other.origin());
            assertThat(other.requests()).isEmpty();

            fetch("/ui", "--allow-origin", other.origin(), "--header", "X-Key: mine")
                    .ok();
            assertThat(other.requests())
                    .singleElement()
                    .matches(request -> request.header("X-Key").isEmpty());
        }
    }

    @Test
    void saysWhyTheViewersSpecCouldNotBeRead() {
        page("/ui", "<redoc spec-url=/h.json></redoc>");
        site.status("/h.json", 401);
        assertThat(fetch("/ui").refusal()).contains("/h.json", "401", "--header");
    }

    @Test
    void prefersThePageToALinkedSpecOfAnotherApi() {
        page("/docs", "<h2>GET /trains</h2><a href=/openapi.json>A partner's spec</a>");
        site.serve("/openapi.json", JSON, SPEC);
        assertThat(routes(fetch("/docs"))).containsExactly("get /trains");
    }

    @Test
    void aSavedPageReachesOnlyItsFolderAndAServedPageNoFile() {
        save("saved/h.json", SPEC);
        page("/ui", "<redoc spec-url='" + save("outside.json", SPEC).toUri() + "'></redoc>");
        assertThat(routes(fetch(save("saved/a.html", "<redoc spec-url=h.json></redoc>"))))
                .containsExactly("get /boats");
        assertThat(fetch(save("saved/b.html", "<redoc spec-url=../outside.json></redoc>"))
                        .refusal())
                .contains("not a file in the folder");
        assertThat(fetch("/ui").refusal()).contains("cannot read local files");
    }
}
