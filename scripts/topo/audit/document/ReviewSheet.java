package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.audit.Audit;
import topo.audit.Candidate;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.syntax.Node;

/** What the audit says of some candidates, beside their code and the places of what that code uses. */
public final class ReviewSheet {
    private static final int MOST_LINES = 50;
    private static final int LINE_LENGTH = 160;
    private static final int MOST_USES = 8;
    private static final String DEFINITION = "(?:\\w*class|function|method|interface|record|struct|enum|type_alias)"
            + "_(?:definition|declaration|item)|type_spec";

    private final ArrayNode entries = Json.array();
    private final Map<String, List<Node>> definitions;

    public ReviewSheet(Audit audit, List<String> names) {
        definitions = audit.scan().project().files().stream()
                .flatMap(file -> file.root().descendants().stream())
                .filter(node -> node.field("name").exists() && node.type().matches(DEFINITION))
                .collect(Collectors.groupingBy(node -> node.field("name").text()));
        for (String name : names) {
            Candidate one = audit.candidate(name.strip());
            Node code = code(one.feature());
            ObjectNode entry = ToolEntry.whole(one, audit).put("source", withoutDocstring(code));
            entries.add(entry.set("uses", Json.array(uses(code))));
        }
    }

    public JsonNode json() {
        return Json.object().set("candidates", entries);
    }

    public String text() {
        return entries.valueStream().map(ReviewSheet::text).collect(Collectors.joining("\n\n"));
    }

    /** A handler that is inherited from a framework is shaped by the class that declares the route. */
    private Node code(Feature feature) {
        Node own = feature.handler().code();
        Stream<Node> all = definitions.values().stream().flatMap(List::stream);
        return own.exists()
                ? own
                : all.filter(node -> node.place().equals(feature.place()))
                        .findAny()
                        .orElse(own);
    }

    /** The entry has the docs already, and long ones would crowd out the code. */
    private static String withoutDocstring(Node code) {
        Node first = code.field("body").child(0);
        boolean docstring = first.is("expression_statement") && first.child(0).is("string");
        return docstring ? code.text().replace(first.text(), "") : code.text();
    }

    /** Inputs and results are mostly declared in a class, so one that is named a step further on is listed too. */
    private List<String> uses(Node code) {
        List<Node> near = named(code).toList();
        Stream<Node> further =
                near.stream().flatMap(this::named).filter(node -> !node.type().matches("(?:function|method).*"));
        return Stream.concat(near.stream(), further)
                .distinct()
                .limit(MOST_USES)
                .map(node -> node.field("name").text() + " " + node.place() + "-" + node.lastLine())
                .toList();
    }

    /** It goes by names, so one that is defined twice is passed over, and so is a method of one plain word. */
    private Stream<Node> named(Node code) {
        return code.descendants().stream()
                .filter(node -> node.type().endsWith("identifier"))
                .filter(node ->
                        node.text().matches(".*[_A-Z].*") || node.fieldName().equals("function"))
                .map(node -> definitions.getOrDefault(node.text(), List.of()))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .filter(found -> !code.contains(found) && !found.contains(code) && !found.equals(code));
    }

    private static String text(JsonNode entry) {
        List<String> lines = new ArrayList<>();
        lines.add("%s: %s, score %s, %s"
                .formatted(
                        entry.path("name").asText(),
                        entry.path("id").asText(),
                        entry.path("suitability_score"),
                        entry.path("code").asText()));
        add(lines, "says", entry.path("description").asText().lines().toList());
        add(
                lines,
                "takes",
                entry.path("parameters")
                        .propertyStream()
                        .map(input -> input.getKey()
                                + (input.getValue().path("required").asBoolean() ? " " : "? ")
                                + input.getValue().path("type").asText())
                        .toList());
        add(lines, "gives", List.of(entry.at("/returns/type").asText()));
        add(lines, "effect", List.of(entry.path("effect").asText()));
        add(lines, "side effects", Json.texts(entry.path("side_effects")));
        add(lines, "unsure", Json.texts(entry.path("needs_review")));
        add(lines, "uses", Json.texts(entry.path("uses")));
        List<String> source = entry.path("source")
                .asText()
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        source.stream()
                .limit(MOST_LINES)
                .forEach(
                        line -> lines.add(" | " + (line.length() > LINE_LENGTH ? Prose.cut(line, LINE_LENGTH) : line)));
        if (source.size() > MOST_LINES) {
            lines.add(" and " + Prose.count(source.size() - MOST_LINES, "more line"));
        }
        return String.join("\n", lines);
    }

    private static void add(List<String> lines, String label, List<String> values) {
        if (!values.isEmpty()) {
            lines.add(" " + label + ": " + Prose.oneLine(String.join(", ", values)));
        }
    }
}
