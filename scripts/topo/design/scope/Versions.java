package topo.design.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.api.survey.Profile;
import topo.api.survey.Survey;

/** Which versions of an API each domain is in. They are shown beside its name, which stored scopes refer to. */
public final class Versions {
    private Versions() {}

    /** A label such as {@code v1, v2} for each domain; none if the API's paths have just one version. */
    public static Map<String, String> byDomain(Survey survey) {
        Map<String, String> labels = new HashMap<>();
        if (of(survey.profiles()).size() > 1) {
            survey.byDomain().forEach((domain, members) -> labels.put(domain, String.join(", ", of(members))));
        }
        return labels;
    }

    private static List<String> of(List<Profile> profiles) {
        return profiles.stream()
                .flatMap(profile -> Stream.of(profile.operation().path().split("/"))
                        .filter(segment -> segment.matches("v\\d[\\w.]*"))
                        .limit(1))
                .distinct()
                .sorted()
                .toList();
    }
}
