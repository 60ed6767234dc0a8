package topo.api.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Schemas;
import topo.base.text.Names;

/** Finds which domains need another's ids: those that stand in its paths, and fields such as {@code customer_id}. */
final class DomainDependencies {
    private final Schemas schemas;
    private final Map<String, String> pathOwners = new HashMap<>();
    private final Map<String, Profile> entityHomes = new HashMap<>();

    DomainDependencies(List<Profile> profiles, Schemas schemas) {
        this.schemas = schemas;
        for (Profile profile : profiles) {
            String path = anonymous(profile.operation().path());
            if (profile.operation().method().equals("GET") || !pathOwners.containsKey(path)) {
                pathOwners.put(path, profile.domain());
            }
            if (profile.resource().single() || depth(profile) == 1) {
                entityHomes.merge(
                        profile.resource().entity(),
                        profile,
                        (a, b) -> depth(b) < depth(a)
                                        || (depth(b) == depth(a)
                                                && !a.resource().single())
                                ? b
                                : a);
            }
        }
    }

    /** The domains that these operations of one domain need, the most needed first. */
    List<String> of(List<Profile> members) {
        Map<String, Integer> needs = new LinkedHashMap<>();
        for (Profile member : members) {
            owners(member.operation()).forEach(domain -> needs.merge(domain, 1, Integer::sum));
        }
        needs.remove(members.get(0).domain());
        return needs.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<String> owners(Operation operation) {
        List<String> owners = new ArrayList<>();
        String path = anonymous(operation.path());
        for (int at = path.indexOf("/{}"); at >= 0; at = path.indexOf("/{}", at + 1)) {
            String owner = pathOwners.getOrDefault(path.substring(0, at + 3), pathOwners.get(path.substring(0, at)));
            if (owner != null) {
                owners.add(owner);
            }
        }
        List<String> fields = new ArrayList<>();
        operation.parameters().stream()
                .filter(parameter -> !parameter.in().equals("path") || owners.isEmpty())
                .forEach(parameter -> fields.add(parameter.name()));
        Body body = operation.body();
        if (body != null) {
            fields.addAll(schemas.fields(schemas.shape(body.schema()), Direction.REQUEST)
                    .keySet());
        }
        // Where paths are flat, a field is often named for the thing itself: customer.
        boolean flat = owners.size() < 2;
        for (String field : fields) {
            List<String> words = Names.words(field);
            Profile home = entityHomes.getOrDefault(
                    Traits.identified(words), flat ? entityHomes.get(String.join(" ", words)) : null);
            if (home != null
                    && (Traits.isId(field)
                            || (depth(home) == 1 && home.resource().single()))) {
                owners.add(home.domain());
            }
        }
        return owners;
    }

    private static int depth(Profile profile) {
        return profile.resource().nouns().size();
    }

    private static String anonymous(String path) {
        return Survey.anonymous(path).replace(".json", "");
    }
}
