package topo.source;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.SMALL;
import static topo.api.openapi.Specs.posting;
import static topo.api.openapi.Specs.write;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.Scripts;
import topo.base.TextFiles;

class TrustTest {
    private static final String SECRET = "s3cret-glaze";
    private static final String HEADER = "X-Key: " + SECRET;

    private final Loopback home = new Loopback();
    private final Loopback other = new Loopback();

    @TempDir
    Path dir;

    @AfterEach
    void stop() {
        home.close();
        other.close();
    }

    /** All that a run printed and stored. */
    private String fetch(Object source, Object... more) {
        Scripts.Result result = Scripts.run(
                "fetch_spec",
                Stream.concat(Stream.of(source, "--dir", dir), Stream.of(more)).toArray());
        Path stored = dir.resolve(Snapshot.FILE);
        return result.out() + result.err() + (Files.exists(stored) ? TextFiles.read(stored) : "");
    }

    private static String referring(Object ref) {
        return posting("{$ref: '" + ref + "'}");
    }

    @Test
    void aSpecFromTheWebCannotReadLocalFiles() {
        URI file = write(dir, "private.yaml", "title: " + SECRET).toUri();
        home.serve("/direct", "text/yaml", referring(file));
        home.serve("/bounced", "text/yaml", referring("part")).redirect("/part", file);
        home.serve("/based", "text/yaml", posting("{$id: '" + dir.toUri() + "', $ref: '" + file + "'}"));

        for (String path : List.of("/direct", "/bounced", "/based", "/part")) {
            assertThat(fetch(home.url(path)))
                    .contains("cannot read local files")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void aLocalSpecStaysInsideItsFolder() throws IOException {
        Path outside = write(dir, "private.yaml", "title: " + SECRET);
        write(dir, "spec/.env.yaml", "title: " + SECRET);
        Files.createSymbolicLink(dir.resolve("spec/link.yaml"), outside);

        for (Object ref : List.of("../private.yaml", "%2E%2E/private.yaml", outside, outside.toUri(), "link.yaml")) {
            assertThat(fetch(write(dir, "spec/api.yaml", referring(ref))))
                    .contains("outside")
                    .doesNotContain(SECRET);
        }
        assertThat(fetch(write(dir, "spec/api.yaml", referring(".env.yaml"))))
                .contains("hidden")
                .doesNotContain(SECRET);
    }

    @Test
    void aLocalSpecReachesAllOfItsRepository() throws IOException {
        Files.createDirectories(dir.resolve(".git"));
        write(dir, "common/pot.yaml", "title: Shared");

        assertThat(fetch(write(dir, "spec/api.yaml", referring("../common/pot.yaml"))))
                .contains("Shared");
    }

    @Test
    void anotherOriginIsFollowedOnlyWithTheFlagAndGetsNoHeader() {
        other.serve("/pot", "text/yaml", "title: Faraway");
        home.serve("/api", "text/yaml", posting("{allOf: [{$ref: '" + other.url("/pot") + "'}, {$ref: part}]}"));
        home.redirect("/part", other.url("/pot"));
        Path local = write(dir, "api.yaml", referring(other.url("/pot")));

        assertThat(fetch(local)).contains("--allow-origin " + other.origin());
        assertThat(fetch(home.url("/api"), "--header", HEADER)).contains("--allow-origin " + other.origin());
        assertThat(other.requests()).isEmpty();

        assertThat(fetch(home.url("/api"), "--header", HEADER, "--allow-origin", other.origin()))
                .contains("Faraway")
                .doesNotContain(SECRET);
        assertThat(home.requests())
                .isNotEmpty()
                .allMatch(request -> request.header("X-Key").equals(SECRET));
        assertThat(other.requests())
                .isNotEmpty()
                .allMatch(request -> request.header("X-Key").isEmpty());
    }

    @Test
    void aRedirectToAnotherOriginDropsTheHeader() {
        home.redirect("/api", other.url("/api"));
        other.serve("/api", "text/yaml", referring("pot")).serve("/pot", "text/yaml", "title: Faraway");

        assertThat(fetch(home.url("/api"), "--header", HEADER)).contains("Faraway");
        assertThat(other.requests())
                .hasSize(2)
                .allMatch(request -> request.header("X-Key").isEmpty());
    }

    @Test
    void credentialsInAUrlAreSentButNeverShownOrStored() {
        home.serve("/api", "text/yaml", SMALL).status("/locked", 401);
        String login = home.origin().replace("//", "//me:" + SECRET + "@");

        assertThat(fetch(login + "/api?token=" + SECRET)).contains("listPots").doesNotContain(SECRET);
        assertThat(fetch(login + "/locked?token=" + SECRET))
                .contains("not accepted")
                .doesNotContain(SECRET);
        assertThat(home.requests().get(0).header("Authorization")).startsWith("Basic ");
        assertThat(home.targets().get(0)).endsWith(SECRET);
    }

    @Test
    void aMalformedHeaderIsNotEchoed() {
        assertThat(fetch(home.url("/api"), "--header", "Authorization:", "Bearer", SECRET))
                .contains("--header takes")
                .doesNotContain(SECRET);
        assertThat(fetch(home.url("/api"), "--header", HEADER + "\r\nX-More: 1"))
                .doesNotContain(SECRET);
        assertThat(home.requests()).isEmpty();
    }
}
