package topo.runtime.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLDecoder;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.base.Json;
import topo.runtime.Previews;

class ParametersTest {
    private static final Map<String, String> VALUES =
            Map.of("text", "'a b'", "list", "['a', 'b,c']", "object", "{'k': 1, 'm': 'w'}");

    private static Previews taking(String path, String parameter) {
        return Previews.of("GET " + path, "'parameters': [{'name': 'c', 'schema': {}, " + parameter + "}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        path  | simple         | false | list   | /t/a,b%2Cc
        path  | simple         | false | object | /t/k,1,m,w
        path  | simple         | true  | object | /t/k=1,m=w
        path  | label          | false | list   | /t/.a,b%2Cc
        path  | label          | true  | object | /t/.k=1.m=w
        path  | matrix         | false | text   | /t/;c=a%20b
        path  | matrix         | false | object | /t/;c=k,1,m,w
        path  | matrix         | true  | list   | /t/;c=a;c=b%2Cc
        query | form           | true  | list   | /t?c=a&c=b%2Cc
        query | form           | true  | object | /t?k=1&m=w
        query | form           | false | list   | /t?c=a,b%2Cc
        query | spaceDelimited | false | list   | /t?c=a%20b%2Cc
        query | pipeDelimited  | false | object | /t?c=k%7C1%7Cm%7Cw
        query | deepObject     | true  | object | /t?c%5Bk%5D=1&c%5Bm%5D=w
        query | deepObject     | true  | list   | /t?c%5B0%5D=a&c%5B1%5D=b%2Cc
        """)
    void writesEachStyle(String in, String style, boolean explode, String value, String target) {
        Previews preview = taking(
                in.equals("path") ? "/t/{c}" : "/t",
                "'in': '%s', 'style': '%s', 'explode': %s".formatted(in, style, explode));
        assertThat(preview.target("{'c': " + VALUES.get(value) + "}")).isEqualTo(target);
    }

    @Property(tries = 150, seed = "7")
    void noTextLeavesItsSegmentOrItsQueryValue(
            @ForAll @StringLength(min = 3, max = 12) @CharRange(from = 0, to = 0x17F) String text) {
        Previews preview = Previews.of("GET /t/{id}/x", "'parameters': [{'name': 'q', 'in': 'query'}]");
        String result =
                preview.call(Json.object().put("id", text).put("q", text)).text();
        URI url = URI.create(Json.parse(result, result).at("/request/url").asText());
        String[] segments = url.getRawPath().split("/", -1);
        assertThat(segments).hasSize(5);
        assertThat(URLDecoder.decode(segments[3], UTF_8)).isEqualTo(text);
        assertThat(url.getRawQuery()).isEqualTo("q=" + segments[3]).doesNotContain("&");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", ".."})
    void refusesAPathValueThatWouldNameAnotherResource(String id) {
        assertThat(Previews.of("DELETE /t/{id}", "").error("{'id': '" + id + "'}"))
                .contains("`id` goes in the path");
    }

    @Test
    void letsAMarkedVariableHoldSlashesButNotClimb() {
        Previews preview = Previews.of("GET /{+name}:run", "");
        assertThat(preview.target("{'name': 'jobs/a b?'}")).isEqualTo("/jobs/a%20b%3F:run");
        assertThat(preview.error("{'name': 'jobs/../keys'}")).contains("`name` goes in the path");
    }

    @Test
    void dropsAPathsFragmentAndKeepsItsQuery() {
        assertThat(taking("/t#Action=List", "'in': 'query'").target("{'c': 1}")).isEqualTo("/t?c=1");
        assertThat(taking("/t?list", "'in': 'query'").target("{'c': 1}")).isEqualTo("/t?list&c=1");
    }

    @Test
    void leavesReservedCharactersUnlessTheyEndTheValue() {
        assertThat(taking("/t", "'in': 'query', 'allowReserved': true").target("{'c': 'a/b:c&d#e%20%'}"))
                .isEqualTo("/t?c=a/b:c%26d%23e%20%25");
    }

    @Test
    void writesADocumentIntoTheQuery() {
        assertThat(taking("/t", "'in': 'query', 'content': {'application/json': {'schema': {}}}")
                        .target("{'c': {'a': [1]}}"))
                .isEqualTo("/t?c=%7B%22a%22%3A%5B1%5D%7D");
    }

    @Test
    void keepsAValueInsideItsHeaderOrCookie() {
        Previews header = taking("/t", "'in': 'header'");
        assertThat(header.request("{'c': ['a b', 2]}").at("/headers/c").asText())
                .isEqualTo("a b,2");
        assertThat(header.error("{'c': 'a\\r\\nX-Role: admin'}")).contains("`c` goes in a header");
        assertThat(taking("/t", "'in': 'cookie'")
                        .request("{'c': 'a; b=1'}")
                        .at("/headers/Cookie")
                        .asText())
                .isEqualTo("c=a%3B%20b%3D1");
    }

    @Test
    void sendsWireNamesAndExactNumbers() {
        Previews preview = Previews.of("GET /t", """
            'parameters': [{'name': 'filter[id]', 'in': 'query', 'schema': {'type': 'integer'}},
                           {'name': 'rate', 'in': 'query', 'schema': {'type': 'number'}}]\
            """);
        assertThat(preview.target("{'filter_id': 123456789012345678901, 'rate': 1e-7}"))
                .isEqualTo("/t?filter%5Bid%5D=123456789012345678901&rate=0.0000001");
        assertThat(preview.target("{'filter_id': 7.0}")).isEqualTo("/t?filter%5Bid%5D=7");
    }

    @Test
    void asksForTheDesignersMediaTypeElseTheDocumentedOne() {
        String csv = "'responses': {'200': {'content': {'text/csv': {}}}}";
        assertThat(Previews.of("GET /t", csv)
                        .request("{}")
                        .at("/headers/Accept")
                        .asText())
                .isEqualTo("text/csv");
        assertThat(Previews.of("GET /t", csv, "", "'actions': {'CAP-1': {'accept': 'text/x-diff'}}")
                        .request("{}")
                        .at("/headers/Accept")
                        .asText())
                .isEqualTo("text/x-diff");
    }
}
