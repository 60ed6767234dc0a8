package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import topo.api.Direction;
import topo.api.Discriminator;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Markdown;
import topo.tools.schema.Alternatives;
import topo.tools.schema.ValueRules;

/**
 * One table of what a request takes, with a dotted row for each nested field. Nothing is lost: a named type that
 * would make the table long is left to the shared types, and so is a long nameless one that is met again.
 */
final class FieldRows {
    private static final int COMFORTABLE = 60;
    private static final int DEEPEST_LIST = 6;
    private static final List<String> RULES = List.of(("minimum exclusiveMinimum maximum exclusiveMaximum multipleOf "
                    + "minLength maxLength pattern minItems maxItems uniqueItems minProperties maxProperties default")
            .split(" "));

    private final Schemas schemas;
    private final ProseCache cells;
    private final SharedTypes shared;
    private final boolean inlinesNamed;
    private final List<Row> rows = new ArrayList<>();
    private final IdentityHashMap<JsonNode, String> expanded = new IdentityHashMap<>();

    /** A row's cells, as Markdown. */
    record Row(String field, String sentAs, String type, String required, String meaning) {}

    FieldRows(Schemas schemas, ProseCache cells, SharedTypes shared, boolean inlinesNamed) {
        this.schemas = schemas;
        this.cells = cells;
        this.shared = shared;
        this.inlinesNamed = inlinesNamed;
    }

    List<Row> rows() {
        return rows;
    }

    /** Adds a value's row, and those of its fields. */
    void add(String path, String sentAs, String required, String description, List<JsonNode> choices) {
        int own = rows.size();
        rows.add(new Row("", "", "", "", ""));
        Set<String> types = new LinkedHashSet<>();
        Set<String> notes = new LinkedHashSet<>();
        for (JsonNode choice : choices) {
            Shape shape = schemas.shape(choice);
            types.add(TypeNotation.outline(shape, schemas));
            describe(shape, path, notes, 0);
        }
        String meaning = ProseCache.joined(cells.prose(description), ProseCache.joined(notes.toArray(String[]::new)));
        rows.set(
                own,
                new Row(Markdown.cellCode(path), sentAs, Markdown.text(String.join(" or ", types)), required, meaning));
    }

    void addFields(Alternatives object, String prefix) {
        object.fields()
                .forEach((name, choices) -> add(
                        prefix + name,
                        "",
                        object.required().contains(name) ? "yes" : "no",
                        schemas.shape(choices.get(0)).description(),
                        choices));
    }

    /** Which fields go together, for an object that has variants; else nothing. */
    String variants(Shape shape) {
        Set<String> forms = new LinkedHashSet<>();
        for (JsonNode choice : shape.variants()) {
            Shape variant = schemas.shape(choice);
            Set<String> optional = new LinkedHashSet<>(
                    schemas.fields(variant, Direction.REQUEST).keySet());
            optional.removeAll(variant.required());
            String title = variant.keyword("title").asText(variant.name());
            List<String> needed = schemas.needed(variant, shape);
            String needs = needed.isEmpty() ? "" : "needs " + ProseCache.codes(needed);
            String takes =
                    optional.isEmpty() ? "" : (needs.isEmpty() ? "takes " : "and takes ") + ProseCache.codes(optional);
            if (!needs.isEmpty() || !takes.isEmpty()) {
                forms.add(ProseCache.joined(Markdown.text(title), needs, takes));
            }
        }
        String told = Discriminator.of(shape, schemas).map(this::choice).orElse("");
        return forms.size() < 2 ? "" : ProseCache.joined("One of these forms: " + String.join("; ", forms) + ".", told);
    }

    private String choice(Discriminator discriminator) {
        List<String> values = new ArrayList<>();
        discriminator.variants().forEach((value, schema) -> {
            Shape variant = schemas.shape(schema);
            String title = variant.keyword("title").asText(variant.name());
            values.add(Markdown.cellCode(value) + (title.isEmpty() ? "" : " for " + Markdown.text(title)));
        });
        return Markdown.cellCode(discriminator.field()) + " says which: " + String.join(", ", values) + ".";
    }

    private void describe(Shape shape, String path, Set<String> notes, int lists) {
        notes.add(rules(shape, lists > 0 ? "Each item: " : ""));
        if (shape.properties().isEmpty() && shape.variants().isEmpty()) {
            describeContent(shape, path, notes, lists);
            return;
        }
        Alternatives flat = shared.alternatives(shape);
        List<JsonNode> parts = schemas.parts(shape);
        // Merged types can combine in more ways than any plan holds, where their parts are only so many.
        if (parts.size() > 1 && !fits(flat)) {
            notes.add("All of the following hold.");
            parts.forEach(part -> describe(schemas.shape(part), path, notes, lists));
            return;
        }
        if (!flat.fields().isEmpty()) {
            notes.add(expand(shape, flat, path));
        }
        for (Shape other : flat.others()) {
            notes.add(rules(other, ""));
            describeContent(other, path, notes, lists);
        }
    }

    /** The items of a list, or the values of a map. */
    private void describeContent(Shape shape, String path, Set<String> notes, int lists) {
        JsonNode content = shape.isArray() ? shape.items() : shape.keyword("additionalProperties");
        if (content.isObject() && lists < DEEPEST_LIST) {
            describe(schemas.shape(content), path + (shape.isArray() ? "[]" : ".*"), notes, lists + 1);
        }
    }

    private boolean fits(Alternatives flat) {
        return inlinesNamed && rows.size() + flat.fields().size() <= COMFORTABLE;
    }

    private String expand(Shape shape, Alternatives flat, String path) {
        String earlier = expanded.get(shape.origin());
        if (earlier != null) {
            return "Its fields are those of " + Markdown.cellCode(earlier) + ".";
        }
        if (shape.name().isEmpty() ? inlinesNamed && shared.wasLong(shape) : !fits(flat)) {
            return "Its fields are under " + Markdown.cellCode(shared.request(shape)) + " in Shared Types.";
        }
        expanded.put(shape.origin(), path);
        int before = rows.size();
        addFields(flat, path + ".");
        if (rows.size() - before > COMFORTABLE && shape.name().isEmpty()) {
            shared.noteLong(shape);
        }
        return ProseCache.joined(variants(shape), shape.isOpen() ? "Other keys are allowed." : "");
    }

    private String rules(Shape shape, String opening) {
        if (shape.keywords().isEmpty()) {
            return "";
        }
        List<String> rules = new ArrayList<>();
        if (!shape.keyword("enum").isEmpty()) {
            rules.add(shared.values(shape));
        }
        for (String key : RULES) {
            JsonNode rule = shape.keyword(key);
            if (!rule.isMissingNode() && !rule.isNull()) {
                rules.add(key + " "
                        + Markdown.cellCode(rule.isContainerNode() ? Json.compact(rule) : ValueRules.shown(rule)));
            }
        }
        if (shape.keyword("deprecated").asBoolean(false)) {
            rules.add("deprecated");
        }
        return rules.isEmpty() ? "" : "(" + opening + String.join("; ", rules) + ")";
    }
}
