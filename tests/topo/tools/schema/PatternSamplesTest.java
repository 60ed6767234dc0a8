package topo.tools.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternSamplesTest {
    private static final String PLAIN = "sample-code";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^[A-Z]{3}$",
                "^\\+[1-9]\\d{1,14}$",
                "^AC[0-9a-fA-F]{32}$",
                "^arn:aws:iam::\\d{12}:role/.{1,100000}$",
                "^(?:[a-z]+\\.)+(com|org)$"
            })
    void makesTheSameMatchingTextEachTime(String pattern) {
        assertThat(PatternSamples.fitting(PLAIN, pattern, 0, 300))
                .matches(pattern)
                .isEqualTo(PatternSamples.fitting(PLAIN, pattern, 0, 300));
    }

    @Test
    void writesLettersForADot() {
        assertThat(PatternSamples.fitting(PLAIN, "^id_.{8}$", 0, 300)).matches("id_[a-z]{8}");
    }

    @Test
    void keepsToTheLengths() {
        assertThat(PatternSamples.fitting(PLAIN, "^\\d+$", 10, 12)).matches("\\d{10,12}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "^[a-z-]+$", "^(unclosed", "^((x{9999}){9999}){9999}$", "^(.*.*.*){40}(?!.*)"})
    void keepsThePlainTextIfItMatchesOrThePatternIsUnusable(String pattern) {
        assertThat(PatternSamples.fitting(PLAIN, pattern, 0, 300)).isEqualTo(PLAIN);
    }
}
