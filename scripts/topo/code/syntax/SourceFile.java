package topo.code.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A parsed file. Two are equal only if they are the same object, so one is a cheap key. */
public final class SourceFile {
    private final String path;
    private final Language language;
    private final String text;
    private final int[] lineStarts;
    private List<Node> nodes = List.of();
    private int errorOffset = -1;

    SourceFile(String path, Language language, String text) {
        this.path = path;
        this.language = language;
        this.text = text;
        this.lineStarts = IntStream.range(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    /** From the scanned folder, with forward slashes: {@code src/routes/user.ts}. */
    public String path() {
        return path;
    }

    /** {@code src/routes}, or "" at the top. */
    public String folder() {
        return Project.folderOf(path);
    }

    /** The last part of the path: {@code user.ts}. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The name without its last extension: {@code user}. */
    public String stem() {
        return name().substring(0, Math.max(0, name().lastIndexOf('.')));
    }

    public Language language() {
        return language;
    }

    /** The whole text, with LF line ends. {@code text().contains("express")} is a cheap way to skip a file. */
    public String text() {
        return text;
    }

    public int lines() {
        return lineStarts.length;
    }

    /** The line of the first syntax error. */
    public OptionalInt errorLine() {
        return errorOffset < 0 ? OptionalInt.empty() : OptionalInt.of(lineAt(errorOffset));
    }

    public Node root() {
        return nodes.isEmpty() ? Node.NONE : nodes.get(0);
    }

    @Override
    public String toString() {
        return path;
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return Math.max(1, found >= 0 ? found + 1 : -found - 1);
    }

    /** Every node, each before its children, so that a subtree is one stretch of the list. */
    List<Node> nodes() {
        return nodes;
    }

    void complete(List<Node> all, int firstError) {
        errorOffset = firstError;
        nodes = List.copyOf(all);
    }
}
