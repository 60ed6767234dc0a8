package topo.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static topo.runtime.client.MockServers.GREET;
import static topo.runtime.client.MockServers.command;
import static topo.runtime.client.MockServers.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;

@EnabledOnOs({OS.LINUX, OS.MAC})
class StdioClientTest {
    private static final Duration AMPLE = Duration.ofSeconds(60);
    private static final String CHILD = "sleep 300 & echo $! >> pids\n";

    @TempDir
    private Path folder;

    @Test
    void followsEveryPageWithItsCursor() {
        assertThat(names(GREET + page(2, "a", "p2") + page(3, "b", "p3") + page(4, "c", "")))
                .containsExactly("a", "b", "c");
        assertThat(heard())
                .extracting(one ->
                        one.path("method").asText() + one.at("/params/cursor").asText())
                .containsExactly(
                        "initialize", "notifications/initialized", "tools/list", "tools/listp2", "tools/listp3");
    }

    @Test
    void refusesPagingThatGoesInACircleOrNeverEnds() {
        assertFault(GREET + page(2, "a", "p") + page(3, "b", "p"), "same nextCursor twice");
        assertFault(GREET + """
            i=2; while read -r line; do say $i '"result":{"tools":[],"nextCursor":"'$i'"}'; i=$((i+1)); done
            """, "limit of 1,000 pages");
    }

    @Test
    void triesDiscoveryWhenTheHandshakeIsRefused() {
        String script = """
            hear; say 1 '"error":{"code":-32601,"message":"no"}'
            hear; say 2 '"result":{"capabilities":{"tools":{}}}'
            """;
        assertThat(names(script + page(3, "a", ""))).containsExactly("a");
        assertThat(heard().get(1).path("method").asText()).isEqualTo("server/discover");
        assertThat(heard().get(2).at("/params/_meta").isObject()).isTrue();
    }

    @Test
    void answersAPingAndPassesOverNotifications() {
        String script = GREET + """
            hear
            echo '{"jsonrpc":"2.0","method":"notifications/message"}'; echo
            say '"s1"' '"method":"ping"'
            """;
        assertThat(names(script + page(2, "a", ""))).containsExactly("a");
        assertThat(Json.compact(heard().get(3))).isEqualTo("{\"jsonrpc\":\"2.0\",\"id\":\"s1\",\"result\":{}}");
    }

    @Test
    void aServerWithoutToolsHasNone() {
        assertThat(names("""
            hear; say 1 '"result":{"capabilities":{}}'; hear
            hear; say 2 '"error":{"code":-32601,"message":"no"}'
            """)).isEmpty();
    }

    @Test
    void saysWhatWentWrong() {
        assertFault("echo 'TOKEN is not set' >&2; exit 3", "exited with code 3", "TOKEN is not set");
        assertFault("echo 'Listening!'; hear; hear", "not an MCP message", "Listening!");
        assertFault(
                GREET + "hear; say 2 '\"error\":{\"code\":-1,\"message\":\"log in\"}'", "refused tools/list", "log in");
        assertFault(GREET + "hear; say 2 '\"result\":{}'", "no list of tools");
        assertFault("head -c 70000000 /dev/zero", "limit of 64 MB");
    }

    @Test
    void isNotBlockedByMuchStderr() {
        assertThat(names("head -c 300000 /dev/zero >&2\n" + GREET + page(2, "a", "")))
                .containsExactly("a");
    }

    @Test
    void endsTheServerAndItsChildAfterAnAnswer() throws InterruptedException {
        assertThat(names(CHILD + GREET + page(2, "a", "") + "wait")).containsExactly("a");
        assertEnded(2);
    }

    @Test
    void endsASilentServerThatIgnoresTheRequestToStop() throws InterruptedException {
        List<String> server = command("trap '' TERM\n" + CHILD + "wait");
        assertThatThrownBy(() -> StdioClient.listTools(server, folder, Duration.ofSeconds(2)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("did not answer initialize within the time limit of 2 s");
        assertEnded(2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void endsAChildWhoseParentHasCrashed() throws InterruptedException {
        assertFault(CHILD + "exit 1", "exited with code 1");
        assertEnded(2);
    }

    @Test
    void endsTheServerWhenTheCheckItselfIsStopped() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("d.json"), "[]");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>(
                List.of(java, "-cp", System.getProperty("java.class.path"), "gap_check", "d.json", "--"));
        words.addAll(command(CHILD + "touch ready; wait"));
        Process check = new ProcessBuilder(words).directory(folder.toFile()).start();
        while (check.isAlive() && !Files.exists(folder.resolve("ready"))) {
            Thread.sleep(20);
        }
        check.destroy();
        check.waitFor();
        assertEnded(2);
    }

    private List<String> names(String script) {
        return StdioClient.listTools(command(script), folder, AMPLE).findValuesAsText("name");
    }

    private void assertFault(String script, String... words) {
        assertThatThrownBy(() -> names(script)).isInstanceOf(BadInput.class).hasMessageContainingAll(words);
    }

    private List<JsonNode> heard() {
        return TextFiles.read(folder.resolve("heard"))
                .lines()
                .map(line -> Json.parse(line, "heard"))
                .toList();
    }

    private void assertEnded(int processes) throws InterruptedException {
        List<Long> pids = TextFiles.read(folder.resolve("pids"))
                .lines()
                .map(Long::valueOf)
                .toList();
        for (int tries = 0; tries < 500 && pids.stream().anyMatch(StdioClientTest::isRunning); tries++) {
            Thread.sleep(20);
        }
        assertThat(pids).hasSize(processes).noneMatch(StdioClientTest::isRunning);
    }

    /** An ended process that nobody has waited for still counts as alive, but has no command. */
    private static boolean isRunning(long pid) {
        return ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent();
    }
}
