package topo.code.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.code.syntax.Node;

class PartialTextTest {
    @ParameterizedTest
    @CsvSource({
        "/a/:id, /a/{id}, false",
        "?/users, /users, true",
        "?users, /users, true",
        "/api/v?beta/users, /users, true",
        "/a/?/b/?/c, /c, true",
        "/a/{id:?}/b, /a/{id}/b, false",
        "/api/?, '', true"
    })
    void aPrefixIsKnownFromItsLastGapOn(String written, String known, boolean lacksStart) {
        PartialText text = PartialText.of(written).replace(Pattern.compile("\\?"), gap -> PartialText.UNKNOWN);
        Collector found = new Collector();

        assertThat(KnownPath.ofPrefix(text, Node.NONE, found)).isEqualTo(new KnownPath(known, lacksStart));
        assertThat(found.unresolved()).hasSize(lacksStart ? 1 : 0);
    }

    @Test
    void gapsSideBySideAreOneAndAHugeTextIsUnknown() {
        assertThat(PartialText.UNKNOWN.plus(PartialText.UNKNOWN)).isEqualTo(PartialText.UNKNOWN);
        assertThat(PartialText.join("/", Collections.nCopies(20_000, PartialText.of("a"))))
                .isEqualTo(PartialText.UNKNOWN);
    }
}
