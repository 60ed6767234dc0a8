package topo.pages.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.detail.Label.Side;
import topo.pages.page.Block;
import topo.pages.page.Block.Kind;
import topo.pages.route.Passage;

/** Walks a passage, and files each table, list and example under the label that it follows. */
final class PassageReader {
    private static final Pattern STATUS =
            Pattern.compile("`?(?:HTTP )?([1-5]\\d\\d|[1-5]XX|default$)\\b`?(?![.,]?\\d)[\\s:–—-]*+(.*)");
    private static final Pattern LONE_STATUS = Pattern.compile("`?\\d{3} [A-Z].{1,30}");
    private static final Pattern INLINE = Pattern.compile("([^:`]{4,40}:) (.+)");
    private static final Pattern NAMES = Pattern.compile("`[\\w.\\[\\]-]++`(?: \\([^()]*+\\))?");
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)(description|summary|overview|purpose|描述):?");
    private static final Pattern CODE = Pattern.compile("(\\{\\s*\"|\\[\\s*\\{|curl ).*");
    private static final Pattern PLAIN_LABEL = Pattern.compile("\\p{Lu}[\\p{L} ]*+(\\d{3})?( \\([\\w/+ ]*+\\))?:?");
    private static final Pattern OWN_LINE = Pattern.compile("`.*|[\\w ]{1,30}(:| [-–(]).*");
    private static final Pattern UNFINISHED = Pattern.compile(" (the|an?|of|to|and|or|by|with|from|as|is|are|be)$");
    /** A line this long may have been broken only to fit. */
    private static final int WRAPPED = 55;

    private static final Pattern POINTS_ON = Pattern.compile("(?i).*(above|following|like this|below|example).*:");

    private final Passage passage;
    private final Facts facts;
    private final Labels labels;
    private final CodeExamples examples;
    private final FieldSorter filing;
    private final FieldList list = new FieldList();
    private boolean describing = true;
    private boolean afterCode;
    /** The last field was a paragraph with no description, so the next paragraph is that. */
    private boolean undescribed;

    PassageReader(Passage passage, Facts facts, Models models) {
        this.passage = passage;
        this.facts = facts;
        this.labels = new Labels(passage.mention().method().matches("GET|HEAD"));
        this.examples = new CodeExamples(passage.mention(), facts);
        this.filing = new FieldSorter(passage, facts, models);
    }

    void read() {
        for (int i = 0; i < passage.blocks().size(); i++) {
            Block block = passage.blocks().get(i);
            if (block instanceof Block.Text text) {
                text(text);
            } else if (block instanceof Block.Heading heading) {
                heading(heading, i == 0);
            } else if (block instanceof Block.Table table) {
                endList();
                table(table);
                labels.use();
            } else if (block instanceof Block.Code code) {
                code(code.text());
            }
            afterCode = block instanceof Block.Code;
        }
        endList();
    }

    private void heading(Block.Heading heading, boolean first) {
        endList();
        String text = Block.bare(heading.text());
        describing =
                first || DESCRIPTION.matcher(text).matches() || text.equals(passage.title()) || passage.declares(text);
        if (describing) {
            labels.leave(0);
        } else {
            enter(Label.of(text, true).orElse(Label.OTHER), heading.level(), text);
        }
    }

    /** Some pages list parameters in a block of code, one on each line. */
    private void code(String code) {
        Label label = labels.current();
        boolean listing = labels.isFresh()
                && label.parameters()
                && !label.example()
                && code.matches("(?s)(?!curl )\\w++\\??(:| ++[-(]).*");
        if (listing) {
            code.lines().flatMap(line -> FieldItem.read(line, true).stream()).forEach(field -> list.add(field, 0));
            endList();
        } else {
            examples.read(code, label, labels.isFresh());
        }
        labels.use();
    }

    private void text(Block.Text text) {
        if (text.kind() == Kind.PARAGRAPH && list.continueWith(text.text(), text.depth())) {
            return;
        }
        List<String> lines = unwrapped(text.text());
        boolean wrapped = !passage.declares(lines.get(0))
                && !lines.get(0).endsWith(":")
                && lines.stream()
                        .skip(1)
                        .noneMatch(line -> OWN_LINE.matcher(line).matches());
        for (String line : wrapped ? List.of(String.join(" ", lines)) : lines) {
            if (passage.declares(line)) {
                examples.read(Block.bare(line), Label.NONE, false);
            } else if (CODE.matcher(Block.bare(line)).matches()) {
                code(Block.bare(line));
            } else {
                line(line, text);
            }
        }
    }

    /** The lines of a text. One that looks like a field's, but goes on with a sentence, is joined to that. */
    private List<String> unwrapped(String text) {
        List<String> lines = new ArrayList<>();
        for (String line : text.lines().toList()) {
            String before = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
            boolean goesOn = UNFINISHED
                            .matcher(before.substring(Math.max(0, before.length() - 20)))
                            .find()
                    || (before.length() > WRAPPED
                            && !before.endsWith(":")
                            && line.matches("`[^`]++`[ .,;].*")
                            && FieldItem.read(line, false).isEmpty());
            if (goesOn && !passage.declares(before) && !passage.declares(line)) {
                lines.set(lines.size() - 1, before + " " + line);
            } else {
                lines.add(line);
            }
        }
        return lines;
    }

    private void line(String line, Block.Text text) {
        String bare = Block.bare(line);
        int rank = Labels.TEXT + text.depth();
        Optional<Label> label = line.startsWith("`") ? Optional.empty() : Label.of(bare, text.kind() == Kind.TERM);
        boolean plain = label.isPresent() && PLAIN_LABEL.matcher(bare).matches();
        if (!plain && (status(line, text) || field(line, text))) {
            return;
        }
        Sentences.read(line, facts, labels.current().side() == Side.RESPONSE);
        if (inline(line, rank) || (label.isEmpty() && describesField(line, text))) {
            return;
        }
        if (text.kind() != Kind.ITEM || label.isPresent()) {
            endList();
        }
        if (label.isPresent() && (text.kind() != Kind.ITEM || plain || bare.endsWith(":"))) {
            enter(label.get(), rank, bare);
            if (facts.prose().isEmpty()
                    && bare.split(" ").length > 5
                    && !POINTS_ON.matcher(bare).matches()) {
                describe(line, text);
            }
        } else {
            words(line, text);
        }
    }

    private boolean describesField(String line, Block.Text text) {
        boolean awaited = undescribed && text.kind() == Kind.PARAGRAPH;
        undescribed = false;
        return awaited && list.continueWith(line, Integer.MAX_VALUE);
    }

    /** A line that is no field and no label that we know. */
    private void words(String line, Block.Text text) {
        if (DESCRIPTION.matcher(line).matches()) {
            describing = true;
            labels.leave(Labels.TEXT);
        } else if (text.kind() == Kind.TERM
                || (text.kind() == Kind.PARAGRAPH && line.matches("\\p{Lu}\\w++( \\w++)?:"))) {
            enter(Label.OTHER, Labels.TEXT + text.depth(), line);
        } else if (labels.isFresh()) {
            filing.refer(line, labels.current());
        } else if (labels.isEmpty()
                || (facts.prose().isEmpty() && (afterCode || labels.current().side() != Side.RESPONSE))) {
            describe(line, text);
        }
    }

    private void describe(String line, Block.Text text) {
        if (describing && text.kind() == Kind.PARAGRAPH && !line.startsWith("`?")) {
            facts.prose().add(line.replaceFirst("^(Description|Summary): ", ""));
        }
    }

    private void enter(Label label, int rank, String text) {
        labels.enter(label, rank);
        if (label.status().matches("\\d..")) {
            Matcher status = STATUS.matcher(text);
            facts.reply(label.status())
                    .words()
                    .add(status.find() ? status.group(2).replaceFirst("^\\(.*/.*\\)$", "") : "");
        }
    }

    /** A label with its content on the same line: "Required fields: `a`, `b`" or "Code: 404". */
    private boolean inline(String line, int rank) {
        Matcher inline = INLINE.matcher(line);
        Optional<Label> label = inline.matches() ? Label.of(inline.group(1), true) : Optional.empty();
        if (label.isEmpty()) {
            return false;
        }
        endList();
        String content = inline.group(2);
        Matcher status = STATUS.matcher(content);
        boolean coded = label.get().side() == Side.RESPONSE && status.matches();
        enter(coded ? label.get().on(Side.RESPONSE, status.group(1)) : label.get(), rank, content);
        if (Block.bare(content).matches("[{\\[].*")) {
            code(Block.bare(content));
        } else if (label.get().fields() && content.startsWith("`")) {
            NAMES.matcher(content)
                    .results()
                    .flatMap(name -> FieldItem.read(name.group(), true).stream())
                    .forEach(field -> list.add(field, 0));
            endList();
            labels.use();
        } else {
            filing.refer(content, labels.current());
        }
        return true;
    }

    private boolean status(String line, Block.Text text) {
        Matcher status = STATUS.matcher(line);
        boolean expected = labels.current().side() == Side.RESPONSE && list.isEmpty();
        if (!status.matches()
                || !(expected || (text.depth() == 0 && LONE_STATUS.matcher(line).matches()))) {
            return false;
        }
        endList();
        enter(Label.NONE.on(Side.RESPONSE, status.group(1)), Labels.TEXT + text.depth() + 1, line);
        return true;
    }

    private boolean field(String line, Block.Text text) {
        Label label = labels.current();
        boolean listed = text.kind() != Kind.PARAGRAPH;
        boolean expected = label.fields() && (labels.isFresh() || !list.isEmpty());
        // With no label, only an item that gives a type or says "required" is surely a field.
        boolean possible = listed && label.side() != Side.NEITHER && !Character.isUpperCase(line.charAt(0));
        Optional<Field> found = FieldItem.read(line, expected && (listed || line.startsWith("`")))
                .filter(field -> expected || (possible && FieldList.isMarked(field)));
        if (found.isPresent()) {
            list.add(found.get(), text.depth());
            undescribed = !listed && found.get().description().isEmpty();
            labels.use();
        }
        return found.isPresent();
    }

    private void table(Block.Table table) {
        if (table.rows().stream()
                .allMatch(row -> !row.isEmpty() && STATUS.matcher(row.get(0)).matches())) {
            table.rows().forEach(this::statusRow);
            return;
        }
        FieldTable columns = new FieldTable(table);
        List<Field> fields = columns.fields();
        Label label = labels.current();
        if (fields.isEmpty() && labels.isFresh()) {
            table.rows().forEach(row -> row.forEach(cell -> filing.refer(cell, label)));
        } else if (label.side() != Side.RESPONSE && labels.isText() && facts.isShownOnlyInReply(fields)) {
            filing.file(fields, Label.NONE.on(Side.RESPONSE, ""));
        } else if (columns.namesFields() || (labels.isFresh() && (label.fields() || label.side() == Side.RESPONSE))) {
            filing.file(fields, labelOf(columns));
        }
    }

    /** The label in force if it is about this table, else what the table's own header suggests. */
    private Label labelOf(FieldTable columns) {
        Label label = labels.current();
        boolean about = labels.isFresh() || (label.fields() && !label.example());
        boolean holds = switch (label.side()) {
            case RESPONSE -> about || !columns.namesParameters();
            case REQUEST -> about || columns.namesParameters();
            case NEITHER -> !columns.namesParameters();
            case EITHER -> false;
        };
        boolean sent = columns.namesParameters() || passage.mention().sendsBody();
        return holds ? label : Label.NONE.on(sent ? Side.REQUEST : Side.RESPONSE, "");
    }

    private void statusRow(List<String> row) {
        String status = STATUS.matcher(row.get(0)).replaceFirst("$1");
        facts.reply(status)
                .words()
                .add(row.get(row.size() > 1 ? 1 : 0).lines().findFirst().orElse(""));
        if (row.size() > 2) {
            filing.refer(row.get(row.size() - 1), Label.NONE.on(Side.RESPONSE, status));
        }
    }

    private void endList() {
        filing.file(list.take(), labels.current());
    }
}
