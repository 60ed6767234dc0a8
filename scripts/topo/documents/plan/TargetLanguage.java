package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.template.View;

/** A language that a server can be built in: one row of templates/plan/languages.json. */
public record TargetLanguage(JsonNode row) {
    private static final String FILE = "templates/plan/languages.json";
    private static final List<TargetLanguage> ALL = Json.parse(TextFiles.resource(FILE), FILE)
            .valueStream()
            .map(TargetLanguage::new)
            .toList();

    /** The first of these that is not empty; else the first of the table. */
    public static TargetLanguage firstOf(String... wishes) {
        for (String wish : wishes) {
            if (!wish.isBlank()) {
                return named(wish);
            }
        }
        return ALL.get(0);
    }

    /** By the first word that names one, so that {@code Python 3.12 with FastMCP} serves. */
    public static TargetLanguage named(String text) {
        for (String word : text.toLowerCase(Locale.ROOT).split("[^a-z#]+", -1)) {
            for (TargetLanguage language : ALL) {
                if (language.name().equalsIgnoreCase(word)
                        || Json.texts(language.row.path("aliases")).contains(word)) {
                    return language;
                }
            }
        }
        throw new BadInput(
                "language " + text,
                "the plan has no MCP SDK for it.",
                "Give --language one of: "
                        + String.join(
                                ", ", ALL.stream().map(TargetLanguage::name).toList()) + ".");
    }

    public String name() {
        return row.path("name").asText();
    }

    View view() {
        View view = new View();
        row.properties()
                .forEach(field -> view.with(field.getKey(), field.getValue().asText("")));
        return view;
    }
}
