package topo.design.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.api.survey.Resource;

/**
 * Groups capabilities of one risk. Within a domain they are lined up so that related resources stand together, and
 * the line is cut where that costs least: between unrelated resources, into parts of 3 to 8 with few
 * subjects and arguments.
 */
final class Grouping {
    static final int FEWEST = 3;
    static final int MOST = 8;

    private static final int MOST_ARGUMENTS = 40;
    private static final double TOOL = 3;
    private static final double EACH_MISSING = 2.5;
    private static final double EACH_EXTRA_ARGUMENT = 0.25;
    private static final int NAMED_SUBJECTS = 2;
    private static final double EACH_EXTRA_SUBJECT = 1.5;
    private static final double CUT_IN_A_RESOURCE = 3;
    private static final double CUT_BETWEEN_RELATIVES = 2;
    private static final double JOINT_OF_DOMAINS = 1;

    private Grouping() {}

    /** Domains too thin for a tool of their own share tools. */
    static List<List<Member>> of(List<Member> members) {
        Map<String, List<Member>> byDomain = new LinkedHashMap<>();
        members.forEach(member -> byDomain.computeIfAbsent(member.domain(), key -> new ArrayList<>())
                .add(member));
        List<List<Member>> groups = new ArrayList<>();
        List<Member> thin = new ArrayList<>();
        for (List<Member> domain : byDomain.values()) {
            if (domain.size() < FEWEST) {
                thin.addAll(domain);
            } else {
                groups.addAll(cut(linedUp(domain)));
            }
        }
        groups.addAll(cut(thin));
        return groups;
    }

    /** A tree of resources, read depth first, with siblings in the source's order. */
    private static List<Member> linedUp(List<Member> members) {
        Map<String, Integer> firstSeen = new HashMap<>();
        Map<String, String> keys = new HashMap<>();
        for (Member member : members) {
            StringBuilder path = new StringBuilder();
            StringBuilder key = new StringBuilder();
            for (String noun : member.resource().nouns()) {
                path.append('/').append(Resource.singular(noun));
                firstSeen.putIfAbsent(path.toString(), firstSeen.size());
                key.appendCodePoint(
                        Character.MIN_SUPPLEMENTARY_CODE_POINT + firstSeen.getOrDefault(path.toString(), 0));
            }
            keys.put(member.id(), key.toString());
        }
        return members.stream()
                .sorted(Comparator.comparing(member -> keys.getOrDefault(member.id(), "")))
                .toList();
    }

    private static List<List<Member>> cut(List<Member> line) {
        double[] cheapest = new double[line.size() + 1];
        int[] lastStart = new int[line.size() + 1];
        for (int end = 1; end <= line.size(); end++) {
            cheapest[end] = Double.MAX_VALUE;
            Set<String> arguments = new HashSet<>();
            Set<String> subjects = new HashSet<>();
            double joints = 0;
            for (int start = end - 1; start >= Math.max(0, end - MOST); start--) {
                arguments.addAll(line.get(start).arguments());
                subjects.add(line.get(start).subject());
                boolean alone = start == end - 1;
                joints += alone
                                || line.get(start)
                                        .domain()
                                        .equals(line.get(start + 1).domain())
                        ? 0
                        : JOINT_OF_DOMAINS;
                double cost = cheapest[start]
                        + TOOL
                        + joints
                        + EACH_EXTRA_SUBJECT * Math.max(0, subjects.size() - NAMED_SUBJECTS)
                        + EACH_MISSING * Math.max(0, FEWEST - (end - start))
                        + EACH_EXTRA_ARGUMENT * Math.max(0, arguments.size() - MOST_ARGUMENTS)
                        + (start == 0 ? 0 : costOfCut(line.get(start - 1), line.get(start)));
                if (cost < cheapest[end]) {
                    cheapest[end] = cost;
                    lastStart[end] = start;
                }
            }
        }
        List<List<Member>> groups = new ArrayList<>();
        for (int end = line.size(); end > 0; end = lastStart[end]) {
            groups.add(line.subList(lastStart[end], end));
        }
        Collections.reverse(groups);
        return groups;
    }

    private static double costOfCut(Member left, Member right) {
        int shared = left.resource().shared(right.resource());
        int longer = Math.max(
                left.resource().nouns().size(), right.resource().nouns().size());
        return shared == longer ? CUT_IN_A_RESOURCE : CUT_BETWEEN_RELATIVES * shared / longer;
    }
}
