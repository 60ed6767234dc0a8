package topo.api.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.HEAD;
import static topo.api.openapi.Specs.SMALL;
import static topo.api.openapi.Specs.posting;
import static topo.api.openapi.Specs.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;

class ValidationTest {
    @Test
    void reportsWhatTheLibraryFinds() {
        assertThat(Validation.of((ObjectNode) yaml(SMALL))).isEmpty();
        assertThat(Validation.of((ObjectNode) yaml(SMALL.replace("title", "titel"))))
                .anyMatch(finding -> finding.contains("info.title is missing"));
    }

    @Test
    void doesNotBlameASpecForBeing32() {
        String spec = HEAD.replace("3.0.3", "3.2.0") + """
            tags: [{name: a, kind: nav}]
            paths: {/a: {query: {}, additionalOperations: {COPY: {}}, get: {responses: {200: {summary: Fine}}}}}
            """;

        assertThat(Validation.of((ObjectNode) yaml(spec))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0.3", "3.1.0"})
    void fetchesNothing(String version) {
        try (Loopback site = new Loopback()) {
            String spec = posting("{$ref: '" + site.url("/pot.json") + "'}").replace("3.0.3", version);

            assertThat(Validation.of((ObjectNode) yaml(spec))).isEmpty();
            assertThat(site.requests()).isEmpty();
        }
    }

    @Test
    void aCrashOrAHangIsOneWarning() {
        List<String> crashed = Validation.guarded(
                () -> {
                    throw new StackOverflowError();
                },
                Duration.ofMinutes(1));
        List<String> hung = Validation.guarded(
                () -> {
                    new CountDownLatch(1).await();
                    return List.of();
                },
                Duration.ofMillis(10));

        assertThat(crashed).singleElement().asString().contains("incomplete", "failed");
        assertThat(hung).singleElement().asString().contains("incomplete", "stopped");
    }
}
