package topo.runtime.request;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Loopback;
import topo.base.Json;
import topo.runtime.Previews;
import topo.tools.Examples;
import topo.tools.Tool;

class ValueReaderTest {
    private static Previews asking(String schema) {
        return Previews.of("GET /t", "'parameters': [{'name': 'v', 'in': 'query', 'schema': " + schema + "}]");
    }

    private static Previews posting(String type, String schema, String components) {
        return Previews.of(
                "PATCH /t",
                "'requestBody': {'content': {'" + type + "': {'schema': " + schema + "}}}",
                "'components': {'schemas': {" + components.replace("@", "#/components/schemas/") + "}}",
                "");
    }

    private static JsonNode body(Previews preview, String arguments) {
        return preview.request(arguments).path("body");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'type': 'integer'}                           | '31'                   | /t?v=31
        {'type': 'integer'}                           | 7.0                    | /t?v=7
        {'type': 'integer'}                           | '18446744073709551615' | /t?v=18446744073709551615
        {'type': 'integer'}                           | 9007199254740993       | /t?v=9007199254740993
        {'type': 'number'}                            | '0.250'                | /t?v=0.250
        {'type': 'boolean'}                           | 'False'                | /t?v=false
        {'type': 'string'}                            | 4                      | /t?v=4
        {'enum': [10, 20]}                            | '20'                   | /t?v=20
        {'type': 'array', 'items': {'type': 'integer'}} | '[1, 2]'             | /t?v=1&v=2
        {'type': 'array', 'items': {'type': 'integer'}} | ['3', null]          | /t?v=3
        {'type': 'array', 'minItems': 1}              | []                     | /t
        {'type': 'integer'}                           | ''                     | /t
        {'enum': ['a', 'b']}                          | ''                     | /t
        {'enum': ['', 'b']}                           | ''                     | /t?v=
        {'type': 'object'}                            | {'a': 0}               | /t?a=0
        {'properties': {'a': {}, 'b': {}}}            | {'a': '', 'b': null}   | /t
        {'format': 'date-time'}                       | '2031-05-06 07:08'     | /t?v=2031-05-06%2007%3A08
        {'format': 'email'}                           | 'ops@lab.test'         | /t?v=ops%40lab.test
        {'format': 'uri'}                             | '/up'                  | /t?v=%2Fup
        {'format': 'date', 'example': '31.12.2030'}   | '01.02.2031'           | /t?v=01.02.2031
        {'anyOf': [{'format': 'date'}, {'const': 'now'}]} | 'now'              | /t?v=now
        """)
    void takesWhatIsMeant(String schema, String value, String target) {
        assertThat(asking(schema).target("{'v': " + value + "}")).isEqualTo(target);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'type': 'integer'}                             | '007'                  | integer expected
        {'type': 'integer'}                             | '1.5'                  | integer expected
        {'type': 'integer', 'maximum': '9'}             | '10'                   | maximum value of 9
        {'type': 'string'}                              | 1.10                   | string expected
        {'type': 'integer'}                             | 9007199254740992       | as a string
        {'type': 'integer'}                             | 1234567890123456800    | as a string
        {'type': 'integer'}                             | 1234567890123456768    | as a string
        {'type': 'integer'}                             | 1.2e21                 | as a string
        {'type': 'string'}                              | 1234567890123456800    | as a string
        {'type': 'array', 'items': {'type': 'integer'}} | [-1234567890123456800] | `v/0`
        {'format': 'date-time'}                         | 'next week'            | format date-time
        {'format': 'date', 'example': 'string'}         | '2031-13-40'           | such as 2026-01-15
        {'format': 'email'}                             | 'ops'                  | format email
        {'format': 'uuid'}                              | '12'                   | format uuid
        """)
    void refusesWhatWouldBeLostOrIsPlainlyWrong(String schema, String value, String fault) {
        assertThat(asking(schema).error("{'v': " + value + "}")).contains(fault);
    }

    @Test
    void sendsALongIdInABodyAsTheExactNumber() {
        Previews preview =
                posting("application/json", "{'properties': {'userId': {'type': 'integer', 'format': 'int64'}}}", "");
        assertThat(body(preview, "{'userId': '1234567890123456800'}"))
                .isEqualTo(json("{'userId': 1234567890123456800}"));
        assertThat(preview.surface().tools().get(0).inputSchema().at("/properties/userId/anyOf"))
                .isEqualTo(json("[{'type': 'integer'}, {'type': 'string'}]"));
    }

    @Test
    void leavesANullOutAtAnyDepthUnlessItIsAValue() {
        String schema = """
            {'properties': {'note': {'type': 'string'}, 'box': {'properties': {'size': {'type': 'integer'},
              'lid': {'type': ['string', 'null']}, 'free': {},
              'rows': {'items': {'properties': {'a': {'type': 'string'}, 'b': {'type': 'string'}}}}}}}}\
            """;
        String call = "{'note': '', 'box': {'size': null, 'lid': null, 'free': {'x': null}, 'rows': [{'a': 'x', 'b':"
                + " null}]}}";
        Previews plain = posting("application/json", schema, "");
        assertThat(body(plain, call))
                .isEqualTo(json("{'note': '', 'box': {'lid': null, 'free': {'x': null}, 'rows': [{'a': 'x'}]}}"));
        assertThat(body(plain, "{'note': null, 'box': {'size': null}}")).isEqualTo(json("{}"));

        Previews patch = posting("application/merge-patch+json", schema, "");
        assertThat(body(patch, call)).isEqualTo(json(call.replace(", 'b': null", "")));
        assertThat(body(patch, "{'box': null}")).isEqualTo(json("{'box': null}"));
        assertThat(posting("application/merge-patch+json", "{}", "").error("{'body': null}"))
                .contains("`body` is missing");
        assertThat(patch.error("{'box': {'size': 'big'}}")).contains("`box/size`");
    }

    @Test
    void overlooksAnotherActionsArgumentThatSaysNothing() {
        Previews preview = Previews.ofSpec("""
            'paths': {'/t/{id}': {'get': {}}, '/t': {'get': {'parameters': [
              {'name': 'q', 'in': 'query'}, {'name': 'tags', 'in': 'query', 'schema': {'type': 'array'}},
              {'name': 'all', 'in': 'query', 'schema': {'type': 'boolean'}},
              {'name': 'size', 'in': 'query', 'schema': {'type': 'integer', 'default': 25}}]}}}\
            """, "'actions': {'CAP-1': {'name': 'get'}}");
        assertThat(preview.target("{'action': 'get', 'id': 'a', 'q': '', 'tags': [], 'all': false, 'size': 25}"))
                .isEqualTo("/t/a");
        assertThat(preview.error("{'action': 'get', 'id': 'a', 'q': 'x', 'all': true, 'size': 0, 'other': ''}"))
                .contains("`q` belongs to", "`all` belongs to", "`size` belongs to", "`other` is no argument");
    }

    @Test
    void namesTheValuesOfADiscriminatorAndChecksTheVariant() {
        String components = """
            'Job': {'discriminator': {'propertyName': 'is'}, 'required': ['is'],
                    'properties': {'is': {'type': 'string'}, 'id': {'readOnly': true}}},
            'Copy': {'x-ms-discriminator-value': 'copy', 'allOf': [{'$ref': '@Job'}],
                     'required': ['id', 'from'], 'properties': {'from': {'type': 'string'}}},
            'Move': {'x-ms-discriminator-value': 'move', 'allOf': [{'$ref': '@Copy'}],
                     'required': ['to'], 'properties': {'to': {'type': 'string'}}}\
            """;
        String job = "{'$ref': '#/components/schemas/Job'}";
        Previews flat = posting("application/json", job, components);
        Tool tool = flat.surface().tools().get(0);
        assertThat(tool.inputSchema().at("/properties/is/enum")).isEqualTo(json("['copy', 'move']"));
        assertThat(flat.error("{'is': 'move', 'from': 'a'}")).contains("Add `to`, since `is` is \"move\".");
        assertThat(flat.error("{'is': 'Copy', 'from': 'a'}")).contains("`is`");
        assertThat(example(flat)).isEqualTo(json("{'is': 'copy', 'from': 'sample-from'}"));

        Previews nested = posting(
                "application/json",
                "{'required': ['jobs'], 'properties': {'jobs': {'items': " + job + "}}}",
                components);
        assertThat(nested.error("{'jobs': [{'is': 'copy'}]}")).contains("Add `jobs/0/from`");
        assertThat(body(nested, Json.compact(example(nested))))
                .isEqualTo(json("{'jobs': [{'is': 'copy', 'from': 'sample-from'}]}"));
    }

    @Test
    void suggestsTheSchemasNamesWhereNoValuesAreStated() {
        Previews preview = posting(
                "application/json",
                "{'discriminator': {'propertyName': 'is'}, 'oneOf': [{'$ref': '#/components/schemas/Bus'}, {'$ref':"
                        + " '#/components/schemas/Tram'}]}",
                "'Bus': {'required': ['is'], 'properties': {'is': {'type': 'string'}}}, 'Tram': {'required': ['is',"
                        + " 'line'], 'properties': {'is': {'type': 'string'}, 'line': {}}}");
        assertThat(preview.surface()
                        .tools()
                        .get(0)
                        .inputSchema()
                        .at("/properties/is/description")
                        .asText())
                .contains("Bus, Tram");
        assertThat(example(preview)).isEqualTo(json("{'is': 'Bus'}"));
        assertThat(preview.error("{'is': 'tram'}")).contains("Add `line`");
        assertThat(body(preview, "{'is': 'ferry'}")).isEqualTo(json("{'is': 'ferry'}"));
    }

    private static JsonNode example(Previews preview) {
        Tool tool = preview.surface().tools().get(0);
        return Examples.call(
                tool, tool.plainActions().get(0), preview.surface().api().schemas());
    }

    @Test
    void aRecipePassesOnALongIdAndAnEmptyBodyText() {
        Previews preview = Previews.of("PUT /t/{id}", """
            'parameters': [{'name': 'id', 'in': 'path', 'schema': {'type': 'integer'}},
                           {'name': 'mode', 'in': 'query', 'schema': {'enum': ['a']}}],
            'requestBody': {'content': {'application/json': {'schema': {'properties': {'note': {'type': 'string'}}}}}}\
            """, "", """
            'actions': {'CAP-1': {'hidden': true}}, 'recipes': {'edit': {'required': ['id'],
              'arguments': {'id': 'CAP-1.id', 'mode': 'CAP-1.mode', 'note': 'CAP-1.note'},
              'steps': [{'id': 'a', 'call': 'CAP-1', 'pass': ['mode', 'note']}]}}\
            """);
        try (Loopback api = new Loopback().status("/t/1234567890123456800", 204)) {
            preview.sendingTo(api).result("{'id': '1234567890123456800', 'mode': '', 'note': ''}");
            assertThat(preview.sendingTo(api).error("{'id': 1234567890123456800}"))
                    .contains("as a string");
            assertThat(api.requests())
                    .extracting(one -> one.target() + " " + one.body())
                    .containsExactly("/t/1234567890123456800 {\"note\":\"\"}");
        }
    }
}
