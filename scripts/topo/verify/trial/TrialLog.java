package topo.verify.trial;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.state.Approval;
import topo.state.State;
import topo.state.StateLock;

/** A line of JSON for each command of a trial. It holds counts, and no argument, result or address. */
public record TrialLog(Path root, boolean baseline) {
    /**
     * One command.
     *
     * @param live whether it was a call that the API could be reached for, and not one on examples
     * @param design tells one version of the design from another
     */
    record Entry(String task, List<String> tools, boolean live, String design, Cost cost) {
        private static Optional<Entry> parse(String line) {
            try {
                JsonNode json = Json.parse(line, "the log");
                return Optional.of(new Entry(
                                json.path("task").asText(""),
                                Json.texts(json.path("tools")),
                                json.path("live").asBoolean(),
                                json.path("design").asText(""),
                                Cost.of(json)))
                        .filter(entry -> json.has("tokens"));
            } catch (BadInput damaged) {
                return Optional.empty();
            }
        }

        private ObjectNode toJson() {
            ObjectNode json = Json.object().put("task", task).put("live", live).put("design", design);
            return json.<ObjectNode>set("tools", Json.array(tools)).setAll(cost.toJson());
        }
    }

    /** Makes the next command the first of a trial. */
    public void clear() {
        try {
            Files.deleteIfExists(file());
        } catch (IOException e) {
            throw TextFiles.unwritable(file(), e);
        }
    }

    /** What an entry notes of the design. The baseline does not change with it. */
    String version(State state) {
        return baseline ? "" : Approval.digest(state);
    }

    /** One for each line, and empty for a line that is damaged. */
    List<Optional<Entry>> read() {
        return Files.exists(file())
                ? TextFiles.read(file())
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(Entry::parse)
                        .toList()
                : List.of();
    }

    /** A line starts with its line break, so that one cut short by a kill does not spoil the next. */
    void add(Entry entry) {
        StateLock.holding(root, () -> {
            try {
                Files.createDirectories(Objects.requireNonNull(file().getParent()));
                String start = file().toFile().length() == 0 ? "" : "\n";
                return Files.writeString(file(), start + Json.compact(entry.toJson()), CREATE, APPEND);
            } catch (IOException e) {
                throw TextFiles.unwritable(file(), e);
            }
        });
    }

    private Path file() {
        return root.resolve(baseline ? ".mcp-topo/trial.baseline.jsonl" : ".mcp-topo/trial.jsonl");
    }
}
