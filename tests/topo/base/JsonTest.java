package topo.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static topo.Project.json;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a pilcrow is a line end. */
class JsonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "```json\n{\"a\": [true, null]}\n```",
                "```json {\"a\": [true, null]} ```",
                "Here's the patch:\n\n~~~\n{\"a\": [true, null]}\n~~~\nThat is all.",
                "// it's this\n{\"a\": /* both */ [true, null]} # done",
                "{\"a\": [true, null,],}",
                "{'a': [True, None]}",
                "{a:\u00A0[true,\u200B null]}"
            })
    void whatHasOneMeaningIsForgiven(String typed) {
        assertThat(LenientJson.parse(typed, "it")).isEqualTo(json("{'a': [true, null]}"));
    }

    @Test
    void textsStayAsTheyAre() {
        String text = "True, // it's\u00A0$1 #x ,}\n```\nNone\n```\n";
        assertThat(LenientJson.parse("{\"None\": \"" + text + "\",}", "it")
                        .path("None")
                        .asText())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        ```¶{"a": {"b": 1,¶"b": 2}}¶```      | "b" is repeated at line 3
        ```¶{"a": 1}¶```¶or¶```¶{"a": 2}¶``` | beside its first code fence
        ```¶{"a": 1}¶```¶and {"b": 2}        | beside its first code fence
        {"a": 1} {"b": 2}                    | more text follows
        {"a": "\\(.name)"}                   | backslash
        {“a”: 1}                             | curly quote
        {"a": [1,,2]}                        | line 1
        {"a": [1                             | ends before
        """)
    void whatCouldLoseSomethingIsRefused(String typed, String cause) {
        assertThatThrownBy(() -> LenientJson.parse(typed.replace('¶', '\n'), "it"))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        ```json¶{}¶```                                     | code fence
        {}¶```                                             | code fence
        { // why¶"a": 1}                                   | has a comment
        {"a": 1 /* why */}                                 | has a comment
        {"a": 1,¶}                                         | trailing comma
        {"a": [1, ]}                                       | trailing comma
        {'a': 1}                                           | single quotes
        {a: 1}                                             | lacks its double quotes
        {¶<<<<<<< HEAD¶"a": 1¶=======¶"a": 2¶>>>>>>> mine¶} | conflict markers at line 2
        """)
    void strictReadingNamesTheSlip(String typed, String cause) {
        assertThatThrownBy(() -> Json.parse(typed.replace('¶', '\n'), "it")).hasMessageContaining(cause);
    }
}
