package topo.code.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathsAndDocsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        users/:id(\\d+)?      | /users/{id}
        /a/<int:id>/          | /a/{id}/
        /a/<id:int>           | /a/{id}
        /a/{id:[0-9]{2}}      | /a/{id}
        /a/[...rest]          | /a/{rest}
        /jobs/{id}:cancel     | /jobs/{id}:cancel
        """)
    void everyWayToWriteAVariableBecomesBraces(String written, String path) {
        assertThat(RoutePaths.normalize(written)).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/**\n * Cut a text.\n * @param {string} text - What to cut.\n * @returns The rest.\n */",
                "#' Cut a text.\n#'\n#' @param text What to cut.\n#' @return The rest.",
                "Cut a text.\n\n:param text: What to cut.\n:returns: The rest.",
                "Cut a text.\n\nArgs:\n    text (str): What to cut.\n\nReturns:\n    The rest.",
                "Cut a text.\n\n"
                        + "Parameters\n"
                        + "----------\n"
                        + "text : str\n"
                        + "    What to cut.\n\n"
                        + "Returns\n"
                        + "-------\n"
                        + "str\n"
                        + "    The rest."
            })
    void everyStyleOfDocsGivesTheSameParts(String written) {
        Doc doc = Doc.parse(written);
        assertThat(doc.text()).isEqualTo("Cut a text.");
        assertThat(doc.parameter("text").text()).isEqualTo("What to cut.");
        assertThat(doc.returns().text()).isEqualTo("The rest.");
    }
}
