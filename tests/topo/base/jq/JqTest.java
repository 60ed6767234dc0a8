package topo.base.jq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static topo.Project.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import topo.Scripts;
import topo.base.Json;
import topo.base.TextFiles;

class JqTest {
    private static final Path FIXTURES = Scripts.HOME.resolve("tests/fixtures/jq");
    private static final String LABELS =
            "[{'name': 'bug', 'id': 1}, {'name': 'Bug', 'id': 2}, {'name': 'Docs', 'id': 3}]";

    @TestFactory
    Stream<DynamicTest> anExpressionGivesWhatJqGives() {
        JsonNode input = Json.parse(TextFiles.read(FIXTURES.resolve("input.json")), "the input");
        return Stream.of(TextFiles.read(FIXTURES.resolve("expressions.txt")).split("\n\n"))
                .skip(1)
                .map(pair -> pair.split("\n"))
                .map(pair -> DynamicTest.dynamicTest(pair[0], () -> {
                    assertThat(Json.compact(Jq.evaluate(pair[0], Map.of(Jq.INPUT, input), Jq.USUAL_LIMIT)))
                            .isEqualTo(pair[1]);
                    assertThat(new JqSource(pair[0]).freeVariables()).isEmpty();
                }));
    }

    @Test
    void base64MayHaveLineBreaks() {
        assertThat(value("@base64d", "'aGVs\\nbG8=\\n'")).isEqualTo("\"hello\"");
    }

    @Test
    void idsThatRoundToTheSameDoubleStayApart() {
        String ids = "[{'id': 1234567890123456789}, {'id': 1234567890123456790}]";
        assertThat(value("map(select(.id == (\"1234567890123456790\" | tonumber)))", ids))
                .isEqualTo("[{\"id\":1234567890123456790}]");
        assertThat(value("[.[0].id == .[1].id, \"\\(.[0].id)\", (map(.id) | unique | length)]", ids))
                .isEqualTo("[false,\"1234567890123456789\",2]");
    }

    @Test
    void lookupTakesAnExactMatchBeforeOneInAnotherCase() {
        assertThat(value("[lookup(.; \"name\"; \"Bug\", \"docs\").id, lookup(.; \"id\"; \"1\").name]", LABELS))
                .isEqualTo("[2,3,\"bug\"]");
        assertThat(error("lookup(.; \"name\"; \"BUG\")", LABELS))
                .hasMessage("More than one has the name \"BUG\": bug, Bug.");
        assertThat(error("lookup(.; \"name\"; \"ui\")", LABELS))
                .hasMessage("None has the name \"ui\". Choose from: bug, Bug, Docs.")
                .matches(JqError::isRaised);
        assertThat(error("lookup(.; \"name\"; \"ui\")", "null")).hasMessageContaining("none to choose from");
    }

    @Test
    void anExpressionGivesOneValue() {
        assertThat(value("empty", "1")).isEqualTo("null");
        assertThat(error("try (1, 2)", "1"))
                .hasMessageContaining("several values")
                .matches(error -> !error.isRaised());
    }

    @Test
    void anUnknownFunctionIsFoundWhereItIsNeverReached() {
        assertThatThrownBy(() -> Jq.compile("if false then \"a \\(nope(1; 2))\" end"))
                .hasMessage("there is no function nope/2");
        assertThatThrownBy(() -> Jq.compile("lookup(.; 1)")).hasMessage("there is no function lookup/2, only lookup/3");
        assertThatThrownBy(() -> Jq.compile(".a | ] b")).hasMessage("it does not compile at `] b`");
        assertThatThrownBy(() -> Jq.compile("[1, . as $x | $x]")).hasMessageContaining("Add parentheses");
        assertThatThrownBy(() -> Jq.compile("map(.a")).hasMessageContaining("ends too early");
    }

    @Test
    void namesAreReadFromCodeAndNotFromText() {
        JqSource source = new JqSource(". as [$a, {b: $b}] | \"$no \\($in.title) \\($c)\" + $a + $in.body # $neither");
        assertThat(source.freeVariables()).containsExactly("in", "c");
        assertThat(source.fieldsOf("in")).containsExactly("title", "body");
    }

    @Test
    void nothingOutsideCanBeReached() {
        for (String expression : List.of("env", "$ENV", "input", "input_filename", "import \"a\" as $a; $a")) {
            assertThat(error(expression, "1")).as(expression).isNotNull();
        }
    }

    @Test
    void anExpressionThatRunsOnIsEndedAndTheNextIsAnswered() {
        assertThatThrownBy(() -> Jq.evaluate("reduce range(1e18) as $i (0; .)", Map.of(), Duration.ofMillis(200)))
                .hasMessageContaining("ran past the limit");
        assertThat(error("def f: 1 + f; f", "1")).hasMessageContaining("was ended");
        assertThat(error("\"x\" * 2000000000", "1")).hasMessageContaining("was ended");
        assertThat(value(". + 1", "1")).isEqualTo("2");
    }

    private static String value(String expression, String input) {
        return Json.compact(Jq.evaluate(expression, Map.of(Jq.INPUT, json(input)), Jq.USUAL_LIMIT));
    }

    private static JqError error(String expression, String input) {
        return catchThrowableOfType(JqError.class, () -> value(expression, input));
    }
}
