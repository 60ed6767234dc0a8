package topo.documents.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import topo.api.Parameter;
import topo.base.Json;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.tools.Tool;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;

/** The tables of arguments within one phase. They repeat neither each other's rows nor the schema's descriptions. */
final class ArgumentTables {
    private final Tool tool;
    private final Map<String, List<String>> latest = new HashMap<>();

    ArgumentTables(Tool tool) {
        this.tool = tool;
    }

    /** Has {@code rows}, and under {@code repeated} the arguments whose rows are their latest ones. */
    View of(List<Argument> arguments, FieldRows table, Function<Argument, String> place) {
        List<String> rows = new ArrayList<>();
        List<String> repeated = new ArrayList<>();
        for (Argument argument : arguments) {
            int start = table.rows().size();
            table.add(
                    argument.name(),
                    place.apply(argument),
                    need(argument),
                    description(argument),
                    argument.input().schemas());
            List<String> own = table.rows().subList(start, table.rows().size()).stream()
                    .map(row -> ProseCache.row(row.field(), row.sentAs(), row.type(), row.required(), row.meaning()))
                    .toList();
            // A function's arguments all stay, since their order counts.
            if (own.equals(latest.put(argument.name(), own))
                    && !argument.input().in().equals("argument")) {
                repeated.add(argument.name());
            } else {
                rows.addAll(own);
            }
        }
        return new View().list("rows", rows).with("repeated", ProseCache.codes(repeated));
    }

    private String description(Argument argument) {
        Input input = argument.input();
        Parameter parameter = input.parameter();
        String text = input.description().isEmpty() ? argument.description() : input.description();
        String inSchema = tool.inputSchema()
                .path("properties")
                .path(argument.name())
                .path("description")
                .asText();
        return (parameter != null && parameter.deprecated() ? "Deprecated. " : "")
                + (inSchema.startsWith(text) ? "" : text);
    }

    private static String need(Argument argument) {
        if (!argument.fallback().isMissingNode()) {
            return "no; send " + Markdown.cellCode(Json.compact(argument.fallback())) + " without it";
        }
        return switch (argument.input().need()) {
            case ALWAYS -> "yes";
            case WITH_BODY -> "if a body is sent";
            case NEVER -> "no";
        };
    }
}
