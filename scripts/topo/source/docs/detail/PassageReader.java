package topo.source.docs.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.source.docs.detail.Field.Need;
import topo.source.docs.detail.Label.Side;
import topo.source.docs.page.Block;
import topo.source.docs.page.Block.Kind;
import topo.source.docs.route.Passage;

/** Walks a passage, and files each table, list and example under the label that it follows. */
final class PassageReader {
    private static final Pattern STATUS = Pattern.compile("`?(?:HTTP )?([1-5]\\d\\d)\\b`?(?![.,]?\\d)[\\s:–—-]*+(.*)");
    private static final Pattern INLINE = Pattern.compile("([^:`]{4,40}:) (.+)");
    private static final Pattern NAMES = Pattern.compile("`[\\w.\\[\\]-]++`(?: \\([^()]*+\\))?");
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)(description|summary|overview|purpose|描述):?");

    private final Passage passage;
    private final Facts facts;
    private final Labels labels = new Labels();
    private final Examples examples;
    /** The fields of the list being read, each with its depth. */
    private final List<Field> list = new ArrayList<>();

    private final List<Integer> depths = new ArrayList<>();
    private boolean describing = true;

    PassageReader(Passage passage, Facts facts) {
        this.passage = passage;
        this.facts = facts;
        this.examples = new Examples(passage.mention(), facts);
    }

    void read() {
        for (Block block : passage.blocks()) {
            if (block instanceof Block.Text text) {
                text(text);
                continue;
            }
            if (block instanceof Block.Heading heading) {
                heading(heading, block == passage.blocks().get(0));
            } else if (block instanceof Block.Table table) {
                endList();
                table(table);
                labels.use();
            } else if (block instanceof Block.Code code) {
                examples.read(code.text(), labels.current(), labels.isFresh());
                labels.use();
            }
        }
        endList();
    }

    private void heading(Block.Heading heading, boolean first) {
        endList();
        String text = Block.bare(heading.text());
        describing = first || DESCRIPTION.matcher(text).matches() || text.equals(passage.title());
        if (describing || passage.declares(text)) {
            labels.leave(0);
            describing = true;
        } else {
            Label label = Label.of(text, true).orElse(Label.OTHER);
            enter(label, heading.level(), text);
        }
    }

    private void text(Block.Text text) {
        int rank = Labels.TEXT + text.depth();
        if (!list.isEmpty() && text.kind() == Kind.PARAGRAPH && text.depth() > depths.get(depths.size() - 1)) {
            Field term = list.get(list.size() - 1);
            list.set(
                    list.size() - 1,
                    term.or(FieldItem.described(term.name(), "", text.text().replace('\n', ' '))));
            return;
        }
        List<String> lines = text.text().lines().toList();
        boolean wrapped = lines.stream().skip(1).noneMatch(line -> line.matches("`.*|[\\w ]{1,30}(:| [-–(]).*"));
        for (String line :
                wrapped && !passage.declares(lines.get(0)) && !lines.get(0).endsWith(":")
                        ? List.of(String.join(" ", lines))
                        : lines) {
            line(line, text, rank);
        }
    }

    private void line(String line, Block.Text text, int rank) {
        String bare = Block.bare(line);
        if (passage.declares(line)) {
            examples.read(bare, Label.NONE, false);
            return;
        }
        if (bare.matches("(?s)(\\{\\s*\"|\\[\\s*\\{|curl ).*")) {
            examples.read(bare, labels.current(), labels.isFresh());
            labels.use();
            return;
        }
        Optional<Label> label = line.startsWith("`") ? Optional.empty() : Label.of(bare, text.kind() == Kind.TERM);
        boolean plainLabel = label.isPresent() && bare.matches("\\p{Lu}[\\p{L} ]*+(\\d{3})?( \\([\\w/ ]*+\\))?:?");
        if ((!plainLabel && (status(line, text) || field(line, text))) || inline(line, rank)) {
            return;
        }
        if (text.kind() != Kind.ITEM || label.isPresent()) {
            endList();
        }
        if (label.isPresent() && (text.kind() != Kind.ITEM || plainLabel || bare.endsWith(":"))) {
            enter(label.get(), rank, bare);
        } else if (DESCRIPTION.matcher(bare).matches()) {
            describing = true;
            labels.leave(Labels.TEXT);
            return;
        } else if (text.kind() == Kind.TERM
                || (text.kind() == Kind.PARAGRAPH && bare.matches("\\p{Lu}\\w++( \\w++)?:"))) {
            enter(Label.OTHER, rank, bare);
        }
        boolean sentence = bare.split(" ").length > 5 && !bare.matches("(?i).*(above|following|like this|below).*:");
        boolean free = labels.isEmpty()
                || (facts.prose().isEmpty()
                        && bare.endsWith(".")
                        && labels.current().side() != Side.RESPONSE);
        if (describing
                && text.kind() == Kind.PARAGRAPH
                && (label.isEmpty() ? free : sentence && facts.prose().isEmpty())) {
            facts.prose().add(line);
        }
    }

    private void enter(Label label, int rank, String text) {
        labels.enter(label, rank);
        if (label.status().matches("\\d++")) {
            Matcher status = STATUS.matcher(text);
            facts.reply(label.status()).words().add(status.find() ? status.group(2) : "");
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
            examples.read(Block.bare(content), labels.current(), true);
            labels.use();
        } else if (label.get().fields() && content.startsWith("`")) {
            file(NAMES.matcher(content)
                    .results()
                    .flatMap(name -> FieldItem.read(name.group(), true).stream())
                    .toList());
            labels.use();
        }
        return true;
    }

    private boolean status(String line, Block.Text text) {
        Matcher status = STATUS.matcher(line);
        boolean expected = labels.current().side() == Side.RESPONSE && list.isEmpty();
        if (!status.matches() || !(expected || (text.depth() == 0 && line.matches("`?\\d{3} [A-Z].{1,30}")))) {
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
        Optional<Field> found = FieldItem.read(line, expected && (listed || line.startsWith("`")));
        // With no label, only a line that gives a type or says "required" is surely a field.
        boolean marked = found.filter(field -> !field.type().isEmpty() || field.need() != Need.UNSTATED)
                .isPresent();
        if (found.isEmpty()
                || !(expected || (marked && listed && label.side() != Side.NEITHER && !line.matches("\\p{Lu}.*")))) {
            return false;
        }
        int parent = list.size() - 1;
        while (parent >= 0 && depths.get(parent) >= text.depth()) {
            parent--;
        }
        labels.use();
        if (parent < 0) {
            list.add(found.get());
            depths.add(text.depth());
        } else if (Types.schema(list.get(parent).type()).path("type").asText().matches("object|array") && marked) {
            list.add(found.get()
                    .named(list.get(parent).name() + "." + found.get().name()));
            depths.add(text.depth());
        }
        return true;
    }

    private void table(Block.Table table) {
        List<List<String>> rows = table.rows();
        if (!rows.isEmpty()
                && rows.stream()
                        .allMatch(row ->
                                !row.isEmpty() && STATUS.matcher(row.get(0)).matches())) {
            for (List<String> row : rows) {
                String words = row.size() > 1 ? row.get(1) : row.get(0);
                facts.reply(row.get(0).replaceAll("\\D*(\\d{3}).*", "$1"))
                        .words()
                        .add(words);
            }
            return;
        }
        FieldTable fields = new FieldTable(table);
        Label label = labels.current();
        boolean labelled = labels.isFresh() || (label.fields() && !label.example());
        if (labelled && label.side() == Side.RESPONSE) {
            file(fields.fields());
        } else if (fields.namesParameters()
                || (labelled
                        && label.side() == Side.REQUEST
                        && (fields.namesFields() || (label.fields() && labels.isFresh())))) {
            if (label.side() != Side.REQUEST) {
                labels.enter(Label.NONE.on(Side.REQUEST, ""), Labels.TEXT);
            }
            file(fields.fields());
        } else if (fields.namesFields() && label.side() != Side.NEITHER) {
            boolean sent = label.side() != Side.RESPONSE && passage.mention().sendsBody();
            (sent ? facts.inputs() : facts.reply(label.status()).fields()).addAll(fields.fields());
        }
    }

    private void endList() {
        file(List.copyOf(list));
        list.clear();
        depths.clear();
    }

    private void file(List<Field> fields) {
        Label label = labels.current();
        if (label.side() == Side.RESPONSE) {
            if (label.place() != Place.HEADER && !fields.isEmpty()) {
                facts.reply(label.status()).fields().addAll(fields);
            }
            return;
        }
        boolean marksOptional = fields.stream().anyMatch(field -> field.need() == Need.OPTIONAL)
                && fields.stream().noneMatch(Field::required);
        for (Field field : fields) {
            boolean implied = marksOptional
                    && field.fallback().isEmpty()
                    && !field.description().matches("(?is).*\\b(default|if)\\b.*");
            Need unmarked = label.need() == Need.UNSTATED && implied ? Need.IMPLIED : label.need();
            Field needed = field.need() == Need.UNSTATED ? field.with(unmarked) : field;
            facts.inputs().add(field.place() == Place.UNSTATED ? needed.in(label.place()) : needed);
        }
    }
}
