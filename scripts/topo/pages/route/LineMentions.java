package topo.pages.route;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.page.Block;
import topo.pages.page.Block.Kind;
import topo.pages.route.Mention.Rank;

/** Finds the requests whose method and address share a line: in a heading, in text or in code. */
final class LineMentions {
    private static final int LONGEST_LABEL = 80;
    private static final Pattern EXAMPLE =
            Pattern.compile("(?i)\\b(examples?|samples?|e\\.g|for instance)\\b|" + Headings.EXAMPLE + "");
    /** Numbering, a bullet or a label such as "Endpoint:". */
    private static final Pattern OPENING = Pattern.compile("(?i)[^\\p{L}]*+(?:(?:(?:http|api|rest|request|endpoint|url"
            + "|uri|route|path|method|definition|usage|syntax|call|resource)\\b\\W*+){1,3}+|\\p{IsHan}{2,6}[:：] ?)?");

    private static final Pattern NOTHING_MORE = Pattern.compile("(?:\\s*+HTTP/[\\d.]++)?[^\\p{L}]*+(?:\\(.*\\))?");
    private static final Pattern SET_OFF = Pattern.compile("\\s*+(?:[-–—:：|→#(]|//|=>).*| \\p{Lu}\\p{Ll}++\\b.*");
    private static final Pattern LOG_LINE = Pattern.compile("\\s*+(?:HTTP/[\\d.]++)?\"?\\s++[1-5]\\d\\d\\b.*");

    private static final Pattern PROMPT = Pattern.compile("\\s*+([>$#]|//)");
    private static final Pattern RELATIVE = Pattern.compile("(GET|POST|PUT|PATCH|DELETE) (?!https?:)([a-z]\\S*+)");
    private static final Pattern LAST_URL = Pattern.compile("(?:^|: )(https?://\\S++)$");
    private static final Pattern JSON = Pattern.compile("\\{\\s*+\"|\\[\\s*+[{\"\\d]|\\d++$");

    private LineMentions() {}

