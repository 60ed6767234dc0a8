package topo.pages.detail;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.detail.Field.Need;
import topo.pages.page.Block;

/** A table with a field in each row. Its columns are told by their headers, else by what they hold. */
final class FieldTable {
    private enum Column {
        PLACE("in|located in|location|where|place|source|position|param(eter)? ?type|位置"),
        OPTIONAL("(is )?optional"),
        REQUIRED(".*(required|mandatory|necessity|requirement|presence).*|req|.*必[填选须需須].*"
                + "|obrigat.*|obligat.*|requerido|requis|pflicht.*|erforderlich|обязател.*|필수.*"),
        DEFAULT("default.*|默认.*"),
        TYPE("(data|value|field|json)? ?types?( ?[/(&].*)?|schema|kind|.*类型|tipo|typ|тип|타입|型"),
        CHOICES("(possible|allowed|valid|accepted) (values|options)|values|enum"),
        NAME("((query|path|url|body|form|request|response|post|get|json|input|header)"
                + " )*(name|param(eter)?s?|fields?|keys?"
                + "|attributes?|propert(y|ies)|arg(ument)?s?|headers?|options?|variables?|filters?|element|member)("
                + " name)?|参数名?称?|字段名?称?|名称|属性"
                + "|nome?|nombre|campo|champ|feld|par[áâ]metro|paramètre|параметр|поле|이름|필드|파라미터|名前|パラメータ"),
        DESCRIPTION(".*(desc|detail|meaning|notes?|comment|explanation|purpose|remark|definition|说明|描述|备注"
                + "|beschreib|описание|설명|説明).*"),
        VALUE("value|format");

        private final String header;

        Column(String header) {
            this.header = header;
        }
    }

    private static final Pattern NAME = Pattern.compile("([-–↳└├─»>·.\\s]*+)([^(\\n*]++)(.*)", Pattern.DOTALL);

    private final Block.Table table;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final String nameHeader;

    FieldTable(Block.Table written) {
        table = headed(written);
        for (int c = 0; c < table.header().size(); c++) {
            int index = c;
            (holds(c, "(?i)required|optional")
                            ? Optional.of(Column.REQUIRED)
                            : column(table.header().get(c)))
                    .ifPresent(column -> columns.putIfAbsent(column, index));
        }
        nameHeader = cell(table.header(), Column.NAME).toLowerCase(Locale.ROOT);
        if (!columns.containsValue(0)) {
            columns.putIfAbsent(Column.NAME, 0);
        }
        for (Column column : List.of(Column.TYPE, Column.PLACE)) {
            // "Type" heads both kinds, and so does "Parameter type".
            Integer index = columns.remove(column);
            if (index != null) {
                columns.putIfAbsent(
                        holds(index, "(?i)(path|query|body|header|form|formdata|url|cookie)( .*)?")
                                ? Column.PLACE
                                : Column.TYPE,
                        index);
            }
        }
        guessColumns();
    }

    /** Whether the header alone says that these are a request's parameters. */
    boolean namesParameters() {
        return nameHeader.matches(".*(param|arg|filter|参数).*") || (namesFields() && statesNeed());
    }

    boolean namesFields() {
        return !nameHeader.isEmpty();
    }

