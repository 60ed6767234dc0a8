package topo.design.draft;

import java.util.ArrayList;
import java.util.List;
import topo.survey.Resource;
import topo.text.Names;

/** Says what a group of capabilities is about. */
record Subjects(List<Member> group) {

    /** Ways to name the group, the shortest first. */
    List<String> phrases(boolean wholeDomain) {
        List<String> domains = Resource.commonest(
                group.stream().map(member -> words(member.domain())).toList());
        if (domains.size() > 1) {
            return List.of(joined(domains, 3), joined(domains, 2), domains.get(0) + " and more");
        }
        String domain = domains.get(0);
        List<String> nouns = nouns();
        List<String> phrases = new ArrayList<>(wholeDomain ? List.of(domain) : List.of());
        for (int count : new int[] {2, 3, 1}) {
            phrases.add(qualified(domain, joined(nouns, count)));
        }
        List<String> path = group.get(0).resource().nouns();
        for (int parent = path.size() - 2; parent >= 0; parent--) {
            phrases.add(qualified(domain, qualified(path.get(parent), nouns.get(0))));
        }
        phrases.add(joined(nouns, 2));
        return phrases;
    }

    /** The things acted on, the most frequent first. */
    List<String> nouns() {
        return Resource.commonest(
                group.stream().map(member -> member.resource().noun()).toList());
    }

    static String joined(List<String> items, int most) {
        List<String> first = items.subList(0, Math.min(most, items.size()));
        return first.size() == 1
                ? first.get(0)
                : String.join(", ", first.subList(0, first.size() - 1)) + " and " + first.get(first.size() - 1);
    }

    private static String qualified(String owner, String phrase) {
        List<String> said = Names.words(phrase).stream().map(Names::singular).toList();
        boolean implied = Names.words(owner).stream().map(Names::singular).allMatch(said::contains);
        return implied ? phrase : Resource.singular(owner) + " " + phrase;
    }

    /** Without a dated version in front, as in Api20100401Call. */
    private static String words(String name) {
        String words = String.join(" ", Names.words(name));
        return words.replaceFirst("^[a-z]*\\d{4,} ", "");
    }
}
