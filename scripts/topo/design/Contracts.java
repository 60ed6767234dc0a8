package topo.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import topo.api.Api;
import topo.api.Body;
import topo.api.Operation;
import topo.api.Server;
import topo.api.Shape;
import topo.base.Json;
import topo.state.Approval;

/**
 * Sums up in one line what a caller relies on in an operation, so that two versions can be compared without having
 * both: {@code GET /orders; query limit=1f3a9c0e; responses=77b2d410; auth=0c91aa5d}. Wording and examples do
 * not count.
 */
public final class Contracts {
    /** How far schemas are followed, which also ends their cycles. */
    private static final int DEPTH = 24;

    private static final int SUM_LENGTH = 8;
    private static final String JOINT = "; ";
    private static final String DEPRECATED = "deprecated";
    private static final List<String> RULES = List.of(("enum format pattern default minimum maximum exclusiveMinimum "
                    + "exclusiveMaximum minLength maxLength minItems maxItems readOnly writeOnly")
            .split(" "));

    private final Api api;
    private final IdentityHashMap<Shape, Summary> summaries = new IdentityHashMap<>();

    public Contracts(Api api) {
        this.api = api;
    }

    public String of(Operation operation) {
        List<String> parts = new ArrayList<>(List.of(operation.ref()));
        operation
                .parameters()
                .forEach(one -> parts.add(part(
                        one.in() + " " + one.name(),
                        Stream.of(one.required(), one.style(), one.explode(), sum(one.schema(), DEPTH)))));
        Body body = operation.body();
        if (body != null) {
            parts.add(part("body", Stream.of(body.required(), body.mediaType(), sum(body.schema(), DEPTH))));
        }
        parts.add(part(
                "responses",
                operation.replies().stream()
                        .map(reply -> reply.status() + reply.mediaType() + sum(reply.schema(), DEPTH))
                        .sorted()));
        parts.add(part(
                "auth",
                operation.security().stream()
                        .map(way -> way.stream()
                                .map(grant -> grant.scheme() + grant.scopes())
                                .toList())));
        if (!operation.servers().isEmpty()) {
            parts.add(part("server", Stream.of(operation.servers().get(0).url())));
        }
        if (operation.deprecated()) {
            parts.add(DEPRECATED + "=");
        }
        return String.join(JOINT, parts);
    }

    /** The same for what all operations share: where requests go, and where credentials go in them. */
    public String ofAccess() {
        return String.join(
                JOINT,
                "API",
                part("base URL", api.servers().stream().limit(1).map(Server::url)),
                part(
                        "auth schemes",
                        api.auth().stream()
                                .map(scheme -> scheme.id() + scheme.in() + scheme.name() + scheme.prefix())
                                .sorted()));
    }

    /** What differs between two such lines, in words. */
    public static List<String> changes(String older, String newer) {
        List<String> changes = new ArrayList<>();
        String ref = older.split(JOINT, 2)[0];
        if (!ref.equals(newer.split(JOINT, 2)[0])) {
            changes.add("was " + ref);
        }
        Map<String, String> gone = parts(older);
        parts(newer).forEach((name, sum) -> {
            String old = gone.remove(name);
            if (!sum.equals(old)) {
                changes.add(name.equals(DEPRECATED) ? "now deprecated" : name + (old == null ? " added" : " changed"));
            }
        });
        gone.keySet()
                .forEach(name -> changes.add(name.equals(DEPRECATED) ? "no longer deprecated" : name + " removed"));
        return changes;
    }

    private static Map<String, String> parts(String line) {
        Map<String, String> parts = new LinkedHashMap<>();
        Stream.of(line.split(JOINT)).skip(1).forEach(part -> {
            int end = Math.max(0, part.lastIndexOf('='));
            parts.put(part.substring(0, end), part.substring(end));
        });
        return parts;
    }

    private static String part(String name, Stream<?> facts) {
        String sum = Approval.checksum(facts.toList().toString());
        return name + "=" + sum.substring(Math.max(0, sum.length() - SUM_LENGTH));
    }

    /** It is the same whether a schema is named or written in place, and in whatever order its fields come. */
    private String sum(JsonNode schema, int depth) {
        if (!schema.isObject() || depth == 0) {
            return schema.isBoolean() ? schema.asText() : "";
        }
        return summaries
                .computeIfAbsent(api.schemas().shape(schema), Summary::new)
                .at(depth);
    }

    /** A shape in a cycle is summed at every depth, so what does not depend on the depth is worked out once. */
    private final class Summary {
        private final String rules;
        private final List<Map.Entry<String, JsonNode>> inner = new ArrayList<>();
        private final String[] sums = new String[DEPTH + 1];

        Summary(Shape shape) {
            StringBuilder facts =
                    new StringBuilder().append(new TreeSet<>(shape.types())).append(new TreeSet<>(shape.required()));
            RULES.stream()
                    .filter(shape.keywords()::containsKey)
                    .forEach(key -> facts.append(key).append(Json.compact(shape.keyword(key))));
            rules = facts.toString();
            new TreeMap<>(shape.properties()).forEach((name, field) -> inner.add(Map.entry(name + ":", field)));
            inner.add(Map.entry("|", shape.items()));
            inner.add(Map.entry("|", shape.keyword("additionalProperties")));
            shape.variants().forEach(variant -> inner.add(Map.entry("|", variant)));
        }

        String at(int depth) {
            if (sums[depth] == null) {
                StringBuilder facts = new StringBuilder(rules);
                inner.forEach(one -> facts.append(one.getKey()).append(sum(one.getValue(), depth - 1)));
                sums[depth] = Approval.checksum(facts.toString());
            }
            return sums[depth];
        }
    }
}
