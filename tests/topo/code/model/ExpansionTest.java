package topo.code.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import topo.base.Json;

class ExpansionTest {
    private final Expansion expansion = new Expansion();
    private int builds;

    /** A type that has a field of its own type. */
    private ObjectNode tree() {
        return expansion.shared("Tree", "Tree", () -> {
            builds++;
            return Json.object().set("parent", tree());
        });
    }

    @Test
    void aTypeInsideItselfIsOnlyNamed() {
        assertThat(tree().get("parent")).isEqualTo(JsonSchemas.object("Tree"));
    }

    @Test
    void aSharedTypeIsBuiltOnceAndOneUseCannotChangeAnother() {
        tree().put("description", "The root.");
        assertThat(Json.keys(tree())).containsExactly("parent");
        assertThat(builds).isOne();
    }
}
