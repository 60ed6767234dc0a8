package topo.base.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static topo.api.openapi.Specs.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.base.Json;

class YamlTest {
    private static String json(String text) {
        return Json.compact(Yaml.parse(text, "test"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"YES", "no", "on", "2024-01-31", "12:30:45", "01234", "+14155550100", "1_000", ".inf", "="})
    void textStaysText(String word) {
        assertThat(Yaml.parse("a: " + word, "test").path("a").textValue()).isEqualTo(word);
    }

    @Test
    void keysAndNumbersStayAsWritten() {
        assertThat(json("{200: 18446744073709551616, 1.10: 0.10, null: ~}"))
                .isEqualTo("{\"200\":18446744073709551616,\"1.10\":0.10,\"null\":null}");
    }

    @Test
    void ownKeysWinOverMergedOnes() {
        assertThat(Yaml.parse("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}", "test")
                        .path("c"))
                .isEqualTo(yaml("{x: 3, y: 1, z: 2}"));
    }

    @Test
    void readsOverThreeMegabytesWithEmojiAtAnyOffset() {
        for (String shift : List.of("", "x")) {
            String value = shift + "🏺".repeat(1_600_000);
            assertThat(Yaml.parse("a: " + value, "test").path("a").asText().equals(value))
                    .isTrue();
        }
    }

    @Test
    void anErrorNamesItsPlace() {
        assertThatThrownBy(() -> json("a: 1\nb: c: d")).hasMessageContaining("line 2, column 5");
    }

    @Test
    void whatIsPrintedReadsBackTheSame() {
        JsonNode tree = Json.parse("{\"on\": [\"no\", \"1.0\", \"a: b\", \"x\\ny\", \"\", 1.50, null, {}]}", "test");

        assertThat(Yaml.parse(Yaml.print(tree), "printed")).isEqualTo(tree);
    }
}
