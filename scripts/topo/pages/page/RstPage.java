package topo.pages.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites reStructuredText as Markdown: its titles, code and tables, and the directives of Sphinx's httpdomain. */
final class RstPage {
    private static final int DEEPEST = 50;
    private static final Pattern RULE = Pattern.compile("([=~^\"'`#*+_:.-])\\1{2,}+");
    private static final Pattern DIRECTIVE = Pattern.compile("\\.\\.(?: ++([\\w:-]+?) ?::(?: ++|$)(.*)| .*)?");
    private static final Pattern OPTION = Pattern.compile(":([\\w-]++):(?: ++(.*))?");
    private static final Pattern FIELD =
            Pattern.compile(":([<>]?[\\w-]++)(?: ([^:]+?))??(?: ([^\\s:]++))?:(?: ++(.*))?");
    private static final Pattern ITEM = Pattern.compile("(?:[-*+]|\\d++\\.|#\\.) ++(.*)");
    private static final Pattern ROLE = Pattern.compile(":([\\w:-]+):`([^`<]*+)(?:<([^`>]*+)>)?`");
    /** Code, or the underscores that start a path's segment, which Markdown would take for emphasis. */
    private static final Pattern UNDERSCORES = Pattern.compile("`++[^`]*+`++|/(_++)");

    private static final Pattern LINK = Pattern.compile("(?<!`)`([^`<]++)(?:<([^`>]++)>)?`__?");

    /** The ways of underlining a title, in the order of their first use, which gives their levels. */
    private final List<String> styles = new ArrayList<>();

    private RstPage() {}

    static String markdown(String source) {
        List<String> lines = source.replace("\t", "        ")
                .lines()
                .map(String::stripTrailing)
                .toList();
        return String.join("\n", new RstPage().blocks(lines, 0));
    }

