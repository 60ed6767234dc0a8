package topo.runtime.request;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.runtime.Previews;

class BodiesTest {
    private final Loopback api = new Loopback().status("/t", 204);

    @AfterEach
    void stop() {
        api.close();
    }

    private static Previews taking(String type, String media) {
        return Previews.of("POST /t", "'requestBody': {'content': {'" + type + "': {" + media + "}}}");
    }

    /** The content type and the body, as they arrive. */
    private String sent(Previews preview, String arguments) {
        preview.sendingTo(api).result(arguments);
        Loopback.Request request = api.requests().get(api.requests().size() - 1);
        return request.header("Content-Type") + "\n"
                + request.body().replace("\r\n", "\n").replace('"', '\'');
    }

    @Test
    void sendsJsonUnderItsOwnTypeWithItsNulls() {
        Previews preview = taking(
                "application/merge-patch+json",
                "'schema': {'properties': {'note': {'type': ['string', 'null']}, 'name': {'type': 'string'}}}");
        assertThat(sent(preview, "{'note': null, 'name': null}"))
                .isEqualTo("application/merge-patch+json\n{'note':null,'name':null}");
        assertThat(sent(preview, "{'name': 'Å'}")).endsWith("{'name':'Å'}");
        assertThat(sent(preview, "{}")).endsWith("\n{}");
    }

    @Test
    void sendsAWholeBodyAsItIs() {
        assertThat(sent(taking("*/*", "'schema': {'type': 'array'}"), "{'body': [1]}"))
                .isEqualTo("application/json\n[1]");
        assertThat(sent(taking("text/markdown", ""), "{'body': '# A'}")).isEqualTo("text/markdown\n# A");
        assertThat(sent(taking("application/x-ndjson", "'schema': {'type': 'array'}"), "{'body': [{}, 2]}"))
                .isEqualTo("application/x-ndjson\n{}\n2\n");
    }

    @Test
    void decodesBytesFromBase64() {
        assertThat(sent(taking("application/pdf", ""), "{'body': 'JVBERg=='}")).isEqualTo("application/pdf\n%PDF");
        assertThat(taking("application/pdf", "").error("{'body': 'no!'}")).contains("`body` is not base64");
        assertThat(taking("image/*", "")
                        .request("{'body': 'iVBORw0KGgo='}")
                        .at("/headers/Content-Type")
                        .asText())
                .isEqualTo("image/png");
    }

    @Test
    void writesAFormByItsEncodings() {
        Previews preview = taking("application/x-www-form-urlencoded", """
            'schema': {'properties': {'a': {}, 'tags': {}, 'ids': {}, 'meta': {}, 'doc': {}}},
            'encoding': {'ids': {'explode': false}, 'meta': {'style': 'deepObject'},
                         'doc': {'contentType': 'application/json'}}\
            """);
        assertThat(sent(preview, "{'a': 'x&y', 'tags': [1, 2], 'ids': [3, 4], 'meta': {'k': {'n': 5}}, 'doc': [6]}"))
                .endsWith("\na=x%26y&tags=1&tags=2&ids=3,4&meta%5Bk%5D%5Bn%5D=5&doc=%5B6%5D");
    }

    @Test
    void writesPartsWithABoundaryThatNoneHolds() {
        Previews preview = taking("multipart/form-data", """
            'schema': {'properties': {'file': {'type': 'string', 'format': 'binary'},
                                      'tags': {}, 'meta': {}, 'ids': {}}},
            'encoding': {'file': {'contentType': 'text/csv, text/plain'}, 'ids': {'explode': false}}\
            """);
        assertThat(sent(
                        preview,
                        "{'file': 'YSxi', 'tags': ['--mcp-topo-0-part', 'b'], 'meta': {'k': 1}, 'ids': [1, 2]}"))
                .isEqualTo("""
                    multipart/form-data; boundary=mcp-topo-1-part
                    --mcp-topo-1-part
                    Content-Disposition: form-data; name='file'; filename='file'
                    Content-Type: text/csv

                    a,b
                    --mcp-topo-1-part
                    Content-Disposition: form-data; name='tags'

                    --mcp-topo-0-part
                    --mcp-topo-1-part
                    Content-Disposition: form-data; name='tags'

                    b
                    --mcp-topo-1-part
                    Content-Disposition: form-data; name='meta'
                    Content-Type: application/json

                    {'k':1}
                    --mcp-topo-1-part
                    Content-Disposition: form-data; name='ids'

                    1,2
                    --mcp-topo-1-part--
                    """);
    }

    @Test
    void makesOnePartOfAMultipartBodyThatNamesNone() {
        assertThat(sent(
                        taking("multipart/form-data", "'schema': {'type': 'string', 'format': 'binary'}"),
                        "{'body': 'YSxi'}"))
                .contains("; boundary=", "name='file'; filename='file'", "\n\na,b\n");
    }

