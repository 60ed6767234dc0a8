package topo.source.docs.detail;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import topo.source.docs.route.Passage;

/**
 * All that the passages of one endpoint say of it.
 *
 * @param prose the paragraphs that describe it
 * @param inputs the fields of its tables and lists
 * @param query the names and values in the queries of its examples
 * @param form the same for forms; a file's value starts with {@code @}
 * @param headers the same for headers
 * @param bodies the JSON bodies of its examples
 * @param replies by status, which is empty for a success whose status is not given
 */
public record Facts(
        List<String> prose,
        List<Field> inputs,
        Map<String, String> query,
        Map<String, String> form,
        Map<String, String> headers,
        List<JsonNode> bodies,
        Map<String, Reply> replies) {

    /** One response: the words about it, its fields and its JSON examples. */
    public record Reply(List<String> words, List<Field> fields, List<JsonNode> examples) {}

    public static Facts of(List<Passage> passages) {
        Facts facts = new Facts(
                new ArrayList<>(),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                new ArrayList<>(),
                new TreeMap<>());
        for (Passage passage : passages) {
            passage.mention().target().query().forEach(facts.query::putIfAbsent);
            new PassageReader(passage, facts).read();
        }
        return facts;
    }

    Reply reply(String status) {
        return replies.computeIfAbsent(
                status, key -> new Reply(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
}
