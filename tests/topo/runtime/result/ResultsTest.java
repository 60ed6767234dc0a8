package topo.runtime.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.base.Json;
import topo.runtime.Previews;

class ResultsTest {
    private static final String JSON = "application/json";
    private static final String PAGED = """
        'parameters': [{'name': 'page', 'in': 'query', 'schema': {'type': 'integer'}},
                       {'name': 'limit', 'in': 'query', 'schema': {'type': 'integer', 'default': 2}}]\
        """;

    private final Loopback api = new Loopback();

    @AfterEach
    void stop() {
        api.close();
    }

    private Previews answering(int status, String type, String body, String operation) {
        api.serve("/t", status, body.replace('\'', '"').getBytes(UTF_8), "Content-Type", type);
        return Previews.of("GET /t", operation).sendingTo(api);
    }

    @Test
    void keepsTheDesignsFieldsInASampleAndInAnAnswer() {
        String body = "[{'id': 1.50, 'x': 0, 'a.b': 2, 'tags': [{'name': 'n', 'x': 0}]}, {'tags': null}]";
        Previews preview = Previews.of(
                "GET /t",
                "'responses': {'200': {'content': {'application/json': {'example': " + body + "}}}, '202': {}}",
                "",
                "'actions': {'CAP-1': {'response_fields': ['id', 'a.b', 'tags.name']}}");
        JsonNode expected =
                json("{'status': 200, 'data': [{'id': 1.50, 'a.b': 2, 'tags': [{'name': 'n'}]}, {'tags': null}]}");
        assertThat(preview.result("{}").path("sample_response")).isEqualTo(expected);
        assertThat(preview.result("{}").path("note").asText()).contains("not real data");
        api.serve("/t", JSON, body.replace('\'', '"'));
        assertThat(preview.sendingTo(api).result("{}")).isEqualTo(expected);
    }

