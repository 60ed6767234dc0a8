package topo.source;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.HEAD;
import static topo.api.openapi.Specs.SMALL;
import static topo.api.openapi.Specs.write;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import topo.base.Limits;
import topo.base.TextFiles;

/** Each input is given to fetch_spec in a JVM of its own, with a 512 MB heap. */
class LimitsTest {
    @TempDir
    Path dir;

    static Stream<Arguments> runaways() {
        StringBuilder aliases = new StringBuilder(SMALL + "x-0: &a0 [pot]\n");
        StringBuilder references = new StringBuilder(HEAD + "paths: {/a: {$ref: '#/x-30'}}\nx-0: {}\n");
        for (int i = 1; i <= 30; i++) {
            aliases.append("x-%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)));
            references.append("x-%d: {parameters: {$ref: '#/x-list%d'}}\n".formatted(i, i));
            references.append("x-list%d: [%s]\n"
                    .formatted(i, "{$ref: '#/x-list%d'},".formatted(i - 1).repeat(9)));
        }
        return Stream.of(
                Arguments.of("JSON nesting", "{\"openapi\": \"3.0.0\", \"x\": " + "[".repeat(200_000), "500 levels"),
                Arguments.of("YAML nesting", SMALL + "x-a: " + "[".repeat(200_000), "500 levels"),
                Arguments.of("aliases", aliases.toString(), "alias expansion"),
                Arguments.of("references", references + "x-list0: []", "references that multiply"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runaways")
    void aRunawayInputIsRefusedByItsLimit(String kind, String text, String limit) throws Exception {
        assertThat(refusal(write(dir, "api", text))).as(kind).contains("over the limit of", limit);
    }

    @Test
    void aFileOverTheSizeLimitIsRefused() throws Exception {
        Path file = dir.resolve("api.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.INPUT_BYTES + 1L);
        }

        assertThat(refusal(file)).contains("limit of 256 MB");
    }

    private String refusal(Path file) throws IOException, InterruptedException {
        Path log = dir.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "fetch_spec",
                        file.toString(),
                        "--dir",
                        dir.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(child.exitValue()).as(TextFiles.read(log)).isEqualTo(2);
        assertThat(dir.resolve(".mcp-topo")).doesNotExist();
        return TextFiles.read(log);
    }
}
