package topo.design.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.api.Risk;
import topo.api.survey.Search;

/** Gives each task the capabilities that match its words best: a full tool's worth of each risk at the most. */
final class TaskGroups {
    /** A capability joins a task if it matches at least this share as well as the task's best match. */
    private static final double CLOSE_ENOUGH = 0.45;

    private TaskGroups() {}

    private record Claim(String task, Member member, double closeness) {}

    /** For each task, its groups by risk, that of its best match first. No capability is in two. */
    static Map<String, List<List<Member>>> of(List<String> tasks, List<Member> members) {
        Map<String, Member> free = new HashMap<>();
        members.forEach(member -> free.put(member.profile().ref(), member));
        Search search = new Search(
                tasks.isEmpty()
                        ? List.of()
                        : members.stream().map(Member::profile).toList());
        List<Claim> claims = new ArrayList<>();
        for (String task : tasks) {
            List<Search.Hit> hits = search.rank(task);
            for (Search.Hit hit : hits) {
                Member member = free.get(hit.profile().ref());
                if (member != null && hit.score() >= CLOSE_ENOUGH * hits.get(0).score()) {
                    claims.add(new Claim(task, member, hit.score() / hits.get(0).score()));
                }
            }
        }
        claims.sort(Comparator.comparingDouble(Claim::closeness).reversed());
        Map<String, List<List<Member>>> groups = new LinkedHashMap<>();
        tasks.forEach(task -> groups.put(task, new ArrayList<>()));
        Map<String, Map<Risk, List<Member>>> filling = new HashMap<>();
        for (Claim claim : claims) {
            List<Member> group = filling.computeIfAbsent(claim.task(), key -> new EnumMap<>(Risk.class))
                    .computeIfAbsent(claim.member().risk(), key -> new ArrayList<>());
            if (group.size() < Grouping.MOST
                    && free.remove(claim.member().profile().ref()) != null) {
                if (group.isEmpty()) {
                    groups.getOrDefault(claim.task(), new ArrayList<>()).add(group);
                }
                group.add(claim.member());
            }
        }
        return groups;
    }
}
