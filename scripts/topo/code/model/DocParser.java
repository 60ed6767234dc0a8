package topo.code.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.text.Prose;
import topo.code.model.Doc.Entry;
import topo.code.model.Doc.Tag;

/** Reads one doc comment: prose, then tags and sections, each of which runs to the next. */
final class DocParser {
    private static final Pattern DOCSTRING = Pattern.compile("(?s)[rRuU]?(\"\"\"|''')(.*)\\1");
    private static final Pattern LINE_MARKER = Pattern.compile("^\\s*(?://[/!]?|#+['*]?) ?");
    private static final Pattern BLOCK_MARKER = Pattern.compile("^\\s*(?:/\\*[*!]*|\\*+(?!/)) ?|\\s*\\*+/\\s*$");
    private static final Pattern DIRECTIVE = Pattern.compile(
            "\\s*(?:eslint-|prettier-|@ts-|go:|nolint|noqa|pylint:|type: |swagger:|TO[D]O\\b|[-=*#/]{4}).*");
    private static final Pattern INLINE_TAG =
            Pattern.compile("\\{@\\w+\\s+#?([^{}]*)}|\\\\(?:code|link|emph)\\{([^{}]*)}|:[a-z:]+:`~?([^`]*)`");
    private static final Pattern TAG = Pattern.compile("\\s*(?:@([A-Za-z][\\w.-]*)|:(\\w+)(?=[^`]*:(?:\\s|$)))(.*)");
    private static final Pattern HEADING = Pattern.compile("\\s*(#+ )?([A-Z][A-Za-z ]{2,20}?)(:?)\\s*");
    private static final Pattern ITEM =
            Pattern.compile("(?:[*-] )?[`*]*([\\w.]+(?:, \\w+)*)`?\\s*(?:\\(([^)]*)\\))?\\s*(?:[:-]\\s*(.*))?");
    private static final Set<String> PARAMETERS = Set.of(
            "args", "arguments", "parameters", "params", "keyword args", "keyword arguments", "other parameters");
    private static final Set<String> RESULTS = Set.of("return", "returns", "yields");
    private static final Set<String> OTHER_SECTIONS = Set.of(
            "raises,errors,panics,safety,example,examples,note,notes,see also,attributes,references,usage".split(","));

    private final Map<String, Entry> parameters = new LinkedHashMap<>();
    private final List<Tag> tags = new ArrayList<>();
    private Entry returns = Entry.NONE;

    Doc parse(String written) {
        List<String> lines = lines(written.strip());
        int at = blockEnd(lines, 0);
        String prose = String.join(
                "\n", lines.subList(0, at).stream().map(String::strip).toList());
        while (at < lines.size()) {
            int end = blockEnd(lines, at + 1);
            Matcher tag = TAG.matcher(lines.get(at));
            List<String> rest = lines.subList(at + 1, end);
            if (!tag.matches()) {
                section(heading(lines, at), rest);
            } else if (tag.group(1) != null) {
                tag(tag.group(1), Prose.oneLine(tag.group(3) + " " + String.join(" ", rest)));
            } else {
                field(tag.group(2), Prose.oneLine(tag.group(3) + " " + String.join(" ", rest)));
            }
            at = end;
        }
        Doc doc = new Doc(prose.strip(), parameters, returns, List.copyOf(tags));
        return !prose.isBlank()
                ? doc
                : doc.withText(String.join(
                        "\n\n",
                        tags.stream()
                                .filter(tag -> tag.name().matches("(?i)title|summary|desc|description|brief"))
                                .map(Tag::text)
                                .toList()));
    }

    private static List<String> lines(String written) {
        Matcher docstring = DOCSTRING.matcher(written);
        boolean quoted = docstring.matches();
        boolean comment = !quoted && (written.startsWith("/") || written.startsWith("#"));
        List<String> lines = new ArrayList<>();
        boolean inBlock = false;
        for (String line : (quoted ? docstring.group(2) : written).lines().toList()) {
            inBlock |= comment && line.stripLeading().startsWith("/*");
            String bare = comment
                    ? (inBlock ? BLOCK_MARKER : LINE_MARKER).matcher(line).replaceAll("")
                    : line;
            inBlock &= !line.contains("*/");
            if (!comment || !DIRECTIVE.matcher(bare).matches()) {
                lines.add(INLINE_TAG.matcher(bare).replaceAll("`$1$2$3`"));
            }
        }
        return lines;
    }

