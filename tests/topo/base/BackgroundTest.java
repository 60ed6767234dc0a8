package topo.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BackgroundTest {
    @Test
    void givesTheResult() {
        assertThat(new Background<>(() -> "done").await()).isEqualTo("done");
    }

    @Test
    void throwsWhatAScriptTurnsIntoAMessageUnwrapped() {
        BadInput bad = new BadInput("a spec", "it is too deep.", "Give another.");
        Background<String> refused = new Background<>(() -> {
            throw bad;
        });
        Background<String> starved = new Background<>(() -> {
            throw new OutOfMemoryError();
        });

        assertThatThrownBy(refused::await).isSameAs(bad);
        assertThatThrownBy(starved::await).isInstanceOf(OutOfMemoryError.class);
    }
}
