package topo.pages.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import topo.pages.page.Block;
import topo.pages.route.Mention.Rank;

/**
 * Finds the requests whose method and address stand apart: "URL: /a" with "Method: GET", a badge beside a path, or a
 * path's heading over a heading for each method, as in API Blueprint.
 */
final class SplitMentions {
    private static final int LONGEST = 300;
    private static final Pattern PATH_LABEL = Pattern.compile("(?i)\\W*+(?:(?:(?:api|http|request|resource) )?"
            + "(?:ur[il]|path|endpoint|route)(?: (?:ur[il]|path|structure))?|(?:请求|接口)(?:url|地址|路径))\\s*+[:：]?\\s*+");
    private static final Pattern METHOD_LABEL =
            Pattern.compile("(?i)\\W*+(?:(?:(?:http|request|allowed|supported) ){0,2}"
                    + "(?:methods?|verbs?|type)(?:\\(s\\))?|请求(?:方式|方法))\\s*+[:：]?\\s*+");
    private static final Pattern BRACKETED = Pattern.compile("(.*)[\\[(]([^\\[\\]()]++)[\\])]");
    private static final Pattern METHOD_FIRST = Pattern.compile("([A-Z]{3,7})(?: [-–:] ?|: )(.*)");

    /** An address that still lacks its method. A heading's address holds for all that is under it. */
    record Address(Target target, int block, int level, String caption) {}

    private final Headings headings;
    private final List<Mention> mentions = new ArrayList<>();
    private final List<Address> addresses = new ArrayList<>();
    private @Nullable Address resource;
    private @Nullable Address labelled;
    private List<String> waiting = List.of();
    private int waitingAt;
    private String previous = "";

    SplitMentions(List<Block> blocks, Headings headings) {
        this.headings = headings;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Heading heading) {
                heading(heading, i);
            } else {
                for (String line : lines(block)) {
                    line(Block.bare(line), i);
                }
            }
        }
    }

    List<Mention> mentions() {
        return mentions;
    }

    /** Every address that stood by itself as a heading or after a label. */
    List<Address> addresses() {
        return addresses;
    }

    private static List<String> lines(Block block) {
        List<String> lines = new ArrayList<>();
        if (block instanceof Block.Text text) {
            lines.addAll(text.text().lines().toList());
        } else if (block instanceof Block.Code code && code.text().length() < LONGEST) {
            lines.addAll(code.text().lines().toList());
        } else if (block instanceof Block.Table table) {
            List<List<String>> rows = new ArrayList<>(List.of(table.header()));
            rows.addAll(table.rows());
            rows.stream()
                    .filter(row ->
                            row.size() == 2 && (isLabel(PATH_LABEL, row.get(0)) || isLabel(METHOD_LABEL, row.get(0))))
                    .forEach(row -> lines.add(row.get(0) + " " + row.get(1)));
        }
        return lines.isEmpty() ? List.of("") : lines;
    }

    private void heading(Block.Heading heading, int index) {
        String text = Block.bare(heading.text());
        if (headings.topic(index) != index) {
            line(text, index);
            return;
        }
        labelled = null;
        if (resource != null
                && heading.level() <= resource.level()
                && RequestLine.onlyMethods(text).isEmpty()) {
            resource = null;
        }
        Matcher bracketed = BRACKETED.matcher(text);
        Matcher first = METHOD_FIRST.matcher(text);
        boolean named = !text.startsWith("/") && bracketed.matches();
        String core = named ? bracketed.group(2) : first.matches() ? first.group(1) : text;
        String caption = named ? bracketed.group(1).strip() : first.matches() ? first.group(2) : "";
        Optional<Target> target = address(core, false);
        if (target.isPresent()) {
            resource = new Address(target.get(), index, heading.level(), caption);
            addresses.add(resource);
            add(waitingAt == index - 1 ? waiting : List.of(), resource, index, "");
        } else if (resource != null) {
            add(RequestLine.onlyMethods(core), resource, index, caption);
        }
        waiting = resource == null ? RequestLine.onlyMethods(core) : List.of();
        waitingAt = index;
        previous = text;
    }

    private void line(String line, int index) {
        if (line.length() < LONGEST) {
            Matcher label = METHOD_LABEL.matcher(line);
            boolean announced = label.lookingAt() || isLabel(METHOD_LABEL, previous);
            List<String> methods = RequestLine.onlyMethods(label.lookingAt() ? line.substring(label.end()) : line);
            if (methods.isEmpty()) {
                path(line, index);
            } else if (announced || !line.matches("[A-Z][a-z]++:?")) {
                methods(methods, index);
            }
        }
        previous = line;
    }

    private void methods(List<String> methods, int index) {
        Address address = labelled != null ? labelled : resource;
        if (address == null) {
            waiting = methods;
            waitingAt = index;
        } else {
            add(methods, address, labelled != null ? labelled.block() : index, "");
            labelled = null;
        }
    }

    private void path(String line, int index) {
        Matcher label = PATH_LABEL.matcher(line);
        boolean inline = !line.startsWith("/") && label.lookingAt();
        boolean announced = inline || isLabel(PATH_LABEL, previous);
        boolean besideBadge = !waiting.isEmpty() && index - waitingAt <= 1;
        Optional<Target> target = address(inline ? line.substring(label.end()) : line, announced && line.contains("/"));
        if (target.isEmpty() || !(announced || besideBadge || line.startsWith("/"))) {
            return;
        }
        Address address = new Address(target.get(), index, 0, "");
        if (announced || index == headings.topic(index) + 1) {
            addresses.add(address);
        }
        if (!waiting.isEmpty() && (announced || besideBadge)) {
            add(waiting, address, besideBadge ? index : waitingAt, "");
            waiting = List.of();
        } else if (announced || labelled == null) {
            labelled = address;
        }
    }

    private void add(List<String> methods, Address address, int index, String caption) {
        methods.forEach(method ->
                mentions.add(new Mention(method, address.target(), Rank.DECLARED, index, caption, List.of())));
    }

    private static Optional<Target> address(String text, boolean relative) {
        String written = Target.scan(text, 0);
        return text.substring(written.length()).matches("\\W*+|\\s++[-–(].*")
                ? Target.parse(written, relative)
                : Optional.empty();
    }

    private static boolean isLabel(Pattern label, String text) {
        return label.matcher(Block.bare(text)).matches();
    }
}
