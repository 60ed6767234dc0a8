package topo.design.rules;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A description that sends a model to a tool, an action or a field that is not there, as happens after a merge. */
final class UnknownName implements Rule {
    private static final Pattern NAME = Pattern.compile("\\b[a-z][a-z0-9]*+(?:_[a-z0-9]++)++\\b");

    @Override
    public Stream<Finding> check(Toolset design) {
        ResponseFields fields = new ResponseFields(design.api().schemas());
        Set<String> known = Stream.of(
                        design.tools().stream().map(tool -> tool.name() + " " + Json.compact(tool.inputSchema())),
                        design.tools().stream()
                                .flatMap(tool -> tool.recipes().stream())
                                .map(recipe -> recipe.name() + " " + recipe.spec()),
                        design.calls().stream()
                                .map(action -> action.summary() + " "
                                        + action.capability().domain() + " " + action.responseFields()),
                        design.calls().stream()
                                .flatMap(action -> action.operation().result().stream())
                                .flatMap(reply -> fields.fields(reply.schema()).keySet().stream()))
                .flatMap(texts -> texts.flatMap(UnknownName::names))
                .collect(Collectors.toSet());
        return design.tools().stream().flatMap(tool -> finding(tool, known));
    }

    private static Stream<Finding> finding(Tool tool, Set<String> known) {
        List<String> unknown = names(tool.description())
                .filter(name -> !known.contains(name))
                .distinct()
                .toList();
        return unknown.isEmpty()
                ? Stream.empty()
                : Stream.of(new Finding(
                        "unknown-name",
                        Severity.WARNING,
                        tool.name(),
                        "its description names " + String.join(", ", unknown)
                                + ", which is no tool, action, argument or field.",
                        "Bring the description up to date."));
    }

    private static Stream<String> names(String text) {
        return NAME.matcher(text).results().map(MatchResult::group);
    }
}
