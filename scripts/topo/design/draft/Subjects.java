package topo.design.draft;

import java.util.ArrayList;
import java.util.List;
import topo.api.Risk;
import topo.api.survey.Resource;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.tools.ActionNames;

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
        // A tool that deletes a domain's comments must not be named as if it deleted the domain's own things.
        boolean ofItsParts = group.get(0).risk() == Risk.DESTRUCTIVE
                && nouns.stream().noneMatch(noun -> Resource.singular(noun).equals(Resource.singular(domain)));
        List<String> phrases = new ArrayList<>(wholeDomain && !ofItsParts ? List.of(domain) : List.of());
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

    /** What the calls do, and to what: {@code Create, update or merge pulls and comments.} */
    String description() {
        if (group.size() == 1) {
            return Prose.stopped(group.get(0).profile().phrase());
        }
        List<String> names = ActionNames.of(
                group.stream().map(Member::profile).toList(),
                group.stream().map(member -> "").toList());
        List<String> verbs =
                names.stream().map(name -> Names.words(name).get(0)).distinct().toList();
        List<String> domains = group.stream().map(Member::domain).distinct().toList();
        List<String> nouns = nouns();
        boolean implied = domains.stream().allMatch(domain -> nouns.contains(words(domain)));
        return Names.capitalized(joined(verbs, Grouping.MOST).replace(" and ", " or ")) + " "
                + joined(nouns, Grouping.MOST) + (implied ? "" : " (" + String.join(", ", domains) + ")") + ".";
    }

    /** The things acted on, the most frequent first. */
    private List<String> nouns() {
        return Resource.commonest(group.stream().map(Member::subject).toList());
    }

    private static String joined(List<String> items, int most) {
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
