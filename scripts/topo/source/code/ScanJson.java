package topo.source.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.io.Json;
import topo.source.code.model.Command;
import topo.source.code.model.Function;
import topo.source.code.model.Handler;
import topo.source.code.model.Parameter;
import topo.source.code.model.Route;
import topo.source.code.syntax.Place;

/** A scan as the JSON that {@code scan_codebase} prints. */
public final class ScanJson {
    private ScanJson() {}

    public static ObjectNode of(Scan scan) {
        ObjectNode json = Json.object().put("files", scan.project().files().size());
        json.putArray("routes").addAll(scan.routes().stream().map(ScanJson::route).toList());
        json.putArray("functions").addAll(scan.functions().stream().filter(Function::exported).map(ScanJson::function).toList());
        json.putArray("commands").addAll(scan.commands().stream().map(ScanJson::command).toList());
        ArrayNode data = json.putArray("data_access");
        scan.dataAccess().forEach(one -> placed(data.addObject().put("name", one.name()).put("kind", one.kind()).put("via", one.via()), one.place()));
        ArrayNode unresolved = json.putArray("unresolved");
        scan.unresolved().forEach(one -> placed(unresolved.addObject().put("what", one.what()).put("code", one.code()), one.place()));
        return json.set("warnings", Json.array(scan.warnings()));
    }

    private static ObjectNode route(Route route) {
        Handler handler = route.handler();
        boolean any = route.method().equals(Route.ANY);
        ObjectNode json = placed(Json.object().put("method", any ? "GET" : route.method()).put("path", route.path()), route.place());
        json.put("any_method", any).put("framework", route.framework()).put("module", route.module()).put("handler", handler.name());
        json.put("doc", handler.doc().text()).set("parameters", parameters(handler.parameters()));
        json.set("body", known(handler.body()));
        json.set("response", known(handler.response()));
        return json.set("auth", Json.array(handler.auth()));
    }

    private static ObjectNode function(Function function) {
        ObjectNode json = placed(Json.object().put("name", function.name()), function.place());
        json.put("call", function.call()).put("public_api", function.visibility() == Function.Visibility.PUBLIC_API);
        json.put("doc", function.doc().text()).set("parameters", parameters(function.parameters()));
        return json.put("return_type", function.returnType()).set("returns", known(function.returns()));
    }

    private static ObjectNode command(Command command) {
        ObjectNode json = placed(Json.object().put("name", command.name()), command.place());
        json.put("call", command.call()).put("framework", command.framework());
        return json.put("doc", command.doc().text()).set("parameters", parameters(command.parameters()));
    }

    private static ArrayNode parameters(List<Parameter> parameters) {
        ArrayNode array = Json.array();
        for (Parameter parameter : parameters) {
            ObjectNode json = array.addObject().put("name", parameter.name()).put("in", parameter.in().label());
            json.put("required", parameter.required()).put("type", parameter.type()).set("schema", parameter.schema());
            json.put("inferred", parameter.inferred()).put("description", parameter.description());
            if (parameter.defaultValue() != null) {
                json.set("default", parameter.defaultValue());
            }
        }
        return array;
    }

    private static JsonNode known(JsonNode schema) {
        return schema.isEmpty() ? Json.NODES.nullNode() : schema;
    }

    private static ObjectNode placed(ObjectNode json, Place place) {
        return json.put("file", place.file()).put("line", place.line());
    }
}