    @Test
    void dropsItemsFromTheEndOfALongListAndSaysSo() {
        String items =
                IntStream.range(0, 9000).mapToObj(i -> "{'id':" + i + "}").collect(Collectors.joining(","));
        JsonNode result = answering(200, JSON, "{'items': [" + items + "], 'tags': [1, 2]}", "")
                .result("{}");
        assertThat(Json.compact(result).length()).isBetween(39_900, 40_000);
        assertThat(result.path("truncated").asBoolean()).isTrue();
        assertThat(result.at("/data/items/3000/id").asInt()).isEqualTo(3000);
        assertThat(result.at("/data/tags")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'%s'", "[{'a': '%s', 'b': '%1$s'}]", "{'%s': 1}", "[[['%s']], 1]"})
    void staysWithinTheLimitWhateverIsLarge(String form) {
        Result result =
                answering(200, JSON, form.formatted("\\n😀".repeat(15_000)), "").call(json("{}"));
        assertThat(result.text().length()).isLessThanOrEqualTo(SizeLimit.RESULT);
        assertThat(Json.parse(result.text(), "result").path("truncated").asBoolean())
                .isTrue();
    }

    @Test
    void saysWhereThePagesGoOn() {
        assertThat(answering(200, JSON, "[1, 2]", PAGED)
                        .result("{}")
                        .path("note")
                        .asText())
                .contains("may be more");
        assertThat(answering(200, JSON, "[1, 2]", PAGED).result("{'limit': 3}").has("note"))
                .isFalse();
        api.status("/t", 200, "Link", "</t?page=1>; rel=\"prev\", </t?limit=2&page=3>; rel=\"next\"");
        assertThat(Previews.of("GET /t", PAGED).sendingTo(api).result("{}"))
                .isEqualTo(json("{'status': 200, 'next': 3}"));
    }

    @Test
    void saysThatAcceptedWorkHasToBePolledFor() {
        api.status("/t", 202, "Location", "/jobs/1", "Retry-After", "5");
        assertThat(Json.compact(Previews.of("POST /t", "").sendingTo(api).result("{}")))
                .contains("\"location\":\"/jobs/1\"", "\"retry_after\":\"5\"", "Poll");
    }

    @Test
    void returnsBytesAsBytesAndTextAsText() {
        assertThat(answering(200, "application/pdf", "%PDF", "")
                        .call(json("{}"))
                        .blob())
                .isEqualTo(new Result.Blob("application/pdf", "JVBERg=="));
        Result large = answering(200, "application/pdf", "x".repeat(50_000), "").call(json("{}"));
        assertThat(large.blob()).isNull();
        assertThat(large.text()).contains("\"bytes\":50000", "\"truncated\":true");
        assertThat(answering(200, JSON, "{oops", "").result("{}").path("data").asText())
                .isEqualTo("{oops");
    }

    @Test
    void returnsTheWholeEventsOfAStreamThatStaysOpen() {
        api.on("/t", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/event-stream");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(": hi\n\nevent: a\ndata: [1]\n\ndata: half".getBytes(UTF_8));
            while (true) {
                exchange.getResponseBody().write(new byte[4096]);
            }
        });
        JsonNode result = Previews.of("GET /t", "").sendingTo(api).result("{}");
        assertThat(result.path("data")).isEqualTo(json("[{'event': 'a', 'data': [1]}]"));
        assertThat(result.path("note").asText()).contains("size limit");
    }

    @Test
    void passesOnAFailureWithAdvice() {
        assertThat(answering(422, JSON, "{'errors': [{'field': 'q'}]}", "").error("{}"))
                .contains("HTTP 422 from GET /t", "{\"field\":\"q\"}", "Correct what it names");
        api.status("/t", 429, "Retry-After", "17");
        assertThat(Previews.of("GET /t", "", "", "'errors': {'429': 'Go slower.'}")
                        .sendingTo(api)
                        .error("{}"))
                .containsIgnoringCase("Retry-After: 17")
                .contains("Go slower.");
    }

    @Test
    void returnsDocumentedHeadersAndUsualTotals() {
        api.status("/t", 200, "ETag", "W/1", "X-Shard", "7", "X-Total", "88", "X-Other", "o", "Set-Cookie", "s=1");
        Previews preview = Previews.of(
                "GET /t",
                "'responses': {'200': {'headers': {'etag': {}, 'X-Shard': {}, 'Set-Cookie': {}, 'X-Absent': {}}}}");
        assertThat(preview.sendingTo(api).result("{}").path("headers"))
                .isEqualTo(json("{'etag': 'W/1', 'x-shard': '7', 'x-total': '88'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "deflate", "raw", "plain", "deflate, GZIP"})
    void unpacksABody(String packing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (packing) {
            case "gzip" -> new GZIPOutputStream(bytes);
            case "deflate", "raw" -> new DeflaterOutputStream(bytes, new Deflater(1, packing.equals("raw")));
            case "plain" -> bytes;
            default -> new DeflaterOutputStream(new GZIPOutputStream(bytes));
        }) {
            out.write("[1, 2]".getBytes(UTF_8));
        }
        api.serve(
                "/t",
                200,
                bytes.toByteArray(),
                "Content-Encoding",
                packing.replace("raw", "deflate").replace("plain", "gzip"));
        assertThat(Previews.of("GET /t", "").sendingTo(api).result("{}").path("data"))
                .isEqualTo(json("[1, 2]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"br", "zstd", "deflate"})
    void namesAnEncodingThatItCannotUnpack(String coding) {
        api.serve("/t", 201, new byte[] {-1, -2, 3}, "Content-Encoding", coding);
        assertThat(Previews.of("POST /t", "").sendingTo(api).error("{}"))
                .contains("HTTP 201: the call succeeded", "Content-Encoding", coding);
    }

    @Test
    void followsACursorThatComesInAHeader() {
        String operation =
                "'parameters': [{'name': 'cursor', 'in': 'query'}], 'responses': {'200': {'headers': {'Next-Cursor':"
                        + " {}}}}";
        api.serve("/t", 200, "[1]".getBytes(UTF_8), "Next-Cursor", "c2").serve("/t?cursor=c2", JSON, "[2]");
        Previews plain = Previews.of("GET /t", operation).sendingTo(api);
        assertThat(plain.result("{}").path("next").asText()).isEqualTo("c2");
        assertThat(plain.result("{'cursor': 'c2'}")).isEqualTo(json("{'status': 200, 'data': [2]}"));
        String recipe =
                "'actions': {'CAP-1': {'hidden': true}}, 'recipes': {'all': {'steps': [{'id': 'a', 'call': 'CAP-1',"
                        + " 'pages': 5}]}}";
        assertThat(Previews.of("GET /t", operation, "", recipe).sendingTo(api).result("{}"))
                .isEqualTo(json("{'status': 200, 'data': [1, 2]}"));
    }
}
