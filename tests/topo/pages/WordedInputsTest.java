package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.pages.Pages.inputs;
import static topo.pages.Pages.operation;
import static topo.pages.Pages.reply;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs whose meaning is in the words around them. */
class WordedInputsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                   | query quay* string
        \\* Required                         | query quay* string
        \\* Ignored in winter.               | query quay string
        * Ignored in winter.                 | query quay string
        \\* Required if no berth is given.   | query quay string
        \\*\\* Ignored in winter.            | query quay* string
        Fields marked with * are optional.   | query quay string
        """)
    void aStarMeansWhatItsFootnoteSays(String footnote, String input) {
        assertThat(inputs(operation("""
            ## GET /boats

            | Parameter | Type | Description |
            |---|---|---|
            | quay \\* | string | Where it lies |

            """ + footnote))).containsExactly(input);
    }

    @Test
    void aFootnoteQualifiesAYesAndJoinsTheDescription() {
        JsonNode boats = operation("""
            ## GET /boats

            | Parameter | Required | Description |
            |---|---|---|
            | quay | yes\\* | Where it lies |
            | town | yes | Its home |

            \\* Unless the town has only one.
            """);
        assertThat(inputs(boats)).containsExactly("query quay string", "query town* string");
        assertThat(boats.at("/parameters/0/description").asText()).contains("Unless the town has only one");
    }

    @Test
    void aWrappedLineIsNoField() {
        assertThat(inputs(operation("""
            ## GET /boats

            ### Parameters

            - `after` (string, optional) - The last boat seen, as given by the
              `X-Last` (a header) of the reply.
            - `sort` (string, optional) - The order in which boats are listed, either by size or using
              `name`, which is usual.
            """))).containsExactly("query after string", "query sort string");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        On a leak it looks different. For example:
        A leak is named in this field:
        """)
    void aSecondReplyIsNoBody(String leadIn) {
        JsonNode check = operation("""
            ## POST /boats/check

            Response:

            ```
            {"leak": "none"}
            ```

            %s

            ```
            {"leak": "bow"}
            ```
            """.formatted(leadIn));
        assertThat(inputs(check)).isEmpty();
        assertThat(reply(check, "200")).isEqualTo("{leak string}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Takes a mandatory `quay` parameter.                | [query quay* string]                  | false
        Accepts the optional parameters `quay` and `town`. | [query quay string, query town string] | false
        Takes no parameters.                               | []                                    | false
        Takes the usual parameters for paging.             | []                                    | true
        """)
    void parametersInSentencesAreFoundOrCalledUnsure(String sentence, String found, boolean unsure) {
        JsonNode boats = operation("## GET /boats\n\nLists the boats. " + sentence);
        assertThat(inputs(boats)).hasToString(found);
        assertThat(boats.path("x-mcp-topo-notes").toString().contains("unsure")).isEqualTo(unsure);
    }
}
