package topo.design.scope;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import topo.api.Effect;
import topo.api.survey.CapabilityNotes;
import topo.api.survey.Profile;
import topo.api.survey.Survey;
import topo.base.Json;
import topo.base.TextFiles;
import topo.state.Capability;
import topo.state.Ids;
import topo.state.State;
import topo.tools.References;

/**
 * The id of every operation, in scope or not. It is the operation's position in the API, until a new version or a
 * state from elsewhere breaks that; from then on a ledger holds the ids, and none is used twice. The ledger also
 * keeps corrected effect types while their capabilities are out of scope.
 */
public final class Numbering {
    private static final String LEDGER = ".mcp-topo/ids.json";

    private final Survey survey;
    private final Map<String, String> ids;
    private final Map<String, String> effects;
    private final Map<String, Profile> byId = new HashMap<>();
    private final boolean positional;

    private Numbering(Survey survey, Map<String, String> known, Map<String, String> effects) {
        this.survey = survey;
        this.effects = effects;
        Map<String, String> byPosition = new LinkedHashMap<>();
        survey.profiles().forEach(profile -> byPosition.put(profile.ref(), Ids.of(byPosition.size() + 1)));
        positional = byPosition.entrySet().containsAll(known.entrySet());
        ids = positional ? byPosition : known;
        int last = known.values().stream().mapToInt(Ids::number).reduce(0, Math::max);
        for (Profile profile : survey.profiles()) {
            if (!ids.containsKey(profile.ref())) {
                ids.put(profile.ref(), Ids.of(++last));
            }
            byId.put(id(profile), profile);
        }
    }

    /** The state's own ids win over the ledger's. A state without capabilities starts afresh. */
    public static Numbering of(Survey survey, State state, Path root) {
        Path file = root.resolve(LEDGER);
        List<Capability> capabilities = state.capabilities();
        JsonNode ledger = Files.isRegularFile(file) && !capabilities.isEmpty()
                ? Json.parseUnique(TextFiles.read(file), file)
                : Json.object();
        Map<String, String> known = Json.map(ledger.path("ids"), JsonNode::asText);
        known.values().removeAll(state.capabilitiesById().keySet());
        Map<String, String> effects = Json.map(ledger.path("effects"), JsonNode::asText);
        References references = new References(survey);
        for (Capability capability : capabilities) {
            Optional<Profile> profile = references.find(capability.sourceRef());
            if (known.putIfAbsent(profile.map(Profile::ref).orElse(capability.sourceRef()), capability.id()) != null) {
                known.put(capability.id(), capability.id());
            }
            effects.remove(capability.id());
            profile.filter(found -> !capability.effect().isEmpty()
                            && !found.effect().label().equals(capability.effect()))
                    .ifPresent(found -> effects.put(capability.id(), capability.effect()));
        }
        return new Numbering(survey, known, effects);
    }

    /** These ids carried to a new version, in which some operations have another reference. */
    Numbering carriedTo(Survey newer, Map<String, String> renamed) {
        Map<String, String> carried = new LinkedHashMap<>();
        ids.forEach((ref, id) ->
                carried.merge(renamed.getOrDefault(ref, ref), id, (a, b) -> renamed.containsKey(ref) ? b : a));
        return new Numbering(newer, carried, effects);
    }

    public Survey survey() {
        return survey;
    }

    public String id(Profile profile) {
        return Objects.requireNonNull(ids.get(profile.ref()));
    }

    public Optional<Profile> profile(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Computed afresh, but for a corrected effect type. */
    public Capability capability(Profile profile) {
        Effect effect = Effect.named(effects.getOrDefault(id(profile), "")).orElseGet(profile::effect);
        return new Capability(
                id(profile),
                profile.phrase(),
                profile.resource().entity(),
                profile.domain(),
                effect.label(),
                profile.ref(),
                CapabilityNotes.of(profile.operation(), effect, survey.api().schemas()));
    }

    public void save(Path root) {
        Path file = root.resolve(LEDGER);
        if (!positional || !effects.isEmpty() || Files.exists(file)) {
            ObjectNode ledger = Json.object().put("format_version", 1);
            (positional ? Map.<String, String>of() : ids).forEach(ledger.putObject("ids")::put);
            effects.forEach(ledger.putObject("effects")::put);
            TextFiles.write(file, Json.pretty(ledger));
        }
    }
}
