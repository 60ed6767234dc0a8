package topo.design.scope;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Parameter;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;

/** What differs between two versions of an operation, for a caller. Wording and examples do not count. */
@SuppressWarnings("ReferenceEquality") // A schema is known by its node.
final class OperationChanges {
    private static final List<String> RULES = List.of(("enum format pattern default minimum maximum exclusiveMinimum "
                    + "exclusiveMaximum minLength maxLength minItems maxItems readOnly writeOnly")
            .split(" "));

    private final Schemas before;
    private final Schemas after;
    private final IdentityHashMap<JsonNode, JsonNode> knownSame = new IdentityHashMap<>();

    private record Pair(JsonNode older, JsonNode newer) {}

    OperationChanges(Schemas before, Schemas after) {
        this.before = before;
        this.after = after;
    }

    List<String> between(Operation older, Operation newer) {
        List<String> changes = new ArrayList<>();
        if (!older.ref().equals(newer.ref())) {
            changes.add("was " + older.ref());
        }
        Map<String, Parameter> gone = new LinkedHashMap<>();
        older.parameters().forEach(parameter -> gone.put(parameter.in() + " " + parameter.name(), parameter));
        for (Parameter parameter : newer.parameters()) {
            String key = parameter.in() + " " + parameter.name();
            Parameter old = gone.remove(key);
            if (old == null || !same(old, parameter)) {
                changes.add(key + (old == null ? " added" : " changed"));
            }
        }
        gone.keySet().forEach(key -> changes.add(key + " removed"));
        changes.add(same(older.body(), newer.body()) ? "" : "body changed");
        changes.add(sameReplies(older, newer) ? "" : "responses changed");
        changes.add(older.security().equals(newer.security()) ? "" : "auth changed");
        if (older.deprecated() != newer.deprecated()) {
            changes.add(newer.deprecated() ? "now deprecated" : "no longer deprecated");
        }
        changes.removeIf(String::isEmpty);
        return changes;
    }

    private boolean same(Parameter older, Parameter newer) {
        return older.required() == newer.required()
                && older.style().equals(newer.style())
                && older.explode() == newer.explode()
                && same(older.schema(), newer.schema());
    }

    private boolean same(@Nullable Body older, @Nullable Body newer) {
        if (older == null || newer == null) {
            return older == newer;
        }
        return older.required() == newer.required()
                && older.mediaType().equals(newer.mediaType())
                && same(older.schema(), newer.schema());
    }

    private boolean sameReplies(Operation older, Operation newer) {
        return older.replies().size() == newer.replies().size()
                && older.replies().stream()
                        .allMatch(old -> newer.replies().stream().anyMatch(now -> same(old, now)));
    }

    private boolean same(Reply older, Reply newer) {
        return older.status().equals(newer.status())
                && older.mediaType().equals(newer.mediaType())
                && same(older.schema(), newer.schema());
    }

    /** A pair under comparison is taken to be the same, which ends cycles; that is kept only if all turn out so. */
    private boolean same(JsonNode older, JsonNode newer) {
        IdentityHashMap<JsonNode, List<JsonNode>> assumed = new IdentityHashMap<>();
        Deque<Pair> open = new ArrayDeque<>(List.of(new Pair(older, newer)));
        while (!open.isEmpty()) {
            Pair pair = open.pop();
            List<JsonNode> partners = assumed.computeIfAbsent(pair.older(), key -> new ArrayList<>());
            if (knownSame.get(pair.older()) != pair.newer()
                    && partners.stream().noneMatch(node -> node == pair.newer())) {
                partners.add(pair.newer());
                if (!sameLevel(before.shape(pair.older()), after.shape(pair.newer()), open)) {
                    return false;
                }
            }
        }
        assumed.forEach((node, partners) -> partners.forEach(partner -> knownSame.put(node, partner)));
        return true;
    }

    private static boolean sameLevel(Shape older, Shape newer, Deque<Pair> open) {
        if (!older.types().equals(newer.types())
                || !older.required().equals(newer.required())
                || !older.properties().keySet().equals(newer.properties().keySet())
                || older.variants().size() != newer.variants().size()
                || RULES.stream().anyMatch(key -> !older.keyword(key).equals(newer.keyword(key)))) {
            return false;
        }
        older.properties()
                .forEach((name, schema) -> open.push(new Pair(
                        schema, Objects.requireNonNull(newer.properties().get(name)))));
        for (int i = 0; i < older.variants().size(); i++) {
            open.push(new Pair(older.variants().get(i), newer.variants().get(i)));
        }
        List.of("items", "additionalProperties")
                .forEach(key -> open.push(new Pair(older.keyword(key), newer.keyword(key))));
        return true;
    }
}
