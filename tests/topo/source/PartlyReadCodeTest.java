package topo.source;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts;
import topo.base.Json;
import topo.base.TextFiles;

/** An application whose two routers are mounted where only running it would tell, taken through amendments. */
class PartlyReadCodeTest {
    private static final String BOTH = "x-mcp-topo-prefix: {jars.py: /v1/jars, pots.py: /v2/pots}";

    @TempDir
    Path dir;

    @BeforeEach
    void writeTheApplication() {
        for (String name : List.of("jars", "pots")) {
            write(dir, "shop/" + name + ".py", """
                from flask import Blueprint
                from vendor import where, ItemForm, basic_auth_required
                from app import app
                routes = Blueprint('%s', __name__, url_prefix=where())
                @routes.get('/all')
                def every(): return []
                @routes.post('/new-%s')
                @basic_auth_required
                def create():
                    return ItemForm().save()
                app.register_blueprint(routes)
                """.formatted(name, name));
        }
        write(dir, "shop/app.py", "from flask import Flask\napp = Flask('shop')\n");
    }

    private Scripts.Result run(String script, Object... words) {
        return Scripts.run(
                script, Stream.concat(Stream.of(words), Stream.of("--dir", dir)).toArray());
    }

    private Scripts.Result onSource(String script, Object... words) {
        return run(
                script,
                Stream.concat(Stream.of(dir.resolve("shop")), Stream.of(words)).toArray());
    }

    private Scripts.Result amend(String text) {
        return onSource("fetch_spec", "--json", "--amend", write(dir, "amendment.yaml", text));
    }

    private Map<String, String> ids(Scripts.Result listed) {
        return listed.ok()
                .json()
                .path("capabilities")
                .valueStream()
                .collect(Collectors.toMap(
                        one -> one.path("source_ref").asText(),
                        one -> one.path("id").asText()));
    }

    private String plan(Object... words) {
        onSource(
                        "draft_design",
                        Stream.concat(Stream.of(words), Stream.of("--name", "shop", "--plan", "--force"))
                                .toArray())
                .ok();
        return TextFiles.read(dir.resolve("plans/mcp-shop.md"));
    }

    @Test
    void collidingRoutesAreUnreadUntilPrefixesBringThemBackAndEndTheWarnings() {
        JsonNode first = onSource("fetch_spec", "--json").ok().json();
        assertThat(first.path("endpoint_count").asInt()).isEqualTo(3);
        assertThat(first.path("unread").toString()).containsPattern("collide[^}]*pots.py");
        assertThat(first.path("warnings")).hasSize(2);

        JsonNode amended = amend(BOTH).ok().json();
        assertThat(amended.path("endpoint_count").asInt()).isEqualTo(4);
        assertThat(amended.path("unread")).isEmpty();
        assertThat(amended.path("warnings")).isEmpty();
        assertThat(Json.compact(amended.path("amended"))).isEqualTo("{\"added\":0,\"changed\":4,\"removed\":0}");
        assertThat(TextFiles.read(dir.resolve(Snapshot.FILE)))
                .contains("/v2/pots/all")
                .doesNotContain("does not show.");
    }

    @Test
    void aFileWhoseRoutesAllCollidedTakesAPrefixAndOneForAllPartsNothing() {
        write(dir, "shop/pots.py", TextFiles.read(dir.resolve("shop/pots.py")).replace("new-pots", "new-jars"));
        JsonNode together = amend("x-mcp-topo-prefix: {.: /api}").ok().json();
        assertThat(together.path("endpoint_count").asInt()).isEqualTo(2);
        assertThat(together.path("unread").toString()).contains("collide");

        assertThat(amend("x-mcp-topo-prefix: {pots.py: /v2}")
                        .ok()
                        .json()
                        .path("endpoint_count")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void idsFollowTheirRoutesEvenWhereAnotherTakesTheOldPath() {
        Map<String, String> before = ids(onSource("list_capabilities", "--json"));
        amend("x-mcp-topo-prefix: {jars.py: /v1/jars}").ok();
        assertThat(run("list_capabilities").ok().err()).contains("out of date", "--refresh");

        assertThat(ids(run("list_capabilities", "--refresh", "--json")))
                .containsEntry("GET /v1/jars/all", before.get("GET /all"))
                .containsEntry("POST /v1/jars/new-jars", before.get("POST /new-jars"))
                .containsEntry("GET /all", "CAP-4");
        assertThat(run("list_capabilities").ok().err()).doesNotContain("out of date");
    }

    @Test
    void warningsThatFetchSpecGaveAreNotRepeated() {
        assertThat(onSource("count_endpoints").ok().err()).contains("jars.py:11");
        onSource("fetch_spec").ok();
        assertThat(onSource("count_endpoints").ok().err())
                .contains("not complete")
                .doesNotContain("jars.py:11");
        assertThat(run("list_capabilities", "--show", "CAP-1").ok().err()).isEmpty();
    }

    @Test
    void domainsShowTheirVersions() {
        amend(BOTH).ok();
        assertThat(onSource("count_endpoints").ok().out()).containsPattern("jars .* v1 \\|\n.*pots .* v2 \\|");
    }

    @Test
    void thePlanAsksOnlyAboutItsOwnCalls() {
        amend(BOTH).ok();
        assertThat(plan("--domain", "pots"))
                .contains("The code declares none: POST /v2/pots/new-pots.", "Routes are guarded by")
                .doesNotContain("new-jars");
    }

    @Test
    void anAmendmentSettlesTheQuestionsThatItAnswers() {
        amend(BOTH).ok();
        amend("""
            security: [{basic: []}]
            paths:
              /v2/pots/new-pots:
                post: {requestBody: {content: {application/json: {schema: {properties: {size: {}}}}}}}
            """).ok();
        assertThat(plan("--domain", "pots"))
                .doesNotContain("The code declares none", "partly unknown", "Routes are guarded by");
    }

    @Test
    void aSchemeThatWasInferredTakesNoSecondName() {
        String scheme = "components: {securitySchemes: {BasicAuth: {type: http, scheme: basic}%s}}";
        assertThat(amend(scheme.formatted("")).refusal()).contains("has this scheme as basic");
        amend(scheme.formatted(", basic: {}")).ok();
    }

    @Test
    void aCardSaysWhatIsNotKnown() {
        amend("paths: {/all: {get: {parameters: [{name: size, in: query}]}}}").ok();
        assertThat(onSource("list_capabilities", "--show", "CAP-1,CAP-2").ok().out())
                .contains(
                        "size (query, type not stated)",
                        "does not describe the reply",
                        "inputs partly unknown: the fields of the body",
                        "requires auth: basic",
                        "guarded in the code by basic_auth_required");
    }

    @Test
    void aComputedStartLosesNoDjangoRoute() {
        write(dir, "site/settings.py", "ROOT_URLCONF = 'urls'\n");
        write(dir, "site/urls.py", """
            from django.urls import include, path
            from vendor import where
            from checks import ping
            start = where()
            urlpatterns = [path(f"{start}status/", ping), path(start, include("checks")), path(start, ping)]
            """);
        write(dir, "site/checks.py", """
            from django.urls import path
            def ping(request): pass
            urlpatterns = [path("api/checks/", ping)]
            """);
        JsonNode scan = run("scan_codebase", dir.resolve("site"), "--json").ok().json();
        assertThat(scan.path("routes").findValuesAsText("path")).containsExactlyInAnyOrder("/status/", "/api/checks/");
        assertThat(scan.path("unread").toString()).contains("a prefix", "the path of a URL pattern");
    }
}
