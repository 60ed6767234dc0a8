package topo.code.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import topo.base.BadInput;
import topo.base.LenientJson;

/**
 * A file of the project that is not source: package.json, go.mod, NAMESPACE, application.properties.
 *
 * @param path from the scanned folder; it starts with {@code ../} when the file lies above that folder
 * @param data the content of a {@code .json} (comments and trailing commas allowed) or {@code .toml} file; a missing
 *     node for other files and for one that does not parse
 */
public record Manifest(String path, String text, JsonNode data) {
    static Manifest of(String path, String text) {
        try {
            if (path.endsWith(".toml")) {
                return new Manifest(path, text, new TomlMapper().readTree(text));
            }
            return new Manifest(
                    path,
                    text,
                    path.endsWith(".json") ? LenientJson.parse(text, path, repeated -> {}) : MissingNode.getInstance());
        } catch (IOException | BadInput e) {
            return new Manifest(path, text, MissingNode.getInstance());
        }
    }

    /** "" at the top of the scanned folder, {@code ..} above it. {@link Project#resolve} takes it. */
    public String folder() {
        return Project.folderOf(path);
    }
}