    private static int blockEnd(List<String> lines, int from) {
        int at = from;
        while (at < lines.size()
                && !TAG.matcher(lines.get(at)).matches()
                && heading(lines, at).isEmpty()) {
            at++;
        }
        return at;
    }

    /** The lower-case title of a section that opens at a line, or "". */
    private static String heading(List<String> lines, int at) {
        Matcher heading = HEADING.matcher(lines.get(at));
        if (!heading.matches()) {
            return "";
        }
        String title = heading.group(2).toLowerCase(Locale.ROOT);
        boolean marked = heading.group(1) != null || !heading.group(3).isEmpty() || isRule(lines, at + 1);
        boolean known = PARAMETERS.contains(title) || RESULTS.contains(title) || OTHER_SECTIONS.contains(title);
        return marked && known ? title : "";
    }

    private static boolean isRule(List<String> lines, int at) {
        return at < lines.size() && lines.get(at).strip().startsWith("---");
    }

    private void section(String title, List<String> body) {
        boolean numpy = isRule(body, 0);
        List<String> lines = body.stream()
                .skip(numpy ? 1 : 0)
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        if (RESULTS.contains(title)) {
            String type = numpy && lines.size() > 1
                    ? lines.get(0).replaceFirst(".*: ", "").strip()
                    : "";
            returns = new Entry(
                    type, Prose.oneLine(String.join(" ", lines.subList(type.isEmpty() ? 0 : 1, lines.size()))));
        } else if (PARAMETERS.contains(title)) {
            int at = 0;
            while (at < lines.size()) {
                int end = at + 1;
                while (end < lines.size() && indent(lines.get(end)) > indent(lines.get(at))) {
                    end++;
                }
                item(lines.get(at).strip(), String.join(" ", lines.subList(at + 1, end)), numpy);
                at = end;
            }
        } else {
            tags.add(new Tag(title, Prose.oneLine(String.join(" ", lines))));
        }
    }

    private void item(String head, String more, boolean numpy) {
        Matcher item = ITEM.matcher(head);
        if (item.matches()) {
            String after = item.group(3) == null ? "" : item.group(3);
            String type = numpy ? after : item.group(2) == null ? "" : item.group(2);
            describe(
                    item.group(1),
                    type.replaceFirst(",\\s*(optional|default).*", ""),
                    numpy ? more : after + " " + more);
        }
    }

    /** {@code @param {type} [name=default] - text}, of which only the name is needed; plumber has {@code name:type}. */
    private void tag(String name, String text) {
        int typeEnd = typeEnd(text);
        String type = typeEnd == 0 ? "" : text.substring(1, typeEnd - 1);
        String rest = text.substring(typeEnd).strip();
        if (name.equals("param") || name.equals("arg")) {
            String[] parts = rest.split(" ", 2);
            String[] typed =
                    parts[0].replaceAll("^\\[|=.*|(?<!:\\[\\w{1,20})]$", "").split(":", 2);
            describe(
                    typed[0],
                    typed.length > 1 ? typed[1] : type,
                    parts.length > 1 ? parts[1].replaceFirst("^- ", "") : "");
        } else if (RESULTS.contains(name)) {
            returns = new Entry(type, rest.replaceFirst("^- ", ""));
        } else {
            tags.add(new Tag(name, text));
        }
    }

    /** Sphinx: {@code :param type name: text}, {@code :type name: type}, {@code :returns:} and {@code :rtype:}. */
    private void field(String name, String text) {
        int colon = text.indexOf(':');
        String subject = text.substring(0, Math.max(0, colon)).strip();
        String said = text.substring(colon + 1).strip();
        int gap = subject.lastIndexOf(' ');
        switch (name) {
            case "param", "arg", "keyword" ->
                describe(subject.substring(gap + 1), subject.substring(0, Math.max(0, gap)), said);
            case "type" -> describe(subject, said, "");
            case "return", "returns" -> returns = new Entry(returns.type(), said);
            case "rtype" -> returns = new Entry(said, returns.text());
            default -> tags.add(new Tag(name, (subject + " " + said).strip()));
        }
    }

    private void describe(String names, String type, String text) {
        for (String name : names.split(",\\s*", -1)) {
            Entry known = parameters.getOrDefault(name, Entry.NONE);
            parameters.put(
                    name,
                    new Entry(
                            type.isBlank() ? known.type() : type.strip(),
                            text.isBlank() ? known.text() : Prose.oneLine(text)));
        }
    }

    private static int typeEnd(String text) {
        int depth = 0;
        for (int at = 0; text.startsWith("{") && at < text.length(); at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return 0;
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
