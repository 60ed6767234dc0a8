package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import topo.api.ApiDocument;

class RoutesTest {
    @Test
    void readsEveryStyleOfPlaceholder() {
        assertThat(routes("""
            ## GET /a/{id}
            ## GET /b/:id
            ## GET /c/<Order ID>
            ## GET /d/(int: id)
            ## GET /orders/1
            ## GET /v1/f/{{id}}{?page}
            """))
                .containsExactly(
                        "get /a/{id}",
                        "get /b/{id}",
                        "get /c/{order_id}",
                        "get /d/{id}",
                        "get /orders/{order_id}",
                        "get /v1/f/{id}");
    }

    @Test
    void aDeclarationOutranksExamplesBeforeAndAfterIt() {
        assertThat(routes("""
            ## Show a boat
            ```http
            GET https://api.boats.test/v2/boats/dinghy HTTP/1.1
            ```
            ### HTTP Request
            `GET /boats/:name`

            Example:
            ```
            curl https://api.boats.test/v2/boats/yawl
            ```
            """)).containsExactly("get /boats/{name}");
    }

    @Test
    void aWordBesideAVariableIsAnEndpointAmongMany() {
        assertThat(routes("""
            ## Boats
            `POST /boats`

            Adds one.

            `GET /boats/{id}`

            Shows one.

            **Count**

            `GET /boats/count`

            Counts them.

            `DELETE /boats/{id}`
            """)).contains("get /boats/count", "get /boats/{id}");
    }

    @Test
    void readsTablesOfMethodsAndPaths() {
        assertThat(routes("""
            | Action | Path | Verb |
            |---|---|---|
            | Delete | /boats/{id} | DELETE |
            | Moor or sail | /boats/moor, /boats/sail | POST |

            | Path | GET | PUT |
            |---|---|---|
            | /docks | Lists docks | - |
            """))
                .containsExactly("delete /boats/{id}", "post /boats/moor", "post /boats/sail", "get /docks");
    }

    @Test
    void joinsAMethodAndAPathThatStandApart() {
        assertThat(routes("""
            # Rename
            **URL** : `/boats/:pk/`

            **Method** : `PUT`
            # Docks [/docks]
            ## List them [GET]
            ## Build one [POST]
            """)).containsExactly("put /boats/{pk}/", "get /docks", "post /docks");
    }

    @Test
    void readsComponentsAndFrontMatter() {
        assertThat(routes("""
            ---
            api: "POST /boats"
            ---
            ## Show
            <Route method="GET">/boats/{id}</Route>

            {% swagger method="delete" path="/docks/{id}" summary="Remove a dock" %}
            {% endswagger %}
            """)).containsExactly("post /boats", "get /boats/{id}", "delete /docks/{id}");
    }

    @Test
    void takesExamplesWhereNothingIsDeclaredAndSaysSo() {
        ApiDocument document = Pages.read("""
            # Boats
            ```
            curl https://boats.test/boats
            curl -X DELETE https://boats.test/boats/17
            curl -d name=x https://boats.test/docks
            curl https://tools.test/install.sh
            ```
            """);
        assertThat(Pages.routes(document.openapi()))
                .containsExactlyInAnyOrder("get /boats", "delete /boats/{boat_id}", "post /docks");
        assertThat(document.warnings()).anyMatch(line -> line.startsWith("Are these real endpoints?"));
    }

    @Test
    void leavesOutNavigationLogsAndWhatIsStruckThrough() {
        assertThat(routes("""
            <nav><a>GET /menu</a></nav><h2>GET /boats</h2><p><del>GET /old</del></p>
            <pre>GET /logged HTTP/1.1" 200 17</pre><script>document.write("GET /drawn")</script>
            """)).containsExactly("get /boats");
    }

    @Test
    void keepsTheSectionTheTitleAndThePlace() {
        JsonNode operation = Pages.operation("""
            # Harbour
            ## Boats API
            ### List boats
            Lists every boat.

            `GET /boats`
            ### Add a boat
            `POST /boats`
            """);
        assertThat(operation.at("/tags/0").asText()).isEqualTo("Boats");
        assertThat(operation.path("summary").asText()).isEqualTo("List boats");
        assertThat(operation.path("description").asText()).isEqualTo("Lists every boat.");
        assertThat(operation.path(ApiDocument.SOURCE).asText()).isEqualTo("page.md#list-boats");
    }

    @Test
    void spellsOnePathOneWay() {
        JsonNode paths = Pages.read("## GET /boats/{id}\n## DELETE /boats/{boatId}")
                .openapi()
                .path("paths");
        assertThat(paths).hasSize(1);
        assertThat(Pages.inputs(paths.path("/boats/{id}").path("delete"))).containsExactly("path id* string");
    }

    @Test
    void readsRoutesThatAreRegularExpressions() {
        assertThat(routes("<h2>GET (?i)/boats/(?P&lt;name&gt;[^/]+)/?$</h2><h2>PUT ^/docks/(\\d+)$</h2>"))
                .containsExactly("get /boats/{name}", "put /docks/{id}");
    }

    @Test
    void putsARealRequestOnTheTemplateThatACaptionGives() {
        assertThat(routes("""
            <h2>Moor</h2><table><caption class=title>Table 1. /docks/{dock}</caption>
            <tr><th>Parameter<th>Description<tr><td>dock<td>Its name</table>
            <pre>PUT /docks/north HTTP/1.1</pre>
            """)).containsExactly("put /docks/{dock}");
    }

    @Test
    void readsACellOfSeveralMethods() {
        assertThat(routes("| Method | Path |\n|-|-|\n| `GET` / `HEAD` | /boats |"))
                .containsExactly("get /boats", "head /boats");
    }

    @Test
    void leavesOutRequestsThatShowAConventionOrThePast() {
        assertThat(routes("""
            ## List boats
            `GET /boats`
            ## Pagination
            `GET /things?page=2`
            ## Errors
            `GET /errors`
            ## Webhooks
            `POST https://your-host.test/callback`
            ## Changelog
            - `GET /legacy` - removed
            """)).containsExactly("get /boats", "get /errors");
    }

    @Test
    void readsAOneWordPathOnlyAmongOthersWithoutASlash() {
        assertThat(routes("## GET boats\n## GET boats/:id")).containsExactly("get /boats", "get /boats/{id}");
        assertThat(routes("## GET /boats\n```\nGET mykey\n```")).containsExactly("get /boats");
    }

    @Test
    void readsDirectivesAndBadges() {
        assertThat(routes("""
            ## ![GET](get.svg) /a
            ??? note "POST /b"
                Adds one.

            .. http:put:: /c/(int:id)
            """)).containsExactly("get /a", "post /b", "put /c/{id}");
    }

    private static List<String> routes(String page) {
        return Pages.routes(Pages.read(page).openapi());
    }
}
