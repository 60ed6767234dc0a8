package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.pages.Pages.inputs;
import static topo.pages.Pages.operation;
import static topo.pages.Pages.reply;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import topo.api.ApiDocument;
import topo.base.Json;

class FieldsTest {
    @Test
    void tellsAResponseTableFromAParameterTable() {
        JsonNode operation = operation("""
            ## GET /docks/{id}/boats
            ### Parameters
            | Name | Type | Required | Default | Description |
            |---|---|---|---|---|
            | id | int | yes | | The dock |
            | sort | string | no | name | One of `name`, `age`. |
            | tags | string[] | yes | | |
            ### Response
            | Name | Type | Description |
            |---|---|---|
            | total | integer | How many |
            """);
        assertThat(inputs(operation)).containsExactly("path id* integer", "query sort string", "query tags* [string]");
        assertThat(Json.compact(operation.at("/parameters/1/schema")))
                .isEqualTo("{\"type\":\"string\",\"enum\":[\"name\",\"age\"],\"default\":\"name\"}");
        assertThat(reply(operation, "200")).isEqualTo("{total integer}");
    }

    @Test
    void readsSphinxFieldLists() {
        JsonNode operation = operation("""
            <dl class="http post"><dt id="post--docks"><code>POST /docks/</code>(<em>int: </em><em>id</em>)</dt>
            <dd><p>Moors a boat.</p><dl class="field-list">
            <dt>Query Parameters:</dt><dd><p><strong>dry</strong> (<em>boolean</em>) – only check</p></dd>
            <dt>Request JSON Object:</dt><dd><ul><li><strong>name</strong> (<em>string</em>) – its name (required)</li>
            <li><strong>crew</strong> (<em>int</em>) – hands</li></ul></dd>
            <dt>Response Headers:</dt><dd><ul><li>ETag – the version</li></ul></dd>
            <dt>Response JSON Object:</dt><dd><ul><li><strong>ok</strong> (<em>boolean</em>) – done</li></ul></dd>
            <dt>Status Codes:</dt><dd><ul><li>201 Created – moored</li><li>409 Conflict – full</li></ul></dd>
            </dl></dd></dl>
            """);
        assertThat(inputs(operation))
                .containsExactly(
                        "path id* integer", "query dry boolean", "application/json {name* string, crew integer}");
        assertThat(Json.keys(operation.path("responses"))).containsExactly("201", "409");
        assertThat(reply(operation, "201")).isEqualTo("{ok boolean}");
    }

    @Test
    void readsListsInTheirManySpellings() {
        assertThat(inputs(operation("""
            ## GET /boats
            Query parameters:
            - `a` (integer, required) - first
            - `b` `(bool: false)` – second
            - c: the third (number, optional)
            - `d=[integer]`

            e
            : (required) String. The fifth.
            """)))
                .containsExactly(
                        "query a* integer", "query b boolean", "query c number", "query d integer", "query e* string");
    }

    @Test
    void findsTheWireNameOfAFieldThatATableGivesInWords() {
        JsonNode operation = operation("""
            ## POST /boats
            ### Request body
            ```
            {"homePort": [Harbour], "sailCount": 2}
            ```
            | Key | Mandatory | Description |
            |---|---|---|
            | Harbour | true | Where it lies |
            | Sail Count | false | How many |
            | Hull Colour | false | Paint |
            """);
        assertThat(inputs(operation)).containsExactly("application/json {homePort* any, sailCount integer}");
        assertThat(Json.texts(operation.path(ApiDocument.NOTES)))
                .anyMatch(note -> note.matches("left out.*Hull Colour"));
    }

    @Test
    void takesShapesFromLooseExamplesAndKeepsNoValue() {
        JsonNode operation = operation("""
            ## POST /boats
            ```sh
            curl https://boats.test/boats?dry=true -H 'Authorization: Bearer s3cret' -H 'X-Fleet: 1' \\
              -d '{"boat": {"name": "s3cret", "price": 10}}'
            ```
            Required fields: `name`

            Response:
            ```
            HTTP/1.1 201 Created

            {id: 7, // its number
             "crew": [{"name": "A"}, {"age": 30}, ...], "logs": {"17": 1}}
            ```
            """);
        assertThat(inputs(operation))
                .containsExactly(
                        "query dry boolean",
                        "header X-Fleet string",
                        "application/json {boat {name* string, price number}}");
        assertThat(reply(operation, "201")).isEqualTo("{id integer, crew [{name string, age integer}], logs object}");
        assertThat(operation.toString()).doesNotContain("s3cret");
    }

    @Test
    void tellsFormsFromUploads() {
        assertThat(inputs(operation("## POST /a\n```\ncurl https://x.test/a -d name=x\n```")))
                .containsExactly("application/x-www-form-urlencoded {name any}");
        assertThat(inputs(operation("## POST /a\n```\ncurl https://x.test/a -F photo=@x.png\n```")))
                .containsExactly("multipart/form-data {photo string}");
    }

    @Test
    void fillsInObjectsThatAreDescribedElsewhere() {
        JsonNode operation = operation("""
            ## POST /boats
            | Name | In | Type | Required |
            |---|---|---|---|
            | body | body | Boat | true |
            ### Response
            An array of Sail objects.
            ## Boat
            | Field | Type | Required |
            |---|---|---|
            | name | string | yes |
            | sails | [Sail] | no |
            ## The sail object
            | Field | Type |
            |---|---|
            | area | float |
            | maker.name | string |
            """);
        assertThat(inputs(operation))
                .containsExactly("application/json {name* string, sails [{area number, maker {name string}}]}");
        assertThat(reply(operation, "200")).isEqualTo("[{area number, maker {name string}}]");
    }

    @Test
    void impliesRequiredOnlyWhereOneOfSeveralWillNotDo() {
        String page = "## GET /boats\nParameters:\n- `port`: where\n- `near`: (optional) how close\n\n";
        assertThat(inputs(operation(page))).containsExactly("query port* string", "query near string");
        assertThat(inputs(operation(page + "Give either of them.")))
                .containsExactly("query port string", "query near string");
    }

    @Test
    void readsFieldComponents() {
        assertThat(inputs(operation("""
            ## POST /boats
            <ParamField query="dry" type="boolean">
              Only check.
            </ParamField>
            <ParamField body="name" type="string" required>Its name.</ParamField>
            """))).containsExactly("query dry boolean", "application/json {name* string}");
    }

    @Test
    void keepsTheHeadersAndBodyOfAResponseOutOfTheRequest() {
        JsonNode operation = operation("""
            ## Boats [/boats]
            ### Add [POST]
            + Request (application/json)

                    {"name": "x"}

            + Response 201 (application/hal+json)
                + Headers

                        Link: /boats/1

                + Body

                        {"id": 1}
            """);
        assertThat(inputs(operation)).containsExactly("application/json {name string}");
        assertThat(reply(operation, "201")).isEqualTo("{id integer}");
    }

    @Test
    void borrowsTheParametersThatAPageRefersTo() {
        JsonNode paths = Pages.read("""
            ## POST /boats
            Parameters:
            - `name` (string, required)
            ## PATCH /boats
            Takes the same parameters as `POST /boats`.
            """).openapi().path("paths");
        assertThat(inputs(paths.at("/~1boats/patch"))).containsExactly("application/json {name string}");
    }
}
