package topo.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> KNOWN =
            List.of("name", "notes", "description", "exclude", "proposed_categories", "response_fields", "id");

    @ParameterizedTest
    @CsvSource({
        "nmae, name",
        "excludes, exclude",
        "descripton, description",
        "desc, description",
        "proposed_category, proposed_categories",
        "categories, proposed_categories",
        "responseFields, response_fields",
        "ID, id",
        "x_notes,",
        "team,",
        "if,",
        "reviewed_by,"
    })
    void theMeantNameIsFound(String typed, String meant) {
        assertThat(Spelling.nearest(typed, KNOWN).orElse(null)).isEqualTo(meant);
    }
}
