package topo.state.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.text.Prose;
import topo.state.State;
import topo.state.Status;

/** Whether a state keeps to the schema that ships with the skill, and has what its phase rests on. */
public final class Integrity {
    private static final String FILE = "skills/mcp-topo/state.schema.json";
    private static final int MOST_REPORTED = 30;
    static final JsonNode DEFINITION = Json.parse(TextFiles.resource(FILE), FILE);
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(
                    SpecificationVersion.DRAFT_2020_12,
                    registry -> registry.schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .locale(Locale.ENGLISH)
                            .build()))
            .getSchema(DEFINITION);

    private Integrity() {}

    public static List<String> problems(State state) {
        List<String> problems = new ArrayList<>(violations(state));
        problems.addAll(lacks(state, state.status()));
        return problems;
    }

    public static List<String> violations(State state) {
        return SCHEMA.validate(state.tree()).stream()
                .map(error -> Prose.oneLine(error.getInstanceLocation() + " " + error.getMessage()))
                .distinct()
                .limit(MOST_REPORTED)
                .toList();
    }

    /** What a state would be missing at a status. */
    public static List<String> lacks(State state, Status status) {
        List<String> lacks = new ArrayList<>();
        String need = "the status " + status.label() + " needs ";
        if (status.isAfter(Status.INTAKE) && state.source().isBlank()) {
            lacks.add(need + "input.source");
        }
        if (status.isAfter(Status.ANALYZING) && state.items(State.CAPABILITIES).isEmpty()) {
            lacks.add(need + State.CAPABILITIES);
        }
        if (status.isAfter(Status.HYPOTHESIZING)
                && state.items(State.CATEGORIES).isEmpty()) {
            lacks.add(need + State.CATEGORIES);
        }
        return lacks;
    }
}
