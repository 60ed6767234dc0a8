package topo.source;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.SMALL;
import static topo.api.openapi.Specs.posting;
import static topo.api.openapi.Specs.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.Scripts;
import topo.api.ApiDocument;

class SnapshotTest {
    @TempDir
    Path root;

    private ApiDocument current(String source, boolean fresh) {
        return Snapshot.load(source, root, new SourceOptions(), step -> {}, fresh);
    }

    private static String title(ApiDocument document) {
        return document.openapi().at("/info/title").asText();
    }

    @Test
    void aStoredSourceIsNotFetchedAgainUnlessAsked() {
        try (Loopback site = new Loopback().serve("/api", "text/yaml", SMALL)) {
            String url = site.url("/api").toString();
            ApiDocument first = current(url, false);
            assertThat(root).isEmptyDirectory();
            Snapshot.save(root, url, first);

            assertThat(title(current(url, false))).isEqualTo("Kiln");
            assertThat(site.requests()).hasSize(1);
            current(url, true);
            assertThat(site.requests()).hasSize(2);
        }
    }

    @Test
    void aChangeToAnyFileOfTheSpecIsPointedOutEvenAfterSavingAgain() {
        write(root, "spec/pot.yaml", "type: string");
        write(root, "spec/api.yaml", posting("{$ref: pot.yaml}"));
        Snapshot.save(root, "spec/api.yaml", current("spec/api.yaml", false));
        assertThat(current("spec/api.yaml", false).warnings()).isEmpty();

        write(root, "spec/pot.yaml", "type: number");
        Snapshot.save(root, "spec/api.yaml", current("spec/api.yaml", false));

        assertThat(current("spec/api.yaml", false).warnings())
                .singleElement()
                .asString()
                .contains("spec/pot.yaml", "list_capabilities --refresh");
    }

    @Test
    void anotherSourcesCopyOrADamagedOneIsNotUsed() {
        write(root, "a.yaml", SMALL);
        write(root, "b.yaml", SMALL.replace("Kiln", "Oven"));
        Snapshot.save(root, "a.yaml", current("a.yaml", false));
        assertThat(title(current("b.yaml", false))).isEqualTo("Oven");

        write(root, Snapshot.FILE, "{\"openapi\": ");
        assertThat(Snapshot.stored(root)).isEmpty();
        assertThat(title(current("a.yaml", false))).isEqualTo("Kiln");
    }

    @Test
    void aDesignInProgressKeepsTheCopyThatItWasMadeFrom() {
        for (String title : List.of("Before", "Designed", "Second", "Third")) {
            Scripts.run("fetch_spec", write(root, "a.yaml", SMALL.replace("Kiln", title)), "--dir", root)
                    .ok();
            if (title.equals("Designed")) {
                write(root, ".mcp-topo-state.json", "{}");
            }
        }

        assertThat(Snapshot.previous(root).map(SnapshotTest::title)).contains("Designed");
        assertThat(Snapshot.stored(root).map(SnapshotTest::title)).contains("Third");
        Snapshot.dropPrevious(root);
        assertThat(Snapshot.previous(root)).isEmpty();
    }

    @Test
    void aSourceIsKeptRelativeToTheRootAndWithoutCredentials() {
        Path inside = write(root, "project/specs/a.yaml", SMALL);
        Path outside = write(root, "b.yaml", SMALL);
        Path project = root.resolve("project");

        assertThat(Sources.locate(inside.toString(), project)).isEqualTo("specs/a.yaml");
        assertThat(Sources.locate("./specs/a.yaml", project)).isEqualTo("specs/a.yaml");
        assertThat(Sources.locate(outside.toUri().toString(), project)).isEqualTo(outside.toString());
        assertThat(Sources.locate("https://me:pw@kiln.example/a?v=2&api_key=k#top", project))
                .isEqualTo("https://kiln.example/a?v=2");
    }
}
