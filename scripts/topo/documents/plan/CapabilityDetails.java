package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Api;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Risk;
import topo.api.Schemas;
import topo.api.Shape;
import topo.api.survey.CapabilityNotes;
import topo.api.survey.Paging;
import topo.api.survey.Search;
import topo.base.Json;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.request.Binding.Argument;
import topo.tools.schema.ValueRules;

/** Capabilities for a designer: the plan's facts in a few lines. What an earlier card has said is not repeated. */
public final class CapabilityDetails {
    private static final int MOST_VALUES = 12;
    private static final int MOST_FIELDS = 60;
    private static final int MOST_INNER_FIELDS = 12;
    /** What a sentence has that says how to call, and not only what for. */
    private static final Pattern RULE = Pattern.compile(
            "(?i)[\"=\\d]|\\s'|\\b(must|only|requir|default|cannot|not |one of|either|format|encod|separat)");
    /** They tell nothing that a name and a type do not. */
    private static final List<String> FILLER = Search.terms("name id number value optional option specific given");

    private final Api api;
    private final Schemas schemas;
    private final ReplyOutline replies;
    private final boolean full;
    private final Set<String> said = new HashSet<>();
    private String lastAuth = "";

    /** A full card has whole descriptions, and more of the fields within fields. */
    public CapabilityDetails(Api api, boolean full) {
        this.api = api;
        this.schemas = api.schemas();
        this.replies = new ReplyOutline(schemas, full);
        this.full = full;
    }

