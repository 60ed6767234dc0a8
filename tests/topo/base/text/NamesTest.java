package topo.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "listPullRequests, list_pull_requests",
        "getURLPath, get_url_path",
        "userIDs, user_ids",
        "filter[id], filter_id",
        "Größe ändern, grosse_andern",
        "имя, imya",
        "名前, ''"
    })
    void makesSnakeCaseOfAnyText(String text, String name) {
        assertThat(Names.snake(text)).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"issues, issue", "policies, policy", "branches, branch", "status, status", "addresses, address"})
    void findsTheSingular(String plural, String singular) {
        assertThat(Names.singular(plural)).isEqualTo(singular);
    }

    @Test
    void numbersATakenNameWithinTheLength() {
        assertThat(Names.distinct("list_open_issues", 12, Set.of("list_open")::contains))
                .isEqualTo("list_open_2");
    }
}
