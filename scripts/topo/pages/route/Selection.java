package topo.pages.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.pages.page.Block;
import topo.pages.route.Mention.Rank;

/** Decides which mentions are endpoints. A declaration outranks an example, and an example outranks a sentence. */
final class Selection {
    /** Topics whose examples show a convention, often with a made-up path. */
    private static final Pattern GENERAL_TOPIC =
            Pattern.compile("(?i).*\\b(authenticat|authoriz|pagina|paging|error|rate.limit|getting started|quick"
                    + " ?start|versioning|introduction|overview|install|convention|sign|changelog).*");

    private static final Pattern CONVENTION =
            Pattern.compile("pagination|paging|errors|error (handling|responses?)|versioning|conventions");
    private static final Pattern HISTORY = Pattern.compile("change ?log|release notes");
    /** Enough of a topic's name to see it in a path, as "Errors" is in /errors. */
    private static final int STEM = 3;

    private static final Pattern DOWNLOAD = Pattern.compile(".*\\.(sh|gz|tgz|zip|deb|rpm|jar|exe|asc|gpg|pem|git)");

    private static final int CROWD = 3;
    private static final int LOOK = 20;

    private final Headings headings;
    private final Map<Integer, List<Mention>> declarations;
    private final Map<String, List<Mention>> endpoints = new LinkedHashMap<>();
    private final Map<Integer, Mention> declaredIn = new HashMap<>();
    private final List<Mention> passedOver = new ArrayList<>();
    private final List<String> bases = new ArrayList<>();

    Selection(List<Mention> found, List<SplitMentions.Address> addresses, Headings headings) {
        this.headings = headings;
        this.declarations = found.stream()
                .filter(mention -> mention.rank() == Rank.DECLARED)
                .collect(Collectors.groupingBy(mention -> headings.topic(mention.block())));
        List<Mention> weak = new ArrayList<>();
        boolean hasOwnTopics = found.stream().anyMatch(mention -> mention.isFirm() && !isAside(mention));
        for (Mention mention : found) {
            if (mention.isFirm() && !illustrates(mention) && !(hasOwnTopics && isAside(mention))) {
                accept(mention);
            } else {
                weak.add(mention.isFirm() ? mention.ranked(Rank.EXAMPLE) : mention);
            }
        }
        weak.replaceAll(mention -> declaredByAddress(mention, addresses));
        weak.stream().filter(Mention::isFirm).forEach(this::accept);
        weak.removeIf(mention -> mention.isFirm() || isKnown(mention));
        int declared = endpoints.size();
        boolean declares =
                declared > 2 * weak.stream().map(Mention::key).distinct().count();
        String host = mainHost(found);
        // Templates go first, so that they take in the requests that fill them.
        weak.sort(Comparator.comparing(Mention::rank)
                .thenComparing(m -> -m.target().path().variables().size()));
        for (Mention mention : weak) {
            boolean elsewhere = !mention.target().origin().isEmpty()
                    && !mention.target().origin().equals(host);
            if (isKnown(mention) || elsewhere || DOWNLOAD.matcher(mention.key()).matches()) {
                continue;
            }
            if (standsAlone(mention, declared > 0, declares)) {
                endpoints
                        .computeIfAbsent(mention.key(), key -> new ArrayList<>())
                        .add(mention);
            } else if (!isAside(mention)) {
                passedOver.add(mention);
            }
        }
    }

    /** The mentions of each endpoint. */
    List<List<Mention>> endpoints() {
        return List.copyOf(endpoints.values());
    }

    /** Requests that the page shows or speaks of, but that were not taken as endpoints. */
    List<Mention> passedOver() {
        return passedOver;
    }

    /** For each request with a host, the host and whatever stands before the endpoint's path. */
    List<String> bases() {
        return bases;
    }

    private void accept(Mention mention) {
        endpoints.computeIfAbsent(mention.key(), key -> new ArrayList<>()).add(mention);
        if (mention.rank() == Rank.DECLARED) {
            declaredIn.put(headings.topic(mention.block()), mention);
        }
    }

    /** Whether a request only shows a convention, tells of the past, or is one that the API sends to its user. */
    private boolean isAside(Mention mention) {
        List<String> above = headings.above(mention.block()).stream()
                .map(topic -> Block.bare(headings.at(topic).text()).toLowerCase(Locale.ROOT))
                .toList();
        String topic = above.isEmpty() ? "" : above.get(0);
        boolean convention =
                CONVENTION.matcher(topic).matches() && !mention.key().contains(topic.substring(0, STEM));
        return convention
                || above.stream()
                        .anyMatch(heading -> HISTORY.matcher(heading).matches()
                                && !mention.key().contains(heading))
                || (mention.target().origin().contains("your")
                        && mention.key().matches(".*(callback|webhook)[^s]*+")
                        && topic.matches(".*(callback|webhook).*"));
    }