    List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        List<String> parents = new ArrayList<>();
        for (List<String> row : table.rows()) {
            Matcher name = NAME.matcher(cell(row, Column.NAME).replace("`", ""));
            if (!name.matches()
                    || name.group(3).matches("(?s)\\*\\p{L}.*")
                    || row.stream().filter(text -> !text.isEmpty()).count() < Math.min(2, row.size())) {
                continue;
            }
            String own = name.group(2).strip().replaceAll("^[:{<\"']|[}>\"':?]$", "");
            String marks = name.group(3).strip() + (name.group(2).strip().endsWith("?") ? ", optional" : "");
            String[] words = own.split(" ", 2);
            if (words.length > 1
                    && (Wording.need(words[1]) != Need.UNSTATED || words[1].matches("string|integer|boolean"))) {
                own = words[0];
                marks = words[1] + ", " + marks;
            }
            String indent = name.group(1).strip();
            int depth = indent.startsWith("»") ? indent.length() : Math.min(indent.length(), 1);
            parents.subList(Math.min(depth, parents.size()), parents.size()).clear();
            String prefix = parents.isEmpty() ? "" : String.join(".", parents) + ".";
            parents.add(own);
            for (String each : own.split(", ?", -1)) {
                fields.add(field(prefix + each, marks.replace("\n", ", "), row));
            }
        }
        return fields;
    }

    private Field field(String name, String marks, List<String> row) {
        String description = (columns.containsKey(Column.DESCRIPTION)
                        ? cell(row, Column.DESCRIPTION)
                        : cell(row, Column.VALUE))
                .replace('\n', ' ');
        String typeCell = cell(row, Column.TYPE).replace("`", "").replace("\n", ", ");
        String stated = Block.bare(cell(row, Column.DEFAULT)).replaceAll("^[\"']|[\"']$", "");
        Field read = FieldItem.described(name, marks + ", " + typeCell.replaceFirst("^path\\b", "string"), description);
        read = read.type().isEmpty() ? read.typed(typeCell.replaceAll("^\\?| ?[,(].*", "")) : read;
        Need need = read.need() == Need.UNSTATED && !stated.isEmpty() ? Wording.need(stated) : read.need();
        if (statesNeed()) {
            boolean yes = Wording.isYes(Block.bare(cell(row, Column.REQUIRED)));
            boolean notOptional = Block.bare(cell(row, Column.OPTIONAL)).matches("(?i)no?|false|required");
            need = (yes || notOptional) && !description.startsWith("Either ") ? Need.REQUIRED : Need.OPTIONAL;
        }
        boolean isValue =
                stated.matches("[\\w.:/+-]*\\w") && !stated.matches("(?i)n/a|none|null|empty|required|optional");
        FieldLocation place = FieldLocation.named(
                Block.bare(cell(row, columns.containsKey(Column.PLACE) ? Column.PLACE : Column.NAME)));
        List<String> choices = columns.containsKey(Column.CHOICES)
                ? Wording.listed(cell(row, Column.CHOICES))
                : Wording.choices(cell(row, Column.TYPE));
        Field fromColumns = new Field(
                name,
                columns.containsKey(Column.PLACE)
                        ? place
                        : read.place() != FieldLocation.UNSTATED ? read.place() : FieldLocation.named(nameHeader),
                "",
                need,
                "",
                isValue ? stated : "",
                choices);
        return fromColumns.or(read);
    }

    private boolean statesNeed() {
        return columns.containsKey(Column.REQUIRED) || columns.containsKey(Column.OPTIONAL);
    }

    private void guessColumns() {
        int width = table.rows().stream().mapToInt(List::size).max().orElse(0);
        for (int c = 1; c < width; c++) {
            int index = c;
            boolean isExample =
                    c < table.header().size() && table.header().get(c).matches("(?i).*(example|sample).*");
            if (isExample || (columns.containsValue(c) && !Integer.valueOf(c).equals(columns.get(Column.VALUE)))) {
                continue;
            }
            if (holds(c, "(?i)required|optional")) {
                columns.putIfAbsent(Column.REQUIRED, c);
            } else if (table.rows().stream()
                    .allMatch(row -> index < row.size() && TypeWords.isType(Block.bare(row.get(index))))) {
                columns.putIfAbsent(Column.TYPE, c);
            } else if (c == width - 1) {
                columns.putIfAbsent(Column.DESCRIPTION, c);
            }
        }
    }

    private boolean holds(int column, String pattern) {
        return table.rows().stream()
                .allMatch(row ->
                        column >= row.size() || Block.bare(row.get(column)).matches(pattern));
    }

    private String cell(List<String> row, Column column) {
        int index = columns.getOrDefault(column, row.size());
        return index < row.size() ? row.get(index) : "";
    }

    /** A first row of plain cells is the header if it reads like one. */
    private static Block.Table headed(Block.Table table) {
        List<List<String>> rows = table.rows();
        return table.header().isEmpty()
                        && !rows.isEmpty()
                        && rows.get(0).stream()
                                        .filter(text -> text.length() < 20
                                                && column(text).isPresent())
                                        .count()
                                > 1
                ? new Block.Table(rows.get(0), rows.subList(1, rows.size()))
                : table;
    }

    private static Optional<Column> column(String header) {
        String text = Block.bare(header).toLowerCase(Locale.ROOT).replaceAll("[?:.*]++$", "");
        return List.of(Column.values()).stream()
                .filter(column -> text.matches(column.header))
                .findFirst();
    }
}