    public String of(Call call) {
        Operation operation = call.operation();
        List<String> lines = new ArrayList<>();
        lines.add(call.capability().id() + " " + call.effect().label() + " " + operation.ref() + " " + call.summary());
        lines.add(gist(
                Prose.sentences(operation.description()).stream()
                        .filter(sentence -> !Prose.unstopped(sentence).equalsIgnoreCase(call.summary()))
                        .filter(said::add)
                        .toList(),
                full ? 2_500 : 450));
        lines.add(labelled("Notes: ", "; ", notes(call)));
        lines.addAll(arguments(call));
        if (operation.isHttp()
                && operation.result().map(CapabilityDetails::isUndescribed).orElse(true)) {
            lines.add("The source does not describe the reply.");
        }
        operation.result().ifPresent(reply -> {
            lines.addAll(reply.mediaType().isEmpty() ? List.of() : replies.lines(reply, call.risk() == Risk.READ));
            lines.add(labelled("Response headers: ", ", ", reply.headers()));
        });
        lines.add(labelled(
                "Fails with: ",
                ", ",
                operation.failures().stream().map(Reply::status).toList()));
        return String.join(
                "\n",
                lines.stream()
                        .map(Prose::oneLine)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }

    /** Other statuses, such as 204, seldom come with a body. */
    private static boolean isUndescribed(Reply reply) {
        return reply.mediaType().isEmpty() && reply.status().matches("200|201");
    }

    /** A value's type, without the width of a number. */
    static String type(JsonNode schema, Schemas schemas) {
        return TypeNotation.outline(schemas.shape(schema), schemas)
                .replaceAll("\\((u?int\\d*|float|double)\\)", "")
                .replaceAll("string\\((date-time|date|email|uri|uuid)\\)", "$1");
    }

    /** Without what the effect type implies. The auth is told where it differs from the card before. */
    private List<String> notes(Call call) {
        List<String> notes = new ArrayList<>();
        Operation operation = call.operation();
        String auth = CapabilityNotes.auth(operation);
        for (String note : CapabilityNotes.of(operation, call.effect(), schemas).split("; ", -1)) {
            if (note.equals(auth)) {
                notes.add(
                        auth.equals(lastAuth)
                                ? ""
                                : auth + prefixAdvice(operation) + (full ? "" : " (below too, unless stated)"));
            } else if (note.startsWith("paged by")) {
                Paging.of(operation, schemas).ifPresent(paging -> notes.add(note + " (" + inputs(paging) + ")"));
            } else if (!note.matches("not idempotent|side effect: (changes|destroys) data")
                    && !(note.equals("idempotent") && call.risk() == Risk.READ)) {
                notes.add(note);
            }
        }
        lastAuth = auth;
        notes.add(operation.place().isEmpty() ? "" : "at " + operation.place());
        notes.removeIf(String::isEmpty);
        return notes;
    }

    /** Only its description tells what word goes before a key in the Authorization header. */
    private String prefixAdvice(Operation operation) {
        return api.auth().stream()
                .filter(scheme -> scheme.name().equalsIgnoreCase("Authorization")
                        && scheme.prefix().isEmpty())
                .filter(scheme -> !scheme.description().isBlank()
                        && operation.security().stream()
                                .flatMap(List::stream)
                                .anyMatch(grant -> grant.scheme().equals(scheme.id())))
                .findFirst()
                .map(scheme -> " [" + scheme.id() + ": " + gist(Prose.sentences(scheme.description()), 160) + "]")
                .orElse("");
    }

    private static String inputs(Paging paging) {
        String next = paging.link() ? "the Link header" : paging.nextField();
        return String.join(
                ", ",
                Stream.of(paging.position(), paging.size(), next.isEmpty() ? "" : "next from " + next)
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    private List<String> arguments(Call call) {
        List<String> lines = new ArrayList<>();
        List<String> known = new ArrayList<>();
        // The path and the notes name these already.
        List<String> paging = Paging.of(call.operation(), schemas)
                .map(one -> List.of(one.position(), one.size()))
                .orElse(List.of());
        for (Argument argument : call.arguments()) {
            String place = argument.input().in() + (argument.isRequired() ? ", required" : "");
            JsonNode schema = isUntyped(call.operation(), argument)
                    ? Json.object()
                    : argument.input().schema();
            String line =
                    line(call, argument.key(), place, schema, argument.input().description());
            List<String> block = Stream.concat(Stream.of(line), innerLines(call, argument.key(), schema))
                    .toList();
            if (said.add(String.join("\n", block))) {
                lines.addAll(block);
            } else if (!call.operation().path().contains("{" + argument.key() + "}")
                    && !paging.contains(argument.key())) {
                known.add(argument.key());
            }
        }
        lines.add(labelled("- as above: ", ", ", known));
        return lines;
    }

    /** It is sent as text, which is not to say that the source calls it a string. */
    private static boolean isUntyped(Operation operation, Argument argument) {
        return operation.parameters().stream()
                .filter(one -> one.in().equals(argument.input().in())
                        && one.name().equals(argument.input().name()))
                .anyMatch(one -> !one.schema().isObject());
    }

    /** In short, only the fields of which there is more to say than their names. */
    private Stream<String> innerLines(Call call, String name, JsonNode schema) {
        Shape shape = schemas.element(schema);
        return schemas.allFields(shape, Direction.REQUEST).entrySet().stream()
                .filter(field -> full || shape.required().contains(field.getKey()) || isRuled(field.getValue()))
                .limit(full ? MOST_FIELDS : MOST_INNER_FIELDS)
                .map(field -> line(
                        call,
                        name + "." + field.getKey(),
                        shape.required().contains(field.getKey()) ? "required" : "optional",
                        field.getValue(),
                        schemas.shape(field.getValue()).description()));
    }

    private boolean isRuled(JsonNode schema) {
        return !ValueRules.values(schemas.element(schema)).isEmpty()
                || RULE.matcher(schemas.shape(schema).description()).find();
    }

    private String line(Call call, String name, String place, JsonNode schema, String description) {
        List<String> values = ValueRules.values(schemas.element(schema)).stream()
                .map(ValueRules::shown)
                .toList();
        Map<String, JsonNode> inner = schemas.allFields(schemas.element(schema), Direction.REQUEST);
        JsonNode fallback = schemas.shape(schema).keyword("default");
        String type = type(schema, schemas);
        Set<String> obvious = new HashSet<>(FILLER);
        obvious.addAll(Search.terms(name + " " + type + " " + call.operation().path() + " " + call.summary()));
        boolean tells = full || !obvious.containsAll(Search.terms(Prose.plain(description)));
        return "- " + name + " (" + place + ", " + (type.equals("any") ? "type not stated" : type)
                + (values.isEmpty() ? "" : ": " + Prose.some(values, full ? MOST_FIELDS : MOST_VALUES))
                + (inner.isEmpty()
                        ? ""
                        : " of " + Prose.some(inner.keySet(), name.equals("body") ? MOST_FIELDS : MOST_INNER_FIELDS))
                + (fallback.isValueNode() && !fallback.isNull()
                        ? ", default " + Prose.cut(ValueRules.shown(fallback), 40)
                        : "")
                + ") " + (tells ? gist(Prose.sentences(description), full ? 1_000 : 450) : "");
    }

    /** Whole sentences within a length: the first, then those that state a rule. An ellipsis marks a gap. */
    private static String gist(List<String> sentences, int length) {
        Set<String> kept = new HashSet<>();
        int room = length;
        for (String sentence : sentences.stream()
                .sorted(Comparator.comparing(one ->
                        !one.equals(sentences.get(0)) && !RULE.matcher(one).find()))
                .toList()) {
            if (kept.isEmpty() || sentence.length() <= room) {
                kept.add(sentence);
                room -= sentence.length();
            }
        }
        return String.join(
                        " ",
                        sentences.stream()
                                .map(one -> kept.contains(one) ? Prose.cut(one, length) : "…")
                                .toList())
                .replaceAll("…( …)+", "…");
    }

    private static String labelled(String label, String joint, List<String> items) {
        return items.isEmpty() ? "" : label + String.join(joint, items);
    }
}
