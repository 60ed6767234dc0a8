package topo.pages.detail;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import topo.pages.detail.Field.Need;
import topo.pages.route.Mention.Rank;
import topo.pages.route.Passage;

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
 * @param lenders the keys of the endpoints whose parameters this one is said to take
 * @param spoken the parameters that sentences name
 * @param hints the sentences that speak of parameters
 */
public record Facts(
        List<String> prose,
        List<Field> inputs,
        Map<String, String> query,
        Map<String, String> form,
        Map<String, String> headers,
        List<JsonNode> bodies,
        Map<String, Reply> replies,
        List<String> lenders,
        List<Field> spoken,
        List<String> hints) {

    /** One response: the words about it, its fields, its JSON examples and the objects that it names. */
    public record Reply(List<String> words, List<Field> fields, List<JsonNode> examples, List<Models.Use> models) {}

    public static Facts of(List<Passage> passages, Models models) {
        Facts facts = new Facts(
                new ArrayList<>(),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                new ArrayList<>(),
                new TreeMap<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        for (Passage passage : passages) {
            passage.mention().target().query().forEach(facts.query::putIfAbsent);
            new PassageReader(passage, facts, models).read();
        }
        for (Field field : facts.spoken) {
            if (facts.inputs.stream()
                    .noneMatch(listed -> listed.name().matches("(.*\\.)?" + Pattern.quote(field.name())))) {
                facts.inputs.add(field);
            }
        }
        // An endpoint that is described twice is called in two ways, and neither way's inputs bind the other.
        if (passages.stream()
                        .filter(passage -> passage.mention().rank() == Rank.DECLARED)
                        .map(Passage::title)
                        .distinct()
                        .count()
                > 1) {
            facts.inputs.replaceAll(field -> field.need() == Need.IMPLIED ? field.with(Need.UNSTATED) : field);
        }
        return facts;
    }

    /** Takes on the parameters of another endpoint. Those that it requires are optional in an update. */
    public void borrow(Facts lender, boolean isUpdate) {
        List.copyOf(lender.inputs).stream()
                .filter(field -> field.place() != FieldLocation.PATH)
                .forEach(field -> inputs.add(isUpdate ? field.with(Need.UNSTATED) : field));
    }

    /** Whether the examples so far have these fields in a response and not in a request. */
    boolean isShownOnlyInReply(List<Field> fields) {
        List<JsonNode> shown = replies.values().stream()
                .flatMap(reply -> reply.examples().stream())
                .toList();
        return fields.size() > 2
                && fields.stream()
                        .allMatch(field -> shown.stream().anyMatch(example -> example.findValue(field.name()) != null))
                && fields.stream()
                        .anyMatch(field -> !query.containsKey(field.name())
                                && !form.containsKey(field.name())
                                && bodies.stream().noneMatch(body -> body.findValue(field.name()) != null))
                && !inputs.isEmpty();
    }

    Reply reply(String status) {
        return replies.computeIfAbsent(
                status, key -> new Reply(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
}
