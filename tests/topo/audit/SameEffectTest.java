package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Scripts;
import topo.code.Scans;

/** The audit and the design say the same of what a call does. */
class SameEffectTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        post | /orders/{id}/cancel  | pass | delete
        post | /orders/{id}/revoke  | pass | delete
        post | /orders/{id}/refund  | pass | execute
        post | /orders/search       | pass | search
        post | /orders              | pass | write
        get  | /orders/{id}/remove  | pass | delete
        get  | /orders              | pass | read
        """)
    void ofARoute(String method, String path, String body, String effect, @TempDir Path dir) {
        Scans.write(
                dir,
                "app.py",
                "from flask import Flask\napp = Flask(__name__)\n@app.%s('%s')\ndef view():\n    %s\n"
                        .formatted(method, path.replace('{', '<').replace('}', '>'), body));
        String id = method.toUpperCase(Locale.ROOT) + " " + path;
        assertThat(Scripts.run("render_tool_spec", dir, "--dir", dir, "--show", id, "--json")
                        .ok()
                        .json()
                        .path("effect")
                        .asText())
                .isEqualTo(effect);
        assertThat(Scripts.run("list_capabilities", dir, "--dir", dir, "--json")
                        .ok()
                        .json()
                        .findValuesAsText("effect_type"))
                .containsExactly(effect);
    }
}
