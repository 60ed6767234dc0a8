package topo.tools;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import topo.api.Body;
import topo.api.Operation;
import topo.api.survey.Paging;
import topo.base.Json;
import topo.tools.request.Binding;

/** Writes how calls become requests, for a program. docs/file-formats.md lists the keys. */
public final class BindingsFile {
    private BindingsFile() {}

    public static ObjectNode of(Toolset design) {
        ObjectNode json = Json.object().put("format_version", design.state().usesRecipes() ? 2 : 1);
        json.put("instructions", design.instructions());
        ArrayNode plain = json.putArray("bindings");
        Map<String, ObjectNode> called = new LinkedHashMap<>();
        for (Tool tool : design.tools()) {
            for (Action action : tool.actions()) {
                ObjectNode entry = Json.object()
                        .put("tool", tool.name())
                        .put("action", tool.dispatches() ? action.name() : null)
                        .put("risk", action.risk().label());
                if (action instanceof Call call) {
                    plain.add(withRequest(entry, call)
                            .<ObjectNode>set("response_fields", Json.array(call.responseFields())));
                    put(withTrimming(entry, call), "result", call.result());
                } else if (action instanceof Recipe recipe) {
                    json.withArrayProperty("recipes").add(withSteps(entry, recipe));
                    recipe.calls()
                            .forEach(call -> called.computeIfAbsent(
                                    call.capability().id(),
                                    id -> withRequest(Json.object(), call)
                                            .set(
                                                    "paging",
                                                    Paging.of(
                                                                    call.operation(),
                                                                    design.api().schemas())
                                                            .map(BindingsFile::paging)
                                                            .orElse(null))));
                }
            }
        }
        called.values().forEach(call -> json.withArrayProperty("calls").add(call));
        return json;
    }

    private static ObjectNode withRequest(ObjectNode json, Call call) {
        Operation operation = call.operation();
        withArguments(json.put("capability", call.capability().id()).put("source_ref", operation.ref()), call);
        Body body = operation.body();
        if (body != null) {
            json.put("media_type", body.mediaType()).put("body_required", body.required());
        }
        if (body != null && !body.encoding().isEmpty()) {
            json.set("encoding", body.encoding());
        }
        if (operation.isHttp() && !operation.ref().endsWith(" " + operation.path())) {
            json.put("path", operation.path());
        }
        if (!operation.servers().isEmpty()) {
            json.put("base_url", operation.servers().get(0).url());
        }
        return put(json, "accept", call.settings().accept());
    }

    private static ObjectNode withTrimming(ObjectNode json, Call call) {
        Trimming.headers(call.operation())
                .forEach(name -> json.withArrayProperty("response_headers").add(name));
        if (!call.responseFields().isEmpty()) {
            Trimming.selectors(call)
                    .forEach(one -> json.withArrayProperty("selectors").add(one.name()));
        }
        return call.fieldsGuessed() ? json.put("fields_guessed", true) : json;
    }

    private static ObjectNode withArguments(ObjectNode json, Action action) {
        json.set("required", Json.array(action.required()));
        json.putArray("arguments")
                .addAll(action.bindings().stream().map(Binding::toJson).toList());
        return json;
    }

    private static ObjectNode withSteps(ObjectNode json, Recipe recipe) {
        withArguments(json.put("name", recipe.name()), recipe)
                .putArray("steps")
                .addAll(recipe.steps().stream().map(BindingsFile::step).toList());
        return put(json, "result", recipe.result());
    }

    private static ObjectNode step(RecipeStep step) {
        ObjectNode json = put(Json.object().put("id", step.id()), "when", step.when());
        if (step instanceof RecipeStep.Compute compute) {
            json.put("value", compute.value());
        } else if (step instanceof RecipeStep.Send send) {
            json.put("call", send.call().capability().id()).set("pass", Json.array(send.pass()));
            send.with().forEach(json.putObject("with")::put);
            put(put(json, "each", send.each()), "until", send.until());
            if (send.pages() > 0) {
                json.put("pages", send.pages());
            }
            send.allow().forEach(status -> json.withArrayProperty("allow").add(status));
        }
        return json;
    }

    private static ObjectNode paging(Paging paging) {
        ObjectNode json = Json.object()
                .put("style", paging.style().name().toLowerCase(Locale.ROOT))
                .put("link", paging.link());
        put(json, "next_header", paging.nextHeader());
        return put(
                put(put(json, "position", paging.position()), "size", paging.size()), "next_field", paging.nextField());
    }

    private static ObjectNode put(ObjectNode json, String key, String text) {
        return text.isEmpty() ? json : json.put(key, text);
    }
}
