package topo.runtime.request;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.base.Json;
import topo.runtime.Previews;
import topo.tools.BindingsFile;

class PathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        /t/{v}      | 'x-multi-segment': true                                   | /t/a/b%20c
        /t/{v}      | 'x-ms-skip-url-encoding': true                            | /t/a/b%20c
        /t/{v}      | 'schema': {'pattern': '^(?:a)/[^/]+$'}                    | /t/a/b%20c
        /t/{v}      | 'description': 'Has the format `shelves/{shelf}`.'        | /t/a/b%20c
        /t/{*v}     | 'required': true                                          | /t/a/b%20c
        /t/{+v}:go  | 'required': true                                          | /t/a/b%20c:go
        /{v}/providers/Microsoft.X/y | 'required': true                         | /a/b%20c/providers/Microsoft.X/y
        /v1/{v}     | 'required': true                                          | /v1/a%2Fb%20c
        /t/{v}      | 'schema': {'pattern': '^[a-z /]+$'}                       | /t/a%2Fb%20c
        /t/{v}      | 'schema': {'pattern': '^(arn:x:)?a/.+'}                   | /t/a%2Fb%20c
        /t/{v}      | 'schema': {'pattern': 'a/.+'}, 'description': 'URL-encoded' | /t/a%2Fb%20c
        """)
    void keepsSlashesOnlyWhereTheSourceAsks(String path, String declared, String target) {
        Previews preview = Previews.of("GET " + path, "'parameters': [{'name': 'v', 'in': 'path', " + declared + "}]");
        assertThat(preview.target("{'v': 'a/b c'}")).isEqualTo(target);
    }

    @Test
    void keepsThoseOfGooglesResourceNames() {
        Previews preview = Previews.of(
                "GET /v2/{parent}/keys/{key}",
                "'parameters': [{'name': 'parent', 'in': 'path'}, {'name': 'key', 'in': 'path'}]",
                "'servers': [{'url': 'https://rings.googleapis.com/'}]",
                "");
        assertThat(preview.target("{'parent': 'rings/r', 'key': 'a/b'}")).endsWith("/v2/rings/r/keys/a%2Fb");
    }

    @Test
    void theDesignerDecidesAndDotsAreStillRefused() {
        Previews kept = Previews.of("GET /t/{v}", "", "", "'arguments': {'v': {'keep_slashes': true}}");
        assertThat(kept.target("{'v': '/a/b'}")).isEqualTo("/t/a/b");
        for (String value : List.of("a/../b", "./a", "a/..", "/")) {
            assertThat(kept.error("{'v': '" + value + "'}")).contains("cannot be empty, `.` or `..`");
        }
        assertThat(Previews.of("GET /t/{+v}", "", "", "'arguments': {'v': {'keep_slashes': false}}")
                        .target("{'v': 'a/b'}"))
                .isEqualTo("/t/a%2Fb");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'arguments': {'v': {'keep_slashes': true}}, 'actions': {'CAP-1': {'hidden': true}}",
                "'actions': {'CAP-1': {'hidden': true, 'arguments': {'v': {'keep_slashes': true}}}}"
            })
    void theDesignersWordHoldsInARecipe(String settings) {
        Previews preview = Previews.of(
                "GET /t/{v}",
                "",
                "",
                settings
                        + ", 'recipes': {'look': {'arguments': {'v': 'CAP-1.v'}, 'required': ['v'], 'steps': [{'id':"
                        + " 'a', 'call': 'CAP-1'}]}}");
        assertThat(BindingsFile.of(preview.surface())
                        .at("/calls/0/arguments/0/keep_slashes")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        /t?who={who}        | query | {'who': 'a&b'}           | who     | /t?who=a%26b
        /t?who={who}        | query | {}                       | who     | /t
        /t?user={who}&x=1   | query | {'user': 'a'}            | user    | /t?x=1&user=a
        /t?user={who}       | path  | {'who': 'a'}             | who     | /t?user=a
        /t{?who,page}       | query | {'page': '2'}            | who page | /t?page=2
        /t?x=1{&who}        | path  | {'who': 'a'}             | who     | /t?x=1&who=a
        /t{/who}            | path  | {'who': 'a'}             | who     | /t/a
        /t?who=me           | query | {}                       | who     | /t?who=me
        """)
    void aQueryInThePathGivesOneArgumentForEachParameter(
            String path, String in, String call, String names, String target) {
        Previews preview = Previews.of("GET " + path, "'parameters': [{'name': 'who', 'in': '" + in + "'}]");
        assertThat(Json.keys(preview.surface().tools().get(0).inputSchema().path("properties")))
                .containsExactly(names.split(" "));
        assertThat(preview.target(call)).isEqualTo(target);
    }

    @Test
    void sendsTheDefaultOfARequiredParameter() {
        Previews preview = Previews.of("GET /t", """
            'parameters': [{'name': 'X-Edition', 'in': 'header', 'required': true, 'schema': {'default': 'e4'}},
              {'name': 'Accept', 'in': 'header', 'required': true, 'schema': {'enum': ['application/x.e4+json']}},
              {'name': 'rev', 'in': 'query', 'required': true, 'schema': {'type': 'integer', 'default': '3'}},
              {'name': 'size', 'in': 'query', 'schema': {'default': '9'}}]\
            """);
        JsonNode request = preview.request("{}");
        assertThat(request.at("/headers/X-Edition").asText()).isEqualTo("e4");
        assertThat(request.at("/headers/Accept").asText()).isEqualTo("application/x.e4+json");
        assertThat(preview.target("{}")).isEqualTo("/t?rev=3");
        assertThat(preview.target("{'rev': 2}")).isEqualTo("/t?rev=2");
    }

    @Test
    void writesAWholeQueryByItsEncoding() {
        Previews preview = Previews.of("GET /t", """
            'parameters': [{'name': 'q', 'in': 'querystring', 'content': {'application/x-www-form-urlencoded': {
              'schema': {'type': 'object'}, 'encoding': {'ids': {'explode': false}, 'by': {'style': 'deepObject'}}}}}]\
            """);
        assertThat(preview.target("{'q': {'ids': [1, 2], 'by': {'k': 3}, 'at': {'x': 4}}}"))
                .isEqualTo("/t?ids=1,2&by%5Bk%5D=3&at=%7B%22x%22%3A4%7D");
    }

    @Test
    void aPathVariableMayBeSpelledWithAColon() {
        Previews task = Previews.of("GET /tasks/:uid/:log", "'parameters': [{'name': 'uid', 'in': 'path'}]");
        assertThat(task.target("{'uid': '7'}")).isEqualTo("/tasks/7/:log");
    }
}
