package topo.code.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import topo.base.BadInput;
import topo.base.TextFiles;

/** The ignore rules that hold in one folder: its own, after those of the folders above it. */
record GitIgnore(List<Rule> rules) {
    private static final Pattern TRAILING_SPACE = Pattern.compile("(?<!\\\\) +$");

    /** One line of an ignore file. An anchored rule is matched on the path from its base, any other on the name. */
    record Rule(Path base, Pattern pattern, boolean anchored, boolean foldersOnly, boolean negated) {}

    /** The rules that a repository lays on a folder from above. Outside a repository there are none. */
    static GitIgnore above(Path folder) {
        List<Path> parents = new ArrayList<>();
        Path top = folder;
        while (!Files.exists(top.resolve(".git"))) {
            top = top.getParent();
            if (top == null) {
                return new GitIgnore(List.of());
            }
            parents.add(0, top);
        }
        GitIgnore ignore = new GitIgnore(List.of()).with(top, top.resolve(".git/info/exclude"));
        for (Path parent : parents) {
            // A folder that is asked for though it is ignored, such as a dependency, is read by its own rules.
            ignore = ignore.ignores(parent, true) ? new GitIgnore(List.of()) : ignore.inside(parent);
        }
        return ignore.ignores(folder, true) ? new GitIgnore(List.of()) : ignore;
    }

    GitIgnore inside(Path folder) {
        return with(folder, folder.resolve(".gitignore"));
    }

    /** The last rule that matches decides. */
    boolean ignores(Path path, boolean isFolder) {
        String name = String.valueOf(path.getFileName());
        for (int i = rules.size() - 1; i >= 0; i--) {
            Rule rule = rules.get(i);
            if ((isFolder || !rule.foldersOnly()) && !path.equals(rule.base())) {
                String subject = rule.anchored() ? SourceTree.relative(rule.base(), path) : name;
                if (rule.pattern().matcher(subject).matches()) {
                    return !rule.negated();
                }
            }
        }
        return false;
    }

    private GitIgnore with(Path base, Path file) {
        if (!Files.isRegularFile(file)) {
            return this;
        }
        List<Rule> all = new ArrayList<>(rules);
        try {
            TextFiles.read(file).lines().forEach(line -> add(base, line, all));
        } catch (BadInput unreadable) {
            return this;
        }
        return new GitIgnore(all);
    }

    private static void add(Path base, String written, List<Rule> rules) {
        String line = TRAILING_SPACE.matcher(written).replaceFirst("");
        boolean negated = line.startsWith("!");
        boolean foldersOnly = line.endsWith("/");
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        String glob = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
        try {
            Pattern pattern = Pattern.compile(regex(glob.startsWith("/") ? glob.substring(1) : glob));
            rules.add(new Rule(base, pattern, glob.contains("/"), foldersOnly, negated));
        } catch (PatternSyntaxException e) {
            // Git also lets a malformed pattern match nothing.
        }
    }

    private static String regex(String glob) {
        StringBuilder regex = new StringBuilder();
        int at = 0;
        while (at < glob.length()) {
            char c = glob.charAt(at);
            boolean atSegment = at == 0 || glob.charAt(at - 1) == '/';
            int end = at + 1;
            if (atSegment && glob.startsWith("**/", at)) {
                regex.append("(?:.*/)?");
                end = at + 3;
            } else if (c == '*') {
                while (glob.startsWith("*", end)) {
                    end++;
                }
                regex.append(atSegment && end > at + 1 && end == glob.length() ? ".+" : "[^/]*");
            } else if (c == '?') {
                regex.append("[^/]");
            } else if (c == '[' && glob.indexOf(']', at + 2) > 0) {
                end = glob.indexOf(']', at + 2) + 1;
                regex.append(glob.substring(at, end).replaceFirst("^\\[!", "[^"));
            } else {
                end += c == '\\' && end < glob.length() ? 1 : 0;
                char literal = glob.charAt(end - 1);
                regex.append(literal < 128 && !Character.isLetterOrDigit(literal) ? "\\" : "")
                        .append(literal);
            }
            at = end;
        }
        return regex.toString();
    }
}
