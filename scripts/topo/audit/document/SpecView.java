package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import topo.base.Json;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.syntax.Language;

/** Fills the Markdown templates from the spec's tree, so that the two files cannot disagree. */
final class SpecView {
    /** The YAML has every candidate; the page is for reading. */
    private static final int MOST_ROWS = 50;

    private static final int LISTED = 10;

    private SpecView() {}

    static View of(JsonNode spec) {
        JsonNode notes = spec.path("implementation_notes");
        JsonNode auth = notes.path("authentication");
        return summary(spec.path("summary"))
                .with("is_spec", spec.path("kind").asText().equals("tool_spec"))
                .list("readiness", optional(spec.path("readiness"), SpecView::readiness))
                .list(
                        "modules",
                        each(
                                spec.path("modules"),
                                module -> texts(module, "tool_count")
                                        .with("name", module.path("name").asText())
                                        .with("needs", codes(module.path("depends_on")))))
                .list("categories", categories(spec.path("tools")))
                .with("also", candidates(spec.path("also_suitable")))
                .with("future", candidates(spec.path("future_candidates")))
                .with("excluded", candidates(spec.path("excluded")))
                .list("edges", each(spec.path("dependencies"), SpecView::edge))
                .list("wrappers", wrappers(notes.path("wrappers")))
                .text("auth_note", auth.path("note").asText())
                .with("auth_tools", codes(auth.path("tools")))
                .with("guards", codes(auth.path("guards")))
                .with("environment", codes(auth.path("environment")))
                .with("transport", texts(notes.path("transport"), "recommended", "reason"))
                .list("gap", optional(spec.path("gap_analysis"), SpecView::gap))
                .list(
                        "checklist",
                        each(
                                spec.path("checklist"),
                                item -> texts(item, "check", "except")
                                        .with(
                                                "box",
                                                item.path("status").asText().equals("pass") ? "x" : " ")
                                        .with(
                                                "unused",
                                                item.path("status").asText().equals("not_applicable"))));
    }

    static View ofModule(JsonNode module) {
        return texts(module, "name")
                .list("needs", Json.texts(module.path("depends_on")))
                .list("categories", categories(module.path("tools")));
    }

    private static View summary(JsonNode summary) {
        List<View> roles = summary.path("roles").properties().stream()
                .map(role -> size(role.getValue()).text("role", Names.title(role.getKey())))
                .toList();
        return texts(summary, "name", "kind", "analysis_date", "focus", "max_tools", "recommended")
                .code("path", summary.path("path").asText())
                .text(
                        "languages",
                        Json.texts(summary.path("languages")).stream()
                                .map(id -> Language.named(id).title())
                                .collect(Collectors.joining(", ")))
                .text("frameworks", String.join(", ", Json.texts(summary.path("frameworks"))))
                .with("candidates", Prose.count(summary.path("candidates").asInt(), "candidate"))
                .with(
                        "helpers",
                        summary.path("helpers_not_assessed").asInt() == 0
                                ? ""
                                : Prose.number(
                                        summary.path("helpers_not_assessed").asInt()))
                .with("total", size(summary))
                .with("unchecked", codes(summary.path("unchecked")))
                .list("roles", roles)
                .list(
                        "unread",
                        each(
                                summary.path("unread"),
                                one -> texts(one, "reason").with("files", codes(one.path("files")))))
                .texts("risks", Json.texts(summary.path("risks")));
    }

    private static View size(JsonNode part) {
        View view = new View();
        List.of("file_count", "lines", "exported_symbols")
                .forEach(key -> view.with(key, Prose.number(part.path(key).asInt())));
        return view;
    }

    private static View readiness(JsonNode readiness) {
        return texts(readiness, "verdict")
                .list(
                        "gaps",
                        each(
                                readiness.path("gaps"),
                                gap -> texts(gap, "candidates", "recommendation")
                                        .text(
                                                "criterion",
                                                Names.title(
                                                        gap.path("criterion").asText()))
                                        .with("examples", codes(gap.path("examples")))));
    }

    private static List<View> categories(JsonNode tools) {
        Map<String, List<View>> categories = new LinkedHashMap<>();
        tools.forEach(tool -> categories
                .computeIfAbsent(tool.path("category").asText(), name -> new ArrayList<>())
                .add(tool(tool)));
        return categories.entrySet().stream()
                .map(category -> new View().text("category", category.getKey()).list("tools", category.getValue()))
                .toList();
    }

