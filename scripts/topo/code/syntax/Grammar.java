package topo.code.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSSymbolType;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterJava;
import org.treesitter.TreeSitterJavascript;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterR;
import org.treesitter.TreeSitterRust;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;
import topo.code.syntax.Node.Kind;

/** One tree-sitter grammar, and the only code that touches native trees: it copies each into {@link Node}s. */
final class Grammar {
    private static final Kind ERROR = new Kind("ERROR", true, false);
    private static final Set<String> COMMENTS = Set.of("comment", "line_comment", "block_comment", "html_comment");
    private static final Set<String> MARKS = Set.of("(", ")", "{", "}", ",", ";", ".");

    private final TSLanguage language;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<String> fields = new ArrayList<>(List.of(""));

    /** Loads the native library, which the binding unpacks to a temporary file of this process's own. */
    Grammar(Language source, boolean jsx) {
        language = switch (source) {
            case TYPESCRIPT -> jsx ? new TreeSitterTsx() : new TreeSitterTypescript();
            case JAVASCRIPT -> new TreeSitterJavascript();
            case PYTHON -> new TreeSitterPython();
            case GO -> new TreeSitterGo();
            case JAVA -> new TreeSitterJava();
            case RUST -> new TreeSitterRust();
            case R -> new TreeSitterR();
        };
        for (int symbol = 0; symbol < language.symbolCount(); symbol++) {
            String type = language.symbolName(symbol).intern();
            boolean named = language.symbolType(symbol) == TSSymbolType.TSSymbolTypeRegular;
            kinds.add(new Kind(type, named, named && COMMENTS.contains(type)));
        }
        for (int id = 1; id <= language.fieldCount(); id++) {
            fields.add(language.fieldNameForId(id).intern());
        }
    }

    void parse(SourceFile file) {
        try (Copier parser = new Copier()) {
            parser.setLanguage(language);
            try (TSTree tree = parser.parseString(null, StandIn.of(file))) {
                TSNode root = tree.getRootNode();
                file.complete(parser.copy(root, file), firstError(root));
            }
        }
    }

    /** The offset of the first thing that the parser skipped or had to make up, or -1. */
    private static int firstError(TSNode root) {
        if (!root.hasError()) {
            return -1;
        }
        try (TSTreeCursor cursor = new TSTreeCursor(root)) {
            int offset = root.getStartByte();
            boolean more = cursor.gotoFirstChild();
            while (more) {
                TSNode node = cursor.currentNode();
                offset = node.hasError() ? node.getStartByte() : offset;
                more = node.hasError() ? !node.isError() && cursor.gotoFirstChild() : cursor.gotoNextSibling();
            }
            return offset;
        }
    }

    /**
     * Crossing into native code is most of a scan's time, and each public getter of the binding crosses twice. A
     * subclass of the parser may call the functions beneath them.
     */
    private final class Copier extends TSParser {
        List<Node> copy(TSNode root, SourceFile file) {
            long cursor = ts_tree_cursor_new(root);
            try {
                return copy(cursor, file);
            } finally {
                ts_tree_cursor_delete(cursor);
                free_cursor(cursor);
            }
        }

        private List<Node> copy(long cursor, SourceFile file) {
            List<Node> nodes = new ArrayList<>();
            Node parent = Node.NONE;
            while (true) {
                TSNode current = ts_tree_cursor_current_node(cursor);
                int symbol = ts_node_symbol(current);
                Kind kind = symbol >= 0 && symbol < kinds.size() ? kinds.get(symbol) : ERROR;
                String field = fields.get(ts_tree_cursor_current_field_id(cursor));
                if (!MARKS.contains(kind.type()) || !field.isEmpty() || parent.is("token_tree", "ERROR")) {
                    Node node = new Node(
                            file,
                            parent,
                            kind,
                            field,
                            ts_node_start_byte(current),
                            ts_node_end_byte(current),
                            nodes.size());
                    nodes.add(node);
                    if (ts_tree_cursor_goto_first_child(cursor)) {
                        parent = node;
                        continue;
                    }
                }
                while (!ts_tree_cursor_goto_next_sibling(cursor)) {
                    if (!ts_tree_cursor_goto_parent(cursor)) {
                        return nodes;
                    }
                    parent.closeAt(nodes.size());
                    parent = parent.parent();
                }
            }
        }
    }
}
