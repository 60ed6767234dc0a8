package topo.pages.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.page.Block;
import topo.pages.route.Mention;
import topo.pages.route.Passage;
import topo.pages.route.PathTemplate;
import topo.pages.route.Routes;
import topo.pages.route.Target;

/**
 * Where the API is: as the docs state it, else as their examples show it.
 *
 * @param origin the scheme and host, or empty if the docs give none
 * @param path what stands before every endpoint's path, or empty
 */
record DocumentedBase(String origin, String path) {
    private static final int REACH = 2;
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)\\b(?:base[ _-]?(?:ur[il]|path|endpoint|address)s?|(?:root|api|server) (?:ur[il]|root|base|host)|api"
                    + " endpoint(?! reference)|relative to|prefixed (?:with|by)|(?:ur[il]|path|api)"
                    + " prefix|(?:api|endpoints) (?:is|are) (?:available|served|accessible|located|hosted|mounted)"
                    + " (?:at|under|from)|(?:urls|endpoints|paths|requests) (?:(?:start|begin)"
                    + " with|beginning|starting)|accessed (?:from|at))\\b|^\\W*+(?:host|base):|基础 ?(?:url|地址|路径)");
    /** The statements that leave no doubt. */
    private static final Pattern BASE_URL = Pattern.compile("(?i)\\b(?:base[ -](?:ur[il]|path)|api (?:root|base))\\b");

    private static final Pattern HOST_HEADER = Pattern.compile("(?m)^Host: ([\\w.-]++(?::\\d++)?)$");
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s`\"'|,)]++|(?<=^|[\\s`])/[\\w/.{}-]++");
    private static final Pattern PLACEHOLDER_HOST =
            Pattern.compile("(?i).*([<{\\[$]|\\bexample\\b|your|localhost|127\\.0\\.0\\.1|0\\.0\\.0\\.0"
                    + "|//(10|192\\.168)\\.\\d|//(host|server|domain)\\b).*");

    static DocumentedBase of(List<Routes> pages) {
        List<Mention> mentions = pages.stream()
                .flatMap(page -> page.passages().stream())
                .map(Passage::mention)
                .toList();
        List<String> shown = new ArrayList<>();
        pages.forEach(page -> shown.addAll(page.bases()));
        mentions.forEach(mention -> shown.add(mention.target().origin()));
        if (shown.stream().noneMatch(base -> base.startsWith("http"))) {
            pages.forEach(page -> shown.addAll(hosts(page.page().blocks())));
        }
        DocumentedBase seen = split(
                commonest(shown.stream().filter(base -> base.startsWith("http")).toList()));
        List<DocumentedBase> statements = pages.stream()
                .flatMap(page -> stated(page.page().blocks(), STATEMENT).stream())
                .map(DocumentedBase::split)
                .filter(stated -> stated.path.isEmpty()
                        || mentions.stream()
                                .noneMatch(m -> m.target().path().key().equals(stated.path)))
                .toList();
        DocumentedBase stated = statements.stream()
                .filter(base -> !base.isPlaceholder())
                .findFirst()
                .or(() -> statements.stream().findFirst())
                .orElse(seen);
        String origin = stated.origin.isEmpty() ? seen.origin : stated.origin;
        String path = stated.path.isEmpty() ? seen.path : stated.path;
        List<Mention> bare = mentions.stream()
                .filter(m -> m.isFirm() && m.target().origin().isEmpty())
                .toList();
        String start = path.replaceFirst("(?<=.)/.*", "");
        long repeating = bare.stream()
                .filter(m -> m.target().path().text().startsWith(start + "/"))
                .count();
        return new DocumentedBase(origin, repeating * 2 > bare.size() ? "" : path);
    }

    /** By each page's name, the base URL that it states, or else the one that the nearest folder around it has. */
    static Map<String, DocumentedBase> byPage(List<Routes> pages) {
        Map<String, DocumentedBase> bases = new HashMap<>();
        TreeMap<String, Set<DocumentedBase>> byFolder = new TreeMap<>(Comparator.reverseOrder());
        for (Routes page : pages) {
            stated(page.page().blocks(), BASE_URL).stream().findFirst().ifPresent(address -> {
                bases.put(page.name(), split(address));
                byFolder.computeIfAbsent(ReferencePages.folder(page), folder -> new HashSet<>())
                        .add(split(address));
            });
        }
        for (Routes page : pages) {
            byFolder.entrySet().stream()
                    .filter(folder -> page.name().startsWith(folder.getKey()))
                    .findFirst()
                    .filter(folder -> folder.getValue().size() == 1)
                    .ifPresent(folder -> bases.putIfAbsent(
                            page.name(), folder.getValue().iterator().next()));
        }
        return bases;
    }

    /** The host and port, unless they are the user's to fill in. */
    String host() {
        return origin.matches("(?i).*([<{\\[$]|your).*") ? "" : origin.replaceFirst("^https?://", "");
    }

    /** The path from the host on. */
    PathTemplate whole(Target target) {
        return target.origin().startsWith("http")
                ? target.path()
                : target.path().under(path);
    }

    PathTemplate below(Target target) {
        return target.path().below(path);
    }

    /** Whether the host is missing, or only stands for the user's own. */
    boolean isPlaceholder() {
        return origin.isEmpty() || PLACEHOLDER_HOST.matcher(origin).matches();
    }

    /** Without a host that holds a placeholder, which could not be called. */
    String url() {
        return (origin.matches("https?://[\\w.-]++(:\\d++)?") ? origin : "") + path;
    }

    /** Raw requests name a host and no scheme. One with a port is taken to be plain HTTP. */
    private static List<String> hosts(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block -> HOST_HEADER.matcher(Block.text(block)).results())
                .map(host -> (host.group(1).matches("localhost|.*:\\d++") ? "http://" : "https://") + host.group(1))
                .toList();
    }

    private static List<String> stated(List<Block> blocks, Pattern words) {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            for (String line : Block.text(blocks.get(i)).lines().toList()) {
                Matcher statement = words.matcher(line);
                if (!statement.find()) {
                    continue;
                }
                String rest = line.substring(statement.end());
                Optional<String> address = address(rest.replaceFirst("\\. .*", ""));
                boolean leads = blocks.get(i) instanceof Block.Heading || line.endsWith(":") || rest.length() < 3;
                for (int next = i + 1;
                        leads
                                && address.isEmpty()
                                && next < Math.min(blocks.size(), i + 1 + REACH)
                                && !(blocks.get(next) instanceof Block.Heading);
                        next++) {
                    // An address in an example's JSON is a value.
                    address = address(Block.text(blocks.get(next)).replaceFirst("(?s)\\{\\s*+\".*", ""));
                }
                boolean ofPrefix = statement.group().matches("(?i).*(base|prefix|relative).*");
                address.filter(url -> ofPrefix || url.matches("http.*|.*/(api|rest|v\\d).*"))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private static Optional<String> address(String text) {
        Matcher address = ADDRESS.matcher(text);
        return address.find()
                        && !text.substring(0, address.start()).matches("(?s).*\\b(GET|POST|PUT|PATCH|DELETE|curl)\\b.*")
                        && !address.group().matches(".*([?#]|\\.(html|md|json|ya?ml)).*")
                ? Optional.of(address.group().replaceFirst("[.;:]++$", "").replaceFirst("(?<=\\w)/[{<\\[:][^/]*+$", ""))
                : Optional.empty();
    }

    private static DocumentedBase split(String address) {
        String origin = address.replaceFirst("^(https?://[^/]*+)?.*", "$1");
        return new DocumentedBase(
                origin.replaceFirst("//.*@", "//"),
                address.substring(origin.length()).replaceFirst("/++$", ""));
    }

    private static String commonest(List<String> texts) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        texts.forEach(text -> counts.merge(text, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }
}
