package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.pages.Pages.inputs;
import static topo.pages.Pages.reply;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.base.Json;

class RstTest extends Served {
    private JsonNode read(String text) {
        return Json.parse(written(fetch(save("api.rst", text))), "the spec");
    }

    @Test
    void readsHttpdomainWithItsFieldsAndExamples() {
        JsonNode api = read("""
            =====
            Boats
            =====

            ..
               GET /commented/out

            .. http:post:: /quays/(int:quay)/boats
               :synopsis: Moor a boat

               Moors it. See :http:get:`/quays`.

               :query boolean dry: Only checks
               :<json string name: What it is
                  called (required)
               :>json int id: Its number
               :statuscode 409: No room

               .. sourcecode:: http

                  POST /quays/east/boats HTTP/1.1
                  Host: harbour.test

            .. http:get:: /quays
            """);
        JsonNode moor = api.at("/paths/~1quays~1{quay}~1boats/post");

        assertThat(Pages.routes(api)).containsExactly("post /quays/{quay}/boats", "get /quays");
        assertThat(moor.path("summary").asText()).isEqualTo("Moor a boat");
        assertThat(inputs(moor))
                .containsExactly("path quay* integer", "query dry boolean", "application/json {name* string}");
        assertThat(reply(moor, "200")).isEqualTo("{id integer}");
        assertThat(moor.at("/responses/409/description").asText()).isEqualTo("No room");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        ========= =======
        Parameter Type
        ========= =======
        ``size``  integer
        ========= =======
        """, """
            +-----------+---------+
            | Parameter | Type    |
            +===========+=========+
            | size      | integer |
            +-----------+---------+
            """, """
                .. list-table::
                   :header-rows: 1

                   * - Parameter
                     - Type
                   * - size
                     - integer
                """, """
                    .. csv-table::
                       :header: "Parameter", "Type"

                       "size", integer
                    """})
    void readsEachKindOfTable(String table) {
        JsonNode boats = read("List boats\n~~~~~~~~~~\n\nCall::\n\n  GET /boats\n\n" + table)
                .at("/paths/~1boats/get");
        assertThat(boats.path("summary").asText()).isEqualTo("List boats");
        assertThat(inputs(boats)).containsExactly("query size integer");
    }

    @Test
    void includedPartsAreReadFromTheIndexOrTheFolder() {
        save("ref/boats.inc", "List boats\n==========\n\n.. rest_method:: GET /boats\n");
        assertThat(routes(fetch(save("ref/index.rst", ".. include:: boats.inc\n"))))
                .containsExactly("get /boats");
        assertThat(routes(fetch(root.resolve("ref")))).containsExactly("get /boats");
    }

    @Test
    void underscoresAreNoEmphasis() {
        assertThat(Pages.routes(read("GET /__tides__\n==============\n"))).containsExactly("get /__tides__");
    }

    @Test
    void aTableOfContentsLeadsToItsPages() {
        save("ref/boats.rst", "GET /boats\n==========\n");
        assertThat(routes(fetch(save("index.rst", ".. toctree::\n   :maxdepth: 1\n\n   Boats <ref/boats>\n"))))
                .containsExactly("get /boats");
    }
}
