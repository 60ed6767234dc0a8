package topo.design.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.api.Reply;
import topo.api.Risk;
import topo.api.Schemas;
import topo.api.Shape;
import topo.api.survey.Resource;
import topo.api.survey.Traits;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Names;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding.Argument;

/** An id that a tool needs, and that no action returns without being given it first. */
final class UnreachableId implements Rule {

    @Override
    public Stream<Finding> check(Toolset design) {
        ResponseFields fields = new ResponseFields(design.api().schemas());
        Map<String, List<Call>> givers = new LinkedHashMap<>();
        for (Call action : design.calls()) {
            offered(action, fields, design.api().schemas())
                    .forEach(id ->
                            givers.computeIfAbsent(id, key -> new ArrayList<>()).add(action));
        }
        List<Finding> findings = new ArrayList<>();
        for (Tool tool : design.tools()) {
            List<String> lost = tool.plainActions().stream()
                    .flatMap(action ->
                            action.arguments().stream().filter(argument -> isUnreachable(argument, action, givers)))
                    .map(Argument::name)
                    .distinct()
                    .toList();
            if (!lost.isEmpty()) {
                findings.add(new Finding(
                        "unreachable-id",
                        Severity.WARNING,
                        tool.name(),
                        "it needs " + String.join(", ", lost) + ", which no tool returns.",
                        "Add the call that lists or finds it, or return the field, unless the consumer is"
                                + " handed that id."));
            }
        }
        return findings.stream();
    }

    private static boolean isUnreachable(Argument argument, Call action, Map<String, List<Call>> givers) {
        String id = needed(argument, action);
        return !id.isEmpty()
                && Stream.of(
                                thing(id),
                                Traits.identified(Names.words(argument.input().label())),
                                Traits.identified(Names.words(argument.name())))
                        .flatMap(thing -> Stream.of(lastWord(thing) + " " + lastWord(id), lastWord(thing) + " *"))
                        .flatMap(key -> givers.getOrDefault(key, List.of()).stream())
                        .allMatch(giver -> giver.arguments().stream()
                                .anyMatch(own -> needed(own, giver).equals(id)));
    }

    /** The id that an argument asks for, as {@code order id}; else empty. */
    private static String needed(Argument argument, Call action) {
        String name = argument.input().label();
        if (!argument.isRequired() || !Traits.isId(name)) {
            return "";
        }
        List<String> words = Names.words(name);
        String kind = Names.singular(words.get(words.size() - 1));
        String path = action.operation().path();
        int at = path.indexOf("/{" + name + "}");
        String owner =
                at < 0 ? action.profile().resource().noun() : path.substring(path.lastIndexOf('/', at - 1) + 1, at);
        boolean byPath = words.size() == 1 || (at > 0 && !owner.contains("{"));
        return (byPath ? Resource.singular(String.join(" ", Names.words(owner))) : Traits.identified(words)) + " "
                + kind;
    }

    /** The ids among what an action returns. An undocumented result may hold any id of its own thing. */
    private static Set<String> offered(Call action, ResponseFields fields, Schemas schemas) {
        JsonNode schema = action.operation().result().map(Reply::schema).orElse(Json.NODES.missingNode());
        String entity = lastWord(action.profile().resource().entity());
        List<String> paths = new ArrayList<>(
                action.responseFields().isEmpty() ? fields.fields(schema).keySet() : action.responseFields());
        if (paths.isEmpty()) {
            return action.risk() == Risk.DESTRUCTIVE ? Set.of() : Set.of(entity + " *");
        }
        for (String path : List.copyOf(paths)) {
            fields.find(action.operation(), path)
                    .ifPresent(shape ->
                            fields.fields(shape.origin()).keySet().forEach(inner -> paths.add(path + "." + inner)));
        }
        Set<String> ids = new HashSet<>();
        for (String path : paths.stream().filter(Traits::isId).toList()) {
            int dot = path.lastIndexOf('.');
            List<String> words = Names.words(path.substring(dot + 1));
            String kind = " " + Names.singular(words.get(words.size() - 1));
            Optional<Shape> holder = dot < 0
                    ? Optional.of(schemas.shape(schema))
                    : fields.find(action.operation(), path.substring(0, dot));
            Stream.of(
                            Traits.identified(words),
                            dot < 0 ? entity : path.substring(0, dot),
                            holder.map(shape -> schemas.element(shape.origin()).name())
                                    .orElse(""),
                            dot >= 0 && isEnvelope(path.substring(0, dot)) ? entity : "")
                    .limit(words.size() > 1 ? 1 : 4)
                    .filter(thing -> !Names.words(thing).isEmpty())
                    .forEach(thing -> ids.add(Names.singular(lastWord(String.join(" ", Names.words(thing)))) + kind));
        }
        return ids;
    }

    private static boolean isEnvelope(String field) {
        return field.matches("(?i)data|items|results?|values?|records|content|entries");
    }

    private static String thing(String id) {
        return id.substring(0, id.lastIndexOf(' '));
    }

    private static String lastWord(String words) {
        return words.substring(words.lastIndexOf(' ') + 1);
    }
}