    static List<Mention> in(List<Block> blocks) {
        List<Mention> mentions = new ArrayList<>();
        boolean underExample = false;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Heading heading) {
                List<RequestLine> lines = RequestLine.in(heading.text());
                underExample =
                        lines.isEmpty() && EXAMPLE.matcher(heading.text()).find();
                for (RequestLine line : lines) {
                    boolean shown = EXAMPLE.matcher(line.before()).find();
                    mentions.add(
                            new Mention(line, shown ? Rank.EXAMPLE : Rank.DECLARED, i, shown ? "" : caption(line)));
                }
            } else if (block instanceof Block.Text text) {
                addText(text, i, underExample || announcesExample(blocks, i), mentions);
            } else if (block instanceof Block.Code code) {
                addCode(code.text(), i, underExample || announcesExample(blocks, i), mentions);
            }
        }
        return mentions;
    }

    /** Where paths are written without their first slash, a line such as "GET users" is one too. */
    static List<Mention> singleWords(List<Block> blocks) {
        List<Mention> mentions = new ArrayList<>();
        boolean relative = false;
        for (int i = 0; i < blocks.size(); i++) {
            Matcher line = RELATIVE.matcher(Block.text(blocks.get(i)).replace("`", ""));
            if (line.matches() && line.group(2).contains("/")) {
                relative = true;
            } else if (line.matches() && !line.group(2).matches("requests?|methods?|parameters|body|data|example")) {
                int index = i;
                Target.parse(line.group(2), true)
                        .ifPresent(target ->
                                mentions.add(new Mention(line.group(1), target, Rank.DECLARED, index, "", List.of())));
            }
        }
        return relative ? mentions : List.of();
    }

    /** A URL with JSON straight after it is a GET, in docs that never name a method. */
    static List<Mention> bareUrls(List<Block> blocks) {
        List<Mention> mentions = new ArrayList<>();
        for (int i = 0; i + 1 < blocks.size(); i++) {
            Matcher url = LAST_URL.matcher(Block.text(blocks.get(i)).replace("`", ""));
            if (blocks.get(i + 1) instanceof Block.Code reply
                    && JSON.matcher(reply.text()).lookingAt()
                    && url.find()) {
                int index = i;
                Target.parse(url.group(1), false)
                        .filter(target -> target.path().text().length() > 1)
                        .ifPresent(
                                target -> mentions.add(new Mention("GET", target, Rank.EXAMPLE, index, "", List.of())));
            }
        }
        return mentions;
    }

    /** Whether the words just before a block call it an example. */
    private static boolean announcesExample(List<Block> blocks, int index) {
        return index > 0
                && blocks.get(index - 1) instanceof Block.Text before
                && (before.text().length() < LONGEST_LABEL / 2 || before.text().endsWith(":"))
                && !before.text().contains("/")
                && EXAMPLE.matcher(before.text()
                                .substring(Math.max(0, before.text().length() - LONGEST_LABEL)))
                        .find();
    }

    private static void addText(Block.Text text, int index, boolean example, List<Mention> mentions) {
        List<String> lines = text.text().lines().toList();
        for (int n = 0; n < lines.size(); n++) {
            List<RequestLine> found = RequestLine.in(lines.get(n));
            for (RequestLine line : found) {
                Rank rank =
                        rank(found.get(0).before(), found.get(found.size() - 1).after(), text.kind(), n == 0);
                boolean shown = rank != Rank.PROSE
                        && (example || EXAMPLE.matcher(line.before()).find());
                mentions.add(
                        new Mention(line, shown ? Rank.EXAMPLE : rank, index, rank == Rank.PROSE ? "" : caption(line)));
            }
            addCommands(Block.bare(lines.get(n)), index, mentions);
        }
    }

    private static Rank rank(String before, String after, Kind kind, boolean firstLine) {
        boolean opens = OPENING.matcher(before).matches();
        boolean closes = NOTHING_MORE.matcher(after).matches();
        if (opens && closes && (firstLine || !after.startsWith("."))) {
            return kind == Kind.ITEM ? Rank.LISTED : Rank.DECLARED;
        }
        boolean captioned = closes && before.length() < LONGEST_LABEL && before.matches(".*[-–—:：(\\[] ?");
        boolean described = opens && (SET_OFF.matcher(after).matches() || (firstLine && kind != Kind.PARAGRAPH));
        return captioned || described ? Rank.LISTED : Rank.PROSE;
    }

    private static void addCode(String code, int index, boolean example, List<Mention> mentions) {
        for (String written : code.lines().toList()) {
            for (RequestLine line : RequestLine.in(written)) {
                boolean plain = written.contains(line.method())
                        || NOTHING_MORE.matcher(line.after()).matches();
                boolean opens = OPENING.matcher(line.before()).matches()
                        && !line.before().matches(".*[\"'].*");
                if (opens && plain && !LOG_LINE.matcher(line.after()).matches()) {
                    boolean shown = example || PROMPT.matcher(written).lookingAt();
                    mentions.add(new Mention(line, shown ? Rank.EXAMPLE : Rank.DECLARED, index, caption(line)));
                }
            }
        }
        addCommands(code, index, mentions);
    }

    private static void addCommands(String code, int index, List<Mention> mentions) {
        for (CurlCommand command : CurlCommand.in(code)) {
            mentions.add(new Mention(command.method(), command.target(), Rank.EXAMPLE, index, "", List.of()));
        }
    }

    private static String caption(RequestLine line) {
        String after = line.after().replaceFirst("^\\s*+HTTP/[\\d.]++", "");
        boolean named = !OPENING.matcher(line.before()).matches();
        String words = named ? line.before() : RequestLine.in(after).isEmpty() && !after.matches(", ?/.*") ? after : "";
        return words.replaceAll("^[^\\p{L}(]++|[\\s:：(\\[–—-]++$", "");
    }
}
