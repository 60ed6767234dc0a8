package topo.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Project;
import topo.Scripts.Result;

class UrlSecretsTest {
    @TempDir
    private Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
        {url: 'https://me:HUSH@shop.example/v1?api_key=HUSH'}                         | https://shop.example/v1
        {url: 'https://me:a/b#HUSH@shop.example/v1'}                                  | https://shop.example/v1
        {url: 'me:HUSH@shop.example/v1'}                                              | shop.example/v1
        {url: 'https://me:{p}@shop.example', variables: {p: {default: HUSH}}}         | https://shop.example
        {url: 'https://shop.example/bot{token}', variables: {token: {default: HUSH}}} | bot{token}
        {url: '{base}/v1', variables: {base: {default: 'https://HUSH@shop.example'}}} | https://shop.example/v1
        {url: 'https://shop.example:8443/@me?token=HUSH'}                             | https://shop.example:8443/@me
        """)
    void aServersSecretReachesNoFile(String server, String kept) {
        Project project =
                Project.of(root, "servers: [" + server + "]\npaths: {/orders: {get: {servers: [" + server + "]}}}");
        assertThat(project.run("fetch_spec", project.spec()).ok().toString()).doesNotContain("HUSH");
        project.draft().run("review_design", "--present");
        assertThat(project.plan()).contains(kept, "which was left out");
        assertThat(project.write(Project.SPEC, "").files().values()).noneMatch(text -> text.contains("HUSH"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://shop example/api.json?token=HUSH",
                "https://me:a/HUSH@shop.example:x/api.json",
                "htps://shop.example/api.json?private=HUSH",
                "https:/shop.example/api.json#access_token=HUSH",
                "shop.example/api.json?key=HUSH",
                "me:HUSH@shop.example/api.json",
                "<https://me:HUSH@shop.example/api.json>"
            })
    void aMalformedSourcesSecretReachesNoMessageAndNoState(String source) {
        Project project = new Project(root);
        assertThat(project.run("fetch_spec", source).refusal()).contains("shop").doesNotContain("HUSH");
        assertThat(project.run("fetch_spec", "https://me:HUSH@shop.example", "https://shop.example?key=HUSH")
                        .refusal())
                .doesNotContain("HUSH");
        Result stored = project.set("{'input': {'source': '" + source + "'}}");
        assertThat(stored + project.files().toString()).doesNotContain("HUSH");
    }
}
