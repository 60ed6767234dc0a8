package topo.code.python.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyClass;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;

/** What Django REST framework adds to a view that lists: filters, and pages around the items. */
final class ListViews {
    private static final Map<String, List<String>> PAGE_PARAMETERS = Map.of(
            "PageNumberPagination", List.of("page"),
            "LimitOffsetPagination", List.of("limit", "offset"),
            "CursorPagination", List.of("cursor"));

    private ListViews() {}

    /** Takes a handler whose response is one item. */
    static Handler of(Handler item, PyClass view, PyValue pagination, PyProgram program) {
        PyValue pager = pagination
                .text()
                .map(name -> program.imported(name, view.node().file()))
                .orElse(pagination);
        List<String> paging = pager.origins().stream()
                .flatMap(origin -> PAGE_PARAMETERS.getOrDefault(origin.replaceFirst(".*\\.", ""), List.of()).stream())
                .toList();
        Stream<CodeParameter> pages = Stream.concat(
                        paging.stream(), program.attribute(pager, "page_size_query_param").text().stream())
                .map(name -> CodeParameter.of(name, In.QUERY)
                        .inferredAs(name.equals("cursor") ? JsonSchemas.string() : JsonSchemas.integer()));
        List<PyFunction> hooks = Stream.of("get_queryset", "filter_queryset")
                .flatMap(name -> Views.function(view.find(name)).stream())
                .toList();
        Handler handler = RequestKeys.add(
                item.withParameters(Stream.concat(pages, filters(view, program)).toList()), hooks, "get", program);
        handler = pager.given() && paging.isEmpty() ? handler.withUnknown("the paging parameters") : handler;
        if (view.find("filter_backends").items().stream()
                .anyMatch(
                        backend -> !backend.name().matches("\\w*(DjangoFilterBackend|SearchFilter|OrderingFilter)"))) {
            handler = handler.withUnknown("the filters");
        }
        if (item.response().isEmpty()
                || program.attribute(pager, "get_paginated_response").given()
                || (pager.given() && paging.isEmpty())) {
            return handler.withResponse(JsonSchemas.any());
        }
        JsonNode items = JsonSchemas.array(item.response());
        return handler.withResponse(paging.isEmpty() ? items : page(items, !paging.contains("cursor")));
    }

    private static JsonNode page(JsonNode items, boolean counted) {
        ObjectNode page = JsonSchemas.object();
        if (counted) {
            JsonSchemas.property(page, "count", JsonSchemas.integer(), true);
        }
        Stream.of("next", "previous")
                .forEach(link -> JsonSchemas.property(page, link, JsonSchemas.string("uri"), false));
        return JsonSchemas.property(page, "results", items, true);
    }

    private static Stream<CodeParameter> filters(PyClass view, PyProgram program) {
        List<String> names = new ArrayList<>(view.find("filterset_fields").texts());
        if (view.find("filterset_class") instanceof PyClass filters) {
            names.addAll(program.attribute(filters.find("Meta"), "fields").texts());
            filters.fields().stream()
                    .filter(field -> field.value().name().endsWith("Filter"))
                    .forEach(field -> {
                        String kind = field.value().name();
                        List<String> ends = kind.endsWith("FromToRangeFilter")
                                ? List.of("_after", "_before")
                                : kind.equals("RangeFilter") ? List.of("_min", "_max") : List.of("");
                        names.remove(field.name());
                        ends.forEach(end -> names.add(field.name() + end));
                    });
        }
        Stream.of("search", "ordering")
                .filter(name -> view.find(name + "_fields").given())
                .forEach(names::add);
        return names.stream().map(name -> CodeParameter.of(name, In.QUERY).inferredAs(JsonSchemas.string()));
    }
}
