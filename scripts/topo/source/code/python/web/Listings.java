package topo.source.code.python.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.source.code.model.Handler;
import topo.source.code.model.Parameter;
import topo.source.code.model.Parameter.In;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Klass;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Value;

/** What Django REST framework adds to a view that lists: filters, and pages around the items. */
final class Listings {
    private static final Map<String, List<String>> PAGE_PARAMETERS = Map.of(
            "PageNumberPagination", List.of("page"),
            "LimitOffsetPagination", List.of("limit", "offset"),
            "CursorPagination", List.of("cursor"));

    private Listings() {}

    /** Takes a handler whose response is one item. */
    static Handler of(Handler item, Klass view, Value pagination, Program program) {
        Value pager = pagination
                .text()
                .map(name -> program.imported(name, view.node().file()))
                .orElse(pagination);
        List<String> paging = pager.origins().stream()
                .flatMap(origin -> PAGE_PARAMETERS.getOrDefault(origin.replaceFirst(".*\\.", ""), List.of()).stream())
                .toList();
        Stream<Parameter> pages = Stream.concat(
                        paging.stream(), program.attribute(pager, "page_size_query_param").text().stream())
                .map(name -> Parameter.of(name, In.QUERY)
                        .inferredAs(name.equals("cursor") ? Schemas.string() : Schemas.integer()));
        Handler handler =
                item.withParameters(Stream.concat(pages, filters(view, program)).toList());
        if (item.response().isEmpty()
                || program.attribute(pager, "get_paginated_response").given()
                || (pager.given() && paging.isEmpty())) {
            return handler.withResponse(Schemas.any());
        }
        JsonNode items = Schemas.array(item.response());
        return handler.withResponse(paging.isEmpty() ? items : page(items, !paging.contains("cursor")));
    }

    private static JsonNode page(JsonNode items, boolean counted) {
        ObjectNode page = Schemas.object();
        if (counted) {
            Schemas.property(page, "count", Schemas.integer(), true);
        }
        Stream.of("next", "previous").forEach(link -> Schemas.property(page, link, Schemas.string("uri"), false));
        return Schemas.property(page, "results", items, true);
    }

    private static Stream<Parameter> filters(Klass view, Program program) {
        List<String> names = new ArrayList<>(view.find("filterset_fields").texts());
        if (view.find("filterset_class") instanceof Klass filters) {
            names.addAll(program.attribute(filters.find("Meta"), "fields").texts());
            filters.fields().stream()
                    .filter(field -> field.value().name().endsWith("Filter"))
                    .forEach(field -> names.add(field.name()));
        }
        Stream.of("search", "ordering")
                .filter(name -> view.find(name + "_fields").given())
                .forEach(names::add);
        return names.stream().map(name -> Parameter.of(name, In.QUERY).inferredAs(Schemas.string()));
    }
}
