package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.CallContract;
import topo.audit.score.Rating;
import topo.base.Json;
import topo.code.Feature;
import topo.code.Scans;

class RatingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        f(a: int) -> int        | "Doc."; return a                        | 5 | no side effects found
        f(a: int) -> int        | "Doc."; logging.info(a); return a       | 4 | logs
        f(a: str) -> str        | "Doc."; return requests.get(a).text     | 4 | waits for the network
        f(a: date) -> int       | "Doc."; return 1                        | 4 | parsed from ISO 8601
        f(date: str) -> int     | "Doc."; return 1                        | 4 | format of date is not stated
        f(date: str = "2020-01-31") -> int | "Doc."; return 1         | 5 | no side effects found
        count_tokens(a: str) -> list | "Doc."; return a.split()           | 5 | no side effects found
        new_api_key() -> str    | "Doc."; return g()                      | 1 | secret
        f() -> str              | "Doc."; return secrets.token_hex()      | 1 | calls secrets.token_hex
        f(a: int) -> int        | return a                                | 3 | no docs
        f(a: int)               | "Doc."; return g(a)                     | 3 | result is not declared
        f(a: str) -> int        | "Doc."; return open(a, "w").write(a)    | 3 | writes files
        f(a: int) -> int        | "Doc."; time.sleep(a); return a         | 3 | time.sleep(a), line 3
        f(a: int) -> int        | "Doc."; sys.exit(a)                     | 3 | may end the process
        f(a)                    | return a                                | 2 | neither type nor description for a
        f(password: str) -> int | "Doc."; return 1                        | 2 | credential
        f(a: str) -> int        | "Doc."; return subprocess.call(a)       | 2 | processes
        f() -> str              | "Doc."; return current_user.name        | 2 | user or session
        _f(a: int) -> int       | "Doc."; return a                        | 2 | not exported
        f(a: Callable) -> int   | "Doc."; return a()                      | 1 | JSON cannot carry
        f(a: int) -> int        | "Doc."; server.serve_forever()          | 1 | does not return
        """)
    void theWorstThingSeenSetsTheScoreAndIsItsRationale(
            String signature, String body, int score, String evidence, @TempDir Path dir) {
        String code =
                "from typing import Callable; from datetime import date\ndef " + signature + ":\n    " + body + "\n";
        Feature feature = Scans.of(dir, "a.py", code).features().get(0);
        Rating rating =
                Rating.of(CallContract.of(feature, feature.effect(), Json.object()), new BrowserRoutes(List.of()));
        assertThat(rating.rationale()).containsIgnoringCase(evidence);
        assertThat(rating.score()).isEqualTo(score);
        if (score < Rating.FIT) {
            assertThat(rating.refactoring()).isNotEmpty();
        }
    }
}
