package topo.pages.route;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A curl command in an example.
 *
 * @param data each value given to {@code --data} or {@code --form}
 * @param rest what follows the command, which is often its reply
 */
public record CurlCommand(
        String method, Target target, List<String> headers, List<String> data, boolean multipart, String rest) {
    private static final Pattern START = Pattern.compile("(?m)(?:^[^\\n#]{0,60}?[$%>|] ?|^[ \\t]*+)curl(?:\\.exe)? ");
    private static final Set<String> DATA =
            Set.of("-d", "--data", "--data-raw", "--data-binary", "--data-urlencode", "--json");
    private static final Set<String> WITH_VALUE = Set.of(
            "-o", "--output", "-b", "--cookie", "-c", "-A", "-e", "-x", "--proxy", "--cacert", "--cert", "--key", "-w");

    /** The curl commands of a block of code. */
    public static List<CurlCommand> in(String code) {
        List<CurlCommand> commands = new ArrayList<>();
        if (!code.contains("curl")) {
            return commands;
        }
        Matcher start = START.matcher(code);
        for (int from = 0; start.find(from); ) {
            List<String> words = new ArrayList<>();
            from = split(code, start.end(), words);
            int next = code.indexOf("curl ", from);
            read(words, code.substring(from, next < 0 ? code.length() : next)).ifPresent(commands::add);
        }
        return commands;
    }

    private static Optional<CurlCommand> read(List<String> words, String rest) {
        String method = "";
        String implied = "";
        Optional<Target> target = Optional.empty();
        List<String> headers = new ArrayList<>();
        List<String> data = new ArrayList<>();
        boolean multipart = words.contains("-F") || words.contains("--form");
        boolean isOnlyAddress = words.stream().noneMatch(word -> word.startsWith("http"));
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            if (word.matches("-[a-zA-Z]*X[A-Za-z]*|--request(=.*)?")) {
                String joined = word.replaceFirst("-[a-zA-Z]*?X|--request=?", "");
                method = (joined.isEmpty() ? next(each) : joined).toUpperCase(Locale.ROOT);
            } else if (DATA.contains(word) || word.matches("-F|--form")) {
                data.add(next(each));
                implied = "POST";
            } else if (word.matches("-T|--upload-file")) {
                next(each);
                implied = "PUT";
            } else if (word.matches("-H|--header|-u|--user")) {
                headers.add(word.matches("-u|--user") ? "Authorization: Basic " + next(each) : next(each));
            } else if (WITH_VALUE.contains(word)) {
                next(each);
            } else if (target.isEmpty()) {
                target = Target.parse(Target.scan(word, 0), false)
                        .filter(found -> !found.origin().isEmpty() || isOnlyAddress);
            }
        }
        boolean asQuery = words.contains("-G") || words.contains("--get");
        String verb = !method.isEmpty() ? method : asQuery || implied.isEmpty() ? "GET" : implied;
        return target.filter(found -> !RequestLine.onlyMethods(verb).isEmpty())
                .map(found -> new CurlCommand(verb, found, headers, data, multipart, rest));
    }

    private static String next(Iterator<String> words) {
        return words.hasNext() ? words.next() : "";
    }

    /** Splits as a shell would, up to the command's end, and gives that offset. */
    private static int split(String code, int start, List<String> words) {
        StringBuilder word = new StringBuilder();
        char quote = 0;
        int at = start;
        for (; at < code.length(); at++) {
            char c = code.charAt(at);
            if (c == '\\' && quote != '\'' && at + 1 < code.length()) {
                char escaped = code.charAt(++at);
                word.append(Character.isWhitespace(escaped) ? "" : escaped);
            } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else if (quote != 0 || !(Character.isWhitespace(c) || c == '|')) {
                word.append(c);
            } else {
                end(word, words);
                if (c == '|' || (c == '\n' && !continues(code, at))) {
                    break;
                }
            }
        }
        end(word, words);
        return at;
    }

    /** Examples often drop the backslash before a line of options. */
    private static boolean continues(String code, int lineEnd) {
        return code.substring(lineEnd, Math.min(code.length(), lineEnd + 40))
                .matches("(?s)\\n[ \\t]*+(--?[A-Za-z]|[\"']?https?://).*");
    }

    private static void end(StringBuilder word, List<String> words) {
        if (!word.isEmpty()) {
            words.add(word.toString());
            word.setLength(0);
        }
    }
}
