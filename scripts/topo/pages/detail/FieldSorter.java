package topo.pages.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.pages.detail.Field.Need;
import topo.pages.detail.Label.Side;
import topo.pages.page.Block;
import topo.pages.route.Passage;

/** Files the fields of one table or list as the request's or a response's, with the objects that they name. */
final class FieldSorter {
    private static final Pattern ALTERNATIVES = Pattern.compile("(?i)\\b(either|(least|exactly|only) one of)\\b");
    private static final Pattern CONDITIONAL = Pattern.compile("(?is).*\\b(default|if|when|unless)\\b.*");

    private final Facts facts;
    private final Models models;
    /** A wrong "required" refuses good calls, so it is not inferred for updates or where one of several will do. */
    private final boolean mayImply;

    FieldSorter(Passage passage, Facts facts, Models models) {
        this.facts = facts;
        this.models = models;
        this.mayImply = !passage.mention().method().matches("PUT|PATCH")
                && passage.blocks().stream()
                        .noneMatch(block -> block instanceof Block.Text text
                                && ALTERNATIVES.matcher(text.text()).find());
    }

    void file(List<Field> fields, Label label) {
        if (label.side() == Side.NEITHER) {
            return;
        }
        if (label.side() != Side.RESPONSE) {
            inputs(withoutWholeBody(fields, label), label);
        } else if (label.place() != FieldLocation.HEADER && !fields.isEmpty()) {
            fields.forEach(field -> facts.reply(label.status()).fields().addAll(withMembers(field)));
        }
    }

    /** Takes words that may name the object of a body or a response, as "The created Session." does. */
    void refer(String words, Label label) {
        if (label.side() == Side.RESPONSE && label.place() != FieldLocation.HEADER) {
            models.inSentence(words)
                    .ifPresent(use -> facts.reply(label.status()).models().add(use));
        } else if (label.side() == Side.REQUEST && label.place() == FieldLocation.BODY && !label.example()) {
            models.inSentence(words).ifPresent(this::body);
        }
    }

    private void inputs(List<Field> fields, Label label) {
        boolean marksOptional = mayImply
                && fields.stream().anyMatch(field -> field.need() == Need.OPTIONAL)
                && fields.stream().noneMatch(Field::required);
        for (Field field : fields) {
            boolean implied = marksOptional
                    && field.fallback().isEmpty()
                    && !CONDITIONAL.matcher(field.description()).matches();
            Need unmarked = label.need() == Need.UNSTATED && implied ? Need.IMPLIED : label.need();
            Field needed = field.need() == Need.UNSTATED ? field.with(unmarked) : field;
            Field placed = field.place() == FieldLocation.UNSTATED ? needed.in(label.place()) : needed;
            facts.inputs().addAll(placed.place() == FieldLocation.BODY ? withMembers(placed) : List.of(placed));
        }
    }

    /** Pages made from a spec give the whole body as one parameter, with its fields below it or in a named object. */
    private List<Field> withoutWholeBody(List<Field> fields, Label label) {
        List<Field> inBody = fields.stream()
                .filter(field ->
                        field.place() == FieldLocation.BODY && !field.name().contains("."))
                .toList();
        if (inBody.size() != 1 || label.place() == FieldLocation.BODY) {
            return fields;
        }
        Field whole = inBody.get(0);
        Optional<Models.Use> model = models.ofType(whole.type());
        if (model.isEmpty() && !(whole.name().equals("body") && !whole.type().equals("string"))) {
            return fields;
        }
        model.ifPresent(this::body);
        String prefix = whole.name() + ".";
        return fields.stream()
                .filter(field -> !field.equals(whole))
                .map(field -> field.name().startsWith(prefix)
                        ? field.named(field.name().substring(prefix.length()))
                        : field)
                .toList();
    }

    private void body(Models.Use model) {
        if (model.list()) {
            facts.bodies().add(Json.array().add(Json.object()));
        }
        model.fields().forEach(field -> facts.inputs().addAll(withMembers(field.in(FieldLocation.BODY))));
    }

    private List<Field> withMembers(Field field) {
        Optional<Models.Use> model = models.ofType(field.type());
        if (model.isEmpty()) {
            return List.of(field);
        }
        List<Field> all = new ArrayList<>(List.of(field.typed(model.get().list() ? "array of object" : "object")));
        model.get()
                .fields()
                .forEach(member ->
                        all.add(member.named(field.name() + "." + member.name()).in(field.place())));
        return all;
    }
}
