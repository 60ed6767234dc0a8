package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Project;
import topo.Scripts.Result;
import topo.base.Json;
import topo.design.coverage.Coverage;
import topo.state.State;
import topo.state.StateFile;

class CoverageTest {
    private static final String THREE = "'capabilities': [{'id': 'CAP-1'}, {'id': 'CAP-10'}, {'id': 'login'}]";

    private static Result check(Path root, String state) {
        return new Project(root)
                .write(StateFile.NAME, Json.compact(json("{" + state + "}")))
                .run("coverage_check");
    }

    @Test
    void aCleanDesignPasses(@TempDir Path root) {
        Result result = check(
                root,
                THREE
                        + ", 'proposed_categories': [{'capabilities': ['CAP-1', 'login']}], 'excluded_capabilities':"
                        + " [{'id': 'CAP-10', 'reason': 'Unused'}]");
        assertThat(result.ok().out()).isEqualTo("COVERAGE OK: 2 assigned to 1 categories, 1 excluded\n");
    }

    @Test
    void everyFaultIsReportedAtOnce(@TempDir Path root) {
        Result result = check(
                root,
                THREE
                        + ", 'proposed_categories': [{'name': 'a', 'capabilities': ['CAP-1', 'CAP-1', 'CAP-10']}],"
                        + " 'excluded_capabilities': [{'id': 'CAP-10'}, {'id': 'CAP-9', 'reason': 'Gone'}]");
        assertThat(result.exit()).isOne();
        assertThat(result.out().lines().map(line -> line.replaceAll(" \\(.*?\\)|\\. .*", "")))
                .containsExactly(
                        "PHANTOM: CAP-9",
                        "CONFLICT: CAP-10",
                        "UNASSIGNED: login",
                        "DOUBLE-ASSIGNED: CAP-1",
                        "NO-REASON: CAP-10");
    }

    @Test
    void nothingToCheckIsNoPass(@TempDir Path root) {
        assertThat(new Project(root).run("coverage_check").refusal()).contains("no design here");
        assertThat(check(root, "'capabilities': []").refusal()).contains("list_capabilities");
        assertThat(check(root, THREE).exit()).isOne();
    }

    @Property(seed = "7", tries = 500)
    void agreesWithPlainSets(
            @ForAll("ids") List<String> listed,
            @ForAll("ids") List<String> first,
            @ForAll("ids") List<String> second,
            @ForAll("ids") List<String> excluded) {
        Set<String> known = new TreeSet<>(listed);
        State state = State.empty();
        known.forEach(id -> state.list(State.CAPABILITIES).addObject().put("id", id));
        Stream.of(first, second)
                .forEach(ids -> state.list(State.CATEGORIES).addObject().set("capabilities", Json.array(ids)));
        excluded.forEach(
                id -> state.list(State.EXCLUSIONS).addObject().put("id", id).put("reason", "Why not"));
        List<String> placed = Stream.concat(first.stream(), second.stream()).toList();
        Map<String, Stream<String>> expected = Map.of(
                "phantom", Stream.concat(placed.stream(), excluded.stream()).filter(id -> !known.contains(id)),
                "conflict", placed.stream().filter(excluded::contains),
                "unassigned", known.stream().filter(id -> !placed.contains(id) && !excluded.contains(id)),
                "double_assigned", placed.stream().filter(id -> Collections.frequency(placed, id) > 1));
        JsonNode result = new Coverage(state).toJson();
        expected.forEach((key, ids) -> assertThat(Json.texts(result.path(key)))
                .as(key)
                .containsExactlyInAnyOrderElementsOf(ids.collect(Collectors.toSet())));
        assertThat(result.path("ok").asBoolean())
                .isEqualTo(expected.keySet().stream()
                        .allMatch(key -> result.path(key).isEmpty()));
    }

    @Provide
    Arbitrary<List<String>> ids() {
        return Arbitraries.of("CAP-1", "CAP-2", "CAP-10", "other").list().ofMaxSize(3);
    }
}