    /** A request that shares its topic with a declaration, and fills in its values or adds a base path. */
    private boolean illustrates(Mention mention) {
        List<Mention> beside = declarations.getOrDefault(headings.topic(mention.block()), List.of());
        // Under a heading that holds many endpoints, /items/check is one more of them, and so it is where it is
        // stacked with /items/{id}.
        boolean crowded = beside.size() > CROWD
                && beside.stream().limit(LOOK).map(Mention::method).distinct().count() > 1;
        return beside.stream()
                .limit(LOOK)
                .filter(other ->
                        other.method().equals(mention.method()) && !other.key().equals(mention.key()))
                .filter(other ->
                        !mention.target().origin().equals(other.target().origin())
                                || (!crowded && Math.abs(mention.block() - other.block()) > 2))
                .anyMatch(other ->
                        other.target().path().baseOf(mention.target().path()).isPresent());
    }

    /** An address that was declared without a method takes the method of its example. */
    private Mention declaredByAddress(Mention example, List<SplitMentions.Address> addresses) {
        for (SplitMentions.Address address : addresses) {
            int topic = headings.topic(address.block());
            if (example.rank() == Rank.EXAMPLE
                    && !declaredIn.containsKey(topic)
                    && (headings.topic(example.block()) == topic
                            || (address.level() > 0
                                    && address.target()
                                            .path()
                                            .key()
                                            .equals(example.target().path().key())))
                    && address.target().path().baseOf(example.target().path()).isPresent()) {
                return new Mention(
                        example.method(),
                        address.target(),
                        Rank.DECLARED,
                        address.block(),
                        address.caption(),
                        List.of());
            }
        }
        return example;
    }

    private boolean isKnown(Mention mention) {
        Optional<String> base = endpoints.containsKey(mention.key())
                ? Optional.of("")
                : baseAmong(
                                declarations.getOrDefault(headings.topic(mention.block()), List.of()).stream()
                                        .limit(LOOK)
                                        .filter(known -> endpoints.containsKey(known.key())),
                                mention)
                        .or(() -> baseAmong(endpoints.values().stream().map(mentions -> mentions.get(0)), mention));
        base.ifPresent(prefix -> bases.add(mention.target().origin() + prefix));
        return base.isPresent();
    }

    /** The shortest base path below which a mention is an instance of one of these. */
    private Optional<String> baseAmong(Stream<Mention> endpoints, Mention mention) {
        return endpoints
                .filter(known -> known.method().equals(mention.method()))
                .flatMap(known -> known
                        .target()
                        .path()
                        .baseOf(mention.target().path())
                        .filter(prefix -> prefix.isEmpty()
                                || (known.isFirm() && (!prefix.contains("{") || sameTopic(known, mention))))
                        .stream())
                .min(Comparator.comparing(String::length));
    }

    private boolean sameTopic(Mention one, Mention other) {
        return headings.topic(one.block()) == headings.topic(other.block());
    }

    private boolean standsAlone(Mention mention, boolean anyDeclared, boolean mostlyDeclared) {
        int topic = headings.topic(mention.block());
        if (anyDeclared && isAside(mention)) {
            return false;
        }
        if (mention.rank() == Rank.PROSE) {
            return !mostlyDeclared;
        }
        boolean general = topic >= 0
                && GENERAL_TOPIC.matcher(Block.bare(headings.at(topic).text())).matches();
        Mention declared = declaredIn.get(topic);
        boolean variant =
                declared != null && (mostlyDeclared || declared.method().equals(mention.method()));
        return !variant && !(general && anyDeclared);
    }

    /** The host that most endpoints are shown with. */
    private static String mainHost(List<Mention> mentions) {
        Map<String, Set<String>> keys = new LinkedHashMap<>();
        mentions.stream()
                .filter(mention -> !mention.target().origin().isEmpty())
                .forEach(m -> keys.computeIfAbsent(m.target().origin(), origin -> new HashSet<>())
                        .add(m.key()));
        return keys.entrySet().stream()
                .max(Comparator.comparing(entry -> entry.getValue().size()))
                .map(Map.Entry::getKey)
                .orElse("");
    }
}
