package topo.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.api.Unread;
import topo.base.Json;
import topo.code.FileInventory.Role;
import topo.code.facts.CommittedSpec;
import topo.code.model.CodeParameter;
import topo.code.model.DataAccess;
import topo.code.model.Function.Visibility;
import topo.code.model.Handler;
import topo.code.model.Route;
import topo.code.model.SideEffect;
import topo.code.model.Unresolved;
import topo.code.syntax.Language;
import topo.code.syntax.Place;

/** A scan as the JSON that {@code scan_codebase} prints. docs/codebases.md lists the keys. */
public final class ScanJson {
    private ScanJson() {}

    public static ObjectNode of(Scan scan, Focus focus) {
        FileInventory inventory = scan.inventory();
        ObjectNode json = summary(scan, inventory);
        json.put("complete", scan.unread().isEmpty()).set("unread", Unread.json(scan.unread()));
        ArrayNode files = json.putArray("files");
        for (FileInventory.Entry file : inventory.files()) {
            files.addObject()
                    .put("path", file.path())
                    .put("language", file.language().id())
                    .put("role", file.role().id())
                    .put("lines", file.lines())
                    .set("exports", Json.array(file.exports()));
        }
        List.of("routes", "functions", "commands").forEach(json::putArray);
        scan.features(focus).stream()
                .filter(Feature::exported)
                .forEach(feature ->
                        json.withArrayProperty(feature.kind().label() + "s").add(feature(feature)));
        json.putArray("data_access")
                .addAll(scan.dataAccess().stream().map(ScanJson::access).toList());
        json.putArray("unresolved")
                .addAll(scan.unresolved().stream().map(ScanJson::unresolved).toList());
        json.putArray("specs").addAll(scan.specs().stream().map(ScanJson::spec).toList());
        ObjectNode leftOut = json.putObject("left_out");
        scan.tree()
                .omitted()
                .forEach((path, why) -> leftOut.withArrayProperty(why.label()).add(path));
        return json.set("warnings", Json.array(scan.warnings()));
    }

    /** What the project is, and its size as a whole and by role. */
    public static ObjectNode summary(Scan scan, FileInventory inventory) {
        ObjectNode json = Json.object()
                .put("name", scan.name())
                .put("kind", scan.surface().kind());
        json.set(
                "languages",
                Json.array(inventory.languages().stream().map(Language::id).toList()));
        json.set("frameworks", Json.array(scan.frameworks()));
        size(json, inventory);
        ObjectNode roles = json.putObject("roles");
        for (Role role : Role.values()) {
            size(roles.putObject(role.id()), inventory.of(role));
        }
        return json;
    }

    private static void size(ObjectNode json, FileInventory inventory) {
        json.put("file_count", inventory.files().size())
                .put("lines", inventory.lines())
                .put("exported_symbols", inventory.exports());
    }

    private static ObjectNode feature(Feature feature) {
        Handler handler = feature.handler();
        ObjectNode json = switch (feature.kind()) {
            case ROUTE -> route(feature);
            case COMMAND ->
                Json.object()
                        .put("name", feature.name())
                        .put("call", feature.call())
                        .put("framework", feature.framework());
            case FUNCTION ->
                Json.object()
                        .put("name", feature.name())
                        .put("call", feature.call())
                        .put("public_api", feature.visibility() == Visibility.PUBLIC_API)
                        .put("return_type", feature.returnType())
                        .put(
                                "returns_inferred",
                                feature.returnType().isEmpty()
                                        && !handler.response().isEmpty())
                        .set("returns", known(handler.response()));
        };
        placed(json, feature.place())
                .put("id", feature.id())
                .put("module", feature.module())
                .put("doc", feature.doc());
        json.putArray("parameters")
                .addAll(handler.parameters().stream().map(ScanJson::parameter).toList());
        json.putArray("side_effects")
                .addAll(feature.effects().stream()
                        .filter(effect -> effect.kind() != SideEffect.Kind.AUTH_CONTEXT)
                        .map(ScanJson::effect)
                        .toList());
        return json.put("auth_context", feature.touches(SideEffect.Kind.AUTH_CONTEXT));
    }

    private static ObjectNode route(Feature route) {
        Handler handler = route.handler();
        ObjectNode json = Json.object().put("method", route.httpMethod()).put("path", route.name());
        if (route.method().equals(Route.ANY)) {
            json.put("any_method", true);
        }
        json.put("framework", route.framework()).put("handler", handler.name()).set("body", known(handler.body()));
        if (!handler.body().isEmpty()) {
            json.put("media_type", handler.mediaType());
        }
        if (!handler.unknown().isEmpty()) {
            json.set("unknown_inputs", Json.array(handler.unknown()));
        }
        json.set("response", known(handler.response()));
        return json.set("auth", Json.array(handler.auth()));
    }

    private static ObjectNode parameter(CodeParameter parameter) {
        ObjectNode json = Json.object()
                .put("name", parameter.name())
                .put("in", parameter.in().label())
                .put("required", parameter.required())
                .put("type", parameter.type())
                .put("inferred", parameter.inferred())
                .put("description", parameter.description())
                .set("schema", parameter.schema());
        return parameter.defaultValue() == null ? json : json.set("default", parameter.defaultValue());
    }

    private static ObjectNode effect(SideEffect effect) {
        ObjectNode json = Json.object()
                .put("kind", effect.kind().label())
                .put("access", effect.access().label());
        return placed(json.put("evidence", effect.evidence()), effect.place());
    }

    private static ObjectNode access(DataAccess access) {
        return placed(
                Json.object()
                        .put("name", access.name())
                        .put("kind", access.kind())
                        .put("via", access.via()),
                access.place());
    }

    private static ObjectNode unresolved(Unresolved one) {
        return placed(Json.object().put("what", one.what()).put("code", one.code()), one.place());
    }

    private static ObjectNode spec(CommittedSpec spec) {
        return Json.object()
                .put("file", spec.path())
                .put("operations", spec.operations())
                .set("not_in_code", Json.array(spec.notInCode()));
    }

    private static JsonNode known(JsonNode schema) {
        return schema.isEmpty() ? Json.NODES.nullNode() : schema;
    }

    private static ObjectNode placed(ObjectNode json, Place place) {
        return json.put("file", place.file()).put("line", place.line());
    }
}