    private static View tool(JsonNode tool) {
        List<View> criteria = tool.path("criteria").properties().stream()
                .map(mark -> texts(mark.getValue(), "score", "evidence").text("criterion", Names.title(mark.getKey())))
                .toList();
        String source = tool.path("source_function").asText();
        boolean namedRoute = tool.path("kind").asText().equals("route")
                && !source.equals(tool.path("id").asText());
        return texts(tool, "description", "suitability_score", "priority", "rationale", "estimated_latency", "effect")
                .code("name", tool.path("name").asText())
                .code("route", namedRoute ? tool.path("id").asText() : "")
                .code("source_function", source)
                .code("source_file", tool.path("source_file").asText())
                .list(
                        "parameters",
                        tool.path("parameters").properties().stream()
                                .map(one -> parameter(one.getKey(), one.getValue()))
                                .toList())
                .with(
                        "returns",
                        texts(tool.path("returns"), "type")
                                .text("said", tool.at("/returns/description").asText()))
                .text("side_effects", String.join("; ", Json.texts(tool.path("side_effects"))))
                .with("idempotent", tool.path("idempotent").asBoolean())
                .with("auth", codes(tool.path("auth")))
                .with("depends_on", codes(tool.path("depends_on")))
                .text("unsure", String.join(" ", Json.texts(tool.path("unsure"))))
                .with("corrected", codes(tool.path("corrected")))
                .list("criteria", criteria);
    }

    private static View parameter(String name, JsonNode parameter) {
        List<String> values = (parameter.has("items") ? parameter.path("items") : parameter)
                .path("enum")
                .valueStream()
                .map(value -> Markdown.cellCode(value.asText()))
                .toList();
        return texts(parameter, "type", "format", "description")
                .text("items", parameter.at("/items/type").asText(""))
                .with("name", Markdown.cellCode(name))
                .with("inferred", parameter.has("inferred"))
                .with("required", parameter.path("required").asBoolean())
                .with(
                        "default",
                        parameter.has("default") ? Markdown.cellCode(Json.compact(parameter.path("default"))) : "")
                .with("values", Prose.some(values, LISTED));
    }

    private static View candidates(JsonNode entries) {
        List<View> rows = entries.valueStream()
                .limit(MOST_ROWS)
                .map(one -> texts(one, "suitability_score", "rationale", "not_recommended")
                        .with("name", Markdown.cellCode(one.path("name").asText()))
                        .with(
                                "source_file",
                                Markdown.cellCode(one.path("source_file").asText()))
                        .text("refactoring", String.join(" ", Json.texts(one.path("refactoring")))))
                .toList();
        return new View()
                .list("rows", rows)
                .with("more", entries.size() > MOST_ROWS ? Prose.number(entries.size() - MOST_ROWS) : "");
    }

    /** A prefix keeps a tool called {@code end} or {@code graph} from being read as Mermaid's keyword. */
    private static View edge(JsonNode edge) {
        View view =
                new View().with("reason", Markdown.mermaid(edge.path("reason").asText()));
        for (String end : List.of("tool", "depends_on")) {
            view.with(
                    end,
                    "t_" + Names.snake(edge.path(end).asText()) + "[\""
                            + Markdown.mermaid(edge.path(end).asText()) + "\"]");
        }
        return view;
    }

    /** Each note once, with the tools that need it. */
    private static List<View> wrappers(JsonNode wrappers) {
        Map<String, List<String>> tools = new LinkedHashMap<>();
        for (JsonNode wrapper : wrappers) {
            Json.texts(wrapper.path("needs"))
                    .forEach(note -> tools.computeIfAbsent(note, key -> new ArrayList<>())
                            .add(wrapper.path("tool").asText()));
        }
        return tools.entrySet().stream()
                .map(note -> new View().text("note", note.getKey()).with("tools", codes(Json.array(note.getValue()))))
                .toList();
    }

    private static View gap(JsonNode gap) {
        return new View()
                .with("matching", codes(gap.path("matching")))
                .with("missing", codes(gap.path("missing")))
                .with("stale", codes(gap.path("stale")))
                .list(
                        "drift",
                        each(
                                gap.path("drift"),
                                one -> texts(one, "difference")
                                        .code("tool", one.path("tool").asText())))
                .list(
                        "renames",
                        gap.path("renames")
                                .valueStream()
                                .filter(one -> !one.hasNonNull("tool"))
                                .map(one -> new View()
                                        .code("from", one.path("from").asText())
                                        .code("to", one.path("to").asText()))
                                .toList())
                .texts("unresolved", Json.texts(gap.path("unresolved")));
    }

    private static View texts(JsonNode node, String... keys) {
        View view = new View();
        for (String key : keys) {
            view.text(key, node.path(key).asText(""));
        }
        return view;
    }

    private static String codes(JsonNode list) {
        return Json.texts(list).stream().map(Markdown::cellCode).collect(Collectors.joining(", "));
    }

    private static List<View> each(JsonNode list, Function<JsonNode, View> view) {
        return list.valueStream().map(view).toList();
    }

    private static List<View> optional(JsonNode node, Function<JsonNode, View> view) {
        return node.isMissingNode() ? List.of() : List.of(view.apply(node));
    }
}
