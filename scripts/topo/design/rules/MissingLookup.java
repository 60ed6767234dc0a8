package topo.design.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Risk;
import topo.api.Schemas;
import topo.api.survey.Resource;
import topo.api.survey.Traits;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Names;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Toolset;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/** An id that the consumer must fetch before it can call, of a thing that has a name and a list to find it in. */
final class MissingLookup implements Rule {
    private static final Set<String> NAMES = Set.of("name", "login", "username", "slug", "title");

    @Override
    public Stream<Finding> check(Toolset design) {
        Schemas schemas = design.api().schemas();
        ResponseFields fields = new ResponseFields(schemas);
        Map<String, List<Call>> lists = design.calls().stream()
                .filter(call -> listsNamedThings(call, fields, schemas))
                .collect(Collectors.groupingBy(call -> call.profile().resource().entity()));
        return design.tools().stream().flatMap(tool -> {
            List<String> ids = tool.actions().stream()
                    .flatMap(action -> action.arguments().stream()
                            .flatMap(
                                    argument -> lists.getOrDefault(thing(argument, action, schemas), List.of()).stream()
                                            .filter(list -> canCall(action, argument, list))
                                            .limit(1)
                                            .map(list -> argument.name() + " (listed by "
                                                    + list.capability().id() + ")")))
                    .distinct()
                    .toList();
            return ids.isEmpty()
                    ? Stream.empty()
                    : Stream.of(new Finding(
                            "needs-lookup",
                            Severity.WARNING,
                            tool.name(),
                            "the consumer must first fetch " + String.join(", ", ids) + ".",
                            "Take the name, and find the id in a recipe with lookup."));
        });
    }

    /** What has a number besides its id, as an issue does, is known by that number. */
    private static boolean listsNamedThings(Call call, ResponseFields fields, Schemas schemas) {
        return call.risk() == Risk.READ
                && !call.profile().resource().single()
                && call.operation().result().stream()
                        .flatMap(reply -> Stream.concat(
                                Stream.of(reply.schema()),
                                schemas.shape(reply.schema()).properties().values().stream()))
                        .filter(schema -> schemas.shape(schema).isArray())
                        .map(schema -> fields.fields(schema).keySet())
                        .anyMatch(keys -> keys.contains("id")
                                && !keys.contains("number")
                                && keys.stream().anyMatch(NAMES::contains));
    }

    /** What the argument is the id of: by its name, by its place in the path, or since it is a number. */
    private static String thing(Argument argument, Action action, Schemas schemas) {
        List<String> words = Names.words(
                action instanceof Call && argument.name().equals(argument.key())
                        ? argument.input().label()
                        : argument.name());
        if (words.equals(List.of("id"))) {
            return action.calls().stream()
                    .filter(call -> call.operation().path().contains("/{id}"))
                    .findFirst()
                    .map(call -> Resource.singular(String.join(
                            " ", Names.words(call.operation().path().replaceFirst(".*/([^/]*)/\\{id}.*", "$1")))))
                    .orElse("");
        }
        boolean numeric = schemas.element(argument.input().schema()).types().contains("integer");
        return numeric && Traits.identified(words).isEmpty()
                ? Resource.singular(String.join(" ", words))
                : Traits.identified(words);
    }

    private static boolean canCall(Action action, Argument id, Call list) {
        List<String> others = action.bindings().stream()
                .map(Binding::key)
                .filter(key -> !key.equals(id.key()))
                .toList();
        return list.arguments().stream()
                .filter(Argument::isRequired)
                .map(Argument::key)
                .allMatch(others::contains);
    }
}
