package topo.code.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of a syntax tree, with the grammar's own type and field names. Nodes are compared by identity.
 *
 * <p>No method gives null. What is not there is {@link #NONE}, which has no text and no children, so that steps can
 * be chained: {@code call.field("function").field("object").text()}.
 */
public final class Node {
    public static final Node NONE = new Node(new SourceFile("", Language.R, ""), null, Kind.NOTHING, "", 0, 0, -1);

    /** What all nodes of one type share. */
    record Kind(String type, boolean named, boolean comment) {
        static final Kind NOTHING = new Kind("", false, false);
    }

    private final SourceFile file;
    private final @Nullable Node parent;
    private final Kind kind;
    private final String fieldName;
    private final int start;
    private final int end;
    private final int index;
    /** The index of the first node after this one's subtree. */
    private int after;

    Node(SourceFile file, @Nullable Node parent, Kind kind, String fieldName, int start, int end, int index) {
        this.file = file;
        this.parent = parent;
        this.kind = kind;
        this.fieldName = fieldName;
        this.start = start;
        this.end = end;
        this.index = index;
        this.after = index + 1;
    }

    public boolean exists() {
        return index >= 0;
    }

    /** {@code call_expression}; for a keyword or an operator its text; {@code ERROR} where parsing failed. */
    public String type() {
        return kind.type;
    }

    public boolean is(String type) {
        return kind.type.equals(type);
    }

    public boolean is(String... types) {
        for (String type : types) {
            if (is(type)) {
                return true;
            }
        }
        return false;
    }

    public boolean isComment() {
        return kind.comment;
    }

    /** The field under which the parent holds this node, or "". */
    public String fieldName() {
        return fieldName;
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** Whether the text is exactly this, found without a copy of it. */
    public boolean textIs(String text) {
        return end - start == text.length() && file.text().startsWith(text, start);
    }

    /** The offset of the first character in the file's text. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public SourceFile file() {
        return file;
    }

    public int line() {
        return file.lineAt(start);
    }

    public int lastLine() {
        return file.lineAt(Math.max(start, end - 1));
    }

    public Place place() {
        return new Place(file.path(), line());
    }

    public Node parent() {
        return parent == null ? NONE : parent;
    }

    /** The nearest node above this one that has one of the types. */
    public Node ancestor(String... types) {
        Node node = parent();
        while (node.exists() && !node.is(types)) {
            node = node.parent();
        }
        return node;
    }

    public boolean contains(Node other) {
        return file.equals(other.file) && index <= other.index && other.index < after;
    }

    /** The first child under a field name. */
    public Node field(String name) {
        return first(child -> child.fieldName.equals(name));
    }

    public List<Node> fields(String name) {
        return select(child -> child.fieldName.equals(name));
    }

    /** The named children, without comments. Each call makes the list anew. */
    public List<Node> children() {
        return select(Node::isCode);
    }

    /** The children that have one of the types, which may be a keyword's. */
    public List<Node> children(String... types) {
        return select(child -> child.is(types));
    }

    /** One of {@link #children()}, counted from 0; -1 is the last. */
    public Node child(int position) {
        List<Node> children = children();
        int at = position < 0 ? children.size() + position : position;
        return at >= 0 && at < children.size() ? children.get(at) : NONE;
    }

    /** The first child that has one of the types, which may be a keyword's: {@code child("async").exists()}. */
    public Node child(String... types) {
        return first(child -> child.is(types));
    }

    /**
     * All children, with comments, keywords and operators. The marks {@code ( ) { } , ; .} are kept only inside a Rust
     * {@code token_tree} and an {@code ERROR}, and where they have a field name.
     */
    public List<Node> tokens() {
        return select(child -> true);
    }

    /** The next sibling that is named and no comment. */
    public Node next() {
        Node node = this;
        do {
            node = exists() && node.after < parent().after ? file.nodes().get(node.after) : NONE;
        } while (node.exists() && !node.isCode());
        return node;
    }

    /** The previous sibling that is named and no comment. */
    public Node previous() {
        Node node = previousToken();
        while (node.exists() && !node.isCode()) {
            node = node.previousToken();
        }
        return node;
    }

    /** The named nodes below this one, comments too, in the order of the text: all, or those of the types. */
    public List<Node> descendants(String... types) {
        List<Node> found = new ArrayList<>();
        for (int at = index + 1; at < after; at++) {
            Node node = file.nodes().get(at);
            if (node.kind.named && (types.length == 0 || node.is(types))) {
                found.add(node);
            }
        }
        return found;
    }

    /** As {@link #descendants}, but not inside a node that is closed, such as a nested function. */
    public List<Node> descendantsOutside(Predicate<Node> closed, String... types) {
        List<Node> found = new ArrayList<>();
        int at = index + 1;
        while (at < after) {
            Node node = file.nodes().get(at);
            if (node.kind.named && (types.length == 0 || node.is(types))) {
                found.add(node);
            }
            at = closed.test(node) ? node.after : at + 1;
        }
        return found;
    }

    /**
     * The comments that stand directly above this node, first to last. A blank line ends them, and so does a comment
     * that trails other code. Ask the outermost node: the export statement, or the first attribute.
     */
    public List<Node> comments() {
        List<Node> comments = new ArrayList<>();
        Node below = this;
        for (Node above = commentBefore(); above.exists(); above = above.commentBefore()) {
            if (below.line() - above.lastLine() > 1 || !above.startsLine()) {
                break;
            }
            comments.add(above);
            below = above;
        }
        Collections.reverse(comments);
        return comments;
    }

    @Override
    public String toString() {
        return exists() ? type() + " at " + place() : "nothing";
    }

    void closeAt(int next) {
        after = next;
    }

    private boolean isCode() {
        return kind.named && !kind.comment;
    }

    private boolean startsLine() {
        return file.text()
                .substring(file.text().lastIndexOf('\n', start) + 1, start)
                .isBlank();
    }

    /** Grammars hang a comment on the block around or before a node, so this goes by the text, not by siblings. */
    private Node commentBefore() {
        int at = index - 1;
        while (at >= 0 && file.nodes().get(at).start >= start) {
            at--;
        }
        Node node = at < 0 ? NONE : file.nodes().get(at);
        while (node.exists() && !node.isComment()) {
            node = node.parent();
        }
        return node.exists()
                        && node.end <= start
                        && file.text().substring(node.end, start).isBlank()
                ? node
                : NONE;
    }

    private Node previousToken() {
        if (index - 1 <= parent().index) {
            return NONE;
        }
        Node node = file.nodes().get(index - 1);
        while (node.parent().index != parent().index) {
            node = node.parent();
        }
        return node;
    }

    private Node first(Predicate<Node> test) {
        for (int at = index + 1; at < after; at = file.nodes().get(at).after) {
            if (test.test(file.nodes().get(at))) {
                return file.nodes().get(at);
            }
        }
        return NONE;
    }

    private List<Node> select(Predicate<Node> test) {
        List<Node> found = new ArrayList<>();
        for (int at = index + 1; at < after; at = file.nodes().get(at).after) {
            if (test.test(file.nodes().get(at))) {
                found.add(file.nodes().get(at));
            }
        }
        return found;
    }
}
