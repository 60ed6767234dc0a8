package topo.base.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringReader;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.MergeConflict;
import topo.base.RepeatedKeys;

/** Reads and writes YAML. */
public final class Yaml {
    private static final int SMALLEST_BUFFER = 1024;

    private Yaml() {}

    /** Parses one document. The name says where the text came from, for the error. */
    public static JsonNode parse(String text, Object name) {
        return parse(text, name, new Copier(name, "Write the shared parts out in place of nested aliases."), key -> {});
    }

    /** Parses one of several documents whose aliases share an allowance, and tells of each repeated key. */
    public static JsonNode parse(String text, Object name, Copier copier, RepeatedKeys repeated) {
        // The scanner copies what it holds at each refill, so a small buffer makes one long value quadratic.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(SMALLEST_BUFFER, text.length() / 16))
                .build();
        try {
            return new TreeBuilder(
                            new Parse(settings)
                                    .parseReader(new StringReader(printable(text)))
                                    .iterator(),
                            name,
                            copier,
                            repeated)
                    .document();
        } catch (MarkedYamlEngineException e) {
            MergeConflict.refuse(text, name);
            boolean pasted = text.contains(":\u00A0") || text.contains("\n\u00A0");
            String hint = pasted ? "; it holds no-break spaces where YAML needs plain ones" : "";
            throw TreeBuilder.invalid(name, e.getProblemMark(), e.getProblem() + hint);
        } catch (YamlEngineException e) {
            throw new BadInput(name, "it is not valid YAML: " + e.getMessage() + ".", "Mend the YAML.");
        }
    }

    /** Block style, with every text quoted that a YAML 1.1 or 1.2 reader would take for something else. */
    public static String print(JsonNode node) {
        return TreePrinter.print(node);
    }

    /** YAML forbids control characters, but descriptions pasted from elsewhere hold them; each becomes a space. */
    private static String printable(String text) {
        if (StreamReader.isPrintable(text)) {
            return text;
        }
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(c -> clean.appendCodePoint(StreamReader.isPrintable(c) ? c : ' '));
        return clean.toString();
    }
}
