package topo.tools;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.api.Body;
import topo.api.Effect;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Risk;
import topo.api.survey.Profile;
import topo.base.Json;
import topo.state.ActionSettings;
import topo.state.Capability;
import topo.tools.request.Binding;
import topo.tools.request.Binding.Argument;

/**
 * One capability as a tool offers it.
 *
 * @param name its value of {@code action}; a tool with one capability does not use it
 * @param responseFields the dotted fields to return; none means the whole response
 */
public record Action(
        String name,
        Capability capability,
        Profile profile,
        Effect effect,
        List<Binding> bindings,
        List<String> responseFields,
        ActionSettings settings) {

    public Operation operation() {
        return profile.operation();
    }

    public Risk risk() {
        return Risk.of(effect, operation());
    }

    /** What it does, in the capability's words. */
    public String summary() {
        return capability.phrase().isEmpty() ? profile.phrase() : capability.phrase();
    }

    /** What the designer tells the model about it; else empty. */
    public String advice() {
        return settings.description();
    }

    /** The media type to ask for: the designer's, else the documented one, else empty. */
    public String accept() {
        return settings.accept().isEmpty()
                ? operation().result().map(Reply::mediaType).orElse("")
                : settings.accept();
    }

    public List<Argument> arguments() {
        return bindings.stream()
                .filter(Argument.class::isInstance)
                .map(Argument.class::cast)
                .toList();
    }

    public List<String> required() {
        return arguments().stream()
                .filter(Argument::isRequired)
                .map(Argument::name)
                .toList();
    }

    /** An entry of the bindings file. */
    ObjectNode toJson(Tool tool) {
        Operation operation = operation();
        ObjectNode json = Json.object()
                .put("tool", tool.name())
                .put("action", tool.dispatches() ? name : null)
                .put("capability", capability.id())
                .put("source_ref", operation.ref());
        json.set("required", Json.array(required()));
        ArrayNode arguments = json.putArray("arguments");
        bindings.forEach(binding -> arguments.add(binding.toJson()));
        Body body = operation.body();
        if (body != null) {
            json.put("media_type", body.mediaType()).put("body_required", body.required());
        }
        if (body != null && !body.encoding().isEmpty()) {
            json.set("encoding", body.encoding());
        }
        if (!operation.servers().isEmpty()) {
            json.put("base_url", operation.servers().get(0).url());
        }
        return json.set("response_fields", Json.array(responseFields));
    }
}
