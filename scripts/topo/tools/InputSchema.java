package topo.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.survey.Search;
import topo.base.Json;
import topo.base.text.Prose;
import topo.tools.ArgumentText.Use;
import topo.tools.request.ArgumentNames;
import topo.tools.request.Input;
import topo.tools.schema.Detail;
import topo.tools.schema.Merger;
import topo.tools.schema.PortableSchema;
import topo.tools.schema.SchemaWriter;
import topo.tools.schema.ValueRules;

/** Builds a tool's flat input schema within a budget: the largest argument gives up detail until all fit. */
public final class InputSchema {
    /** In bytes of compact JSON, which is about 2,000 tokens. Names and allowed values are kept even above it. */
    public static final int BUDGET = 8_000;

    private static final int ARGUMENT_BUDGET = 3_000;
    private static final String DESCRIPTION = "description";
    private static final Pattern ID = Pattern.compile("(.*[_.-])?(?i:id)|.*[a-z]I[dD]");

    private final SchemaWriter writer;
    private final PortableSchema portable = new PortableSchema();
    private final ArgumentText text = new ArgumentText();

    InputSchema(SchemaWriter writer) {
        this.writer = writer;
    }

    ObjectNode of(List<Action> actions) {
        List<String> names = actions.stream().map(Action::name).toList();
        Map<String, List<Use>> uses = new LinkedHashMap<>();
        for (Action action : actions) {
            action.arguments()
                    .forEach(argument -> uses.computeIfAbsent(argument.name(), key -> new ArrayList<>())
                            .add(new Use(action.name(), argument)));
        }
        ObjectNode schema = Json.object().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        List<String> required = new ArrayList<>();
        if (actions.size() > 1) {
            properties.set(ArgumentNames.ACTION, dispatch(actions));
            required.add(ArgumentNames.ACTION);
        }
        List<Property> all = uses.values().stream()
                .map(shared -> new Property(shared, names))
                .toList();
        all.stream()
                .filter(property -> property.uses.stream()
                                .filter(use -> use.argument().isRequired())
                                .count()
                        == actions.size())
                .forEach(property -> required.add(property.name));
        if (!required.isEmpty()) {
            schema.set("required", Json.array(required));
        }
        fit(all, BUDGET - size(schema));
        all.forEach(property -> properties.set(property.name, property.schema));
        return schema;
    }

    private static void fit(List<Property> all, int budget) {
        for (Property property : all) {
            while (property.nested
                    && property.size > ARGUMENT_BUDGET
                    && property.detail.compareTo(Detail.BARE_FIELDS) < 0) {
                property.reduce();
            }
        }
        while (all.stream().mapToInt(property -> property.size).sum() > budget) {
            Optional<Property> largest =
                    all.stream().filter(Property::canReduce).max(Comparator.comparingInt(p -> p.size));
            if (largest.isEmpty()) {
                return;
            }
            largest.get().reduce();
        }
    }

    /** An action is explained only where its name leaves something out. */
    private static ObjectNode dispatch(List<Action> actions) {
        List<String> explained = new ArrayList<>();
        for (Action action : actions) {
            List<String> unsaid = new ArrayList<>(Search.terms(action.summary()));
            unsaid.removeAll(Search.terms(action.name()));
            boolean deprecated = action instanceof Call call && call.operation().deprecated();
            // A designer who names an action has said all that they want said.
            boolean named =
                    !(action instanceof Call call) || !call.settings().name().isEmpty();
            String words = action.advice().isEmpty() ? action.summary() : action.advice();
            if ((unsaid.size() > 1 && !named) || deprecated || !action.advice().isEmpty()) {
                explained.add(action.name() + ": " + Prose.unstopped(Prose.oneLine(words))
                        + (deprecated ? " (deprecated)" : ""));
            }
        }
        ObjectNode dispatch = Json.object().put("type", "string");
        dispatch.set("enum", Json.array(actions.stream().map(Action::name).toList()));
        return dispatch.put(DESCRIPTION, explained.isEmpty() ? "What to do." : String.join("; ", explained) + ".");
    }

    private static int size(JsonNode schema) {
        return Json.compact(schema).getBytes(UTF_8).length;
    }

    /** One argument, at the detail that it has been given so far. */
    private final class Property {
        private final String name;
        private final List<Use> uses;
        private final String usage;
        private final boolean nested;
        private Detail detail = Detail.DEEP;
        private boolean terse;
        private String meaning;
        private ObjectNode schema;
        private int size;

        Property(List<Use> uses, List<String> actions) {
            this.name = uses.get(0).argument().name();
            this.uses = uses;
            this.usage = ArgumentText.usage(uses, actions);
            this.meaning = text.meaning(uses, false);
            this.schema = write();
            this.size = name.length() + 4 + size(schema);
            this.nested = schema.findValue("properties") != null;
        }

        boolean canReduce() {
            return !terse;
        }

        void reduce() {
            if (nested && detail != Detail.TYPE) {
                detail = detail.less();
            } else {
                terse = true;
                meaning = text.meaning(uses, true);
            }
            schema = write();
            size = name.length() + 4 + size(schema);
        }

        private ObjectNode write() {
            Map<String, JsonNode> values = new LinkedHashMap<>();
            Map<String, JsonNode> defaults = new LinkedHashMap<>();
            List<ObjectNode> each = new ArrayList<>();
            for (Use use : uses) {
                ObjectNode own = writer.write(
                        use.argument().input().schemas(),
                        detailFor(use.argument().input()));
                if (!use.argument().fallback().isMissingNode()) {
                    own = Json.object()
                            .<ObjectNode>setAll(own)
                            .set("default", use.argument().fallback());
                }
                values.put(use.action(), allowed(own));
                defaults.put(use.action(), own.path("default"));
                each.add(own);
            }
            ObjectNode joined = Json.object().setAll(Merger.union(each));
            String rules = joined.path(DESCRIPTION).asText("");
            String narrower = uses.size() > 1 ? ArgumentText.narrower(values, allowed(joined)) : "";
            boolean longId = joined.path("type").asText().equals("integer")
                    && uses.stream().anyMatch(this::isLongId);
            if (longId) {
                joined.set("type", Json.array(List.of("integer", "string")));
            }
            String description = Prose.oneLine(String.join(
                    " ",
                    meaning,
                    rules,
                    longId ? "A string if over 15 digits." : "",
                    narrower,
                    joined.has("default") ? "" : ArgumentText.defaults(defaults),
                    usage));
            joined.put(
                    DESCRIPTION,
                    description.isEmpty() ? ArgumentText.named(uses.get(0).argument()) : description);
            return portable.of(
                    joined, uses.stream().anyMatch(use -> use.argument().input().carriesNull()));
        }

        /** A JavaScript client rounds such a number, so it must be free to send its digits. */
        private boolean isLongId(Use use) {
            Input input = use.argument().input();
            return ID.matcher(input.label()).matches()
                    && writer.alternatives(input.schema()).others().stream()
                            .anyMatch(
                                    shape -> shape.keyword("format").asText("").matches("u?int64"));
        }

        /** A body passed whole always shows its fields, if they are few. */
        private Detail detailFor(Input input) {
            boolean listed = input.isWholeBody()
                    && writer.alternatives(input.schema()).fields().size() <= ValueRules.MOST_LISTED;
            return listed && detail.compareTo(Detail.BARE_FIELDS) > 0 ? Detail.BARE_FIELDS : detail;
        }

        private static JsonNode allowed(JsonNode schema) {
            return (schema.has("items") ? schema.path("items") : schema).path("enum");
        }
    }
}