    /** A cell's or a field's text on one line. */
    static String inline(String text) {
        String literal = UNDERSCORES
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null ? found.group() : found.group().replace("_", "\\_")));
        String roles = ROLE.matcher(literal)
                .replaceAll(role -> Matcher.quoteReplacement(
                        role(role.group(1), role.group(2).strip())));
        return LINK.matcher(roles)
                .replaceAll(link -> Matcher.quoteReplacement(
                        link.group(2) == null
                                ? link.group(1)
                                : "[" + link.group(1).strip() + "](" + link.group(2) + ")"));
    }

    private static String role(String name, String text) {
        if (name.startsWith("http:") && !name.matches(".*(header|status|method).*")) {
            return "see " + name.substring("http:".length()).toUpperCase(Locale.ROOT) + " `" + text + "`";
        }
        return name.matches("ref|doc|term|abbr") ? text.replace('/', ' ') : "`" + text + "`";
    }

    /** Each block is a line with the indented lines below it, a title, or a table. */
    private List<String> blocks(List<String> lines, int depth) {
        if (depth > DEEPEST) {
            return lines;
        }
        List<String> out = new ArrayList<>();
        for (int at = 0; at < lines.size(); ) {
            int table = RstTables.end(lines, at);
            int title = table > at ? at : title(lines, at, out);
            if (table > at) {
                out.addAll(RstTables.drawn(lines.subList(at, table)));
                at = table;
            } else if (title > at) {
                at = title;
            } else {
                int end = at + 1;
                while (end < lines.size()
                        && (lines.get(end).isEmpty() || lines.get(end).startsWith(" "))) {
                    end++;
                }
                block(lines.get(at), dedented(lines.subList(at + 1, end)), depth + 1, out);
                at = end;
            }
        }
        return out;
    }

    /** Adds the title that starts here, if one does, and returns the line after it. */
    private int title(List<String> lines, int at, List<String> out) {
        int text = RULE.matcher(lines.get(at)).matches() ? at + 1 : at;
        if (text + 1 >= lines.size()
                || lines.get(text).isEmpty()
                || !RULE.matcher(lines.get(text + 1)).matches()) {
            return at;
        }
        String style = lines.get(text + 1).substring(0, 1 + text - at);
        if (!styles.contains(style)) {
            styles.add(style);
        }
        String marks = "#".repeat(Math.min(6, styles.indexOf(style) + 1));
        out.addAll(List.of("", marks + " " + inline(lines.get(text).strip()), ""));
        return text + 2;
    }

    private void block(String line, List<String> body, int depth, List<String> out) {
        Matcher directive = DIRECTIVE.matcher(line);
        Matcher field = FIELD.matcher(line);
        Matcher item = ITEM.matcher(line);
        if (directive.matches()) {
            if (directive.group(1) != null) {
                directive(directive.group(1), directive.group(2), body, depth, out);
            }
        } else if (field.matches()) {
            field(field, body, depth, out);
        } else if (item.matches()) {
            item(joined(item.group(1), body), depth, out);
        } else if (line.endsWith("::")) {
            out.add(inline(line.replaceFirst("(?:^| )::$|(?<=:):$", "")));
            code(body, out);
        } else if (line.matches("[^ ].{0,60}")
                && !body.isEmpty()
                && !body.get(0).isEmpty()
                && !line.contains("/")) {
            item(joined(line + " -", body), depth, out);
        } else {
            out.add(RULE.matcher(line).matches() ? "" : inline(line.replaceFirst("^\\| ", "")));
            out.addAll(blocks(body, depth));
        }
    }

    private void directive(String name, String argument, List<String> body, int depth, List<String> out) {
        int options = 0;
        String synopsis = "";
        for (; options < body.size() && OPTION.matcher(body.get(options)).matches(); options++) {
            synopsis = body.get(options).startsWith(":synopsis: ")
                    ? " - " + body.get(options).substring(11)
                    : synopsis;
        }
        List<String> content = body.subList(options, body.size());
        out.add("");
        if (name.matches("code|code-block|sourcecode|parsed-literal|http:example")) {
            code(content, out);
        } else if (name.matches("(list|csv)-table")) {
            out.add(inline(argument));
            out.addAll(name.equals("csv-table") ? RstTables.commaSeparated(body) : RstTables.listed(content));
        } else if (name.equals("include")) {
            out.add("[included](<" + argument + ">)");
        } else if (name.equals("toctree")) {
            content.stream()
                    .filter(entry -> !entry.isEmpty())
                    .map(entry -> entry.replaceAll("^.*<|(\\.rst)?>?$", ""))
                    .forEach(entry -> out.add("- [" + entry.replace('/', ' ') + "](<" + entry + ".rst>)"));
        } else if (name.startsWith("http:")) {
            String method = name.substring("http:".length()).toUpperCase(Locale.ROOT);
            out.add("<%1$s>%2$s `%3$s`%4$s</%1$s>\n".formatted(Generators.SIGNATURE, method, argument, synopsis));
            out.addAll(blocks(content, depth));
        } else if (name.matches("openapi.*|swagger.*|redoc|(auto|qref)(flask|bottle|tornado)")) {
            out.add("<div class=" + WebPage.GENERATED + "></div>");
        } else if (!name.matches("image|figure|raw|index|meta|highlight|contents|literalinclude")) {
            out.addAll(blocks(joined(name.matches("version.*|deprecated") ? "" : argument, content), depth));
        }
        out.add("");
    }

    /** A field of httpdomain, such as {@code :query int limit: How many}, becomes an item under its label. */
    private void field(Matcher field, List<String> body, int depth, List<String> out) {
        String kind = field.group(1);
        String name = field.group(3);
        String words = field.group(4) == null ? "" : field.group(4);
        String label = switch (kind) {
            case "param", "parameter", "arg", "argument" -> "Path parameters";
            case "query", "qparam", "queryparam", "queryparameter" -> "Query parameters";
            case "form", "fparam", "formparam", "formparameter" -> "Form parameters";
            case "json", "<json", "jsonparam", "jsonparameter", "reqjson", "<jsonobj" -> "Request body fields";
            case ">json", "resjson", ">jsonobj", ">jsonarr", "resjsonarr" -> "Response fields";
            case "<header", "reqheader", "requestheader" -> "Request headers";
            case ">header", "resheader", "responseheader" -> "Response headers";
            case "code", "status", "statuscode" -> "Status codes";
            default -> "";
        };
        if (name == null || label.isEmpty()) {
            out.add("");
            out.addAll(blocks(joined(field.group().substring(1), body), depth));
            return;
        }
        String type = field.group(2) == null ? "" : " (" + field.group(2) + ")";
        out.add("\n" + label + ":\n");
        item(joined("`" + name + "`" + type + " - " + words, body), depth, out);
    }

    private void item(List<String> lines, int depth, List<String> out) {
        String mark = "- ";
        for (String line : blocks(lines, depth)) {
            out.add(mark + line.replace("\n", "\n  "));
            mark = "  ";
        }
        out.add("");
    }

    private static void code(List<String> lines, List<String> out) {
        out.add("\n~~~~~~~~");
        out.addAll(lines);
        out.add("~~~~~~~~\n");
    }

    private static List<String> joined(String first, List<String> rest) {
        List<String> lines = new ArrayList<>(List.of(first));
        lines.addAll(rest);
        return lines;
    }

    private static List<String> dedented(List<String> lines) {
        int indent = lines.stream()
                .filter(line -> !line.isEmpty())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.isEmpty() ? line : line.substring(indent))
                .toList();
    }
}