    @Test
    void writesXmlByItsHints() {
        Previews preview = taking("application/xml", """
            'schema': {'xml': {'name': 'pet', 'namespace': 'urn:p'}, 'properties': {
              'id': {'xml': {'attribute': true}}, 'name': {'type': 'string'}, 'nick': {'type': 'array'},
              'tags': {'type': 'array', 'xml': {'wrapped': true}, 'items': {'xml': {'name': 'tag'}}}}}\
            """);
        assertThat(sent(preview, "{'tags': ['a'], 'nick': [1, 2], 'name': '<&>', 'id': 7}"))
                .isEqualTo("application/xml\n<pet xmlns='urn:p' id='7'><name>&lt;&amp;&gt;</name>"
                        + "<nick>1</nick><nick>2</nick><tags><tag>a</tag></tags></pet>");
    }

    @Test
    void leavesAnOptionalBodyOutUntilAFieldIsGiven() {
        Previews preview = Previews.of("POST /t", """
            'requestBody': {'required': false, 'content': {'application/json': {'schema':
              {'required': ['why'], 'properties': {'why': {'type': 'string'}, 'note': {}, 'mode': {}}}}}}\
            """, "", "'arguments':" + " {'mode':" + " {'default':" + " 'soft'}}");
        assertThat(sent(preview, "{}")).isEqualTo("\n");
        assertThat(preview.error("{'note': 1}")).contains("`why` is missing. Give a string.");
        assertThat(sent(preview, "{'why': 'x'}")).endsWith("{'why':'x','mode':'soft'}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'schema': {'properties': {'scan': {'type': 'string', 'contentMediaType':"
                        + " 'application/octet-stream'}}}",
                "'schema': {'properties': {'scan': {'anyOf': [{'contentMediaType': 'image/*'}, {'type': 'null'}]}}}",
                "'schema': {'properties': {'scan': {}}}, 'encoding': {'scan': {'contentType': 'image/jpeg, image/png'}}"
            })
    void sendsAnUploadOfOpenApi31AsANamedFile(String media) {
        assertThat(sent(taking("multipart/form-data", media), "{'scan': 'YSxi', 'scan_filename': 'my\\n.png'}"))
                .contains("name='scan'; filename='my%0A.png'\nContent-Type: image/png\n\na,b\n");
    }

    @Test
    void namesEachOfSeveralFiles() {
        Previews preview = taking(
                "multipart/form-data",
                "'schema': {'properties': {'docs': {'items': {'type': 'string', 'contentMediaType': 'text/csv'}}}}");
        assertThat(sent(preview, "{'docs': ['1,2', '3,4'], 'docs_filename': ['a.csv']}"))
                .contains(
                        "filename='a.csv'\nContent-Type: text/csv\n\n1,2\n",
                        "filename='docs'\nContent-Type: text/csv\n\n3,4\n");
    }

    @Test
    void writesAnObjectInAFormAsJsonUnlessItHasAStyle() {
        Previews preview = taking(
                "application/x-www-form-urlencoded",
                "'schema': {'properties': {'a': {'type': 'object'}, 'b': {'type': 'object'}}}, 'encoding': {'b':"
                        + " {'explode': true}}");
        assertThat(sent(preview, "{'a': {'k': 1}, 'b': {'m': 2}}")).endsWith("\na=%7B%22k%22%3A1%7D&m=2");
    }

    @Test
    void sendsARunOfItemsByItsItemSchema() {
        String media = "'itemSchema': {'properties': {'data': {'type': 'integer'}}}";
        String call = "{'body': [{'data': 1}, {'data': '2'}]}";
        assertThat(sent(taking("application/jsonl", media), call)).endsWith("\n{'data':1}\n{'data':2}\n");
        assertThat(sent(taking("application/json-seq", media), call))
                .endsWith("\n\u001E{'data':1}\n\u001E{'data':2}\n");
        assertThat(sent(taking("text/event-stream", media), call)).endsWith("\ndata: 1\n\ndata: 2\n\n");
        assertThat(taking("application/jsonl", media).error("{'body': [{'data': 'x'}]}"))
                .contains("`body/0/data`");
    }

    @Test
    void aDeleteNeedsABodyOnlyIfItSaysSo() {
        String content =
                "'content': {'application/json': {'schema': {'required': ['why'], 'properties': {'why': {}}}}}";
        Previews optional = Previews.of("DELETE /t", "'requestBody': {" + content + "}");
        assertThat(sent(optional, "{}")).isEqualTo("\n");
        assertThat(sent(optional, "{'why': 1}")).isEqualTo("application/json\n{'why':1}");
        assertThat(Previews.of("DELETE /t", "'requestBody': {'required': true, " + content + "}")
                        .error("{}"))
                .contains("`why` is missing");
    }
}
