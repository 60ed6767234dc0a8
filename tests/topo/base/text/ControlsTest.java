package topo.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Project;
import topo.base.Json;
import topo.base.yaml.Yaml;

class ControlsTest {
    private static final String BIDIRECTIONAL =
            "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";
    private static final String ANY = "[\\p{Cc}" + BIDIRECTIONAL + "&&[^\n\t]]";

    @Test
    void escapeCodesGoWholeAndOtherTextStays() {
        assertThat(Controls.removed("\033[1;31mred\033[0m\033]0;title\007 a\bb c" + BIDIRECTIONAL + "d"))
                .isEqualTo("red a b cd");
        assertThat(Controls.removed("שלום\t👩\u200D💻\n[31m")).isEqualTo("שלום\t👩\u200D💻\n[31m");
    }

    @Test
    void removingOneJoinsNoMarkup() {
        assertThat(Markdown.text("\u202E# a]\u202E(b)")).isEqualTo("\\# a]\\(b)");
        assertThat(Markdown.block("text", "``\u202E`")).isEqualTo("````text\n```\n````");
    }

    @Test
    void dataKeepsItsExactValues() {
        JsonNode data = Json.object().put("a\u202E", "\033[2J\u009B\u007F" + BIDIRECTIONAL);
        assertThat(List.of(Json.pretty(data), Yaml.print(data))).allSatisfy(text -> {
            assertThat(text).doesNotContainPattern(ANY);
            assertThat(Yaml.parse(text, "the test")).isEqualTo(data);
        });
    }

    @Test
    void noneReachesADocumentOrTheTerminal(@TempDir Path root) {
        Project project =
                Project.of(root, """
                    paths:
                      /orders:
                        get:
                          tags: ["OrdXers"]
                          summary: "List XopenX orders"
                          parameters:
                            - {name: "soXrt", in: query, description: "By XdateX", schema: {enum: ["upX", down]}}
                          responses: {'200': {description: "FiXne"}}
                    """.replace("X", "\\e[31m\\u202E\\u2067")).draft();
        List<String> texts = new ArrayList<>(List.of(
                project.run("review_design", "--present", "--brief").out(),
                project.run("list_capabilities").out(),
                project.run("list_capabilities", "--json").out()));
        texts.addAll(new Project(root.resolve("plans")).files().values());
        assertThat(texts)
                .hasSizeGreaterThan(7)
                .allSatisfy(text -> assertThat(text).isNotEmpty().doesNotContainPattern(ANY));
        assertThat(project.read("plans/review-shop.html")).contains("List open orders");
    }
}
