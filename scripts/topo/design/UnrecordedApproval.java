package topo.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import topo.api.ApiDocument;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Schemas;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.design.Workspace.Loaded;
import topo.source.Snapshot;
import topo.state.ApprovedApi;
import topo.state.ArgumentSettings;
import topo.state.Capability;
import topo.state.Category;
import topo.state.PlanFiles;
import topo.state.State;
import topo.tools.Call;
import topo.tools.Compiler;
import topo.tools.References;
import topo.tools.ResponseFields;

/**
 * Looks for signs of a changed API under an approval that has no record of it, as the first release gave them. The
 * plan's bindings and the design's own settings name what the API had then. Only a sign that a better reading of the
 * same source would not give makes the approval void; the others are told.
 */
final class UnrecordedApproval {
    private final State state;
    private final Loaded api;
    private final Schemas schemas;
    private final boolean isStored;
    private final Map<String, JsonNode> planned = new HashMap<>();
    private final Map<String, List<String>> certain = new LinkedHashMap<>();
    private final Map<String, List<String>> possible = new LinkedHashMap<>();

    UnrecordedApproval(State state, Loaded api, Path root) {
        this.state = state;
        this.api = api;
        this.schemas = api.survey().api().schemas();
        this.isStored = !Snapshot.source(api.document()).isEmpty();
        bindings(PlanFiles.of(root, state))
                .forEach(one -> planned.put(one.path("capability").asText(""), one));
    }

    ApiDrift drift() {
        if (api.document().openapi().has(ApiDocument.AMENDMENTS)) {
            note(true, ApprovedApi.ACCESS, "amended");
        }
        if (state.endpointCount() > 0
                && state.endpointCount() != api.survey().profiles().size()) {
            note(false, ApprovedApi.ACCESS, "it had " + state.endpointCount() + " endpoints");
        }
        Map<String, Call> calls = calls();
        state.categories().forEach(category -> check(category, calls));
        if (!certain.isEmpty()) {
            return new ApiDrift(certain, "");
        }
        if (!possible.isEmpty()) {
            return ApiDrift.caveat(
                    "the API may have changed since the design was approved: " + ApiDrift.listed(possible)
                            + " If it has, follow it with list_capabilities --refresh and design_state reset --to"
                            + " reviewing.");
        }
        return isStored
                ? ApiDrift.NONE
                : ApiDrift.caveat("the state does not say which version of the API was approved, and no copy is stored."
                        + " The source shows no sign of a change, and is taken to be that version.");
    }

    private Map<String, Call> calls() {
        Compiler compiler = new Compiler(api.survey(), state);
        References references = new References(api.survey());
        Map<String, Call> calls = new HashMap<>();
        for (Capability capability : state.placedCapabilities()) {
            references
                    .find(capability.sourceRef())
                    .ifPresent(profile -> calls.put(capability.id(), compiler.bare(capability, profile)));
        }
        return calls;
    }

    private void check(Category category, Map<String, Call> calls) {
        Set<String> ofTool = new HashSet<>();
        Map<String, ArgumentSettings> shared = category.tool().shared().arguments();
        List<String> ids =
                category.capabilities().stream().filter(calls::containsKey).toList();
        for (String id : ids) {
            Call call = Objects.requireNonNull(calls.get(id));
            Set<String> names = names(call);
            ofTool.addAll(names);
            Map<String, ArgumentSettings> own = category.tool().action(id).arguments();
            JsonNode binding = planned.get(id);
            if (binding == null) {
                checkSettings(id, own, names);
            } else {
                checkPlan(
                        id,
                        binding,
                        call.operation(),
                        names,
                        name -> own.containsKey(name) || shared.containsKey(name));
            }
        }
        if (planned.isEmpty() && !ids.isEmpty()) {
            checkSettings(ids.get(0), shared, ofTool);
        }
    }

    /** A setting may have been idle from the start, so only a guard that guards nothing is taken for certain. */
    private void checkSettings(String id, Map<String, ArgumentSettings> settings, Set<String> names) {
        settings.forEach((name, setting) -> {
            if (!name.equals(ArgumentSettings.OTHERS) && !names.contains(name)) {
                note(setting.isGuard() && !isStored, id, "the design sets " + name + ", which the API lacks");
            }
        });
    }

    /** What was inferred from code or pages changes with the reader, so there only a lost setting is certain. */
    private void checkPlan(
            String id, JsonNode binding, Operation operation, Set<String> names, Predicate<String> isSet) {
        boolean isSpec = api.document().kind().equals("openapi");
        List<String> before = binding.path("arguments")
                .valueStream()
                .map(one -> one.path("name").asText(""))
                .toList();
        before.stream()
                .filter(name -> name.matches("[^{}?,]+") && !names.contains(name))
                .forEach(name -> note(isSpec || isSet.test(name), id, name + " removed"));
        operation.parameters().stream()
                .filter(one -> !one.in().equals("header") && !before.contains(one.name()))
                .forEach(one ->
                        note(isSpec && one.required() && !operation.path().contains("?"), id, one.name() + " added"));
        ResponseFields fields = new ResponseFields(schemas);
        Json.texts(binding.path("response_fields")).stream()
                .filter(path -> fields.find(operation, path).isEmpty())
                .forEach(path -> note(false, id, "no " + path + " in the response"));
    }

    /** Every name by which a setting or a binding may know one of a call's inputs. */
    private Set<String> names(Call call) {
        Set<String> names = new HashSet<>();
        call.arguments().forEach(argument -> names.add(argument.key()));
        call.bindings().forEach(binding -> names.add(binding.input().label()));
        call.operation().parameters().forEach(parameter -> names.add(parameter.name()));
        Body body = call.operation().body();
        if (body != null) {
            names.add("body");
            names.addAll(schemas.allFields(schemas.shape(body.schema()), Direction.REQUEST)
                    .keySet());
        }
        return names;
    }

    private void note(boolean isCertain, String id, String change) {
        (isCertain ? certain : possible)
                .computeIfAbsent(id, key -> new ArrayList<>())
                .add(change);
    }

    /** Those of this very design; none if its plan is absent or damaged. */
    private JsonNode bindings(PlanFiles files) {
        try {
            return files.isCurrent(state)
                    ? Json.parse(TextFiles.read(files.bindings()), files.bindings())
                            .path("bindings")
                    : Json.array();
        } catch (BadInput unusable) {
            return Json.array();
        }
    }
}
