package topo.api.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import topo.api.Api;
import topo.base.BadInput;
import topo.base.text.Names;
import topo.base.text.Prose;

/** An API with a profile of each operation, in the source's order. */
public record Survey(Api api, List<Profile> profiles) {
    /** Above this many endpoints, the user chooses domains before anything is designed. */
    public static final int SCOPING_LIMIT = 30;

    private static final Pattern VARIABLE = Pattern.compile("\\{[^{}]*+}");
    private static final int DOMAINS_NAMED = 120;

    public static Survey of(Api api) {
        List<Resource> resources = api.operations().stream().map(Resource::of).toList();
        List<String> domains = Domains.of(api.operations(), resources);
        List<Profile> profiles = new ArrayList<>();
        for (int i = 0; i < resources.size(); i++) {
            profiles.add(new Profile(api.operations().get(i), resources.get(i), domains.get(i)));
        }
        return new Survey(api, profiles);
    }

    /** The path without the names of its variables. */
    public static String anonymous(String path) {
        return VARIABLE.matcher(path).replaceAll("{}");
    }

    public Map<String, List<Profile>> byDomain() {
        Map<String, List<Profile>> groups = new LinkedHashMap<>();
        profiles.forEach(profile -> groups.computeIfAbsent(profile.domain(), key -> new ArrayList<>())
                .add(profile));
        return groups;
    }

    public List<Domain> domains() {
        DomainDependencies dependencies = new DomainDependencies(profiles, api.schemas());
        return byDomain().entrySet().stream()
                .map(group -> new Domain(
                        group.getKey(),
                        group.getValue().size(),
                        Resource.commonest(group.getValue().stream()
                                .map(profile -> profile.resource().noun())
                                .toList()),
                        dependencies.of(group.getValue())))
                .toList();
    }

    /** The operations of these domains, or all for none. A tag that was merged into a domain serves too. */
    public List<Profile> within(List<String> domains) {
        if (domains.isEmpty()) {
            return profiles;
        }
        Map<String, Boolean> chosen = new LinkedHashMap<>();
        domains.forEach(domain -> named(domain).forEach(profile -> chosen.put(profile.ref(), true)));
        return profiles.stream()
                .filter(profile -> chosen.containsKey(profile.ref()))
                .toList();
    }

    private List<Profile> named(String name) {
        Map<String, List<Profile>> groups = byDomain();
        List<String> words = Names.words(name);
        List<Profile> found = groups.containsKey(name)
                ? groups.get(name)
                : profiles.stream()
                        .filter(profile -> profile.operation().tags().contains(name)
                                || (!words.isEmpty()
                                        && Names.words(profile.domain()).equals(words)))
                        .toList();
        if (found.isEmpty()) {
            throw new BadInput(
                    "domain " + name,
                    "the API has no such domain.",
                    "Choose from: " + Prose.some(groups.keySet(), DOMAINS_NAMED) + ".");
        }
        return found;
    }
}
