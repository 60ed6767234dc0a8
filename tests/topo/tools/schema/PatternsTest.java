package topo.tools.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        ^[a-z]+\\d{2,}$ ^[a-z]+\\d{2,}$
        \\A\\w+\\z ^\\w+$
        [\\w-.]+\\@\\_ [\\w\\-.]+@_
        (?P<year>\\d{4})\\-x (\\d{4})-x
        a{b} a\\{b\\}
        [\\p{L}\\-]+(?!x) [\\p{L}\\-]+(?!x)
        """)
    void rewritesForEcmaScript(String pattern, String portable) {
        assertThat(Patterns.portable(pattern)).contains(portable);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(?i)abc", "a++", "\\p{Alpha}", "[a-z&&[^b]]", "(?>a)", "(?=a)*", "(a", "[z-a]", "/^a$/i", "\\h"
            })
    void givesUpWhereTheMeaningWouldChange(String pattern) {
        assertThat(Patterns.portable(pattern)).isEmpty();
    }
}
